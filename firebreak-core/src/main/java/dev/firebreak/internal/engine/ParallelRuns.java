package dev.firebreak.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Execution;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.HostGroups;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.ObjLongConsumer;
import org.jspecify.annotations.Nullable;

/** Runs some setups of one scenario many times on all threads, each run under each of them. Run i depends only on the seed and i. */
public final class ParallelRuns {
    /** Threads take runs in batches, so that short ones do not queue for the counter. So many still share the work evenly. */
    private static final int MOST_BATCHES = 4_096;

    /** Progress is reported between batches, and only then can a caller stop the work. */
    private static final int LARGEST_BATCH = 500;

    private final SimulationSetup plan;
    private final List<SimulationSetup> setups;
    private final TimeGrid grid;
    private final Wanted wanted;
    private final long seed;

    /**
     * What to keep of the runs.
     *
     * @param until the end, or NaN for runs that end by themselves
     * @param points how many times to keep, or 0 for no course
     * @param majorSize how many nodes a run infects more than to be tallied as major
     * @param listener what hears each run's infections, in the order of the runs
     */
    public record Wanted(
            double until,
            int points,
            boolean hostRisks,
            @Nullable HostGroups groups,
            double majorSize,
            @Nullable ObjLongConsumer<InfectionLog> listener) {}

    private final class Worker {
        final List<RunRecord> traces = new ArrayList<>();
        final List<Engine> engines = new ArrayList<>();
        final PairedStatistics tally;

        Worker() {
            for (SimulationSetup setup : setups) {
                RunRecord trace = new RunRecord(
                        plan.rules(), grid, plan.hostCount(), wanted.hostRisks(), wanted.listener() != null);
                trace.countBy(wanted.groups());
                traces.add(trace);
                engines.add(setup.engine(trace));
            }
            tally = new PairedStatistics(
                    setups.size(),
                    setup -> new RunStatistics(
                            grid,
                            plan.rules().count(),
                            wanted.points() > 0,
                            wanted.hostRisks() ? plan.hostCount() : 0,
                            plan.fastTime(),
                            traces.get(0).byGroup().groups()));
        }

        void run(long number) {
            for (int setup = 0; setup < engines.size(); setup++) {
                RandomStream dice = new RandomStream(seed, number);
                traces.get(setup).begin(plan.size());
                engines.get(setup).start(plan.firstCases(dice), dice);
                boolean cutShort = engines.get(setup).runUntil(grid.horizon());
                tally.add(setup, traces, cutShort, (double) traces.get(setup).size() > wanted.majorSize());
            }
        }
    }

    public ParallelRuns(List<SimulationSetup> setups, Wanted wanted, long seed) {
        this.setups = setups;
        plan = setups.get(0);
        this.wanted = wanted;
        this.seed = seed;
        int points = Math.max(2, wanted.points());
        grid = Double.isNaN(wanted.until())
                ? TimeGrid.open(plan.fastTime(), points, plan.isDiscrete())
                : TimeGrid.until(wanted.until(), points, plan.isDiscrete());
    }

    public PairedStatistics run(long firstRun, long runs, Execution execution) {
        Workers threads = Workers.of(execution);
        List<Worker> workers = threads.map((int) Math.min(runs, threads.threads()), index -> new Worker());
        AtomicLong next = new AtomicLong();
        long batch = Math.min(LARGEST_BATCH, 1 + runs / MOST_BATCHES);
        ObjLongConsumer<InfectionLog> listener = wanted.listener();
        if (listener == null) {
            threads.forEach(workers.size(), worker -> {
                for (long first = next.getAndAdd(batch); first < runs; first = next.getAndAdd(batch)) {
                    execution.progress().report("Simulating", (double) first / (double) runs);
                    for (long run = first; run < Math.min(runs, first + batch); run++) {
                        workers.get(worker).run(firstRun + run);
                    }
                }
            });
        }
        // A listener hears the runs in order, so they go in waves of one for each thread.
        for (long done = 0; listener != null && done < runs; done += workers.size()) {
            long first = firstRun + done;
            int wave = (int) Math.min(workers.size(), runs - done);
            execution.progress().report("Simulating", (double) done / (double) runs);
            threads.forEach(wave, worker -> workers.get(worker).run(first + worker));
            for (int worker = 0; worker < wave; worker++) {
                listener.accept(requireNonNull(workers.get(worker).traces.get(0).infections()), first + worker);
            }
        }
        return workers.stream()
                .map(worker -> worker.tally)
                .reduce(PairedStatistics::plus)
                .orElseThrow();
    }
}
