package dev.firebreak.internal.engine;

/**
 * What a response came to in one run.
 *
 * @param peak the highest number of infectious nodes
 */
record RunCosts(long detections, long tests, long doses, double isolatedTime, long peak) {
    static final RunCosts NONE = new RunCosts(0, 0, 0, 0, 0);
}
