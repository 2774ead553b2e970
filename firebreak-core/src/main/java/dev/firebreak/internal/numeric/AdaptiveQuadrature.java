package dev.firebreak.internal.numeric;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Integrates a non-negative function that is costly and has kinks. Panels with large errors are refined, by
 * doubling its degree where it looks smooth and by splitting it elsewhere, until the errors add up to the
 * tolerance.
 *
 * <p>Such doubly adaptive rules are described by Gonnet (2010). The cost is that of the function's values, which a
 * doubled rule uses again.
 */
public final class AdaptiveQuadrature {
    /** Ten times more than all the points that weights over eight decades need. */
    private static final int MOST_REFINEMENTS = 20_000;
    /** More at the start would be wasted where the curve is flat; refining adds those that are needed. */
    private static final int MOST_FIRST_PANELS = 24;
    /** In the scale's logarithms: a factor of about 7 in s, so that no whole fall lies between two points. */
    private static final double WIDEST_FIRST_PANEL = 2;
    /** A panel with this many times its even share of the tolerance will have to be refined sooner or later. */
    private static final double OVERDUE = 3;

    /**
     * Whether a rule errs up or down at a kink depends on where the kink happens to lie, so the errors of many panels add up as a root
     * of squares. This many times that root is taken where it is less than their sum; each panel's own estimate is cautious already.
     */
    private static final double SCATTER = 2;

    private final Integrand function;
    private final LogarithmicScale axis;
    private final double[] kinks;
    private final List<Panel> panels = new ArrayList<>();

    /** A number with an estimate of its absolute error. */
    public record Value(double value, double error) implements Serializable {}

    /** The function to integrate. */
    @FunctionalInterface
    public interface Integrand {
        Value apply(double point);

        /** Hears which points will be asked for next, in case they cost less together. */
        default void expect(double[] points) {}

        /** Returns how many points are likely to be needed, if they cost much less in one sweep from left to right than in several. */
        default int pointsAtOnce() {
            return 0;
        }
    }

    private AdaptiveQuadrature(Integrand function, LogarithmicScale axis, double[] kinks) {
        this.function = function;
        this.axis = axis;
        this.kinks = kinks;
    }

    /**
     * Integrates from 0 to the last kink. The error returned includes that of the function's values.
     *
     * @param kinks the known kinks, rising; panels end at them where that matters
     * @throws ConvergenceException if the relative tolerance cannot be reached
     */
    public static Value integrate(Integrand function, LogarithmicScale axis, double[] kinks, double tolerance) {
        AdaptiveQuadrature quadrature = new AdaptiveQuadrature(function, axis, kinks);
        quadrature.start();
        return quadrature.refineTo(tolerance);
    }

    private void start() {
        double from = 0;
        Value atFrom = function.apply(from);
        double[] ends = narrowed(axis, firstEnds(kinks), WIDEST_FIRST_PANEL);
        int degree = 8;
        while (2 * degree * ends.length <= function.pointsAtOnce() && degree < ClenshawCurtisRule.HIGHEST_DEGREE) {
            degree *= 2;
        }
        for (double to : ends) {
            function.expect(points(from, to, degree).toArray());
            Value atTo = function.apply(to);
            Panel panel = open(from, atFrom, to, atTo);
            while (panel.values.length <= degree) {
                panel = panel.doubled();
            }
            panels.add(panel);
            from = to;
            atFrom = atTo;
        }
    }

    /** Cuts up the ranges that are so wide that they would be split anyway, and their first points lost. */
    public static double[] narrowed(LogarithmicScale axis, double[] ends, double widest) {
        DoubleStream.Builder all = DoubleStream.builder();
        double from = 0;
        for (double to : ends) {
            int count = (int) Math.min(MOST_FIRST_PANELS, Math.ceil(axis.width(from, to) / widest));
            for (int panel = 1; panel < count; panel++) {
                all.add(axis.between(from, to, (double) panel / count));
            }
            all.add(to);
            from = to;
        }
        return all.build().toArray();
    }

    /** Returns the kinks at which the first panels end: all of them, or an even sample with the last. */
    public static double[] firstEnds(double[] kinks) {
        int count = Math.min(kinks.length, MOST_FIRST_PANELS);
        return IntStream.rangeClosed(1, count)
                .mapToDouble(panel -> kinks[(int) ((long) panel * kinks.length / count) - 1])
                .toArray();
    }

    /** Returns where to split a range: at the kink nearest its middle, if one is reasonably near, or else at the middle. */
    public static double splitPoint(LogarithmicScale axis, double[] kinks, double from, double to) {
        double middle = axis.between(from, to, 0.5);
        int found = Arrays.binarySearch(kinks, middle);
        int above = found >= 0 ? found : -found - 1;
        double high = above < kinks.length && kinks[above] < to ? kinks[above] : Double.POSITIVE_INFINITY;
        double low = above > 0 && kinks[above - 1] > from ? kinks[above - 1] : Double.NEGATIVE_INFINITY;
        double nearest = high - middle < middle - low ? high : low;
        return Double.isFinite(nearest) ? nearest : middle;
    }

    private Value refineTo(double tolerance) {
        int last = 0;
        for (int refinement = 0; refinement < MOST_REFINEMENTS; refinement++) {
            double value = 0;
            double error = 0;
            double ruleErrors = 0;
            double squares = 0;
            int worst = 0;
            for (int index = 0; index < panels.size(); index++) {
                Panel panel = panels.get(index);
                value += panel.area;
                error += panel.valueError;
                ruleErrors += panel.ruleError;
                squares = Math.hypot(squares, panel.ruleError);
                worst = panel.ruleError > panels.get(worst).ruleError ? index : worst;
            }
            double cancelling = ruleErrors == 0 ? 1 : Math.min(1, SCATTER * squares / ruleErrors);
            // Sums of doubles are not exact either.
            error += cancelling * ruleErrors + 1e-14 * value;
            if (error <= tolerance * value) {
                return new Value(value, error);
            }
            double overdue = OVERDUE * tolerance * value / cancelling / panels.size();
            last = nextToRefine(last, Math.min(panels.get(worst).ruleError, overdue));
            refine(last);
        }
        throw new ConvergenceException("the integral did not reach the tolerance " + Words.number(tolerance)
                + "; try a larger " + Setting.TOLERANCE);
    }

    /** Returns the next panel with at least this error. Values cost least near the ones before. */
    private int nextToRefine(int last, double leastError) {
        int index = last;
        while (panels.get(index).ruleError < leastError) {
            index = (index + 1) % panels.size();
        }
        return index;
    }

    private void refine(int index) {
        Panel panel = panels.get(index);
        int degree = panel.values.length - 1;
        double split = splitPoint(axis, kinks, panel.from, panel.to);
        boolean atMiddle = split == axis.between(panel.from, panel.to, 0.5);
        if (atMiddle && degree < ClenshawCurtisRule.HIGHEST_DEGREE && panel.smooth) {
            function.expect(points(panel.from, panel.to, 2 * degree).toArray());
            panels.set(index, panel.doubled());
            return;
        }

        function.expect(DoubleStream.concat(points(panel.from, split, 4), points(split, panel.to, 4))
                .toArray());
        Value atSplit = atMiddle ? panel.values[degree / 2] : function.apply(split);
        panels.set(index, open(panel.from, panel.values[0], split, atSplit));
        panels.add(index + 1, open(split, atSplit, panel.to, panel.values[degree]));
    }

    /** Returns the points of a rule after the first, some of which may be known already. */
    private DoubleStream points(double from, double to, int degree) {
        ClenshawCurtisRule rule = ClenshawCurtisRule.ofDegree(degree);
        return IntStream.rangeClosed(1, degree).mapToDouble(point -> axis.between(from, to, rule.point(point)));
    }

    private Panel open(double from, Value atFrom, double to, Value atTo) {
        Value[] values = {atFrom, atFrom, atFrom, atFrom, atTo};
        for (int point = 1; point < 4; point++) {
            values[point] = function.apply(
                    axis.between(from, to, ClenshawCurtisRule.ofDegree(4).point(point)));
        }
        return new Panel(from, to, values);
    }

    private final class Panel {
        final double from;
        final double to;
        final Value[] values;
        final double area;
        final double ruleError;
        final double valueError;
        final boolean smooth;

        Panel(double from, double to, Value[] values) {
            this.from = from;
            this.to = to;
            this.values = values;
            ClenshawCurtisRule rule = ClenshawCurtisRule.ofDegree(values.length - 1);
            double[] heights = new double[values.length];
            double[] errors = new double[values.length];
            for (int point = 0; point < values.length; point++) {
                double stretch = axis.width(from, to) * axis.stretch(axis.between(from, to, rule.point(point)));
                heights[point] = stretch * values[point].value();
                errors[point] = stretch * values[point].error();
            }
            area = rule.integral(heights);
            ruleError = rule.error(heights);
            valueError = rule.integral(errors);
            smooth = rule.degree() == 4 || rule.looksSmooth(heights);
        }

        Panel doubled() {
            ClenshawCurtisRule rule = ClenshawCurtisRule.ofDegree(2 * (values.length - 1));
            Value[] finer = new Value[rule.degree() + 1];
            for (int point = 0; point < finer.length; point++) {
                finer[point] =
                        point % 2 == 0 ? values[point / 2] : function.apply(axis.between(from, to, rule.point(point)));
            }
            return new Panel(from, to, finer);
        }
    }
}
