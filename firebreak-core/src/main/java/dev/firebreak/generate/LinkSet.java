package dev.firebreak.generate;

import dev.firebreak.InputException;
import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.network.Network;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;

/** A simple undirected network under construction, whose links can be looked up, picked by number and moved. */
final class LinkSet {
    private final int nodes;
    private final LongArrayList links;
    private final LongOpenHashSet present;
    private final int[] degrees;

    LinkSet(int nodes, long expected) {
        SizeLimits.checkLinks(expected);
        this.nodes = nodes;
        links = new LongArrayList((int) expected);
        present = new LongOpenHashSet((int) expected);
        degrees = new int[nodes];
    }

    static LinkSet of(Network network) {
        if (network.isDirected() || network.isWeighted()) {
            throw new InputException("rewiring needs an unweighted, undirected network; read the file with "
                    + Setting.UNWEIGHTED + " " + Setting.UNDIRECTED);
        }
        LinkSet set = new LinkSet(network.nodeCount(), network.linkCount());
        network.forEachLink((source, target, weight) -> set.add(source, target));
        return set;
    }

    static long pairs(int nodes) {
        return nodes * (nodes - 1L) / 2;
    }

    private static long key(int one, int other) {
        return (long) Math.min(one, other) << 32 | Math.max(one, other);
    }

    int nodes() {
        return nodes;
    }

    int size() {
        return links.size();
    }

    int degree(int node) {
        return degrees[node];
    }

    /** Returns one end of a link, 0 or 1. */
    int end(int link, int side) {
        return (int) (links.getLong(link) >> (32 * side));
    }

    /** Returns whether two nodes are distinct and not yet linked. */
    boolean canLink(int one, int other) {
        return one != other && !present.contains(key(one, other));
    }

    /** Adds a link if that is possible, and returns whether it was. */
    boolean add(int one, int other) {
        if (one == other || !present.add(key(one, other))) {
            return false;
        }
        links.add(key(one, other));
        degrees[one]++;
        degrees[other]++;
        return true;
    }

    /** Puts a link between two other nodes, which {@link #canLink}. */
    void move(int link, int one, int other) {
        degrees[end(link, 0)]--;
        degrees[end(link, 1)]--;
        present.remove(links.set(link, key(one, other)));
        present.add(key(one, other));
        degrees[one]++;
        degrees[other]++;
    }

    /** Turns a-b and c-d into a-c and b-d if that keeps the network simple, where c is the given end of the second link. */
    boolean swap(int first, int second, int side) {
        int a = end(first, 0);
        int b = end(first, 1);
        int c = end(second, side);
        int d = end(second, 1 - side);
        if (first == second || !canLink(a, c) || !canLink(b, d)) {
            return false;
        }
        move(first, a, c);
        move(second, b, d);
        return true;
    }

    LinkSet complement() {
        LinkSet others = new LinkSet(nodes, pairs(nodes) - size());
        for (int one = 0; one < nodes; one++) {
            for (int other = 0; other < one; other++) {
                if (canLink(one, other)) {
                    others.add(one, other);
                }
            }
        }
        return others;
    }

    SyntheticLinks toSynthetic() {
        SyntheticLinks result = new SyntheticLinks(nodes, size());
        for (int link = 0; link < size(); link++) {
            result.link(end(link, 0), end(link, 1));
        }
        return result;
    }
}
