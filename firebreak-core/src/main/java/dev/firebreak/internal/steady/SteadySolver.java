package dev.firebreak.internal.steady;

/** Finds the largest solution of v = response(A·v) on one part of a network, for one s after another. */
interface SteadySolver extends MeanSolver {
    /** Returns v of the last solve. */
    double[] state();

    /**
     * Returns u with u = 1 + Aᵀ·D·u at the last solve, D being the response's slope. With the adjoint z = D·u, ∂(Σv)/∂w[i][j] = v_i·z_j.
     * It holds until the next call.
     *
     * @param tolerance the residual allowed at a node. A solver that took a backward tolerance keeps to that one.
     */
    double[] influence(double tolerance);
}
