package dev.firebreak.internal.parallel;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A fixed split of a range of indices into blocks. The split does not depend on the threads, and sums are added block
 * by block in order, so every result is the same to the last bit on any number of them.
 */
public final class RangeSplit {
    /** Work in one block: enough to pay for handing it to a thread, little enough to stay in its cache. */
    private static final int BLOCK_COST = 1 << 16;

    /** What visiting an index costs, in entries of a matrix. */
    private static final int INDEX_COST = 4;

    private final int[] starts;
    private final Workers workers;

    /** Work on the indices from (inclusive) to (exclusive). */
    @FunctionalInterface
    public interface Task {
        void run(int from, int to);
    }

    /** Work on a block that yields one number. */
    @FunctionalInterface
    public interface Term {
        double over(int from, int to);
    }

    /** Work on a block that writes several numbers, which start at zero. */
    @FunctionalInterface
    public interface Terms {
        void over(int from, int to, double[] sums);
    }

    private RangeSplit(int[] starts, Workers workers) {
        this.starts = starts;
        this.workers = workers;
    }

    /** Splits 0..size into equal blocks. */
    public static RangeSplit even(int size, Workers workers) {
        return ofLength(size, BLOCK_COST / INDEX_COST, workers);
    }

    /** Splits 0..size into blocks of a given length. */
    public static RangeSplit ofLength(int size, int length, Workers workers) {
        int[] starts = new int[Math.max(1, (size + length - 1) / length) + 1];
        Arrays.setAll(starts, block -> (int) Math.min(size, (long) block * length));
        return new RangeSplit(starts, workers);
    }

    /** Splits the rows of a sparse matrix, given by their offsets, into blocks of about equal work. */
    public static RangeSplit ofRows(int[] offsets, Workers workers) {
        int size = offsets.length - 1;
        IntArrayList starts = IntArrayList.of(0);
        int start = 0;
        for (int row = 1; row < size; row++) {
            if (offsets[row] - offsets[start] + (long) INDEX_COST * (row - start) >= BLOCK_COST) {
                starts.add(row);
                start = row;
            }
        }
        starts.add(size);
        return new RangeSplit(starts.toIntArray(), workers);
    }

    /** Returns the same range in blocks of a given length, on the same threads. */
    public RangeSplit withLength(int length) {
        return ofLength(size(), length, workers);
    }

    public int size() {
        return starts[count()];
    }

    public int count() {
        return starts.length - 1;
    }

    /** Returns a block's first index, or the size for the block after the last. */
    public int start(int block) {
        return starts[block];
    }

    public void forEach(Task task) {
        if (count() == 1) {
            task.run(0, starts[1]);
        } else {
            workers.forEach(count(), block -> task.run(starts[block], starts[block + 1]));
        }
    }

    public double sum(Term term) {
        if (count() == 1) {
            return term.over(0, starts[1]);
        }
        double sum = 0;
        for (double part : parts(term)) {
            sum += part;
        }
        return sum;
    }

    /** Returns the largest of the blocks' terms, or NaN if one is NaN. */
    public double max(Term term) {
        if (count() == 1) {
            return term.over(0, starts[1]);
        }
        double max = Double.NEGATIVE_INFINITY;
        for (double part : parts(term)) {
            max = Math.max(max, part);
        }
        return max;
    }

    public double[] sums(int length, Terms terms) {
        if (count() == 1) {
            double[] sums = new double[length];
            terms.over(0, starts[1], sums);
            return sums;
        }
        double[][] parts = new double[count()][length];
        workers.forEach(count(), block -> terms.over(starts[block], starts[block + 1], parts[block]));
        return added(parts);
    }

    /**
     * Returns the same sums as {@link #sums}, but hands the blocks to the threads in runs.
     *
     * @param firstBlocks the first block of each run, and then the count of blocks
     * @param before what to do for a run before its blocks are summed
     */
    public double[] sumsInRuns(int[] firstBlocks, IntConsumer before, int length, Terms terms) {
        double[][] parts = new double[count()][length];
        workers.forEach(firstBlocks.length - 1, run -> {
            before.accept(run);
            for (int block = firstBlocks[run]; block < firstBlocks[run + 1]; block++) {
                terms.over(starts[block], starts[block + 1], parts[block]);
            }
        });
        return added(parts);
    }

    private static double[] added(double[][] parts) {
        double[] sums = new double[parts[0].length];
        for (double[] part : parts) {
            for (int index = 0; index < sums.length; index++) {
                sums[index] += part[index];
            }
        }
        return sums;
    }

    public double dot(double[] left, double[] right) {
        return sum((from, to) -> {
            double sum = 0;
            for (int index = from; index < to; index++) {
                sum += left[index] * right[index];
            }
            return sum;
        });
    }

    public double total(double[] values) {
        return sum((from, to) -> {
            double sum = 0;
            for (int index = from; index < to; index++) {
                sum += values[index];
            }
            return sum;
        });
    }

    private double[] parts(Term term) {
        double[] parts = new double[count()];
        workers.forEach(count(), block -> parts[block] = term.over(starts[block], starts[block + 1]));
        return parts;
    }
}
