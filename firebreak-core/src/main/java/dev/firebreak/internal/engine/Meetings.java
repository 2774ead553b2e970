package dev.firebreak.internal.engine;

import dev.firebreak.internal.graph.Rows;
import dev.firebreak.internal.random.Dice;
import java.util.function.IntConsumer;

/** Whom a host meets in one discrete step. Each thread has its own. */
interface Meetings {
    /** Returns the links along which a meeting can happen. */
    Rows links();

    /** Begins a host's turn. */
    default void begin(int host, Dice dice) {}

    /** Passes something to each neighbour that the host meets in this turn, with some chance. */
    void pass(int host, double chance, Dice dice, IntConsumer target);
}
