package dev.firebreak.internal.sampling;

import dev.firebreak.Execution;
import dev.firebreak.internal.cluster.Cluster;
import dev.firebreak.internal.parallel.Workers;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Runs a {@link Sampler} on all threads or on a cluster, and reports its progress. No other class decides where a draw is made. */
public final class MonteCarlo implements Serializable {
    /** Threads take draws in batches, so that short ones do not queue for the counter. So many still share the work evenly. */
    private static final int MOST_BATCHES = 4_096;

    /** Progress is reported between batches, and only then can a caller stop the work. */
    private static final int LARGEST_BATCH = 500;

    private final Execution execution;
    private final String task;

    /** One of several Monte Carlo results, made in the way that it is told. */
    public interface Part<I, T> extends BiFunction<I, Execution, T>, Serializable {}

    /** The task is what the progress is shown as. */
    public MonteCarlo(Execution execution, String task) {
        this.execution = execution;
        this.task = task;
    }

    /** Returns the tally of so many draws, from some index on. */
    public <T> T tally(Sampler.Source<T> source, long first, long count) {
        return tallyInWaves(source, first, count, 0, tallies -> {});
    }

    /** Returns the same, but always from this machine. */
    public <T> T tallyHere(Sampler<T> sampler, long first, long count) {
        return onThreads(sampler, first, count, count, tallies -> {});
    }

    /**
     * Makes the draws wave after wave, for a caller who must see them in order and cannot keep them all. A wave is one draw for each
     * thread, or some number for each slot of a cluster.
     *
     * @param drawsPerSlot that number, or 0 for a single wave
     * @param afterWave sees the tallies that hold the latest wave, while nothing is drawn
     */
    public <T> T tallyInWaves(
            Sampler.Source<T> source, long first, long count, long drawsPerSlot, Consumer<List<T>> afterWave) {
        Cluster cluster = execution.cluster();
        Sampler<T> sampler = source.get();
        if (cluster == null) {
            return onThreads(sampler, first, count, drawsPerSlot > 0 ? execution.threads() : count, afterWave);
        }
        long wave = drawsPerSlot > 0 ? cluster.slots() * drawsPerSlot : count;
        T total = sampler.newTally();
        for (long done = 0; done < count; done += wave) {
            execution.progress().report(task, wave < count ? (double) done / (double) count : Double.NaN);
            List<T> tallies = cluster.map(
                    cluster.slices(first + done, Math.min(wave, count - done)),
                    slice -> tallyHere(source.get(), slice.first(), slice.count()));
            afterWave.accept(tallies);
            total = tallies.stream().reduce(total, sampler::merge);
        }
        return total;
    }

    private <T> T onThreads(Sampler<T> sampler, long first, long count, long wave, Consumer<List<T>> afterWave) {
        Workers workers = Workers.of(execution);
        int threads = (int) Math.min(count, workers.threads());
        AtomicLong next = new AtomicLong();
        long batch = Math.min(LARGEST_BATCH, 1 + wave / MOST_BATCHES);
        Runnable progress = () -> execution
                .progress()
                .report(task, (double) Math.min(count, Math.max(0, next.get() - threads * batch)) / (double) count);
        // Each thread makes its own, so that no two write to one line of the cache.
        List<Sampler.Drawer<T>> drawers = workers.map(threads, thread -> sampler.newDrawer(progress));
        List<T> tallies = workers.map(threads, thread -> sampler.newTally());
        for (long done = 0; done < count; done += wave) {
            long end = Math.min(count, done + wave);
            next.set(done);
            workers.forEach(threads, thread -> {
                for (long start = next.getAndAdd(batch); start < end; start = next.getAndAdd(batch)) {
                    progress.run();
                    for (long index = start; index < Math.min(end, start + batch); index++) {
                        drawers.get(thread).draw(first + index, tallies.get(thread));
                    }
                }
            });
            afterWave.accept(tallies);
        }
        return tallies.stream().reduce(sampler::merge).orElseThrow();
    }

    /** Returns a result for each input. The inputs are shared out where they fill the cluster, or where the draws of one would not fill the threads. */
    public <I, T> List<T> each(List<I> inputs, long drawsOfEach, Part<I, T> part) {
        Cluster cluster = execution.cluster();
        if (cluster != null && inputs.size() >= cluster.slots()) {
            return cluster.map(inputs, input -> part.apply(input, execution));
        }
        boolean sideBySide = cluster == null && drawsOfEach < execution.threads();
        Execution inner = sideBySide ? execution.withThreads(1) : execution;
        return (sideBySide ? Workers.of(execution) : Workers.SERIAL)
                .map(
                        inputs.size(),
                        index -> part.apply(
                                inputs.get(index),
                                inner.withProgress((name, done) ->
                                        execution.progress().report(task, (index + done) / inputs.size()))));
    }
}
