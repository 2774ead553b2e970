package dev.firebreak.internal.build;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.FileClock;
import dev.firebreak.internal.timed.TimedContacts;
import dev.firebreak.internal.timed.TimelineStorage;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a timeline and its summed links from the same rows, under the {@link LinkMerger}'s rules, so that a link's weight is the
 * sum of its records' amounts. It costs a sort of the rows.
 */
public final class TimelineAssembler {
    private final TimedRows rows;
    private final FileClock clock;
    private final TimeWindow window;
    private final List<Note> notes = new ArrayList<>();
    /** The records before those of one pair at one time are added up, if they have layers. */
    private @Nullable TimedContacts layered;

    /** The summed links, and the contacts behind them. */
    public record Assembled(LinkMerger.Merged links, TimelineStorage timeline, Layers layers) {}

    /** Prepares to use up the rows. */
    public TimelineAssembler(TimedRows rows, FileClock clock, TimeWindow window) {
        this.rows = rows;
        this.clock = clock;
        this.window = window;
    }

    /** Sums the rows into some records, which may hold rows that are no contact already. */
    public Assembled assemble(
            LinkRecords records, List<String> layerNames, int nodes, LinkMerger.Reading reading, Workers workers) {
        TimelineStorage timeline = timelineAlone(records, nodes, reading);
        LinkMerger.Merged links = LinkMerger.merge(records, nodes, reading, workers);
        return new Assembled(
                new LinkMerger.Merged(links.outgoing(), links.directed(), Notes.joined(notes, links.notes())),
                records.ignoresWeights()
                        ? timeline.with(
                                withUnitSums(timeline.contacts(), links.outgoing()), TimelineStorage.Weights.ALL_ONE)
                        : timeline.with(timeline.contacts(), TimelineStorage.Weights.SUMMED_AMOUNTS),
                layered == null
                        ? Layers.NONE
                        : Layers.of(
                                layerNames,
                                records.ignoresWeights() ? withUnitSums(layered, links.outgoing()) : layered,
                                workers));
    }

    /** Returns the timeline without making its links. */
    public TimelineStorage timelineAlone(LinkRecords records, int nodes, LinkMerger.Reading reading) {
        keepWindow(records, records.ignoresWeights());
        long listed = rows.size();
        LinkMerger merger = new LinkMerger(records.counts(), reading);
        settleDirections(merger);
        double origin = Double.isFinite(window.from())
                ? window.from()
                : rows.starts.doubleStream().min().orElseThrow();
        double cycle = joinCloseTimes(origin);
        return new TimelineStorage(
                contacts(nodes, merger.isOneWay(), origin),
                clock,
                origin,
                cycle,
                listed,
                TimelineStorage.Weights.UNRELATED);
    }

    /** Cuts the rows to the window, turns their weights into amounts, and lists them as links. */
    private void keepWindow(LinkRecords records, boolean unweighted) {
        DoubleSummaryStatistics span = new DoubleSummaryStatistics();
        double shortest = IntStream.range(0, rows.ends.size())
                .mapToDouble(row -> rows.end(row) - rows.starts.getDouble(row))
                .filter(length -> length > 0)
                .min()
                .orElse(Double.NaN);
        long[] outsideAndFleeting = new long[2];
        boolean weighs = rows.weights.doubleStream().anyMatch(weight -> !Double.isNaN(weight));
        rows.retain((row, lastKept) -> {
            double start = rows.starts.getDouble(row);
            boolean isContact = rows.source(row) != rows.targets.getInt(row) && rows.weight(row) > 0;
            if (isContact) {
                span.accept(start);
                span.accept(rows.end(row));
            }
            if (!window.meets(start, rows.end(row))) {
                outsideAndFleeting[0] += isContact ? 1 : 0;
                return false;
            }
            double length = clip(row);
            boolean isPlain = Double.isNaN(shortest);
            boolean lacksWeight = weighs && isPlain && Double.isNaN(rows.weights.getDouble(row));
            outsideAndFleeting[1] += isContact && !isPlain && length == 0 ? 1 : 0;
            double amount = (unweighted ? Math.signum(rows.weight(row)) : rows.weight(row))
                    * (isPlain ? 1 : (length > 0 ? length : shortest) / clock.ticksInAUnit());
            rows.setWeight(row, amount);
            records.add(
                    rows.source(row),
                    rows.targets.getInt(row),
                    lacksWeight ? LinkRecords.NO_WEIGHT : amount,
                    rows.isArc(row) ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE,
                    Double.doubleToLongBits(start) + HashCommon.murmurHash3(Double.doubleToLongBits(length)));
            return isContact;
        });
        if (rows.size() == 0) {
            throw new InputException(
                    span.getCount() == 0
                            ? "no record is a contact between two nodes, so there are no times"
                            : "the window holds no contact: they run from " + clock.text(span.getMin(), 0) + " to "
                                    + clock.text(span.getMax(), 0) + "; move " + Setting.FROM + " or " + Setting.TO);
        }
        if (outsideAndFleeting[0] > 0) {
            notes.add(Note.remark(
                    "outside-window",
                    "Left out " + Words.count(outsideAndFleeting[0], "record")
                            + " outside the window; the nodes stay."));
        }
        if (!Double.isNaN(shortest)) {
            notes.add(Note.remark(
                    "spells",
                    "Read as spells: a record's amount is its weight, or 1, times its length"
                            + (clock.isInDays() ? " in days." : ".")
                            + (outsideAndFleeting[1] > 0
                                    ? " Took " + Words.count(outsideAndFleeting[1], "spell")
                                            + " of no length for instants that count as much as the shortest other one."
                                    : "")));
        }
    }

    /** Cuts a spell to the window, and returns what is left of its length. */
    private double clip(int row) {
        // Adding 0 turns -0 into 0, which would sort apart.
        rows.starts.set(row, Math.max(window.from(), rows.starts.getDouble(row)) + 0);
        if (!rows.ends.isEmpty()) {
            rows.ends.set(row, Math.min(window.to(), rows.end(row)) + 0);
        }
        return rows.end(row) - rows.starts.getDouble(row);
    }

    /** Leaves one row for each way that a contact works if some are one-way, and otherwise one that starts at the lower node. */
    private void settleDirections(LinkMerger merger) {
        for (int row = rows.size() - 1; row >= 0; row--) {
            if (merger.isMixed() && !rows.isArc(row)) {
                rows.addMirror(row);
            }
        }
        rows.retain((row, lastKept) -> {
            int source = rows.source(row);
            int target = rows.targets.getInt(row);
            rows.sources.set(row, merger.isOneWay() ? source : Math.min(source, target));
            rows.targets.set(row, merger.isOneWay() ? target : Math.max(source, target));
            return !merger.isHalved() || source < target;
        });
    }

    /** Moves times that are one instant onto the first of them, and returns the cycle, which depends on the gaps that are left. */
    private double joinCloseTimes(double origin) {
        double[] times = Arrays.copyOf(rows.starts.elements(), rows.size() + rows.ends.size());
        System.arraycopy(rows.ends.elements(), 0, times, rows.size(), rows.ends.size());
        Arrays.sort(times);
        double tolerance = TimelineStorage.SAME_INSTANT * (times[times.length - 1] - origin);
        double leastGap = Double.POSITIVE_INFINITY;
        boolean joins = false;
        int distinct = 1;
        for (int index = 1; index < times.length; index++) {
            double gap = times[index] - times[distinct - 1];
            joins |= gap > 0 && gap <= tolerance;
            if (gap > tolerance) {
                leastGap = Math.min(leastGap, gap);
                times[distinct++] = times[index];
            }
        }
        for (DoubleArrayList column : joins ? List.of(rows.starts, rows.ends) : List.<DoubleArrayList>of()) {
            for (int row = 0; row < column.size(); row++) {
                int place = Arrays.binarySearch(times, 0, distinct, column.getDouble(row));
                column.set(row, times[place >= 0 ? place : -place - 2]);
            }
        }
        return cycle(
                origin, Double.isFinite(window.to()) ? window.to() : times[distinct - 1], distinct > 1 ? leastGap : 1);
    }

    private double cycle(double origin, double last, double leastGap) {
        boolean endsInSpells =
                IntStream.range(0, rows.size()).anyMatch(row -> rows.end(row) > rows.starts.getDouble(row))
                        && rows.starts.doubleStream().allMatch(start -> start < last);
        double length =
                (last - origin + (window.endsAtMidnight() || endsInSpells ? 0 : leastGap)) / clock.ticksInAUnit();
        if (!Double.isFinite(length)) {
            throw new InputException("the times lie too far apart to compute with; measure them in a larger unit");
        }
        // Rounding must not add a day to a whole number of them.
        return clock.isInDays() ? Math.ceil(length * (1 - 1e-13)) : length;
    }

    private TimedContacts contacts(int nodes, boolean oneWay, double origin) {
        rows.sort();
        if (!rows.layers.isEmpty()) {
            layered = new TimedContacts(
                            nodes,
                            oneWay,
                            rows.sources.toIntArray(),
                            rows.targets.toIntArray(),
                            inUnits(rows.starts, origin),
                            rows.ends.equals(rows.starts) || rows.ends.isEmpty() ? null : inUnits(rows.ends, origin),
                            IntStream.range(0, rows.size())
                                    .mapToDouble(rows::weight)
                                    .toArray())
                    .withLayers(rows.layers::getInt);
        }
        rows.retain((row, lastKept) -> {
            boolean repeats = lastKept >= 0 && rows.compareButWeight(row, lastKept) == 0;
            if (repeats) {
                rows.setWeight(lastKept, rows.weight(lastKept) + rows.weight(row));
            }
            return !repeats;
        });
        boolean hasSpells =
                IntStream.range(0, rows.ends.size()).anyMatch(row -> rows.end(row) > rows.starts.getDouble(row));
        boolean hasAmounts = IntStream.range(0, rows.weights.size()).anyMatch(row -> rows.weight(row) != 1);
        for (DoubleArrayList column : List.of(rows.starts, rows.ends)) {
            Arrays.setAll(column.elements(), row -> (column.getDouble(row) - origin) / clock.ticksInAUnit());
        }
        Arrays.setAll(rows.weights.elements(), rows::weight);
        return new TimedContacts(
                nodes,
                oneWay,
                rows.sources.elements(),
                rows.targets.elements(),
                rows.starts.elements(),
                hasSpells ? rows.ends.elements() : null,
                hasAmounts ? rows.weights.elements() : null);
    }

    private double[] inUnits(DoubleArrayList ticks, double origin) {
        return ticks.doubleStream()
                .map(time -> (time - origin) / clock.ticksInAUnit())
                .toArray();
    }

    private static TimedContacts withUnitSums(TimedContacts contacts, SparseMatrix links) {
        IntUnaryOperator link = record -> links.find(contacts.source(record), contacts.target(record));
        double[] sums = new double[links.entries()];
        IntStream.range(0, contacts.size()).forEach(record -> sums[link.applyAsInt(record)] += contacts.amount(record));
        return contacts.withAmounts(record -> contacts.amount(record) / sums[link.applyAsInt(record)]);
    }
}
