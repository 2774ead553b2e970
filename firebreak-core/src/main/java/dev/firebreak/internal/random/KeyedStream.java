package dev.firebreak.internal.random;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Random numbers that depend only on a key, such as one made of a run, a node and a stay. Two runs that differ in what is done then give each
 * node the same luck, whatever happens before (common random numbers). The generator is SplitMix64 (Steele, Lea and Flood 2014), which is
 * written out here because the library's cannot be given a new seed without allocating.
 */
public final class KeyedStream implements UniformRandomProvider {
    private static final long GOLDEN_GAMMA = 0x9E3779B97F4A7C15L;

    private final RandomStream dice = new RandomStream(this);
    private long state;

    /** Returns a key of its own for each number under another key. */
    public static long key(long parent, long number) {
        return mix(mix(parent) + GOLDEN_GAMMA * (number + 1));
    }

    /** Returns the number from 0 up to 1 that a key stands for. */
    public static double uniform(long key) {
        return (key >>> 11) * 0x1p-53;
    }

    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** Starts the stream of a key. It is always the same object, so a sampler that was made from it follows. */
    public RandomStream of(long key) {
        state = key;
        return dice;
    }

    @Override
    public long nextLong() {
        state += GOLDEN_GAMMA;
        return mix(state);
    }
}
