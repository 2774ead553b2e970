package dev.firebreak.inference;

import dev.firebreak.internal.inference.MaximumLikelihood;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The likeliest rates of infection in an outbreak whose times are all known. They owe nothing to the priors.
 *
 * @param logLikelihood that of the infections after the first, without a term for the periods
 * @param rates each uncertain rate of infection
 * @since 0.3.0
 */
public record LikelihoodFit(double logLikelihood, List<Rate> rates) {
    /**
     * One rate. Its numbers are NaN if nobody escaped it, so that no value is the likeliest.
     *
     * @param name beta, beta_LAYER or outside
     * @param value the likeliest
     * @param low the lower end of its 95% profile interval
     * @param high the upper end
     */
    public record Rate(String name, double value, double low, double high) {}

    static LikelihoodFit of(MaximumLikelihood found) {
        return new LikelihoodFit(
                found.logLikelihood(),
                IntStream.range(0, found.names().size())
                        .mapToObj(place -> {
                            double[] estimate = found.estimate(place);
                            return new Rate(found.names().get(place), estimate[0], estimate[1], estimate[2]);
                        })
                        .toList());
    }
}
