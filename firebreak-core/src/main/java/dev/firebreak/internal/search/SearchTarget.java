package dev.firebreak.internal.search;

/** The measure that a search makes small. */
public enum SearchTarget {
    VC,
    PSI,
    /** The spectral radius. */
    THRESHOLD
}
