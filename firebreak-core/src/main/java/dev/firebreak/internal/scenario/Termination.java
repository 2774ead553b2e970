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
    public static boolean endsByItself(CompiledModel rules) {
        if (!rules.hasCycle()) {
            return true;
        }
        boolean onlyInfectionsCycle = rules.all().stream()
                .noneMatch(rule -> !rule.infection()
                        && rules.reachable(rule.to(), other -> !other.infection())
                                .get(rule.from()));
        if (!onlyInfectionsCycle) {
            return false;
        }
        double[] chances = waysOut(rules);
        return rules.all().stream().allMatch(rule -> !rule.infection() || chances[rule.to()] >= LEAST_WAY_OUT);
    }

    /** Returns for each compartment the least chance, whatever the neighbours do, that a node in it is never infected again. */
    private static double[] waysOut(CompiledModel rules) {
        double[] chances = IntStream.range(0, rules.count())
                .mapToDouble(compartment -> rules.canBeInfected(compartment) ? 0 : 1)
                .toArray();
        for (int round = 0; round < rules.count(); round++) {
            Arrays.setAll(chances, compartment -> chances[compartment] == 1 ? 1 : wayOut(rules, compartment, chances));
        }
        return chances;
    }

    private static double wayOut(CompiledModel rules, int compartment, double[] chances) {
        ToDoubleFunction<CompiledModel.Rule> after = rule -> rule.infection() ? 0 : chances[rule.to()];
        double alone = rules.spontaneous().stream()
                .filter(rule -> rule.from() == compartment)
                .mapToDouble(rule -> rule.rate() / rules.exitRate(compartment) * after.applyAsDouble(rule))
                .sum();
        return rules.contacts().stream()
                .filter(rule -> rule.from() == compartment)
                .mapToDouble(after)
                .reduce(alone, Math::min);
    }
}
