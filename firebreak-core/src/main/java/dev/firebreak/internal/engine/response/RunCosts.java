package dev.firebreak.internal.engine.response;

/**
 * What a response came to in one run.
 *
 * @param peak the highest number of infectious nodes
 */
public record RunCosts(
        long detections, long tests, long doses, double isolatedTime, double effectiveIsolatedTime, long peak) {
    public static final RunCosts NONE = new RunCosts(0, 0, 0, 0, 0);

    /** For isolations that are limited to no layers. */
    RunCosts(long detections, long tests, long doses, double isolatedTime, long peak) {
        this(detections, tests, doses, isolatedTime, isolatedTime, peak);
    }
}
