package dev.firebreak.internal.build;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.timed.FileClock;
import dev.firebreak.internal.timed.TimedContacts;
import dev.firebreak.internal.timed.TimelineStorage;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a timeline and its summed links from the same rows, under the {@link LinkMerger}'s rules, so that a link's weight is the
 * sum of its records' amounts. It costs a sort of the rows.
 */
public final class TimelineAssembler {
    /** A spell without an end lasts so many cycles. No run gets that far, and its dose still fits a double. */
    private static final double ENDLESS = 1e9;

    /** A table of so many times fits the processor's cache. */
    private static final int RECENT_TIMES = 1 << 16;

    private final TimedRows rows;
    private final FileClock clock;
    private final TimeWindow window;
    private final TimedRows lasting;
    private final LinkRecords records;
    private final LayeredRecords layers;
    private final LinkMerger.Reading reading;
    private final boolean hasLayers;
    private final WindowCut cut;
    private final long listed;

    /** The rules of each layer, as for links without times. */
    private final List<LinkMerger> mergers;

    private final boolean oneWay;

    /** The records before those of one pair at one time are added up, if they have layers. */
    private @Nullable TimedContacts layered;

    /** The summed links, and the contacts behind them. */
    public record Assembled(
            LinkMerger.Merged links, @Nullable TimelineStorage timeline, Layers layers) {
        public Assembled withTimeline(UnaryOperator<TimelineStorage> change) {
            return new Assembled(links, timeline == null ? null : change.apply(timeline), layers);
        }

        /** Returns the same links with other notes. */
        public Assembled withNotes(List<Note> notes) {
            return new Assembled(new LinkMerger.Merged(links.outgoing(), links.directed(), notes), timeline, layers);
        }
    }

    /** Uses up the rows, and lists them in their layers or else in the plain records. Either may hold rows that are no contact already. */
    public TimelineAssembler(
            TimedRows rows,
            FileClock clock,
            RecordExtent extent,
            LinkRecords records,
            LayeredRecords layers,
            LinkMerger.Reading reading) {
        this.rows = rows;
        this.clock = clock;
        window = extent.window();
        lasting = extent.lasting();
        this.records = records;
        this.layers = layers;
        this.reading = reading;
        hasLayers = !rows.layers.isEmpty();
        IntFunction<LinkRecords> byLayer = hasLayers ? layers::records : layer -> records;
        cut = new WindowCut(rows, clock, window, byLayer);
        listed = rows.size();
        mergers = IntStream.range(0, hasLayers ? layers.names().size() : 1)
                .mapToObj(layer -> byLayer.apply(layer).merger(reading))
                .toList();
        oneWay = mergers.stream().anyMatch(LinkMerger::isOneWay);
        settleDirections(rows);
        settleDirections(cut.closing());
        settleDirections(lasting);
    }

    /** Returns the timeline and its links. */
    public Assembled assemble(int nodes, Workers workers) {
        LayeredRecords.Summed sum = hasLayers
                ? layers.sum(nodes, reading, workers)
                : new LayeredRecords.Summed(LinkMerger.merge(records, nodes, reading, workers), Layers.NONE);
        LinkMerger.Merged links = sum.links();
        TimelineStorage timeline = records.ignoresWeights()
                ? timeline(
                        nodes,
                        TimelineStorage.Weights.ALL_ONE,
                        hasLayers ? sum.layers().outgoing() : List.of(links.outgoing()))
                : timeline(nodes, TimelineStorage.Weights.SUMMED_AMOUNTS, List.of());
        return new Assembled(
                new LinkMerger.Merged(links.outgoing(), links.directed(), Notes.joined(cut.notes(), links.notes())),
                timeline,
                layered == null ? Layers.NONE : sum.layers().withContacts(layered));
    }

    /** Returns the timeline without making its links. */
    public TimelineStorage timelineAlone(int nodes) {
        return timeline(nodes, TimelineStorage.Weights.UNRELATED, List.of());
    }

    /** Makes the timeline. The records of each link in some layers are scaled to add up to 1. */
    private TimelineStorage timeline(int nodes, TimelineStorage.Weights relation, List<SparseMatrix> unitLinks) {
        double origin = Double.isFinite(window.from())
                ? window.from()
                : rows.starts.doubleStream().min().orElseThrow();
        double cycle = joinCloseTimes(origin);
        rows.sort();
        if (!unitLinks.isEmpty()) {
            scaleToUnitSums(unitLinks);
        }
        return new TimelineStorage(
                contacts(nodes, origin),
                closing(nodes, origin),
                lasting(nodes, origin, cycle),
                clock,
                origin,
                cycle,
                listed,
                cut.medianWeight(),
                relation,
                null,
                null);
    }

    /** Leaves one row for each way that a contact works if some are one-way, and otherwise one that starts at the lower node. */
    private void settleDirections(TimedRows some) {
        some.retain((row, lastKept) ->
                !mergers.get(some.layer(row)).isHalved() || some.source(row) < some.targets.getInt(row));
        for (int row = some.size() - 1; oneWay && row >= 0; row--) {
            LinkMerger merger = mergers.get(some.layer(row));
            if (!merger.isOneWay() || (merger.isMixed() && !some.isArc(row))) {
                some.addMirror(row);
            }
        }
        for (int row = 0; row < some.size(); row++) {
            int source = some.source(row);
            int target = some.targets.getInt(row);
            some.sources.set(row, oneWay ? source : Math.min(source, target));
            some.targets.set(row, oneWay ? target : Math.max(source, target));
        }
    }

    /** Moves times that are one instant onto the first of them, and returns the cycle, which depends on the gaps that are left. */
    private double joinCloseTimes(double origin) {
        double[] times = sortedTimes();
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

    /** Returns the times of the rows, some more than once. Those of overlaps repeat so often that sorting them all would take most of the time. */
    private double[] sortedTimes() {
        DoubleArrayList times = new DoubleArrayList();
        double[] recent = Vectors.filled(Math.min(RECENT_TIMES, Integer.highestOneBit(rows.size())), Double.NaN);
        for (DoubleArrayList column : List.of(rows.starts, rows.ends)) {
            column.forEach((double time) -> {
                int slot = (int) HashCommon.mix(Double.doubleToRawLongBits(time)) & (recent.length - 1);
                if (recent[slot] != time) {
                    recent[slot] = time;
                    times.add(time);
                }
            });
        }
        times.trim();
        Arrays.sort(times.elements());
        return times.elements();
    }

    /** Returns the cycle of spells that run for so many ticks. */
    static double cycle(double ticks, FileClock clock) {
        double length = ticks / clock.ticksInAUnit();
        if (!Double.isFinite(length)) {
            throw new InputException("the times lie too far apart to compute with; measure them in a larger unit");
        }
        // Rounding must not add a day to a whole number of them.
        return clock.isInDays() ? Math.ceil(length * (1 - 1e-13)) : length;
    }

    private double cycle(double origin, double last, double leastGap) {
        boolean endsInSpells =
                IntStream.range(0, rows.size()).anyMatch(row -> rows.end(row) > rows.starts.getDouble(row))
                        && rows.starts.doubleStream().allMatch(start -> start < last);
        return cycle(last - origin + (window.endsAtMidnight() || endsInSpells ? 0 : leastGap), clock);
    }

    private TimedContacts closing(int nodes, double origin) {
        TimedRows last = cut.closing();
        last.sort();
        double[] starts = inUnits(last.starts, origin);
        return new TimedContacts(
                nodes,
                oneWay,
                last.sources.toIntArray(),
                last.targets.toIntArray(),
                starts,
                Arrays.stream(starts).map(Math::nextUp).toArray(),
                null);
    }

    private TimedContacts lasting(int nodes, double origin, double cycle) {
        lasting.retain((row, lastKept) -> lasting.weight(row) > 0);
        lasting.sort();
        double[] starts = inUnits(lasting.starts, origin);
        double length = ENDLESS * cycle;
        return new TimedContacts(
                        nodes,
                        oneWay,
                        lasting.sources.toIntArray(),
                        lasting.targets.toIntArray(),
                        starts,
                        Arrays.stream(starts).map(start -> start + length).toArray(),
                        IntStream.range(0, starts.length)
                                .mapToDouble(row -> lasting.weight(row) * length)
                                .toArray())
                .withLayers(lasting::layer);
    }

    private TimedContacts contacts(int nodes, double origin) {
        if (hasLayers) {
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

    private void scaleToUnitSums(List<SparseMatrix> links) {
        double[][] sums =
                links.stream().map(layer -> new double[layer.entries()]).toArray(double[][]::new);
        IntUnaryOperator link = row -> links.get(rows.layer(row)).find(rows.source(row), rows.targets.getInt(row));
        for (int row = 0; row < rows.size(); row++) {
            sums[rows.layer(row)][link.applyAsInt(row)] += rows.weight(row);
        }
        for (int row = 0; row < rows.size(); row++) {
            rows.setWeight(row, rows.weight(row) / sums[rows.layer(row)][link.applyAsInt(row)]);
        }
        for (int row = 0; row < lasting.size(); row++) {
            int entry = links.get(lasting.layer(row)).find(lasting.source(row), lasting.targets.getInt(row));
            lasting.setWeight(row, entry < 0 ? 0 : 1 / sums[lasting.layer(row)][entry]);
        }
    }
}
