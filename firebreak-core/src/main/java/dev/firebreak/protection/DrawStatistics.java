package dev.firebreak.protection;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What the draws of a random strategy leave, measure by measure. */
final class DrawStatistics {
    private DrawStatistics() {}

    static Vulnerability mean(List<Vulnerability> results) {
        return over(results, DrawStatistics::mean);
    }

    static Vulnerability deviation(List<Vulnerability> results) {
        return over(results, DrawStatistics::deviation);
    }

    private static Vulnerability over(List<Vulnerability> results, ToDoubleFunction<double[]> statistic) {
        ToDoubleFunction<Objective> of = measure -> statistic.applyAsDouble(
                results.stream().mapToDouble(each -> each.of(measure)).toArray());
        return new Vulnerability(
                of.applyAsDouble(Objective.VC), of.applyAsDouble(Objective.PSI), of.applyAsDouble(Objective.THRESHOLD));
    }

    /** Counts from the least value, so that rounding cannot put the mean below every draw. */
    private static double mean(double[] values) {
        double least = Arrays.stream(values).min().orElseThrow();
        return least
                + Arrays.stream(values).map(value -> value - least).average().orElseThrow();
    }

    private static double deviation(double[] values) {
        double mean = mean(values);
        return Arrays.stream(values).map(value -> value - mean).reduce(0, Math::hypot) / Math.sqrt(values.length - 1.0);
    }
}
