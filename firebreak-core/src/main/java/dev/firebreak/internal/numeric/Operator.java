package dev.firebreak.internal.numeric;

import dev.firebreak.internal.parallel.RangeSplit;

/** A square matrix as the iterative solvers see it: something to multiply vectors by. */
public interface Operator {
    /** Returns the split that work on this operator's vectors follows. */
    RangeSplit blocks();

    default int size() {
        return blocks().size();
    }

    /**
     * Sets {@code product} to this matrix times {@code vector}, and hands each finished block of it to {@code then}
     * while it is still in the cache. {@code then} must not write to {@code vector}.
     *
     * @return the sums that {@code then} wrote, added over the blocks
     */
    double[] apply(double[] vector, double[] product, int sums, RangeSplit.Terms then);

    default void apply(double[] vector, double[] product) {
        apply(vector, product, 0, (from, to, sums) -> {});
    }
}
