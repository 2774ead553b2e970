package dev.firebreak.chains;

import dev.firebreak.Annotated;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.EarliestArrivals;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The contact chains of several nodes, each within its own window, and what they have in common. It keeps counts, and follows a root's
 * chains again when they are asked for, so its memory does not grow with the roots times the nodes.
 *
 * <pre>{@code
 * List<ChainRoot> found = List.of(ChainRoot.detected("farm-07", "2024-04-10", 21, 0), ChainRoot.detected("farm-12", "2024-04-14", 21, 0));
 * List<JointChains.Shared> suspects = JointChains.of(moves, found, ChainOptions.defaults()).commonSources();
 * }</pre>
 *
 * @since 0.3.0
 */
public final class JointChains implements Annotated {
    private final Network network;
    private final ChainOptions options;
    private final EarliestArrivals forwards;
    private final EarliestArrivals backwards;
    private final List<Root> roots;
    private final BitSet isRoot = new BitSet();
    private final AtomicIntegerArray asSource;
    private final AtomicIntegerArray asTarget;

    /**
     * A node that was traced. Times are on the network's {@link Timeline}, and infinite where a window is open.
     *
     * @param from where both its chains begin
     * @param ingoingTo where its ingoing chain ends
     * @param outgoingTo where its outgoing chain ends
     * @param ingoing how many others could have infected it
     * @param outgoing how many others it could have infected
     */
    public record Root(int node, double from, double ingoingTo, double outgoingTo, int ingoing, int outgoing) {}

    /**
     * A node on the chains of some roots.
     *
     * @param roots how many, where a root counts as on its own
     */
    public record Shared(int node, int roots) {}

    private JointChains(Network network, List<ChainRoot> given, ChainOptions options) {
        this.network = network;
        this.options = options;
        TimelineStorage timeline = TimelineStorage.playable(network.storage().timeline());
        Map<Integer, ChainRoot.Window> windows = new LinkedHashMap<>();
        for (ChainRoot root : given) {
            ChainRoot.Window window = root.window(timeline);
            if (!windows.computeIfAbsent(network.node(root.name()), node -> window)
                    .equals(window)) {
                throw new InputException(
                        Words.quote(root.name())
                                + " is to be traced twice, with different times; keep one, or give it a window that covers both");
            }
        }
        windows.keySet().forEach(isRoot::set);
        forwards = NodeChains.search(network, options, false);
        backwards = NodeChains.search(network, options, true);
        asSource = new AtomicIntegerArray(network.nodeCount());
        asTarget = new AtomicIntegerArray(network.nodeCount());
        List<Map.Entry<Integer, ChainRoot.Window>> each = List.copyOf(windows.entrySet());
        AtomicInteger begun = new AtomicInteger();
        roots = List.copyOf(Workers.of(options.execution()).map(each.size(), place -> {
            options.execution().progress().report("Following chains", (double) begun.getAndIncrement() / each.size());
            return follow(each.get(place).getKey(), each.get(place).getValue());
        }));
    }

    private Root follow(int node, ChainRoot.Window window) {
        return new Root(
                node,
                window.from(),
                window.ingoingTo(),
                window.outgoingTo(),
                count(node, backwards.from(node, window.from(), window.ingoingTo()), asSource),
                count(node, forwards.from(node, window.from(), window.outgoingTo()), asTarget));
    }

    private static int count(int root, List<EarliestArrivals.Arrival> chain, AtomicIntegerArray counts) {
        counts.incrementAndGet(root);
        chain.forEach(arrival -> counts.incrementAndGet(arrival.node()));
        return chain.size();
    }

    /**
     * Follows the chains of some nodes. Each costs as much as the records of the nodes that it reaches.
     *
     * @throws InputException if the network has no times, or lacks one of the nodes
     */
    public static JointChains of(Network network, List<ChainRoot> roots, ChainOptions options) {
        if (roots.isEmpty()) {
            throw new InputException("there is no node to trace; name at least one in " + Setting.NODES);
        }
        return new JointChains(network, roots, options);
    }

    /** Returns the network. */
    public Network network() {
        return network;
    }

    /** Returns how the chains were followed. */
    public ChainOptions options() {
        return options;
    }

    /** Returns the nodes that were traced, each once and in the order given. */
    public List<Root> roots() {
        return roots;
    }

    /** Follows a root's chains again. */
    public NodeChains chains(Root root) {
        return new NodeChains(
                network,
                root.node,
                options,
                forwards.from(root.node, root.from, root.outgoingTo),
                backwards.from(root.node, root.from, root.ingoingTo));
    }

    /** Returns the nodes on two or more ingoing chains: those on the most first, and then by name. */
    public List<Shared> commonSources() {
        return ranked(asSource, node -> asSource.get(node) > 1);
    }

    /** Returns the same for the outgoing chains. */
    public List<Shared> commonTargets() {
        return ranked(asTarget, node -> asTarget.get(node) > 1);
    }

    /** Returns the nodes on any outgoing chain that are no roots, in the same order. */
    public List<Shared> atRisk() {
        return ranked(asTarget, node -> asTarget.get(node) > 0 && !isRoot.get(node));
    }

    private List<Shared> ranked(AtomicIntegerArray counts, IntPredicate listed) {
        return IntStream.range(0, counts.length())
                .filter(listed)
                .mapToObj(node -> new Shared(node, counts.get(node)))
                .sorted(Comparator.comparingInt((Shared each) -> -each.roots)
                        .thenComparing(each -> network.name(each.node)))
                .toList();
    }

    /** A window that the record does not cover gives short chains, which would pass for safety. */
    @Override
    public List<Note> codedNotes() {
        Timeline timeline = network.timeline().orElseThrow();
        double end = Math.max(timeline.cycle(), timeline.last());
        List<String> uncovered = roots.stream()
                .filter(root -> (Double.isFinite(root.from) && root.from < 0)
                        || (Double.isFinite(root.outgoingTo) && root.outgoingTo > end)
                        || root.from > end
                        || root.ingoingTo < 0)
                .map(root -> network.name(root.node))
                .toList();
        return uncovered.isEmpty()
                ? List.of()
                : List.of(Note.warning(
                        "window-beyond-record",
                        "The record has " + timeline + ", and the window of " + Words.quoteSome(uncovered)
                                + " reaches beyond it, so chains may be missing. Add the contacts of that time; if there were none, say so with "
                                + Setting.FROM + " and " + Setting.TO + "."));
    }

    @Override
    public String toString() {
        return Words.count(roots.size(), "root") + ", "
                + Words.count(commonSources().size(), "common source") + ", " + Words.whole(atRisk().size())
                + " at risk";
    }
}
