package dev.firebreak.internal.numeric;

import dev.firebreak.internal.graph.Rows;
import dev.firebreak.internal.parallel.Blocks;
import dev.firebreak.internal.parallel.Workers;

/** Threaded products with a matrix in compressed rows. */
public final class SparseOperator implements Operator {
    /** From this size on, a vector of doubles leaves a core's own cache. */
    private static final int LEAST_FOR_ROUGH = 200_000;

    private final Rows matrix;
    private final Blocks blocks;

    public SparseOperator(Rows matrix, Workers workers) {
        this.matrix = matrix;
        this.blocks = Blocks.ofRows(matrix.offsets(), workers);
    }

    @Override
    public Blocks blocks() {
        return blocks;
    }

    @Override
    public double[] apply(double[] vector, double[] product, int sums, Blocks.Terms then) {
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

    @Override
    public Operator rough() {
        return size() < LEAST_FOR_ROUGH ? this : new RoughOperator(matrix, blocks);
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
