package dev.firebreak.simulation;

import dev.firebreak.measure.Estimate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The intervals of all reaches, from which {@link Spreaders#possibleRanks} are read. */
final class ReachRanks {
    private static final double ERRORS = 2;

    private final double[] lows;
    private final double[] highs;

    ReachRanks(int nodes, IntFunction<Estimate> reaches) {
        lows = new double[nodes];
        highs = new double[nodes];
        for (int node = 0; node < nodes; node++) {
            Estimate reach = reaches.apply(node);
            lows[node] = reach.value() - ERRORS * reach.error();
            highs[node] = reach.value() + ERRORS * reach.error();
        }
        Arrays.sort(lows);
        Arrays.sort(highs);
    }

    Spreaders.Ranks of(Estimate reach) {
        return new Spreaders.Ranks(
                1 + lows.length - countBelow(lows, Math.nextUp(reach.value() + ERRORS * reach.error())),
                highs.length - countBelow(highs, reach.value() - ERRORS * reach.error()));
    }

    /** Returns those numbers of leading nodes that are each told apart from all the rest. */
    List<Integer> clearGaps() {
        int size = lows.length;
        return IntStream.range(1, size)
                .filter(leading -> lows[size - leading] > highs[size - leading - 1])
                .boxed()
                .toList();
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
