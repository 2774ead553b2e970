package dev.firebreak.io.internal.table;

import dev.firebreak.internal.build.NameTable;
import dev.firebreak.io.internal.text.Cells;
import dev.firebreak.io.internal.text.Fault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.RowReader;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Tells a contact list, t i j, from a weighted edge table, i j w, where nothing names the columns. It is a contact list if
 * the first column is sorted, most of its distinct values are in neither other column, and those two overlap.
 */
final class TimeEvidence {
    private static final double MOST = 0.5;
    private static final double SOME_OVERLAP = 0.2;
    private static final int ENOUGH_RECORDS = 30;
    private static final Pattern DATE =
            Pattern.compile("\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4}([T ]\\d.*)?|\\d{1,2}:\\d\\d(:[\\d.]+)?");

    private final NameTable values = new NameTable();
    private final BitSet[] seen = {new BitSet(), new BitSet(), new BitSet()};

    private long records;
    /** How often a row's second cell equals its first, and its third: the self-loops of either reading. */
    private long loopsAsLinks;

    private long loopsAsContacts;

    private TimeEvidence() {}

    static boolean isDate(String cell) {
        return DATE.matcher(cell).matches();
    }

    /** Returns whether the first of three columns is a time. It reads the whole table if the first rows do not settle it. */
    static boolean comesFirst(Sample sample, Heading heading, List<Integer> columns) throws IOException {
        List<Sample.Row> data = heading.data();
        boolean dates = !data.isEmpty()
                && data.stream().allMatch(row -> isDate(row.cell(columns.get(0))) && !isDate(row.cell(columns.get(1))));
        boolean fractions = data.stream().anyMatch(row -> isFraction(row.cell(columns.get(2))))
                && data.stream().noneMatch(row -> isFraction(row.cell(columns.get(1))));
        if (dates || fractions || Sample.numericPart(data, columns.get(0)) != 1) {
            return dates;
        }
        TimeEvidence evidence = new TimeEvidence();
        boolean sorted = evidence.gather(sample, heading.firstLine(), columns);
        if (!sorted && Sample.numericPart(data, columns.get(2)) != 0 && !evidence.startsLikeTimes()) {
            return false;
        }
        BitSet ends = (BitSet) evidence.seen[1].clone();
        ends.or(evidence.seen[2]);
        double foreign = 1 - (double) common(evidence.seen[0], ends) / evidence.seen[0].cardinality();
        double overlap = overlap(evidence.seen[1], evidence.seen[2]);
        boolean namesInThird =
                Sample.numericPart(data, columns.get(2)) == 0 && Sample.numericPart(data, columns.get(1)) == 0;
        // A single value in the first column may be a hub, whose weights happen to equal some names.
        boolean single = evidence.seen[0].cardinality() == 1;
        // Times that count steps from 1 are mostly names as well, and then show by meeting their own name now and then.
        boolean steps = sorted
                && overlap > MOST
                && evidence.records >= ENOUGH_RECORDS
                && evidence.loopsAsLinks > 0
                && evidence.loopsAsContacts == 0;
        if ((foreign <= MOST && !steps) || (!namesInThird && (overlap == 0 || (single && overlap < SOME_OVERLAP)))) {
            return false;
        }
        if (sorted && foreign > MOST && (namesInThird || (!single && overlap >= SOME_OVERLAP))) {
            return true;
        }
        throw unclear(heading.firstLine());
    }

    private static Fault unclear(long line) {
        return new Fault(
                line,
                "the three columns could be time, i, j or source, target, weight; say which with --columns time,source,target or --columns source,target,weight");
    }

    private static boolean isFraction(String cell) {
        return Numerals.isNumber(cell) && (Numerals.parse(cell) % 1 != 0 || cell.matches("-.*|\\d+\\.0"));
    }

    /** Returns whether the rows read before the order broke were many, and would have passed for contacts. */
    private boolean startsLikeTimes() {
        return seen[0].cardinality() >= 20
                && !seen[0].intersects(seen[1])
                && !seen[0].intersects(seen[2])
                && overlap(seen[1], seen[2]) > MOST;
    }

    /** Collects each column's values for as long as the first is sorted, and returns whether it is to the end. */
    private boolean gather(Sample sample, long firstLine, List<Integer> columns) throws IOException {
        double last = Double.NEGATIVE_INFINITY;
        boolean sorted = true;
        try (RowReader reader = sample.reader()) {
            int rows = 0;
            int[] ids = new int[seen.length];
            for (Cells row = reader.nextFrom(firstLine);
                    row != null && (sorted || rows < 10_000);
                    row = reader.next(), rows++) {
                if (sorted && rows >= sample.mostEvidence()) {
                    throw unclear(firstLine);
                }
                if (row.count() <= columns.get(2)) {
                    continue;
                }
                double time = Numerals.parse(row.bytes(), row.start(columns.get(0)), row.end(columns.get(0)));
                sorted &= (Double.isNaN(time)
                                ? Numerals.parse(row.text(columns.get(0)).replace(',', '.'))
                                : time)
                        >= last;
                last = Double.isNaN(time) ? last : time;
                for (int index = 0; index < seen.length; index++) {
                    ids[index] = values.add(row.bytes(), row.start(columns.get(index)), row.end(columns.get(index)));
                    seen[index].set(ids[index]);
                }
                records++;
                loopsAsLinks += ids[1] == ids[0] ? 1 : 0;
                loopsAsContacts += ids[1] == ids[2] ? 1 : 0;
            }
        }
        return sorted;
    }

    /** Returns the part of the values in either set that are in both. */
    private static double overlap(BitSet one, BitSet other) {
        int both = common(one, other);
        return (double) both / Math.max(1, one.cardinality() + other.cardinality() - both);
    }

    private static int common(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.and(other);
        return both.cardinality();
    }
}
