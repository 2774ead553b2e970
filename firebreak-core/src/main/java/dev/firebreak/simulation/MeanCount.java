package dev.firebreak.simulation;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.measure.Estimate;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * The mean of a number of cases over runs.
 *
 * @param value the mean
 * @param error its standard error; empty after a single run
 * @param margin half the width of its 95% interval (Student); empty after a single run
 */
public record MeanCount(double value, OptionalDouble error, OptionalDouble margin) {
    /** Returns what makes the means of so many runs, from a value and its standard error. */
    static Function<Estimate, MeanCount> ofRuns(long runs) {
        double student =
                runs < 2 ? Double.NaN : new TDistribution((double) runs - 1).inverseCumulativeProbability(0.975);
        return mean ->
                new MeanCount(mean.value(), Vectors.optional(mean.error()), Vectors.optional(student * mean.error()));
    }

    /** Returns whether its 95% interval leaves out 0. */
    public boolean differsFromZero() {
        return margin.isPresent() && Math.abs(value) > margin.getAsDouble();
    }
}
