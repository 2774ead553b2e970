package dev.firebreak.internal.inference;

import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.numeric.Vectors;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.hipparchus.special.Erf;

/**
 * Whether chains agree, and how many independent draws they are worth: the rank-normalized split R-hat, with its folded form, and the bulk
 * effective sample size of Vehtari, Gelman, Simpson, Carpenter and Bürkner (2021). Both are NaN for a constant.
 */
public record Diagnostics(double rHat, double effectiveDraws) {
    /** Correlations that last longer are taken to stay as they are, which bounds the cost and errs on the low side. */
    private static final int LONGEST_LAG = 1_000;

    /** The chains are equally long. */
    public static Diagnostics of(double[][] chains) {
        int half = chains[0].length / 2;
        double[] all = new double[2 * half * chains.length];
        for (int chain = 0; chain < chains.length; chain++) {
            System.arraycopy(chains[chain], 0, all, 2 * half * chain, half);
            System.arraycopy(chains[chain], chains[chain].length - half, all, 2 * half * chain + half, half);
        }
        double[] sorted = all.clone();
        Arrays.sort(sorted);
        if (sorted[0] == sorted[sorted.length - 1]) {
            return new Diagnostics(Double.NaN, Double.NaN);
        }
        double median = (sorted[sorted.length / 2 - 1] + sorted[sorted.length / 2]) / 2;
        Halves bulk = new Halves(normalScores(all), half);
        double folded = new Halves(
                        normalScores(Arrays.stream(all)
                                .map(value -> Math.abs(value - median))
                                .toArray()),
                        half)
                .rHat();
        return new Diagnostics(
                Double.isNaN(folded) ? bulk.rHat() : Math.max(bulk.rHat(), folded), bulk.effectiveDraws());
    }

    /** Ties share the mean of their ranks. */
    private static double[] normalScores(double[] values) {
        int[] order = NodePartition.identity(values.length);
        IntArrays.quickSort(order, (one, other) -> Double.compare(values[one], values[other]));
        double[] scores = new double[values.length];
        for (int first = 0, end = 0; first < order.length; first = end) {
            while (end < order.length && values[order[end]] == values[order[first]]) {
                end++;
            }
            double score =
                    Math.sqrt(2) * Erf.erfInv(2 * ((first + end + 1) / 2.0 - 0.375) / (values.length + 0.25) - 1);
            for (int place = first; place < end; place++) {
                scores[order[place]] = score;
            }
        }
        return scores;
    }

    /** The halves of the chains, end to end, each less its own mean. */
    private static final class Halves {
        final double[] values;
        final int length;
        final int count;
        final double within;
        final double pooled;

        Halves(double[] values, int length) {
            this.values = values;
            this.length = length;
            count = values.length / length;
            double[] means = new double[count];
            Arrays.setAll(
                    means,
                    half -> Arrays.stream(values, half * length, (half + 1) * length)
                            .average()
                            .orElseThrow());
            Arrays.setAll(values, place -> values[place] - means[place / length]);
            double mean = Vectors.sum(means) / count;
            within = covariance(0) * length / (length - 1);
            pooled = covariance(0)
                    + Arrays.stream(means)
                                    .map(each -> (each - mean) * (each - mean))
                                    .sum()
                            / (count - 1);
        }

        double covariance(int lag) {
            double sum = 0;
            for (int half = 0; half < count; half++) {
                for (int place = half * length; place + lag < (half + 1) * length; place++) {
                    sum += values[place] * values[place + lag];
                }
            }
            return sum / values.length;
        }

        /** Halves that are each constant leave only the noise of rounding within them. */
        double rHat() {
            return pooled < 1e-20
                    ? Double.NaN
                    : within < 1e-20 * pooled ? Double.POSITIVE_INFINITY : Math.sqrt(pooled / within);
        }

        double correlation(int lag) {
            return lag == 0 ? 1 : 1 - (within - covariance(lag)) / pooled;
        }

        /** Sums pairs of correlations while they are positive and falling (Geyer 1992). */
        double effectiveDraws() {
            double time = -1;
            double pair = Double.POSITIVE_INFINITY;
            for (int lag = 0; lag + 1 < length; lag += 2) {
                pair = Math.min(pair, correlation(lag) + correlation(lag + 1));
                if (pair <= 0) {
                    break;
                }
                if (lag >= LONGEST_LAG) {
                    time += pair * (length - lag);
                    break;
                }
                time += 2 * pair;
            }
            return values.length / Math.max(time, 1 / StrictMath.log10(values.length));
        }
    }
}
