package dev.firebreak.equations;

import dev.firebreak.Annotated;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.cluster.Cluster;
import dev.firebreak.internal.numeric.Probabilities;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Where a disease ends up under one method, as a function of β, when the first infected share goes to zero: the endemic
 * prevalence if every node can always be infected again, and otherwise the share that is ever infected. Values come from fixed points
 * where the model has them, and are good to 1e-7. Not safe to share between threads.
 */
public final class PhaseDiagram implements Annotated {
    private final Scenario scenario;
    private final PredictionOptions options;
    private final MethodSetup setup;
    private final double criticalBeta;

    private record Solved(List<Double> values, List<Note> notes) implements Serializable {}

    private PhaseDiagram(Scenario scenario, PredictionOptions options) {
        this.scenario = scenario;
        this.options = options;
        if (scenario.replay().filter(replay -> !replay.repeats()).isPresent()) {
            throw new InputException(
                    "the equations of a sweep start from a vanishing share of cases, which gets nowhere in a record that is played once; use "
                            + Setting.METHOD.is("simulation") + ", or leave " + Setting.NO_REPEAT + " out");
        }
        // Any rate above 0 shows the model's shape, and this one is also a probability.
        setup = new MethodSetup(scenario.withModel(scenario.model().with("beta", 1e-100)), options);
        criticalBeta = setup.equations().criticalBeta(scenario.model());
        CompiledModel disease = new CompiledModel(scenario.model().with("beta", 1));
        if (!disease.hasSpontaneousCases()
                && disease.spontaneous().stream()
                        .anyMatch(rule -> rule.from() == 0
                                && !disease.reachable(rule.to()).get(0))) {
            setup.equations()
                    .notes()
                    .add(Note.warning(
                            "susceptibles-drain",
                            "In this model nodes leave the first compartment by themselves, for good. The equations start from a vanishing share of cases, "
                                    + "which grows only after they have left, so a real outbreak can be far larger; "
                                    + Work.PREDICT + " starts from real first cases."));
        }
    }

    /** Prepares a method. The scenario's β and first cases, and the options' times, play no part. */
    public static PhaseDiagram of(Scenario scenario, PredictionOptions options) {
        return new PhaseDiagram(scenario, options);
    }

    /** Returns whether a model's diagram shows the endemic prevalence, rather than the final size. */
    public static boolean showsPrevalence(Model model) {
        return new CompiledModel(model.with("beta", 1)).asSeeded().isRecurrent();
    }

    /** Returns the method. */
    public Method method() {
        return setup.method();
    }

    /** Returns the β above which the disease takes hold; empty if there is none. */
    public OptionalDouble criticalBeta() {
        return Vectors.optional(criticalBeta);
    }

    /** Solves at one β, and returns a share of all nodes; empty, with a note, where the method has no value. */
    public OptionalDouble at(double beta) {
        CompiledModel disease = new CompiledModel(scenario.model().with("beta", beta));
        if (scenario.contacts().isPresent()) {
            disease.checkProbabilities();
        }
        return Vectors.optional(
                setup.hostShare() * Probabilities.trimmed(setup.equations().longRun(disease.asSeeded())));
    }

    /** Solves at each β, on a cluster if the options' execution has one. */
    public List<OptionalDouble> at(List<Double> betas) {
        Cluster cluster = options.execution().cluster();
        if (cluster == null) {
            return betas.stream().map(this::at).toList();
        }
        List<OptionalDouble> values = new ArrayList<>();
        for (Solved part : spread(cluster, scenario, options, betas)) {
            part.values().forEach(value -> values.add(Vectors.optional(value)));
            setup.equations().notes().addAll(part.notes());
        }
        return List.copyOf(values);
    }

    private static List<Solved> spread(
            Cluster cluster, Scenario scenario, PredictionOptions options, List<Double> betas) {
        List<List<Double>> parts = cluster.slices(0, betas.size()).stream()
                .map(slice -> List.copyOf(betas.subList((int) slice.first(), (int) (slice.first() + slice.count()))))
                .toList();
        return cluster.map(parts, rates -> {
            PhaseDiagram diagram = of(scenario, options);
            return new Solved(
                    rates.stream()
                            .map(beta -> diagram.at(beta).orElse(Double.NaN))
                            .toList(),
                    diagram.codedNotes());
        });
    }

    /** Returns what was assumed so far, and why any value was empty. */
    @Override
    public List<Note> codedNotes() {
        return List.copyOf(setup.equations().notes());
    }

    @Override
    public String toString() {
        return scenario.model().name() + " by the " + Words.key(method()) + " method: critical beta "
                + Words.number(criticalBeta(), 4);
    }
}
