package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.scenario.CompiledModel;
import java.util.stream.IntStream;

/**
 * Keeps infection alive through a trough that is deeper than can be followed. Where immunity wanes, the equations always
 * come back from one; a chance that rounded to 0 never would, and the course would end in the wrong state.
 */
final class TraceFloor {
    /** The least chance whose errors are still ordinary doubles. */
    static final double DEEPEST = 1e-270;

    /** The floor lies this far below what is followed: steps can be long there, but not so long that they miss the next rise. */
    private static final double MARGIN = 1e-5;

    private final int[] infected;
    private final int start;
    private final boolean[] reached;

    TraceFloor(CompiledModel disease, int units, boolean hasTroughs) {
        infected =
                IntStream.range(0, disease.count()).filter(disease::isInfected).toArray();
        start = disease.start();
        reached = new boolean[hasTroughs ? units : 0];
    }

    /** Returns whether infection can all but vanish and then return. In SIS, what has declined that far only declines. */
    static boolean hasTroughs(CompiledModel disease) {
        return disease.reinfects() && !disease.isSis();
    }

    /** Returns a unit's chance of being infected. */
    double trace(double[][] state, int unit) {
        double sum = 0;
        for (int compartment : infected) {
            sum += state[compartment][unit];
        }
        return sum;
    }

    /** Lifts the units that have been infected and have sunk far below the least chance that is followed. */
    void hold(double[][] state, double least) {
        for (int unit = 0; unit < reached.length; unit++) {
            double trace = trace(state, unit);
            reached[unit] |= trace >= least;
            if (reached[unit] && trace < MARGIN * least) {
                state[start][unit] += MARGIN * least - trace;
            }
        }
    }
}
