package dev.firebreak.internal.timed;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How many are there at each time, as a step function. Making it costs a sort of the arrivals and departures. */
public final class Headcount {
    /** The distinct times at which somebody comes or goes. */
    private final double[] times;

    /** How many are there from each of those times up to the next. */
    private final int[] counts;

    /** Counts those who are there from each start up to the end at the same index. */
    public Headcount(double[] starts, double[] ends) {
        double[] arrivals = Arrays.stream(starts).map(time -> time + 0).sorted().toArray();
        double[] departures = Arrays.stream(ends).map(time -> time + 0).sorted().toArray();
        double[] moments = new double[2 * starts.length];
        int[] there = new int[moments.length];
        int steps = 0;
        for (int come = 0, gone = 0; come + gone < moments.length; ) {
            boolean arrives =
                    gone == departures.length || (come < arrivals.length && arrivals[come] <= departures[gone]);
            double time = arrives ? arrivals[come++] : departures[gone++];
            steps += steps > 0 && moments[steps - 1] == time ? 0 : 1;
            moments[steps - 1] = time;
            there[steps - 1] = come - gone;
        }
        times = Arrays.copyOf(moments, steps);
        counts = Arrays.copyOf(there, steps);
    }

    public int steps() {
        return times.length;
    }

    /** Returns the step that holds a time, or -1 before the first. */
    public int step(double time) {
        int place = Arrays.binarySearch(times, time + 0);
        return place >= 0 ? place : -place - 2;
    }

    /** Returns when a step begins. */
    public double time(int step) {
        return times[step];
    }

    public int count(int step) {
        return step < 0 ? 0 : counts[step];
    }

    public int at(double time) {
        return count(step(time));
    }

    /** Returns the mean count between two finite times. */
    public double mean(double from, double to) {
        double sum = 0;
        for (int step = Math.max(0, step(from)); step < times.length && times[step] < to; step++) {
            sum += counts[step] * length(step, from, to);
        }
        return sum / (to - from);
    }

    /** Returns the highest count that is reached for at least half the time between two finite times. */
    public int median(double from, double to) {
        double[] lengths = new double[Arrays.stream(counts).max().orElse(0) + 1];
        for (int step = 0; step < times.length; step++) {
            lengths[counts[step]] += length(step, from, to);
        }
        int count = lengths.length - 1;
        for (double covered = lengths[count]; count > 0 && 2 * covered < to - from; covered += lengths[count]) {
            count--;
        }
        return count;
    }

    /** Returns the first time, from a given one on, at which at least so many are there; NaN if there is none. */
    public double firstWith(int count, double from) {
        return IntStream.range(Math.max(0, step(from)), times.length)
                .filter(step -> counts[step] >= count)
                .mapToDouble(step -> Math.max(from, times[step]))
                .findFirst()
                .orElse(Double.NaN);
    }

    private double length(int step, double from, double to) {
        double end = step + 1 < times.length ? Math.min(to, times[step + 1]) : to;
        return Math.max(0, end - Math.max(from, times[step]));
    }
}
