package dev.firebreak.internal.unknown;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;

/**
 * A smooth, positive function of a few positive numbers, interpolated by cubics in their logarithms to about 1e-5.
 * Its values on the grid are worked out as they are needed, so a result does not depend on what was asked before. All threads share it.
 */
final class LogGrid {
    private static final double SPACING = 0.2;

    /** A place on the grid is so many bits in each direction, and a long holds it. */
    private static final int BITS = 12;

    private static final int MOST_DIRECTIONS = Long.SIZE / BITS;

    private final ToDoubleFunction<double[]> function;
    private final Map<Long, Double> logarithms = new ConcurrentHashMap<>();

    LogGrid(ToDoubleFunction<double[]> function) {
        this.function = function;
    }

    double at(double[] point) {
        boolean fits = point.length <= MOST_DIRECTIONS
                && Arrays.stream(point).allMatch(value -> value > 1e-150 && value < 1e150);
        double found = fits
                ? StrictMath.exp(interpolate(
                        Arrays.stream(point)
                                .map(value -> StrictMath.log(value) / SPACING)
                                .toArray(),
                        new int[point.length],
                        0,
                        0))
                : Double.NaN;
        return Double.isNaN(found) ? function.applyAsDouble(point) : found;
    }

    private double interpolate(double[] place, int[] corner, int direction, long key) {
        if (direction == place.length) {
            return logarithms.computeIfAbsent(
                    key,
                    missing -> StrictMath.log(function.applyAsDouble(Arrays.stream(corner)
                            .mapToDouble(step -> StrictMath.exp(SPACING * step))
                            .toArray())));
        }
        int below = (int) Math.floor(place[direction]);
        double part = place[direction] - below;
        double[] weights = {
            -part * (part - 1) * (part - 2) / 6,
            (part * part - 1) * (part - 2) / 2,
            -part * (part + 1) * (part - 2) / 2,
            part * (part * part - 1) / 6
        };
        double sum = 0;
        for (int step = 0; step < weights.length; step++) {
            corner[direction] = below - 1 + step;
            sum += weights[step] * interpolate(place, corner, direction + 1, (key << BITS) + corner[direction]);
        }
        return sum;
    }
}
