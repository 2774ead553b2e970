package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.RangeSplit;

/** In a discrete step, the chance q that a unit escapes all its neighbours (Gómez et al., Eq. 2), as a logarithm so that it cannot underflow. */
@FunctionalInterface
interface EscapeProbability {
    /** Below this a chance is 0, and above it no product with a weight of 0 is undefined. */
    double LEAST_LOG = -800;

    /** Writes ln q, where {@code threat} is each unit's chance of passing something on when it meets another. */
    void logarithm(double[] threat, double[] result);

    /** Returns the escape where a unit meets all its contacts with one chance, its factor: then ln q is a product with the operator. */
    static EscapeProbability of(MeanFieldUnits units) {
        double[] logs = new double[units.size()];
        return (threat, result) -> {
            units.blocks().forEach((from, to) -> {
                for (int unit = from; unit < to; unit++) {
                    logs[unit] = log(units.factor(unit) * threat[unit]);
                }
            });
            units.contacts().apply(logs, result);
        };
    }

    /** Returns the escape where each link has its own chance of a meeting. */
    static EscapeProbability of(SparseMatrix meetings, RangeSplit blocks) {
        return (threat, result) -> blocks.forEach((from, to) -> {
            for (int row = from; row < to; row++) {
                double sum = 0;
                for (int entry = meetings.start(row); entry < meetings.end(row); entry++) {
                    sum += log(meetings.weight(entry) * threat[meetings.column(entry)]);
                }
                result[row] = sum;
            }
        });
    }

    private static double log(double chance) {
        return Math.max(LEAST_LOG, Math.log1p(-Math.min(1, chance)));
    }
}
