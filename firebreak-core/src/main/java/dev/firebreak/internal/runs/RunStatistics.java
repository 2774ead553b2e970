package dev.firebreak.internal.runs;

import dev.firebreak.internal.engine.RunRecord;
import dev.firebreak.internal.engine.TimeGrid;
import dev.firebreak.internal.engine.response.RunCosts;
import dev.firebreak.internal.numeric.ExactSum;
import dev.firebreak.internal.sampling.Histogram;
import dev.firebreak.internal.sampling.Moments;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The results of many runs, in whole numbers and exact sums, so that tallies merge to the same bits in any order. */
public final class RunStatistics implements Serializable {
    /** A time is summed as whole units and parts of one. */
    private static final double PARTS = 0x1p30;

    private final TimeGrid grid;
    private final int width;
    private final double timeUnit;
    /** By point and count; the last count is of cases. */
    private Histogram[][] course;

    private final Histogram[] finals;
    private final Histogram sizes = new Histogram();
    private final Histogram laterSizes = new Histogram();
    private final long[] hostRuns;
    private final long[] hostUnits;
    private final long[] hostParts;
    private int level;
    private final ExactSum durations = new ExactSum();
    private double longest;
    private long unfinished;
    private final Moments groups;
    private final Histogram detections = new Histogram();
    private final Histogram tests = new Histogram();
    private final Histogram doses = new Histogram();
    private final Histogram peaks = new Histogram();
    private final ExactSum isolatedTime = new ExactSum();
    private final ExactSum effectiveIsolatedTime = new ExactSum();

    RunStatistics(TimeGrid grid, int compartments, boolean withCourse, int hosts, double timeScale, int groupCount) {
        groups = Moments.ofCounts(groupCount);
        this.grid = grid;
        width = compartments + 1;
        timeUnit = Math.scalb(1.0, Math.getExponent(timeScale) - 10);
        course = Stream.generate(this::histograms)
                .limit(withCourse ? grid.points() : 0)
                .toArray(Histogram[][]::new);
        finals = histograms();
        hostRuns = new long[hosts];
        hostUnits = new long[hosts];
        hostParts = new long[hosts];
    }

    private Histogram[] histograms() {
        return Stream.generate(Histogram::new).limit(width).toArray(Histogram[]::new);
    }

    void add(RunRecord run, boolean cutShort) {
        stretchTo(run.level());
        long[] counts = new long[width];
        int taken = 0;
        for (int point = 0; point < course.length; point++) {
            for (long last = Math.min(course.length - 1, (long) point << Math.min(32, level - run.level()));
                    taken <= last;
                    taken++) {
                for (int count = 0; count < width; count++) {
                    counts[count] += run.change(taken, count);
                }
            }
            for (int count = 0; count < width; count++) {
                course[point][count].add(counts[count]);
            }
        }
        for (int count = 0; count < width; count++) {
            finals[count].add(run.count(count));
        }
        sizes.add(run.size());
        laterSizes.add(run.laterNodes());
        run.byGroup().addTo(groups);
        groups.countDraws(1);
        RunCosts costs = run.costs();
        if (!costs.equals(RunCosts.NONE)) {
            detections.add(costs.detections());
            tests.add(costs.tests());
            doses.add(costs.doses());
            peaks.add(costs.peak());
            isolatedTime.add(costs.isolatedTime());
            effectiveIsolatedTime.add(costs.effectiveIsolatedTime());
        }
        boolean extinct = run.isExtinct();
        double end = cutShort ? grid.horizon() : run.lastChange();
        double duration = extinct ? run.lastCure() : end;
        unfinished += cutShort && !extinct ? 1 : 0;
        durations.add(duration);
        longest = Math.max(longest, Math.max(duration, run.lastChange()));
        for (int index = 0; hostRuns.length > 0 && index < run.reachedHosts().size(); index++) {
            int host = run.reachedHosts().getInt(index);
            double units = run.firstTime(index) / timeUnit;
            hostRuns[host]++;
            hostUnits[host] = addTimes(hostUnits[host], (long) units);
            hostParts[host] += (long) (units % 1 * PARTS);
        }
    }

    /** A sum that overflows stays at the top, and reads as unknown. */
    private static long addTimes(long one, long other) {
        return one + other < 0 ? Long.MAX_VALUE : one + other;
    }

    private void stretchTo(int wanted) {
        if (wanted > level) {
            course = courseAt(wanted);
            level = wanted;
        }
    }

    /** Returns a copy of the course on a coarser grid. Past the old end, every run is in its final state. */
    private Histogram[][] courseAt(int coarser) {
        return IntStream.range(0, course.length)
                .mapToObj(point -> {
                    long old = (long) point << Math.min(32, coarser - level);
                    Histogram[] copy = histograms();
                    addAll(copy, old < course.length ? course[(int) old] : finals);
                    return copy;
                })
                .toArray(Histogram[][]::new);
    }

    private static void addAll(Histogram[] target, Histogram[] source) {
        for (int count = 0; count < target.length; count++) {
            target[count].addAll(source[count]);
        }
    }

    void addAll(RunStatistics other) {
        stretchTo(other.level);
        Histogram[][] aligned = other.level == level ? other.course : other.courseAt(level);
        for (int point = 0; point < aligned.length; point++) {
            addAll(course[point], aligned[point]);
        }
        addAll(finals, other.finals);
        sizes.addAll(other.sizes);
        laterSizes.addAll(other.laterSizes);
        groups.addAll(other.groups);
        detections.addAll(other.detections);
        tests.addAll(other.tests);
        doses.addAll(other.doses);
        peaks.addAll(other.peaks);
        isolatedTime.addAll(other.isolatedTime);
        effectiveIsolatedTime.addAll(other.effectiveIsolatedTime);
        durations.addAll(other.durations);
        longest = Math.max(longest, other.longest);
        unfinished += other.unfinished;
        for (int host = 0; host < hostRuns.length; host++) {
            hostRuns[host] += other.hostRuns[host];
            hostUnits[host] = addTimes(hostUnits[host], other.hostUnits[host]);
            hostParts[host] += other.hostParts[host];
        }
    }

    /** Returns a tally of no runs that has the times of this one, and gives them to any that it is added to. */
    RunStatistics none() {
        RunStatistics none = new RunStatistics(
                grid, width - 1, course.length > 0, hostRuns.length, Math.scalb(timeUnit, 10), groups.cells());
        none.level = level;
        none.longest = longest;
        return none;
    }

    public long runs() {
        return sizes.total();
    }

    /** Returns the times of the course, which has none if it was not kept. */
    public double[] times() {
        return Arrays.copyOf(grid.times(level), course.length);
    }

    public Histogram at(int point, int count) {
        return course[point][count];
    }

    public Histogram atEnd(int count) {
        return finals[count];
    }

    /** Returns how many nodes each run infected. */
    public Histogram sizes() {
        return sizes;
    }

    /** Returns the same without the first cases. */
    public Histogram laterSizes() {
        return laterSizes;
    }

    /** Returns how many cases each run had. */
    public Histogram cases() {
        return finals[width - 1];
    }

    public Moments groups() {
        return groups;
    }

    public double meanDetections() {
        return detections.mean();
    }

    public double meanTests() {
        return tests.mean();
    }

    public double meanDoses() {
        return doses.mean();
    }

    public double meanPeak() {
        return peaks.mean();
    }

    public double meanIsolatedTime() {
        return isolatedTime.value() / (double) runs();
    }

    public double meanEffectiveIsolatedTime() {
        return effectiveIsolatedTime.value() / (double) runs();
    }

    public double meanDuration() {
        return durations.value() / (double) runs();
    }

    public double longestDuration() {
        return longest;
    }

    /** Returns how many runs still had cases at the horizon. */
    public long unfinished() {
        return unfinished;
    }

    public boolean hasHosts() {
        return hostRuns.length > 0;
    }

    public long runsInfecting(int host) {
        return hostRuns[host];
    }

    /** Returns the mean time of a host's first infection, or NaN if there was none. */
    public double meanFirstTime(int host) {
        return hostUnits[host] == Long.MAX_VALUE
                ? Double.NaN
                : timeUnit * ((double) hostUnits[host] + (double) hostParts[host] / PARTS) / (double) hostRuns[host];
    }
}
