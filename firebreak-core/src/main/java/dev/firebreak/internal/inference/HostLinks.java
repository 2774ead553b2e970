package dev.firebreak.internal.inference;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The links that lead from one host, or to it, in the order of their other end and then their layer. Each has an exposure that grows with time,
 * and that a rate turns into a dose. On fixed links it grows by the weight; on a replay it is linear between knots, and jumps at instants. Immutable.
 */
final class HostLinks {
    /** A knot is its time, the exposure just after it, the slope from there on, and its jump. */
    static final int KNOT = 4;

    private static final int EXPOSURE = 1;
    private static final int SLOPE = 2;
    private static final int JUMP = 3;

    /** The links are numbered from this up to the end. */
    final int first;

    final int end;
    private final int[] others;
    private final byte @Nullable [] layers;
    private final double @Nullable [] weights;
    private final @Nullable Curves curves;

    /**
     * The exposure of some links in time.
     *
     * @param offsets where each link's knots begin, and then their end
     * @param cycle after how long they repeat, or infinity
     * @param tolerance how far apart two instants are at least
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Curves(int[] offsets, double[] knots, double cycle, double tolerance) {}

    /** Stands for a row of a matrix. */
    HostLinks(SparseMatrix rows, int row, byte @Nullable [] layers) {
        first = rows.start(row);
        end = rows.end(row);
        others = rows.columns();
        weights = rows.weights();
        this.layers = layers;
        curves = null;
    }

    HostLinks(int[] others, byte[] layers, Curves curves) {
        first = 0;
        end = others.length;
        this.others = others;
        this.layers = layers;
        this.curves = curves;
        weights = null;
    }

    int size() {
        return end - first;
    }

    int other(int link) {
        return others[link];
    }

    int layer(int link) {
        return layers == null ? 0 : layers[link];
    }

    /** Returns the link with another host in a layer, or -1. */
    int find(int other, int layer) {
        int low = first;
        for (int high = end; low < high; ) {
            int middle = (low + high) >>> 1;
            if (others[middle] < other || (others[middle] == other && layer(middle) < layer)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low < end && others[low] == other && layer(low) == layer ? low : -1;
    }

    private double weight(int link) {
        return weights == null ? 1 : weights[link];
    }

    /** Returns the exposure from one finite time up to another. */
    double exposure(int link, double from, double to) {
        if (!(to > from)) {
            return 0;
        }
        if (curves == null) {
            return weight(link) * (to - from);
        }
        double roundOfFrom = round(curves, from);
        double roundOfTo = round(curves, to);
        double within = before(curves, link, phase(curves, to, roundOfTo))
                - before(curves, link, phase(curves, from, roundOfFrom));
        return Math.max(
                0, roundOfTo == roundOfFrom ? within : within + (roundOfTo - roundOfFrom) * total(curves, link));
    }

    /** Returns how fast the exposure grows at a time, or if that is an instant of contact, by how much it jumps. */
    double intensity(int link, double time, boolean atInstant) {
        if (curves == null) {
            return atInstant ? 0 : weight(link);
        }
        double probe = atInstant ? time + curves.tolerance / 4 : time;
        double phase = phase(curves, probe, round(curves, probe));
        int knot = lastBefore(curves, link, Math.nextUp(phase));
        if (knot < 0 || (atInstant && phase - curves.knots[knot] > curves.tolerance / 2)) {
            return 0;
        }
        return curves.knots[knot + (atInstant ? JUMP : SLOPE)];
    }

    /** Returns what an infection through a link at some time is. */
    Course.Origin origin(int link, double time) {
        return intensity(link, time, true) > 0 ? Course.Origin.AT_INSTANT : Course.Origin.IN_TIME;
    }

    /** Returns when the exposure since some time passes an amount; infinity if it never does. */
    double timeOf(int link, double from, double amount) {
        if (curves == null) {
            return from + amount / weight(link);
        }
        double round = round(curves, from);
        double wanted = before(curves, link, phase(curves, from, round)) + amount;
        if (curves.cycle < Double.POSITIVE_INFINITY && wanted >= total(curves, link)) {
            double total = total(curves, link);
            double more = Math.floor(wanted / total);
            if (!(more < Double.POSITIVE_INFINITY)) {
                return Double.POSITIVE_INFINITY;
            }
            round += more;
            wanted = Vectors.clamp(wanted - more * total, 0, Math.nextDown(total));
        }
        double phase = phaseOf(curves, link, wanted);
        return Math.max(from, round == 0 ? phase : round * curves.cycle + phase);
    }

    /** Returns the last time of contact before another, or negative infinity. */
    double lastContact(int link, double time) {
        if (curves == null) {
            return time;
        }
        double round = round(curves, time);
        double phase = lastInCycle(curves, link, phase(curves, time, round));
        if (phase == Double.NEGATIVE_INFINITY && round > 0) {
            return (round - 1) * curves.cycle + lastInCycle(curves, link, curves.cycle);
        }
        return round == 0 ? phase : round * curves.cycle + phase;
    }

    private static double lastInCycle(Curves curves, int link, double phase) {
        int knot = lastBefore(curves, link, phase);
        return knot < 0 ? Double.NEGATIVE_INFINITY : curves.knots[knot + SLOPE] > 0 ? phase : curves.knots[knot];
    }

    private static double round(Curves curves, double time) {
        return time < curves.cycle ? 0 : Math.floor(time / curves.cycle);
    }

    private static double phase(Curves curves, double time, double round) {
        return round == 0 ? time : time - round * curves.cycle;
    }

    /** In a record that repeats, every spell ends within the cycle. */
    private static double total(Curves curves, int link) {
        return curves.offsets[link] == curves.offsets[link + 1]
                ? 0
                : curves.knots[KNOT * (curves.offsets[link + 1] - 1) + EXPOSURE];
    }

    /** Returns the place of a link's last knot before a phase, or -1. */
    private static int lastBefore(Curves curves, int link, double phase) {
        int low = curves.offsets[link];
        int left = curves.offsets[link + 1] - low;
        if (left == 0 || curves.knots[KNOT * low] >= phase) {
            return -1;
        }
        // The sign bit stands in for a branch, which would be mispredicted every other time.
        for (int half = left >>> 1; half > 0; left -= half, half = left >>> 1) {
            low += half & (int) (Double.doubleToRawLongBits(curves.knots[KNOT * (low + half)] - phase) >> 63);
        }
        return KNOT * low;
    }

    private static double before(Curves curves, int link, double phase) {
        int knot = lastBefore(curves, link, phase);
        return knot < 0 ? 0 : curves.knots[knot + EXPOSURE] + curves.knots[knot + SLOPE] * (phase - curves.knots[knot]);
    }

    private static double phaseOf(Curves curves, int link, double exposure) {
        double[] knots = curves.knots;
        int next = curves.offsets[link];
        for (int high = curves.offsets[link + 1]; next < high; ) {
            int middle = (next + high) >>> 1;
            if (knots[KNOT * middle + EXPOSURE] <= exposure) {
                next = middle + 1;
            } else {
                high = middle;
            }
        }
        double atNext = next == curves.offsets[link + 1] ? Double.POSITIVE_INFINITY : knots[KNOT * next];
        int last = KNOT * (next - 1);
        return next == curves.offsets[link] || knots[last + SLOPE] == 0
                ? atNext
                : Math.min(atNext, knots[last] + (exposure - knots[last + EXPOSURE]) / knots[last + SLOPE]);
    }
}
