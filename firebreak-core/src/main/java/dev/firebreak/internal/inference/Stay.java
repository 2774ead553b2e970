package dev.firebreak.internal.inference;

import dev.firebreak.model.Period;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;

/**
 * The length of a stay, by its cumulative hazard. That of a {@link Period} is tabulated and linear between the knots, which makes it a
 * distribution of its own, within about 1e-5 of the period's, whose density and quantiles agree exactly and cost no special function.
 */
final class Stay {
    /** The knots are the doubles with 9 bits of mantissa, from 2^-40 to 2^12 means. */
    private static final int DROPPED_BITS = 43;

    private static final long FIRST_KNOT = Double.doubleToLongBits(0x1p-40) >> DROPPED_BITS;
    private static final int KNOTS = 52 << 9;

    /** Where the survival function rounds to 1, the hazard still rises so fast, so that no length is impossible. */
    private static final double LEAST_SLOPE = 1e-100;

    /** Beyond this hazard the survival function underflows, and the last slope goes on. */
    private static final double LARGEST_HAZARD = 600;

    private final double rate;
    private final double fixed;
    private final double[] hazards;

    private Stay(double rate, double fixed, double[] hazards) {
        this.rate = rate;
        this.fixed = fixed;
        this.hazards = hazards;
    }

    /** Returns an exponential stay, which never ends at rate 0. */
    static Stay exponential(double rate) {
        return new Stay(rate, Double.NaN, new double[0]);
    }

    static Stay of(Period period) {
        double mean = period.mean();
        if (period.isFixed()) {
            return new Stay(1 / mean, mean, new double[0]);
        }
        DoubleArrayList table = DoubleArrayList.of(0);
        for (int knot = 1; knot < KNOTS; knot++) {
            double hazard = -Logs.log(period.survival(mean * length(knot)));
            if (!(hazard < LARGEST_HAZARD)) {
                break;
            }
            double last = table.getDouble(knot - 1);
            table.add(Math.max(hazard, last * (1 + 1e-12) + LEAST_SLOPE * (length(knot) - length(knot - 1))));
        }
        return new Stay(1 / mean, Double.NaN, table.toDoubleArray());
    }

    /** Returns a knot, in means. */
    private static double length(int knot) {
        return knot == 0 ? 0 : Double.longBitsToDouble((FIRST_KNOT + knot) << DROPPED_BITS);
    }

    private int knotBelow(double means) {
        return (int) Math.max(
                0, Math.min(hazards.length - 2, (Double.doubleToRawLongBits(means) >> DROPPED_BITS) - FIRST_KNOT));
    }

    private double slope(int knot) {
        return (hazards[knot + 1] - hazards[knot]) / (length(knot + 1) - length(knot));
    }

    double mean() {
        return 1 / rate;
    }

    boolean isFixed() {
        return fixed > 0;
    }

    boolean isExponential() {
        return !isFixed() && hazards.length == 0;
    }

    /** Returns the length of a fixed stay, and otherwise 0. */
    double least() {
        return isFixed() ? fixed : 0;
    }

    /** Returns the length of a fixed stay, and otherwise infinity. */
    double most() {
        return isFixed() ? fixed : Double.POSITIVE_INFINITY;
    }

    /** Returns minus the logarithm of the chance that a stay ends no earlier than some time. */
    double hazard(double begin, double time) {
        if (time <= begin || time == Double.POSITIVE_INFINITY) {
            return time <= begin ? 0 : time;
        }
        if (isFixed()) {
            return time <= begin + fixed ? 0 : Double.POSITIVE_INFINITY;
        }
        double means = rate * (time - begin);
        if (hazards.length == 0) {
            return means;
        }
        int knot = knotBelow(means);
        return hazards[knot] + slope(knot) * (means - length(knot));
    }

    /** Returns when a stay ends that has met some hazard. */
    double end(double begin, double hazard) {
        if (hazards.length == 0) {
            return begin + (isFixed() ? fixed : hazard / rate);
        }
        int found = Arrays.binarySearch(hazards, hazard);
        int knot = Math.min(hazards.length - 2, found >= 0 ? found : -found - 2);
        return begin + (length(knot) + (hazard - hazards[knot]) / slope(knot)) / rate;
    }

    /** Returns the logarithm of the chance that a stay ends from one time up to another. */
    double logChance(double begin, double from, double to) {
        double before = hazard(begin, from);
        return before == Double.POSITIVE_INFINITY || !(to > from)
                ? Logs.IMPOSSIBLE
                : Logs.log(Logs.chance(hazard(begin, to) - before)) - before;
    }

    /** Returns the logarithm of the density of an end, for a stay that is not fixed. */
    double logDensity(double begin, double end) {
        return Logs.log(hazards.length == 0 ? rate : rate * slope(knotBelow(rate * (end - begin))))
                - hazard(begin, end);
    }
}
