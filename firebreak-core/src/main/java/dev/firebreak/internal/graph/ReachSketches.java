package dev.firebreak.internal.graph;

import dev.firebreak.internal.random.RandomStream;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Estimates in linear time how much each point of an acyclic graph reaches (Cohen 1997). Every node draws some exponential ranks,
 * at the rate of its value. The least rank that a point reaches is then exponential at the rate of all that it reaches. The
 * estimate is unbiased, and its standard deviation is 18% of the true value.
 */
final class ReachSketches {
    /** The variance is the value's square over two less than this. Outbreaks from one node vary more than that by themselves. */
    private static final int RANKS = 32;

    /** Ranks are drawn in batches, which take this many floats for each point: one line of the cache. */
    private static final int BATCH = 16;

    private ReachSketches() {}

    /**
     * Returns the estimate for each point.
     *
     * @param leadsLower whether the links lead to lower numbers, or else to higher ones
     * @param points the point that holds each node
     */
    static double[] of(
            SparseMatrix acyclic, boolean leadsLower, int[] points, IntToDoubleFunction value, RandomStream dice) {
        int count = acyclic.size();
        float[] least = new float[Math.multiplyExact(count, BATCH)];
        double[] sums = new double[count];
        double unit = IntStream.range(0, points.length).mapToDouble(value).max().orElse(1);
        for (int drawn = 0; drawn < RANKS; drawn += BATCH) {
            Arrays.fill(least, Float.POSITIVE_INFINITY);
            for (int node = 0; node < points.length; node++) {
                if (value.applyAsDouble(node) > 0) {
                    draw(least, points[node] * BATCH, unit / value.applyAsDouble(node), dice);
                }
            }
            for (int step = 0; step < count; step++) {
                int point = leadsLower ? step : count - 1 - step;
                for (int entry = acyclic.start(point); entry < acyclic.end(point); entry++) {
                    inherit(least, point * BATCH, acyclic.column(entry) * BATCH);
                }
                for (int rank = 0; rank < BATCH; rank++) {
                    sums[point] += least[point * BATCH + rank];
                }
            }
        }
        Arrays.setAll(sums, point -> unit * (RANKS - 1) / sums[point]);
        return sums;
    }

    private static void draw(float[] least, int at, double mean, RandomStream dice) {
        for (int rank = 0; rank < BATCH; rank++) {
            least[at + rank] = lesser(least[at + rank], (float) (mean * dice.exponential()));
        }
    }

    private static void inherit(float[] least, int to, int from) {
        for (int rank = 0; rank < BATCH; rank++) {
            least[to + rank] = lesser(least[to + rank], least[from + rank]);
        }
    }

    /** Positive floats sort as their bits do, and the minimum of two ints needs no branch. */
    private static float lesser(float one, float other) {
        return Float.intBitsToFloat(Math.min(Float.floatToRawIntBits(one), Float.floatToRawIntBits(other)));
    }
}
