package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.scenario.Rules;
import java.util.stream.IntStream;

/** Decides when an outbreak has settled: nothing has moved for the last fifth of the time, and infection is steady or gone. */
final class Settling {
    static final double LOOKED_BACK = 0.8;

    private static final double STILL = 1e-7;

    private final Rules rules;
    private double mostInfected;

    Settling(Rules rules, double[] startTotals) {
        this.rules = rules;
        mostInfected = rules.infected(startTotals);
    }

    /** Returns the infected share below which relative accuracy no longer matters, as it cannot grow back. */
    static double leastInfected(Rules rules, double atStart) {
        return rules.reinfects() ? 1e-100 : 1e-3 * atStart;
    }

    boolean hasSettled(double[] earlier, double[] now) {
        double infected = rules.infected(now);
        mostInfected = Math.max(mostInfected, infected);
        boolean still = IntStream.range(0, rules.count())
                .allMatch(compartment -> Math.abs(now[compartment] - earlier[compartment]) < STILL);
        return still
                && (infected < STILL * mostInfected || Math.abs(infected - rules.infected(earlier)) < 1e-5 * infected);
    }
}
