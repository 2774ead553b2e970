package dev.firebreak.simulation;

/**
 * What a response takes and finds, as means over the runs.
 *
 * @param detections the nodes that were detected
 * @param tests those that took part in a detection, whether or not they were infected
 * @param doses those that took part in a vaccination, whether or not it worked
 * @param isolatedTime the time that all nodes together spent under at least one isolation
 */
public record ResponseCosts(double detections, double tests, double doses, double isolatedTime) {}
