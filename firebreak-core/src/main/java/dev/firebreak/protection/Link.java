package dev.firebreak.protection;

/**
 * A link, by the names of its ends. Their order matters only in a directed network.
 *
 * @param source the node that infects along it
 * @param target the node that is infected
 */
public record Link(String source, String target) {}
