package dev.firebreak.internal.graph;

import dev.firebreak.internal.parallel.Workers;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Counts triangles in time of order links^1.5, however large the hubs are.
 *
 * <p>Each triangle is found once, from its corner of lowest degree (Schank and Wagner 2005).
 */
public final class Triangles {
    /** Each thread needs marks for all nodes, which fewer rows do not repay. */
    private static final int ROWS_PER_TASK = 1024;

    private Triangles() {}

    public static long count(SparseMatrix symmetric, Workers workers) {
        // Each link points to its better connected end, which leaves no long row.
        SparseMatrix upward = symmetric.withWeights(null).filtered((row, entry) -> {
            int other = symmetric.column(entry);
            int difference = symmetric.length(other) - symmetric.length(row);
            return difference > 0 || (difference == 0 && other > row);
        });
        AtomicLong total = new AtomicLong();
        AtomicInteger next = new AtomicInteger();
        workers.forEach(Math.min(workers.threads(), 1 + upward.size() / ROWS_PER_TASK), worker -> {
            boolean[] marked = new boolean[upward.size()];
            for (int from = next.getAndAdd(ROWS_PER_TASK); from < upward.size(); from = next.getAndAdd(ROWS_PER_TASK)) {
                long count = 0;
                for (int row = from; row < Math.min(upward.size(), from + ROWS_PER_TASK); row++) {
                    count += countAt(upward, row, marked);
                }
                total.addAndGet(count);
            }
        });
        return total.get();
    }

    private static long countAt(SparseMatrix upward, int row, boolean[] marked) {
        for (int entry = upward.start(row); entry < upward.end(row); entry++) {
            marked[upward.column(entry)] = true;
        }
        long count = 0;
        for (int entry = upward.start(row); entry < upward.end(row); entry++) {
            int middle = upward.column(entry);
            for (int far = upward.start(middle); far < upward.end(middle); far++) {
                count += marked[upward.column(far)] ? 1 : 0;
            }
        }
        for (int entry = upward.start(row); entry < upward.end(row); entry++) {
            marked[upward.column(entry)] = false;
        }
        return count;
    }
}
