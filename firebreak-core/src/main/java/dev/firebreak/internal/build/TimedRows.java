package dev.firebreak.internal.build;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.List;
import java.util.stream.IntStream;

/** Contacts as a source lists them, with their times in its own ticks. They are sorted and merged in place, to spare memory. */
public final class TimedRows {
    /** The source of an arc is complemented. */
    final IntArrayList sources = new IntArrayList();

    final IntArrayList targets = new IntArrayList();
    /** Empty while no row has a weight. */
    final DoubleArrayList weights = new DoubleArrayList();

    /** Empty if the links have no layers. */
    final IntArrayList layers = new IntArrayList();

    DoubleArrayList starts = new DoubleArrayList();
    /** Empty if all rows are instants. */
    DoubleArrayList ends = new DoubleArrayList();

    /** Adds a row whose times follow later, with a checked weight or {@link LinkRecords#NO_WEIGHT}. */
    public void add(int source, int target, double weight, LinkRecords.Kind kind) {
        SizeLimits.checkLinks(size() + 1L);
        if (!Double.isNaN(weight) || !weights.isEmpty()) {
            while (weights.size() < size()) {
                weights.add(LinkRecords.NO_WEIGHT);
            }
            weights.add(weight);
        }
        sources.add(kind == LinkRecords.Kind.ARC ? ~source : source);
        targets.add(target);
    }

    /** Returns so many spells, which are yet to be set. */
    static TimedRows ofSpells(int count, boolean withLayers) {
        TimedRows rows = new TimedRows();
        rows.sources.size(count);
        rows.targets.size(count);
        rows.layers.size(withLayers ? count : 0);
        List.of(rows.weights, rows.starts, rows.ends).forEach(column -> column.size(count));
        return rows;
    }

    void setSpell(int row, int source, int target, int layer, double start, double end, double weight) {
        sources.set(row, source);
        targets.set(row, target);
        starts.set(row, start);
        ends.set(row, end);
        weights.set(row, weight);
        if (!layers.isEmpty()) {
            layers.set(row, layer);
        }
    }

    /** Adds a row of another list, at other times. */
    void addCopy(TimedRows from, int row, double start, double end) {
        add(
                from.source(row),
                from.targets.getInt(row),
                from.weights.isEmpty() ? LinkRecords.NO_WEIGHT : from.weights.getDouble(row),
                from.kind(row));
        starts.add(start);
        if (!from.ends.isEmpty()) {
            ends.add(end);
        }
        if (!from.layers.isEmpty()) {
            layers.add(from.layer(row));
        }
    }

    /** Puts the last row in a layer. Either every row has one, or none. */
    public void addLayer(int layer) {
        layers.add(layer);
    }

    /** Takes over the rows' starts, and their ends or none. */
    public void setTimes(DoubleArrayList allStarts, DoubleArrayList allEnds) {
        starts = allStarts;
        ends = allEnds;
    }

    public int size() {
        return targets.size();
    }

    int source(int row) {
        return isArc(row) ? ~sources.getInt(row) : sources.getInt(row);
    }

    boolean isArc(int row) {
        return sources.getInt(row) < 0;
    }

    int layer(int row) {
        return layers.isEmpty() ? 0 : layers.getInt(row);
    }

    LinkRecords.Kind kind(int row) {
        return isArc(row) ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE;
    }

    /** Returns whether a row joins two nodes with some weight. */
    boolean isContact(int row) {
        return source(row) != targets.getInt(row) && weight(row) > 0;
    }

    double end(int row) {
        return (ends.isEmpty() ? starts : ends).getDouble(row);
    }

    /** Returns the weight, which is 1 if the row gives none. */
    double weight(int row) {
        return weights.isEmpty() || Double.isNaN(weights.getDouble(row)) ? 1 : weights.getDouble(row);
    }

    void setWeight(int row, double weight) {
        if (weight != weight(row)) {
            while (weights.size() < size()) {
                weights.ensureCapacity(size());
                weights.add(1);
            }
            weights.set(row, weight);
        }
    }

    /** Keeps the rows that pass a test, which may change the row that it is asked about, or one that has been kept. */
    void retain(RowTest test) {
        int kept = 0;
        for (int row = 0; row < size(); row++) {
            if (test.keeps(row, kept - 1)) {
                swap(row, kept++);
            }
        }
        sources.size(kept);
        targets.size(kept);
        layers.size(Math.min(kept, layers.size()));
        for (DoubleArrayList column : List.of(weights, starts, ends)) {
            column.size(Math.min(kept, column.size()));
            column.trim();
        }
        sources.trim();
        targets.trim();
    }

    /** Chooses rows, knowing the place of the last one that was kept, or -1. */
    interface RowTest {
        boolean keeps(int row, int lastKept);
    }

    /** Adds a copy of a row that leads the other way. */
    void addMirror(int row) {
        add(
                targets.getInt(row),
                source(row),
                weights.isEmpty() ? LinkRecords.NO_WEIGHT : weight(row),
                LinkRecords.Kind.EDGE);
        starts.add(starts.getDouble(row));
        if (!layers.isEmpty()) {
            layers.add(layers.getInt(row));
        }
        if (!ends.isEmpty()) {
            ends.add(ends.getDouble(row));
        }
    }

    /** Sorts by time, and then by all else, so that the order of the source's rows leaves no trace. */
    void sort() {
        IntComparator order = (one, other) -> {
            int first = compareButWeight(one, other);
            first = first != 0 ? first : Double.compare(weight(one), weight(other));
            return first != 0 || layers.isEmpty() ? first : layers.getInt(one) - layers.getInt(other);
        };
        boolean byTime = IntStream.range(1, size()).allMatch(row -> starts.getDouble(row - 1) <= starts.getDouble(row));
        for (int from = 0, to = 1; from < size(); from = to++) {
            while (to < size() && (!byTime || starts.getDouble(to) == starts.getDouble(from))) {
                to++;
            }
            it.unimi.dsi.fastutil.Arrays.quickSort(from, to, order, this::swap);
        }
    }

    int compareButWeight(int one, int other) {
        int order = Double.compare(starts.getDouble(one), starts.getDouble(other));
        order = order != 0 ? order : Integer.compare(sources.getInt(one), sources.getInt(other));
        order = order != 0 ? order : Integer.compare(targets.getInt(one), targets.getInt(other));
        return order != 0 ? order : Double.compare(end(one), end(other));
    }

    private void swap(int one, int other) {
        IntArrays.swap(sources.elements(), one, other);
        IntArrays.swap(targets.elements(), one, other);
        swap(starts, one, other);
        swap(ends, one, other);
        swap(weights, one, other);
        if (!layers.isEmpty()) {
            layers.set(one, layers.set(other, layers.getInt(one)));
        }
    }

    private static void swap(DoubleArrayList column, int one, int other) {
        if (!column.isEmpty()) {
            column.set(one, column.set(other, column.getDouble(one)));
        }
    }
}
