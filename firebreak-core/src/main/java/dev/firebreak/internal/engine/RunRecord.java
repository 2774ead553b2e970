package dev.firebreak.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.internal.engine.response.RunCosts;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.HostGroups;
import dev.firebreak.internal.setting.Setting;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** What happens in one run. Changes may be reported in any order. One trace serves run after run. */
public final class RunRecord {
    private final CompiledModel disease;
    private final TimeGrid grid;
    private final int width;
    /** For each point, how the counts change since the one before; the last count is of cases. */
    private final long[] changes;

    private final long[] counts;
    private final long[] reached;
    private final IntArrayList reachedHosts = new IntArrayList();
    private final @Nullable DoubleArrayList firstTimes;
    private final @Nullable InfectionLog infections;
    private int level;
    private double shrink;
    private long firstCases;
    private double lastChange;
    private double lastCure;

    /** Without a network, the nodes that were infected for the first time after the start. */
    private long laterNodes;

    private long mostNodes = Long.MAX_VALUE;
    private double tolerance;
    private GroupCases byGroup = new GroupCases(null);
    private RunCosts costs = RunCosts.NONE;

    /** When each host first became infectious, or infinity; empty unless that is kept. */
    private double[] onsets = new double[0];

    private final IntArrayList onsetHosts = new IntArrayList();

    /** Ends a run that has infected as many nodes as were of interest. Only an engine that tells onsets can start again after it. */
    public static final class Overgrown extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Overgrown() {
            super(null, null, false, false);
        }
    }

    public RunRecord(CompiledModel disease, TimeGrid grid, int hosts, boolean withTimes, boolean withInfections) {
        this.disease = disease;
        this.grid = grid;
        width = disease.count() + 1;
        changes = new long[grid.points() * width];
        counts = new long[width];
        reached = new long[(hosts + 63) / 64];
        firstTimes = withTimes ? new DoubleArrayList() : null;
        infections = withInfections ? new InfectionLog() : null;
    }

    /** Makes runs throw {@link Overgrown} once they have infected more nodes than this. */
    public void stopAbove(long nodes) {
        mostNodes = nodes;
    }

    /** Keeps the onsets of so many hosts. All engines that follow single hosts in time tell them, but for those of SIS. */
    public void keepOnsets(int hosts) {
        onsets = Vectors.filled(hosts, Double.POSITIVE_INFINITY);
    }

    /** Counts a change at a point of the grid if it comes no more than this after it. */
    void tolerate(double lateness) {
        tolerance = lateness;
    }

    public void countBy(@Nullable HostGroups groups) {
        byGroup = new GroupCases(groups);
    }

    public GroupCases byGroup() {
        return byGroup;
    }

    /** Returns whether {@link #infect} must hear of every case, and not only of each host's first. */
    boolean wantsEveryCase() {
        return infections != null || byGroup.groups() > 0;
    }

    void setCosts(RunCosts ofRun) {
        costs = ofRun;
    }

    public RunCosts costs() {
        return costs;
    }

    public long cases() {
        return counts[width - 1];
    }

    /** Starts a run with everyone in compartment 0. */
    public void begin(long size) {
        for (int index = 0; index < reachedHosts.size(); index++) {
            reached[reachedHosts.getInt(index) >> 6] = 0;
        }
        reachedHosts.clear();
        for (int index = 0; index < onsetHosts.size(); index++) {
            onsets[onsetHosts.getInt(index)] = Double.POSITIVE_INFINITY;
        }
        onsetHosts.clear();
        byGroup.clear();
        if (firstTimes != null) {
            firstTimes.clear();
        }
        if (infections != null) {
            infections.clear();
        }
        Arrays.fill(changes, 0);
        Arrays.fill(counts, 0);
        changes[0] = size;
        counts[0] = size;
        level = 0;
        shrink = 1;
        firstCases = 0;
        laterNodes = 0;
        lastChange = 0;
        lastCure = 0;
    }

    /** Puts some nodes in a compartment at the start. */
    void place(int compartment, long count) {
        move(0, 0, compartment, count);
        firstCases += disease.isInfected(compartment) ? count : 0;
    }

    /** Puts one host in a compartment at the start. */
    void placeHost(int host, int compartment) {
        place(compartment, 1);
        noteOnset(0, host, compartment);
        if (disease.isInfected(compartment)) {
            infect(0, InfectionLog.NOBODY, host);
        }
    }

    void moveHost(double time, int host, int from, int to) {
        move(time, from, to, 1);
        noteOnset(time, host, to);
    }

    private void noteOnset(double time, int host, int compartment) {
        if (onsets.length > 0 && disease.isInfectious(compartment) && onsets[host] == Double.POSITIVE_INFINITY) {
            onsets[host] = time;
            onsetHosts.add(host);
        }
    }

    void move(double time, int from, int to, long count) {
        double due = time < tolerance ? 0 : time - tolerance;
        int point = grid.pointAfter(due * shrink);
        for (; point == grid.points(); point = grid.pointAfter(due * shrink)) {
            stretch(time);
        }
        changes[point * width + from] -= count;
        changes[point * width + to] += count;
        counts[from] -= count;
        counts[to] += count;
        if (disease.isInfected(to) && !disease.isInfected(from)) {
            changes[point * width + width - 1] += count;
            counts[width - 1] += count;
        } else if (time > lastCure && disease.isInfected(from)) {
            lastCure = time;
        }
        lastChange = time > lastChange ? time : lastChange;
    }

    private void stretch(double time) {
        if (!Double.isFinite(time)) {
            throw new InputException("the rates are too small to simulate; give " + Setting.UNTIL
                    + ", or measure time in a larger unit");
        }
        for (int point = 1; point < grid.points(); point++) {
            for (int count = 0; count < width; count++) {
                long change = changes[point * width + count];
                changes[point * width + count] = 0;
                changes[(point + 1) / 2 * width + count] += change;
            }
        }
        level++;
        shrink /= 2;
    }

    /** Notes who infected a host; the move is reported apart. */
    void infect(double time, int source, int target) {
        if ((reached[target >> 6] & 1L << target) == 0) {
            reached[target >> 6] |= 1L << target;
            reachedHosts.add(target);
            if (firstTimes != null) {
                firstTimes.add(time);
            }
            if (reachedHosts.size() > mostNodes) {
                throw new Overgrown();
            }
        }
        byGroup.add(target);
        if (infections != null) {
            infections.add(time, source, target);
        }
    }

    /** Notes that a node without a number is infected for the first time; the move is reported apart. */
    void infectAnother() {
        if (firstCases + ++laterNodes > mostNodes) {
            throw new Overgrown();
        }
    }

    /** Returns the hosts that have been infected, as bits. */
    long[] reached() {
        return reached;
    }

    boolean hasReached(int host) {
        return (reached[host >> 6] & 1L << host) != 0;
    }

    public IntArrayList reachedHosts() {
        return reachedHosts;
    }

    /** Returns the hosts that have become infectious. */
    public IntArrayList onsetHosts() {
        return onsetHosts;
    }

    /** Returns when a host did so, or infinity. */
    public double onset(int host) {
        return onsets[host];
    }

    /** Returns how many hosts were infected up to and including an instant. The times must be kept. */
    public int reachedBy(double time) {
        return Vectors.countBelow(
                requireNonNull(firstTimes).elements(), firstTimes.size(), Math.nextUp(time + tolerance));
    }

    public double firstTime(int index) {
        return firstTimes == null ? 0 : firstTimes.getDouble(index);
    }

    @Nullable
    public InfectionLog infections() {
        return infections;
    }

    public int level() {
        return level;
    }

    public long change(int point, int count) {
        return changes[point * width + count];
    }

    public long count(int compartment) {
        return counts[compartment];
    }

    long firstCases() {
        return firstCases;
    }

    /** Returns how many nodes were ever infected. */
    public long size() {
        return reached.length > 0 ? reachedHosts.size() : firstCases + laterNodes;
    }

    /** Returns how many of those were no first cases. */
    public long laterNodes() {
        return size() - firstCases;
    }

    public long among(IntPredicate compartments) {
        long sum = 0;
        for (int compartment = 0; compartment < disease.count(); compartment++) {
            sum += compartments.test(compartment) ? counts[compartment] : 0;
        }
        return sum;
    }

    public boolean isExtinct() {
        return among(disease::isInfected) == 0;
    }

    public double lastChange() {
        return lastChange;
    }

    public double lastCure() {
        return lastCure;
    }
}
