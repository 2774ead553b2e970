package dev.firebreak.internal.dynamics;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.numeric.FixedPoints;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.model.Model;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The periodic states of SIS on repeated contacts at one δ: the largest fixed points of the map of one cycle. The map rises with β, so
 * each state bounds those of weaker diseases, and their search starts from it.
 */
final class PeriodicStates {
    /** Each kept state takes 8 bytes a node; beyond about 200 MB only the newest is added. */
    private static final int MOST_KEPT_VALUES = 25_000_000;

    /** A finer search would see the noise of the steps with which stiff spells are crossed. */
    private static final double LEAP_ACCURACY = 1e-6;

    private final Playback playback;
    private final double delta;
    private final double[] amounts;
    private final @Nullable SisCycle instants;
    private final @Nullable SisSpellCycle spells;
    private final NavigableMap<Double, double[]> solved = new TreeMap<>();

    PeriodicStates(Playback playback, double delta) {
        this.playback = playback;
        this.delta = delta;
        amounts = playback.recorded().incomingAmounts();
        instants = playback.recorded().hasSpells() ? null : new SisCycle(playback.recorded(), playback.cycle(), delta);
        spells = instants == null ? new SisSpellCycle(playback.recorded(), playback.cycle(), delta) : null;
    }

    /** Returns the mean prevalence over a cycle, above the threshold. Only right at that is its error as large as the accuracy's root. */
    double prevalence(double beta, double accuracy) {
        Cycle cycle = cycle(beta, accuracy >= LEAP_ACCURACY);
        Map.Entry<Double, double[]> stronger = solved.ceilingEntry(beta);
        double[] state = new double[amounts.length];
        double[] upper = new double[amounts.length];
        cycle.play(stronger == null ? Vectors.filled(amounts.length, 1) : stronger.getValue(), state);
        cycle.play(state, upper);
        if (Vectors.max(upper) < 1e-280) {
            throw new ConvergenceException(
                    "between two bursts of contacts the infection fades too far to be followed; check "
                            + Setting.TIME_UNIT + " and " + Setting.DELTA);
        }
        // A short cycle moves a node only a part of its way, so its step is stretched by the most that this part can
        // be.
        double[] parts = Arrays.stream(amounts)
                .map(amount -> -Math.expm1(-playback.cycle() * (delta + beta * amount)))
                .toArray();
        // A long one can end far below its mean, so the chances are measured against their upper bounds.
        double[] relative = Vectors.filled(amounts.length, 1);
        FixedPoints.descend(
                RangeSplit.even(amounts.length, Workers.SERIAL),
                (point, image) -> {
                    Arrays.setAll(state, node -> point[node] * upper[node]);
                    cycle.play(state, image);
                    Arrays.setAll(
                            image,
                            node -> upper[node] < 1e-290
                                    ? 0
                                    : Vectors.clamp(
                                            point[node] + (image[node] / upper[node] - point[node]) / parts[node],
                                            0,
                                            1));
                },
                relative,
                Math.max(accuracy, 1e-13 / Math.min(1, delta * playback.cycle())));
        Arrays.setAll(state, node -> relative[node] * upper[node]);
        if ((long) solved.size() * state.length > MOST_KEPT_VALUES) {
            solved.pollLastEntry();
        }
        solved.put(beta, state);
        return cycle.play(state, upper);
    }

    private interface Cycle {
        /** Plays from one vector of chances to another, and returns the mean prevalence. */
        double play(double[] start, double[] end);
    }

    private Cycle cycle(double beta, boolean mayLeap) {
        if (instants != null) {
            instants.setBeta(beta);
            return instants::play;
        }
        Cycle general = generalCycle(beta, mayLeap);
        return spells == null || !mayLeap
                ? general
                : new Cycle() {
                    private boolean isStiff;

                    @Override
                    public double play(double[] start, double[] end) {
                        double prevalence = isStiff ? Double.NaN : spells.play(beta, start, end);
                        isStiff = Double.isNaN(prevalence);
                        return isStiff ? general.play(start, end) : prevalence;
                    }
                };
    }

    private Cycle generalCycle(double beta, boolean mayLeap) {
        ReplayDynamics dynamics =
                new ReplayDynamics(new CompiledModel(Model.sis(beta, delta)), playback, new double[amounts.length]);
        if (mayLeap) {
            dynamics.allowLeaps();
        }
        return (start, end) -> {
            dynamics.seed(start);
            dynamics.playCycle(0);
            Arrays.setAll(end, node -> dynamics.probability(node, 1));
            return dynamics.infectiousTime() / playback.cycle();
        };
    }
}
