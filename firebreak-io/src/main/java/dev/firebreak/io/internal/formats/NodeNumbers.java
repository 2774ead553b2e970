package dev.firebreak.io.internal.formats;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.Numerals;

/** Reads the counts and the node numbers, from 1, that Pajek and Matrix Market use. */
final class NodeNumbers {
    private NodeNumbers() {}

    /** Returns a count, or a number past every limit if it has too many digits. */
    static long count(CellScanner row, int cell) {
        String text = row.text(cell);
        if (!text.matches("\\d+")) {
            throw row.fault("expected a count, but found " + Words.quote(text) + "; write a whole number there");
        }
        return text.length() > 18 ? 999_999_999_999_999_999L : Long.parseLong(text);
    }

    /** Returns the index, from 0, of the thing whose number is in a cell. */
    static int read(CellScanner row, int cell, long count, String thing) {
        double number = row.isEmpty(cell) ? Double.NaN : Numerals.parse(row.bytes(), row.start(cell), row.end(cell));
        if (!(number >= 1 && number <= count && number == Math.rint(number))) {
            throw row.fault("the " + thing + " " + Words.quote(row.text(cell))
                    + " is not declared: expected a number from 1 to " + count + "; correct it or the count above");
        }
        return (int) number - 1;
    }
}
