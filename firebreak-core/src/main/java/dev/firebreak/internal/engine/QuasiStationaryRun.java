package dev.firebreak.internal.engine;

import dev.firebreak.internal.random.Dice;
import java.util.ArrayList;
import java.util.List;

/**
 * Samples the endemic state on condition that it survives (de Oliveira and Dickman 2005): whenever infection dies out, the
 * run goes on from one of its own recent configurations. It starts with everyone infected, and the first third is not counted.
 */
public final class QuasiStationaryRun {
    private static final int STORED_HOSTS = 4_000_000;

    private QuasiStationaryRun() {}

    /** Returns a length that costs about the same on any small network. */
    public static double usualLength(Plan plan) {
        return interval(plan) * Math.max(120, Math.min(20_000, 1_000_000 / plan.size()));
    }

    private static double interval(Plan plan) {
        return plan.isDiscrete() ? Math.ceil(plan.slowTime()) : plan.slowTime();
    }

    /** Returns the means of the number of infectious nodes and of its square. */
    public static double[] moments(Plan plan, double length, Dice dice) {
        int samples = (int) Math.max(30, Math.min(1e9, length / interval(plan)));
        double interval = plan.isDiscrete() ? Math.ceil(length / samples) : length / samples;
        int capacity = Math.max(20, Math.min(5_000, STORED_HOSTS / Math.max(1, plan.hostCount())));
        Trace trace = new Trace(plan.rules(), Grid.open(interval, 2, false), plan.hostCount(), false, false);
        Engine engine = plan.engine(trace);
        List<long[]> history = new ArrayList<>(List.of(plan.everyone()));
        double[] moments = new double[2];
        int warmUp = samples / 3;
        double clock = restart(plan, engine, trace, history, dice);
        for (int sample = 0; sample < samples; sample++) {
            clock += interval;
            for (engine.runUntil(clock); trace.isExtinct(); engine.runUntil(clock)) {
                clock += restart(plan, engine, trace, history, dice);
            }
            history.add(engine.snapshot());
            // The older half is forgotten, and with it the start.
            if (history.size() > Math.min(capacity, 1 + sample / 2)) {
                history.remove(0);
            }
            double infectious = sample < warmUp ? 0 : (double) trace.among(plan.rules()::isInfectious);
            moments[0] += infectious / (samples - warmUp);
            moments[1] += infectious * infectious / (samples - warmUp);
        }
        return moments;
    }

    /** Starts the engine's clock anew from a stored configuration, and returns by how much that sets it back. */
    private static double restart(Plan plan, Engine engine, Trace trace, List<long[]> history, Dice dice) {
        double elapsed = trace.lastCure();
        trace.begin(plan.size());
        engine.start(history.get(dice.below(history.size())), dice);
        return -elapsed;
    }
}
