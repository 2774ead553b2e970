package dev.firebreak.internal.dynamics;

import dev.firebreak.Execution;
import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.LogarithmicScale;
import dev.firebreak.internal.scenario.Background;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Linearization;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.model.Model;
import dev.firebreak.model.Replay;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The node method on replayed contacts. */
public final class ReplayEquations extends MethodEquations {
    /** Leaves a long-run value good to 1e-7 unless β is within 0.001% of the threshold. */
    private static final double LONG_RUN_SOURCE = 1e-12;

    /** This source shifts the area under the curve by about 1e-5 of itself. */
    private static final double AREA_SOURCE = 1e-6;

    /** Leaves room for the values' own error within the 1e-3 that is promised. */
    private static final double AREA_TOLERANCE = 5e-4;

    /** A spell has no value at infinite β, so s = 0 is taken at this part of the range. One point has little weight. */
    private static final double NEAR_ZERO = 1e-3;

    /** For the progress that is reported. */
    private static final double USUAL_POINTS = 20;

    private final Playback playback;
    private final Hosts hosts;
    private final double[] seeds;
    private @Nullable ReplayThreshold threshold;

    public ReplayEquations(Hosts hosts, Replay replay, double[] seeds, Execution execution) {
        super(seeds, DoubleStream.of(1), execution);
        this.hosts = hosts;
        this.seeds = seeds;
        playback = new Playback(hosts, replay);
    }

    /** Adds the notes on the replay itself. */
    public ReplayEquations noting(CompiledModel disease) {
        notes().addAll(playback.notes(IntStream.range(0, disease.count())
                .filter(disease::isInfectious)
                .mapToDouble(compartment -> 1 / disease.exitRate(compartment))
                .sum()));
        return this;
    }

    @Override
    ReplayDynamics start(CompiledModel disease, double[] firstCases) {
        return new ReplayDynamics(disease, playback, firstCases);
    }

    @Override
    public boolean keepsWholeCourse() {
        return false;
    }

    @Override
    Solved settle(CompiledModel disease, double[] firstCases) {
        ReplayDynamics dynamics = start(disease, firstCases);
        ReplayCourse course =
                new ReplayCourse(disease, dynamics, playback, execution().progress());
        course.settle();
        return new Solved(course, dynamics);
    }

    @Override
    public Solved follow(CompiledModel disease, double[] stops, Consumer<OutbreakDynamics> observer) {
        ReplayDynamics dynamics = start(disease, seeds);
        dynamics.seekPeak();
        ReplayCourse course =
                new ReplayCourse(disease, dynamics, playback, execution().progress());
        for (double stop : stops) {
            execution().progress().report("Following the outbreak", stop / stops[stops.length - 1]);
            course.stopAt(stop);
            observer.accept(dynamics);
        }
        return new Solved(course, dynamics);
    }

    private ReplayThreshold threshold() {
        if (threshold == null) {
            threshold = new ReplayThreshold(
                    playback.recorded(), playback.cycle(), Components.strong(hosts.outgoing(), hosts.incoming()));
        }
        return threshold;
    }

    @Override
    public double criticalBeta(Model model) {
        return hasLastingBackground(new CompiledModel(model))
                ? unknownThreshold("on a replay")
                : threshold().criticalBeta(model);
    }

    private boolean hasLastingBackground(CompiledModel disease) {
        return Background.of(disease)
                .filter(background -> background.startsByItself() || threshold().growthRate(background.model()) > 0)
                .isPresent();
    }

    /** Returns the rate at which a trace grows on average if the record repeats; NaN if the model has none. */
    public double growthRate(CompiledModel disease) {
        return new Linearization(disease).applies() ? threshold().growthRate(disease) : Double.NaN;
    }

    @Override
    public double longRun(CompiledModel disease) {
        if (new Linearization(disease).applies()
                && !hasLastingBackground(disease)
                && !(threshold().growthRate(disease) > 0)) {
            return 0;
        }
        return disease.isSis() && disease.delta() > 0
                ? new PeriodicStates(playback, disease.delta()).prevalence(disease.beta(), LONG_RUN_SOURCE)
                : longRunByIntegration(disease);
    }

    /** Returns the area under the mean SIS prevalence at β = δ/s, for s from 0 to the threshold, and fills in the points that it took. */
    public AdaptiveQuadrature.Value viralConductance(
            double delta, double criticalBeta, Map<Double, Double> prevalences) {
        double last = delta / criticalBeta;
        PeriodicStates states = new PeriodicStates(playback, delta);
        double knee = Math.min(last, hosts.meanStrength());
        return AdaptiveQuadrature.integrate(
                s -> {
                    execution()
                            .progress()
                            .report("Playing the cycle", Math.min(0.95, prevalences.size() / USUAL_POINTS));
                    double beta = s > 0
                            ? delta / s
                            : playback.contacts().hasSpells() ? delta / (NEAR_ZERO * knee) : Replay.CERTAIN;
                    double prevalence = s >= last ? 0 : states.prevalence(beta, AREA_SOURCE);
                    prevalences.put(s, prevalence);
                    return new AdaptiveQuadrature.Value(prevalence, 20 * AREA_SOURCE * prevalence);
                },
                new LogarithmicScale(knee),
                new double[] {last},
                AREA_TOLERANCE);
    }
}
