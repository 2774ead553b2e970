package dev.firebreak.internal.runs;

import dev.firebreak.internal.engine.Engine;
import dev.firebreak.internal.engine.RunRecord;
import dev.firebreak.internal.engine.SimulationSetup;
import dev.firebreak.internal.engine.TimeGrid;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.sampling.Histogram;
import dev.firebreak.internal.sampling.Streams;
import dev.firebreak.internal.scenario.Hosts;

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
     * @param until a time that the runs must reach even if the setup's horizon is earlier, or NaN
     * @param limit the most runs that are worth making
     */
    public static Histogram newCases(SimulationSetup setup, double large, long most, double until, long limit) {
        double horizon = Double.isNaN(setup.horizon()) ? Double.POSITIVE_INFINITY : setup.horizon();
        double end = until > horizon ? until : horizon;
        Hosts hosts = setup.hosts();
        double meanLinks = hosts == null ? 0 : (double) hosts.incoming().entries() / hosts.size();
        double costOfLarge = (double) Math.min(most, setup.size()) * (1 + meanLinks / LINKS_PER_INFECTION);
        double wantedLarge = Vectors.clamp(BUDGET / costOfLarge, LEAST_LARGE, MOST_LARGE);
        RunRecord outcome = setup.newRecord(TimeGrid.open(setup.times().fast(), 2, false));
        outcome.stopAbove(most);
        Engine engine = setup.engine(outcome);
        Histogram sizes = new Histogram();
        long work = 0;
        for (int run = 0, found = 0;
                run < Math.min(MOST_RUNS, limit) && found < wantedLarge && (run < LEAST_RUNS || work < BUDGET);
                run++) {
            RandomStream dice = Streams.PILOT_RUNS.of(0, run);
            outcome.begin(setup.size());
            engine = setup.engine(outcome, engine, setup.values(0, -1L - run));
            try {
                setup.starts().start(engine, 1, dice);
                follow(setup, engine, outcome, end);
            } catch (RunRecord.Overgrown stopped) {
                engine = setup.engine(outcome);
            }
            sizes.add(outcome.size() - 1);
            boolean isLarge = outcome.size() > most || (double) (outcome.size() - 1) > large;
            found += isLarge ? 1 : 0;
            work += setup.startCost() + (isLarge ? 0 : outcome.size());
        }
        return sizes;
    }

    private static void follow(SimulationSetup setup, Engine engine, RunRecord outcome, double end) {
        // Where everyone keeps changing without the disease, a run would go on long after its last case.
        double stage = setup.disease().exitRate(0) > 0
                ? Math.max(setup.times().ofCase(), setup.times().isDiscrete() ? 1 : 0)
                : end;
        double time = stage;
        while (engine.runUntil(Math.min(time, end)) && time < end && !outcome.isExtinct()) {
            time += stage;
        }
    }
}
