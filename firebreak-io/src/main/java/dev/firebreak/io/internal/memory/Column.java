package dev.firebreak.io.internal.memory;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.List;

/** One column of a table in memory. */
public sealed interface Column {
    int rows();

    /** Returns a cell as a file would hold it, which is empty if it is missing. */
    String text(int row);

    /** Whole numbers, none of which is missing. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Wholes(int[] values) implements Column {
        @Override
        public int rows() {
            return values.length;
        }

        @Override
        public String text(int row) {
            return Integer.toString(values[row]);
        }
    }

    /** Numbers, with NaN for those that are missing. Lengths of time are in days. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Reals(double[] values, boolean areDays) implements Column {
        @Override
        public int rows() {
            return values.length;
        }

        @Override
        public String text(int row) {
            double value = values[row];
            return Double.isNaN(value)
                    ? ""
                    : value == Math.rint(value) && Math.abs(value) < 0x1p63
                            ? Long.toString((long) value)
                            : NumberOutput.toString(value, true);
        }
    }

    /** Texts by their places in a list, with a negative place for those that are missing. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Texts(int[] codes, List<String> levels) implements Column {
        @Override
        public int rows() {
            return codes.length;
        }

        @Override
        public String text(int row) {
            return codes[row] < 0 ? "" : levels.get(codes[row]);
        }
    }
}
