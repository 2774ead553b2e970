package dev.firebreak.internal.numeric;

import dev.firebreak.internal.graph.Rows;
import dev.firebreak.internal.parallel.Blocks;
import org.jspecify.annotations.Nullable;

/** Products with the vector rounded to single precision, so that twice as much of it stays in the cache. Sums are in double. */
final class RoughOperator implements Operator {
    private final Rows matrix;
    private final Blocks blocks;
    private final float[] rounded;

    RoughOperator(Rows matrix, Blocks blocks) {
        this.matrix = matrix;
        this.blocks = blocks;
        rounded = new float[matrix.size()];
    }

    @Override
    public Blocks blocks() {
        return blocks;
    }

    @Override
    public double[] apply(double[] vector, double[] product, int sums, Blocks.Terms then) {
        blocks.forEach((from, to) -> {
            for (int index = from; index < to; index++) {
                rounded[index] = (float) vector[index];
            }
        });
        return blocks.sums(sums, (from, to, partial) -> {
            multiply(matrix.offsets(), matrix.columns(), matrix.weights(), product, from, to);
            then.over(from, to, partial);
        });
    }

    private void multiply(
            int[] offsets, int[] columns, double @Nullable [] weights, double[] product, int from, int to) {
        float[] vector = rounded;
        int entry = offsets[from];
        for (int row = from; row < to; row++) {
            int end = offsets[row + 1];
            double sum = 0;
            for (; entry < end; entry++) {
                sum += weights == null ? vector[columns[entry]] : weights[entry] * vector[columns[entry]];
            }
            product[row] = sum;
        }
    }
}
