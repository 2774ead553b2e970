package dev.firebreak.internal.engine;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.RandomStream;

/**
 * Outbreaks from one first case each, which show how far those get that die out. They have streams of their own, so they
 * depend on the scenario alone, and each is stopped once it is clearly not minor. Together they cost about as much as
 * infecting a million nodes.
 */
public final class PilotRuns {
    /** Enough to see an outbreak that takes off once in 2,000 times. */
    private static final int MOST_RUNS = 20_000;

    /** Fewer would say too little, whatever they cost. */
    private static final int LEAST_RUNS = 50;

    /** The nodes that the small outbreaks may infect in all, and the large ones too. */
    private static final int BUDGET = 400_000;

    /** Fewer large outbreaks would not stand out as a mode, and more would not move the valley below it. */
    private static final int LEAST_LARGE = 12;

    /** So many give the share that takes off to about 6% of itself. */
    private static final int MOST_LARGE = 300;

    /** Looking along so many links costs about as much as an infection. */
    private static final int LINKS_PER_INFECTION = 20;

    private PilotRuns() {}

    /**
     * Returns how many runs had each number of new cases.
     *
     * @param large the new cases above which an outbreak is known not to be minor
     * @param most the new cases at which a run is stopped
     * @param until a time that the runs must reach even if the plan's horizon is earlier, or NaN
     */
    public static Histogram newCases(SimulationSetup plan, double large, long most, double until) {
        double end = Double.isNaN(plan.horizon())
                ? Double.POSITIVE_INFINITY
                : until > plan.horizon() ? until : plan.horizon();
        double costOfLarge = (double) Math.min(most, plan.size()) * (1 + plan.meanLinks() / LINKS_PER_INFECTION);
        double wantedLarge = Vectors.clamp(BUDGET / costOfLarge, LEAST_LARGE, MOST_LARGE);
        RunRecord trace =
                new RunRecord(plan.rules(), TimeGrid.open(plan.fastTime(), 2, false), plan.hostCount(), false, false);
        trace.stopAbove(most);
        Engine engine = plan.engine(trace);
        Histogram sizes = new Histogram();
        long work = 0;
        for (int run = 0, found = 0;
                run < MOST_RUNS && found < wantedLarge && (run < LEAST_RUNS || work < BUDGET);
                run++) {
            RandomStream dice = new RandomStream(0, -1L - run);
            trace.begin(plan.size());
            try {
                engine.start(plan.firstCases(1, dice), dice);
                follow(plan, engine, trace, end);
            } catch (RunRecord.Overgrown stopped) {
                engine = plan.engine(trace);
            }
            sizes.add(trace.size() - 1);
            boolean isLarge = trace.size() > most || (double) (trace.size() - 1) > large;
            found += isLarge ? 1 : 0;
            work += plan.startCost() + (isLarge ? 0 : trace.size());
        }
        return sizes;
    }

    private static void follow(SimulationSetup plan, Engine engine, RunRecord trace, double end) {
        // Where everyone keeps changing without the disease, a run would go on long after its last case.
        double stage = plan.rules().exitRate(0) > 0 ? Math.max(plan.caseTime(), plan.isDiscrete() ? 1 : 0) : end;
        double time = stage;
        while (engine.runUntil(Math.min(time, end)) && time < end && !trace.isExtinct()) {
            time += stage;
        }
    }
}
