package dev.firebreak.internal.engine;

import dev.firebreak.internal.scenario.ReportingTimes;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The times at which runs are compared. If no end is given they are multiples of a power of two, which doubles until the
 * run fits; so runs of any length can still be put on one grid, in any order.
 */
public final class TimeGrid implements Serializable {
    private final double[] times;
    private final boolean stretches;
    private final double pointsPerTime;

    private TimeGrid(double[] times, boolean stretches) {
        this.times = times;
        this.stretches = stretches;
        int even = Math.max(Math.min(1, times.length - 1), times.length - 2);
        pointsPerTime = even / times[even];
    }

    static TimeGrid until(double end, int points, boolean discrete) {
        return new TimeGrid(ReportingTimes.grid(end, points, discrete), false);
    }

    public static TimeGrid open(double shortestEnd, int points, boolean discrete) {
        double spacing = discrete ? 1 : Math.scalb(1.0, Math.getExponent(shortestEnd / (points - 1)));
        return new TimeGrid(
                IntStream.range(0, points).mapToDouble(point -> point * spacing).toArray(), true);
    }

    /** Returns even points up to a time, and one more at the end of the runs. */
    public static TimeGrid closeUp(double upTo, int points, double end) {
        return new TimeGrid(
                DoubleStream.concat(Arrays.stream(ReportingTimes.grid(upTo, points, false)), DoubleStream.of(end))
                        .toArray(),
                false);
    }

    public int points() {
        return times.length;
    }

    /** Returns the end of the runs, which is infinite if they end by themselves. */
    public double horizon() {
        return stretches ? Double.POSITIVE_INFINITY : times[times.length - 1];
    }

    /** Returns the times after so many doublings. */
    public double[] times(int level) {
        return Arrays.stream(times).map(time -> Math.scalb(time, level)).toArray();
    }

    /** Returns the first point at or after a time, given in the unit of level 0; past the last if there is none. */
    int pointAfter(double time) {
        int point = (int) Math.min(times.length, time * pointsPerTime);
        while (point > 0 && times[point - 1] >= time) {
            point--;
        }
        while (point < times.length && times[point] < time) {
            point++;
        }
        return point;
    }
}
