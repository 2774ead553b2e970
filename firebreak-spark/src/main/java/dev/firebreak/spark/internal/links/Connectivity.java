package dev.firebreak.spark.internal.links;

import dev.firebreak.internal.graph.NodePartition;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the components of a matrix by passes alone. A component is labelled with its highest node. */
final class Connectivity {
    private Connectivity() {}

    /**
     * Returns the components when direction is ignored. In each round, every component joins those that its nodes name
     * as their highest neighbour, as in Borůvka's algorithm, so the rounds grow with the logarithm of the nodes.
     */
    static int[] weak(BandedMatrix matrix, boolean directed) {
        int[] labels = NodePartition.identity(matrix.size());
        boolean joined = true;
        while (joined) {
            joined = join(labels, matrix.highest(labels, null, false));
            joined |= directed && join(labels, matrix.highest(labels, null, true));
        }
        return labels;
    }

    private static boolean join(int[] labels, int[] others) {
        boolean joined = false;
        for (int node = 0; node < labels.length; node++) {
            int one = root(labels, node);
            int other = root(labels, others[node]);
            labels[Math.min(one, other)] = Math.max(one, other);
            joined |= one != other;
        }
        for (int node = labels.length - 1; node >= 0; node--) {
            labels[node] = labels[labels[node]];
        }
        return joined;
    }

    private static int root(int[] parents, int start) {
        int node = start;
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }

    /**
     * Returns the strongly connected components. Nodes of one component agree on the highest node that reaches them and
     * on the highest that they reach, so groups are split by that pair until, for every node, the two are the same.
     */
    static int[] strong(BandedMatrix matrix) {
        int[] groups = new int[matrix.size()];
        while (true) {
            int[] above = spread(matrix, NodePartition.identity(groups.length), groups, false);
            int[] below = spread(matrix, NodePartition.identity(groups.length), groups, true);
            if (Arrays.equals(above, below)) {
                return above;
            }
            Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
            Arrays.setAll(
                    groups,
                    node -> numbers.computeIfAbsent(
                            (long) above[node] << 32 | below[node], (long pair) -> numbers.size()));
        }
    }

    /** Returns for each node the highest value of those that reach it, or that it reaches. It takes a pass for each step of the way. */
    static int[] spread(BandedMatrix matrix, int[] start, int @Nullable [] groups, boolean outward) {
        int[] values = start;
        while (true) {
            int[] next = matrix.highest(values, groups, outward);
            if (Arrays.equals(next, values)) {
                return values;
            }
            values = next;
        }
    }
}
