package dev.firebreak.model;

import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a value that is 0 or more: a range, a distribution, or the value itself. Immutable.
 *
 * @see Scenario#withPrior
 * @since 0.3.0
 */
public final class Prior implements Serializable {
    private final double low;
    private final double high;
    private final @Nullable Period distribution;

    private Prior(double low, double high, @Nullable Period distribution) {
        this.low = low;
        this.high = high;
        this.distribution = distribution;
    }

    /** Returns a value that is known. */
    public static Prior exactly(double value) {
        return range(value, value);
    }

    /** Returns a range in which every value is equally likely. */
    public static Prior range(double low, double high) {
        if (!(low >= 0 && low <= high && Double.isFinite(high))) {
            throw new InputException(
                    low == high
                            ? "the value must be a finite number of 0 or more, not " + Words.number(low)
                            : "a range runs from a number of 0 or more up to a larger one, unlike " + Words.number(low)
                                    + ".." + Words.number(high));
        }
        return new Prior(low + 0, high + 0, null);
    }

    /** Returns a value with the distribution that a period has, such as {@code Period.gamma(2, 4)}. */
    public static Prior distributedAs(Period distribution) {
        return distribution.isFixed()
                ? exactly(distribution.mean())
                : new Prior(0, Double.POSITIVE_INFINITY, distribution);
    }

    /** Returns whether only one value is possible. */
    public boolean isExact() {
        return low == high;
    }

    /** Returns the mean. */
    public double mean() {
        return distribution != null ? distribution.mean() : low + (high - low) / 2;
    }

    /** Returns the value that is not passed with some probability. Those for 0 and 1 are the bounds, of which the upper may be infinite. */
    public double quantile(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new InputException("a quantile lies between 0 and 1, not " + Words.number(probability));
        }
        return distribution != null
                ? distribution.outlasted(1 - probability)
                : probability == 1 ? high : low + (high - low) * probability;
    }

    /** Returns the logarithm of the density, but for a constant. The bounds themselves count as impossible. */
    @Internal
    public double logDensity(double value) {
        return !(value > low && value < high)
                ? Double.NEGATIVE_INFINITY
                : distribution == null ? 0 : distribution.logDensity(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Prior that
                && low == that.low
                && high == that.high
                && Objects.equals(distribution, that.distribution);
    }

    @Override
    public int hashCode() {
        return Objects.hash(low, high, distribution);
    }

    @Override
    public String toString() {
        return distribution != null
                ? distribution.toString()
                : isExact() ? Words.number(low) : Words.number(low) + " to " + Words.number(high);
    }
}
