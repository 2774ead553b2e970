package dev.firebreak.internal.sampling;

import dev.firebreak.measure.Estimate;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * For each of many cells, the mean of a number over draws, and its standard error. The sums are of whole numbers and exact, so they
 * merge to the same bits in any order. A draw costs nothing in the cells where its number is 0.
 */
public final class Moments implements Serializable {
    /** A cell's sum, and the low and the high half of its sum of squares. They hold 2^31 draws of any int. */
    private static final int WIDTH = 3;

    /** A real number keeps so many bits below its bound, and the difference of two still fits a long. */
    private static final int REAL_BITS = 60;

    private final long[] small;

    /** The same sums for the numbers that are no ints. */
    private final Map<Integer, Sums> large = new HashMap<>();

    /** The power of two that makes a real number a whole one. */
    private final int scale;

    private long draws;

    private record Sums(BigInteger values, BigInteger squares) implements Serializable {
        Sums plus(Sums other) {
            return new Sums(values.add(other.values), squares.add(other.squares));
        }
    }

    private Moments(int cells, int scale) {
        small = new long[Math.multiplyExact(WIDTH, cells)];
        this.scale = scale;
    }

    public static Moments ofCounts(int cells) {
        return new Moments(cells, 0);
    }

    /** Prepares for real numbers up to some size, which are added as their {@link #whole}. */
    public static Moments ofReals(int cells, double bound) {
        return new Moments(cells, REAL_BITS - Math.getExponent(bound));
    }

    /** Returns one cell that holds some finite numbers. */
    public static Moments of(double[] values) {
        Moments moments = ofReals(1, Arrays.stream(values).map(Math::abs).max().orElse(0));
        Arrays.stream(values).forEach(value -> moments.add(0, moments.whole(value)));
        moments.countDraws(values.length);
        return moments;
    }

    /** Returns the difference of two means from independent draws. */
    public static Estimate unpairedDifference(Estimate one, Estimate other) {
        return new Estimate(one.value() - other.value(), Math.hypot(one.error(), other.error()));
    }

    public long whole(double value) {
        return Math.round(Math.scalb(value, scale));
    }

    public void add(int cell, long value) {
        if (value != (int) value) {
            add(cell, value, 1);
            return;
        }
        long square = value * value;
        small[WIDTH * cell] += value;
        small[WIDTH * cell + 1] += square & 0xFFFF_FFFFL;
        small[WIDTH * cell + 2] += square >>> Integer.SIZE;
    }

    void add(int cell, long value, long times) {
        BigInteger sum = BigInteger.valueOf(value).multiply(BigInteger.valueOf(times));
        large.merge(cell, new Sums(sum, sum.multiply(BigInteger.valueOf(value))), Sums::plus);
    }

    /** Says that the numbers of so many more draws have been added. */
    public void countDraws(long count) {
        draws += count;
    }

    public void addAll(Moments other) {
        Arrays.setAll(small, index -> small[index] + other.small[index]);
        other.large.forEach((cell, sums) -> large.merge(cell, sums, Sums::plus));
        draws += other.draws;
    }

    public int cells() {
        return small.length / WIDTH;
    }

    public long draws() {
        return draws;
    }

    private Sums sums(int cell) {
        Sums sums = new Sums(
                BigInteger.valueOf(small[WIDTH * cell]),
                BigInteger.valueOf(small[WIDTH * cell + 2])
                        .shiftLeft(Integer.SIZE)
                        .add(BigInteger.valueOf(small[WIDTH * cell + 1])));
        Sums more = large.get(cell);
        return more == null ? sums : sums.plus(more);
    }

    /** Returns the mean, or NaN without draws. Rounding never takes it outside the range of the numbers. */
    public double mean(int cell) {
        double mean = large.isEmpty() || draws == 0
                ? (double) small[WIDTH * cell] / (double) draws
                : new BigDecimal(sums(cell).values)
                        .divide(BigDecimal.valueOf(draws), MathContext.DECIMAL128)
                        .doubleValue();
        return Math.scalb(mean, -scale);
    }

    /** Returns the standard error of the mean, or NaN with fewer than two draws. */
    public double standardError(int cell) {
        return Math.scalb(Math.sqrt(scatter(cell) / (double) (draws - 1)) / (double) draws, -scale);
    }

    /** Returns the draws times the sum of squares, less the square of the sum. The first is the larger, and mostly fits a long. */
    private double scatter(int cell) {
        long low = small[WIDTH * cell + 1];
        long high = small[WIDTH * cell + 2];
        if (large.isEmpty() && (0x1p32 * (double) high + (double) low) * (double) draws < 0x1p62) {
            return (double) (((high << Integer.SIZE) + low) * draws - small[WIDTH * cell] * small[WIDTH * cell]);
        }
        Sums sums = sums(cell);
        return sums.squares
                .multiply(BigInteger.valueOf(draws))
                .subtract(sums.values.pow(2))
                .doubleValue();
    }

    public Estimate estimate(int cell) {
        return new Estimate(mean(cell), standardError(cell));
    }
}
