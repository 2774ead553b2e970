package dev.firebreak.internal.engine;

import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.Feature;

/** Simulates runs one after another on one thread. Starting anew costs as much as the last run touched, not N. */
public interface Engine {
    /**
     * Starts at time 0.
     *
     * @param configuration on a network, {@link #entry} for each host outside compartment 0; on classes, the counts
     */
    void start(long[] configuration, RandomStream dice);

    /** Starts at some time into the cycle of replayed contacts. Fixed links are the same at any time. */
    default void startAt(double phase, long[] configuration, RandomStream dice) {
        start(configuration, dice);
    }

    /** Starts from any state, whose stays go on and do not begin again. Only an engine with {@link Feature#UNDER_WAY} can. */
    default void resume(OutbreakState state, RandomStream dice) {
        throw new UnsupportedOperationException("this engine starts only from new stays");
    }

    /** Takes other values for the runs to come, and returns whether it could. If not, they need a new engine. */
    default boolean takes(RunValues values) {
        return false;
    }

    /** Runs up to and including a time, and returns whether anything could still happen after it. */
    boolean runUntil(double time);

    /** Returns the present configuration. Only the engines for endemic diseases have one to give. */
    default long[] snapshot() {
        throw new UnsupportedOperationException("this engine cannot be restarted");
    }

    static long entry(int host, int compartment) {
        return (long) host << 8 | compartment;
    }

    static int host(long entry) {
        return (int) (entry >> 8);
    }

    static int compartment(long entry) {
        return (int) (entry & 0xFF);
    }
}
