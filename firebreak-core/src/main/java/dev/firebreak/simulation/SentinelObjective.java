package dev.firebreak.simulation;

/**
 * What {@link Sentinels} are chosen for.
 *
 * @since 0.3.0
 */
public enum SentinelObjective {
    /** The fewest cases up to and including the moment of the alarm, on average. An outbreak without an alarm counts whole. */
    CASES,

    /** The highest chance that there is an alarm at all. */
    CHANCE
}
