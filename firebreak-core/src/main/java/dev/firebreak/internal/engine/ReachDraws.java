package dev.firebreak.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Execution;
import dev.firebreak.internal.graph.Condensation;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.HostGroups;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Finds, draw after draw, whom each host would infect as the only first case. Draw i depends only on the seed and i. */
public final class ReachDraws {
    private final SimulationSetup setup;
    private final @Nullable TransmissionGraphs graphs;
    private final @Nullable HostGroups groups;
    private final double end;
    private final long seed;

    /**
     * Prepares the draws. With an infectivity each is one random graph; without, it is one simulated outbreak from every host.
     *
     * @param end the time at which simulated outbreaks are stopped, or NaN
     */
    public ReachDraws(
            SimulationSetup setup,
            @Nullable Infectivity infectivity,
            @Nullable HostGroups groups,
            double end,
            long seed) {
        this.setup = setup;
        this.groups = groups;
        this.end = end;
        this.seed = seed;
        graphs = infectivity == null
                ? null
                : new TransmissionGraphs(requireNonNull(setup.hosts()).outgoing(), infectivity);
    }

    /** Makes some of the draws on all threads. A major outbreak infects more nodes than the major size. */
    public ReachStatistics run(long first, long count, double majorSize, Execution execution) {
        AtomicLong next = new AtomicLong();
        Workers workers = Workers.of(execution);
        return workers
                .map((int) Math.min(count, workers.threads()), worker -> {
                    int hosts = setup.hostCount();
                    ReachStatistics statistics = new ReachStatistics(
                            hosts, groups == null ? 0 : groups.names().size(), majorSize);
                    int[] descendants = new int[hosts];
                    int[] ancestors = new int[hosts];
                    for (long draw = next.getAndIncrement(); draw < count; draw = next.getAndIncrement()) {
                        double done = (double) draw / (double) count;
                        Runnable report = () -> execution.progress().report("Drawing outbreaks", done);
                        report.run();
                        if (graphs == null) {
                            simulate(first + draw, descendants, ancestors, report);
                        } else {
                            count(graphs.whole(new RandomStream(seed, first + draw)), descendants, ancestors);
                        }
                        statistics.add(descendants, ancestors, groups);
                    }
                    return statistics;
                })
                .stream()
                .reduce(ReachStatistics::addAll)
                .orElseThrow();
    }

    private static void count(SparseMatrix graph, int[] descendants, int[] ancestors) {
        Condensation condensed = new Condensation(graph);
        double[] below = condensed.descendants();
        double[] above = condensed.ancestors();
        for (int host = 0; host < descendants.length; host++) {
            descendants[host] = (int) below[condensed.component(host)];
            ancestors[host] = (int) above[condensed.component(host)];
        }
    }

    private void simulate(long draw, int[] descendants, int[] ancestors, Runnable report) {
        TimeGrid grid = Double.isNaN(end)
                ? TimeGrid.open(setup.fastTime(), 2, setup.isDiscrete())
                : TimeGrid.until(end, 2, setup.isDiscrete());
        RunRecord trace = new RunRecord(setup.rules(), grid, descendants.length, false, false);
        Engine engine = setup.engine(trace);
        Arrays.fill(ancestors, 0);
        for (int host = 0; host < descendants.length; host++) {
            report.run();
            trace.begin(setup.size());
            engine.start(
                    new long[] {Engine.entry(host, setup.rules().start())},
                    new RandomStream(seed, draw * descendants.length + host));
            engine.runUntil(grid.horizon());
            IntArrayList cases = trace.reachedHosts();
            descendants[host] = cases.size();
            for (int index = 0; index < cases.size(); index++) {
                ancestors[cases.getInt(index)]++;
            }
        }
    }
}
