package dev.firebreak.chains;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.ChainCounts;
import dev.firebreak.internal.timed.TimedContacts;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.network.Network;
import java.util.stream.IntStream;

/** For every node, how many others are on its {@link NodeChains}. The counts are exact. */
public final class ChainSizes {
    private final Network network;
    /** Who meets whom. The summed links lack a pair that meets only at the last instant of a window. */
    private final Network partners;

    private final ChainOptions options;
    private final ChainCounts counts;

    private ChainSizes(Network network, ChainOptions options) {
        this.network = network;
        this.options = options;
        TimelineStorage timeline = TimelineStorage.playable(network.storage().timeline());
        TimedContacts contacts = timeline.chained();
        partners = timeline.closing().size() == 0 ? network : partners(contacts);
        counts = new ChainCounts(contacts, options.hasStrictOrder(), options.execution());
    }

    private static Network partners(TimedContacts contacts) {
        return Network.builder()
                .directed(contacts.isOneWay())
                .nodes(contacts.nodes())
                .links(
                        IntStream.range(0, contacts.size())
                                .map(contacts::source)
                                .toArray(),
                        IntStream.range(0, contacts.size())
                                .map(contacts::target)
                                .toArray())
                .build();
    }

    /**
     * Counts the chains of all nodes, in two passes over the record for every 256 of them.
     *
     * @throws InputException if the network has no times
     */
    public static ChainSizes of(Network network, ChainOptions options) {
        return new ChainSizes(network, options);
    }

    /** Returns the network. */
    public Network network() {
        return network;
    }

    /** Returns how the chains were followed. */
    public ChainOptions options() {
        return options;
    }

    /** Returns how many others could have infected a node. */
    public int ingoing(int node) {
        return counts.ingoing(node);
    }

    /** Returns how many others a node could have infected. */
    public int outgoing(int node) {
        return counts.outgoing(node);
    }

    /** Returns how many distinct partners have a contact that leads to a node. */
    public int inDegree(int node) {
        return partners.storage().incoming().length(node);
    }

    /** Returns how many distinct partners its own contacts lead to. */
    public int outDegree(int node) {
        return partners.storage().outgoing().length(node);
    }

    /** Returns the sum of the outgoing chains, which equals that of the ingoing ones. */
    public long total() {
        return IntStream.range(0, network.nodeCount())
                .mapToLong(counts::outgoing)
                .sum();
    }

    @Override
    public String toString() {
        return Words.count(total(), "pair") + " joined by a chain";
    }
}
