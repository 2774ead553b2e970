package dev.firebreak.internal.numeric;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.parallel.RangeSplit;
import java.util.Arrays;

/**
 * The largest fixed point of a rising, concave map on vectors of probabilities, such as an endemic state. Mixing would as
 * gladly find the zero solution, so the map is first solved with a source of infection, which has none, and that source
 * is then turned down in stages.
 */
public final class FixedPoints {
    /** Each stage starts within a factor of a thousand of the last, so it stays on the same branch. */
    private static final double[] SOURCES = {1e-6, 1e-9, 1e-12, 0};

    private FixedPoints() {}

    /** Moves a point from above the solution onto it. */
    public static void descend(RangeSplit blocks, AndersonAcceleration.Step map, double[] point) {
        descend(blocks, map, point, 0);
    }

    /** Does so only until the source is down to some size, and leaves that in. */
    public static void descend(RangeSplit blocks, AndersonAcceleration.Step map, double[] point, double leastSource) {
        AndersonAcceleration anderson = new AndersonAcceleration(
                blocks,
                1,
                (old, image, mixed) -> Math.min(1, Math.max(mixed, image > old * (1 + 1e-3) ? image : 0.2 * image)));
        for (double source : Arrays.stream(SOURCES)
                .map(stage -> Math.max(stage, leastSource))
                .distinct()
                .toArray()) {
            double tolerance = Math.max(source / 100, 1e-12 * Math.max(1e-4, Vectors.max(point)));
            boolean converged = anderson.solve(
                    (from, image) -> {
                        map.apply(from, image);
                        blocks.forEach((first, last) -> {
                            for (int index = first; index < last; index++) {
                                image[index] += source * (1 - image[index]);
                            }
                        });
                    },
                    point,
                    tolerance);
            if (!converged) {
                throw new ConvergenceException(
                        "a steady state did not converge; try a rate a little further from the threshold");
            }
        }
    }
}
