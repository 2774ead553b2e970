package dev.firebreak.internal.numeric;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/**
 * Products with a matrix whose vectors are too large for the cache. The rows are cut into a few strips, and each keeps its
 * entries in the order of their columns. So a strip reads the vector from front to back, and only its own short piece of
 * the product is visited at random. An entry takes 4 bytes, and 8 more if it has a weight.
 *
 * <p>Every row is summed in the order of its columns, so the strips may follow the threads without changing a result.
 */
final class StripOperator implements Operator {
    /** Strips begin at multiples of 2 to this power, as the blocks of the sums do. */
    private static final int BLOCK_BITS = 12;

    /** An entry packs its row within the strip and its column's step into one int. */
    private static final int MOST_ROW_BITS = 20;
    /** Each strip reads the whole vector again, while a taller one falls out of the cache. */
    private static final int USUAL_STRIPS = 12;

    /** A few, so that an early finisher finds more; each strip reads the whole vector. */
    private static final int STRIPS_A_THREAD = 3;

    private final Workers workers;
    private final RangeSplit blocks;
    /** An entry holds its row within the strip in these low bits, and above them its column within a window. */
    private final int rowBits;

    private final int windows;
    private final int[] firstBlocks;
    /** Where each strip's entries in each window begin, strip after strip. */
    private final int[] starts;

    private final int[] entries;
    private final double @Nullable [] weights;
    /** Zeros for the sums of one strip each, which are likely to be in the cache still. */
    private final Deque<double[]> idleSums = new ConcurrentLinkedDeque<>();

    StripOperator(SparseMatrix matrix, SparseMatrix transposed, Workers workers) {
        this.workers = workers;
        blocks = RangeSplit.ofLength(matrix.size(), 1 << BLOCK_BITS, workers);
        int usualBits = 31 - Integer.numberOfLeadingZeros(matrix.size() / USUAL_STRIPS);
        rowBits = Math.max(BLOCK_BITS, Math.min(MOST_ROW_BITS, usualBits));
        windows = ((matrix.size() - 1) >> (Integer.SIZE - rowBits)) + 1;
        firstBlocks = cut(matrix);
        starts = new int[strips() * windows + 1];
        entries = new int[matrix.entries()];
        weights = matrix.weights() == null ? null : new double[entries.length];
        fill(transposed);
    }

    private int[] cut(SparseMatrix matrix) {
        int mostEntries = matrix.entries() / workers.threads() / STRIPS_A_THREAD;
        IntArrayList firsts = IntArrayList.of(0);
        for (int block = 1; block < blocks.count(); block++) {
            int firstRow = blocks.start(firsts.getInt(firsts.size() - 1));
            int endRow = blocks.start(block + 1);
            if (endRow - firstRow > 1 << rowBits || matrix.start(endRow) - matrix.start(firstRow) > mostEntries) {
                firsts.add(block);
            }
        }
        firsts.add(blocks.count());
        return firsts.toIntArray();
    }

    private void fill(SparseMatrix transposed) {
        int[] stripOfBlock = new int[blocks.count()];
        for (int strip = 0; strip < strips(); strip++) {
            Arrays.fill(stripOfBlock, firstBlocks[strip], firstBlocks[strip + 1], strip);
        }
        // Each block of columns is dealt out by itself, so that hubs' windows are shared among the threads too.
        List<int[]> places = workers.map(blocks.count(), block -> count(transposed, block, stripOfBlock));
        int place = 0;
        for (int strip = 0; strip < strips(); strip++) {
            for (int block = 0; block < blocks.count(); block++) {
                int count = places.get(block)[strip];
                places.get(block)[strip] = place;
                place += count;
                starts[strip * windows + (blocks.start(block) >> (Integer.SIZE - rowBits)) + 1] = place;
            }
        }
        workers.forEach(
                blocks.count(),
                block -> deal(transposed, block, stripOfBlock, places.get(block).clone()));
    }

    private int[] count(SparseMatrix transposed, int block, int[] stripOfBlock) {
        int[] counts = new int[strips()];
        int[] rows = transposed.columns();
        int end = transposed.start(blocks.start(block + 1));
        for (int entry = transposed.start(blocks.start(block)); entry < end; entry++) {
            counts[stripOfBlock[rows[entry] >> BLOCK_BITS]]++;
        }
        return counts;
    }

    private void deal(SparseMatrix transposed, int block, int[] stripOfBlock, int[] next) {
        int[] rows = transposed.columns();
        for (int column = blocks.start(block); column < blocks.start(block + 1); column++) {
            for (int entry = transposed.start(column); entry < transposed.end(column); entry++) {
                int strip = stripOfBlock[rows[entry] >> BLOCK_BITS];
                int place = next[strip]++;
                entries[place] = column << rowBits | (rows[entry] - (firstBlocks[strip] << BLOCK_BITS));
                if (weights != null) {
                    weights[place] = transposed.weight(entry);
                }
            }
        }
    }

    private int strips() {
        return firstBlocks.length - 1;
    }

    @Override
    public RangeSplit blocks() {
        return blocks;
    }

    @Override
    public double[] apply(double[] vector, double[] product, int sums, RangeSplit.Terms then) {
        return blocks.sumsInRuns(firstBlocks, strip -> multiply(strip, vector, product), sums, then);
    }

    private void multiply(int strip, double[] vector, double[] product) {
        double[] rowSums = Objects.requireNonNullElseGet(idleSums.poll(), () -> new double[1 << rowBits]);
        for (int window = 0; window < windows; window++) {
            int from = starts[strip * windows + window];
            int to = starts[strip * windows + window + 1];
            int firstColumn = window << (Integer.SIZE - rowBits);
            if (weights == null) {
                add(entries, from, to, rowBits, vector, firstColumn, rowSums);
            } else {
                addWeighted(entries, weights, from, to, rowBits, vector, firstColumn, rowSums);
            }
        }
        int firstRow = blocks.start(firstBlocks[strip]);
        int height = blocks.start(firstBlocks[strip + 1]) - firstRow;
        System.arraycopy(rowSums, 0, product, firstRow, height);
        Arrays.fill(rowSums, 0, height, 0);
        idleSums.push(rowSums);
    }

    // A mask of the array's own length spares the check of its bounds.
    private static void add(
            int[] entries, int from, int to, int rowBits, double[] vector, int firstColumn, double[] sums) {
        for (int entry = from; entry < to; entry++) {
            sums[entries[entry] & (sums.length - 1)] += vector[firstColumn + (entries[entry] >>> rowBits)];
        }
    }

    private static void addWeighted(
            int[] entries,
            double[] weights,
            int from,
            int to,
            int rowBits,
            double[] vector,
            int firstColumn,
            double[] sums) {
        for (int entry = from; entry < to; entry++) {
            sums[entries[entry] & (sums.length - 1)] +=
                    weights[entry] * vector[firstColumn + (entries[entry] >>> rowBits)];
        }
    }
}
