package dev.firebreak.internal.ode;

import dev.firebreak.internal.numeric.ClenshawCurtisRule;
import dev.firebreak.internal.numeric.LagrangeInterpolation;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Integrates a {@link NonStiffSystem} by Adams's method with variable steps: the polynomial through the last slopes predicts the
 * step's end, and the slope there corrects it (Shampine and Gordon 1975). A step costs two evaluations at any order,
 * or one while the prediction needs no correction. The order rises by one a step from a tiny first step, and the step size
 * follows the difference to the order below. The totals between steps are interpolated. Memory is one vector for each
 * order, and four more.
 */
public final class AdamsIntegrator implements Integrator {
    /** Higher orders are stable only for shorter steps, and each keeps one more vector. */
    private static final int ORDER = 7;
    /** A step's error, set so that those of a whole course stay within the promised 1e-7. */
    private static final double TOLERANCE = 5e-9;
    /** The interpolant of lower order that judges the one in use is less accurate than it. */
    private static final double DENSE_TOLERANCE = 1e-8;

    /** The incidence is a slope of the totals, and is held to their accuracy. */
    private static final double SLOPE_TOLERANCE = 1e-7;
    /** The rounding of the totals, as their high differences magnify it. */
    private static final double TOTALS_NOISE = 1e-12;

    /** The first step has order 1, so it must be about as small as the accuracy. */
    private static final double FIRST_STEP_PART = 1e-7;
    /** Aiming at a third of the tolerance makes rejected steps rare. */
    private static final double AIMED_EXCESS = 0.33;
    /** A multistep method loses stability if its steps grow faster. */
    private static final double MOST_GROWTH = 2;
    /** A prediction within this part of the tolerance stands as it is. That is so while the first steps grow, which is a quarter of them all. */
    private static final double NEEDLESS_CORRECTION = 0.1;
    /** Errors add up, so past this many steps each is allowed less. */
    private static final int USUAL_ATTEMPTS = 200;

    /** Far more than any course needs; it ends one that would never finish. */
    private static final int MOST_ATTEMPTS = 1_000_000;

    private static final ClenshawCurtisRule RULE = ClenshawCurtisRule.ofDegree(16);

    private final NonStiffSystem drift;
    private final RangeSplit blocks;
    /** Newest first, like the two lists after it. */
    private final DoubleArrayList times = DoubleArrayList.of(0);

    private final List<double[]> totalsMoved = new ArrayList<>();
    private final List<double[]> slopes = new ArrayList<>();
    private double[] position;
    private double[] next;
    private double[] nextSlopes;
    private final double[] surprise;
    private double step;
    private int attempts;

    /** The time given should be short beside the fastest change at the start. */
    public AdamsIntegrator(NonStiffSystem drift, double shortTime) {
        this.drift = drift;
        blocks = drift.blocks();
        step = FIRST_STEP_PART * shortTime;
        position = new double[blocks.size()];
        next = new double[blocks.size()];
        nextSlopes = new double[blocks.size()];
        surprise = new double[blocks.size()];
        slopes.add(new double[blocks.size()]);
        totalsMoved.add(drift.evaluate(position, slopes.get(0)));
    }

    @Override
    public double time() {
        return times.getDouble(0);
    }

    @Override
    public StepInterpolant step(double limit) {
        double time = time();
        while (attempts++ < MOST_ATTEMPTS && time + step > time) {
            // Equal steps to the limit, since one short step would spoil those after it.
            double count = Math.ceil((limit - time) / step);
            double end = count <= 1 ? limit : time + Math.min(step, (limit - time) / count);

            double allowed = TOLERANCE * Math.max(0.05, Math.min(1, (double) USUAL_ATTEMPTS / attempts));
            Forecast forecast = predict(end);
            double excess = forecast.errorIfCorrected() / allowed;
            if (excess <= 1) {
                times.add(0, end);
                totalsMoved.add(0, forecast.error() <= NEEDLESS_CORRECTION * allowed ? forecast.totals() : correct());
                StepInterpolant piece = interpolant(times.size());
                excess = Math.max(excess, times.size() == 2 ? 0 : denseExcess(piece, interpolant(times.size() - 1)));
                if (excess <= 1) {
                    step = resized(end - time, excess);
                    accept();
                    return piece;
                }
                times.removeDouble(0);
                totalsMoved.remove(0);
            }
            step = resized(end - time, excess);
        }
        throw Integrator.stuckAt(time);
    }

    private double resized(double length, double excess) {
        double factor = Double.isNaN(excess) ? 0 : Math.pow(AIMED_EXCESS / excess, 1.0 / (slopes.size() + 1));
        return length * Vectors.clamp(factor, 0.1, MOST_GROWTH);
    }

    /** A step's predicted end. Its correction waits in {@link #surprise}. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Forecast(double[] totals, double error, double errorIfCorrected) {}

    private Forecast predict(double end) {
        double length = end - time();
        double[] places = places(slopes.size(), time(), length);
        double[] areas = new double[places.length];
        double[] atEnd = new double[places.length];
        for (int index = 0; index < places.length; index++) {
            areas[index] = length * lagrangeArea(places, index);
            atEnd[index] = LagrangeInterpolation.weight(places, index, 1);
        }
        blocks.forEach((from, to) -> extrapolate(areas, atEnd, from, to));
        double[] totals = drift.evaluate(next, nextSlopes);
        double[] withEnd =
                DoubleStream.concat(DoubleStream.of(1), Arrays.stream(places)).toArray();
        double gain = length * lagrangeArea(withEnd, 0);
        double errorGain = gain - length * lagrangeArea(Arrays.copyOf(withEnd, places.length), 0);
        blocks.forEach((from, to) -> compare(gain, from, to));
        double error = drift.weigh(surprise, end);
        return new Forecast(totals, error, error * Math.abs(errorGain / gain));
    }

    private double[] places(int count, double origin, double unit) {
        return times.doubleStream()
                .limit(count)
                .map(time -> (time - origin) / unit)
                .toArray();
    }

    private static double lagrangeArea(double[] places, int index) {
        double area = 0;
        for (int point = 0; point <= RULE.degree(); point++) {
            area += RULE.weight(point) * LagrangeInterpolation.weight(places, index, RULE.point(point));
        }
        return area;
    }

    private void extrapolate(double[] areas, double[] atEnd, int from, int to) {
        System.arraycopy(position, from, next, from, to - from);
        Arrays.fill(surprise, from, to, 0);
        for (int order = 0; order < areas.length; order++) {
            addSlopes(slopes.get(order), areas[order], atEnd[order], from, to);
        }
    }

    private void addSlopes(double[] known, double area, double atEnd, int from, int to) {
        for (int index = from; index < to; index++) {
            next[index] += area * known[index];
            surprise[index] -= atEnd * known[index];
        }
    }

    /** Finds the correction from how far the slope is from the one predicted. */
    private void compare(double gain, int from, int to) {
        for (int index = from; index < to; index++) {
            surprise[index] = gain * (surprise[index] + nextSlopes[index]);
        }
    }

    /** Corrects the step's end, and returns the totals there. */
    private double[] correct() {
        blocks.forEach((from, to) -> {
            for (int index = from; index < to; index++) {
                next[index] += surprise[index];
            }
        });
        return drift.evaluate(next, nextSlopes);
    }

    private StepInterpolant interpolant(int points) {
        return StepInterpolant.through(times.subList(0, points).toDoubleArray(), totalsMoved, drift.startTotals());
    }

    private static double denseExcess(StepInterpolant piece, StepInterpolant rougher) {
        double excess = piece.distanceTo(rougher) / DENSE_TOLERANCE;
        double[] slopes = piece.slopes(piece.to());
        double[] others = rougher.slopes(piece.to());
        double noise = TOTALS_NOISE / (piece.to() - piece.from());
        for (int total = 0; total < slopes.length; total++) {
            double allowed = SLOPE_TOLERANCE * Math.max(1, Math.abs(slopes[total])) + noise;
            excess = Math.max(excess, Math.abs(slopes[total] - others[total]) / allowed);
        }
        return excess;
    }

    private void accept() {
        double[] old = position;
        position = next;
        next = old;
        slopes.add(0, nextSlopes);
        nextSlopes = slopes.size() > ORDER ? slopes.remove(ORDER) : new double[position.length];
        if (times.size() > ORDER + 1) {
            times.removeDouble(ORDER + 1);
            totalsMoved.remove(ORDER + 1);
        }
    }
}
