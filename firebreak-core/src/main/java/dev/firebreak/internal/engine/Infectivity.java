package dev.firebreak.internal.engine;

import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * What a case passes on in all: the infection rate of each compartment that it goes through, times its stay there. A link of weight w
 * transmits with the chance 1 − exp(−w · infectivity).
 */
public final class Infectivity {
    private final SojournTimes stays;
    private final int start;

    /** For each compartment, the rate at which a node in it infects. */
    private final double[] rates;

    private Infectivity(CompiledModel rules, SojournTimes stays) {
        this.stays = stays;
        start = rules.start();
        rates = new double[rules.count()];
        rules.contacts().forEach(rule -> rates[rule.cause()] += rule.rate());
    }

    /**
     * Returns it if an outbreak is a random graph: time is continuous, the links are always there, nobody is infected twice, and what a
     * case passes on depends neither on when nor on how it was infected.
     */
    public static Optional<Infectivity> of(Scenario scenario, Map<String, Period> periods) {
        CompiledModel rules = new CompiledModel(scenario.model());
        SojournTimes stays = SojournTimes.of(scenario, rules, periods);
        Infectivity infectivity = new Infectivity(rules, stays);
        boolean isRandomGraph = scenario.contacts().isEmpty()
                && scenario.replay().isEmpty()
                && rules.isInfected(rules.start())
                && !rules.hasCycle()
                && rules.exitRate(0) == 0
                && !rules.reachable(rules.start()).get(0)
                && rules.contacts().stream()
                        .allMatch(rule -> rule.from() == 0
                                && rule.cause() != 0
                                && rule.infection()
                                && infectivity.isLikeFirstCase(rule.to(), rules));
        return isRandomGraph ? Optional.of(infectivity) : Optional.empty();
    }

    /** Returns whether a node that enters a compartment comes to that of the first cases for sure, and infects nobody on the way. */
    private boolean isLikeFirstCase(int compartment, CompiledModel rules) {
        return compartment == start
                || (rates[compartment] == 0
                        && rules.exitRate(compartment) > 0
                        && rules.spontaneous().stream()
                                .allMatch(rule -> rule.from() != compartment || isLikeFirstCase(rule.to(), rules)));
    }

    /** Returns what draws one case's infectivity after another. It is infinite for a case that never recovers. */
    DoubleSupplier sampler(RandomStream dice) {
        DoubleSupplier[] periods = new DoubleSupplier[rates.length];
        Arrays.setAll(periods, compartment -> stays.sampler(compartment, dice));
        return () -> {
            double total = 0;
            for (int compartment = start; ; compartment = stays.next(compartment, dice)) {
                total += rates[compartment] > 0 ? rates[compartment] * periods[compartment].getAsDouble() : 0;
                if (stays.exitRate(compartment) == 0) {
                    return total;
                }
            }
        };
    }
}
