package dev.firebreak.internal.steady;

import dev.firebreak.internal.numeric.LagrangeInterpolation;
import dev.firebreak.internal.numeric.LogarithmicScale;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Remembers the pressures of recent solves, in single precision, and mixes them into a start for the next one by
 * interpolation. Pressure falls as s grows, so the nearest solve
 * to the left is also an upper bound.
 */
final class WarmStarts {
    /** 160 MB in single precision. */
    private static final int STORED_VALUES = 40_000_000;
    /** Polynomials through more points swing near a kink. */
    private static final int INTERPOLATED = 7;

    /** An even grid is swept several times, and its earlier sweeps lie between the new points. */
    private static final int MOST_KEPT = 200;

    private static final int FEWEST_KEPT = 20;

    /** A start far below the solution could slide to the zero solution unseen. */
    private static final double LEAST_OF_BOUND = 0.2;

    private final RangeSplit blocks;
    private final LogarithmicScale axis;

    private final int capacity;
    private final Solve atZero;
    /** Its pressure is zero, and is never mixed in. */
    private final Solve atRadius;

    /** By rising s. */
    private final List<Solve> solves = new ArrayList<>();

    private static final class Solve {
        final double s;
        final double position;
        final float[] pressure;
        final int cost;

        Solve(double s, LogarithmicScale axis, float[] pressure, int cost) {
            this.cost = cost;
            this.s = s;
            this.position = axis.position(s);
            this.pressure = pressure;
        }
    }

    WarmStarts(RangeSplit blocks, LogarithmicScale axis, double[] strength, double radius) {
        this.blocks = blocks;
        this.axis = axis;
        capacity = Math.max(FEWEST_KEPT, Math.min(MOST_KEPT, STORED_VALUES / strength.length));
        atZero = new Solve(0, axis, narrowed(strength, new float[strength.length]), 0);
        atRadius = new Solve(radius, axis, new float[0], 0);
    }

    /** Keeps a solve that took so many products. */
    void remember(double s, double[] pressure, int cost) {
        float[] store = solves.size() < capacity ? new float[pressure.length] : solves.remove(leastUseful(s)).pressure;
        solves.add(new Solve(s, axis, narrowed(pressure, store), cost));
        solves.sort(Comparator.comparingDouble(solve -> solve.s));
    }

    /** Returns the solve that was cheap and leaves a small gap, as seen from s, near which the next ones are likely to be. */
    private int leastUseful(double s) {
        int found = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < solves.size(); index++) {
            double gap = (index + 1 < solves.size() ? solves.get(index + 1) : atRadius).position
                    - (index > 0 ? solves.get(index - 1) : atZero).position;
            double use = solves.get(index).cost * gap / (gap + Math.abs(solves.get(index).position - axis.position(s)));
            if (use < least) {
                least = use;
                found = index;
            }
        }
        return found;
    }

    /** Writes a pressure that is no lower than the solution at s, but for the error of earlier solves. */
    void bound(double s, double[] pressure) {
        combine(List.of(leftOf(s)), new double[] {1}, s, pressure);
    }

    /** Writes the best guess of the pressure at s. */
    void guess(double s, double[] pressure) {
        double position = axis.position(s);
        List<Solve> nearest = new ArrayList<>(solves);
        nearest.add(atZero);
        nearest.add(atRadius);
        nearest.sort(Comparator.comparingDouble(solve -> Math.abs(solve.position - position)));
        List<Solve> interpolated = wellSpaced(nearest, position);
        List<Solve> mixed =
                interpolated.stream().filter(solve -> !solve.equals(atRadius)).toList();
        double[] weights = mixed.stream()
                .mapToDouble(solve -> lagrangeWeight(interpolated, solve, position))
                .toArray();
        combine(mixed, weights, s, pressure);
    }

    private static List<Solve> wellSpaced(List<Solve> nearest, double position) {
        List<Solve> chosen = new ArrayList<>();
        for (Solve solve : nearest) {
            // Two points that are close together, as seen from s, would magnify their errors.
            double apart = 0.1 * Math.abs(solve.position - position);
            if (chosen.size() < INTERPOLATED
                    && chosen.stream().allMatch(other -> Math.abs(other.position - solve.position) > apart)) {
                chosen.add(solve);
                if (magnification(chosen, position) > 8) {
                    chosen.remove(solve);
                }
            }
        }
        return chosen;
    }

    private static double magnification(List<Solve> chosen, double position) {
        double sum = 0;
        for (Solve solve : chosen) {
            sum += Math.abs(lagrangeWeight(chosen, solve, position));
        }
        return sum;
    }

    private static double lagrangeWeight(List<Solve> chosen, Solve solve, double position) {
        return LagrangeInterpolation.weight(
                chosen.stream().mapToDouble(each -> each.position).toArray(), chosen.indexOf(solve), position);
    }

    private Solve leftOf(double s) {
        Solve left = atZero;
        for (Solve solve : solves) {
            left = solve.s <= s && solve.s > left.s ? solve : left;
        }
        return left;
    }

    private void combine(List<Solve> mixed, double[] weights, double s, double[] pressure) {
        float[] bound = leftOf(s).pressure;
        blocks.forEach((from, to) -> {
            Arrays.fill(pressure, from, to, 0);
            for (int index = 0; index < weights.length; index += 2) {
                int next = Math.min(index + 1, weights.length - 1);
                addTwo(
                        pressure,
                        weights[index],
                        mixed.get(index).pressure,
                        next > index ? weights[next] : 0,
                        mixed.get(next).pressure,
                        from,
                        to);
            }
            for (int node = from; node < to; node++) {
                pressure[node] = Vectors.clamp(pressure[node], LEAST_OF_BOUND * bound[node], bound[node]);
            }
        });
    }

    private static void addTwo(
            double[] sum, double weight, float[] one, double otherWeight, float[] other, int from, int to) {
        for (int node = from; node < to; node++) {
            sum[node] += weight * one[node] + otherWeight * other[node];
        }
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
