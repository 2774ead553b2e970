package dev.firebreak.internal.search;

import dev.firebreak.InputException;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The things that a plan can remove, numbered from 0: a network's nodes, or its links in the order it visits them. */
public final class RemovableItems implements Serializable {
    private final Network network;
    private final boolean nodes;
    private final int[] sources;
    /** For each link, its entry in the outgoing matrix. They rise. */
    private final int[] entries;

    private final int[] candidates;

    public RemovableItems(Network network, boolean nodes, BitSet touchable) {
        this.network = network;
        this.nodes = nodes;
        IntArrayList linkSources = new IntArrayList();
        IntArrayList linkEntries = new IntArrayList();
        if (!nodes) {
            network.forEachLink((source, target, weight) -> {
                linkSources.add(source);
                linkEntries.add(network.storage().outgoing().find(source, target));
            });
        }
        sources = linkSources.toIntArray();
        entries = linkEntries.toIntArray();
        candidates = IntStream.range(0, count())
                .filter(item ->
                        nodes ? touchable.get(item) : (touchable.get(source(item)) && touchable.get(target(item))))
                .toArray();
    }

    public Network network() {
        return network;
    }

    public boolean areNodes() {
        return nodes;
    }

    public String noun() {
        return nodes ? "node" : "link";
    }

    public int count() {
        return nodes ? network.nodeCount() : entries.length;
    }

    /** Returns the items that may be removed, rising. */
    public int[] candidates() {
        return candidates;
    }

    public boolean areCandidates(int[] some) {
        return Arrays.stream(some).allMatch(item -> Arrays.binarySearch(candidates, item) >= 0);
    }

    /** Returns the steps in one pass over the network, which is what work is counted in. */
    public long passWork() {
        return (long) network.nodeCount() + network.storage().outgoing().entries();
    }

    /** Returns how many close plans it is cheap to measure in full, as a guide can misjudge them. */
    int finalists() {
        return (int) Math.max(1, Math.min(24, 60_000 / passWork()));
    }

    /** Returns the item whose removal stops one node from infecting a neighbour. */
    public int between(int source, int target) {
        return nodes ? target : Arrays.binarySearch(entries, entry(source, target));
    }

    private int entry(int source, int target) {
        return network.isDirected() || source < target
                ? network.storage().outgoing().find(source, target)
                : network.storage().outgoing().find(target, source);
    }

    public int source(int link) {
        return sources[link];
    }

    public int target(int link) {
        return network.storage().outgoing().column(entries[link]);
    }

    /** Returns a link's entry in the outgoing matrix. */
    int entry(int link) {
        return entries[link];
    }

    public int find(String from, String to) {
        int source = network.node(from);
        int target = network.node(to);
        int entry = entry(source, target);
        if (entry < 0) {
            throw new InputException("the plan cuts a link from " + Words.quote(from) + " to " + Words.quote(to)
                    + ", but the network has none; take it out of the plan");
        }
        return Arrays.binarySearch(entries, entry);
    }

    /** Returns the outgoing matrix after a plan. */
    SparseMatrix outgoingWithout(int[] removed) {
        SparseMatrix outgoing = network.storage().outgoing();
        BitSet gone = new BitSet();
        for (int item : removed) {
            gone.set(nodes ? item : entries[item]);
            if (!nodes && !network.isDirected()) {
                gone.set(outgoing.find(target(item), source(item)));
            }
        }
        return outgoing.filtered(
                (row, entry) -> nodes ? (!gone.get(row) && !gone.get(outgoing.column(entry))) : !gone.get(entry));
    }

    public Network networkWithout(int[] removed) {
        SparseMatrix left = outgoingWithout(removed);
        SparseMatrix plain = IntStream.range(0, left.entries()).allMatch(entry -> left.weight(entry) == 1)
                ? left.withWeights(null)
                : left;
        boolean directed = network.isDirected() && !plain.equals(plain.transposed());
        return new Network(network.storage().withLinks(new LinkMerger.Merged(plain, directed, List.of())));
    }
}
