package dev.firebreak.internal.numeric;

import dev.firebreak.internal.graph.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A minimum-degree order for Gaussian elimination, with the pattern that it fills in.
 *
 * <p>The heuristic is that of Tinney and Walker (1967). Its cost follows the fill, so it gives up at a limit of
 * work.
 */
final class MinimumDegreeOrder {
    private final int[] order;
    private final SparseMatrix later;

    private MinimumDegreeOrder(int[] order, SparseMatrix later) {
        this.order = order;
        this.later = later;
    }

    /** Plans the elimination of a symmetric pattern, or returns null once that would take more than the given work. */
    static @Nullable MinimumDegreeOrder plan(SparseMatrix pattern, long workLimit) {
        int size = pattern.size();
        int[][] neighbours = new int[size][];
        LongHeapPriorityQueue queue = new LongHeapPriorityQueue(size);
        for (int node = 0; node < size; node++) {
            neighbours[node] = union(
                    Arrays.copyOfRange(pattern.columns(), pattern.start(node), pattern.end(node)),
                    new int[0],
                    node,
                    node);
            queue.enqueue(key(node, neighbours));
        }
        int[] order = new int[size];
        int[] rank = new int[size];
        Arrays.fill(rank, -1);
        long work = 0;
        for (int done = 0; done < size; ) {
            long key = queue.dequeueLong();
            int pivot = (int) key;
            if (rank[pivot] >= 0 || key != key(pivot, neighbours)) {
                continue;
            }
            rank[pivot] = done;
            order[done++] = pivot;
            for (int node : neighbours[pivot]) {
                work += neighbours[node].length + neighbours[pivot].length;
                neighbours[node] = union(neighbours[node], neighbours[pivot], node, pivot);
                queue.enqueue(key(node, neighbours));
            }
            if (work > workLimit) {
                return null;
            }
        }
        int[] offsets = new int[size + 1];
        IntArrayList columns = new IntArrayList();
        for (int step = 0; step < size; step++) {
            for (int node : neighbours[order[step]]) {
                columns.add(rank[node]);
            }
            offsets[step + 1] = columns.size();
            Arrays.sort(columns.elements(), offsets[step], offsets[step + 1]);
        }
        return new MinimumDegreeOrder(order, new SparseMatrix(offsets, columns.toIntArray(), null));
    }

    private static long key(int node, int[][] neighbours) {
        return (long) neighbours[node].length << 32 | node;
    }

    /** Merges two sorted sets and leaves two members out. */
    private static int[] union(int[] one, int[] other, int skipped, int alsoSkipped) {
        int[] merged = new int[one.length + other.length];
        int count = 0;
        for (int left = 0, right = 0; left < one.length || right < other.length; ) {
            int first = left < one.length ? one[left] : Integer.MAX_VALUE;
            int second = right < other.length ? other[right] : Integer.MAX_VALUE;
            int least = Math.min(first, second);
            left += first == least ? 1 : 0;
            right += second == least ? 1 : 0;
            if (least != skipped && least != alsoSkipped) {
                merged[count++] = least;
            }
        }
        return Arrays.copyOf(merged, count);
    }

    /** Returns the nodes in the order of elimination. */
    int[] order() {
        return order;
    }

    /** Returns for each step the later steps that it touches, sorted. */
    SparseMatrix later() {
        return later;
    }
}
