package dev.firebreak.internal.numeric;

import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Workers;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The spectral radius of any non-negative matrix: the largest over its irreducible blocks. */
public final class SpectralRadius {
    /** Entries within so many powers of two of 1 need no scaling, as their squares are far from overflow. */
    private static final int SAFE_EXPONENT = 100;

    private SpectralRadius() {}

    public static double radius(SparseMatrix matrix, boolean symmetric, Workers workers) {
        // On a large, scattered matrix the components cost ten products, and are seldom needed.
        double whole = symmetric && SparseOperator.suitsStrips(matrix) && needsNoScaling(matrix)
                ? PerronRoot.ofComponents(SparseOperator.fastest(matrix, matrix, workers), matrix.sums())
                : Double.NaN;
        return Double.isNaN(whole) ? radius(matrix, symmetric, null, workers) : whole;
    }

    private static boolean needsNoScaling(SparseMatrix matrix) {
        return Math.abs(Math.getExponent(matrix.scale())) < SAFE_EXPONENT;
    }

    /** Returns the radius of a symmetric matrix whose operator is at hand, which saves building one for its giant component. */
    public static double ofSymmetric(SparseMatrix matrix, Operator products, Workers workers) {
        return radius(matrix, true, needsNoScaling(matrix) ? products : null, workers);
    }

    private static double radius(SparseMatrix matrix, boolean symmetric, @Nullable Operator products, Workers workers) {
        NodePartition blocks = symmetric
                ? Components.ofSymmetric(matrix, SparseOperator.bestOrder(matrix))
                : Components.strong(matrix, matrix.transposed());
        IntToDoubleFunction root = block -> {
            double shared = products == null || blocks.size(block) <= matrix.size() / 2
                    ? Double.NaN
                    : PerronRoot.ofComponents(
                            products,
                            IntStream.range(0, matrix.size())
                                    .mapToDouble(row -> blocks.label(row) == block ? matrix.sum(row) : 0)
                                    .toArray());
            return Double.isNaN(shared)
                    ? PerronRoot.radius(blocks.block(matrix, block, workers), symmetric, workers)
                    : shared;
        };
        if (blocks.count() == 1) {
            return root.applyAsDouble(0);
        }

        // No block's radius passes its largest row sum, so most small blocks need no solve.
        double[] bounds = new double[blocks.count()];
        for (int row = 0; row < matrix.size(); row++) {
            bounds[blocks.label(row)] = Math.max(bounds[blocks.label(row)], matrix.sum(row));
        }
        double radius = 0;
        for (int block : Vectors.falling(bounds)) {
            if (bounds[block] > radius) {
                radius = Math.max(radius, root.applyAsDouble(block));
            }
        }
        return radius;
    }
}
