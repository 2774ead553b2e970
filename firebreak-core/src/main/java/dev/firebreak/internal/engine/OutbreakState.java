package dev.firebreak.internal.engine;

/**
 * An outbreak that is under way.
 *
 * @param phase the time into the cycle of replayed contacts; 0 on fixed links
 * @param configuration {@link Engine#entry} for each host outside compartment 0
 * @param ages for each of those, how long it has been in its compartment
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record OutbreakState(double phase, long[] configuration, double[] ages) {}
