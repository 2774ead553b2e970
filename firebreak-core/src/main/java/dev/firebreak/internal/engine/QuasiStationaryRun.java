package dev.firebreak.internal.engine;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.RandomStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;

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

    private final SimulationSetup plan;
    private final RandomStream dice;
    private final RunRecord trace;
    private final Engine engine;
    private final double step;
    private final List<long[]> history = new ArrayList<>();
    private double clock;

    /**
     * What one run found of the number of infectious nodes.
     *
     * @param drift by how much its mean in the second half of the counted time passes that in the first
     */
    public record Moments(double mean, double meanSquare, double drift) implements Serializable {}

    private QuasiStationaryRun(SimulationSetup plan, double step, RandomStream dice) {
        this.plan = plan;
        this.step = step;
        this.dice = dice;
        trace = new RunRecord(plan.rules(), TimeGrid.open(step, 2, false), plan.hostCount(), false, false);
        engine = plan.engine(trace);
    }

    /** Returns a length that costs about the same on any small network. */
    public static double usualLength(SimulationSetup plan) {
        double stay = plan.isDiscrete() ? Math.ceil(plan.slowTime()) : plan.slowTime();
        double affordable =
                Math.min(Math.floor(1e6 / (double) plan.size()), Math.rint(40_000 * plan.caseTime() / plan.slowTime()));
        return stay * Vectors.clamp(affordable, 120, 20_000);
    }

    /** Makes one run. */
    public static Moments moments(SimulationSetup plan, double length, RandomStream dice) {
        double stay = plan.isDiscrete() ? Math.max(1, Math.floor(plan.caseTime())) : plan.caseTime();
        long steps = Math.max(LEAST_STEPS, (long) (length / stay));
        double step = plan.isDiscrete() ? Math.max(1, Math.rint(length / (double) steps)) : length / (double) steps;
        return new QuasiStationaryRun(plan, step, dice).sample(steps);
    }

    private Moments sample(long steps) {
        int capacity = Math.max(20, Math.min(5_000, STORED_HOSTS / Math.max(1, plan.hostCount())));
        long stride = (long) Math.max(
                1,
                Math.min(
                        (double) plan.hostCount() / HOSTS_PER_STEP,
                        Math.min((double) steps / LEAST_STEPS, plan.slowTime() / step)));
        long half = steps / 3;
        long warmUp = steps - 2 * half;
        double[] sums = new double[3];
        int[] withinReach = plan.withinReach();
        restart(plan.manyCases(withinReach, dice));
        for (long taken = 0; taken < steps; taken++) {
            if (!survivesStep() && !plan.rules().hasSpontaneousCases()) {
                if (taken < warmUp / 2) {
                    restart(plan.withCase(engine.snapshot(), withinReach, dice));
                } else {
                    retry();
                }
            }
            if (taken % stride == 0) {
                history.add(engine.snapshot());
                // The older half is forgotten, and with it the start.
                if (history.size() > Math.min(capacity, 1 + taken / stride / 2)) {
                    history.remove(0);
                }
            }
            if (taken >= warmUp) {
                double infectious = (double) trace.among(plan.rules()::isInfectious);
                sums[taken < warmUp + half ? 0 : 1] += infectious;
                sums[2] += infectious * infectious;
            }
        }
        Vectors.multiply(sums, 1.0 / (double) half);
        return new Moments((sums[0] + sums[1]) / 2, sums[2] / 2, sums[1] - sums[0]);
    }

    private void retry() {
        for (int retries = 0; retries <= MOST_RETRIES; retries++) {
            restart(history.get(dice.below(history.size())));
            if (retries == MOST_RETRIES || survivesStep()) {
                return;
            }
        }
    }

    private boolean survivesStep() {
        clock += step;
        engine.runUntil(clock);
        return !trace.isExtinct();
    }

    private void restart(long[] configuration) {
        clock = 0;
        trace.begin(plan.size());
        engine.start(configuration, dice);
    }
}
