package dev.firebreak.simulation;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.model.Scenario;
import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The phase diagram of the real process: at each β, the quasi-stationary prevalence of a disease that can be endemic, and
 * otherwise the mean size of major outbreaks.
 *
 * @param points one for each β, in the order given
 * @param criticalBeta the β at which the fluctuations peak; empty if that is the lowest or the highest
 * @param notes what was assumed, as sentences
 */
public record SimulatedDiagram(List<Point> points, OptionalDouble criticalBeta, List<String> notes) {
    /**
     * The process at one β.
     *
     * @param beta the infection rate
     * @param value the prevalence or the size, as a share of all nodes; 0 if no outbreak was major
     * @param error its standard error; empty if too few runs give one
     * @param fluctuation the susceptibility of the prevalence, or the standard deviation of all outbreaks' sizes over their mean
     */
    public record Point(double beta, double value, OptionalDouble error, double fluctuation) implements Serializable {
        /** Optionals are not serializable, so this travels in its place. */
        private record Serialized(double beta, double value, double error, double fluctuation) implements Serializable {
            private Object readResolve() {
                return new Point(beta, value, Vectors.optional(error), fluctuation);
            }
        }

        private Object writeReplace() {
            return new Serialized(beta, value, error.orElse(Double.NaN), fluctuation);
        }
    }

    /** Simulates the scenario at each β, always from the same seed.  A {@code Sweep} also gives the threshold's error. */
    public static SimulatedDiagram of(Scenario scenario, List<Double> betas, SimulationOptions options) {
        return SimulatedSweep.of(scenario, betas, options).diagram();
    }
}
