package dev.firebreak.internal.numeric;

import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * Lets ordinary solvers share the passes over a matrix. Each sees a plain {@link Operator} and runs until it asks for a
 * product; when all have asked, one pass answers them. They take turns in a fixed order, so they may share data without
 * locks, and the result is repeatable.
 */
public final class SharedPasses implements Operator {
    private final BatchOperator matrix;
    private final RangeSplit blocks;
    private final List<double[]> vectors = new ArrayList<>();
    private final List<double[]> products = new ArrayList<>();
    private final Semaphore paused = new Semaphore(0);
    private @Nullable Lane current;
    private @Nullable Throwable failure;

    /** A solver on a thread of its own, which serves only to keep its place. */
    private final class Lane {
        final Semaphore turn = new Semaphore(0);
        boolean ended;

        Lane(Runnable solver) {
            Thread thread = new Thread(() -> work(solver), "firebreak-lockstep");
            thread.setDaemon(true);
            thread.start();
        }

        private void work(Runnable solver) {
            attempt(() -> {
                awaitTurn();
                solver.run();
            });
            ended = true;
            paused.release();
        }

        void awaitTurn() {
            turn.acquireUninterruptibly();
            if (failure != null) {
                throw new CancellationException("a pass or another solver has failed");
            }
        }
    }

    public SharedPasses(BatchOperator matrix, Workers workers) {
        this.matrix = matrix;
        blocks = RangeSplit.even(matrix.size(), workers);
    }

    @Override
    public RangeSplit blocks() {
        return blocks;
    }

    /** Runs the solvers until all have ended. The first failure, of a solver or a pass, ends them all and is thrown. */
    public void run(List<Runnable> solvers) {
        failure = null;
        List<Lane> lanes = new ArrayList<>();
        solvers.forEach(solver -> lanes.add(new Lane(solver)));
        while (!lanes.isEmpty()) {
            for (Lane lane : lanes) {
                current = lane;
                lane.turn.release();
                paused.acquireUninterruptibly();
            }
            current = null;
            lanes.removeIf(lane -> lane.ended);
            if (failure == null && !lanes.isEmpty()) {
                attempt(() -> matrix.apply(vectors, products));
            }
            vectors.clear();
            products.clear();
        }
        if (failure instanceof RuntimeException exception) {
            throw exception;
        }
        if (failure instanceof Error error) {
            throw error;
        }
    }

    private void attempt(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException | Error thrown) {
            failure = failure == null ? thrown : failure;
        }
    }

    /** Outside {@link #run}, a product has a pass to itself. */
    @Override
    public double[] apply(double[] vector, double[] product, int sums, RangeSplit.Terms then) {
        Lane lane = current;
        if (lane == null) {
            matrix.apply(List.of(vector), List.of(product));
        } else {
            vectors.add(vector);
            products.add(product);
            paused.release();
            lane.awaitTurn();
        }
        return blocks.sums(sums, then);
    }
}
