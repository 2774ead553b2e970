package dev.firebreak.internal.engine.links;

import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Each host's outgoing links laid end to end, lightest first, so that engines can jump to the next link that fires without
 * looking at the others. A jump takes constant time without weights, and a binary search with them.
 */
public final class CumulativeLinks {
    private final SparseMatrix rows;
    /** For each entry, the total weight of its row up to and including it. */
    private final double @Nullable [] ends;

    public CumulativeLinks(SparseMatrix outgoing) {
        if (outgoing.weights() == null) {
            rows = outgoing;
            ends = null;
            return;
        }
        int[] order = NodePartition.identity(outgoing.entries());
        double[] totals = new double[order.length];
        for (int host = 0; host < outgoing.size(); host++) {
            IntArrays.quickSort(
                    order,
                    outgoing.start(host),
                    outgoing.end(host),
                    (one, other) -> outgoing.weight(one) == outgoing.weight(other)
                            ? one - other
                            : Double.compare(outgoing.weight(one), outgoing.weight(other)));
            for (int entry = outgoing.start(host); entry < outgoing.end(host); entry++) {
                totals[entry] = (entry > outgoing.start(host) ? totals[entry - 1] : 0) + outgoing.weight(order[entry]);
            }
        }
        rows = new SparseMatrix(
                outgoing.offsets(),
                Arrays.stream(order).map(outgoing::column).toArray(),
                Arrays.stream(order).mapToDouble(outgoing::weight).toArray());
        ends = totals;
    }

    public SparseMatrix rows() {
        return rows;
    }

    /** Returns the weight of a host's links before an entry, which may be the one past its last. */
    public double before(int host, int entry) {
        return ends == null || entry == rows.start(host) ? entry - rows.start(host) : ends[entry - 1];
    }

    public double strength(int host) {
        return before(host, rows.end(host));
    }

    /** Returns the entry that covers a position along a host's links, from some entry on, or the one past its last. */
    public int at(int host, int firstEntry, double position) {
        if (ends == null) {
            return position < rows.length(host) ? rows.start(host) + (int) position : rows.end(host);
        }
        int low = firstEntry;
        for (int high = rows.end(host); low < high; ) {
            int middle = (low + high) >>> 1;
            if (ends[middle] > position) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** Returns the next entry from one on that fires, when each does with probability 1 − exp(−weight/spacing). */
    public int nextHit(int host, int firstEntry, double spacing, RandomStream dice) {
        return at(host, firstEntry, before(host, firstEntry) + spacing * dice.exponential());
    }
}
