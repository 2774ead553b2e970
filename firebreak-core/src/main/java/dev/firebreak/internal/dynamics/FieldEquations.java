package dev.firebreak.internal.dynamics;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.graph.Rows;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.Spectrum;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.Classes;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Linearization;
import dev.firebreak.internal.scenario.Rules;
import dev.firebreak.internal.steady.SteadyStates;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The homogeneous, degree, correlated and node methods, in continuous or discrete time. */
public final class FieldEquations extends Equations {
    private final Units units;
    private final DoubleSupplier radiusSource;
    private final @Nullable Steps steps;
    private final @Nullable Hosts hosts;
    private @Nullable SteadyStates states;
    private double radius = Double.NaN;

    private record Steps(Escape escape, boolean reinfection, boolean secondOrder) {}

    private FieldEquations(
            Units units,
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
    public static FieldEquations onNodes(Scenario scenario, Hosts hosts, double[] seeds, Execution execution) {
        Workers workers = Workers.of(execution);
        Rows matrix = scenario.contacts()
                .map(contacts -> hosts.meetings(contacts).transposed())
                .orElse(hosts.incoming());
        boolean symmetric = hosts.isSymmetric() && (scenario.contacts().isEmpty() || matrix.weights() == null);
        Units units = new Units(
                symmetric ? SparseOperator.fastest(matrix, matrix, workers) : new SparseOperator(matrix, workers),
                Vectors.filled(hosts.size(), 1.0 / hosts.size()),
                null,
                host -> host);
        Steps steps = scenario.contacts().isEmpty()
                ? null
                : new Steps(
                        matrix.weights() == null ? Escape.of(units) : Escape.of(matrix, units.blocks()),
                        scenario.reinfection(),
                        false);

        return new FieldEquations(
                units,
                seeds,
                () -> Spectrum.radius(matrix, symmetric, workers),
                steps,
                hosts,
                matrix.scales(),
                execution);
    }

    /** Returns a method on classes, in which so many nodes are first cases. */
    public static FieldEquations onClasses(
            Scenario scenario,
            Classes classes,
            double firstCases,
            boolean excessDegree,
            boolean secondOrder,
            Execution execution) {
        Workers workers = Workers.of(execution);
        double tries = scenario.contacts()
                .map(contacts -> contacts.common()
                        .orElseThrow(() -> new InputException(
                                "contacts that differ by node need the node method; use --method node")))
                .orElse(Double.POSITIVE_INFINITY);
        double[] factors = Arrays.stream(classes.degrees())
                .map(degree ->
                        degree == 0 ? 0 : Hosts.meetingChance(1 / degree, tries) * (excessDegree ? 1 - 1 / degree : 1))
                .toArray();
        double[] sizes = classes.sizes();
        double total = Vectors.sum(sizes);
        double chance = Math.min(1, firstCases / Vectors.sum(classes.candidates()));
        Units units = new Units(
                classes.operator(workers),
                Arrays.stream(sizes).map(size -> size / total).toArray(),
                factors,
                classes::classOf);
        Steps steps =
                scenario.contacts().isEmpty() ? null : new Steps(Escape.of(units), scenario.reinfection(), secondOrder);
        double[] seeds = IntStream.range(0, sizes.length)
                .mapToDouble(index -> chance * classes.candidates()[index] / sizes[index])
                .toArray();
        FieldEquations equations = new FieldEquations(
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
    Dynamics start(Rules rules, double[] firstCases) {
        return startUntil(rules, firstCases, 0);
    }

    @Override
    Dynamics startUntil(Rules rules, double[] firstCases, double end) {
        if (steps == null) {
            return hosts != null && rules.isSir() && rules.delta() * end <= SirField.MOST_STAYS
                    ? new SirField(rules, units.contacts(), firstCases)
                    : new MeanField(rules, units, firstCases, TraceFloor.hasTroughs(rules) && !isBelowThreshold(rules));
        }
        return steps.secondOrder()
                ? new SecondOrder(rules, units, steps.reinfection(), firstCases)
                : new StepField(rules, units, steps.escape(), steps.reinfection(), firstCases);
    }

    @Override
    public double criticalBeta(Model model) {
        return Linearization.criticalBeta(model, radius());
    }

    private boolean isBelowThreshold(Rules rules) {
        Linearization early = new Linearization(rules);
        return early.applies() && !(radius() * early.reproduction() > 1 + 1e-12);
    }

    @Override
    public double longRun(Rules rules) {
        if (isBelowThreshold(rules)) {
            return 0;
        }
        if (steps != null) {
            return rules.isSis() ? discreteSis(start(rules, new double[units()])) : longRunByIntegration(rules);
        }
        Renewal renewal = Renewal.of(rules);
        if (renewal == null) {
            return rules.isRecurrent()
                    ? Stationary.prevalence(rules, units, Workers.of(execution()))
                    : longRunByIntegration(rules);
        }
        if (hosts == null) {
            return renewal.solve(units);
        }
        if (states == null) {
            states = new SteadyStates(hosts.incoming(), hosts.isSymmetric(), execution());
        }
        return renewal.scale() * states.means(renewal.response(), new double[] {renewal.s()})[0];
    }

    private double discreteSis(Dynamics dynamics) {
        double prevalence = dynamics instanceof SecondOrder expansion
                ? expansion.prevalence()
                : ((StepField) dynamics).sisPrevalence();
        if (Double.isNaN(prevalence)) {
            notes().add(
                            "Far above the threshold the second-order expansion leaves the range of probabilities; those rates have no value.");
        }
        return prevalence;
    }
}
