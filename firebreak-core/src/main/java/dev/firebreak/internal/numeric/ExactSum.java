package dev.firebreak.internal.numeric;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A sum of finite numbers of 0 or more that is the same in any order. Each mantissa is added to whole-number bins for its exponent
 * (Neal 2015), which costs a few nanoseconds. It holds the sum of 2^36 numbers.
 */
public final class ExactSum implements Serializable {
    private static final int MANTISSA_BITS = 52;
    private static final int LOW_BITS = 26;

    /** The low and the high part for each exponent in turn. */
    private final Int2LongOpenHashMap bins = new Int2LongOpenHashMap(2);

    public void add(double value) {
        int exponent = Math.getExponent(value) - Double.MIN_EXPONENT + 1;
        long mantissa = (Double.doubleToRawLongBits(value) & ((1L << MANTISSA_BITS) - 1))
                | (exponent > 0 ? 1L << MANTISSA_BITS : 0);
        bins.addTo(2 * exponent, mantissa & ((1L << LOW_BITS) - 1));
        bins.addTo(2 * exponent + 1, mantissa >>> LOW_BITS);
    }

    public void addAll(ExactSum other) {
        other.bins.int2LongEntrySet().fastForEach(bin -> bins.addTo(bin.getIntKey(), bin.getLongValue()));
    }

    /** Returns the sum, rounded once. */
    public double value() {
        BigInteger sum = BigInteger.ZERO;
        for (int bin : bins.keySet().toIntArray()) {
            sum = sum.add(BigInteger.valueOf(bins.get(bin)).shiftLeft(Math.max(0, bin / 2 - 1) + bin % 2 * LOW_BITS));
        }
        return new BigDecimal(sum).multiply(new BigDecimal(Double.MIN_VALUE)).doubleValue();
    }
}
