package dev.firebreak.chains;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.EarliestArrivals;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import java.util.List;

/**
 * One node's outgoing and ingoing contact chains (Dubé and others 2008; Nöremark and others 2011), within the network's window and
 * with no repeat. A chain says that infection could have passed, and not how likely that is.
 *
 * <pre>{@code
 * Network moves = Networks.read(Path.of("movements.csv"), ReadOptions.defaults().withDirected(true).withTimes());
 * List<NodeChains.Step> atRisk = NodeChains.of(moves, "farm-12", ChainOptions.defaults()).outgoing();
 * }</pre>
 */
public final class NodeChains {
    private final Network network;
    private final int root;
    private final ChainOptions options;
    private final List<Step> outgoing;
    private final List<Step> ingoing;

    /**
     * A node on a chain.
     *
     * @param time on the network's {@link Timeline}: the earliest at which it could have been infected, or on an ingoing chain the latest at which it could have passed infection on
     * @param via its partner in that contact, which is one step nearer to the root
     * @param steps how many contacts lie between it and the root on this chain
     */
    public record Step(int node, double time, int via, int steps) {}

    NodeChains(
            Network network,
            int root,
            ChainOptions options,
            List<EarliestArrivals.Arrival> forwards,
            List<EarliestArrivals.Arrival> backwards) {
        this.network = network;
        this.root = root;
        this.options = options;
        outgoing = steps(forwards, false);
        ingoing = steps(backwards, true);
    }

    private List<Step> steps(List<EarliestArrivals.Arrival> arrivals, boolean backwards) {
        TimelineStorage timeline = TimelineStorage.playable(network.storage().timeline());
        return arrivals.stream()
                .map(arrival -> new Step(
                        arrival.node(),
                        timeline.withinWindow(backwards ? 0 - arrival.time() : arrival.time()),
                        arrival.via(),
                        arrival.steps()))
                .toList();
    }

    static EarliestArrivals search(Network network, ChainOptions options, boolean backwards) {
        return new EarliestArrivals(
                TimelineStorage.playable(network.storage().timeline()).chained(), options.hasStrictOrder(), backwards);
    }

    /**
     * Follows the chains of one node, in about two passes over the record.
     *
     * @throws InputException if the network has no times, or no such node
     */
    public static NodeChains of(Network network, String name, ChainOptions options) {
        int root = network.node(name);
        return new NodeChains(
                network,
                root,
                options,
                search(network, options, false).from(root),
                search(network, options, true).from(root));
    }

    /** Returns the network. */
    public Network network() {
        return network;
    }

    /** Returns the node whose chains these are. It is never on them itself. */
    public int root() {
        return root;
    }

    /** Returns how they were followed. */
    public ChainOptions options() {
        return options;
    }

    /** Returns those whom it could have infected, earliest first. */
    public List<Step> outgoing() {
        return outgoing;
    }

    /** Returns those who could have infected it, latest first. */
    public List<Step> ingoing() {
        return ingoing;
    }

    @Override
    public String toString() {
        return Words.quote(network.name(root)) + ": " + outgoing.size() + " outgoing, " + ingoing.size() + " ingoing";
    }
}
