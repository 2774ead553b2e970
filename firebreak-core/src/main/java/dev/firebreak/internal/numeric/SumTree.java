package dev.firebreak.internal.numeric;

/**
 * Non-negative weights that can be changed and drawn from in logarithmic time. Sums are recomputed, so they never
 * drift.
 *
 * <p>The tree is that of Wong and Easton (1980).
 */
public final class SumTree {
    private final int leaves;
    private final double[] sums;

    public SumTree(int size) {
        leaves = Math.max(1, 2 * Integer.highestOneBit(size - 1));
        sums = new double[2 * leaves];
    }

    public double total() {
        return sums[1];
    }

    public void set(int index, double weight) {
        int place = leaves + index;
        double sum = weight;
        for (sums[place] = sum; place > 1; place >>= 1) {
            sum += sums[place ^ 1];
            sums[place >> 1] = sum;
        }
    }

    /** Returns the index that covers a part of the total, from 0 up to 1. It always has a weight above 0. */
    public int draw(double part) {
        double left = part * total();
        int place = 1;
        while (place < leaves) {
            place *= 2;
            if (left >= sums[place] && sums[place + 1] > 0) {
                left -= sums[place++];
            }
        }
        return place - leaves;
    }
}
