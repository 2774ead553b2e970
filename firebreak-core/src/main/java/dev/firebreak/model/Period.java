package dev.firebreak.model;

import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.jspecify.annotations.Nullable;

/** How long a node stays in a compartment, when that is not exponential at the model's rate. Immutable. */
public final class Period implements Serializable {
    private final String description;
    private final double mean;
    /** The shape or the standard deviation, in full, where the description has six digits. */
    private final double spread;

    private final Sampler sampler;
    private final Curve survival;
    private final Curve logDensity;

    /** Serializable, so that a period can travel to a cluster. */
    private interface Sampler extends Function<UniformRandomProvider, DoubleSupplier>, Serializable {}

    private interface Curve extends DoubleUnaryOperator, Serializable {}

    private Period(String description, double mean, double spread, Curve survival, Curve logDensity, Sampler sampler) {
        this.survival = survival;
        this.logDensity = logDensity;
        this.spread = spread;
        this.description = description;
        this.mean = positive("mean", mean);
        this.sampler = sampler;
    }

    /** Returns a stay of exactly this length. */
    public static Period fixed(double length) {
        return new Period(
                "fixed at " + Words.number(length),
                length,
                0,
                time -> time < length ? 1 : 0,
                time -> time == length ? 0 : Double.NEGATIVE_INFINITY,
                random -> () -> length);
    }

    /** Returns an exponential stay. */
    public static Period exponential(double mean) {
        double logMean = StrictMath.log(mean);
        return new Period(
                "exponential with mean " + Words.number(mean),
                mean,
                1,
                time -> StrictMath.exp(-time / mean),
                time -> -time / mean - logMean,
                random -> ZigguratSampler.Exponential.of(random, mean)::sample);
    }

    /** Returns a gamma-distributed stay. Shape 1 is exponential, and larger shapes vary less. */
    public static Period gamma(double mean, double shape) {
        double scale = mean / positive("shape", shape);
        double logNorm = Gamma.logGamma(shape) + StrictMath.log(scale);
        return new Period(
                describe("gamma", mean, "shape", shape),
                mean,
                shape,
                time -> gammaSurvival(shape, time / scale),
                time -> (shape - 1) * StrictMath.log(time / scale) - time / scale - logNorm,
                random -> AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, scale)::sample);
    }

    /** A small whole shape has a short sum, which is many times faster than the general function. */
    private static double gammaSurvival(double shape, double scaled) {
        if (scaled > 1e3 * (1 + shape)) {
            return 0;
        }
        if (shape % 1 != 0 || shape > 20) {
            return Gamma.regularizedGammaQ(shape, scaled);
        }
        double sum = 1;
        for (double term = shape - 1; term > 0; term--) {
            sum = 1 + sum * scaled / term;
        }
        return Math.min(1, sum * StrictMath.exp(-scaled));
    }

    /** Returns a lognormal stay, by the mean and standard deviation of the stay itself. */
    public static Period lognormal(double mean, double standardDeviation) {
        double variance = StrictMath.log1p(Math.pow(positive("sd", standardDeviation) / mean, 2));
        double logNorm = StrictMath.log(2 * Math.PI * variance) / 2;
        return new Period(
                describe("lognormal", mean, "sd", standardDeviation),
                mean,
                standardDeviation,
                time -> Erf.erfc((StrictMath.log(time / mean) + variance / 2) / Math.sqrt(2 * variance)) / 2,
                time -> {
                    double off = StrictMath.log(time / mean) + variance / 2;
                    return -off * off / (2 * variance) - StrictMath.log(time) - logNorm;
                },
                random -> {
                    ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random);
                    return () -> mean * StrictMath.exp(Math.sqrt(variance) * normal.sample() - variance / 2);
                });
    }

    /** Returns a Weibull-distributed stay. Shape 1 is exponential, and larger shapes vary less. */
    public static Period weibull(double mean, double shape) {
        double scale =
                positive("scale that this mean and shape give", mean / Gamma.gamma(1 + 1 / positive("shape", shape)));
        return new Period(
                describe("Weibull", mean, "shape", shape),
                mean,
                shape,
                time -> StrictMath.exp(-StrictMath.pow(time / scale, shape)),
                time -> StrictMath.log(shape / scale)
                        + (shape - 1) * StrictMath.log(time / scale)
                        - StrictMath.pow(time / scale, shape),
                random -> {
                    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);
                    return () -> scale * StrictMath.pow(exponential.sample(), 1 / shape);
                });
    }

    private static String describe(String kind, double mean, String other, double value) {
        return kind + " with mean " + Words.number(mean) + " and " + other + " " + Words.number(value);
    }

    private static double positive(String what, double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new InputException("a period's " + what + " must be above 0, not " + Words.number(value));
        }
        return value;
    }

    /** Returns the mean stay. */
    public double mean() {
        return mean;
    }

    /** Returns the chance that a stay lasts longer than some time. */
    @Internal
    public double survival(double time) {
        return survival.applyAsDouble(time);
    }

    /** Returns whether every stay has the same length. */
    @Internal
    public boolean isFixed() {
        return spread == 0;
    }

    /** Returns the logarithm of the density at a length above 0. */
    @Internal
    public double logDensity(double time) {
        return logDensity.applyAsDouble(time);
    }

    /** Returns the length that a stay outlasts with some chance, by Newton's method on the logarithms, kept within a bracket. */
    @Internal
    public double outlasted(double chance) {
        if (isFixed() || chance <= 0 || chance >= 1) {
            return isFixed() ? mean : chance <= 0 ? Double.POSITIVE_INFINITY : 0;
        }
        double wanted = StrictMath.log(-StrictMath.log(chance));
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double time = mean;
        for (int round = 0; round < 200; round++) {
            double left = survival(time);
            low = left > chance ? time : low;
            high = left > chance ? high : time;
            double hazard = -StrictMath.log(left);
            double step = (wanted - StrictMath.log(hazard)) * hazard * left / (time * StrictMath.exp(logDensity(time)));
            double next = time * StrictMath.exp(step);
            if (Math.abs(step) < 1e-8) {
                return next;
            }
            time = next > low && next < high
                    ? next
                    : low == 0 ? high / 4 : Double.isInfinite(high) ? 4 * low : Math.sqrt(low * high);
        }
        return time;
    }

    /** Returns what draws stays from a stream. */
    @Internal
    public DoubleSupplier sampler(UniformRandomProvider random) {
        return sampler.apply(random);
    }

    @Override
    public String toString() {
        return description;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Period that
                && Double.compare(mean, that.mean) == 0
                && Double.compare(spread, that.spread) == 0
                && description.equals(that.description);
    }

    @Override
    public int hashCode() {
        return Objects.hash(mean, spread, description);
    }
}
