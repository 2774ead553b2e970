package dev.firebreak.inference;

/**
 * One node's infecting another.
 *
 * @param source who may have passed the infection on
 * @param target to whom
 * @param chance how likely that is
 * @since 0.3.0
 */
public record Transmission(String source, String target, double chance) {}
