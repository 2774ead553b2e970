package dev.firebreak.internal.steady;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * The steady state on a directed network, by iteration in logarithms.
 *
 * <p>In a directed network a tiny value can feed a large one, so every node must be right relatively; in logarithms there
 * is also no zero solution to fall to. It stops when no sweep changes any v by more than a factor e^ε. The state is then
 * exact for weights within that factor of the true ones, which bounds the error of VC and Ψ by ε, relatively.
 */
abstract class DirectedSolver implements MeanSolver {
    /** Just above what a double holds. A second floor far above it shows whether the floor mattered. */
    static final double FLOOR = 1e-280;

    private static final double OTHER_FLOOR = 1e-200;
    /** Each remembered solution takes a vector, and only near ones make good starts. */
    private static final int REMEMBERED = 8;

    private final double[] reach;
    private final TreeMap<Double, double[]> known;
    double[] state = new double[0];
    double s;
    double precision;

    /** Node j is infected exactly when s is below reach[j]. */
    DirectedSolver(double[] reach) {
        this.reach = reach;
        known = new TreeMap<>();
    }

    /** Makes a solver that shares another's known solutions. The two must take turns. */
    DirectedSolver(DirectedSolver sibling) {
        reach = sibling.reach;
        known = sibling.known;
    }

    /** Moves the positive values onto the solution at s, to the precision, and keeps them above the floor. */
    abstract void iterate(double[] values, double floor);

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
            if (IndependentPart.isBelow(s, reach[node])) {
                start[node] = (1 - part) * (left == null ? 1 : left.getValue()[node])
                        + part * (right == null ? 0 : right.getValue()[node]);
            }
        }
        return start;
    }

    private double settle(double[] values, double floor) {
        iterate(values, floor);
        return Vectors.sum(values) / values.length;
    }
}
