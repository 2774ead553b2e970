package dev.firebreak.internal.engine;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Arrays;

/** For each of many cells, the sum of some counts and of their squares. They are whole numbers, so the order of adding leaves no trace. */
final class CountSums implements Serializable {
    /** A cell's sum, and the low and the high half of its sum of squares. */
    private static final int WIDTH = 3;

    private final long[] sums;

    CountSums(int cells) {
        sums = new long[Math.multiplyExact(WIDTH, cells)];
    }

    void add(int cell, int count) {
        long square = (long) count * count;
        sums[WIDTH * cell] += count;
        sums[WIDTH * cell + 1] += square & 0xFFFF_FFFFL;
        sums[WIDTH * cell + 2] += square >>> Integer.SIZE;
    }

    void addAll(CountSums other) {
        Arrays.setAll(sums, index -> sums[index] + other.sums[index]);
    }

    long sum(int cell) {
        return sums[WIDTH * cell];
    }

    double standardError(int cell, long draws) {
        return standardError(
                BigInteger.valueOf(sum(cell)),
                BigInteger.valueOf(sums[WIDTH * cell + 2])
                        .shiftLeft(Integer.SIZE)
                        .add(BigInteger.valueOf(sums[WIDTH * cell + 1])),
                draws);
    }

    /** Returns the standard error of a mean over at least two draws. */
    static double standardError(BigInteger sum, BigInteger squares, long draws) {
        return Math.sqrt(squares.multiply(BigInteger.valueOf(draws))
                                .subtract(sum.pow(2))
                                .doubleValue()
                        / (double) (draws - 1))
                / (double) draws;
    }
}
