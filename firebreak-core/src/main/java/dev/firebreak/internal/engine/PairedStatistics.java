package dev.firebreak.internal.engine;

import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The results of the same runs under each of some setups, and how their cases differ run by run. Tallies merge to the same bits in any order. */
public final class PairedStatistics implements Serializable {
    private final RunStatistics[] minor;
    private final RunStatistics[] major;
    /** For each setup and each before it, how many more cases the earlier had. */
    private final Histogram[][] excess;
    /** For each setup, how many more cases the first had in each group. */
    private final GroupSums[] groupExcess;

    PairedStatistics(int setups, IntFunction<RunStatistics> empty) {
        minor = IntStream.range(0, setups).mapToObj(empty).toArray(RunStatistics[]::new);
        major = IntStream.range(0, setups).mapToObj(empty).toArray(RunStatistics[]::new);
        excess = IntStream.range(0, setups)
                .mapToObj(setup -> Stream.generate(Histogram::new).limit(setup).toArray(Histogram[]::new))
                .toArray(Histogram[][]::new);
        groupExcess = Stream.generate(() -> new GroupSums(minor[0].groups().groups()))
                .limit(setups)
                .toArray(GroupSums[]::new);
    }

    /** Adds one run, after it has been made under this setup and all before it. */
    void add(int setup, List<RunRecord> runs, boolean cutShort, boolean isMajor) {
        RunRecord run = runs.get(setup);
        (isMajor ? major : minor)[setup].add(run, cutShort);
        for (int earlier = 0; earlier < setup; earlier++) {
            excess[setup][earlier].add(runs.get(earlier).cases() - run.cases());
        }
        if (setup > 0) {
            runs.get(0).byGroup().addExcessTo(groupExcess[setup], run.byGroup());
        }
    }

    /** Returns the tally of both sets of runs. */
    public PairedStatistics plus(PairedStatistics other) {
        PairedStatistics sum = new PairedStatistics(minor.length, setup -> minor[setup].none());
        for (int setup = 0; setup < minor.length; setup++) {
            sum.minor[setup] = minor[setup].plus(other.minor[setup]);
            sum.major[setup] = major[setup].plus(other.major[setup]);
            for (PairedStatistics part : List.of(this, other)) {
                sum.groupExcess[setup].addAll(part.groupExcess[setup]);
                for (int earlier = 0; earlier < setup; earlier++) {
                    sum.excess[setup][earlier].addAll(part.excess[setup][earlier]);
                }
            }
        }
        return sum;
    }

    public RunStatistics all(int setup) {
        return minor[setup].plus(major[setup]);
    }

    /** Returns the runs that were counted as major, at the times of all. */
    public RunStatistics major(int setup) {
        return minor[setup].none().plus(major[setup]);
    }

    /** Returns how many more cases an earlier setup had than a later one, run by run. */
    public Histogram excess(int earlier, int later) {
        return excess[later][earlier];
    }

    public GroupSums groupExcess(int setup) {
        return groupExcess[setup];
    }
}
