package dev.firebreak.simulation;

/**
 * The nodes that share a value of an attribute.
 *
 * @param name the value; empty for the nodes that have none
 * @param nodes how many they are, with the immune ones
 * @param cases the cases among them, in which a node counts each time that it is infected
 */
public record CaseGroup(String name, long nodes, MeanCount cases) {}
