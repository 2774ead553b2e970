package dev.firebreak.internal.inference;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.scenario.Attendance;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.timed.TimedContacts;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Who can infect whom, and when. A host's links are made when they are first needed. All threads share it. */
final class Exposures {
    /** One link that is always on. */
    private static final HostLinks ALWAYS =
            new HostLinks(new SparseMatrix(new int[] {0, 1}, new int[1], null), 0, null);

    private final @Nullable Playback playback;
    private final @Nullable Attendance attendance;
    private final boolean isSymmetric;
    private final IntFunction<HostLinks> outgoing;
    private final IntFunction<HostLinks> incoming;
    private final IntFunction<HostLinks> presence;

    /** Replayed contacts after the end play no part. */
    Exposures(PreparedNetwork network, boolean byLayer, double end) {
        Hosts hosts = network.hosts();
        playback = network.playback();
        attendance = playback == null ? null : playback.attendance();
        if (playback == null) {
            List<SparseMatrix> layers = byLayer ? hosts.outgoingByLayer() : List.of(network.outgoing());
            isSymmetric = hosts.isSymmetric();
            outgoing = kept(hosts.size(), fixed(layers));
            incoming = isSymmetric
                    ? outgoing
                    : kept(
                            hosts.size(),
                            fixed(layers.stream().map(SparseMatrix::transposed).toList()));
        } else {
            TimedContacts contacts = byLayer ? playback.layeredContacts() : playback.contacts();
            isSymmetric = !contacts.isOneWay();
            outgoing = kept(hosts.size(), replayed(contacts, contacts::source, end));
            incoming = isSymmetric ? outgoing : kept(hosts.size(), replayed(contacts, contacts::target, end));
        }
        presence = attendance == null ? host -> ALWAYS : kept(hosts.size(), host -> headcount(new int[] {host}));
    }

    /** Two threads may both make a host's links, which does no harm, as they are immutable. */
    private static IntFunction<HostLinks> kept(int hosts, IntFunction<HostLinks> maker) {
        @Nullable HostLinks[] made = new HostLinks[hosts];
        return host -> {
            HostLinks links = made[host];
            if (links == null) {
                links = maker.apply(host);
                made[host] = links;
            }
            return links;
        };
    }

    /** Returns what lists a host's links of all layers, by their other ends. */
    private static IntFunction<HostLinks> fixed(List<SparseMatrix> layers) {
        return host -> {
            LongArrayList order = new LongArrayList();
            DoubleArrayList weights = new DoubleArrayList();
            IntArrayList ofLayer = new IntArrayList();
            for (int layer = 0; layer < layers.size(); layer++) {
                SparseMatrix matrix = layers.get(layer);
                for (int entry = matrix.start(host); entry < matrix.end(host); entry++) {
                    order.add((long) matrix.column(entry) << 32 | order.size());
                    weights.add(matrix.weight(entry));
                    ofLayer.add(layer);
                }
            }
            Arrays.sort(order.elements(), 0, order.size());
            int[] others = new int[order.size()];
            double[] sortedWeights = new double[order.size()];
            byte[] sortedLayers = new byte[order.size()];
            for (int place = 0; place < others.length; place++) {
                others[place] = (int) (order.getLong(place) >> 32);
                sortedWeights[place] = weights.getDouble((int) order.getLong(place));
                sortedLayers[place] = (byte) ofLayer.getInt((int) order.getLong(place));
            }
            return new HostLinks(
                    new SparseMatrix(new int[] {0, others.length}, others, sortedWeights),
                    0,
                    layers.size() == 1 ? null : sortedLayers);
        };
    }

    private IntFunction<HostLinks> replayed(TimedContacts contacts, IntUnaryOperator owner, double end) {
        int[] offsets = new int[contacts.nodes() + 1];
        int count = 0;
        for (; count < contacts.size() && contacts.start(count) <= end; count++) {
            offsets[owner.applyAsInt(count) + 1]++;
            offsets[contacts.target(count) + 1] += isSymmetric ? 1 : 0;
        }
        SparseMatrix.accumulate(offsets);
        int[] records = new int[offsets[contacts.nodes()]];
        int[] next = offsets.clone();
        for (int record = 0; record < count; record++) {
            records[next[owner.applyAsInt(record)]++] = record;
            if (isSymmetric) {
                records[next[contacts.target(record)]++] = record;
            }
        }
        return host -> linksOf(host, contacts, Arrays.copyOfRange(records, offsets[host], offsets[host + 1]));
    }

    private HostLinks linksOf(int host, TimedContacts contacts, int[] records) {
        IntToLongFunction key = record -> (long) contacts.partner(record, host) << 8 | contacts.layer(record);
        IntArrays.mergeSort(records, (one, other) -> Long.compare(key.applyAsLong(one), key.applyAsLong(other)));
        CurveBuilder curves = newCurves();
        for (int place = 0; place < records.length; place++) {
            int record = records[place];
            double exposure = requireNonNull(playback).cycle() * contacts.amount(record);
            if (contacts.isSpell(record)) {
                curves.addSpell(
                        contacts.start(record),
                        contacts.end(record),
                        exposure / (contacts.end(record) - contacts.start(record)));
            } else {
                curves.addInstant(contacts.start(record), exposure);
            }
            if (place + 1 == records.length || key.applyAsLong(records[place + 1]) != key.applyAsLong(record)) {
                curves.endLink(contacts.partner(record, host), contacts.layer(record));
            }
        }
        return curves.build();
    }

    private CurveBuilder newCurves() {
        Playback played = requireNonNull(playback);
        return new CurveBuilder(played.repeats() ? played.cycle() : Double.POSITIVE_INFINITY, played.tolerance());
    }

    /** Returns one link, numbered 0, whose weight is how many of some hosts are present. */
    HostLinks headcount(int[] hosts) {
        if (attendance == null) {
            return new HostLinks(new SparseMatrix(new int[] {0, 1}, new int[1], new double[] {hosts.length}), 0, null);
        }
        CurveBuilder curves = newCurves();
        for (int host : hosts) {
            attendance.forEachVisit(host, (start, end) -> curves.addSpell(start, end, 1));
        }
        return curves.endLink(0, 0).build();
    }

    boolean isSymmetric() {
        return isSymmetric;
    }

    HostLinks from(int host) {
        return outgoing.apply(host);
    }

    HostLinks to(int host) {
        return incoming.apply(host);
    }

    /** Returns the link from the outside, numbered 0, which is on while a host is present. */
    HostLinks outside(int host) {
        return presence.apply(host);
    }
}
