package dev.firebreak.network;

import dev.firebreak.internal.graph.WidestReach;
import dev.firebreak.internal.text.Words;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The node from which an outbreak can reach the most nodes, if every link passes it on. The threshold and the viral conductance
 * tell whether a disease can persist, which takes cycles; one outbreak needs none, and on one-way links it can be large where they are 0.
 */
public final class WorstFirstCase {
    private final String name;
    private final int reachableNodes;
    private final boolean proven;

    private WorstFirstCase(String name, int reachableNodes, boolean proven) {
        this.name = name;
        this.reachableNodes = reachableNodes;
        this.proven = proven;
    }

    /** Finds it, in the time of a few passes over the links. */
    public static WorstFirstCase of(Network network) {
        WidestReach widest =
                WidestReach.of(network.storage().outgoing(), network.storage().incoming());
        return new WorstFirstCase(network.name(widest.node()), widest.count(), widest.proven());
    }

    /** Returns its name; that of one of them, if several tie. */
    public String name() {
        return name;
    }

    /** Returns how many nodes chains of links lead to from it, itself included. */
    public int reachableNodes() {
        return reachableNodes;
    }

    /** Returns whether no node reaches more. On a large network with few cycles and many sources, the search may stop before it knows. */
    public boolean isProven() {
        return proven;
    }

    @Override
    public String toString() {
        return Words.quote(name) + " can reach " + Words.count(reachableNodes, "node");
    }

    private List<@Nullable Object> values() {
        return Arrays.asList(name, reachableNodes, proven);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof WorstFirstCase that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }
}
