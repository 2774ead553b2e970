package dev.firebreak.internal.numeric;

import dev.firebreak.internal.graph.Rows;
import dev.firebreak.internal.parallel.Blocks;
import dev.firebreak.internal.parallel.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A preconditioner for I − R·A·R that keeps only the links of A that most slow a solver down: those of hubs, and heavy ones.
 * Each node keeps at most one link, which makes a forest, and on a forest elimination is exact and takes linear time.
 */
public final class Forest {
    /** A node's links are kept if their squared weights add up to this many times the median node's. */
    private static final double OUTSTANDING = 24;
    /** With no pivot below this, the forest would cost more than it saves. */
    private static final double WORTHWHILE_PIVOT = 0.7;

    /** Children come before their parents. A root is its own parent, with weight 0. */
    private final int[] nodes;

    private final int[] parents;
    private final double[] weights;
    private final double[] multipliers;
    private final double[] inversePivots;
    private boolean inUse;

    private Forest(int[] nodes, int[] parents, double[] weights) {
        this.nodes = nodes;
        this.parents = parents;
        this.weights = weights;
        multipliers = new double[nodes.length];
        inversePivots = new double[nodes.length];
    }

    /** Returns the forest that changes nothing. */
    public static Forest none() {
        return new Forest(new int[0], new int[0], new double[0]);
    }

    /** Chooses the links of a symmetric matrix. */
    public static Forest of(Rows matrix, Workers workers) {
        int[] chosen = choose(matrix, workers);
        int[] children = new int[chosen.length];
        for (int node = 0; node < chosen.length; node++) {
            int parent = chosen[node] < 0 ? -1 : matrix.column(chosen[node]);
            if (parent > node && chosen[parent] >= 0 && matrix.column(chosen[parent]) == node) {
                chosen[node] = -1;
            } else if (parent >= 0) {
                children[parent]++;
            }
        }
        IntArrayList order = new IntArrayList();
        IntStream.range(0, chosen.length)
                .filter(node -> chosen[node] >= 0 && children[node] == 0)
                .forEach(order::add);
        for (int index = 0; index < order.size(); index++) {
            int entry = chosen[order.getInt(index)];
            if (entry >= 0 && --children[matrix.column(entry)] == 0) {
                order.add(matrix.column(entry));
            }
        }
        return new Forest(
                order.toIntArray(),
                order.intStream()
                        .map(node -> chosen[node] < 0 ? node : matrix.column(chosen[node]))
                        .toArray(),
                order.intStream()
                        .mapToDouble(node -> chosen[node] < 0 ? 0 : matrix.weight(chosen[node]))
                        .toArray());
    }

    /** Returns each node's best entry, or -1. Both ends rank a link alike, so the choices can form no cycle longer than two. */
    private static int[] choose(Rows matrix, Workers workers) {
        double[] squares = new double[matrix.size()];
        Arrays.setAll(squares, node -> sumOfSquares(matrix, node));
        int stride = 1 + squares.length / 1000;
        double[] sample = IntStream.range(0, squares.length / stride)
                .mapToDouble(index -> squares[index * stride])
                .sorted()
                .toArray();
        double least = OUTSTANDING * sample[sample.length / 2];
        float[] standing = new float[squares.length];
        for (int node = 0; node < squares.length; node++) {
            standing[node] = (float) Math.min(1e30, squares[node] / least);
        }
        int[] chosen = new int[squares.length];
        Blocks.ofRows(matrix.offsets(), workers).forEach((from, to) -> {
            for (int node = from; node < to; node++) {
                chosen[node] = bestEntry(matrix, node, standing);
            }
        });
        return chosen;
    }

    private static double sumOfSquares(Rows matrix, int node) {
        return matrix.weights() == null
                ? matrix.length(node)
                : IntStream.range(matrix.start(node), matrix.end(node))
                        .mapToDouble(entry -> matrix.weight(entry) * matrix.weight(entry))
                        .sum();
    }

    private static int bestEntry(Rows matrix, int node, float[] standing) {
        int best = -1;
        double bestRank = 0;
        for (int entry = matrix.start(node); entry < matrix.end(node); entry++) {
            int other = matrix.column(entry);
            if (standing[other] >= 1 && other != node) {
                double rank = matrix.weight(entry) * matrix.weight(entry) * ((double) standing[node] + standing[other]);
                if (best < 0 || rank > bestRank || (rank == bestRank && other < matrix.column(best))) {
                    best = entry;
                    bestRank = rank;
                }
            }
        }
        return best;
    }

    /** Prepares for a diagonal R, or returns false if the forest already shows that the matrix is not positive definite. */
    boolean factor(double[] root, double[] spare) {
        for (int node : nodes) {
            spare[node] = 1;
        }
        inUse = false;
        for (int index = 0; index < nodes.length; index++) {
            double pivot = spare[nodes[index]];
            if (!(pivot > 0)) {
                return false;
            }
            inUse |= pivot < WORTHWHILE_PIVOT;
            double coupling = root[nodes[index]] * weights[index] * root[parents[index]];
            inversePivots[index] = 1 / pivot;
            multipliers[index] = coupling * inversePivots[index];
            spare[parents[index]] -= coupling * multipliers[index];
        }
        return true;
    }

    boolean isInUse() {
        return inUse;
    }

    /** Turns a copy z of the residual r into the preconditioned residual, and returns r·z − r·r. */
    double solve(double[] residual, double[] copy) {
        double gain = 0;
        for (int index = 0; index < nodes.length; index++) {
            int node = nodes[index];
            double value = copy[node];
            copy[parents[index]] += multipliers[index] * value;
            copy[node] = value * inversePivots[index];
            gain += value * value * inversePivots[index] - residual[node] * residual[node];
        }
        for (int index = nodes.length - 1; index >= 0; index--) {
            copy[nodes[index]] += multipliers[index] * copy[parents[index]];
        }
        return gain;
    }
}
