package dev.firebreak.internal.graph;

import java.util.Arrays;

/**
 * Connected and strongly connected components, in linear time and without recursion.
 *
 * <p>The first come from union-find, and the second from two searches, one along the links and one against them
 * (Sharir 1981).
 */
public final class Components {
    private Components() {}

    /** Returns the components with direction ignored, numbered by their first node in the given order. */
    public static NodePartition connected(SparseMatrix matrix, int[] order) {
        int[] parents = NodePartition.identity(matrix.size());
        for (int row = 0; row < matrix.size(); row++) {
            join(matrix, row, matrix.end(row), parents);
        }
        return labelled(parents, order);
    }

    /**
     * Returns the components of a symmetric matrix, each in the order given. Two links a node find most of the
     * giant component, and its other links can be passed over, since any that leaves it is seen from its far end (Sutton,
     * Ben-Nun and Barak 2018).
     */
    public static NodePartition ofSymmetric(SparseMatrix matrix, int[] order) {
        int[] parents = NodePartition.identity(matrix.size());
        int hub = 0;
        for (int row = 0; row < matrix.size(); row++) {
            hub = matrix.length(row) > matrix.length(hub) ? row : hub;
            join(matrix, row, Math.min(matrix.end(row), matrix.start(row) + 2), parents);
        }
        for (int row = 0; row < matrix.size(); row++) {
            if (root(parents, row) != root(parents, hub)) {
                join(matrix, row, matrix.end(row), parents);
            }
        }
        return labelled(parents, order);
    }

    private static void join(SparseMatrix matrix, int row, int endEntry, int[] parents) {
        int own = root(parents, row);
        for (int entry = matrix.start(row); entry < endEntry; entry++) {
            int other = root(parents, matrix.column(entry));
            if (other != own) {
                parents[Math.max(own, other)] = Math.min(own, other);
                own = Math.min(own, other);
            }
        }
    }

    private static NodePartition labelled(int[] parents, int[] order) {
        int[] labels = new int[parents.length];
        Arrays.fill(labels, -1);
        int count = 0;
        for (int node : order) {
            int root = root(parents, node);
            if (labels[root] < 0) {
                labels[root] = count++;
            }
            labels[node] = labels[root];
        }
        return new NodePartition(labels, count, order);
    }

    /** Returns a node's root in a forest of disjoint sets, and shortens the way there. */
    public static int root(int[] parents, int node) {
        int at = node;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /**
     * Returns the strongly connected components (Kosaraju), numbered so that links lead only to the same or a later one.
     * Within each, nodes are in an order that most links follow.
     */
    public static NodePartition strong(SparseMatrix outgoing, SparseMatrix incoming) {
        int[] order = alongLinks(outgoing);
        int[] labels = new int[order.length];
        Arrays.fill(labels, -1);
        int[] stack = new int[order.length];
        int count = 0;
        for (int root : order) {
            if (labels[root] >= 0) {
                continue;
            }
            labels[root] = count;
            stack[0] = root;
            for (int depth = 1; depth > 0; ) {
                int node = stack[--depth];
                for (int entry = incoming.start(node); entry < incoming.end(node); entry++) {
                    int source = incoming.column(entry);
                    if (labels[source] < 0) {
                        labels[source] = count;
                        stack[depth++] = source;
                    }
                }
            }
            count++;
        }
        return new NodePartition(labels, count, order);
    }

    /** Returns the reverse post-order of a depth-first search: only links that close a cycle point backwards in it. */
    private static int[] alongLinks(SparseMatrix outgoing) {
        int size = outgoing.size();
        int[] order = new int[size];
        int[] next = Arrays.copyOf(outgoing.offsets(), size);
        int[] stack = new int[size];
        boolean[] seen = new boolean[size];
        int free = size;
        for (int root = 0; root < size; root++) {
            if (seen[root]) {
                continue;
            }
            seen[root] = true;
            stack[0] = root;
            for (int depth = 1; depth > 0; ) {
                int node = stack[depth - 1];
                if (next[node] == outgoing.end(node)) {
                    order[--free] = node;
                    depth--;
                    continue;
                }
                int target = outgoing.column(next[node]++);
                if (!seen[target]) {
                    seen[target] = true;
                    stack[depth++] = target;
                }
            }
        }
        return order;
    }

    /** Returns the rows from longest to shortest, ties in order. Products run faster so: hubs share the cache, and loops repeat their length. */
    public static int[] byFallingLength(SparseMatrix matrix) {
        int longest = 0;
        for (int row = 0; row < matrix.size(); row++) {
            longest = Math.max(longest, matrix.length(row));
        }
        int[] next = new int[longest + 2];
        for (int row = 0; row < matrix.size(); row++) {
            next[longest - matrix.length(row) + 1]++;
        }
        SparseMatrix.accumulate(next);
        int[] order = new int[matrix.size()];
        for (int row = 0; row < matrix.size(); row++) {
            order[next[longest - matrix.length(row)]++] = row;
        }
        return order;
    }
}
