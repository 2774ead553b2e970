package dev.firebreak.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.internal.build.NameTable;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.Separator;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** The names in one chunk of a table, each as an int until it can be added to the network's. A plain name makes no object. */
final class NameCodes {
    /** The code of a cell that names no node. */
    static final int NOBODY = Integer.MIN_VALUE;

    /** The length of 'null' and 'none'. */
    private static final int LONGEST_MARK = 4;

    private final CellScanner row;
    private final NameSpelling spelling;
    private final Set<String> dropped;
    private final boolean spaced;
    private final RowTally tally;

    /** A code below 0 is the complement of a place here, which holds a range of the chunk's bytes, or -1 and a place in {@link #rewritten}. */
    private final IntArrayList spans = new IntArrayList();

    private final List<String> rewritten = new ArrayList<>();

    NameCodes(CellScanner row, NameSpelling spelling, Set<String> dropped, Separator separator, RowTally tally) {
        this.row = row;
        this.spelling = spelling;
        this.dropped = dropped;
        this.tally = tally;
        spaced = separator == Separator.SPACE;
    }

    /** Returns whether a whole number in a single column is its own code. */
    boolean takesNumbersAsTheyAre() {
        return dropped.isEmpty() && spelling.prefixes().isEmpty();
    }

    /** Returns the code of the present row's source (side 0) or target (side 1). */
    int ofEnd(int[] columns, int side) {
        if (columns.length == 1 && takesNumbersAsTheyAre()) {
            return ofNode(columns[0]);
        }
        StringJoiner parts = new StringJoiner("+");
        for (int column : columns) {
            int code = ofNode(column);
            if (code == NOBODY) {
                return NOBODY;
            }
            parts.add(text(code));
        }
        return ofName(parts.toString(), side);
    }

    /** Returns the code of a name at one end that is not a whole cell. */
    int ofName(String written, int side) {
        String name = Normalizer.normalize(written, Normalizer.Form.NFC);
        String prefixed =
                spelling.prefixes().isEmpty() ? name : spelling.prefixes().get(side) + name;
        if (dropped.contains(name) || dropped.contains(prefixed)) {
            tally.droppedNames.add(dropped.contains(name) ? name : prefixed);
            tally.droppedEnds++;
            return NOBODY;
        }
        return ofText(prefixed);
    }

    private int ofNode(int cell) {
        if (row.isEmpty(cell)) {
            return NOBODY;
        }
        int number = NameTable.numberIn(row.bytes(), row.start(cell), row.end(cell));
        if (number >= 0 || spelling.exact()) {
            return number >= 0 ? number : ofCell(cell);
        }
        if (row.end(cell) - row.start(cell) <= LONGEST_MARK
                && spelling.missing().contains(row.text(cell))
                && (!row.isQuoted(cell) || spelling.wholeNumbers() || row.is(cell, "\\n") || row.is(cell, "#n/a"))) {
            return NOBODY;
        }
        String whole = spelling.wholeNumbers() ? spelling.wholeNumber(row.text(cell)) : null;
        if (whole != null) {
            tally.floatNames++;
            return ofText(whole);
        }
        if (mayHaveNoBreakSpace(cell)
                && !NameSpelling.withPlainSpaces(row.text(cell)).equals(row.text(cell))) {
            tally.noBreakSpaces++;
            String name = NameSpelling.withPlainSpaces(row.text(cell));
            return name.isEmpty() ? NOBODY : ofText(name);
        }
        return ofCell(cell);
    }

    private boolean mayHaveNoBreakSpace(int cell) {
        for (int at = row.start(cell) + 1; at < row.end(cell); at++) {
            if (row.bytes()[at] == (byte) 0xA0
                    ? row.bytes()[at - 1] == (byte) 0xC2
                    : row.bytes()[at] == (byte) 0xAF && row.bytes()[at - 1] == (byte) 0x80) {
                return true;
            }
        }
        return false;
    }

    /** Returns the code of a cell as it stands, but for the apostrophe before a formula. */
    int ofCell(int cell) {
        int start = row.isEmpty(cell) ? 0 : row.start(cell);
        int end = row.isEmpty(cell) ? 0 : row.end(cell);
        boolean disarmed = !spaced && Escapes.isDisarmed(row.bytes(), start, end);
        tally.apostrophes += disarmed ? 1 : 0;
        spans.add(disarmed ? start + 1 : start);
        spans.add(end);
        return ~(spans.size() - 2);
    }

    private int ofText(String name) {
        spans.add(-1);
        spans.add(rewritten.size());
        rewritten.add(name);
        return ~(spans.size() - 2);
    }

    int node(NameTable names, int code) {
        return code >= 0
                ? names.add(code)
                : spans.getInt(~code) < 0
                        ? names.add(text(code))
                        : names.add(row.bytes(), spans.getInt(~code), spans.getInt(~code + 1));
    }

    String text(int code) {
        if (code >= 0) {
            return Integer.toString(code);
        }
        int start = spans.getInt(~code);
        int end = spans.getInt(~code + 1);
        return start < 0 ? rewritten.get(end) : new String(row.bytes(), start, end - start, UTF_8);
    }
}
