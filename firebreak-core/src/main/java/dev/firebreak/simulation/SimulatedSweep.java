package dev.firebreak.simulation;

import dev.firebreak.Internal;
import dev.firebreak.Note;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.SeededGenerators;
import dev.firebreak.internal.sampling.Histogram;
import dev.firebreak.internal.sampling.MonteCarlo;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** The real process at several infection rates: its {@link SimulatedDiagram}, and how far that diagram's threshold can be trusted. */
@Internal
public final class SimulatedSweep {
    /** Gives the error to a few percent of itself. */
    private static final int REDRAWS = 2_000;

    private final SimulatedDiagram diagram;
    private final double criticalBetaError;
    private final List<Note> notes;

    /** One rate's point, the standard error of its fluctuation, and what must be said of it. */
    private record Sampled(SimulatedDiagram.Point point, double fluctuationError, List<Note> notes)
            implements Serializable {}

    private SimulatedSweep(List<Sampled> rates) {
        List<SimulatedDiagram.Point> points = rates.stream().map(Sampled::point).toList();
        boolean acyclic = rates.stream().anyMatch(rate -> Notes.has(rate.notes(), EndemicRuns.ACYCLIC));
        double peak = acyclic ? Double.NaN : peak(rates, rate -> rate.point().fluctuation());
        double below = points.stream()
                .mapToDouble(SimulatedDiagram.Point::beta)
                .filter(beta -> beta < peak)
                .max()
                .orElse(Double.NaN);
        double above = points.stream()
                .mapToDouble(SimulatedDiagram.Point::beta)
                .filter(beta -> beta > peak)
                .min()
                .orElse(Double.NaN);
        // The peak lies anywhere within half a step to either side, and a uniform spread has the deviation width/√12.
        double gridError = (above - below) / 2 / Math.sqrt(12);
        criticalBetaError = Math.hypot(gridError, samplingError(rates, peak));
        notes = rates.stream().flatMap(rate -> rate.notes().stream()).distinct().toList();
        diagram = new SimulatedDiagram(
                points, Vectors.optional(Double.isNaN(gridError) ? Double.NaN : peak), Notes.texts(notes));
    }

    /** Simulates the scenario at each β, always from the same seed. */
    public static SimulatedSweep of(Scenario scenario, List<Double> betas, SimulationOptions options) {
        options.refuseResponse("a sweep");
        boolean endemic = new CompiledModel(scenario.model().with("beta", 1)).isRecurrent();
        PreparedNetwork network = PreparedNetwork.of(scenario, options.execution());
        MonteCarlo.Part<Double, Sampled> atRate = (beta, execution) -> {
            Scenario at = scenario.withModel(scenario.model().with("beta", beta));
            SimulationOptions own = options.withExecution(execution);
            return endemic
                    ? endemic(beta, new EndemicRuns(at, network, own))
                    : outbreaks(beta, new Experiment(at, network, own.withFinalOnly(), List.of()));
        };
        // A listener must hear one run after another.
        long runs = options.listener() != null
                ? Long.MAX_VALUE
                : options.runsOr(endemic ? EndemicRuns.USUAL_RUNS : Simulation.USUAL_RUNS);
        return new SimulatedSweep(new MonteCarlo(options.execution(), "Simulating").each(betas, runs, atRate));
    }

    private static Sampled endemic(double beta, EndemicRuns runs) {
        QuasiStationary state = runs.state();
        return new Sampled(
                new SimulatedDiagram.Point(beta, state.prevalence(), state.error(), state.susceptibility()),
                runs.susceptibilityError(),
                runs.codedNotes().stream()
                        .map(note -> note.code().equals(EndemicRuns.DRIFTING)
                                ? note.about("At beta = " + Words.number(beta))
                                : note)
                        .toList());
    }

    private static Sampled outbreaks(double beta, Experiment experiment) {
        // Each rate needs a cut of its own, which must not cost more than its few runs.
        long count = experiment.options().runsOr(Simulation.USUAL_RUNS);
        boolean isRough = count < MajorCut.FEW_RUNS && experiment.options().major() == null;
        Simulation runs =
                new Simulation(experiment, experiment.run(count, isRough ? count : MajorCut.FULL_PILOT), 0, false);
        MajorOutbreaks major = runs.majorOutbreaks();
        List<Note> notes = new ArrayList<>(experiment.scenarioNotes());
        if (isRough) {
            notes.add(Note.remark(
                    "major-cut-rough",
                    "With fewer than " + MajorCut.FEW_RUNS
                            + " runs at a rate, the cut for a major outbreak rests on as few trial outbreaks, so near the threshold minor ones may count as major; give more "
                            + Setting.RUNS + ", or choose the cut with " + Setting.MAJOR + "."));
        }
        if (runs.unfinishedRuns() > 0) {
            notes.add(Note.warning(
                    "runs-unfinished",
                    "Some runs still had cases at time " + Words.number(runs.end())
                            + ", where they were stopped, so the simulated sizes are those reached by then, and may be too small; give a later "
                            + Setting.UNTIL + "."));
        }
        if (!runs.hasClearCut()) {
            notes.add(Note.remark(
                    "major-cut-unclear",
                    "At some rates the sizes have no two separate modes, so the size of a major outbreak there depends on the cut; "
                            + Work.SIMULATE + " shows the sizes at one rate."));
        }
        double variability = runs.meanSizeError().orElse(0) * Math.sqrt((double) runs.runs()) / runs.meanSize();
        return new Sampled(
                new SimulatedDiagram.Point(beta, major.meanSize().orElse(0), major.sizeError(), variability),
                variabilityError(runs.tally().sizes()),
                notes);
    }

    /**
     * Returns the standard error of deviation/mean by the jackknife, or NaN with fewer than three runs. Near the threshold one
     * large outbreak makes most of the deviation, and leaving it out shows that, where a formula for large samples does not.
     */
    private static double variabilityError(Histogram sizes) {
        double count = (double) sizes.total();
        double mean = sizes.mean();
        double scatter = count * sizes.mean(size -> (size - mean) * (size - mean));
        DoubleUnaryOperator without = size ->
                Math.sqrt(Math.max(0, scatter - count / (count - 1) * (size - mean) * (size - mean)) / (count - 2))
                        / ((count * mean - size) / (count - 1));
        double centre = sizes.mean(without);
        return count < 3
                ? Double.NaN
                : Math.sqrt((count - 1) * sizes.mean(size -> Math.pow(without.applyAsDouble(size) - centre, 2)));
    }

    private static double peak(List<Sampled> rates, ToDoubleFunction<Sampled> height) {
        double[] heights = rates.stream().mapToDouble(height).toArray();
        return rates.isEmpty()
                ? Double.NaN
                : rates.get(Vectors.falling(heights)[0]).point().beta();
    }

    /** Returns how far the peak moves, as a root mean square, when each fluctuation is drawn again within its error. */
    private static double samplingError(List<Sampled> rates, double peak) {
        if (rates.stream().anyMatch(rate -> Double.isNaN(rate.fluctuationError()))) {
            return Double.NaN;
        }
        ZigguratSampler.NormalizedGaussian normal = ZigguratSampler.NormalizedGaussian.of(SeededGenerators.of(0));
        double sum = 0;
        for (int draw = 0; draw < REDRAWS; draw++) {
            sum += Math.pow(
                    peak(rates, rate -> rate.point().fluctuation() + rate.fluctuationError() * normal.sample()) - peak,
                    2);
        }
        return Math.sqrt(sum / REDRAWS);
    }

    /** Returns the value at each rate, and the threshold. */
    public SimulatedDiagram diagram() {
        return diagram;
    }

    /**
     * Returns the standard error of the diagram's critical β, from the runs' luck and the spacing of the rates. It is empty if
     * there is no threshold, or too few runs. It does not cover the distance between a finite network's peak and the threshold
     * that ever larger networks of its kind would have.
     */
    public OptionalDouble criticalBetaError() {
        return Vectors.optional(criticalBetaError);
    }

    /** Returns the diagram's notes with their codes and levels. */
    public List<Note> codedNotes() {
        return notes;
    }

    @Override
    public String toString() {
        return "simulated at " + Words.count(diagram.points().size(), "rate") + ", threshold "
                + Words.number(diagram.criticalBeta(), 4);
    }
}
