package dev.firebreak.internal.build;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.FileClock;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hipparchus.util.KthSelector;

/**
 * Cuts timed rows to a window, turns their weights into amounts, and lists them as links. The rows outside are counted too, as how a
 * source is read must not depend on its window.
 */
final class WindowCut {
    private final TimedRows rows;
    private final FileClock clock;
    private final TimeWindow window;
    private final IntFunction<LinkRecords> recordsByLayer;

    /** The length of the source's shortest spell, or NaN if it has only instants. */
    private final double shortest;

    private final boolean hasWeights;
    private final DoubleSummaryStatistics times = new DoubleSummaryStatistics();
    private final DoubleArrayList instantWeights = new DoubleArrayList();
    private final TimedRows closing = new TimedRows();
    private long outside;
    private long touching;
    private long fleeting;

    WindowCut(TimedRows rows, FileClock clock, TimeWindow window, IntFunction<LinkRecords> recordsByLayer) {
        this.rows = rows;
        this.clock = clock;
        this.window = window;
        this.recordsByLayer = recordsByLayer;
        shortest = IntStream.range(0, rows.ends.size())
                .mapToDouble(row -> rows.end(row) - rows.starts.getDouble(row))
                .filter(length -> length > 0)
                .map(length -> Double.isFinite(length) ? length : clock.ticksInAUnit())
                .min()
                .orElse(Double.NaN);
        hasWeights = rows.weights.doubleStream().anyMatch(weight -> !Double.isNaN(weight));
        rows.retain((row, lastKept) -> take(row));
        if (rows.size() == 0) {
            throw new InputException(whyEmpty());
        }
    }

    private boolean hasSpells() {
        return !Double.isNaN(shortest);
    }

    /** Lists a row, and returns whether it is a contact with some amount in the window. */
    private boolean take(int row) {
        double start = rows.starts.getDouble(row);
        double end = rows.end(row);
        boolean isContact = rows.isContact(row);
        boolean isInside = window.meets(start, end);
        if (isContact) {
            count(row, isInside);
        } else if (!isInside) {
            return false;
        }
        LinkRecords records = recordsByLayer.apply(rows.layer(row));
        boolean lacksWeight = hasWeights && !hasSpells() && Double.isNaN(rows.weights.getDouble(row));
        double length = isInside ? clip(row) : end - start;
        double weight = records.ignoresWeights() ? Math.signum(rows.weight(row)) : rows.weight(row);
        double amount = hasSpells() ? weight * ((length > 0 ? length : shortest) / clock.ticksInAUnit()) : weight;
        double listed = lacksWeight ? LinkRecords.NO_WEIGHT : amount;
        // Two spells mirror each other only if they did so before they were cut.
        long digest = Double.doubleToLongBits(start + 0) + HashCommon.murmurHash3(Double.doubleToLongBits(end - start));
        if (!isInside) {
            records.passOver(rows.source(row), rows.targets.getInt(row), listed, rows.kind(row), digest);
            return false;
        }
        records.add(rows.source(row), rows.targets.getInt(row), listed, rows.kind(row), digest);
        rows.setWeight(row, amount);
        return isContact;
    }

    private void count(int row, boolean isInside) {
        double start = rows.starts.getDouble(row);
        double end = rows.end(row);
        times.accept(Double.isFinite(start) ? start : window.from());
        times.accept(Double.isFinite(end) ? end : window.to());
        if (window.closesDuring(start, end)) {
            closing.add(rows.source(row), rows.targets.getInt(row), LinkRecords.NO_WEIGHT, rows.kind(row));
            closing.starts.add(window.to());
            closing.addLayer(rows.layer(row));
            touching += isInside ? 0 : 1;
        } else if (!isInside) {
            outside++;
        } else if (hasSpells()) {
            fleeting += start == end ? 1 : 0;
        } else if (hasWeights) {
            instantWeights.add(rows.weight(row));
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

    private String whyEmpty() {
        if (times.getCount() == 0) {
            return "no record is a contact between two nodes, so there are no times";
        }
        return touching > 0
                ? "the window holds only one instant of " + Words.count(touching, "spell")
                        + ", and so no time of contact; give a later " + Setting.TO
                : "the window holds no contact: they run from " + clock.shown(times.getMin(), 0) + " to "
                        + clock.shown(times.getMax(), 0) + "; move " + Setting.FROM + " or " + Setting.TO;
    }

    /** Returns the spells that are on at the window's last instant, as instants then. */
    TimedRows closing() {
        return closing;
    }

    /** Returns the median weight of the records that were kept, or 1 if they are spells. */
    double medianWeight() {
        return instantWeights.isEmpty()
                ? 1
                : new KthSelector().select(instantWeights.toDoubleArray(), null, instantWeights.size() / 2);
    }

    List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        if (outside > 0) {
            notes.add(Note.remark(
                    "outside-window",
                    "Left out " + Words.count(outside, "record") + " outside the window; the nodes stay."));
        }
        if (touching > 0) {
            notes.add(Note.remark(
                    "spells-at-window-end",
                    "The record ends at the very start of " + Words.count(touching, "spell")
                            + ". A chain of contacts can use that instant, but it gives no link."));
        }
        if (hasSpells()) {
            notes.add(Note.remark(
                    "spells",
                    "Read as spells: a record's amount is its weight, or 1, times its length"
                            + (clock.isInDays() ? " in days." : ".")
                            + (fleeting > 0
                                    ? " Took " + Words.count(fleeting, "spell")
                                            + " of no length for instants that count as much as the shortest other one."
                                    : "")));
        }
        return notes;
    }
}
