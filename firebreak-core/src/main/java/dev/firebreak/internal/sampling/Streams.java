package dev.firebreak.internal.sampling;

import dev.firebreak.internal.random.RandomStream;

/** The random streams of a seed, by their use. Those that serve one result never share a number. */
public enum Streams {
    RUNS(0, 1),
    /** Always of seed 0, so that they depend on the scenario alone. */
    PILOT_RUNS(-1, -1),
    RANDOM_PLANS(1, 2),
    ACQUAINTANCE_PLANS(2, 2),
    /** The outbreaks on which a plan is searched. */
    SEARCH_DRAWS(-1, -1),
    /** The outbreaks on which plans are measured, which no search has seen. */
    FRESH_DRAWS(1L << 32, 1),
    /** The rounds of the chains that fit an outbreak, from which runs may go on. */
    CHAINS(1L << 40, 1),
    /** The outbreaks of a fitted model that are set beside the real one. */
    REPLICATES(1L << 41, 1);

    private final long first;
    private final long step;

    Streams(long first, long step) {
        this.first = first;
        this.step = step;
    }

    public RandomStream of(long seed, long index) {
        return new RandomStream(seed, number(index));
    }

    public long number(long index) {
        return first + step * index;
    }
}
