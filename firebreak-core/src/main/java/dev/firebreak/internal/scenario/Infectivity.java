package dev.firebreak.internal.scenario;

import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.model.Scenario;
import java.util.Arrays;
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

    /** Takes a disease that is known to make a random graph. */
    public Infectivity(CompiledModel disease, SojournTimes stays) {
        this.stays = stays;
        start = disease.start();
        rates = new double[disease.count()];
        disease.contacts().forEach(rule -> rates[rule.cause()] += rule.rate());
    }

    /**
     * Returns it if an outbreak is a random graph: time is continuous, the links are always there, nobody is infected twice, and what a
     * case passes on depends neither on when nor on how it was infected.
     */
    public static Optional<Infectivity> of(Scenario scenario) {
        CompiledModel disease = new CompiledModel(scenario.model());
        SojournTimes stays = SojournTimes.of(scenario, disease);
        Infectivity infectivity = new Infectivity(disease, stays);
        boolean isRandomGraph = scenario.contacts().isEmpty()
                && scenario.replay().isEmpty()
                && disease.isInfected(disease.start())
                && !disease.hasCycle()
                && disease.exitRate(0) == 0
                && !disease.reachable(disease.start()).get(0)
                && disease.contacts().stream()
                        .allMatch(rule -> rule.from() == 0
                                && rule.cause() != 0
                                && rule.infection()
                                && infectivity.isLikeFirstCase(rule.to(), disease));
        return isRandomGraph ? Optional.of(infectivity) : Optional.empty();
    }

    /** Returns whether a node that enters a compartment comes to that of the first cases for sure, and infects nobody on the way. */
    private boolean isLikeFirstCase(int compartment, CompiledModel disease) {
        return compartment == start
                || (rates[compartment] == 0
                        && disease.exitRate(compartment) > 0
                        && disease.spontaneous().stream()
                                .allMatch(rule -> rule.from() != compartment || isLikeFirstCase(rule.to(), disease)));
    }

    /** Returns what draws one case's infectivity after another. It is infinite for a case that never recovers. */
    public DoubleSupplier sampler(RandomStream dice) {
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

    /** Draws what a case of SI, SIR or SEIR has still to pass on, given how long it has been in its compartment, and can be. */
    public double left(int compartment, double age, double longest, DoubleSupplier whole, RandomStream dice) {
        if (compartment == start) {
            return rates[start] == 0 ? 0 : rates[start] * stays.remaining(start, age, longest, dice);
        }
        return stays.exitRate(compartment) > 0 ? whole.getAsDouble() : 0;
    }
}
