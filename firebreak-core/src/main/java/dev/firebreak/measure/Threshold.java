package dev.firebreak.measure;

/** The ways to estimate the critical β/δ, below which a disease cannot persist. All but the first two need an unweighted, undirected network. */
public enum Threshold {
    /** 1/ρ, from the node equations. It never lies above the real threshold. */
    NODE,
    /** 1/⟨k⟩, with the mean strength in a weighted or directed network. */
    HOMOGENEOUS,
    /** ⟨k⟩/⟨k²⟩. */
    DEGREE_SIS,
    /** ⟨k⟩/(⟨k²⟩ − ⟨k⟩). */
    DEGREE_SIR,
    /** 1/Λ of the matrix k·P(k′|k). */
    CORRELATED_SIS,
    /** 1/Λ of the matrix k·P(k′|k)·(k′ − 1)/k′. */
    CORRELATED_SIR,
    /** 1/(Λ − 1) of the non-backtracking matrix (Karrer, Newman and Zdeborová 2014): the sharpest for SIR. */
    NON_BACKTRACKING
}
