package dev.firebreak.internal.numeric;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;

/**
 * A preconditioner for D⁻¹ − A that keeps only the links in a {@link HeavyForest}. On a forest, elimination is exact and takes linear
 * time.
 *
 * <p>The idea is Vaidya's (1991), who preconditions with a spanning tree.
 */
public final class ForestPreconditioner {

    /** With no pivot below this, the forest would cost more than it saves. */
    private static final double WORTHWHILE_PIVOT = 0.7;

    /** Children come before their parents. A root is its own parent, with weight 0. */
    private final int[] nodes;

    /** By their places in {@link #nodes}, like the arrays below. */
    private final int[] parents;

    private final double[] weights;
    private final double[] inversePivots;
    private final double[] corrections;
    private boolean inUse;

    private ForestPreconditioner(int[] nodes, int[] parents, double[] weights) {
        this.nodes = nodes;
        this.parents = parents;
        this.weights = weights;
        corrections = new double[nodes.length];
        inversePivots = new double[nodes.length];
    }

    /** Returns the forest that changes nothing. */
    public static ForestPreconditioner none() {
        return new ForestPreconditioner(new int[0], new int[0], new double[0]);
    }

    /** Chooses the links of a symmetric matrix. */
    public static ForestPreconditioner of(SparseMatrix matrix, Workers workers) {
        HeavyForest forest = new HeavyForest(matrix, workers);
        int[] order = forest.leavesFirst();
        int[] places = new int[matrix.size()];
        for (int index = 0; index < order.length; index++) {
            places[order[index]] = index;
        }
        return new ForestPreconditioner(
                order,
                Arrays.stream(order).map(node -> places[forest.parent(node)]).toArray(),
                Arrays.stream(order).mapToDouble(forest::weight).toArray());
    }

    /** Prepares for a diagonal D, or returns false if the forest already shows that the matrix is not positive definite. */
    boolean factor(double[] diagonal) {
        double[] fromChildren = corrections;
        Arrays.fill(fromChildren, 0);
        inUse = false;
        for (int index = 0; index < nodes.length; index++) {
            double pivot = 1 - diagonal[nodes[index]] * fromChildren[index];
            if (!(pivot > 0)) {
                return false;
            }
            inUse |= pivot < WORTHWHILE_PIVOT;
            inversePivots[index] = diagonal[nodes[index]] / pivot;
            fromChildren[parents[index]] += weights[index] * weights[index] * inversePivots[index];
        }
        return true;
    }

    boolean isInUse() {
        return inUse;
    }

    /** Finds by how much the preconditioned residual differs from D·r, and returns that difference times r. */
    double solve(double[] diagonal, double[] residual) {
        if (!inUse) {
            return 0;
        }
        double[] values = corrections;
        Arrays.fill(values, 0);
        for (int index = 0; index < nodes.length; index++) {
            double value = (values[index] + residual[nodes[index]]) * inversePivots[index];
            values[parents[index]] += weights[index] * value;
            values[index] = value;
        }
        for (int index = nodes.length - 1; index >= 0; index--) {
            values[index] += inversePivots[index] * weights[index] * values[parents[index]];
        }
        double gain = 0;
        for (int index = 0; index < nodes.length; index++) {
            corrections[index] = values[index] - diagonal[nodes[index]] * residual[nodes[index]];
            gain += corrections[index] * residual[nodes[index]];
        }
        return gain;
    }

    /** Adds the difference that the last solve found. */
    void addCorrection(double[] vector) {
        for (int index = 0; inUse && index < nodes.length; index++) {
            vector[nodes[index]] += corrections[index];
        }
    }
}
