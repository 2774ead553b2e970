package dev.firebreak.internal.graph;

import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A square non-negative matrix in compressed rows: 4 bytes an entry, and 8 more if it has weights. The arrays are shared
 * for speed and must never be written.
 */
public final class SparseMatrix implements Serializable {
    private final int[] offsets;
    private final int[] columns;
    private final double @Nullable [] weights;

    /** Row r holds the entries offsets[r] to offsets[r + 1] - 1. Without weights, every entry is 1. */
    public SparseMatrix(int[] offsets, int[] columns, double @Nullable [] weights) {
        this.offsets = offsets;
        this.columns = columns;
        this.weights = weights;
    }

    public int size() {
        return offsets.length - 1;
    }

    public int entries() {
        return offsets[size()];
    }

    public int[] offsets() {
        return offsets;
    }

    public int[] columns() {
        return columns;
    }

    public double @Nullable [] weights() {
        return weights;
    }

    public int start(int row) {
        return offsets[row];
    }

    public int end(int row) {
        return offsets[row + 1];
    }

    public int length(int row) {
        return offsets[row + 1] - offsets[row];
    }

    public int column(int entry) {
        return columns[entry];
    }

    public double weight(int entry) {
        return weights == null ? 1 : weights[entry];
    }

    public double sum(int row) {
        if (weights == null) {
            return length(row);
        }
        double sum = 0;
        for (int entry = start(row); entry < end(row); entry++) {
            sum += weights[entry];
        }
        return sum;
    }

    public double[] sums() {
        double[] sums = new double[size()];
        for (int row = 0; row < sums.length; row++) {
            sums[row] = sum(row);
        }
        return sums;
    }

    /** Returns the product of one row with a vector. */
    public double dot(int row, double[] vector) {
        double sum = 0;
        for (int entry = start(row); entry < end(row); entry++) {
            sum += weight(entry) * vector[columns[entry]];
        }
        return sum;
    }

    /** Returns the entry at this place, or a negative number. The row must be sorted. */
    public int find(int row, int column) {
        return Arrays.binarySearch(columns, start(row), end(row), column);
    }

    /** Returns the same pattern with other weights. */
    public SparseMatrix withWeights(double @Nullable [] others) {
        return new SparseMatrix(offsets, columns, others);
    }

    /** Returns the transpose, whose rows are sorted. */
    public SparseMatrix transposed() {
        int[] starts = new int[size() + 1];
        for (int entry = 0; entry < entries(); entry++) {
            starts[columns[entry] + 1]++;
        }
        accumulate(starts);
        int[] next = Arrays.copyOf(starts, size());
        int[] rows = new int[entries()];
        double[] values = weights == null ? null : new double[entries()];
        for (int row = 0; row < size(); row++) {
            for (int entry = start(row); entry < end(row); entry++) {
                int place = next[columns[entry]]++;
                rows[place] = row;
                if (values != null) {
                    values[place] = weight(entry);
                }
            }
        }
        return new SparseMatrix(starts, rows, values);
    }

    /**
     * Returns the matrix among some nodes, renumbered in the order given. Its rows need not be sorted.
     *
     * @param position each node's place in {@code nodes}; any value may stand for the other nodes
     */
    public SparseMatrix among(int[] nodes, int[] position, Workers workers) {
        boolean whole = nodes.length == size();
        if (whole && isRising(nodes)) {
            return this;
        }
        int[] starts = new int[nodes.length + 1];
        for (int row = 0; row < nodes.length; row++) {
            starts[row + 1] = starts[row] + (whole ? length(nodes[row]) : countAmong(nodes[row], nodes, position));
        }
        int[] kept = new int[starts[nodes.length]];
        double[] values = weights == null ? null : new double[kept.length];
        RangeSplit.ofRows(starts, workers).forEach((from, to) -> {
            for (int row = from, place = starts[from]; row < to; row++) {
                for (int entry = start(nodes[row]); entry < end(nodes[row]); entry++) {
                    if (whole || isAmong(columns[entry], nodes, position)) {
                        if (values != null) {
                            values[place] = weight(entry);
                        }
                        kept[place++] = position[columns[entry]];
                    }
                }
            }
        });
        return new SparseMatrix(starts, kept, values);
    }

    /** Returns the matrix among some nodes, renumbered in the order given. Its rows need not be sorted. */
    public SparseMatrix among(int[] nodes, Workers workers) {
        int[] position = new int[size()];
        for (int place = 0; place < nodes.length; place++) {
            position[nodes[place]] = place;
        }
        return among(nodes, position, workers);
    }

    private static boolean isRising(int[] nodes) {
        int next = 1;
        while (next < nodes.length && nodes[next - 1] < nodes[next]) {
            next++;
        }
        return next >= nodes.length;
    }

    private int countAmong(int row, int[] nodes, int[] position) {
        int count = 0;
        for (int entry = start(row); entry < end(row); entry++) {
            count += isAmong(columns[entry], nodes, position) ? 1 : 0;
        }
        return count;
    }

    private static boolean isAmong(int node, int[] nodes, int[] position) {
        return position[node] < nodes.length && nodes[position[node]] == node;
    }

    /** Chooses entries by where they stand. */
    @FunctionalInterface
    public interface EntryTest {
        boolean keeps(int row, int entry);
    }

    /** Returns a matrix of the same size with only some of the entries. It takes little more memory than those. */
    public SparseMatrix filtered(EntryTest test) {
        int[] starts = new int[size() + 1];
        BitSet chosen = new BitSet(entries());
        for (int row = 0; row < size(); row++) {
            starts[row + 1] = starts[row];
            for (int entry = start(row); entry < end(row); entry++) {
                if (test.keeps(row, entry)) {
                    chosen.set(entry);
                    starts[row + 1]++;
                }
            }
        }
        int[] kept = new int[starts[size()]];
        double[] values = weights == null ? null : new double[kept.length];
        for (int place = 0, entry = -1; place < kept.length; place++) {
            entry = chosen.nextSetBit(entry + 1);
            kept[place] = columns[entry];
            if (values != null) {
                values[place] = weight(entry);
            }
        }
        return new SparseMatrix(starts, kept, values);
    }

    /** Gives entries their values by where they stand. */
    @FunctionalInterface
    public interface EntryValue {
        double of(int row, int entry);
    }

    /** Returns the matrix with other values, less the entries that become 0. */
    public SparseMatrix reweighted(EntryValue value) {
        double[] values = new double[entries()];
        for (int row = 0; row < size(); row++) {
            for (int entry = start(row); entry < end(row); entry++) {
                values[entry] = value.of(row, entry);
            }
        }
        SparseMatrix changed = withWeights(values);
        return Arrays.stream(values).allMatch(each -> each > 0)
                ? changed
                : changed.filtered((row, entry) -> values[entry] > 0);
    }

    /** Returns the positive entries of a small dense matrix. */
    public static SparseMatrix of(double[][] dense) {
        int size = dense.length;
        SparseMatrix full = new SparseMatrix(
                IntStream.rangeClosed(0, size).map(row -> row * size).toArray(),
                IntStream.range(0, size * size).map(entry -> entry % size).toArray(),
                null);
        return full.reweighted((row, entry) -> dense[row][entry % size]);
    }

    /** Returns the smallest entry and the largest row sum, between which the matrix's rates lie. */
    public DoubleStream scales() {
        return DoubleStream.of(
                weights == null ? 1 : Arrays.stream(weights).min().orElse(1),
                Arrays.stream(sums()).max().orElse(0));
    }

    /** Returns the symmetric pattern with sorted rows that has an entry wherever this matrix or its transpose has. */
    public SparseMatrix symmetricPattern() {
        SparseMatrix backward = withWeights(null).transposed();
        SparseMatrix forward = backward.transposed();
        int[] starts = new int[size() + 1];
        IntArrayList merged = new IntArrayList(entries());
        for (int row = 0; row < size(); row++) {
            int left = forward.start(row);
            int right = backward.start(row);
            while (left < forward.end(row) || right < backward.end(row)) {
                int one = left < forward.end(row) ? forward.column(left) : Integer.MAX_VALUE;
                int other = right < backward.end(row) ? backward.column(right) : Integer.MAX_VALUE;
                merged.add(Math.min(one, other));
                left += one <= other ? 1 : 0;
                right += other <= one ? 1 : 0;
            }
            starts[row + 1] = merged.size();
        }
        return new SparseMatrix(starts, merged.toIntArray(), null);
    }

    /** Returns the power of two nearest below the largest entry: dividing by it is exact, and keeps solvers in range. */
    public double scale() {
        return weights == null
                ? 1
                : Math.scalb(1.0, Math.getExponent(Arrays.stream(weights).max().orElse(1)));
    }

    public SparseMatrix dividedBy(double divisor) {
        if (divisor == 1) {
            return this;
        }
        double[] divided = new double[entries()];
        Arrays.setAll(divided, entry -> weight(entry) / divisor);
        return withWeights(divided);
    }

    /** Turns counts into running totals, in place. */
    public static void accumulate(int[] counts) {
        for (int index = 1; index < counts.length; index++) {
            counts[index] += counts[index - 1];
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SparseMatrix rows
                && Arrays.equals(offsets, rows.offsets)
                && Arrays.equals(columns, rows.columns)
                && Arrays.equals(weights, rows.weights);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(columns) + Arrays.hashCode(weights);
    }
}
