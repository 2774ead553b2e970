package dev.firebreak.internal.sampling;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.firebreak.Execution;
import dev.firebreak.internal.engine.links.ContactSampler;
import dev.firebreak.internal.engine.links.ContactTracer;
import dev.firebreak.internal.engine.links.CumulativeLinks;
import dev.firebreak.internal.engine.links.ExactContactSampler;
import dev.firebreak.internal.engine.links.FixedTransmissions;
import dev.firebreak.internal.engine.links.IndependentContactSampler;
import dev.firebreak.internal.engine.links.PackedLinks;
import dev.firebreak.internal.engine.links.ReplayedTransmissions;
import dev.firebreak.internal.engine.links.Transmissions;
import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Lazy;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.scenario.Receipts;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A network made ready for runs at any rates: its hosts, their links in the forms that engines need, and its replay. Each form is built
 * when it is first asked for. All threads share it, and a cluster's machines prepare their own.
 */
public final class PreparedNetwork implements Serializable {
    /** A program that simulates one network at rate after rate finds it here. Being weak, this keeps nothing in memory. */
    private static volatile WeakReference<PreparedNetwork> latest = new WeakReference<>(null);

    private final Source source;
    private final Hosts hosts;
    private final Lazy<SparseMatrix> outgoing;
    private final Lazy<CumulativeLinks> links;
    private final Lazy<PackedLinks> packedLinks;
    private final Lazy<PackedLinks> packedPattern;
    private final Lazy<Playback> playback;
    private final Lazy<ReplayedTransmissions.Shared> replayed;
    private final Lazy<Supplier<Transmissions>> layered;
    private final Lazy<ContactTracer> tracer;
    private final Lazy<Receipts> receipts;
    private final Lazy<DoubleSummaryStatistics> weights;
    private final Lazy<Double> meanStrength;
    private final Map<Map.Entry<Contacts, Boolean>, Supplier<ContactSampler>> meetings = new HashMap<>();
    private Map.@Nullable Entry<FirstCases, int[]> candidates;

    private record Source(
            Network network, List<String> immune, @Nullable Replay replay, Execution execution)
            implements Serializable {
        /** The network is compared by identity, as comparing its links would cost as much as preparing them. */
        @SuppressWarnings("ReferenceEquality")
        boolean isLike(Source other) {
            return network == other.network
                    && immune.equals(other.immune)
                    && Objects.equals(replay, other.replay)
                    && execution.threads() == other.execution.threads();
        }

        PreparedNetwork prepared() {
            PreparedNetwork found = latest.get();
            if (found == null || !found.source.isLike(this)) {
                found = new PreparedNetwork(this);
                latest = new WeakReference<>(found);
            }
            return found;
        }

        private Object readResolve() {
            return prepared();
        }
    }

    private PreparedNetwork(Source source) {
        this.source = source;
        Network network = source.network;
        // A replay gains nothing from another order, and would need a copy of its records for it.
        int[] order = isReplayed()
                ? NodePartition.identity(network.nodeCount())
                : Components.byFallingLength(network.storage().incoming());
        hosts = new Hosts(network, source.immune, order, Workers.of(source.execution));
        outgoing = new Lazy<>(hosts::outgoing);
        links = new Lazy<>(() -> new CumulativeLinks(outgoing()));
        packedLinks = new Lazy<>(() -> new PackedLinks(links().rows(), hosts.isSymmetric()));
        packedPattern = new Lazy<>(() -> outgoing().weights() == null
                ? packedLinks()
                : new PackedLinks(outgoing().withWeights(null), hosts.isSymmetric()));
        playback = new Lazy<>(() -> new Playback(hosts, requireNonNull(source.replay)));
        replayed = new Lazy<>(() ->
                ReplayedTransmissions.Shared.of(playback.get(), playback.get().contacts()));
        layered = new Lazy<>(this::prepareLayers);
        receipts = new Lazy<>(() -> playback.get().receipts(hosts));
        tracer = new Lazy<>(() -> isReplayed() ? ContactTracer.of(playback.get()) : ContactTracer.of(hosts));
        weights = new Lazy<>(
                () -> Arrays.stream(requireNonNullElse(hosts.incoming().weights(), new double[] {1}))
                        .summaryStatistics());
        meanStrength = new Lazy<>(hosts::meanStrength);
    }

    /** Returns a scenario's network, or null if it has only degrees. */
    public static @Nullable PreparedNetwork of(Scenario scenario, Execution execution) {
        return scenario.network()
                .map(network ->
                        new Source(network, scenario.immune(), scenario.replay().orElse(null), execution).prepared())
                .orElse(null);
    }

    private Object writeReplace() {
        return source;
    }

    private boolean isReplayed() {
        return source.replay != null;
    }

    private Supplier<Transmissions> prepareLayers() {
        if (isReplayed()) {
            ReplayedTransmissions.Shared shared = ReplayedTransmissions.Shared.of(
                    playback.get(), playback.get().layeredContacts());
            return () -> new ReplayedTransmissions(shared);
        }
        FixedTransmissions.Shared shared = FixedTransmissions.Shared.of(hosts);
        return () -> new FixedTransmissions(shared);
    }

    public Hosts hosts() {
        return hosts;
    }

    public SparseMatrix outgoing() {
        return outgoing.get();
    }

    public CumulativeLinks links() {
        return links.get();
    }

    public PackedLinks packedLinks() {
        return packedLinks.get();
    }

    /** Returns the packed links without their weights. */
    public PackedLinks packedPattern() {
        return packedPattern.get();
    }

    /** Returns the replay, if contacts are played in their order. */
    public @Nullable Playback playback() {
        return isReplayed() ? playback.get() : null;
    }

    /** Returns the replayed contacts with their layers joined. */
    public ReplayedTransmissions.Shared replayed() {
        return replayed.get();
    }

    /** Returns one thread's transmissions, fixed or replayed, with the layers kept apart. */
    public Transmissions newTransmissions() {
        return layered.get().get();
    }

    /** Returns the one-way records that the hosts receive, if any are replayed. */
    public @Nullable Receipts receipts() {
        return isReplayed() && playback.get().hasReceipts() ? receipts.get() : null;
    }

    public ContactTracer tracer() {
        return tracer.get();
    }

    /** Returns what makes each thread's meetings in a discrete step. */
    public synchronized Supplier<ContactSampler> meetings(Contacts contacts, boolean exact) {
        return meetings.computeIfAbsent(Map.entry(contacts, exact), key -> {
            if (exact) {
                return ExactContactSampler.of(hosts, contacts);
            }
            ContactSampler independent = new IndependentContactSampler(hosts.meetings(contacts));
            return () -> independent;
        });
    }

    /** Returns the hosts that may be first cases. */
    public synchronized int[] candidates(FirstCases cases) {
        if (candidates == null || !candidates.getKey().equals(cases)) {
            candidates = Map.entry(cases, hosts.candidates(cases, source.replay));
        }
        return candidates.getValue();
    }

    public double heaviestWeight() {
        return weights.get().getMax();
    }

    public double meanWeight() {
        return weights.get().getAverage();
    }

    public double meanStrength() {
        return meanStrength.get();
    }
}
