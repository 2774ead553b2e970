package dev.firebreak.internal.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;

/** Independent random streams that depend only on a seed and a number. */
public final class SeededGenerators {
    private SeededGenerators() {}

    public static UniformRandomProvider of(long seed) {
        return of(seed, 0);
    }

    public static UniformRandomProvider of(long seed, long number) {
        SplitMix64 first = new SplitMix64(seed);
        SplitMix64 second = new SplitMix64(new SplitMix64(first.nextLong() + number).nextLong());
        return new XoShiRo256PlusPlus(
                second.nextLong(),
                second.nextLong(),
                first.nextLong() ^ second.nextLong(),
                first.nextLong() ^ second.nextLong());
    }
}
