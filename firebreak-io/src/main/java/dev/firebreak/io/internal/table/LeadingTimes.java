package dev.firebreak.io.internal.table;

import dev.firebreak.internal.build.NameTable;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.RowReader;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;

/**
 * Tells a contact list, t i j, from a weighted edge table, i j w, where nothing names the columns. It is a contact list if
 * the first column is sorted, most of its distinct values are in neither other column, and those two overlap.
 */
final class LeadingTimes {
    private static final double MOST = 0.5;
    private static final double SOME_OVERLAP = 0.2;
    /** Fewer rows can look like times by chance. */
    private static final int ENOUGH_RECORDS = 30;

    private static final int FEW_CLASSES = 4;

    /** Enough for the nodes of a large population to come up in both columns. */
    private static final int MOST_ROWS = 1_000_000;

    /** Among the first rows of a large table, less overlap than this is that of some small weights with some names. */
    private static final double NO_OVERLAP = 0.02;

    /** Whether the first column is a time. */
    enum Answer {
        YES,
        NO,
        PERHAPS
    }

    private final NameTable values = new NameTable();
    private final BitSet[] seen = {new BitSet(), new BitSet(), new BitSet()};

    private long records;
    /** How often a row's second cell equals its first, and its third: the self-loops of either reading. */
    private long loopsAsLinks;

    private long loopsAsContacts;

    private LeadingTimes() {}

    /** Judges the first of three columns. It reads on for as long as that is sorted. */
    static Answer in(Columns table, List<Integer> columns) throws IOException {
        List<SampleRows.Row> data = table.heading().data();
        ColumnContent third = table.content(columns.get(2));
        boolean dates = table.content(columns.get(0)).kind() == ColumnContent.Kind.DATE
                && table.content(columns.get(1)).kind() != ColumnContent.Kind.DATE;
        boolean fractions = data.stream()
                        .anyMatch(row -> isFraction(row.cell(columns.get(2)))
                                && !table.settings().dropped().contains(row.cell(columns.get(2))))
                && data.stream().noneMatch(row -> isFraction(row.cell(columns.get(1))));
        if (dates
                || (table.content(columns.get(0)).isTime()
                        && !table.content(columns.get(1)).isTime()
                        && table.content(columns.get(1)).shared(third) > 0)) {
            return Answer.YES;
        }
        if ((fractions && !third.isAddress())
                || SampleRows.numericPart(data, columns.get(0)) != 1
                || !table.content(columns.get(0)).isNumeric()
                || third.isTime() != table.content(columns.get(1)).isTime()) {
            return Answer.NO;
        }
        LeadingTimes evidence = new LeadingTimes();
        boolean sorted = evidence.gather(table.sample(), table.heading().firstLine(), columns);
        if (!sorted && SampleRows.numericPart(data, columns.get(2)) != 0 && !evidence.startsLikeTimes()) {
            return Answer.NO;
        }
        BitSet ends = (BitSet) evidence.seen[1].clone();
        ends.or(evidence.seen[2]);
        double foreign = 1 - (double) common(evidence.seen[0], ends) / evidence.seen[0].cardinality();
        double overlap = overlap(evidence.seen[1], evidence.seen[2]);
        boolean namesInThird = third.kind() == ColumnContent.Kind.TEXT
                && table.content(columns.get(1)).kind() == ColumnContent.Kind.TEXT;
        // A single value in the first column may be a hub, whose weights happen to equal some names.
        boolean single = evidence.seen[0].cardinality() == 1;
        // Times that count steps from 1 are mostly names as well, and then show by meeting their own name now and then.
        boolean steps = sorted
                && overlap > MOST
                && evidence.records >= ENOUGH_RECORDS
                && evidence.loopsAsLinks > 0
                && evidence.loopsAsContacts == 0;
        // Sensors list each pair with the lower number first, which a name and a weight would hardly keep to.
        if (sorted
                && foreign <= MOST
                && table.width() > 3
                && evidence.loopsAsLinks > 0
                && evidence.loopsAsContacts == 0
                && table.content(columns.get(1)).neverPasses(third)) {
            return Answer.PERHAPS;
        }
        if ((foreign <= MOST && !steps)
                || (!namesInThird
                        && (overlap <= (evidence.records < MOST_ROWS ? 0 : NO_OVERLAP)
                                || (single && overlap < SOME_OVERLAP)))) {
            return Answer.NO;
        }
        // An id, a class and a sex describe nodes.
        boolean describes = table.content(columns.get(0)).isKey()
                && data.size() >= ENOUGH_RECORDS
                && third.distinct() <= FEW_CLASSES
                && overlap < SOME_OVERLAP;
        if (namesInThird && (!sorted || describes)) {
            return Answer.NO;
        }
        return sorted && foreign > MOST && (namesInThird || (!single && overlap >= SOME_OVERLAP))
                ? Answer.YES
                : Answer.PERHAPS;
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
    private boolean gather(SampleRows sample, long firstLine, List<Integer> columns) throws IOException {
        double last = Double.NEGATIVE_INFINITY;
        boolean sorted = true;
        try (RowReader reader = sample.reader()) {
            int rows = 0;
            int[] ids = new int[seen.length];
            for (CellScanner row = reader.nextFrom(firstLine);
                    row != null && (sorted ? records < MOST_ROWS : rows < 10_000);
                    row = reader.next(), rows++) {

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
