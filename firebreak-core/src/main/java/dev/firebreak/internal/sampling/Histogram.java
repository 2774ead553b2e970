package dev.firebreak.internal.sampling;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** How many runs gave each whole number. Merging is exact, so the order of runs never matters. */
public final class Histogram implements Serializable {
    private final Long2LongOpenHashMap runs = new Long2LongOpenHashMap(2);

    public void add(long value) {
        runs.addTo(value, 1);
    }

    public void addAll(Histogram other) {
        other.runs.long2LongEntrySet().fastForEach(entry -> runs.addTo(entry.getLongKey(), entry.getLongValue()));
    }

    /** Returns the values that occurred, rising. */
    public long[] values() {
        return runs.keySet().longStream().sorted().toArray();
    }

    public long runs(long value) {
        return runs.get(value);
    }

    public long total() {
        return runs.values().longStream().sum();
    }

    /** Returns the part with values above a limit. */
    public Histogram above(double limit) {
        return between(limit, Double.POSITIVE_INFINITY);
    }

    /** Returns the part with values above one limit, and up to another. */
    public Histogram between(double low, double high) {
        Histogram part = new Histogram();
        runs.keySet()
                .longStream()
                .filter(value -> (double) value > low && (double) value <= high)
                .forEach(value -> part.runs.put(value, runs(value)));
        return part;
    }

    /** Returns the mean, or NaN without runs. */
    public double mean() {
        return mean(value -> value);
    }

    /** Returns the mean of some function of the values, or NaN without runs. */
    public double mean(DoubleUnaryOperator function) {
        return Arrays.stream(values())
                        .mapToDouble(value -> function.applyAsDouble((double) value) * (double) runs(value))
                        .sum()
                / (double) total();
    }

    /** Returns the standard error of the mean, or NaN with fewer than two runs. */
    public double standardError() {
        Moments moments = Moments.ofCounts(1);
        runs.long2LongEntrySet().fastForEach(entry -> moments.add(0, entry.getLongKey(), entry.getLongValue()));
        moments.countDraws(total());
        return moments.draws() < 2 ? Double.NaN : moments.standardError(0);
    }

    /** Returns a quantile, between the two nearest runs as R and NumPy do by default. */
    public double quantile(double probability) {
        long[] values = values();
        double rank = probability * (double) (total() - 1);
        double lower = atRank(values, Math.floor(rank));
        return lower + (rank - Math.floor(rank)) * (atRank(values, Math.ceil(rank)) - lower);
    }

    private double atRank(long[] values, double rank) {
        int index = 0;
        for (long seen = runs(values[0]); (double) seen <= rank; seen += runs(values[index])) {
            index++;
        }
        return (double) values[index];
    }
}
