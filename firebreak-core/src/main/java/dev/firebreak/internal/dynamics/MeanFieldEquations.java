package dev.firebreak.internal.dynamics;

import dev.firebreak.Execution;
import dev.firebreak.Note;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.ode.StiffSystem;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.Background;
import dev.firebreak.internal.scenario.ClassPopulation;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Linearization;
import dev.firebreak.internal.steady.SteadyStates;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The homogeneous, degree, correlated and node methods, in continuous or discrete time. */
public final class MeanFieldEquations extends MethodEquations {
    /** Their next-generation matrix is dense, and takes about 100 MB at this size. */
    private static final int MOST_CLASSES_WITH_BACKGROUND = 2_000;

    private final MeanFieldUnits units;
    private final DoubleSupplier radiusSource;
    private final @Nullable Steps steps;
    private final @Nullable Hosts hosts;
    private @Nullable SteadyStates states;
    private double radius = Double.NaN;

    /** The transitions of the last background that was followed, and where it came to rest, if it did. */
    private List<CompiledModel.Rule> backgroundRules = List.of();

    private @Nullable DiseaseFreeState diseaseFree;

    private record Steps(EscapeProbability escape, boolean reinfection, boolean secondOrder) {}

    private MeanFieldEquations(
            MeanFieldUnits units,
            double[] seeds,
            DoubleSupplier radius,
            @Nullable Steps steps,
            @Nullable Hosts hosts,
            DoubleStream weights,
            Execution execution) {
        super(seeds, weights, execution);
        this.units = units;
        this.radiusSource = radius;
        this.steps = steps;
        this.hosts = hosts;
    }

    /** Returns the node method. */
    public static MeanFieldEquations onNodes(Scenario scenario, Hosts hosts, double[] seeds, Execution execution) {
        Workers workers = Workers.of(execution);
        SparseMatrix matrix = scenario.contacts()
                .map(contacts -> hosts.meetings(contacts).transposed())
                .orElse(hosts.incoming());
        boolean symmetric = hosts.isSymmetric() && (scenario.contacts().isEmpty() || matrix.weights() == null);
        MeanFieldUnits units = new MeanFieldUnits(
                symmetric ? SparseOperator.fastest(matrix, matrix, workers) : new SparseOperator(matrix, workers),
                Vectors.filled(hosts.size(), 1.0 / hosts.size()),
                null,
                host -> host);
        Steps steps = scenario.contacts().isEmpty()
                ? null
                : new Steps(
                        matrix.weights() == null
                                ? EscapeProbability.of(units)
                                : EscapeProbability.of(matrix, units.blocks()),
                        scenario.reinfection(),
                        false);

        return new MeanFieldEquations(
                units,
                seeds,
                () -> symmetric
                        ? SpectralRadius.ofSymmetric(matrix, units.contacts(), workers)
                        : SpectralRadius.radius(matrix, false, workers),
                steps,
                hosts,
                matrix.scales(),
                execution);
    }

    /** Returns a method on classes, in which so many nodes are first cases. */
    public static MeanFieldEquations onClasses(
            Scenario scenario,
            ClassPopulation classes,
            double firstCases,
            boolean excessDegree,
            boolean secondOrder,
            Execution execution) {
        Workers workers = Workers.of(execution);
        double tries = scenario.contacts()
                .map(contacts -> contacts.common().orElseThrow())
                .orElse(Double.POSITIVE_INFINITY);
        double[] factors = Arrays.stream(classes.degrees())
                .map(degree ->
                        degree == 0 ? 0 : Hosts.meetingChance(1 / degree, tries) * (excessDegree ? 1 - 1 / degree : 1))
                .toArray();
        double[] sizes = classes.sizes();
        double total = Vectors.sum(sizes);
        double chance = Math.min(1, firstCases / Vectors.sum(classes.candidates()));
        MeanFieldUnits units = new MeanFieldUnits(
                classes.operator(workers),
                Arrays.stream(sizes).map(size -> size / total).toArray(),
                factors,
                classes::classOf);
        Steps steps = scenario.contacts().isEmpty()
                ? null
                : new Steps(EscapeProbability.of(units), scenario.reinfection(), secondOrder);
        double[] seeds = IntStream.range(0, sizes.length)
                .mapToDouble(index -> chance * classes.candidates()[index] / sizes[index])
                .toArray();
        MeanFieldEquations equations = new MeanFieldEquations(
                units,
                seeds,
                () -> classes.radius(factors, workers),
                steps,
                null,
                Arrays.stream(classes.degrees()),
                execution);
        equations.notes().addAll(classes.notes());
        return equations;
    }

    /** Returns the spectral radius of the matrix through which the units infect each other. */
    public double radius() {
        if (Double.isNaN(radius)) {
            radius = radiusSource.getAsDouble();
        }
        return radius;
    }

    @Override
    OutbreakDynamics start(CompiledModel disease, double[] firstCases) {
        return start(disease, firstCases, disease.isSir());
    }

    @Override
    OutbreakDynamics startUntil(CompiledModel disease, double[] firstCases, double end) {
        return start(disease, firstCases, disease.isSir() && disease.delta() * end <= SirNodeDynamics.MOST_STAYS);
    }

    /** The tuned equations for SIR suit a course that ends with the outbreak, or not long after it. */
    private OutbreakDynamics start(CompiledModel disease, double[] firstCases, boolean tunedSir) {
        if (steps == null) {
            return hosts != null && tunedSir
                    ? new SirNodeDynamics(disease, units.contacts(), firstCases)
                    : new MeanFieldDynamics(
                            disease, units, firstCases, TraceFloor.hasTroughs(disease) && !isBelowThreshold(disease));
        }
        return steps.secondOrder()
                ? new SecondOrderExpansion(disease, units, steps.reinfection(), firstCases)
                : new DiscreteMeanFieldDynamics(disease, units, steps.escape(), steps.reinfection(), firstCases);
    }

    @Override
    public double criticalBeta(Model model) {
        double atStart = Linearization.criticalBeta(model, radius());
        if (!model.parameters().containsKey("beta")
                || radius() == 0
                || DoubleStream.of(1, atStart > 0 ? atStart : 1)
                        .noneMatch(beta -> lastingBackground(new CompiledModel(model.with("beta", beta)))
                                .isPresent())) {
            return atStart;
        }
        double critical = Linearization.criticalBeta(model, this::reproduction);
        if (critical > 0) {
            notes().add(Note.remark(
                    "threshold-with-background",
                    "In this model something spreads among the healthy without the disease, such as awareness. The threshold is that of a population in which it has come to rest."
                            + (atStart > 0 && atStart < critical
                                    ? " Until then, cases can grow from beta = " + Words.number(atStart, 4)
                                            + " on, so an outbreak below the threshold can still be large."
                                    : "")));
        }
        return critical;
    }

    private Optional<Background> lastingBackground(CompiledModel disease) {
        return Background.of(disease).filter(background -> background.lastsAt(radius()));
    }

    /** Returns R0 where the population rests without the disease, or NaN if there is none. */
    private double reproduction(CompiledModel disease) {
        Optional<Background> background = lastingBackground(disease);
        if (background.isEmpty()) {
            Linearization early = new Linearization(disease);
            return early.applies() ? radius() * early.reproduction() : Double.NaN;
        }
        if (disease.hasSpontaneousCases()) {
            return Double.NaN;
        }
        if (steps != null || (hosts == null && units() > MOST_CLASSES_WITH_BACKGROUND)) {
            return unknownThreshold(steps != null ? "in discrete time" : "for so many degrees");
        }
        DiseaseFreeState state = restOf(background.get());
        return state == null
                ? unknownThreshold("as it does not come to rest")
                : state.reproduction(disease.asSeeded(), Workers.of(execution()));
    }

    private @Nullable DiseaseFreeState restOf(Background background) {
        if (!background.model().all().equals(backgroundRules)) {
            Solved rest = settleFromVanishing(background.model());
            backgroundRules = background.model().all();
            diseaseFree = rest.course().isComplete()
                    ? new DiseaseFreeState(
                            hosts == null ? units.matrix() : hosts.incoming(), ((StiffSystem) rest.dynamics()).state())
                    : null;
        }
        return diseaseFree;
    }

    /** Returns whether a vanishing outbreak stays so. Beside a lasting background it may not, as it can outrun that. */
    private boolean isBelowThreshold(CompiledModel disease) {
        return lastingBackground(disease).isEmpty() && reproduction(disease) <= 1 + 1e-12;
    }

    @Override
    public double longRun(CompiledModel disease) {
        if (isBelowThreshold(disease)) {
            return 0;
        }
        if (lastingBackground(disease).isPresent()) {
            // The search for a fixed point needs a map that only rises, and a background that protects makes it fall.
            return longRunByIntegration(disease);
        }
        if (steps != null) {
            return disease.isSis() ? discreteSis(start(disease, new double[units()])) : longRunByIntegration(disease);
        }
        SisOrSirReduction renewal = SisOrSirReduction.of(disease);
        if (renewal == null) {
            return disease.isRecurrent()
                    ? EndemicEquilibrium.prevalence(disease, units, Workers.of(execution()))
                    : longRunByIntegration(disease);
        }
        if (hosts == null) {
            return renewal.solve(units);
        }
        if (states == null) {
            states = new SteadyStates(hosts.incoming(), hosts.isSymmetric(), execution());
        }
        return renewal.scale() * states.means(renewal.response(), new double[] {renewal.s()})[0];
    }

    private double discreteSis(OutbreakDynamics dynamics) {
        double prevalence = dynamics instanceof SecondOrderExpansion expansion
                ? expansion.prevalence()
                : ((DiscreteMeanFieldDynamics) dynamics).sisPrevalence();
        if (Double.isNaN(prevalence)) {
            notes().add(
                            Note.remark(
                                    "second-order-out-of-range",
                                    "Far above the threshold the second-order expansion leaves the range of probabilities; those rates have no value."));
        }
        return prevalence;
    }
}
