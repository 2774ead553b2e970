package dev.firebreak.internal.steady;

/** Finds the largest solution of v = response(A·v) on one part of a network, for one s after another. */
interface SteadySolver extends MeanSolver {
    /** Returns v of the last solve. */
    double[] state();

    /** Returns z with (I − D·Aᵀ) z = D·1 at the last solve, D being the response's slope. Then ∂(Σv)/∂w[i][j] = v_i·z_j. */
    double[] adjoint();
}
