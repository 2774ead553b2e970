package dev.firebreak.internal.steady;

import dev.firebreak.internal.numeric.LagrangeInterpolation;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/** Remembers the last few solutions of a linear problem that changes smoothly with s, and interpolates a start for the next. */
final class RecentSolutions {
    private static final int KEPT = 12;
    private static final int INTERPOLATED = 5;

    /** Larger weights would magnify whatever is not smooth. */
    private static final double MOST_MAGNIFIED = 40;

    private final RangeSplit blocks;
    private final Deque<Solution> solutions = new ArrayDeque<>();

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Solution(double s, float[] values) {}

    RecentSolutions(RangeSplit blocks) {
        this.blocks = blocks;
    }

    void remember(double s, double[] values) {
        float[] store = solutions.size() < KEPT
                ? new float[values.length]
                : solutions.removeFirst().values();
        blocks.forEach((from, to) -> {
            for (int index = from; index < to; index++) {
                store[index] = (float) values[index];
            }
        });
        solutions.add(new Solution(s, store));
    }

    /** Writes the guess, which is 0 at first. */
    void guess(double s, double[] values) {
        List<Solution> chosen = new ArrayList<>();
        for (Solution near : solutions.stream()
                .sorted(Comparator.comparingDouble(solution -> Math.abs(solution.s() - s)))
                .toList()) {
            chosen.add(near);
            if (chosen.size() > INTERPOLATED || !(Vectors.sumOfSizes(weights(chosen, s)) <= MOST_MAGNIFIED)) {
                chosen.remove(chosen.size() - 1);
            }
        }
        double[] weights = weights(chosen, s);
        blocks.forEach((from, to) -> {
            Arrays.fill(values, from, to, 0);
            for (int place = 0; place < weights.length; place++) {
                float[] known = chosen.get(place).values();
                for (int index = from; index < to; index++) {
                    values[index] += weights[place] * known[index];
                }
            }
        });
    }

    private static double[] weights(List<Solution> chosen, double s) {
        double[] points = chosen.stream().mapToDouble(Solution::s).toArray();
        return IntStream.range(0, points.length)
                .mapToDouble(place -> LagrangeInterpolation.weight(points, place, s))
                .toArray();
    }
}
