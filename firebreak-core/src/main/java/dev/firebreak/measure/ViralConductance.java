package dev.firebreak.measure;

import dev.firebreak.internal.numeric.Vectors;
import java.io.Serializable;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * Viral conductance (Youssef, Kooij and Scoglio 2011): the area under the endemic SIS prevalence y(s), over all cure
 * ratios s = δ/β at which a disease survives. The higher it is, the more vulnerable the network.
 *
 * @param value the area, in the units of the link weights
 * @param error an estimate of its absolute error, meant to cover the true one
 * @param meanPrevalence the area divided by the spectral radius; empty if that is 0
 * @param heuristic the paper's estimate and bounds; empty on a weighted or directed network
 */
public record ViralConductance(double value, double error, OptionalDouble meanPrevalence, Optional<Heuristic> heuristic)
        implements Serializable {
    /** Optionals are not serializable, so this travels in its place. */
    private record Serialized(
            double value,
            double error,
            double meanPrevalence,
            @Nullable Heuristic heuristic) implements Serializable {
        private Object readResolve() {
            return new ViralConductance(value, error, Vectors.optional(meanPrevalence), Optional.ofNullable(heuristic));
        }
    }

    private Object writeReplace() {
        return new Serialized(value, error, meanPrevalence.orElse(Double.NaN), heuristic.orElse(null));
    }
}
