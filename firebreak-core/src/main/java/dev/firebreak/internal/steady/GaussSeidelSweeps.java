package dev.firebreak.internal.steady;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.AndersonAcceleration;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Solves x_j = rule(j, x) for a positive x on a directed network, one strongly connected component after another,
 * by Gauss-Seidel sweeps with Anderson mixing on ln x. A node on no cycle is simply computed once.
 *
 * <p>A sweep costs one pass over a component's links.
 */
final class GaussSeidelSweeps {
    private final int[] starts;
    private final Workers workers;
    private final Map<Integer, Workspace> workspaces = new HashMap<>();

    private static final class Workspace {
        final RangeSplit blocks;
        final AndersonAcceleration anderson;
        final double[] logs;

        Workspace(RangeSplit blocks) {
            this.blocks = blocks;
            anderson = new AndersonAcceleration(blocks, 1, AndersonAcceleration.UNBOUNDED);
            logs = new double[blocks.size()];
        }
    }

    /** Each component's nodes must stand together, after those of every component that reaches it. */
    GaussSeidelSweeps(SparseMatrix outgoing, SparseMatrix incoming, Workers workers) {
        this.workers = workers;
        NodePartition strong = Components.strong(outgoing, incoming);
        int size = incoming.size();
        starts = IntStream.rangeClosed(0, size)
                .filter(node -> node == 0 || node == size || strong.label(node) != strong.label(node - 1))
                .toArray();
    }

    /**
     * Improves the positive entries of the values until no sweep changes one by more than a factor e^tolerance.
     *
     * @param backwards whether the rule looks downstream, so that the nodes are taken from last to first
     */
    void solve(double[] values, IntToDoubleFunction rule, boolean backwards, double tolerance) {
        for (int step = 0; step + 1 < starts.length; step++) {
            int component = backwards ? starts.length - 2 - step : step;
            int first = starts[component];
            int size = starts[component + 1] - first;
            if (values[first] > 0 && size == 1) {
                values[first] = rule.applyAsDouble(first);
            } else if (values[first] > 0) {
                solveComponent(values, first, size, rule, backwards, tolerance);
            }
        }
    }

    private void solveComponent(
            double[] values, int first, int size, IntToDoubleFunction rule, boolean backwards, double tolerance) {
        Workspace space = workspaces.computeIfAbsent(size, nodes -> new Workspace(RangeSplit.even(nodes, workers)));
        takeLogarithms(space.blocks, values, first, space.logs);
        boolean converged = space.anderson.solve(
                (point, image) -> {
                    space.blocks.forEach((from, to) -> {
                        for (int index = from; index < to; index++) {
                            values[first + index] = Math.exp(point[index]);
                        }
                    });
                    for (int step = 0; step < size; step++) {
                        int node = first + (backwards ? size - 1 - step : step);
                        values[node] = rule.applyAsDouble(node);
                    }
                    takeLogarithms(space.blocks, values, first, image);
                },
                space.logs,
                tolerance);
        if (!converged) {
            throw new ConvergenceException("the steady state of a directed component of " + Words.count(size, "node")
                    + " did not converge; try a larger " + Setting.TOLERANCE);
        }
    }

    private static void takeLogarithms(RangeSplit blocks, double[] values, int first, double[] logs) {
        blocks.forEach((from, to) -> {
            for (int index = from; index < to; index++) {
                logs[index] = Math.log(values[first + index]);
            }
        });
    }
}
