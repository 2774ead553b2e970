package dev.firebreak.internal.steady;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The steady state on a directed network whose rows are at hand, by {@link GaussSeidelSweeps}. */
final class SweepSolver extends DirectedSolver implements SteadySolver {
    private final SparseMatrix incoming;
    private final SparseMatrix outgoing;
    private final InfectionCurve response;
    private final GaussSeidelSweeps sweeps;

    /** The nodes are in the order that sweeps need. */
    SweepSolver(SparseMatrix incoming, double[] reach, InfectionCurve response, Workers workers) {
        super(reach);
        this.incoming = incoming;
        this.outgoing = incoming.transposed();
        this.response = response;
        sweeps = new GaussSeidelSweeps(outgoing, incoming, workers);
    }

    @Override
    void iterate(double[] values, double floor) {
        sweeps.solve(values, node -> Math.max(floor, response.value(incoming.dot(node, values), s)), false, precision);
    }

    @Override
    public double[] state() {
        return state;
    }

    @Override
    public double[] influence(double tolerance) {
        double[] slopes = Arrays.stream(state)
                .map(value -> value == 0 ? 0 : Math.max(FLOOR, response.slope(value, s)))
                .toArray();
        double[] adjoint = slopes.clone();
        sweeps.solve(
                adjoint,
                node -> Math.min(1 / FLOOR, slopes[node] * (1 + outgoing.dot(node, adjoint))),
                true,
                precision);
        return IntStream.range(0, adjoint.length)
                .mapToDouble(node -> 1 + outgoing.dot(node, adjoint))
                .toArray();
    }
}
