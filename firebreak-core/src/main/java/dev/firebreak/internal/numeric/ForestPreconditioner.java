package dev.firebreak.internal.numeric;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * A preconditioner for D⁻¹ − A that keeps only the links of A that most slow a solver down: those of hubs, and
 * heavy ones. Each node keeps at most one link, which makes a forest, and on a forest elimination is exact and
 * takes linear time.
 *
 * <p>The idea is Vaidya's (1991), who preconditions with a spanning tree.
 */
public final class ForestPreconditioner {
    /** A node's links are kept if their squared weights add up to this many times the median node's. */
    private static final double OUTSTANDING = 24;
    /** With no pivot below this, the forest would cost more than it saves. */
    private static final double WORTHWHILE_PIVOT = 0.7;

    private static final int NONE = -1;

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
        Choices chosen = new Choices(matrix, standing(matrix, workers));
        int[] parents = chosen.parents;
        int[] children = new int[parents.length];
        for (int node = 0; node < parents.length; node++) {
            if (parents[node] > node && parents[parents[node]] == node) {
                parents[node] = NONE;
            } else if (parents[node] != NONE) {
                children[parents[node]]++;
            }
        }
        int[] order = leavesFirst(parents, children);
        int[] places = children;
        for (int index = 0; index < order.length; index++) {
            places[order[index]] = index;
        }
        ForestPreconditioner forest = new ForestPreconditioner(order, new int[order.length], new double[order.length]);
        for (int index = 0; index < order.length; index++) {
            int parent = parents[order[index]];
            forest.parents[index] = parent == NONE ? index : places[parent];
            forest.weights[index] = parent == NONE ? 0 : matrix.weight(chosen.entries[order[index]]);
        }
        return forest;
    }

    /** Returns the nodes that have a parent or a child, counting the children down to zero. */
    private static int[] leavesFirst(int[] parents, int[] children) {
        IntArrayList order = new IntArrayList();
        for (int node = 0; node < parents.length; node++) {
            if (parents[node] != NONE && children[node] == 0) {
                order.add(node);
            }
        }
        for (int index = 0; index < order.size(); index++) {
            int parent = parents[order.getInt(index)];
            if (parent != NONE && --children[parent] == 0) {
                order.add(parent);
            }
        }
        return order.toIntArray();
    }

    /** Returns how far each node stands out, where 1 is enough for its links to be kept. */
    private static float[] standing(SparseMatrix matrix, Workers workers) {
        int stride = 1 + matrix.size() / 1000;
        double[] sample = new double[matrix.size() / stride];
        Arrays.setAll(sample, index -> sumOfSquares(matrix, index * stride));
        Arrays.sort(sample);
        double least = OUTSTANDING * sample[sample.length / 2];
        float[] standing = new float[matrix.size()];
        RangeSplit.even(standing.length, workers).forEach((from, to) -> {
            for (int node = from; node < to; node++) {
                standing[node] = (float) Vectors.clamp(sumOfSquares(matrix, node) / least, 0, 1e30);
            }
        });
        return standing;
    }

    private static double sumOfSquares(SparseMatrix matrix, int node) {
        if (matrix.weights() == null) {
            return matrix.length(node);
        }
        double sum = 0;
        for (int entry = matrix.start(node); entry < matrix.end(node); entry++) {
            sum += matrix.weight(entry) * matrix.weight(entry);
        }
        return sum;
    }

    /** Each node's best link to an outstanding one. Both ends rank a link alike, so no cycle of choices is longer than two. */
    private static final class Choices {
        final int[] parents;
        /** In the parents' rows. */
        final int[] entries;

        private final SparseMatrix matrix;
        private final float[] standing;

        Choices(SparseMatrix matrix, float[] standing) {
            this.matrix = matrix;
            this.standing = standing;
            parents = new int[matrix.size()];
            entries = new int[matrix.size()];
            Arrays.fill(parents, NONE);
            for (int node = 0; node < standing.length; node++) {
                if (standing[node] >= 1) {
                    offer(node);
                }
            }
        }

        private void offer(int parent) {
            for (int entry = matrix.start(parent); entry < matrix.end(parent); entry++) {
                int node = matrix.column(entry);
                if (node != parent
                        && (parents[node] == NONE
                                || rank(node, parent, entry) > rank(node, parents[node], entries[node]))) {
                    parents[node] = parent;
                    entries[node] = entry;
                }
            }
        }

        private double rank(int node, int parent, int entry) {
            return matrix.weight(entry) * matrix.weight(entry) * ((double) standing[node] + standing[parent]);
        }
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
