package dev.firebreak.internal.graph;

import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;

/** Nodes sorted into numbered groups, in an order within each. */
public final class NodePartition {
    private final int[] labels;
    private final int[] starts;
    private final int[] members;
    private final int[] positions;

    /**
     * Groups the nodes by label.
     *
     * @param order the nodes to group, in the order that each group keeps
     */
    public NodePartition(int[] labels, int count, int[] order) {
        this.labels = labels;
        starts = new int[count + 1];
        for (int node : order) {
            starts[labels[node] + 1]++;
        }
        SparseMatrix.accumulate(starts);
        members = new int[order.length];
        positions = new int[labels.length];
        int[] filled = new int[count];
        for (int node : order) {
            positions[node] = filled[labels[node]]++;
            members[starts[labels[node]] + positions[node]] = node;
        }
    }

    public static int[] identity(int size) {
        int[] order = new int[size];
        Arrays.setAll(order, node -> node);
        return order;
    }

    public int count() {
        return starts.length - 1;
    }

    public int size(int group) {
        return starts[group + 1] - starts[group];
    }

    public int label(int node) {
        return labels[node];
    }

    /** Returns all members, group after group. */
    public int[] order() {
        return members;
    }

    public int member(int group, int position) {
        return members[starts[group] + position];
    }

    public int[] members(int group) {
        return Arrays.copyOfRange(members, starts[group], starts[group + 1]);
    }

    /** Returns the block of a matrix that lies within one group. */
    public SparseMatrix block(SparseMatrix matrix, int group, Workers workers) {
        return matrix.among(members(group), positions, workers);
    }
}
