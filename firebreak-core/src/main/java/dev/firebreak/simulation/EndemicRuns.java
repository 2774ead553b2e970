package dev.firebreak.simulation;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.cluster.Cluster;
import dev.firebreak.internal.engine.QuasiStationaryRun;
import dev.firebreak.internal.engine.SimulationSetup;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * The independent runs behind a {@link QuasiStationary} state, with the scenario and options that they were made
 * from.
 */
public final class EndemicRuns {
    /** The codes of the notes that a sweep acts on. */
    static final String DRIFTING = "prevalence-drifting";

    static final String ACYCLIC = "no-cycle";

    /** Each run is a long average already; eight are enough for an error. */
    private static final int USUAL_RUNS = 8;

    /** Runs that have settled are taken for drifting once in so many samples. */
    private static final double FALSE_ALARM = 0.002;

    private final List<QuasiStationaryRun.Moments> runs;
    private final Scenario scenario;
    private final SimulationOptions options;
    private final double length;
    private final double nodes;
    private final List<Note> notes;

    private EndemicRuns(Scenario scenario, SimulationOptions options) {
        this.scenario = scenario;
        this.options = options;
        Model model = scenario.model();
        if (!new CompiledModel(model.parameters().containsKey("beta") ? model.with("beta", 1) : model).isRecurrent()
                || !options.periods().isEmpty()) {
            throw new InputException("a quasi-stationary state needs a disease that can be endemic, such as "
                    + Setting.MODEL.is("sis") + " or sirs, with exponential periods");
        }
        SimulationSetup plan = options.plan(scenario);
        length = Double.isNaN(options.until())
                ? QuasiStationaryRun.usualLength(plan)
                : Math.max(options.until(), QuasiStationaryRun.leastLength(plan));
        nodes = (double) scenario.size();
        boolean acyclic = plan.hasNoWayBack();
        // If no case can linger either, every run ends within a fixed time, and there is no survival to condition on.
        boolean doomed = acyclic
                && scenario.contacts().isPresent()
                && IntStream.range(0, plan.rules().count())
                        .filter(plan.rules()::isInfected)
                        .allMatch(compartment -> plan.rules().exitRate(compartment) >= 1);
        runs = doomed
                ? Collections.nCopies(
                        Math.toIntExact(options.runsOr(USUAL_RUNS)), new QuasiStationaryRun.Moments(0, 0, 0))
                : sample(scenario, plan, length, options);
        notes = new ArrayList<>(Simulation.scenarioNotes(scenario, plan, List.of()));
        int reached = plan.withinReach().length;
        if (plan.hosts() != null && reached < plan.size()) {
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
        if (plan.rules().hasSpontaneousCases()) {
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

    private static List<QuasiStationaryRun.Moments> sample(
            Scenario scenario, SimulationSetup plan, double length, SimulationOptions options) {
        long count = options.runsOr(USUAL_RUNS);
        Cluster cluster = options.execution().cluster();
        return cluster == null
                ? sample(plan, length, options, new Cluster.Slice(0, count))
                : cluster
                        .map(cluster.slices(0, count), slice -> sample(options.plan(scenario), length, options, slice))
                        .stream()
                        .flatMap(List::stream)
                        .toList();
    }

    private static List<QuasiStationaryRun.Moments> sample(
            SimulationSetup plan, double length, SimulationOptions options, Cluster.Slice runs) {
        int count = (int) runs.count();
        return Workers.of(options.execution()).map(count, run -> {
            options.execution().progress().report("Sampling the endemic state", (double) run / count);
            return QuasiStationaryRun.moments(
                    plan, length, new RandomStream(options.seed(), options.firstRun() + runs.first() + run));
        });
    }

    /** Makes the runs, as {@link QuasiStationary#of} describes. */
    public static EndemicRuns of(Scenario scenario, SimulationOptions options) {
        options.refuseResponse("a quasi-stationary state");
        return new EndemicRuns(scenario, options);
    }

    /** Returns what was simulated. */
    public Scenario scenario() {
        return scenario;
    }

    /** Returns how it was simulated. */
    public SimulationOptions options() {
        return options;
    }

    /** Returns the state's notes, as sentences. */
    public List<String> notes() {
        return Notes.texts(codedNotes());
    }

    /** Returns the same notes with their codes and levels. */
    public List<Note> codedNotes() {
        return List.copyOf(notes);
    }

    /** Returns the state that the runs sampled. */
    public QuasiStationary state() {
        return new QuasiStationary(
                mean(QuasiStationaryRun.Moments::mean) / nodes,
                Vectors.optional(error(QuasiStationaryRun.Moments::mean) / nodes),
                susceptibility(),
                runs.size(),
                length,
                Notes.texts(notes));
    }

    private double susceptibility() {
        double mean = mean(QuasiStationaryRun.Moments::mean);
        return mean == 0 ? 0 : Math.max(0, mean(QuasiStationaryRun.Moments::meanSquare) - mean * mean) / mean;
    }

    /** Returns the standard error of the susceptibility by the delta method, or NaN after one run. */
    double susceptibilityError() {
        double mean = mean(QuasiStationaryRun.Moments::mean);
        double square = mean(QuasiStationaryRun.Moments::meanSquare);
        return mean == 0 ? 0 : error(run -> run.meanSquare() / mean - (square / (mean * mean) + 1) * run.mean());
    }

    /** Student's test of the two halves of each run against each other. */
    private boolean isDrifting() {
        double limit = new TDistribution(runs.size() - 1).inverseCumulativeProbability(1 - FALSE_ALARM / 2);
        double drift = Math.abs(mean(QuasiStationaryRun.Moments::drift));
        return drift > limit * error(QuasiStationaryRun.Moments::drift)
                && drift > 1e-4 * mean(QuasiStationaryRun.Moments::mean);
    }

    private double mean(ToDoubleFunction<QuasiStationaryRun.Moments> value) {
        return runs.stream().mapToDouble(value).average().orElseThrow();
    }

    private double error(ToDoubleFunction<QuasiStationaryRun.Moments> value) {
        double mean = mean(value);
        double scatter = runs.stream()
                .mapToDouble(run -> Math.pow(value.applyAsDouble(run) - mean, 2))
                .sum();
        return runs.size() < 2 ? Double.NaN : Math.sqrt(scatter / (runs.size() - 1) / runs.size());
    }

    @Override
    public String toString() {
        return Words.count(runs.size(), "run") + " of " + scenario.model() + ": prevalence "
                + Words.percent(state().prevalence());
    }
}
