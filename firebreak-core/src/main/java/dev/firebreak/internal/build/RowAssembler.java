package dev.firebreak.internal.build;

import dev.firebreak.InputException;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sorts entries into compressed rows and joins those at the same place: weights add up, and without weights one stays. */
final class RowAssembler {
    /** Insertion sorts a short or nearly sorted row fastest; past so many moves it gives way to a general sort. */
    private static final int MOVES_AN_ENTRY = 8;

    private final int[] offsets;
    /** Twice the column, plus one if the entry is the reverse of a record. */
    private final int[] keys;

    private final double @Nullable [] weights;
    private final int[] lengths;
    private long listedBothWays;

    @FunctionalInterface
    interface Sink {
        void add(int row, int column, double weight, boolean reversed);
    }

    private RowAssembler(int[] offsets, boolean weighted) {
        this.offsets = offsets;
        lengths = new int[offsets.length - 1];
        keys = new int[offsets[lengths.length]];
        weights = weighted ? new double[keys.length] : null;
    }

    /**
     * Assembles the entries that some sources give, each of which is asked for them twice. The sources run side by side,
     * and each takes 4 bytes a row.
     */
    static RowAssembler assemble(int size, boolean weighted, Workers workers, List<Consumer<Sink>> sources) {
        List<int[]> places = workers.map(sources.size(), source -> {
            int[] counts = new int[size];
            sources.get(source).accept((row, column, weight, reversed) -> counts[row]++);
            return counts;
        });
        RowAssembler rows = new RowAssembler(allot(size, places.toArray(int[][]::new)), weighted);
        workers.forEach(sources.size(), source -> rows.scatter(sources.get(source), places.get(source)));
        rows.listedBothWays = (long) RangeSplit.ofRows(rows.offsets, workers).sum(rows::join);
        return rows;
    }

    /** Turns each source's count for each row into the place of its first entry, and returns the rows' offsets. */
    private static int[] allot(int size, int[][] counts) {
        int[] offsets = new int[size + 1];
        int place = 0;
        for (int row = 0; row < size; row++) {
            for (int[] ofSource : counts) {
                int count = ofSource[row];
                ofSource[row] = place;
                place += count;
            }
            offsets[row + 1] = place;
        }
        return offsets;
    }

    private void scatter(Consumer<Sink> source, int[] next) {
        source.accept((row, column, weight, reversed) -> {
            int place = next[row]++;
            keys[place] = 2 * column + (reversed ? 1 : 0);
            if (weights != null) {
                weights[place] = weight;
            }
        });
    }

    /** Leaves each row's distinct columns at its start, and returns how many came both plain and reversed. */
    private double join(int from, int to) {
        int bothWays = 0;
        for (int row = from; row < to; row++) {
            int end = offsets[row + 1];
            sort(offsets[row], end);
            int kept = offsets[row];
            for (int first = offsets[row]; first < end; ) {
                int column = keys[first] >> 1;
                int next = first + 1;
                while (next < end && keys[next] >> 1 == column) {
                    next++;
                }
                bothWays += keys[first] == keys[next - 1] ? 0 : 1;
                if (weights != null) {
                    weights[kept] = total(weights, first, next);
                }
                keys[kept++] = column;
                first = next;
            }
            lengths[row] = kept - offsets[row];
        }
        return bothWays;
    }

    /** Adds in rising order, so that both directions of a link get the very same sum. */
    private static double total(double[] values, int from, int to) {
        if (to - from > 2) {
            Arrays.sort(values, from, to);
        }
        double total = 0;
        for (int index = from; index < to; index++) {
            total += values[index];
        }
        return total;
    }

    private void sort(int from, int to) {
        if (sortsByInsertion(from, to)) {
            return;
        }
        if (weights == null) {
            Arrays.sort(keys, from, to);
        } else {
            long[] order = new long[to - from];
            Arrays.setAll(order, index -> (long) keys[from + index] << 32 | index);
            Arrays.sort(order);
            double[] unsorted = Arrays.copyOfRange(weights, from, to);
            for (int index = 0; index < order.length; index++) {
                keys[from + index] = (int) (order[index] >> 32);
                weights[from + index] = unsorted[(int) order[index]];
            }
        }
    }

    /** Sorts a row that is short or nearly sorted, as most are. On any other it gives up, and returns false. */
    private boolean sortsByInsertion(int from, int to) {
        long movesLeft = (long) MOVES_AN_ENTRY * (to - from);
        for (int next = from + 1; next < to && movesLeft >= 0; next++) {
            int key = keys[next];
            int place = next;
            for (; place > from && keys[place - 1] > key; place--) {
                keys[place] = keys[place - 1];
            }
            keys[place] = key;
            if (weights != null && place < next) {
                double weight = weights[next];
                System.arraycopy(weights, place, weights, place + 1, next - place);
                weights[place] = weight;
            }
            movesLeft -= next - place;
        }
        return movesLeft >= 0;
    }

    /** Returns how many entries came both plain and reversed. */
    long listedBothWays() {
        return listedBothWays;
    }

    /** Returns the matrix, without weights if all are 1. */
    SparseMatrix matrix() {
        int[] starts = new int[offsets.length];
        System.arraycopy(lengths, 0, starts, 1, lengths.length);
        SparseMatrix.accumulate(starts);
        int entries = starts[lengths.length];
        int[] columns = keys;
        double[] values = weights;
        if (entries < keys.length) {
            columns = new int[entries];
            values = weights == null ? null : new double[entries];
            for (int row = 0; row < lengths.length; row++) {
                System.arraycopy(keys, offsets[row], columns, starts[row], lengths[row]);
                if (weights != null && values != null) {
                    System.arraycopy(weights, offsets[row], values, starts[row], lengths[row]);
                }
            }
        }
        if (values != null && Arrays.stream(values).sum() > Double.MAX_VALUE / 1e8) {
            throw new InputException(
                    "the weights are too large to compute with: they add up to more than 1e300. Divide them all by one number");
        }
        return new SparseMatrix(
                starts,
                columns,
                values == null || Arrays.stream(values).allMatch(weight -> weight == 1) ? null : values);
    }
}
