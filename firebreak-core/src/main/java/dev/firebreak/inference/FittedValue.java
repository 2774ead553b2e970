package dev.firebreak.inference;

import dev.firebreak.internal.inference.Diagnostics;
import dev.firebreak.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * What the draws say of one number.
 *
 * @param name that of an uncertain value or a count
 * @param mean the mean
 * @param standardDeviation how unsure the number itself is, which more draws do not lower
 * @param median the median
 * @param low the 2.5% quantile
 * @param high the 97.5% quantile
 * @param effectiveDraws how many independent draws the chains are worth for it; empty if it never varied
 * @param rHat near 1 if the chains agree on it; empty if it never varied
 * @since 0.3.0
 */
public record FittedValue(
        String name,
        double mean,
        double standardDeviation,
        double median,
        double low,
        double high,
        OptionalDouble effectiveDraws,
        OptionalDouble rHat) {
    /** Quantiles are draws, so those of a count are whole. */
    static FittedValue of(String name, double[][] chains, Diagnostics diagnostics) {
        double[] sorted =
                Arrays.stream(chains).flatMapToDouble(Arrays::stream).sorted().toArray();
        double mean = sorted[0] == sorted[sorted.length - 1]
                ? sorted[0]
                : Arrays.stream(sorted).average().orElseThrow();
        double variance = Arrays.stream(sorted)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (sorted.length - 1);
        int tail = (int) (0.025 * sorted.length);
        return new FittedValue(
                name,
                mean,
                Math.sqrt(variance),
                sorted[sorted.length / 2],
                sorted[tail],
                sorted[sorted.length - 1 - tail],
                Vectors.optional(diagnostics.effectiveDraws()),
                Double.isNaN(diagnostics.rHat()) ? OptionalDouble.empty() : OptionalDouble.of(diagnostics.rHat()));
    }
}
