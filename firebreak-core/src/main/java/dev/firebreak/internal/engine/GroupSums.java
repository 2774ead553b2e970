package dev.firebreak.internal.engine;

import java.io.Serializable;
import java.math.BigInteger;

/** For each of many groups, the sum of a whole number over runs and that of its square, exactly. A run costs nothing where its number is 0. */
public final class GroupSums implements Serializable {
    private final long[] sums;
    /** The squares take 128 bits. */
    private final long[] highSquares;

    private final long[] lowSquares;

    GroupSums(int groups) {
        sums = new long[groups];
        highSquares = new long[groups];
        lowSquares = new long[groups];
    }

    void add(int group, long value) {
        add(group, value, Math.multiplyHigh(value, value), value * value);
    }

    private void add(int group, long sum, long high, long low) {
        sums[group] += sum;
        lowSquares[group] += low;
        highSquares[group] += high + (Long.compareUnsigned(lowSquares[group], low) < 0 ? 1 : 0);
    }

    void addAll(GroupSums other) {
        for (int group = 0; group < sums.length; group++) {
            add(group, other.sums[group], other.highSquares[group], other.lowSquares[group]);
        }
    }

    int groups() {
        return sums.length;
    }

    public double mean(int group, long runs) {
        return (double) sums[group] / (double) runs;
    }

    /** Returns the standard error of the mean, or NaN with fewer than two runs. */
    public double standardError(int group, long runs) {
        BigInteger squares = BigInteger.valueOf(highSquares[group])
                .shiftLeft(Long.SIZE)
                .add(new BigInteger(Long.toUnsignedString(lowSquares[group])));
        double spread = squares.multiply(BigInteger.valueOf(runs))
                .subtract(BigInteger.valueOf(sums[group]).pow(2))
                .doubleValue();
        return Math.sqrt(spread / (double) (runs - 1)) / (double) runs;
    }
}
