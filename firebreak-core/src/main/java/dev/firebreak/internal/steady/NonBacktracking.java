package dev.firebreak.internal.steady;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.CoreDecomposition;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.LanczosIteration;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.PerronRoot;
import dev.firebreak.internal.numeric.ScaledOperator;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.setting.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The Perron root Λ of an undirected network's non-backtracking matrix, without forming it. By Ihara and Bass, Λ
 * is the largest λ at which H(λ) = (λ² − 1)·I − λ·A + D is singular. For any x the root of xᵀH(λ)x = 0 lies below
 * Λ, and taking for x the lowest eigenvector of H at the last root converges quadratically. Trees are pruned
 * first: they add nothing.
 *
 * <p>The formula is in Bass (1992). A round costs one symmetric eigenproblem on the nodes, where the matrix itself
 * has a row for each end of a link. On a well-mixed network {@link WalkCounts} are faster, and are tried first.
 */
public final class NonBacktracking {
    /** Convergence is quadratic, so this only ends a solve that would never finish. */
    private static final int MOST_ROUNDS = 60;

    /** Until the root changes by less than this part of itself, a rough eigenvector serves as well. Only an exact one can end the search. */
    private static final double SETTLED = 1e-3;

    private static final int MOST_ROUGH_ROUNDS = 8;
    private static final int MOST_ROUGH_STEPS = 200;

    /** A flatter slope would magnify the eigenvalue's error beyond the root's accuracy. */
    private static final double LEAST_SLOPE = 0.05;

    /** From this mean degree on, Λ is at least 3, and no digits are lost to a difference. */
    private static final int DENSE = 4;

    private NonBacktracking() {}

    /** Returns Λ − 1, or 0 if Λ is at most 1. It is found as such, so it keeps its digits when Λ is near 1. */
    public static double radiusAboveOne(SparseMatrix pattern, Workers workers) {
        SparseMatrix pruned = CoreDecomposition.withoutTrees(pattern);
        NodePartition components = Components.ofSymmetric(pruned, SparseOperator.bestOrder(pruned));
        int[] highestDegrees = new int[components.count()];
        for (int node = 0; node < pruned.size(); node++) {
            highestDegrees[components.label(node)] =
                    Math.max(highestDegrees[components.label(node)], pruned.length(node));
        }
        double best = 0;
        for (int component = 0; component < components.count(); component++) {
            if (highestDegrees[component] - 2 > best) {
                best = Math.max(best, solve(components.block(pruned, component, workers), workers));
            }
        }
        return best;
    }

    private static double solve(SparseMatrix core, Workers workers) {
        int size = core.size();
        Operator links = SparseOperator.fastest(core, core, workers);
        double counted = core.entries() >= (long) DENSE * size ? WalkCounts.growthAboveOne(core, links) : Double.NaN;
        if (!Double.isNaN(counted)) {
            return counted;
        }
        double[] vector = Vectors.filled(size, 1);
        double[] byDegree = IntStream.range(0, size)
                .mapToDouble(node -> Math.sqrt(core.length(node) - 1))
                .toArray();
        double excess = root(core, vector, links);
        double withHubs = root(core, byDegree, links);
        if (withHubs > excess) {
            excess = withHubs;
            System.arraycopy(byDegree, 0, vector, 0, size);
        }
        double[] scales = new double[size];
        Operator scaled = new ScaledOperator(links, scales);
        List<float[]> basis = new ArrayList<>();
        double change = 1;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] start = new double[size];
            double stretch = 0;
            for (int node = 0; node < size; node++) {
                scales[node] = 1 / Math.sqrt(excess * (2 + excess) + core.length(node));
                start[node] = vector[node] / scales[node];
                stretch += vector[node] * vector[node];
            }
            stretch /= Vectors.dot(start, start);
            // The last vector may have lost a distant cluster that now leads, so every node keeps a voice.
            Vectors.normalize(start);
            Arrays.setAll(start, node -> start[node] + 1e-2 / Math.sqrt(size));
            boolean isRough = change > SETTLED && round < MOST_ROUGH_ROUNDS;
            LanczosIteration rough =
                    new LanczosIteration(scaled, start, Math.max(1e-6, 1e-2 * change * change)).keeping(basis);
            double[] lowest;
            if (isRough && rough.converges(MOST_ROUGH_STEPS)) {
                lowest = rough.vector();
            } else {
                isRough = false;
                PerronRoot.Root exact = PerronRoot.symmetric(
                        () -> core.reweighted((row, entry) -> scales[row] * scales[core.column(entry)]), scaled, start);
                // At the root, λ times this eigenvalue is 1. If Newton's step to there is negligible, no vector is
                // needed.
                double lambda = 1 + excess;
                double slope = 2 * lambda * stretch - 1 / lambda;
                double step = (lambda * exact.value() - 1) / slope;
                if (change <= SETTLED && slope * excess > LEAST_SLOPE && Math.abs(step) <= 1e-7 * excess) {
                    return excess + Math.max(0, step);
                }
                lowest = exact.vector().get();
            }
            Arrays.setAll(vector, node -> lowest[node] * scales[node]);
            double next = root(core, vector, links);
            if (!isRough && next - excess <= 1e-8 * next) {
                return Math.max(next, excess);
            }
            change = next > excess ? (next - excess) / next : 0;
            excess = next > excess ? next : excess;
        }
        throw new ConvergenceException(
                "the non-backtracking threshold did not converge; leave the thresholds out with " + Setting.MEASURES);
    }

    /** Returns the larger root ε of xᵀH(1 + ε)x = 0, written with the Laplacian so that nothing cancels, or 0 if there is none. */
    private static double root(SparseMatrix core, double[] vector, Operator links) {
        double[] totals = core.entries() >= (long) DENSE * core.size()
                ? formsByProduct(core, vector, links)
                : formsByDifferences(core, vector, links.blocks());
        double square = totals[0];
        double branching = totals[1];
        double roughness = totals[2];
        double half = (branching - roughness) / 2;
        double discriminant = half * half - square * roughness;
        return discriminant < -1e-12 * half * half ? 0 : (half + Math.sqrt(Math.max(0, discriminant))) / square;
    }

    /** Returns xᵀx, xᵀ(D − 2)x and xᵀ(D − A)x. */
    private static double[] formsByDifferences(SparseMatrix core, double[] vector, RangeSplit blocks) {
        return blocks.sums(3, (from, to, sums) -> {
            for (int row = from; row < to; row++) {
                double own = vector[row];
                double gaps = 0;
                for (int entry = core.start(row); entry < core.end(row); entry++) {
                    double gap = own - vector[core.column(entry)];
                    gaps += gap * gap;
                }
                sums[0] += own * own;
                sums[1] += (core.length(row) - 2) * own * own;
                sums[2] += gaps / 2;
            }
        });
    }

    /** Returns the same several times faster, but with the last one rounded as a difference. */
    private static double[] formsByProduct(SparseMatrix core, double[] vector, Operator links) {
        double[] product = new double[vector.length];
        return links.apply(vector, product, 3, (from, to, sums) -> {
            for (int row = from; row < to; row++) {
                double own = vector[row];
                sums[0] += own * own;
                sums[1] += (core.length(row) - 2) * own * own;
                sums[2] += own * (core.length(row) * own - product[row]);
            }
        });
    }
}
