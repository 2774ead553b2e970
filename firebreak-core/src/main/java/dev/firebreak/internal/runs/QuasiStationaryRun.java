package dev.firebreak.internal.runs;

import dev.firebreak.InputException;
import dev.firebreak.internal.engine.Engine;
import dev.firebreak.internal.engine.RunRecord;
import dev.firebreak.internal.engine.SimulationSetup;
import dev.firebreak.internal.engine.TimeGrid;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.setting.Setting;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Samples the endemic state on condition that it survives (de Oliveira and Dickman 2005), in steps of a case's mean stay.
 * A step in which infection dies out is taken again from one of the run's own recent configurations. The one that it starts
 * from is not counted, or a configuration that hardly ever survives a step would keep putting itself back.
 *
 * <p>The first third is not counted. In the first half of that there is no history to go back to: the run starts from many
 * cases, and gets a new one whenever they die out, so that the immunity of the first wave can wane.
 */
public final class QuasiStationaryRun {
    /** Bounds a run's stored configurations to about 32 MB. */
    private static final int STORED_HOSTS = 4_000_000;

    /** A stored configuration is itself a sample of the state, so taking one after so many failures adds no bias. */
    private static final int MOST_RETRIES = 20;

    /** A configuration costs a pass over the hosts, so one is stored for about this many hosts a step. */
    private static final int HOSTS_PER_STEP = 200;

    /** Leaves ten counted steps for each half of the test for drift. */
    private static final int LEAST_STEPS = 30;

    /** Prevalence rises and falls within a replayed cycle, so it is looked at more often than once in a stay. */
    private static final int STEPS_IN_A_REPLAYED_STAY = 4;

    /** Each keeps its own configurations. */
    private static final int MOST_PHASES = 4_000;

    private final SimulationSetup setup;
    private final RandomStream dice;
    private final RunRecord outcome;
    private final Engine engine;
    private final double step;
    /** The recent configurations. On a replay each part of the cycle has its own, since a configuration belongs to its time. */
    private final List<List<long[]>> histories;

    private final double firstPhase;
    private long taken;
    private double clock;

    /**
     * What one run found of the number of infectious nodes.
     *
     * @param drift by how much its mean in the second half of the counted time passes that in the first
     */
    public record Averages(double mean, double meanSquare, double drift) implements Serializable {}

    private QuasiStationaryRun(SimulationSetup setup, double step, int phases, RandomStream dice) {
        Playback playback = setup.playback();
        // From a random phase, the steps sample the cycle evenly.
        firstPhase = playback == null ? 0 : playback.cycle() * dice.uniform();
        histories = Stream.<List<long[]>>generate(ArrayList::new).limit(phases).toList();
        this.setup = setup;
        this.step = step;
        this.dice = dice;
        outcome = setup.newRecord(TimeGrid.open(step, 2, false));
        engine = setup.engine(outcome);
    }

    /** Returns a length that costs about the same on any small network. */
    public static double usualLength(SimulationSetup setup) {
        double stay = setup.times().isDiscrete()
                ? Math.ceil(setup.times().slow())
                : setup.times().slow();
        double affordable = Math.min(
                Math.floor(1e6 / (double) setup.size()),
                Math.rint(40_000 * setup.times().ofCase() / setup.times().slow()));
        return Math.max(stay * Vectors.clamp(affordable, 120, 20_000), leastLength(setup));
    }

    /** Returns the length that a run needs at least, which on a replay is some cycles. */
    public static double leastLength(SimulationSetup setup) {
        Playback playback = setup.playback();
        return playback == null ? 0 : LEAST_STEPS * playback.cycle();
    }

    /** Makes one run. */
    public static Averages averages(SimulationSetup setup, double length, RandomStream dice) {
        Playback playback = setup.playback();
        if (playback != null) {
            return onReplay(setup, playback, length, dice);
        }
        double stay = setup.times().isDiscrete()
                ? Math.max(1, Math.floor(setup.times().ofCase()))
                : setup.times().ofCase();
        long steps = Math.max(LEAST_STEPS, (long) (length / stay));
        double step =
                setup.times().isDiscrete() ? Math.max(1, Math.rint(length / (double) steps)) : length / (double) steps;
        return new QuasiStationaryRun(setup, step, 1, dice).sample(steps);
    }

    /** A step is a whole part of the cycle, or whole cycles, and each third of the run is whole cycles too. */
    private static Averages onReplay(SimulationSetup setup, Playback playback, double length, RandomStream dice) {
        double wanted = setup.times().ofCase() / STEPS_IN_A_REPLAYED_STAY;
        double phases = Math.ceil(playback.cycle() / wanted);
        if (!playback.repeats() || phases > MOST_PHASES) {
            throw new InputException(
                    !playback.repeats()
                            ? "a record that is played once has no endemic state; leave " + Setting.NO_REPEAT + " out"
                            : "a case lasts for under a thousandth of the cycle, so no endemic state can be sampled; check "
                                    + Setting.TIME_UNIT + ", or shorten the record with " + Setting.FROM + " and "
                                    + Setting.TO);
        }
        double step = phases > 1 ? playback.cycle() / phases : playback.cycle() * Math.floor(wanted / playback.cycle());
        long rounds = Math.max(LEAST_STEPS, (long) (length / (step * phases)));
        return new QuasiStationaryRun(setup, step, (int) phases, dice).sample(rounds / 3 * 3 * (long) phases);
    }

    private Averages sample(long steps) {
        int capacity = Math.max(20, Math.min(5_000, STORED_HOSTS / Math.max(1, setup.hostCount()) / histories.size()));
        long stride = histories.size() > 1
                ? 1
                : (long) Math.max(
                        1,
                        Math.min(
                                (double) setup.hostCount() / HOSTS_PER_STEP,
                                Math.min(
                                        (double) steps / LEAST_STEPS,
                                        setup.times().slow() / step)));
        long half = steps / 3;
        long warmUp = steps - 2 * half;
        double[] sums = new double[3];

        restart(0, setup.starts().manyCases(dice));
        for (taken = 0; taken < steps; taken++) {
            if (!survivesStep() && !setup.disease().hasSpontaneousCases()) {
                if (taken < warmUp / 2) {
                    restart(taken + 1, setup.starts().withCase(engine.snapshot(), dice));
                } else {
                    retry();
                }
            }
            if (taken % stride == 0) {
                List<long[]> history = history(taken + 1);
                history.add(engine.snapshot());
                // The older half is forgotten, and with it the start.
                if (history.size() > Math.min(capacity, 1 + taken / stride / histories.size() / 2)) {
                    history.remove(0);
                }
            }
            if (taken >= warmUp) {
                double infectious = (double) outcome.among(setup.disease()::isInfectious);
                sums[taken < warmUp + half ? 0 : 1] += infectious;
                sums[2] += infectious * infectious;
            }
        }
        Vectors.multiply(sums, 1.0 / (double) half);
        return new Averages((sums[0] + sums[1]) / 2, sums[2] / 2, sums[1] - sums[0]);
    }

    private void retry() {
        for (int retries = 0; retries <= MOST_RETRIES; retries++) {
            long from = retries == MOST_RETRIES ? taken + 1 : taken;
            restart(from, history(from).get(dice.below(history(from).size())));
            if (retries == MOST_RETRIES || survivesStep()) {
                return;
            }
        }
    }

    private boolean survivesStep() {
        clock += step;
        engine.runUntil(clock);
        return !outcome.isExtinct();
    }

    /** Returns the configurations that stand at the same point of the cycle as the one after so many steps. */
    private List<long[]> history(long steps) {
        return histories.get((int) (steps % histories.size()));
    }

    private void restart(long steps, long[] configuration) {
        clock = 0;
        outcome.begin(setup.size());
        engine.startAt(firstPhase + step * (double) (steps % histories.size()), configuration, dice);
    }
}
