package dev.firebreak.internal.search;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.LanczosIteration;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The leading eigenvectors of a whole network, for ranking: how exposed each node is near the threshold, and how much it
 * passes on. They are the same if it is undirected, and then come from Lanczos; otherwise from shifted power iteration.
 */
final class LeadingVectors {
    private double[] exposure;
    private double[] influence;
    private double value;
    private boolean converged;
    private long products;
    /** Lanczos needs a second pass for the vector, which is made only on request. */
    private @Nullable LanczosIteration pending;

    /** The matrices are one object if the network is undirected. They may hold zeros. */
    LeadingVectors(
            SparseMatrix incoming,
            SparseMatrix outgoing,
            boolean symmetric,
            double tolerance,
            int mostSteps,
            Workers workers) {
        exposure = incoming.sums();
        influence = symmetric ? exposure : outgoing.sums();
        converged = Vectors.max(exposure) == 0;
        if (converged) {
            return;
        }
        Operator forward = new SparseOperator(incoming, workers);
        if (symmetric) {
            LanczosIteration lanczos = new LanczosIteration(forward, exposure, tolerance);
            int steps = 0;
            while (!converged && steps < mostSteps) {
                steps += 4;
                converged = lanczos.converges(steps);
            }
            products = steps;
            if (converged) {
                value = lanczos.value();
                pending = lanczos;
                return;
            }
        }
        converged = iterate(forward, exposure, tolerance, mostSteps);
        if (!symmetric) {
            converged &= iterate(new SparseOperator(outgoing, workers), influence, tolerance, mostSteps);
        }
    }

    private boolean iterate(Operator matrix, double[] vector, double tolerance, int mostSteps) {
        double[] product = new double[vector.length];
        Vectors.normalize(vector);
        for (int step = 0; step < mostSteps; step++) {
            matrix.apply(vector, product);
            products++;
            value = Math.sqrt(Vectors.dot(product, product));
            if (value == 0) {
                return true;
            }
            double moved = 0;
            for (int node = 0; node < vector.length; node++) {
                double change = product[node] / value - vector[node];
                // A full step would swing for ever on a periodic network.
                vector[node] += 0.75 * change;
                moved += change * change;
            }
            Vectors.normalize(vector);
            if (moved <= tolerance * tolerance) {
                return true;
            }
        }
        return false;
    }

    /** Sets the entries that are only the solver's noise to 0, so that they tie. */
    void dropBelow(double least) {
        finish();
        Arrays.setAll(exposure, node -> exposure[node] < least ? 0 : exposure[node]);
        Arrays.setAll(influence, node -> influence[node] < least ? 0 : influence[node]);
    }

    private void finish() {
        if (pending != null) {
            exposure = pending.vector();
            influence = exposure;
            products *= 2;
            pending = null;
        }
    }

    double[] exposure() {
        finish();
        return exposure;
    }

    double[] influence() {
        finish();
        return influence;
    }

    double value() {
        return value;
    }

    boolean converged() {
        return converged;
    }

    long products() {
        return products;
    }
}
