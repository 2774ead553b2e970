package dev.firebreak.simulation;

import dev.firebreak.Internal;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.sampling.Histogram;
import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.distribution.continuous.BetaDistribution;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * The runs that took off.
 *
 * @param count how many they are
 * @param probability their share of all runs
 * @param probabilityLow the lower end of its 95% interval (Clopper and Pearson)
 * @param probabilityHigh the upper end
 * @param meanSize the mean share of all nodes that they infected, the first cases included; empty if there are none
 * @param sizeError its standard error; empty with fewer than two
 * @param sizeMargin half the width of its 95% interval (Student); empty with fewer than two
 */
public record MajorOutbreaks(
        long count,
        double probability,
        double probabilityLow,
        double probabilityHigh,
        OptionalDouble meanSize,
        OptionalDouble sizeError,
        OptionalDouble sizeMargin) {
    static MajorOutbreaks of(Histogram sizes, long runs, double nodes) {
        double count = (double) sizes.total();
        double others = (double) runs - count;
        double error = sizes.standardError() / nodes;
        return new MajorOutbreaks(
                sizes.total(),
                count / (double) runs,
                count == 0 ? 0 : new BetaDistribution(count, others + 1, 1e-14).inverseCumulativeProbability(0.025),
                others == 0 ? 1 : new BetaDistribution(count + 1, others, 1e-14).inverseCumulativeProbability(0.975),
                Vectors.optional(sizes.mean() / nodes),
                Vectors.optional(error),
                Vectors.optional(
                        count < 2
                                ? Double.NaN
                                : error * new TDistribution(count - 1).inverseCumulativeProbability(0.975)));
    }

    /** Returns the 95% interval of the mean size, cut to the shares that are possible; no numbers with fewer than two major outbreaks. */
    @Internal
    public List<Double> sizeInterval() {
        return sizeMargin.isEmpty()
                ? List.of()
                : List.of(
                        Math.max(0, meanSize.orElseThrow() - sizeMargin.getAsDouble()),
                        Math.min(1, meanSize.orElseThrow() + sizeMargin.getAsDouble()));
    }
}
