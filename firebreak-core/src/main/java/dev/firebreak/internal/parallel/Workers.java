package dev.firebreak.internal.parallel;

import dev.firebreak.Execution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on up to a given number of threads, the caller's included. There is nothing to close. */
public final class Workers {
    /** Runs everything on the calling thread. */
    public static final Workers SERIAL = new Workers(1);

    /** Most waits are shorter than it takes to wake a sleeping thread. */
    private static final int SPINS_BEFORE_SLEEP = 20_000;

    private static final ExecutorService HELPERS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "firebreak-worker");
        thread.setDaemon(true);
        return thread;
    });

    private final int threads;

    private Workers(int threads) {
        this.threads = threads;
    }

    public static Workers of(Execution execution) {
        return new Workers(execution.threads());
    }

    public int threads() {
        return threads;
    }

    /**
     * Runs tasks 0 to count - 1, started in that order, and waits for them. If some fail, the failure of the lowest
     * task is thrown, as it would be on one thread.
     */
    public void forEach(int count, IntConsumer task) {
        if (threads == 1 || count <= 1) {
            for (int index = 0; index < count; index++) {
                task.accept(index);
            }
            return;
        }
        Batch batch = new Batch(count, task);
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
            HELPERS.execute(batch);
        }
        batch.run();
        batch.await();
    }

    /** Computes one value for each task, in parallel, and returns them in order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, index -> results.set(index, task.apply(index)));
        return results;
    }

    private static final class Batch implements Runnable {
        private final int count;
        private final IntConsumer task;
        private final AtomicInteger next = new AtomicInteger();
        private final CountDownLatch unfinished;
        private volatile int firstFailed = Integer.MAX_VALUE;
        private @Nullable Throwable failure;

        Batch(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
            this.unfinished = new CountDownLatch(count);
        }

        @Override
        public void run() {
            for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                try {
                    if (index < firstFailed) {
                        task.accept(index);
                    }
                } catch (RuntimeException | Error thrown) {
                    fail(index, thrown);
                } finally {
                    unfinished.countDown();
                }
            }
        }

        private synchronized void fail(int index, Throwable thrown) {
            if (index < firstFailed) {
                firstFailed = index;
                failure = thrown;
            }
        }

        void await() {
            // The last task usually ends sooner than a sleeping thread could be woken.
            for (int spin = 0; spin < SPINS_BEFORE_SLEEP && unfinished.getCount() > 0; spin++) {
                Thread.onSpinWait();
            }
            try {
                unfinished.await();
            } catch (InterruptedException interrupted) {
                fail(-1, interrupted);
                Thread.currentThread().interrupt();
                throw new CancellationException("interrupted");
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
            if (failure instanceof Error error) {
                throw error;
            }
        }
    }
}
