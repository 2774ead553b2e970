package dev.firebreak.internal.build;

import dev.firebreak.InputException;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.timed.FileClock;
import dev.firebreak.internal.timed.Presence;
import dev.firebreak.internal.timed.TimelineStorage;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Cuts contacts to the times at which both their nodes are present. All times are in ticks. */
public final class PresenceCut {
    private final Presence presence;
    private long lost;
    private long shortened;

    private PresenceCut(Presence presence) {
        this.presence = presence;
    }

    /** Takes a node to be present during its stays, and always if it has none. */
    public static PresenceCut byStays(Stays stays, int nodes) {
        Presence.Builder builder = new Presence.Builder();
        BitSet listed = new BitSet();
        for (int stay = 0; stay < stays.size(); stay++) {
            builder.add(stays.node(stay), stays.start(stay), stays.end(stay));
            listed.set(stays.node(stay));
        }
        IntStream.range(0, nodes)
                .filter(node -> !listed.get(node))
                .forEach(node -> builder.add(node, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        return new PresenceCut(builder.build(nodes));
    }

    /** Returns for each node the time from its first contact to just after its last. */
    public static Presence firstToLast(TimedRows rows, int nodes) {
        double[] firsts = Vectors.filled(nodes, Double.POSITIVE_INFINITY);
        double[] lasts = Vectors.filled(nodes, Double.NEGATIVE_INFINITY);
        for (int row = 0; row < rows.size(); row++) {
            for (int end = 0; end < 2 && rows.isContact(row); end++) {
                int node = end == 0 ? rows.source(row) : rows.targets.getInt(row);
                firsts[node] = Math.min(firsts[node], rows.starts.getDouble(row));
                lasts[node] = Math.max(lasts[node], Math.nextUp(rows.end(row)));
            }
        }
        Presence.Builder builder = new Presence.Builder();
        IntStream.range(0, nodes).forEach(node -> builder.add(node, firsts[node], lasts[node]));
        return builder.build(nodes);
    }

    public Presence presence() {
        return presence;
    }

    /** Returns how many contacts were dropped whole. */
    public long lost() {
        return lost;
    }

    /** Returns how many spells lost some of their length. */
    public long shortened() {
        return shortened;
    }

    /** Returns what is left of some rows. */
    public TimedRows of(TimedRows rows) {
        TimedRows kept = new TimedRows();
        for (int row = 0; row < rows.size(); row++) {
            int before = kept.size();
            addParts(rows, row, kept);
            boolean isWhole = kept.size() == before + 1
                    && kept.starts.getDouble(before) == rows.starts.getDouble(row)
                    && kept.end(before) == rows.end(row);
            lost += kept.size() == before ? 1 : 0;
            shortened += kept.size() == before || isWhole ? 0 : 1;
        }
        if (lost == rows.size()) {
            throw new InputException("no contact is left, as its two nodes are never both present; check the times in "
                    + Setting.PRESENT);
        }
        return kept;
    }

    private void addParts(TimedRows rows, int row, TimedRows kept) {
        double start = rows.starts.getDouble(row);
        int target = rows.targets.getInt(row);
        if (rows.end(row) > start) {
            presence.forEachPart(
                    rows.source(row),
                    start,
                    rows.end(row),
                    (from, to) -> presence.forEachPart(
                            target, from, to, (first, last) -> kept.addCopy(rows, row, first, last)));
        } else if (presence.isPresent(rows.source(row), start) && presence.isPresent(target, start)) {
            kept.addCopy(rows, row, start, start);
        }
    }

    /** Returns a window that begins with the first of some rows at the latest, so that cutting them does not move time 0. */
    public static TimeWindow from(TimedRows rows, TimeWindow given) {
        DoubleSummaryStatistics times = DoubleStream.concat(rows.starts.doubleStream(), rows.ends.doubleStream())
                .filter(Double::isFinite)
                .summaryStatistics();
        return times.getCount() == 0 ? given : given.closedAt(times.getMin(), Double.POSITIVE_INFINITY, false);
    }

    /**
     * Turns links without times into spells. A replay multiplies a spell's weight by the cycle, so it is divided by that here, and a link acts at
     * its own rate while both its nodes are present.
     */
    public TimelineAssembler.Assembled ofLinks(
            LinkMerger.Merged links, Layers layers, FileClock clock, TimeWindow given, Workers workers) {
        DoubleSummaryStatistics times = RecordExtent.finite(
                IntStream.range(0, presence.visits())
                        .boxed()
                        .flatMapToDouble(visit -> DoubleStream.of(presence.start(visit), presence.end(visit))),
                given);
        // Plain numbers are in the unit of the rates, whose time begins at 0.
        TimeWindow window =
                given.closedAt(clock.isInDays() ? times.getMin() : Math.min(0, times.getMin()), times.getMax(), false);
        if (!(window.from() < window.to())) {
            throw new InputException("the times in " + Setting.PRESENT + " span no time; say with " + Setting.FROM
                    + " and " + Setting.TO + " when the record begins and ends");
        }
        double cycle = TimelineAssembler.cycle(window.to() - window.from(), clock);
        LayeredRecords byLayer = new LayeredRecords(false);
        layers.names().forEach(byLayer::number);
        TimedRows rows = of(endless(
                layers.names().isEmpty() ? List.of(links.outgoing()) : layers.outgoing(),
                links.directed(),
                !layers.names().isEmpty(),
                cycle));
        LinkMerger.Reading reading = links.directed() ? LinkMerger.Reading.DIRECTED : LinkMerger.Reading.UNDIRECTED;
        return new TimelineAssembler(
                        rows, clock, RecordExtent.of(rows, window), new LinkRecords(false), byLayer, reading)
                .assemble(presence.nodes(), workers)
                .withNotes(links.notes())
                .withTimeline(TimelineStorage::ofLinksWhilePresent);
    }

    private static TimedRows endless(List<SparseMatrix> layers, boolean directed, boolean withLayers, double cycle) {
        TimedRows rows = new TimedRows();
        for (int layer = 0; layer < layers.size(); layer++) {
            SparseMatrix links = layers.get(layer);
            for (int source = 0; source < links.size(); source++) {
                for (int entry = links.start(source); entry < links.end(source); entry++) {
                    if (directed || source < links.column(entry)) {
                        rows.add(source, links.column(entry), links.weight(entry) / cycle, LinkRecords.Kind.EDGE);
                        rows.starts.add(Double.NEGATIVE_INFINITY);
                        rows.ends.add(Double.POSITIVE_INFINITY);
                        if (withLayers) {
                            rows.addLayer(layer);
                        }
                    }
                }
            }
        }
        return rows;
    }
}
