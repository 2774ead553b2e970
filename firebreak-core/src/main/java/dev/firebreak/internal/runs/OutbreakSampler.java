package dev.firebreak.internal.runs;

import dev.firebreak.internal.engine.Engine;
import dev.firebreak.internal.engine.RunRecord;
import dev.firebreak.internal.engine.RunValues;
import dev.firebreak.internal.engine.SimulationSetup;
import dev.firebreak.internal.engine.TimeGrid;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.sampling.Sampler;
import dev.firebreak.internal.sampling.Streams;
import dev.firebreak.internal.scenario.HostGroups;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Runs some setups of one scenario, each run under each of them. */
public final class OutbreakSampler implements Sampler<PairedStatistics> {
    private final List<SimulationSetup> setups;
    private final SimulationSetup first;
    private final Wanted wanted;
    private final TimeGrid grid;
    private final long seed;

    /**
     * What to keep of the runs.
     *
     * @param until the end, or NaN for runs that end by themselves
     * @param points how many times to keep, or 0 for no course
     * @param majorSize how many nodes a run infects more than to be tallied as major; in an outbreak under way, from now on
     * @param infections whether to keep who infected whom
     */
    public record Wanted(
            double until,
            int points,
            boolean hostRisks,
            @Nullable HostGroups groups,
            double majorSize,
            boolean infections) {}

    public OutbreakSampler(List<SimulationSetup> setups, Wanted wanted, long seed) {
        this(setups, wanted, seed, setups.get(0).times().grid(wanted.until(), Math.max(2, wanted.points())));
    }

    public OutbreakSampler(List<SimulationSetup> setups, Wanted wanted, long seed, TimeGrid grid) {
        this.setups = setups;
        this.wanted = wanted;
        this.seed = seed;
        first = setups.get(0);
        this.grid = grid;
    }

    @Override
    public PairedStatistics newTally() {
        RunValues.Source unknowns = first.unknowns();
        int hosts = wanted.hostRisks() ? first.hostCount() : 0;
        int groups = wanted.groups() == null ? 0 : wanted.groups().names().size();
        return new PairedStatistics(
                setups.size(),
                unknowns == null ? 0 : unknowns.uncertain().size(),
                setup -> new RunStatistics(
                        grid,
                        first.disease().count(),
                        wanted.points() > 0,
                        hosts,
                        first.times().fast(),
                        groups));
    }

    @Override
    public Drawer<PairedStatistics> newDrawer(Runnable progress) {
        List<RunRecord> outcomes = new ArrayList<>();
        List<Engine> engines = new ArrayList<>();
        for (SimulationSetup setup : setups) {
            RunRecord outcome =
                    new RunRecord(first.disease(), grid, first.hostCount(), wanted.hostRisks(), wanted.infections());
            outcome.countBy(wanted.groups());
            outcomes.add(outcome);
            engines.add(setup.engine(outcome));
        }
        return (run, tally) -> {
            RunValues values = first.values(seed, run);
            for (int setup = 0; setup < engines.size(); setup++) {
                RandomStream dice = Streams.RUNS.of(seed, run);
                RunRecord outcome = outcomes.get(setup);
                outcome.begin(first.size());
                engines.set(setup, setups.get(setup).engine(outcome, engines.get(setup), values));
                first.start(engines.get(setup), values, dice);
                boolean cutShort = engines.get(setup).runUntil(grid.horizon());
                tally.add(
                        setup,
                        outcome,
                        cutShort,
                        (double) (values.state() == null ? outcome.size() : outcome.laterNodes()) > wanted.majorSize());
            }
            tally.compare(run, outcomes, values.quarters());
        };
    }

    @Override
    public PairedStatistics merge(PairedStatistics one, PairedStatistics other) {
        return one.plus(other);
    }
}
