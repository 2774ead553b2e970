package dev.firebreak.measure;

/** The things that an {@link Assessment} can compute. */
public enum Measure {
    /** The spectral radius, which is always computed. */
    RADIUS,
    /** All the epidemic thresholds. */
    THRESHOLDS,
    /** Viral conductance. */
    VC,
    /** The SIR vulnerability Ψ. */
    PSI,
    /** Each node's and link's share of viral conductance, which is computed with them. */
    SHARES,
    /** The two curves whose areas are viral conductance and Ψ, solved point by point. */
    CURVES
}
