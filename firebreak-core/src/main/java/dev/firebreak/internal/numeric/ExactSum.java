package dev.firebreak.internal.numeric;

import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;

/**
 * A sum of finite numbers of 0 or more that is the same in any order. Each mantissa is added to whole-number bins for its exponent
 * (Neal 2015), which costs a few nanoseconds. It holds the sum of 2^36 numbers.
 */
public final class ExactSum implements Serializable {
    private static final int MANTISSA_BITS = 52;
    private static final int LOW_BITS = 26;
    private static final int EXPONENTS = 2047;

    /** The low and the high part for each exponent in turn. */
    private final long[] bins = new long[2 * EXPONENTS];

    public void add(double value) {
        int exponent = Math.getExponent(value) - Double.MIN_EXPONENT + 1;
        long mantissa = (Double.doubleToRawLongBits(value) & ((1L << MANTISSA_BITS) - 1))
                | (exponent > 0 ? 1L << MANTISSA_BITS : 0);
        bins[2 * exponent] += mantissa & ((1L << LOW_BITS) - 1);
        bins[2 * exponent + 1] += mantissa >>> LOW_BITS;
    }

    public void addAll(ExactSum other) {
        Arrays.setAll(bins, bin -> bins[bin] + other.bins[bin]);
    }

    /** Returns the sum, rounded once. */
    public double value() {
        BigInteger sum = BigInteger.ZERO;
        for (int bin = 0; bin < bins.length; bin++) {
            sum = bins[bin] == 0
                    ? sum
                    : sum.add(BigInteger.valueOf(bins[bin]).shiftLeft(Math.max(0, bin / 2 - 1) + bin % 2 * LOW_BITS));
        }
        return new BigDecimal(sum).multiply(new BigDecimal(Double.MIN_VALUE)).doubleValue();
    }
}
