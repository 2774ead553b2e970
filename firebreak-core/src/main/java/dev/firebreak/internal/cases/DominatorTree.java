package dev.firebreak.internal.cases;

/**
 * The dominators of a graph: a node dominates another if every way from the root to that one passes through it. The root is node 0, and
 * the others are added in the order of a depth-first search.
 *
 * <p>This is the semi-NCA algorithm (Georgiadis, Tarjan and Werneck 2006), which is nearly linear in practice.
 */
final class DominatorTree {
    private static final int NONE = -1;

    private int[] parents = new int[0];
    private int[] ancestors = parents;
    private int[] semidominators = parents;
    private int[] labels = parents;
    private int[] dominators = parents;
    private int[] sizes = parents;
    private int[] stack = parents;

    /** The links beside those of the search, in one chain for each target. */
    private int[] lastLinks = parents;

    private int[] earlierLinks = parents;
    private int[] sources = parents;
    private int count;
    private int links;

    /** Leaves the root alone, with room for so many more nodes and links. */
    void clear(int mostNodes, int mostLinks) {
        if (parents.length <= mostNodes) {
            int room = Math.max(mostNodes + 1, 2 * parents.length);
            parents = new int[room];
            ancestors = new int[room];
            semidominators = new int[room];
            labels = new int[room];
            dominators = new int[room];
            sizes = new int[room];
            stack = new int[room];
            lastLinks = new int[room];
        }
        if (sources.length < mostLinks) {
            sources = new int[Math.max(mostLinks, 2 * sources.length)];
            earlierLinks = new int[sources.length];
        }
        count = 0;
        links = 0;
    }

    /** Adds the next node, with the link along which the search came to it. */
    void addNode(int parent) {
        parents[++count] = parent;
        ancestors[count] = parent;
        lastLinks[count] = NONE;
        sizes[count] = 1;
    }

    void addLink(int source, int target) {
        sources[links] = source;
        earlierLinks[links] = lastLinks[target];
        lastLinks[target] = links++;
    }

    int parent(int node) {
        return parents[node];
    }

    /** Finds the dominators, and if asked prepares for {@link #hangsOnOneLink}. */
    void solve(boolean forLinks) {
        for (int node = count; node > 0; node--) {
            int semi = parents[node];
            for (int link = lastLinks[node]; link != NONE; link = earlierLinks[link]) {
                semi = Math.min(semi, sources[link] <= node ? sources[link] : leastAbove(sources[link], node));
            }
            semidominators[node] = semi;
            labels[node] = semi;
        }
        for (int node = 1; node <= count; node++) {
            int dominator = parents[node];
            while (dominator > semidominators[node]) {
                dominator = dominators[dominator];
            }
            dominators[node] = dominator;
        }
        for (int node = count; node > 0; node--) {
            sizes[dominators[node]] += sizes[node];
        }
        if (forLinks) {
            // Each subtree gets an interval: the labels hold its start, and the stack the next place that is free in
            // it.
            stack[0] = 0;
            for (int node = 1; node <= count; node++) {
                labels[node] = stack[dominators[node]];
                stack[dominators[node]] += sizes[node];
                stack[node] = labels[node] + 1;
            }
        }
    }

    /** Returns the least semidominator on the search's path up from a node, among those after a limit, and shortens that path. */
    private int leastAbove(int start, int limit) {
        int depth = 0;
        for (int node = start; ancestors[node] > limit; node = ancestors[node]) {
            stack[depth++] = node;
        }
        while (depth > 0) {
            int node = stack[--depth];
            labels[node] = Math.min(labels[node], labels[ancestors[node]]);
            ancestors[node] = ancestors[ancestors[node]];
        }
        return labels[start];
    }

    /** Returns a node's nearest dominator. */
    int dominator(int node) {
        return dominators[node];
    }

    /** Returns how many nodes one dominates, itself included. */
    int size(int node) {
        return sizes[node];
    }

    /** Returns whether every way to a node uses the link from its parent, since all other links to it come from nodes that it dominates. */
    boolean hangsOnOneLink(int node) {
        for (int link = lastLinks[node]; link != NONE; link = earlierLinks[link]) {
            int place = labels[sources[link]] - labels[node];
            if (place < 0 || place >= sizes[node]) {
                return false;
            }
        }
        return true;
    }
}
