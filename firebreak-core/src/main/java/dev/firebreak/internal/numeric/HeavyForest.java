package dev.firebreak.internal.numeric;

import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/**
 * A forest of the links of a symmetric matrix that most slow a solver down: those of hubs, and heavy ones. They are taken from the most
 * telling on, and passed over if they would close a cycle (Kruskal 1956).
 */
final class HeavyForest {
    /** A node's links are candidates if their squared weights add up to this many times the median node's. */
    private static final double OUTSTANDING = 24;

    /** Once there is a link for so many nodes, further ones cost more than they save, but for those that make a node stand out. */
    private static final int NODES_FOR_EACH_LINK = 4;

    private final SparseMatrix matrix;
    private final double[] squares;

    /** For each node how many links it has in the forest, and the exclusive or of their far ends and of their entries. */
    private final int[] degrees;

    private final int[] neighbours;
    private final int[] entries;

    HeavyForest(SparseMatrix matrix, Workers workers) {
        this.matrix = matrix;
        int size = matrix.size();
        squares = new double[size];
        RangeSplit.even(size, workers).forEach((from, to) -> {
            for (int node = from; node < to; node++) {
                squares[node] = sumOfSquares(node);
            }
        });
        degrees = new int[size];
        neighbours = new int[size];
        entries = new int[size];
        int stride = 1 + size / 1000;
        double[] sample = IntStream.range(0, size / stride)
                .mapToDouble(index -> squares[index * stride])
                .sorted()
                .toArray();
        choose(OUTSTANDING * sample[sample.length / 2]);
    }

    private double sumOfSquares(int node) {
        if (matrix.weights() == null) {
            return matrix.length(node);
        }
        double sum = 0;
        for (int entry = matrix.start(node); entry < matrix.end(node); entry++) {
            sum += matrix.weight(entry) * matrix.weight(entry);
        }
        return sum;
    }

    private void choose(double outstanding) {
        IntArrayList hubs = new IntArrayList();
        IntArrayList candidates = new IntArrayList();
        DoubleArrayList ranks = new DoubleArrayList();
        for (int hub = 0; hub < squares.length; hub++) {
            for (int entry = matrix.start(hub); squares[hub] >= outstanding && entry < matrix.end(hub); entry++) {
                if (squares[matrix.column(entry)] <= squares[hub]) {
                    hubs.add(hub);
                    candidates.add(entry);
                    ranks.add(matrix.weight(entry)
                            * matrix.weight(entry)
                            * (squares[hub] + squares[matrix.column(entry)]));
                }
            }
        }
        int[] trees = NodePartition.identity(squares.length);
        int taken = 0;
        for (int candidate : Vectors.falling(ranks.toDoubleArray())) {
            int hub = hubs.getInt(candidate);
            int entry = candidates.getInt(candidate);
            int other = matrix.column(entry);
            boolean isTypical = 4 * matrix.weight(entry) * matrix.weight(entry) * matrix.length(hub) >= squares[hub];
            if ((isTypical || taken < squares.length / NODES_FOR_EACH_LINK)
                    && Components.root(trees, hub) != Components.root(trees, other)) {
                trees[Components.root(trees, other)] = Components.root(trees, hub);
                toggle(hub, other, entry, 1);
                toggle(other, hub, entry, 1);
                taken++;
            }
        }
    }

    private void toggle(int node, int neighbour, int entry, int change) {
        degrees[node] += change;
        neighbours[node] ^= neighbour;
        entries[node] ^= entry;
    }

    /** Takes leaves off until none is left, and returns the nodes in that order. After it, each knows its parent. */
    int[] leavesFirst() {
        IntArrayList order =
                IntArrayList.toList(IntStream.range(0, degrees.length).filter(node -> degrees[node] == 1));
        for (int place = 0; place < order.size(); place++) {
            int leaf = order.getInt(place);
            if (degrees[leaf] == 1) {
                toggle(neighbours[leaf], leaf, entries[leaf], -1);
                if (degrees[neighbours[leaf]] == 1) {
                    order.add(neighbours[leaf]);
                }
            }
        }
        return order.toIntArray();
    }

    /** Returns a node's parent, which for a root is itself. */
    int parent(int node) {
        return degrees[node] == 0 ? node : neighbours[node];
    }

    /** Returns the weight of the link to its parent, which for a root is 0. */
    double weight(int node) {
        return degrees[node] == 0 ? 0 : matrix.weight(entries[node]);
    }
}
