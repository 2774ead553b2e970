package dev.firebreak.internal.runs;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.engine.Engine;
import dev.firebreak.internal.engine.RunRecord;
import dev.firebreak.internal.engine.RunValues;
import dev.firebreak.internal.engine.SimulationSetup;
import dev.firebreak.internal.engine.TimeGrid;
import dev.firebreak.internal.engine.links.TransmissionGraphs;
import dev.firebreak.internal.graph.Condensation;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.sampling.Sampler;
import dev.firebreak.internal.sampling.Streams;
import dev.firebreak.internal.scenario.Attendance;
import dev.firebreak.internal.scenario.HostGroups;
import dev.firebreak.internal.scenario.Infectivity;
import dev.firebreak.internal.scenario.Playback;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds, draw after draw, whom each host would infect as the only first case. */
public final class ReachSampler implements Sampler<ReachStatistics> {
    private final SimulationSetup setup;
    private final boolean isRandomGraph;
    private final List<SparseMatrix> layers;
    private final @Nullable HostGroups groups;
    private final double end;
    private final double majorSize;
    private final long seed;

    /** The hosts that are away at the start, or for a random start always. */
    private final BitSet absent = new BitSet();

    /** Who is present when, if each host's outbreaks start at a random time during its own visits. */
    private final @Nullable Attendance ownStarts;

    /**
     * Prepares the draws. Each is one random graph, or else one simulated outbreak from every host.
     *
     * @param end the time at which simulated outbreaks are stopped, or NaN
     * @param majorSize how many nodes a major outbreak infects more than
     */
    public ReachSampler(
            SimulationSetup setup,
            boolean isRandomGraph,
            @Nullable HostGroups groups,
            double end,
            double majorSize,
            long seed) {
        this.setup = setup;
        this.groups = groups;
        this.end = end;
        this.majorSize = majorSize;
        this.seed = seed;
        Playback playback = setup.playback();
        Attendance attendance = playback == null ? null : playback.attendance();
        ownStarts = playback != null && Double.isNaN(playback.start()) ? attendance : null;
        for (int host = 0; playback != null && attendance != null && host < setup.hostCount(); host++) {
            absent.set(
                    host,
                    ownStarts != null
                            ? attendance.timePresent(host, 0, playback.cycle()) == 0
                            : !attendance.isPresent(host, playback.start()));
        }
        this.isRandomGraph = isRandomGraph;
        layers = isRandomGraph && setup.values(seed, 0).layerShares() != null
                ? requireNonNull(setup.hosts()).outgoingByLayer()
                : List.of();
    }

    @Override
    public ReachStatistics newTally() {
        return new ReachStatistics(
                setup.hostCount(), absent, groups == null ? 0 : groups.names().size(), majorSize);
    }

    @Override
    public Drawer<ReachStatistics> newDrawer(Runnable progress) {
        int[] descendants = new int[setup.hostCount()];
        int[] ancestors = new int[setup.hostCount()];
        return (draw, tally) -> {
            RunValues values = setup.values(seed, draw);
            if (!isRandomGraph) {
                simulate(draw, values, descendants, ancestors, progress);
            } else {
                TransmissionGraphs graphs = new TransmissionGraphs(
                        requireNonNull(setup.network()).links(),
                        new Infectivity(values.disease(), values.stays()),
                        layers,
                        values.layerShares());
                count(graphs, Streams.RUNS.of(seed, draw), descendants, ancestors, tally);
            }
            tally.add(descendants, ancestors, groups);
        };
    }

    @Override
    public ReachStatistics merge(ReachStatistics one, ReachStatistics other) {
        return one.addAll(other);
    }

    private static void count(
            TransmissionGraphs graphs, RandomStream dice, int[] descendants, int[] ancestors, ReachStatistics tally) {
        Condensation condensed = new Condensation(graphs.whole(dice));
        Condensation.Reach below = condensed.descendants(dice);
        Condensation.Reach above = condensed.ancestors(dice);
        for (int host = 0; host < descendants.length; host++) {
            descendants[host] = (int) (below.values()[condensed.component(host)] + 0.5);
            ancestors[host] = (int) (above.values()[condensed.component(host)] + 0.5);
        }
        if (!below.estimated().isEmpty() || !above.estimated().isEmpty()) {
            tally.noteEstimates();
        }
    }

    private void simulate(long draw, RunValues values, int[] descendants, int[] ancestors, Runnable progress) {
        TimeGrid grid = setup.times().grid(end, 2);
        RunRecord outcome = setup.newRecord(grid);
        Engine engine = setup.engine(outcome, setup.engine(outcome), values);
        Arrays.fill(ancestors, 0);
        for (int host = 0; host < descendants.length; host++) {
            progress.run();
            outcome.begin(setup.size());
            long[] firstCase = {Engine.entry(host, setup.disease().start())};
            RandomStream dice = Streams.RUNS.of(seed, draw * descendants.length + host);
            double start = ownStarts == null ? Double.NaN : ownStarts.timeOfPresence(host, dice.uniform());
            if (Double.isNaN(start)) {
                engine.start(firstCase, dice);
            } else {
                engine.startAt(start, firstCase, dice);
            }
            engine.runUntil(grid.horizon());
            IntArrayList cases = outcome.reachedHosts();
            descendants[host] = cases.size();
            for (int index = 0; index < cases.size() && !absent.get(host); index++) {
                ancestors[cases.getInt(index)]++;
            }
        }
    }
}
