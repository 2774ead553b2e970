package dev.firebreak.internal.engine.links;

import dev.firebreak.internal.random.RandomStream;

/** Draws when links transmit, whether they are always there or replayed. A link is any number that the implementation knows. One serves one thread. */
public interface Transmissions {
    /** Hears of transmissions. */
    interface Listener {
        void transmits(int source, int link, int target, double time);
    }

    /** Returns the time at which a run's first cases appear. */
    double start(RandomStream dice);

    /** Returns how far apart two times may be and still be one instant of the contacts; 0 if they have no instants. */
    double tolerance();

    /**
     * Draws the first transmission through each of a node's links, at some rate, during a stay.
     *
     * @param played the last instant whose contacts have acted, and do not act again
     */
    void drawFirst(int node, double from, double played, double to, double rate, RandomStream dice, Listener listener);

    /** Returns when one link next transmits, which is infinite for never. */
    double drawNext(int link, double from, double played, double rate, RandomStream dice);

    /** Returns how early within its instant the last transmission came, from 0 up to 1. */
    double order();

    /** Returns the dose of a link's instant at rate 1; 0 if it is no instant. */
    double instantDose(int link);

    /** Returns about how often a link transmits within some time at rate 1. */
    double firings(int link, double span);

    int layer(int link);

    /** Pulls a node's links into the cache, and keeps alive a value that the caller has loaded. */
    default void prefetch(int node, int loaded) {}
}
