package dev.firebreak.internal.numeric;

import dev.firebreak.internal.parallel.RangeSplit;

/** The matrix S·A·S for a diagonal S, by the products with A, so that S can change without a new matrix. */
public final class ScaledOperator implements Operator {
    private final Operator matrix;
    private final double[] scales;
    private final double[] scaled;

    /** The scales are read anew in each product. */
    public ScaledOperator(Operator matrix, double[] scales) {
        this.matrix = matrix;
        this.scales = scales;
        scaled = new double[scales.length];
    }

    @Override
    public RangeSplit blocks() {
        return matrix.blocks();
    }

    @Override
    public double[] apply(double[] vector, double[] product, int sums, RangeSplit.Terms then) {
        blocks().forEach((from, to) -> scale(vector, scaled, from, to));
        return matrix.apply(scaled, product, sums, (from, to, partial) -> {
            scale(product, product, from, to);
            then.over(from, to, partial);
        });
    }

    private void scale(double[] vector, double[] result, int from, int to) {
        for (int index = from; index < to; index++) {
            result[index] = scales[index] * vector[index];
        }
    }
}
