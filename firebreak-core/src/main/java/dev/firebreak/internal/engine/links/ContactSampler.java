package dev.firebreak.internal.engine.links;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.random.RandomStream;
import java.util.function.IntConsumer;

/** Whom a host meets in one discrete step. Each thread has its own. */
public interface ContactSampler {
    /** Returns the links along which a meeting can happen. */
    SparseMatrix links();

    /** Begins a host's turn. */
    default void begin(int host, RandomStream dice) {}

    /** Passes something to each neighbour that the host meets in this turn, with some chance. */
    void pass(int host, double chance, RandomStream dice, IntConsumer target);
}
