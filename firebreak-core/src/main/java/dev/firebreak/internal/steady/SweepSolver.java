package dev.firebreak.internal.steady;

import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.Anderson;
import java.util.Arrays;
import dev.firebreak.internal.parallel.Blocks;
import dev.firebreak.ConvergenceException;
import java.util.Map;
import dev.firebreak.internal.graph.Rows;
import java.util.TreeMap;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.parallel.Workers;
/**
 * The steady state on a directed network, by Gauss-Seidel sweeps along the links with Anderson mixing on ln v.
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
    private final Blocks blocks;
    private final Anderson anderson;
    private final double[] state;
    private final TreeMap<Double, double[]> known = new TreeMap<>();
    private double s;
    private double precision;

    /** The nodes are in an order that most links follow, and node j is infected exactly when s is below reach[j]. */
    SweepSolver(Rows incoming, double[] reach, Response response, Workers workers) {
        this.incoming = incoming;
        this.outgoing = incoming.transposed();
        this.reach = reach;
        this.response = response;
        blocks = Blocks.even(reach.length, workers);
        anderson = new Anderson(blocks, 1, Double.POSITIVE_INFINITY);
        state = new double[reach.length];
    }

    @Override
    public AdaptiveQuadrature.Value solve(double cureRatio, double tolerance, double backwardTolerance) {
        s = cureRatio;
        precision = backwardTolerance;
        double[] logs = start();
        double mean = settle(logs, FLOOR);
        if (Arrays.stream(logs).anyMatch(log -> log < Math.log(OTHER_FLOOR))) {
            // Harmless where the infection only fades; wrong where it would grow back from below what a double holds.
            double raised = settle(logs.clone(), OTHER_FLOOR);
            if (Math.abs(raised - mean) > tolerance + 1e3 * backwardTolerance) {
                throw new ConvergenceException("infection falls below 1e-200 along a long chain of weak links and grows again, which cannot be computed; cut that chain");
            }
            expand(logs);
        }
        if (known.size() == REMEMBERED) {
            known.remove(s - known.firstKey() > known.lastKey() - s ? known.firstKey() : known.lastKey());
        }
        known.put(s, logs);
        return new AdaptiveQuadrature.Value(mean, backwardTolerance * mean);
    }

    private double[] start() {
        Map.Entry<Double, double[]> left = known.floorEntry(s);
        Map.Entry<Double, double[]> right = known.higherEntry(s);
        double[] logs = new double[state.length];
        for (int node = 0; left != null && node < logs.length; node++) {
            if (!isInfected(node)) { continue; }
            logs[node] = left.getValue()[node];
            if (right != null && Part.isBelow(right.getKey(), reach[node])) {
                logs[node] += (s - left.getKey()) / (right.getKey() - left.getKey()) * (right.getValue()[node] - logs[node]);
            }
        }
        return logs;
    }

    private double settle(double[] logs, double floor) {
        iterate(logs, precision, (point, image) -> {
            expand(point, state);
            for (int node = 0; node < state.length; node++) {
                if (isInfected(node)) { state[node] = Math.max(floor, response.value(incoming.dot(node, state), s)); }
            }
            takeLogarithms(state, image);
        });
        return blocks.total(state) / state.length;
    }

    @Override
    public double[] state() { return state; }

    @Override
    public double[] adjoint() {
        double[] adjoint = new double[state.length];
        double[] slopes = new double[state.length];
        Arrays.setAll(slopes, node -> Math.max(FLOOR, response.slope(state[node], s)));
        double[] logs = new double[state.length];
        takeLogarithms(slopes, logs);
        iterate(logs, precision, (point, image) -> {
            expand(point, adjoint);
            for (int node = state.length - 1; node >= 0; node--) {
                if (isInfected(node)) { adjoint[node] = Math.min(1 / FLOOR, slopes[node] * (1 + outgoing.dot(node, adjoint))); }
            }
            takeLogarithms(adjoint, image);
        });
        return adjoint;
    }

    private void iterate(double[] logs, double tolerance, Anderson.Step sweep) {
        if (!anderson.solve(sweep, logs, tolerance)) {
            throw new ConvergenceException("the steady state of a directed component of " + Words.count(state.length, "node") + " did not converge; try a larger --tolerance");
        }
    }

    private boolean isInfected(int node) { return Part.isBelow(s, reach[node]); }

    private void expand(double[] logs) { expand(logs, state); }

    private void expand(double[] logs, double[] values) {
        blocks.forEach((from, to) -> {
            for (int node = from; node < to; node++) { values[node] = isInfected(node) ? Math.exp(logs[node]) : 0; }
        });
    }

    private void takeLogarithms(double[] values, double[] logs) {
        blocks.forEach((from, to) -> {
            for (int node = from; node < to; node++) { logs[node] = isInfected(node) ? Math.log(values[node]) : 0; }
        });
    }
}
