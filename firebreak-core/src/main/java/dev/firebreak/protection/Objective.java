package dev.firebreak.protection;

import dev.firebreak.internal.search.SearchTarget;

/** What a plan should make small. */
public enum Objective {
    /** Viral conductance, for diseases that can be caught again. */
    VC,
    /** The SIR vulnerability Ψ. */
    PSI,
    /** The spectral radius, whose inverse is the epidemic threshold. */
    THRESHOLD;

    SearchTarget target() {
        return SearchTarget.valueOf(name());
    }
}
