package dev.firebreak.simulation;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Annotated;
import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.Note;
import dev.firebreak.internal.engine.SimulationSetup;
import dev.firebreak.internal.engine.TimeGrid;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.runs.RunStatistics;
import dev.firebreak.internal.sampling.Histogram;
import dev.firebreak.internal.sampling.Moments;
import dev.firebreak.internal.scenario.Compartments;
import dev.firebreak.internal.scenario.CompiledResponse;
import dev.firebreak.internal.scenario.FirstCaseRounding;
import dev.firebreak.internal.scenario.HostGroups;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Estimate;
import dev.firebreak.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Many runs of the real, random process, with no time step and no approximation. Results are shares of all nodes, and
 * are the same to the last bit on any number of threads.
 *
 * <pre>{@code
 * Simulation runs = Simulation.of(Scenario.on(ward, Model.sir(0.05, 0.25)), SimulationOptions.seeded(1));
 * double risk = runs.majorOutbreaks().probability();
 * }</pre>
 */
public final class Simulation implements Annotated {
    static final int USUAL_RUNS = 100;

    /** About one for every other pixel of a chart. */
    private static final int CLOSE_POINTS = 301;

    private final Scenario scenario;
    private final SimulationOptions options;
    private final SimulationSetup setup;
    private final RunStatistics tally;
    private final double nodes;
    private final Experiment experiment;
    private final Experiment.Runs made;
    /** Which of the experiment's setups this is. */
    private final int alternative;

    private final boolean majorOnly;

    Simulation(Experiment experiment, Experiment.Runs made, int alternative, boolean majorOnly) {
        this.experiment = experiment;
        this.made = made;
        this.alternative = alternative;
        this.majorOnly = majorOnly;
        scenario = experiment.scenario();
        options = experiment.responses().isEmpty()
                ? experiment.options()
                : experiment.options().withResponse(experiment.responses().get(alternative));
        setup = experiment.setup(alternative);
        tally = majorOnly
                ? made.byCut().get().major(alternative)
                : made.tallies().all(alternative);
        nodes = (double) scenario.size();
    }

    /**
     * Simulates an outbreak.
     *
     * @throws InputException if the options do not suit the scenario
     */
    public static Simulation of(Scenario scenario, SimulationOptions options) {
        Experiment experiment =
                new Experiment(scenario, options, options.response().stream().toList());
        return new Simulation(experiment, experiment.run(USUAL_RUNS), 0, false);
    }

    RunStatistics tally() {
        return tally;
    }

    /**
     * Returns these runs together with those that follow them, exactly as if all had been made at once.
     *
     * @throws InputException unless they are of the same scenario and options, and start where these end
     */
    public Simulation merge(Simulation later) {
        if (!later.scenario.equals(scenario)
                || !later.options.fingerprint().equals(options.fingerprint())
                || later.options.firstRun() != options.firstRun() + runs()) {
            throw new InputException(
                    "only runs of one scenario with the same options can be merged, and the later ones must start at run "
                            + (options.firstRun() + runs()));
        }
        if (majorOnly
                || later.majorOnly
                || experiment.responses().size() > 1
                || later.experiment.responses().size() > 1) {
            throw new InputException("these runs are a part of others; merge only what Simulation.of returns");
        }
        return new Simulation(experiment, made.plus(later.made), 0, false);
    }

    /** Returns what was simulated. A value that each run draws is at its mean. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns how it was simulated. */
    public SimulationOptions options() {
        return options;
    }

    /** Returns the number of runs. */
    public long runs() {
        return tally.runs();
    }

    /** Returns the seed. */
    public long seed() {
        return options.seed();
    }

    /** Returns the model's compartments, and then "immune" if any node is. */
    public List<String> compartments() {
        return Compartments.shown(scenario);
    }

    /** Returns the times of the course, which has none if only the end was asked for. Without a given end, they cover the longest run. */
    public double[] times() {
        boolean trimmed = scenario.contacts().isPresent() && Double.isNaN(experiment.end());
        double[] all = tally.times();
        return Arrays.copyOf(
                all,
                trimmed
                        ? (int) Math.min(
                                all.length,
                                1
                                        + Arrays.stream(all)
                                                .filter(time -> time < tally.longestDuration())
                                                .count())
                        : all.length);
    }

    /** Returns a compartment's mean share over all runs at each time. */
    public double[] series(String compartment) {
        return course(compartment, Histogram::mean);
    }

    /** Returns a quantile of a compartment's share over all runs at each time; 0.5 gives the median. */
    public double[] quantile(String compartment, double probability) {
        checked(probability);
        return course(compartment, histogram -> histogram.quantile(probability));
    }

    /** Returns the mean cases up to each time, the first ones included. A node counts each time that it is infected. */
    public double[] cases() {
        return IntStream.range(0, times().length)
                .mapToDouble(point -> tally.at(point, setup.disease().count()).mean() / nodes)
                .toArray();
    }

    /** Returns the mean rate of new cases between each time and the one before, as a share of all nodes. It is 0 at the start. */
    public double[] incidence() {
        double[] times = times();
        double[] cases = cases();
        return IntStream.range(0, times.length)
                .mapToDouble(point -> point == 0
                        ? 0
                        : Math.max(0, cases[point] - cases[point - 1]) / (times[point] - times[point - 1]))
                .toArray();
    }

    /** Returns the major outbreaks alone, as a simulation with the same times. Its runs are those alone, and it cannot be merged.
     * It is empty if there were none, or no course was kept. */
    public Optional<Simulation> amongMajorOutbreaks() {
        return Optional.of(new Simulation(experiment, made, alternative, true)).filter(major -> major.runs() > 0);
    }

    /** Returns the number of cases, with the first ones. A node counts each time that it is infected. */
    public MeanCount totalCases() {
        return MeanCount.ofRuns(runs())
                .apply(new Estimate(tally.cases().mean(), tally.cases().standardError()));
    }

    /** Returns the cases by group, in the order of the groups' names; none without {@link SimulationOptions#withGroups}. */
    public List<CaseGroup> groups() {
        return groups(tally.groups());
    }

    List<CaseGroup> groups(Moments sums) {
        HostGroups groups = experiment.groups();
        Function<Estimate, MeanCount> mean = MeanCount.ofRuns(runs());
        return groups == null
                ? List.of()
                : IntStream.range(0, groups.names().size())
                        .mapToObj(group -> new CaseGroup(
                                groups.names().get(group), groups.nodes(group), mean.apply(sums.estimate(group))))
                        .toList();
    }

    /** Returns what the response took, if there was one. */
    public Optional<ResponseCosts> costs() {
        return options.response()
                .map(response -> new ResponseCosts(
                        tally.meanDetections(), tally.meanTests(), tally.meanDoses(), tally.meanIsolatedTime()));
    }

    /** Returns the mean of each run's highest number of infectious nodes. It is kept only with a response, which may have no rules. */
    public OptionalDouble meanPeakNodes() {
        return Vectors.optional(setup.response() == null ? Double.NaN : tally.meanPeak());
    }

    private double[] course(String compartment, ToDoubleFunction<Histogram> statistic) {
        int index = Compartments.index(scenario, compartment);
        return IntStream.range(0, times().length)
                .mapToDouble(point -> index == setup.disease().count()
                        ? immuneShare()
                        : statistic.applyAsDouble(tally.at(point, index)) / nodes)
                .toArray();
    }

    private double immuneShare() {
        return (nodes - (double) setup.size()) / nodes;
    }

    /** Returns a compartment's mean share at the end. */
    public double finalShare(String compartment) {
        int index = Compartments.index(scenario, compartment);
        return index == setup.disease().count()
                ? immuneShare()
                : tally.atEnd(index).mean() / nodes;
    }

    /** Returns the standard error of that mean; empty after a single run. */
    public OptionalDouble finalError(String compartment) {
        int index = Compartments.index(scenario, compartment);
        return Vectors.optional(
                index == setup.disease().count() ? 0 : tally.atEnd(index).standardError() / nodes);
    }

    /** Returns the mean share of nodes ever infected, over all runs, the first cases included. */
    public double meanSize() {
        return tally.sizes().mean() / nodes;
    }

    /** Returns the standard error of that mean; empty after a single run. */
    public OptionalDouble meanSizeError() {
        return Vectors.optional(tally.sizes().standardError() / nodes);
    }

    /** Returns how likely a major outbreak is, and how large. */
    public MajorOutbreaks majorOutbreaks() {
        return MajorOutbreaks.of(
                setup.present() != null
                        ? made.tallies().major(alternative).sizes()
                        : tally.sizes().above(majorAbove() + (double) setup.caseCount()),
                runs(),
                nodes);
    }

    /**
     * Returns the mean cases before time 0, which every count includes; empty unless the runs go on from an outbreak under way.
     *
     * @since 0.3.0
     */
    public OptionalDouble pastCases() {
        return Vectors.optional(
                setup.present() == null
                        ? Double.NaN
                        : tally.sizes().mean() - tally.laterSizes().mean());
    }

    /**
     * Returns a quantile of the nodes that a run infects beyond its first or past cases.
     *
     * @since 0.3.0
     */
    public double newCasesQuantile(double probability) {
        return tally.laterSizes().quantile(checked(probability));
    }

    private static double checked(double probability) {
        if (!(probability >= 0 && probability <= 1)) {
            throw new InputException("a quantile lies between 0 and 1, not " + Words.number(probability));
        }
        return probability;
    }

    /**
     * Returns the number of nodes, beyond the first cases, that a major outbreak infects more than. Unless the options give it,
     * it is found from trial outbreaks, and depends on neither the seed nor the number of runs.
     */
    public double majorAbove() {
        return majorCut().newCases();
    }

    private MajorCut majorCut() {
        return made.cut().get();
    }

    /** Returns, for each number of nodes ever infected that occurred, how many runs had it. */
    public SortedMap<Long, Long> finalSizes() {
        SortedMap<Long, Long> sizes = new TreeMap<>();
        for (long size : tally.sizes().values()) {
            sizes.put(size, tally.sizes().runs(size));
        }
        return Collections.unmodifiableSortedMap(sizes);
    }

    /** Returns the mean time until nobody is infected, nothing can change, or the runs end; empty if they had no clock. */
    public OptionalDouble meanDuration() {
        return Vectors.optional(setup.isTimeless() ? Double.NaN : tally.meanDuration());
    }

    /** Returns how many runs still had cases at their end. */
    public long unfinishedRuns() {
        return tally.unfinished();
    }

    /** Returns the share of runs that infected a node, if {@link SimulationOptions#withNodeRisks()} was given. */
    public double risk(int node) {
        return host(node) < 0 ? 0 : (double) tally.runsInfecting(host(node)) / (double) runs();
    }

    /** Returns the standard error of a node's {@link #risk}; empty after a single run. */
    public OptionalDouble riskError(int node) {
        return Vectors.optional(Math.sqrt(risk(node) * (1 - risk(node)) / (double) (runs() - 1)));
    }

    /** Returns the mean time of a node's first infection in the runs that infected it; empty if none did, or they had no clock. */
    public OptionalDouble meanInfectionTime(int node) {
        return Vectors.optional(host(node) < 0 || setup.isTimeless() ? Double.NaN : tally.meanFirstTime(host(node)));
    }

    private int host(int node) {
        if (!tally.hasHosts()) {
            throw new IllegalStateException(
                    "the nodes' risks were not kept; ask for them with SimulationOptions.withNodeRisks");
        }
        return requireNonNull(setup.hosts()).host(node);
    }

    /** Returns whether the runs' sizes fall into minor and major ones with little between, or are all of one kind. */
    boolean hasClearCut() {
        return !majorCut().isCrowded(setup.present() == null ? tally.sizes() : tally.laterSizes());
    }

    /** Returns the time at which runs are stopped; empty if they all go on until they end by themselves. */
    public OptionalDouble stopTime() {
        return Vectors.optional(end());
    }

    /** Returns the same, or NaN. */
    double end() {
        return experiment.end();
    }

    /** Returns those of the notes that say how the runs start and end, and not what counts as a major outbreak. */
    @Internal
    public List<Note> assumptions() {
        List<Note> notes = new ArrayList<>(experiment.assumptions(alternative));
        CompiledResponse response = setup.response();
        if (response != null) {
            if (Double.isNaN(options.until()) && tally.meanIsolatedTime() + tally.meanTests() + tally.meanDoses() > 0) {
                notes.add(Note.remark(
                        "costs-end",
                        "Costs are counted until "
                                + (response.hasLastingCases() ? "a run's last change" : "a run's last case is over")
                                + ", though people would not know when that is; give " + Setting.UNTIL
                                + " to count them over a fixed time."));
            }
        }
        FirstCaseRounding.note(scenario, setup.caseCount()).ifPresent(notes::add);
        Optional.ofNullable(setup.present())
                .flatMap(present -> present.fewerDraws(runs()))
                .ifPresent(notes::add);
        return notes;
    }

    /** Returns what was assumed, and why any value is empty. */
    @Override
    public List<Note> codedNotes() {
        List<Note> notes = new ArrayList<>(assumptions());
        if (setup.isTimeless()) {
            notes.add(Note.remark("no-clock", "Final sizes are found without a clock, so there are no durations."));
        }

        if (majorAbove() >= (double) (setup.size() - setup.caseCount())) {
            notes.add(MajorCut.unreachable(majorAbove()));
        } else if (majorOutbreaks().count() < 2) {
            notes.add(Note.remark(
                    "few-major-outbreaks",
                    "Too few runs took off to give the size of a major outbreak with its error."));
        }
        majorCut()
                .doubt(
                        setup.present() == null ? tally.sizes() : tally.laterSizes(),
                        options.response()
                                .filter(response -> !response.rules().isEmpty())
                                .isPresent())
                .ifPresent(notes::add);
        if (runs() == 1) {
            notes.add(Note.remark("single-run", "One run gives no standard errors."));
        }
        return notes;
    }

    @Override
    public String toString() {
        return Words.count(runs(), "run") + " of " + scenario.model() + ": " + Words.percent(meanSize())
                + " infected on average";
    }

    /**
     * Returns the mean time in isolation, without the isolations from layers in which a node has no link. Closing the schools thus costs only those who go there.
     *
     * @since 0.3.0
     */
    public double meanEffectiveIsolatedTime() {
        return tally.meanEffectiveIsolatedTime();
    }

    /** Returns the same runs, made again with all but one of the reported times up to an earlier one. */
    @Internal
    public Simulation closeUp(double upTo) {
        return new Simulation(experiment, closerRuns(upTo), alternative, false);
    }

    Experiment.Runs closerRuns(double upTo) {
        double[] all = tally.times();
        return experiment.again(made, runs(), TimeGrid.closeUp(upTo, CLOSE_POINTS, all[all.length - 1]));
    }

    Simulation from(Experiment.Runs others) {
        return new Simulation(experiment, others, alternative, false);
    }
}
