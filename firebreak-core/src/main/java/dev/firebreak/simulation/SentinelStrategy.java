package dev.firebreak.simulation;

/**
 * A way to choose {@link Sentinels}. Where nodes have costs, the rules that rank them do so by their score for the cost.
 *
 * @since 0.3.0
 */
public enum SentinelStrategy {
    /** A search on simulated outbreaks. */
    OPTIMIZE,

    /** The nodes with the most partners, whichever way the links point. */
    DEGREE,

    /** The nodes whose links weigh most, whichever way they point. */
    STRENGTH,

    /** The nodes that are most often infected. */
    RISK,

    /** On replayed one-way records, the nodes that the most others could have infected. */
    INGOING_CHAIN,

    /** Random neighbours of random nodes (Christakis and Fowler 2010), averaged over many such choices. */
    ACQUAINTANCE,

    /** Nodes at random, averaged over many such choices. */
    RANDOM,

    /** The nodes given to {@link SentinelOptions#withOwnNodes}. */
    PLAN;

    /** Returns whether its results are means over many choices. */
    public boolean isRandom() {
        return this == ACQUAINTANCE || this == RANDOM;
    }
}
