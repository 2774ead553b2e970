package dev.firebreak.equations;

/** The levels at which equations can describe an outbreak, from the coarsest. */
public enum Method {
    /** Everyone has the mean degree or strength. */
    HOMOGENEOUS,
    /** Nodes of one degree are alike, and degrees are not correlated. */
    DEGREE,
    /** Nodes of one degree are alike, and mix by the scenario's or the network's P(k′|k). */
    CORRELATED,
    /** Each node has its own probabilities, taken as independent of its neighbours'. */
    NODE,
    /** Dynamic message passing: SIR only, and exact on trees. */
    MESSAGE,
    /** The pair quenched mean field: SIS only. */
    PAIR,
    /** The full Markov chain, to about 2 million states. */
    EXACT
}
