package dev.firebreak.internal.timed;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Contacts in the order of their start, with times counted from where the cycle begins, in the unit of results. A record is an
 * instant, or a spell from its start up to but not including its end. It takes 16 bytes, and 8 more each for amounts and ends.
 */
public final class TimedContacts implements Serializable {
    private final int nodes;
    private final boolean oneWay;
    private final int[] sources;
    private final int[] targets;
    private final double[] starts;
    private final double @Nullable [] ends;
    private final double @Nullable [] amounts;
    private final byte @Nullable [] layers;

    /** Takes over arrays that are sorted by start. Without ends all records are instants, and without amounts each has amount 1. */
    public TimedContacts(
            int nodes,
            boolean oneWay,
            int[] sources,
            int[] targets,
            double[] starts,
            double @Nullable [] ends,
            double @Nullable [] amounts) {
        this(nodes, oneWay, sources, targets, starts, ends, amounts, null);
    }

    private TimedContacts(
            int nodes,
            boolean oneWay,
            int[] sources,
            int[] targets,
            double[] starts,
            double @Nullable [] ends,
            double @Nullable [] amounts,
            byte @Nullable [] layers) {
        this.layers = layers;
        this.nodes = nodes;
        this.oneWay = oneWay;
        this.sources = sources;
        this.targets = targets;
        this.starts = starts;
        this.ends = ends;
        this.amounts = amounts;
    }

    public int nodes() {
        return nodes;
    }

    public int size() {
        return starts.length;
    }

    /** Returns whether a record lets only its source infect its target. That can be so where the summed links are symmetric. */
    public boolean isOneWay() {
        return oneWay;
    }

    public boolean hasSpells() {
        return ends != null;
    }

    public boolean hasAmounts() {
        return amounts != null;
    }

    public int source(int record) {
        return sources[record];
    }

    public int target(int record) {
        return targets[record];
    }

    /** Returns the other end of a record. */
    public int partner(int record, int node) {
        return sources[record] ^ targets[record] ^ node;
    }

    public double start(int record) {
        return starts[record];
    }

    /** Returns where a spell ends, or the time of an instant. */
    public double end(int record) {
        return ends == null ? starts[record] : ends[record];
    }

    public boolean isSpell(int record) {
        return ends != null && ends[record] > starts[record];
    }

    public double amount(int record) {
        return amounts == null ? 1 : amounts[record];
    }

    /** Returns a record's layer, which is 0 if they have none. */
    public int layer(int record) {
        return layers == null ? 0 : layers[record];
    }

    /** Returns the same records, each in a layer. */
    public TimedContacts withLayers(IntUnaryOperator layer) {
        byte[] ofRecords = new byte[size()];
        for (int record = 0; record < ofRecords.length; record++) {
            ofRecords[record] = (byte) layer.applyAsInt(record);
        }
        return new TimedContacts(nodes, oneWay, sources, targets, starts, ends, amounts, ofRecords);
    }

    /** Returns the same records as meetings, which have no direction. */
    public TimedContacts bothWays() {
        return new TimedContacts(nodes, false, sources, targets, starts, ends, null);
    }

    /** Returns the first record that starts later than this one. */
    public int nextLater(int record) {
        int next = record + 1;
        while (next < starts.length && starts[next] == starts[record]) {
            next++;
        }
        return next;
    }

    public double lastEnd() {
        return ends != null ? Arrays.stream(ends).max().orElse(0) : size() == 0 ? 0 : starts[size() - 1];
    }

    /** Returns for each node the sum of the amounts through which it can be infected. */
    public double[] incomingAmounts() {
        double[] sums = new double[nodes];
        for (int record = 0; record < size(); record++) {
            sums[targets[record]] += amount(record);
            sums[sources[record]] += oneWay ? 0 : amount(record);
        }
        return sums;
    }

    /** Returns the contacts among so many nodes, given each node's new number, or -1 for one that is left out. */
    public TimedContacts among(int count, IntUnaryOperator place) {
        if (count == nodes && IntStream.range(0, nodes).allMatch(node -> place.applyAsInt(node) == node)) {
            return this;
        }
        return selected(
                IntStream.range(0, size())
                        .filter(record ->
                                place.applyAsInt(sources[record]) >= 0 && place.applyAsInt(targets[record]) >= 0)
                        .toArray(),
                count,
                place);
    }

    /** Returns some of the records, which must be in order, with their nodes numbered anew. */
    public TimedContacts selected(int[] records, int count, IntUnaryOperator place) {
        byte[] keptLayers = layers == null ? null : new byte[records.length];
        for (int index = 0; keptLayers != null && index < records.length; index++) {
            keptLayers[index] = (byte) layer(records[index]);
        }
        return new TimedContacts(
                count,
                oneWay,
                Arrays.stream(records)
                        .map(record -> place.applyAsInt(sources[record]))
                        .toArray(),
                Arrays.stream(records)
                        .map(record -> place.applyAsInt(targets[record]))
                        .toArray(),
                Arrays.stream(records).mapToDouble(this::start).toArray(),
                Arrays.stream(records).anyMatch(this::isSpell)
                        ? Arrays.stream(records).mapToDouble(this::end).toArray()
                        : null,
                amounts == null
                        ? null
                        : Arrays.stream(records).mapToDouble(this::amount).toArray(),
                keptLayers);
    }

    /** Returns what lies from one time up to another, with times counted from the first and the amounts multiplied. Spells are cut to fit. */
    public TimedContacts cut(double from, double to, double tolerance, double factor) {
        TimedContacts kept = selected(
                IntStream.range(0, size())
                        .filter(record -> start(record) < to - tolerance
                                && (isSpell(record)
                                        ? end(record) > from + tolerance
                                        : start(record) >= from - tolerance))
                        .toArray(),
                nodes,
                node -> node);
        double[] firsts =
                Arrays.stream(kept.starts).map(time -> Math.max(0, time - from)).toArray();
        double[] lasts = IntStream.range(0, kept.size())
                .mapToDouble(record -> Math.max(0, Math.min(to, kept.end(record)) - from))
                .toArray();
        double[] parts = IntStream.range(0, kept.size())
                .mapToDouble(record -> factor
                        * kept.amount(record)
                        * (kept.isSpell(record)
                                ? (lasts[record] - firsts[record]) / (kept.end(record) - kept.start(record))
                                : 1))
                .toArray();
        return new TimedContacts(
                nodes, oneWay, kept.sources, kept.targets, firsts, kept.hasSpells() ? lasts : null, parts, kept.layers);
    }

    /** Returns the contacts played backwards: each leads from its target to its source, and the time t becomes −t. */
    public TimedContacts reversed() {
        int[] order =
                IntStream.range(0, size()).map(record -> size() - 1 - record).toArray();
        if (ends != null) {
            IntArrays.mergeSort(order, (one, other) -> Double.compare(end(other), end(one)));
        }
        return new TimedContacts(
                nodes,
                oneWay,
                Arrays.stream(order).map(this::target).toArray(),
                Arrays.stream(order).map(this::source).toArray(),
                Arrays.stream(order).mapToDouble(record -> 0 - end(record)).toArray(),
                ends == null
                        ? null
                        : Arrays.stream(order)
                                .mapToDouble(record -> 0 - start(record))
                                .toArray(),
                amounts == null
                        ? null
                        : Arrays.stream(order).mapToDouble(this::amount).toArray());
    }

    /** Returns no contacts among so many nodes. */
    public static TimedContacts none(int nodes) {
        return new TimedContacts(nodes, false, new int[0], new int[0], new double[0], null, null);
    }

    /** Returns these records and then some that start no earlier. */
    public TimedContacts followedBy(TimedContacts later) {
        if (later.size() == 0) {
            return this;
        }
        TimedContacts all = new TimedContacts(
                nodes,
                oneWay,
                IntStream.concat(Arrays.stream(sources), Arrays.stream(later.sources))
                        .toArray(),
                IntStream.concat(Arrays.stream(targets), Arrays.stream(later.targets))
                        .toArray(),
                joined(later, TimedContacts::start),
                joined(later, TimedContacts::end),
                hasAmounts() || later.hasAmounts() ? joined(later, TimedContacts::amount) : null);
        return layers == null
                ? all
                : all.withLayers(record -> record < size() ? layer(record) : later.layer(record - size()));
    }

    private interface Field {
        double of(TimedContacts contacts, int record);
    }

    private double[] joined(TimedContacts later, Field field) {
        double[] values = new double[size() + later.size()];
        Arrays.setAll(values, record -> record < size() ? field.of(this, record) : field.of(later, record - size()));
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TimedContacts that
                && nodes == that.nodes
                && oneWay == that.oneWay
                && Arrays.equals(sources, that.sources)
                && Arrays.equals(targets, that.targets)
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(ends, that.ends)
                && Arrays.equals(amounts, that.amounts)
                && Arrays.equals(layers, that.layers);
    }

    @Override
    public int hashCode() {
        return Objects.hash(nodes, size());
    }
}
