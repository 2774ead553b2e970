package dev.firebreak.internal.timed;

import java.io.Serializable;
import java.util.List;

/**
 * How full the places of a table of stays were. Times count from where the cycle begins, in the unit of results.
 *
 * @param first when the first stay in the window begins
 * @param last when the last one ends, or the record does
 * @param busiest the places of the first kind in which the most time was spent, in that order
 */
public record Occupancy(double first, double last, int places, List<Place> busiest) implements Serializable {
    /** The record is cut into so many equal steps, each a few pixels wide in a figure. */
    public static final int STEPS = 200;

    /** A place, and the mean number of nodes in it during each step from time 0 to the last. */
    public record Place(String name, List<Double> counts) implements Serializable {}
}
