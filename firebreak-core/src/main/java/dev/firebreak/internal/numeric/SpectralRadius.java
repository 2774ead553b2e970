package dev.firebreak.internal.numeric;

import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Workers;

/** The spectral radius of any non-negative matrix: the largest over its irreducible blocks. */
public final class SpectralRadius {
    private SpectralRadius() {}

    public static double radius(SparseMatrix matrix, boolean symmetric, Workers workers) {
        NodePartition blocks = symmetric
                ? Components.ofSymmetric(matrix, SparseOperator.bestOrder(matrix))
                : Components.strong(matrix, matrix.transposed());
        if (blocks.count() == 1) {
            return PerronRoot.radius(blocks.block(matrix, 0, workers), symmetric, workers);
        }
        // No block's radius passes its largest row sum, so most small blocks need no solve.
        double[] bounds = new double[blocks.count()];
        for (int row = 0; row < matrix.size(); row++) {
            bounds[blocks.label(row)] = Math.max(bounds[blocks.label(row)], matrix.sum(row));
        }
        double radius = 0;
        for (int block : Vectors.falling(bounds)) {
            if (bounds[block] > radius) {
                radius = Math.max(radius, PerronRoot.radius(blocks.block(matrix, block, workers), symmetric, workers));
            }
        }
        return radius;
    }
}
