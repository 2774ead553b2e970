package dev.firebreak.internal.steady;

import dev.firebreak.internal.numeric.AdaptiveQuadrature;

/** The long-run states of the node equations on a network, as means over its nodes, wherever its links are kept. */
public interface MeanStates {
    /** Returns the s above which nothing survives. */
    double radius();

    /** Returns the integral over s of the mean state, with an error within the relative tolerance. */
    AdaptiveQuadrature.Value area(InfectionCurve response, double tolerance, String task);

    /** Returns the mean state at each s, to 1e-7 or better. */
    double[] means(InfectionCurve response, double[] cureRatios);
}
