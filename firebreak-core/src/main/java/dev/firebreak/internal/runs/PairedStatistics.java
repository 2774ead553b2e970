package dev.firebreak.internal.runs;

import dev.firebreak.internal.engine.InfectionLog;
import dev.firebreak.internal.engine.RunRecord;
import dev.firebreak.internal.sampling.Moments;
import dev.firebreak.internal.sampling.PairedMoments;
import java.io.Serializable;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The results of the same runs under each of some setups, and how their cases differ run by run. Tallies merge to the same bits in any order. */
public final class PairedStatistics implements Serializable {
    private final RunStatistics[] minor;
    private final RunStatistics[] major;
    private final PairedMoments cases;

    /** The same among the runs in each quarter of each uncertain value. */
    private final PairedMoments[] bands;

    /** For each setup, how many more cases the first had in each group. */
    private final Moments[] groupExcess;

    /** Who infected whom under the first setup, by run, until that has been passed on. */
    private final SortedMap<Long, InfectionLog> infections = new TreeMap<>();

    PairedStatistics(int setups, int unknowns, IntFunction<RunStatistics> empty) {
        bands = Stream.generate(() -> new PairedMoments(setups, Moments::ofCounts))
                .limit(4L * unknowns)
                .toArray(PairedMoments[]::new);
        minor = IntStream.range(0, setups).mapToObj(empty).toArray(RunStatistics[]::new);
        major = IntStream.range(0, setups).mapToObj(empty).toArray(RunStatistics[]::new);
        cases = new PairedMoments(setups, Moments::ofCounts);
        groupExcess = Stream.generate(() -> Moments.ofCounts(minor[0].groups().cells()))
                .limit(setups)
                .toArray(Moments[]::new);
    }

    void add(int setup, RunRecord outcome, boolean cutShort, boolean isMajor) {
        (isMajor ? major : minor)[setup].add(outcome, cutShort);
    }

    /** Takes what came of one run under each setup. */
    void compare(long run, List<RunRecord> outcomes, int[] quarters) {
        long[] counts = new long[outcomes.size()];
        for (int setup = 0; setup < counts.length; setup++) {
            counts[setup] = outcomes.get(setup).cases();
            outcomes.get(0)
                    .byGroup()
                    .addExcessTo(groupExcess[setup], outcomes.get(setup).byGroup());
            groupExcess[setup].countDraws(1);
        }
        cases.add(counts);
        for (int value = 0; value < quarters.length; value++) {
            bands[4 * value + quarters[value]].add(counts);
        }
        InfectionLog log = outcomes.get(0).infections();
        if (log != null) {
            infections.put(run, log.copy());
        }
    }

    /** Returns the tally of both sets of runs. */
    public PairedStatistics plus(PairedStatistics other) {
        PairedStatistics sum = new PairedStatistics(minor.length, bands.length / 4, setup -> minor[setup].none());
        for (PairedStatistics part : List.of(this, other)) {
            for (int setup = 0; setup < minor.length; setup++) {
                sum.minor[setup].addAll(part.minor[setup]);
                sum.major[setup].addAll(part.major[setup]);
                sum.groupExcess[setup].addAll(part.groupExcess[setup]);
            }
            sum.cases.addAll(part.cases);
            for (int band = 0; band < bands.length; band++) {
                sum.bands[band].addAll(part.bands[band]);
            }
            sum.infections.putAll(part.infections);
        }
        return sum;
    }

    /** Takes the infections out of some tallies, and returns them by run. */
    public static SortedMap<Long, InfectionLog> takeInfections(List<PairedStatistics> tallies) {
        SortedMap<Long, InfectionLog> all = new TreeMap<>();
        for (PairedStatistics tally : tallies) {
            all.putAll(tally.infections);
            tally.infections.clear();
        }
        return all;
    }

    public RunStatistics all(int setup) {
        RunStatistics all = major(setup);
        all.addAll(minor[setup]);
        return all;
    }

    /** Returns the runs that were counted as major, at the times of all. */
    public RunStatistics major(int setup) {
        RunStatistics alone = minor[setup].none();
        alone.addAll(major[setup]);
        return alone;
    }

    /** Returns the cases under each setup. */
    public PairedMoments cases() {
        return cases;
    }

    /** Returns the cases in the runs that drew an uncertain value from one of its quarters. */
    public PairedMoments cases(int value, int quarter) {
        return bands[4 * value + quarter];
    }

    public Moments groupExcess(int setup) {
        return groupExcess[setup];
    }
}
