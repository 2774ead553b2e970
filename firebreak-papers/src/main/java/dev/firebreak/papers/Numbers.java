package dev.firebreak.papers;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;

/** The arithmetic that turns results into findings. */
final class Numbers {
    /** One number matches another if it is within this share of it. The same for every paper. */
    private static final double MATCH = 0.05;

    private Numbers() {}

    static boolean matches(double ours, double theirs) {
        return Math.abs(ours / theirs - 1) <= MATCH;
    }

    static <T> double[] column(List<T> rows, ToDoubleFunction<T> cell) {
        return rows.stream().mapToDouble(cell).toArray();
    }

    static <T> double mean(List<T> rows, ToDoubleFunction<T> cell) {
        return StatUtils.mean(column(rows, cell));
    }

    static <T> double least(List<T> rows, ToDoubleFunction<T> cell) {
        return StatUtils.min(column(rows, cell));
    }

    static <T> double most(List<T> rows, ToDoubleFunction<T> cell) {
        return StatUtils.max(column(rows, cell));
    }

    /** Returns the standard error of the mean. */
    static <T> double error(List<T> rows, ToDoubleFunction<T> cell) {
        return Math.sqrt(StatUtils.variance(column(rows, cell)) / rows.size());
    }

    /** Returns the mean of several curves on one grid. */
    static double[] meanCurve(List<double[]> curves) {
        return IntStream.range(0, curves.get(0).length)
                .mapToDouble(point -> mean(curves, curve -> curve[point]))
                .toArray();
    }

    static double[] map(double[] values, DoubleUnaryOperator function) {
        return Arrays.stream(values).map(function).toArray();
    }

    /** Returns so many even steps from one number to another, both included. */
    static double[] grid(double from, double to, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> from + (to - from) * step / steps)
                .toArray();
    }

    static double last(double[] values) {
        return values[values.length - 1];
    }

    static int indexOfMost(double[] values) {
        return IntStream.range(0, values.length)
                .reduce((best, index) -> values[index] > values[best] ? index : best)
                .orElseThrow();
    }

    static boolean rises(double[] values) {
        return IntStream.range(1, values.length).allMatch(index -> values[index] > values[index - 1]);
    }

    static boolean falls(double[] values) {
        return rises(map(values, value -> -value));
    }

    static boolean isAbove(double[] higher, double[] lower) {
        return IntStream.range(0, higher.length).allMatch(index -> higher[index] > lower[index]);
    }

    static double largestGap(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(index -> Math.abs(first[index] - second[index]))
                .max()
                .orElseThrow();
    }

    /** Fits a line by least squares to the points whose coordinates are both finite. */
    static SimpleRegression line(double[] xs, double[] ys) {
        SimpleRegression fit = new SimpleRegression();
        for (int index = 0; index < xs.length; index++) {
            if (Double.isFinite(xs[index]) && Double.isFinite(ys[index])) {
                fit.addData(xs[index], ys[index]);
            }
        }
        return fit;
    }
}
