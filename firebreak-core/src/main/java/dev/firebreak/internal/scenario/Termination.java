package dev.firebreak.internal.scenario;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Tells whether the real process comes to an end by itself, in a number of events that can be waited for. */
public final class Termination {
    /** With this chance of a way out, a node is infected at most a hundred times on average. */
    private static final double LEAST_WAY_OUT = 0.01;

    private Termination() {}

    /** Returns true if transitions form no cycle, or only cycles of infection that each case may leave for good, as by dying. */
    public static boolean endsByItself(CompiledModel disease) {
        if (!disease.hasCycle()) {
            return true;
        }
        boolean onlyInfectionsCycle = disease.all().stream()
                .noneMatch(rule -> !rule.infection()
                        && disease.reachable(rule.to(), other -> !other.infection())
                                .get(rule.from()));
        if (!onlyInfectionsCycle) {
            return false;
        }
        double[] chances = waysOut(disease);
        return disease.all().stream().allMatch(rule -> !rule.infection() || chances[rule.to()] >= LEAST_WAY_OUT);
    }

    /** Returns for each compartment the least chance, whatever the neighbours do, that a node in it is never infected again. */
    private static double[] waysOut(CompiledModel disease) {
        double[] chances = IntStream.range(0, disease.count())
                .mapToDouble(compartment -> disease.canBeInfected(compartment) ? 0 : 1)
                .toArray();
        for (int round = 0; round < disease.count(); round++) {
            Arrays.setAll(
                    chances, compartment -> chances[compartment] == 1 ? 1 : wayOut(disease, compartment, chances));
        }
        return chances;
    }

    private static double wayOut(CompiledModel disease, int compartment, double[] chances) {
        ToDoubleFunction<CompiledModel.Rule> after = rule -> rule.infection() ? 0 : chances[rule.to()];
        double alone = disease.spontaneous().stream()
                .filter(rule -> rule.from() == compartment)
                .mapToDouble(rule -> rule.rate() / disease.exitRate(compartment) * after.applyAsDouble(rule))
                .sum();
        return disease.contacts().stream()
                .filter(rule -> rule.from() == compartment)
                .mapToDouble(after)
                .reduce(alone, Math::min);
    }
}
