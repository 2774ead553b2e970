package dev.firebreak.io;

/**
 * How much contact two nodes have while they share a place.
 *
 * @since 0.3.0
 */
public enum ContactRate {
    /** Each pair has weight 1, so a node has more contact in a fuller place. */
    DENSITY,

    /** Each pair has weight 1/(n − 1), where n are there at that moment, so a node has as much contact in any place. */
    FREQUENCY
}
