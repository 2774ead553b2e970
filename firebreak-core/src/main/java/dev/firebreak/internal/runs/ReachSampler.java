package dev.firebreak.internal.runs;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.engine.Engine;
import dev.firebreak.internal.engine.RunRecord;
import dev.firebreak.internal.engine.SimulationSetup;
import dev.firebreak.internal.engine.TimeGrid;
import dev.firebreak.internal.engine.links.TransmissionGraphs;
import dev.firebreak.internal.graph.Condensation;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.sampling.Sampler;
import dev.firebreak.internal.sampling.Streams;
import dev.firebreak.internal.scenario.HostGroups;
import dev.firebreak.internal.scenario.Infectivity;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Finds, draw after draw, whom each host would infect as the only first case. */
public final class ReachSampler implements Sampler<ReachStatistics> {
    private final SimulationSetup setup;
    private final @Nullable TransmissionGraphs graphs;
    private final @Nullable HostGroups groups;
    private final double end;
    private final double majorSize;
    private final long seed;
    private final double[] ones;

    /**
     * Prepares the draws. With an infectivity each is one random graph; without, it is one simulated outbreak from every host.
     *
     * @param end the time at which simulated outbreaks are stopped, or NaN
     * @param majorSize how many nodes a major outbreak infects more than
     */
    public ReachSampler(
            SimulationSetup setup,
            @Nullable Infectivity infectivity,
            @Nullable HostGroups groups,
            double end,
            double majorSize,
            long seed) {
        this.setup = setup;
        this.groups = groups;
        this.end = end;
        this.majorSize = majorSize;
        this.seed = seed;
        ones = Vectors.filled(setup.hostCount(), 1);
        graphs = infectivity == null
                ? null
                : new TransmissionGraphs(requireNonNull(setup.network()).links(), infectivity);
    }

    @Override
    public ReachStatistics newTally() {
        return new ReachStatistics(
                setup.hostCount(), groups == null ? 0 : groups.names().size());
    }

    @Override
    public Drawer<ReachStatistics> newDrawer(Runnable progress) {
        int[] descendants = new int[setup.hostCount()];
        int[] ancestors = new int[setup.hostCount()];
        BitSet majors = new BitSet();
        return (draw, tally) -> {
            majors.clear();
            if (graphs == null) {
                simulate(draw, descendants, ancestors, majors, progress);
            } else {
                RandomStream dice = Streams.RUNS.of(seed, draw);
                if (count(new Condensation(graphs.whole(dice)), dice, descendants, ancestors, majors)) {
                    tally.noteEstimates();
                }
            }
            tally.add(descendants, ancestors, majors, groups);
        };
    }

    @Override
    public ReachStatistics merge(ReachStatistics one, ReachStatistics other) {
        return one.addAll(other);
    }

    /** Returns whether some counts are estimates.  */
    private boolean count(
            Condensation condensed, RandomStream dice, int[] descendants, int[] ancestors, BitSet majors) {
        Condensation.Reach below = condensed.descendants(ones, dice);
        Condensation.Reach above = condensed.ancestors(ones, dice);
        for (int host = 0; host < descendants.length; host++) {
            int component = condensed.component(host);
            descendants[host] = (int) (below.values()[component] + 0.5);
            ancestors[host] = (int) (above.values()[component] + 0.5);
            if (descendants[host] > majorSize
                    || (majorSize <= Condensation.ALWAYS_EXACT
                            && below.estimated().get(component))) {
                majors.set(host);
            }
        }
        return !below.estimated().isEmpty() || !above.estimated().isEmpty();
    }

    private void simulate(long draw, int[] descendants, int[] ancestors, BitSet majors, Runnable progress) {
        TimeGrid grid = setup.times().grid(end, 2);
        RunRecord outcome = setup.newRecord(grid);
        Engine engine = setup.engine(outcome);
        Arrays.fill(ancestors, 0);
        for (int host = 0; host < descendants.length; host++) {
            progress.run();
            outcome.begin(setup.size());
            engine.start(
                    new long[] {Engine.entry(host, setup.disease().start())},
                    Streams.RUNS.of(seed, draw * descendants.length + host));
            engine.runUntil(grid.horizon());
            IntArrayList cases = outcome.reachedHosts();
            descendants[host] = cases.size();
            majors.set(host, cases.size() > majorSize);
            for (int index = 0; index < cases.size(); index++) {
                ancestors[cases.getInt(index)]++;
            }
        }
    }
}
