package dev.firebreak.internal.steady;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.Vectors;

/**
 * The growth Λ of the number of walks that never step straight back. From each node, those of the next length number
 * A·x − (D − 1)·x′, where x and x′ are the last two counts. That takes one product, and converges fast where the network mixes well.
 *
 * <p>At Λ the matrix λ·A / (λ² − 1 + D) has the radius 1. The counts bound that radius from both sides (Collatz and Wielandt), so
 * the result is proven, and no distant cluster can be overlooked.
 */
final class WalkCounts {
    /** Half of the accuracy that is promised. */
    private static final double TOLERANCE = 5e-11;

    /** It goes on while each step narrows the bounds to this part, on average. Any slower, and Lanczos's method wins. */
    private static final double NARROWING = 0.7;

    /** The bounds seldom narrow before every node has heard from the others. */
    private static final int FREE_STEPS = 8;

    private WalkCounts() {}

    /** Returns Λ − 1 for a connected pattern without leaves, or NaN if the counts settle too slowly. */
    static double growthAboveOne(SparseMatrix core, Operator links) {
        double[] shorter = core.sums();
        double[] counts = new double[core.size()];
        double[] product = new double[core.size()];
        links.apply(shorter, counts);
        Vectors.add(counts, -1, shorter);
        double growth = Vectors.sum(counts) / Vectors.sum(shorter);
        double divisor = 1;
        for (int step = 0; ; step++) {
            double[] now = counts;
            double[] next = shorter;
            double lambda = growth;
            double back = 1 / divisor;
            links.apply(now, product);
            double gap = links.blocks().max((from, to) -> widestGap(core, lambda, now, product, from, to));
            double[] sums = links.blocks().sums(3, (from, to, partial) -> {
                for (int node = from; node < to; node++) {
                    next[node] = (product[node] - (core.length(node) - 1) * back * next[node]) / lambda;
                }
                addForms(core, now, product, from, to, partial);
            });
            // The root of xᵀ·H(λ)·x, whose error is the square of that of the counts.
            double half = sums[1] / sums[0] / 2;
            double spread = Math.sqrt(half * half - sums[2] / sums[0]);
            growth = half + spread;
            if (gap * lambda * half <= TOLERANCE * (lambda - 1) * spread) {
                return lambda - 1;
            }
            if (!(growth > 1) || (step > FREE_STEPS && !(gap < Math.pow(NARROWING, step - FREE_STEPS)))) {
                return Double.NaN;
            }
            shorter = now;
            counts = next;
            divisor = lambda;
        }
    }

    private static double widestGap(
            SparseMatrix core, double lambda, double[] counts, double[] product, int from, int to) {
        double widest = 0;
        for (int node = from; node < to; node++) {
            double gap =
                    Math.abs(lambda * product[node] / ((lambda * lambda - 1 + core.length(node)) * counts[node]) - 1);
            widest = gap <= widest ? widest : gap;
        }
        return widest;
    }

    /** Writes xᵀx, xᵀAx and xᵀ(D − 1)x. */
    private static void addForms(
            SparseMatrix core, double[] counts, double[] product, int from, int to, double[] sums) {
        double square = 0;
        double coupled = 0;
        double branching = 0;
        for (int node = from; node < to; node++) {
            square += counts[node] * counts[node];
            coupled += counts[node] * product[node];
            branching += (core.length(node) - 1) * counts[node] * counts[node];
        }
        sums[0] = square;
        sums[1] = coupled;
        sums[2] = branching;
    }
}
