package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Estimate;
import dev.firebreak.simulation.Spreaders;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The ranks that each node may truly have. Two nodes are told apart if their reaches, give or take two standard errors each, do not
 * overlap. That is cautious, as nodes that share draws err in the same direction.
 */
final class ReachRanks {
    static final double ERRORS = 2;

    private final double[] lows;
    private final double[] highs;

    ReachRanks(Spreaders result, int nodes) {
        lows = new double[nodes];
        highs = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            Estimate reach = result.node(node).reach();
            lows[node] = reach.value() - ERRORS * reach.error();
            highs[node] = reach.value() + ERRORS * reach.error();
        }
        Arrays.sort(lows);
        Arrays.sort(highs);
    }

    int best(Estimate reach) {
        return 1 + lows.length - countBelow(lows, Math.nextUp(reach.value() + ERRORS * reach.error()));
    }

    int worst(Estimate reach) {
        return highs.length - countBelow(highs, reach.value() - ERRORS * reach.error());
    }

    /** Returns "3" or "1–7". */
    String range(Estimate reach) {
        return Words.whole(best(reach)) + (best(reach) == worst(reach) ? "" : "–" + Words.whole(worst(reach)));
    }

    /** Returns those numbers of leading nodes that are each told apart from all the rest. */
    IntStream clearGaps() {
        int size = lows.length;
        return IntStream.range(1, size).filter(leading -> lows[size - leading] > highs[size - leading - 1]);
    }

    private static int countBelow(double[] sorted, double limit) {
        int low = 0;
        for (int high = sorted.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < limit) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
