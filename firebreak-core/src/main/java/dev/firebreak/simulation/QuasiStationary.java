package dev.firebreak.simulation;

import dev.firebreak.InputException;
import dev.firebreak.model.Scenario;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The endemic state of the real process, on condition that it has not died out (de Oliveira and Dickman 2005).
 *
 * @param prevalence the mean share of all nodes that is infectious
 * @param error its standard error over the independent runs; empty after a single one
 * @param susceptibility N·variance/mean of the prevalence, which peaks at the simulated threshold
 * @param runs the number of independent runs
 * @param length the time that each one covered, of which the first third is not counted
 * @param notes what was assumed, and why any value is empty, as sentences
 */
public record QuasiStationary(
        double prevalence, OptionalDouble error, double susceptibility, long runs, double length, List<String> notes) {

    /**
     * Samples the state. By default there are 8 runs of 120 times the longest mean stay each, or more on networks below 8,000 nodes; near the
     * threshold of a large network they should be longer. The scenario's first cases play no part.
     *
     * @throws InputException unless every node can always be infected again, and stays are exponential
     */
    public static QuasiStationary of(Scenario scenario, SimulationOptions options) {
        return EndemicRuns.of(scenario, options).state();
    }
}
