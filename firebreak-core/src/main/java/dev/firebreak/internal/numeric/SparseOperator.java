package dev.firebreak.internal.numeric;

import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;

/** Threaded products with a matrix in compressed rows. */
public final class SparseOperator implements Operator {
    /** From this size on, a vector is far larger than a core's own cache. */
    private static final int LEAST_FOR_STRIPS = 400_000;

    /** A column this near its row is usually still in the cache. */
    private static final int NEAR = 1 << 14;

    /** Gives the share of far entries to within a few percent. */
    private static final int SAMPLED_ROWS = 1000;

    private final SparseMatrix matrix;
    private final RangeSplit blocks;

    public SparseOperator(SparseMatrix matrix, Workers workers) {
        this.matrix = matrix;
        this.blocks = RangeSplit.ofRows(matrix.offsets(), workers);
    }

    /** Returns the faster of two operators for a matrix whose transpose is at hand. */
    public static Operator fastest(SparseMatrix matrix, SparseMatrix transposed, Workers workers) {
        return suitsStrips(matrix)
                ? new StripOperator(matrix, transposed, workers)
                : new SparseOperator(matrix, workers);
    }

    /** Returns the order of the rows for a few dozen products. Strips gain too little from having the hubs first to repay the sorting. */
    public static int[] bestOrder(SparseMatrix matrix) {
        return suitsStrips(matrix) ? NodePartition.identity(matrix.size()) : Components.byFallingLength(matrix);
    }

    /** Returns whether a matrix is large and scattered. */
    static boolean suitsStrips(SparseMatrix matrix) {
        if (matrix.size() < LEAST_FOR_STRIPS) {
            return false;
        }
        int far = 0;
        for (int sample = 0; sample < SAMPLED_ROWS; sample++) {
            int row = (int) ((long) matrix.size() * sample / SAMPLED_ROWS);
            if (matrix.length(row) > 0) {
                far += Math.abs(matrix.column(matrix.start(row) + sample % matrix.length(row)) - row) > NEAR ? 1 : 0;
            }
        }
        return far > SAMPLED_ROWS / 3;
    }

    @Override
    public RangeSplit blocks() {
        return blocks;
    }

    @Override
    public double[] apply(double[] vector, double[] product, int sums, RangeSplit.Terms then) {
        double[] weights = matrix.weights();
        return blocks.sums(sums, (from, to, partial) -> {
            if (weights == null) {
                add(matrix.offsets(), matrix.columns(), vector, product, from, to);
            } else {
                multiply(matrix.offsets(), matrix.columns(), weights, vector, product, from, to);
            }
            then.over(from, to, partial);
        });
    }

    private static void add(int[] offsets, int[] columns, double[] vector, double[] product, int from, int to) {
        int entry = offsets[from];
        for (int row = from; row < to; row++) {
            int end = offsets[row + 1];
            double sum = 0;
            for (; entry < end; entry++) {
                sum += vector[columns[entry]];
            }
            product[row] = sum;
        }
    }

    private static void multiply(
            int[] offsets, int[] columns, double[] weights, double[] vector, double[] product, int from, int to) {
        int entry = offsets[from];
        for (int row = from; row < to; row++) {
            int end = offsets[row + 1];
            double sum = 0;
            for (; entry < end; entry++) {
                sum += weights[entry] * vector[columns[entry]];
            }
            product[row] = sum;
        }
    }
}
