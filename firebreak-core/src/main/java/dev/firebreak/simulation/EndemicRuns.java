package dev.firebreak.simulation;

import dev.firebreak.Annotated;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.engine.SimulationSetup;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.runs.QuasiStationaryRun;
import dev.firebreak.internal.sampling.Moments;
import dev.firebreak.internal.sampling.MonteCarlo;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.sampling.Sampler;
import dev.firebreak.internal.sampling.Streams;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Feature;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.SortedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The independent runs behind a {@link QuasiStationary} state, with the scenario and options that they were made
 * from.
 */
public final class EndemicRuns implements Annotated {
    /** The codes of the notes that a sweep acts on. */
    static final String DRIFTING = "prevalence-drifting";

    static final String ACYCLIC = "no-cycle";

    /** Each run is a long average already; eight are enough for an error. */
    static final int USUAL_RUNS = 8;

    /** Runs that have settled are taken for drifting once in so many samples. */
    private static final double FALSE_ALARM = 0.002;

    private final List<QuasiStationaryRun.Averages> runs;
    private final Scenario scenario;
    private final SimulationOptions options;
    private final double length;
    private final double nodes;
    private final List<Note> notes;

    EndemicRuns(Scenario scenario, @Nullable PreparedNetwork network, SimulationOptions options) {
        this.scenario = scenario;
        this.options = options;
        Model model = scenario.model();
        if (!new CompiledModel(model.parameters().containsKey("beta") ? model.with("beta", 1) : model).isRecurrent()
                || !options.complete(scenario).periods().isEmpty()) {
            throw new InputException("a quasi-stationary state needs a disease that can be endemic, such as "
                    + Setting.MODEL.is("sis") + " or sirs, with exponential periods");
        }
        Feature.firstMissing(
                        Feature.of(scenario),
                        EnumSet.complementOf(
                                EnumSet.of(Feature.UNDER_WAY, Feature.UNKNOWN_VALUES, Feature.OUTSIDE_INFECTIONS)))
                .ifPresent(feature -> {
                    throw new InputException(feature.unsupportedBy("a quasi-stationary state"));
                });
        Experiment experiment = new Experiment(scenario, network, options, List.of());
        SimulationSetup setup = experiment.setup(0);
        length = Double.isNaN(options.until())
                ? QuasiStationaryRun.usualLength(setup)
                : Math.max(options.until(), QuasiStationaryRun.leastLength(setup));
        nodes = (double) scenario.size();
        boolean acyclic = setup.starts().hasNoWayBack();
        // If no case can linger either, every run ends within a fixed time, and there is no survival to condition on.
        boolean doomed = acyclic
                && scenario.contacts().isPresent()
                && IntStream.range(0, setup.disease().count())
                        .filter(setup.disease()::isInfected)
                        .allMatch(compartment -> setup.disease().exitRate(compartment) >= 1);
        runs = doomed
                ? Collections.nCopies(
                        Math.toIntExact(options.runsOr(USUAL_RUNS)), new QuasiStationaryRun.Averages(0, 0, 0))
                : sample(experiment, length);
        notes = new ArrayList<>(experiment.scenarioNotes());
        long reached = setup.starts().withinReach();
        if (setup.hosts() != null && reached < setup.size()) {
            notes.add(
                    Note.remark(
                            "limited-reach",
                            "The first cases can reach only " + Words.count(reached, "node")
                                    + ", themselves included, so the simulated state is that of those nodes, as a share of all."));
        }
        if (acyclic) {
            notes.add(
                    Note.remark(
                            ACYCLIC,
                            "The links within reach form no cycle, so no disease is endemic here at any rate: the simulated prevalence is only that of an outbreak that has not yet ended."));
        }
        if (setup.disease().hasSpontaneousCases()) {
            notes.add(
                    Note.remark(
                            "spontaneous-cases",
                            "Cases also arise by themselves in this model, so it never dies out for good; this is its plain long-run state."));
        }
        if (runs.size() < 2) {
            notes.add(Note.remark("single-run", "One run gives no standard error."));
        } else if (isDrifting()) {
            notes.add(Note.warning(
                    DRIFTING,
                    "The prevalence was still changing as the runs ended, so its error is too small; lengthen them with "
                            + Setting.UNTIL + "."));
        }
    }

    private static List<QuasiStationaryRun.Averages> sample(Experiment experiment, double length) {
        SimulationOptions options = experiment.options();
        long seed = options.seed();
        Sampler.Source<SortedMap<Long, QuasiStationaryRun.Averages>> sampler = () -> Sampler.keepingEach(
                () -> run -> QuasiStationaryRun.averages(experiment.setup(0), length, Streams.RUNS.of(seed, run)));
        return List.copyOf(new MonteCarlo(options.execution(), "Sampling the endemic state")
                .tally(sampler, options.firstRun(), options.runsOr(USUAL_RUNS))
                .values());
    }

    /** Makes the runs, as {@link QuasiStationary#of} describes. */
    public static EndemicRuns of(Scenario scenario, SimulationOptions options) {
        options.refuseResponse("a quasi-stationary state");
        return new EndemicRuns(scenario, PreparedNetwork.of(scenario, options.execution()), options);
    }

    /** Returns what was simulated. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns how it was simulated. */
    public SimulationOptions options() {
        return options;
    }

    /** Returns the state's notes. */
    @Override
    public List<Note> codedNotes() {
        return List.copyOf(notes);
    }

    /** Returns the state that the runs sampled. */
    public QuasiStationary state() {
        return new QuasiStationary(
                mean(QuasiStationaryRun.Averages::mean) / nodes,
                Vectors.optional(error(QuasiStationaryRun.Averages::mean) / nodes),
                susceptibility(),
                runs.size(),
                length,
                Notes.texts(notes));
    }

    private double susceptibility() {
        double mean = mean(QuasiStationaryRun.Averages::mean);
        return mean == 0 ? 0 : Math.max(0, mean(QuasiStationaryRun.Averages::meanSquare) - mean * mean) / mean;
    }

    /** Returns the standard error of the susceptibility by the delta method, or NaN after one run. */
    double susceptibilityError() {
        double mean = mean(QuasiStationaryRun.Averages::mean);
        double square = mean(QuasiStationaryRun.Averages::meanSquare);
        return mean == 0 ? 0 : error(run -> run.meanSquare() / mean - (square / (mean * mean) + 1) * run.mean());
    }

    /** Student's test of the two halves of each run against each other. */
    private boolean isDrifting() {
        double limit = new TDistribution(runs.size() - 1).inverseCumulativeProbability(1 - FALSE_ALARM / 2);
        double drift = Math.abs(mean(QuasiStationaryRun.Averages::drift));
        return drift > limit * error(QuasiStationaryRun.Averages::drift)
                && drift > 1e-4 * mean(QuasiStationaryRun.Averages::mean);
    }

    private double mean(ToDoubleFunction<QuasiStationaryRun.Averages> value) {
        return Moments.of(runs.stream().mapToDouble(value).toArray()).mean(0);
    }

    private double error(ToDoubleFunction<QuasiStationaryRun.Averages> value) {
        return Moments.of(runs.stream().mapToDouble(value).toArray()).standardError(0);
    }

    @Override
    public String toString() {
        return Words.count(runs.size(), "run") + " of " + scenario.model() + ": prevalence "
                + Words.percent(state().prevalence());
    }
}
