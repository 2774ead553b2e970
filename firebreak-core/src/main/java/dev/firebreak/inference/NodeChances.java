package dev.firebreak.inference;

import java.util.Optional;

/**
 * What is likely of one node.
 *
 * @param name the node
 * @param ever the chance that it has been infected
 * @param infected that it is infected now, infectious or not yet
 * @param infectious that it is infectious now
 * @param source that it was the first case
 * @param outside that it was infected from outside, or arrived infected
 * @param detectable that it is now in a compartment that tests detect
 * @param infector the node that most likely infected it, if any may have
 * @param infectorChance the chance that this one did, which is at most that of its ever being infected
 * @since 0.3.0
 */
public record NodeChances(
        String name,
        double ever,
        double infected,
        double infectious,
        double source,
        double outside,
        double detectable,
        Optional<String> infector,
        double infectorChance) {}
