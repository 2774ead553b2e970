package dev.firebreak.internal.steady;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.CoreDecomposition;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.PerronRoot;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.setting.Setting;
import java.util.Arrays;

/**
 * The Perron root Λ of an undirected network's non-backtracking matrix, without forming it. By Ihara and Bass, Λ
 * is the largest λ at which H(λ) = (λ² − 1)·I − λ·A + D is singular. For any x the root of xᵀH(λ)x = 0 lies below
 * Λ, and taking for x the lowest eigenvector of H at the last root converges quadratically. Trees are pruned
 * first: they add nothing.
 *
 * <p>The formula is in Bass (1992). A round costs one symmetric eigenproblem on the nodes, where the matrix itself
 * has a row for each end of a link.
 */
public final class NonBacktracking {
    /** Convergence is quadratic, so this only ends a solve that would never finish. */
    private static final int MOST_ROUNDS = 60;

    private NonBacktracking() {}

    /** Returns Λ − 1, or 0 if Λ is at most 1. It is found as such, so it keeps its digits when Λ is near 1. */
    public static double radiusAboveOne(SparseMatrix pattern, Workers workers) {
        int[] cores = CoreDecomposition.numbers(pattern);
        SparseMatrix pruned = pattern.filtered((row, entry) -> cores[row] >= 2 && cores[pattern.column(entry)] >= 2);
        NodePartition components = Components.connected(pruned, Components.byFallingLength(pruned));
        double best = 0;
        for (int component = 0; component < components.count(); component++) {
            if (pruned.length(components.member(component, 0)) - 2 > best) {
                best = Math.max(best, solve(components.block(pruned, component, workers), workers));
            }
        }
        return best;
    }

    private static double solve(SparseMatrix core, Workers workers) {
        int size = core.size();
        double[] vector = Vectors.filled(size, 1);
        double excess = root(core, vector);
        double[] scales = new double[size];
        double[] weights = new double[core.entries()];
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] start = new double[size];
            for (int node = 0; node < size; node++) {
                scales[node] = 1 / Math.sqrt(excess * (2 + excess) + core.length(node));
                start[node] = vector[node] / scales[node];
            }
            for (int row = 0; row < size; row++) {
                for (int entry = core.start(row); entry < core.end(row); entry++) {
                    weights[entry] = scales[row] * scales[core.column(entry)];
                }
            }
            // The last vector may have lost a distant cluster that now leads, so every node keeps a voice.
            Vectors.normalize(start);
            Arrays.setAll(start, node -> start[node] + 1e-2 / Math.sqrt(size));
            double[] lowest = PerronRoot.symmetric(core.withWeights(weights), start, workers)
                    .vector()
                    .get();
            Arrays.setAll(vector, node -> lowest[node] * scales[node]);
            double next = root(core, vector);
            if (next - excess <= 1e-8 * next) {
                return Math.max(next, excess);
            }
            excess = next;
        }
        throw new ConvergenceException(
                "the non-backtracking threshold did not converge; leave the thresholds out with " + Setting.MEASURES);
    }

    /** Returns the larger root ε of xᵀH(1 + ε)x = 0, written with the Laplacian so that nothing cancels. */
    private static double root(SparseMatrix core, double[] vector) {
        double square = 0;
        double branching = 0;
        double roughness = 0;
        for (int row = 0; row < core.size(); row++) {
            square += vector[row] * vector[row];
            branching += (core.length(row) - 2) * vector[row] * vector[row];
            for (int entry = core.start(row); entry < core.end(row); entry++) {
                double gap = vector[row] - vector[core.column(entry)];
                roughness += gap * gap / 2;
            }
        }
        double half = (branching - roughness) / 2;
        return (half + Math.sqrt(Math.max(0, half * half - square * roughness))) / square;
    }
}
