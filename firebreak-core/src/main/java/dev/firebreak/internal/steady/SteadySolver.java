package dev.firebreak.internal.steady;

import dev.firebreak.internal.numeric.AdaptiveQuadrature;

/** Finds the largest solution of v = response(A·v) on one part of a network, for one s after another. */
interface SteadySolver {
    /**
     * Solves at one s between 0 and the radius, and returns the mean of v.
     *
     * @param tolerance the absolute error allowed in that mean
     * @param backwardTolerance alternatively, the relative change of the weights under which v must be exact
     */
    AdaptiveQuadrature.Value solve(double s, double tolerance, double backwardTolerance);

    /** Returns v of the last solve. */
    double[] state();

    /** Returns z with (I − D·Aᵀ) z = D·1 at the last solve, D being the response's slope. Then ∂(Σv)/∂w[i][j] = v_i·z_j. */
    double[] adjoint();
}
