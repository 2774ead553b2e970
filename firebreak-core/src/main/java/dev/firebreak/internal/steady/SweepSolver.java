package dev.firebreak.internal.steady;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.graph.Rows;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * The steady state on a directed network, by {@link Sweeps}.
 *
 * <p>In a directed network a tiny value can feed a large one, so every node must be right relatively; in logarithms there
 * is also no zero solution to fall to. It stops when no sweep changes any v by more than a factor e^ε. The state is then
 * exact for weights within that factor of the true ones, which bounds the error of VC and Ψ by ε, relatively.
 */
final class SweepSolver implements SteadySolver {
    private static final double FLOOR = 1e-280;
    private static final double OTHER_FLOOR = 1e-200;
    private static final int REMEMBERED = 8;

    private final Rows incoming;
    private final Rows outgoing;
    private final double[] reach;
    private final Response response;
    private final Sweeps sweeps;
    private final TreeMap<Double, double[]> known = new TreeMap<>();
    private double[] state = new double[0];
    private double s;
    private double precision;

    /** The nodes are in the order that sweeps need, and node j is infected exactly when s is below reach[j]. */
    SweepSolver(Rows incoming, double[] reach, Response response, Workers workers) {
        this.incoming = incoming;
        this.outgoing = incoming.transposed();
        this.reach = reach;
        this.response = response;
        sweeps = new Sweeps(outgoing, incoming, workers);
    }

    @Override
    public AdaptiveQuadrature.Value solve(double cureRatio, double tolerance, double backwardTolerance) {
        s = cureRatio;
        precision = backwardTolerance;
        state = start();
        double mean = settle(state, FLOOR);
        // The floor is harmless where infection only fades, but not where it would grow back from below what a double
        // holds.
        if (Arrays.stream(state).anyMatch(value -> value > 0 && value < OTHER_FLOOR)
                && Math.abs(settle(state.clone(), OTHER_FLOOR) - mean) > tolerance + 1e3 * precision) {
            throw new ConvergenceException(
                    "infection falls below 1e-200 along a long chain of weak links and grows again, which cannot be computed; cut that chain");
        }
        if (known.size() == REMEMBERED) {
            known.remove(s - known.firstKey() > known.lastKey() - s ? known.firstKey() : known.lastKey());
        }
        known.put(s, state);
        return new AdaptiveQuadrature.Value(mean, precision * mean);
    }

    private double[] start() {
        Map.Entry<Double, double[]> left = known.floorEntry(s);
        Map.Entry<Double, double[]> right = known.higherEntry(s);
        double part = left == null || right == null ? 0 : (s - left.getKey()) / (right.getKey() - left.getKey());
        double[] start = new double[reach.length];
        for (int node = 0; node < start.length; node++) {
            if (Part.isBelow(s, reach[node])) {
                start[node] = (1 - part) * (left == null ? 1 : left.getValue()[node])
                        + part * (right == null ? 0 : right.getValue()[node]);
            }
        }
        return start;
    }

    private double settle(double[] values, double floor) {
        sweeps.solve(values, node -> Math.max(floor, response.value(incoming.dot(node, values), s)), false, precision);
        return Vectors.sum(values) / values.length;
    }

    @Override
    public double[] state() {
        return state;
    }

    @Override
    public double[] adjoint() {
        double[] slopes = Arrays.stream(state)
                .map(value -> value == 0 ? 0 : Math.max(FLOOR, response.slope(value, s)))
                .toArray();
        double[] adjoint = slopes.clone();
        sweeps.solve(
                adjoint,
                node -> Math.min(1 / FLOOR, slopes[node] * (1 + outgoing.dot(node, adjoint))),
                true,
                precision);
        return adjoint;
    }
}
