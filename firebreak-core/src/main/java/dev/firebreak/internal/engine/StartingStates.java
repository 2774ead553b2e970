package dev.firebreak.internal.engine;

import dev.firebreak.internal.random.RandomStream;

/** Draws the configurations from which runs start. All threads share it. */
public interface StartingStates {
    /** Returns how many first cases the scenario has. */
    long caseCount();

    /** Draws some number of the nodes that may be first cases. On a network the time depends on that number alone. */
    long[] firstCases(long count, RandomStream dice);

    /** Returns the hosts of which one, at random, starts each run; none if runs start in any other way. */
    default int[] singleStarts() {
        return new int[0];
    }

    /** Starts a run from some number of first cases. */
    default void start(Engine engine, long count, RandomStream dice) {
        engine.start(firstCases(count, dice), dice);
    }

    /** Returns a configuration in which everyone within reach is infected; in discrete time half, as all might recover in the first step. */
    long[] manyCases(RandomStream dice);

    /** Returns a configuration with one node, drawn from all within reach, made a case. */
    long[] withCase(long[] configuration, RandomStream dice);

    /** Returns how many nodes can ever be infected. */
    long withinReach();

    /** Returns whether infection can never come back to a node that it has left, as on a tree of one-way links. */
    boolean hasNoWayBack();
}
