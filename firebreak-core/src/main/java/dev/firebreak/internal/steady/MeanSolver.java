package dev.firebreak.internal.steady;

import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import java.util.function.DoubleUnaryOperator;

/** Finds the mean of the largest solution of v = response(A·v) on one part of a network. */
interface MeanSolver {
    /**
     * Solves at one s between 0 and the radius, and returns the mean of v.
     *
     * @param tolerance the absolute error allowed in that mean
     * @param backwardTolerance alternatively, the relative change of the weights under which v must be exact
     */
    AdaptiveQuadrature.Value solve(double s, double tolerance, double backwardTolerance);

    /** Hears which values of s come next, with the tolerance at each, in case they cost less together. */
    default void expect(double[] cureRatios, DoubleUnaryOperator tolerance, double backwardTolerance) {}

    /** Returns how many points of a curve to ask for at first, if going back to earlier ones is costly. */
    default int pointsAtOnce() {
        return 0;
    }
}
