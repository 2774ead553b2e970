package dev.firebreak.protection;

/** What a plan takes out of a network. */
public enum Removal {
    /** Nodes are immunized: they keep their place in N and lose their links. */
    NODES,
    /** Links are cut. In a directed network, each direction counts as one. */
    LINKS
}
