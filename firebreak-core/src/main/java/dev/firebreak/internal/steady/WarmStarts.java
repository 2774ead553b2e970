package dev.firebreak.internal.steady;

import dev.firebreak.internal.numeric.Axis;
import dev.firebreak.internal.parallel.Blocks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Remembers the pressures of recent solves, in single precision, and interpolates a start for the next one. Pressure falls
 * as s grows, so the nearest solve to the left is also an upper bound.
 */
final class WarmStarts {
    private static final int STORED_VALUES = 40_000_000;
    private static final int INTERPOLATED = 7;
    /** A start far below the solution could slide to the zero solution unseen. */
    private static final double LEAST_OF_BOUND = 0.2;

    private final Blocks blocks;
    private final Axis axis;
    private final int capacity;
    private final Solve atZero;
    private final Solve atRadius;
    /** Least recently used first. */
    private final List<Solve> solves = new ArrayList<>();

    private static final class Solve {
        final double position;
        final float[] pressure;

        Solve(double position, float[] pressure) {
            this.position = position;
            this.pressure = pressure;
        }
    }

    WarmStarts(Blocks blocks, Axis axis, double[] strength, double radius) {
        this.blocks = blocks;
        this.axis = axis;
        capacity = Math.max(INTERPOLATED + 1, Math.min(64, STORED_VALUES / strength.length));
        atZero = new Solve(0, narrowed(strength, new float[strength.length]));
        atRadius = new Solve(axis.position(radius), new float[strength.length]);
    }

    void remember(double s, double[] pressure) {
        float[] store = solves.size() < capacity ? new float[pressure.length] : solves.remove(0).pressure;
        solves.add(new Solve(axis.position(s), narrowed(pressure, store)));
    }

    /** Writes a pressure that is no lower than the solution at s, but for the error of earlier solves. */
    void bound(double s, double[] pressure) {
        combine(List.of(), axis.position(s), pressure);
    }

    /** Writes the best guess of the pressure at s. */
    void guess(double s, double[] pressure) {
        double position = axis.position(s);
        List<Solve> nearest = new ArrayList<>(solves);
        nearest.add(atZero);
        nearest.add(atRadius);
        nearest.sort(Comparator.comparingDouble(solve -> Math.abs(solve.position - position)));
        List<Solve> chosen = new ArrayList<>();
        for (Solve solve : nearest) {
            // Two points that are close together, as seen from s, would magnify their errors.
            double apart = 0.1 * Math.abs(solve.position - position);
            if (chosen.size() < INTERPOLATED
                    && chosen.stream().allMatch(other -> Math.abs(other.position - solve.position) > apart)) {
                chosen.add(solve);
                while (magnification(chosen, position) > 8) {
                    chosen.remove(solve);
                }
            }
        }
        for (Solve solve : chosen) {
            if (solves.remove(solve)) {
                solves.add(solve);
            }
        }
        combine(chosen, position, pressure);
    }

    private static double magnification(List<Solve> chosen, double position) {
        double sum = 0;
        for (Solve solve : chosen) {
            sum += Math.abs(lagrangeWeight(chosen, solve, position));
        }
        return sum;
    }

    private static double lagrangeWeight(List<Solve> chosen, Solve solve, double position) {
        double weight = 1;
        for (Solve other : chosen) {
            weight *= other.equals(solve) ? 1 : (position - other.position) / (solve.position - other.position);
        }
        return weight;
    }

    private void combine(List<Solve> chosen, double position, double[] pressure) {
        Solve left = atZero;
        for (Solve solve : solves) {
            left = solve.position <= position && solve.position > left.position ? solve : left;
        }
        float[] bound = left.pressure;
        double least = chosen.isEmpty() ? 1 : LEAST_OF_BOUND;
        blocks.forEach((from, to) -> {
            Arrays.fill(pressure, from, to, 0);
            for (Solve solve : chosen) {
                double weight = lagrangeWeight(chosen, solve, position);
                float[] known = solve.pressure;
                for (int node = from; node < to; node++) {
                    pressure[node] += weight * known[node];
                }
            }
            for (int node = from; node < to; node++) {
                pressure[node] = Math.max(least * bound[node], Math.min(bound[node], pressure[node]));
            }
        });
    }

    private float[] narrowed(double[] values, float[] store) {
        blocks.forEach((from, to) -> {
            for (int node = from; node < to; node++) {
                store[node] = (float) values[node];
            }
        });
        return store;
    }
}
