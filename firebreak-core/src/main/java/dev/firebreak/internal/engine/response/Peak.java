package dev.firebreak.internal.engine.response;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;

/** The most stays that are under way at once, from their beginnings and ends in any order. Those that end at an instant go first. */
public final class Peak {
    private static final int TIMES_PER_BIN = 64;

    private Peak() {}

    /** Counts by bins first, so that only the times near the peak need sorting. */
    public static int of(DoubleArrayList beginnings, DoubleArrayList ends) {
        int bins = 1 + beginnings.size() / TIMES_PER_BIN;
        double scale = bins
                / Math.max(
                        Double.MIN_NORMAL * bins,
                        beginnings.doubleStream().max().orElse(0));
        int[] begun = totals(beginnings, scale, bins);
        int[] ended = totals(ends, scale, bins);
        int least = 0;
        for (int bin = 0; bin <= bins; bin++) {
            least = Math.max(least, begun[bin + 1] - ended[bin + 1]);
        }
        int first = 0;
        while (begun[first + 1] - ended[first] < least) {
            first++;
        }
        int last = bins;
        while (begun[last + 1] - ended[last] < least) {
            last--;
        }
        double[] rises = sorted(beginnings, scale, first, last + 1);
        double[] falls = sorted(ends, scale, first, last + 1);
        int peak = least;
        for (int rise = 0, fall = 0; rise < rises.length; rise++) {
            while (fall < falls.length && falls[fall] <= rises[rise]) {
                fall++;
            }
            peak = Math.max(peak, begun[first] - ended[first] + rise + 1 - fall);
        }
        return peak;
    }

    /** Returns how many times lie before each bin. Those past the last are left out. */
    private static int[] totals(DoubleArrayList times, double scale, int bins) {
        int[] totals = new int[bins + 3];
        for (int index = 0; index < times.size(); index++) {
            totals[1 + (int) Math.min(bins + 1, times.getDouble(index) * scale)]++;
        }
        for (int bin = 1; bin < totals.length; bin++) {
            totals[bin] += totals[bin - 1];
        }
        return totals;
    }

    private static double[] sorted(DoubleArrayList times, double scale, int from, int to) {
        double[] chosen = times.doubleStream()
                .filter(time -> time * scale >= from && time * scale < to)
                .toArray();
        Arrays.sort(chosen);
        return chosen;
    }
}
