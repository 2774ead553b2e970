package dev.firebreak;

/** Hears how long work advances. It may be called from any thread, and often, so it should return at once. */
@FunctionalInterface
public interface Progress {
    /**
     * Reports one step.
     *
     * @param task what is being done, in words for a user
     * @param done the finished part of that task from 0 to 1, or NaN if the total is not known
     */
    void report(String task, double done);
}
