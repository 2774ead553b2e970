package dev.firebreak.model;

import dev.firebreak.InputException;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.discrete.PoissonDistribution;
import org.jspecify.annotations.Nullable;

/** The share P(k) of nodes with each degree k. Immutable. */
public final class DegreeDistribution implements Serializable {
    /** Every degree is a class that is kept and visited. */
    private static final int MOST_DEGREE = 10_000_000;

    private final int[] degrees;
    private final double[] shares;

    private DegreeDistribution(IntStream candidates, IntToDoubleFunction weight) {
        degrees = candidates.filter(degree -> weight.applyAsDouble(degree) > 0).toArray();
        if (degrees.length == 0) {
            throw new InputException("the degree distribution is empty; give some degree a share above 0");
        }
        shares = Arrays.stream(degrees).mapToDouble(weight).toArray();
        Vectors.multiply(shares, 1 / Arrays.stream(shares).sum());
    }

    /** Returns P(k) ∝ k^−γ on the whole numbers from min to max. */
    public static DegreeDistribution powerLaw(double gamma, int min, int max) {
        if (min < 1 || max < min || max > MOST_DEGREE || !(gamma >= 0 && gamma <= 100)) {
            throw new InputException(
                    "a power law needs 1 <= min <= max <= " + Words.whole(MOST_DEGREE) + ", and gamma from 0 to 100");
        }
        return new DegreeDistribution(
                IntStream.rangeClosed(min, max), degree -> StrictMath.pow((double) degree / min, -gamma));
    }

    /** Returns the Poisson distribution, without the degrees whose share is below 1e-18. */
    public static DegreeDistribution poisson(double mean) {
        if (!(mean > 0 && mean <= 1e6)) {
            throw new InputException(
                    "a Poisson distribution needs a mean above 0 and at most 1,000,000, not " + Words.number(mean));
        }
        PoissonDistribution poisson = new PoissonDistribution(mean);
        double reach = 10 * Math.sqrt(mean) + 30;
        return new DegreeDistribution(
                IntStream.rangeClosed((int) Math.max(0, mean - reach), (int) (mean + reach))
                        .filter(degree -> poisson.probability(degree) >= 1e-18),
                poisson::probability);
    }

    /** Returns the distribution in proportion to a count or a share for each degree. */
    public static DegreeDistribution of(Map<Integer, Double> weights) {
        weights.forEach((degree, weight) -> {
            if (degree < 0 || degree > MOST_DEGREE) {
                throw new InputException(
                        "a degree must lie between 0 and " + Words.whole(MOST_DEGREE) + ", not " + degree);
            }
            Model.checkRate("the share of degree " + degree, weight);
        });
        return new DegreeDistribution(
                weights.keySet().stream().mapToInt(degree -> degree).sorted(),
                degree -> weights.getOrDefault(degree, 0.0));
    }

    /** Returns the degrees that have a share, rising. */
    public int[] degrees() {
        return degrees.clone();
    }

    /** Returns their shares, which add up to 1. */
    public double[] shares() {
        return shares.clone();
    }

    /** Returns the mean of the degree to some power: ⟨k⟩ for 1, ⟨k²⟩ for 2. */
    public double moment(int power) {
        return IntStream.range(0, degrees.length)
                .mapToDouble(index -> shares[index] * Math.pow(degrees[index], power))
                .sum();
    }

    /** Returns how many of so many nodes have each degree, rounded by largest remainder. */
    public long[] counts(long nodes) {
        long[] counts = Arrays.stream(shares)
                .mapToLong(share -> (long) (share * (double) nodes))
                .toArray();
        int[] order = Vectors.falling(IntStream.range(0, counts.length)
                .mapToDouble(index -> shares[index] * (double) nodes - (double) counts[index])
                .toArray());
        long left = nodes - Arrays.stream(counts).sum();
        for (int place = 0; place < left; place++) {
            counts[order[place % order.length]]++;
        }
        return counts;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DegreeDistribution that
                && Arrays.equals(degrees, that.degrees)
                && Arrays.equals(shares, that.shares);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(degrees) + Arrays.hashCode(shares);
    }

    @Override
    public String toString() {
        return "degrees " + degrees[0] + " to " + degrees[degrees.length - 1] + ", mean " + Words.number(moment(1), 4);
    }
}
