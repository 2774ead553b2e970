package dev.firebreak.simulation;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.internal.scenario.Feature;
import dev.firebreak.internal.scenario.ReportingTimes;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Count;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.response.Response;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How a {@link Simulation} is run, and what it keeps. Immutable. */
public final class SimulationOptions implements Serializable {
    /** Counts of runs stay within an int. */
    private static final long MOST_RUNS = 2_000_000_000;

    private final long seed;
    private long runs;
    private long firstRun;
    private double until = Double.NaN;
    private int points = 101;
    private Map<String, Period> periods = Map.of();
    private boolean finalOnly;
    private boolean annealed;
    private boolean meanSteps;
    private boolean exactContacts;
    private boolean nodeRisks;
    private @Nullable Count major;
    private @Nullable Response response;
    private @Nullable String groupBy;
    private @Nullable InfectionListener listener;
    private Execution execution = Execution.defaults();

    private SimulationOptions(long seed) {
        this.seed = seed;
    }

    /** Returns 100 runs from a seed, each to its end or to a stated horizon, with a course at 101 times. */
    public static SimulationOptions seeded(long seed) {
        return new SimulationOptions(seed);
    }

    /** Returns a copy with so many runs. */
    public SimulationOptions withRuns(long count) {
        if (count < 1 || count > MOST_RUNS) {
            throw new InputException(
                    Setting.RUNS + " must lie between 1 and " + Words.whole(MOST_RUNS) + ", not " + count);
        }
        return copy(options -> options.runs = count);
    }

    /** Returns a copy whose runs are numbered from here. Run i depends only on the seed and i; see {@link Simulation#merge}. */
    public SimulationOptions withFirstRun(long number) {
        return copy(options -> options.firstRun = number);
    }

    /** Returns a copy whose runs end at this time. */
    public SimulationOptions withUntil(double time) {
        return copy(options -> options.until = ReportingTimes.checkEnd(time));
    }

    /** Returns a copy that keeps the course at so many evenly spaced times. */
    public SimulationOptions withPoints(int count) {
        return copy(options -> options.points = ReportingTimes.checkPoints(count));
    }

    /**
     * Returns a copy in which the stay in a compartment has this distribution. It overrides the scenario's period for that compartment.
     *
     * @deprecated Periods are part of the disease; use {@link Scenario#withPeriod}.
     */
    @Deprecated(since = "0.3.0")
    public SimulationOptions withPeriod(String compartment, Period period) {
        Map<String, Period> more = new LinkedHashMap<>(periods);
        more.put(compartment, period);
        return copy(options -> options.periods = more);
    }

    /** Returns a copy that keeps no course. SIR to its end is then several times faster, but has no times at all. */
    public SimulationOptions withFinalOnly() {
        return copy(options -> options.finalOnly = true);
    }

    /** Returns a copy that simulates a network's degree classes and their correlations, not its links. */
    public SimulationOptions withAnnealedNetwork() {
        return copy(options -> options.annealed = true);
    }

    /** Returns a copy in which degree classes wait the mean time for each event, as in Moreno, Gómez and Pacheco. */
    public SimulationOptions withMeanSteps() {
        return copy(options -> options.meanSteps = true);
    }

    /**
     * Returns a copy in which, in discrete time, a node makes exactly as many tries in a step as it has contacts. It picks each
     * by weight, with replacement, and may infect each neighbour that it picked once. Without this, every link is drawn on its own.
     */
    public SimulationOptions withExactContacts() {
        return copy(options -> options.exactContacts = true);
    }

    /** Returns a copy that keeps how often and when each node is infected. */
    public SimulationOptions withNodeRisks() {
        return copy(options -> options.nodeRisks = true);
    }

    /** Returns a copy in which a major outbreak infects more than so many beyond the first cases. By default that is 1%, and at least 10 nodes, or more if minor outbreaks reach further. */
    public SimulationOptions withMajor(Count count) {
        return copy(options -> options.major = count);
    }

    /** Returns a copy in which rules act on the outbreak. That needs a network and continuous time. */
    public SimulationOptions withResponse(Response rules) {
        return copy(options -> options.response = rules);
    }

    /** Returns a copy that counts the cases among the nodes with each value of an attribute. */
    public SimulationOptions withGroups(String attribute) {
        return copy(options -> options.groupBy = attribute);
    }

    /** Returns a copy that tells a listener of every infection. */
    public SimulationOptions withListener(InfectionListener hearer) {
        return copy(options -> options.listener = hearer);
    }

    /** Returns a copy that runs this way. */
    public SimulationOptions withExecution(Execution how) {
        return copy(options -> options.execution = how);
    }

    private SimulationOptions copy(Consumer<SimulationOptions> change) {
        SimulationOptions copy = new SimulationOptions(seed);
        copy.runs = runs;
        copy.firstRun = firstRun;
        copy.until = until;
        copy.points = points;
        copy.periods = periods;
        copy.finalOnly = finalOnly;
        copy.annealed = annealed;
        copy.meanSteps = meanSteps;
        copy.exactContacts = exactContacts;
        copy.nodeRisks = nodeRisks;
        copy.major = major;
        copy.response = response;
        copy.groupBy = groupBy;
        copy.listener = listener;
        copy.execution = execution;
        change.accept(copy);
        return copy;
    }

    /** Returns the seed. */
    public long seed() {
        return seed;
    }

    /** Returns the number of runs, if one was chosen. */
    public OptionalLong runs() {
        return runs > 0 ? OptionalLong.of(runs) : OptionalLong.empty();
    }

    long runsOr(long usual) {
        return runs > 0 ? runs : usual;
    }

    long firstRun() {
        return firstRun;
    }

    /** Returns the end, or NaN if none was given. */
    double until() {
        return until;
    }

    int points() {
        return finalOnly ? 0 : points;
    }

    /** Returns whether the risks of the nodes are kept. */
    public boolean keepsNodeRisks() {
        return nodeRisks;
    }

    @Nullable
    InfectionListener listener() {
        return listener;
    }

    Execution execution() {
        return execution;
    }

    /** Returns how many new cases a major outbreak must pass, or null if that is to be found. */
    @Nullable
    Count major() {
        return major;
    }

    /** Returns what these options ask of an engine. */
    Set<Feature> features() {
        Set<Feature> wanted = EnumSet.noneOf(Feature.class);
        Feature.DEGREES_ONLY.addIf(annealed, wanted);
        Feature.MEAN_STEPS.addIf(meanSteps, wanted);
        Feature.EXACT_CONTACTS.addIf(exactContacts, wanted);
        Feature.CLOCK.addIf(!finalOnly || !Double.isNaN(until) || listener != null, wanted);
        return wanted;
    }

    /**
     * Returns the periods that were given to these options, by compartment, in the order given.
     *
     * @deprecated Use {@link Scenario#periods}.
     */
    @Deprecated(since = "0.3.0")
    public Map<String, Period> periods() {
        return Collections.unmodifiableMap(periods);
    }

    /** Returns a scenario with any periods that were given to these options. Nothing else reads them. */
    @Internal
    public Scenario complete(Scenario scenario) {
        return scenario.withPeriods(periods);
    }

    /** Returns the response, if there is one. */
    public Optional<Response> response() {
        return Optional.ofNullable(response);
    }

    /** Returns the attribute by which cases are counted, if there is one. */
    public Optional<String> groupAttribute() {
        return Optional.ofNullable(groupBy);
    }

    /** Throws if there is a response, for work that follows no single outbreak from its start. */
    void refuseResponse(String work) {
        if (response != null) {
            throw new InputException(
                    work + " takes no response; use " + Work.SIMULATE + " with " + Setting.UNTIL + " instead");
        }
    }

    /** Returns whether a network stands only for its degree classes. */
    public boolean isAnnealed() {
        return annealed;
    }

    /** Returns whether a node makes exactly as many tries in a step as it has contacts. */
    public boolean hasExactContacts() {
        return exactContacts;
    }

    /** Returns everything that decides a run, for telling whether two sets of runs belong together. */
    List<Object> fingerprint() {
        return List.of(
                seed,
                until,
                points(),
                periods,
                annealed,
                meanSteps,
                exactContacts,
                nodeRisks,
                Optional.ofNullable(major),
                response(),
                groupAttribute());
    }

    /** The execution is left out, as it changes no result. */
    private List<@Nullable Object> values() {
        return Arrays.asList(fingerprint(), runs, firstRun, points, listener);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SimulationOptions that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }
}
