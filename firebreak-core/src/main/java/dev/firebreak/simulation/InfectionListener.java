package dev.firebreak.simulation;

/** Hears who infected whom: run after run, in order of time within each, on one thread at a time. */
@FunctionalInterface
public interface InfectionListener {
    /**
     * Hears one infection. Nodes are given by their numbers in the network.
     *
     * @param source the node that passed it on, or -1 for a first case or an infection that happens by itself
     */
    void infected(long run, double time, int source, int target);
}
