package dev.firebreak.simulation;

import dev.firebreak.InputException;
import dev.firebreak.internal.cluster.Cluster;
import dev.firebreak.internal.engine.Plan;
import dev.firebreak.internal.engine.QuasiStationaryRun;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.random.Dice;
import dev.firebreak.internal.scenario.Rules;
import dev.firebreak.model.Scenario;
import java.util.ArrayList;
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
    private static final int USUAL_RUNS = 8;

    /**
     * Samples the state. By default there are 8 runs of 120 mean stays each, or more on networks below 8,000 nodes; near the
     * threshold of a large network they should be longer. The scenario's first cases play no part.
     *
     * @throws InputException unless every node can always be infected again, and stays are exponential
     */
    public static QuasiStationary of(Scenario scenario, SimulationOptions options) {
        if (!new Rules(
                                scenario.model().parameters().containsKey("beta")
                                        ? scenario.model().with("beta", 1)
                                        : scenario.model())
                        .isRecurrent()
                || options.hasPeriods()) {
            throw new InputException(
                    "a quasi-stationary state needs a disease that can be endemic, such as --model sis or sirs, with exponential periods");
        }
        Plan plan = options.plan(scenario);
        double length = Double.isNaN(options.until()) ? QuasiStationaryRun.usualLength(plan) : options.until();
        int runs = (int) options.runsOr(USUAL_RUNS);
        Cluster cluster = options.execution().cluster();
        List<double[]> moments = cluster == null
                ? moments(plan, length, options, new Cluster.Slice(0, runs))
                : cluster
                        .map(cluster.slices(0, runs), slice -> moments(options.plan(scenario), length, options, slice))
                        .stream()
                        .flatMap(List::stream)
                        .toList();
        double mean = moments.stream().mapToDouble(each -> each[0]).average().orElseThrow();
        double square = moments.stream().mapToDouble(each -> each[1]).average().orElseThrow();
        double scatter = moments.stream()
                .mapToDouble(each -> Math.pow(each[0] - mean, 2))
                .sum();
        double nodes = (double) scenario.size();
        List<String> notes = new ArrayList<>(Simulation.assumptions(scenario, plan));
        if (runs < 2) {
            notes.add("One run gives no standard error.");
        }
        return new QuasiStationary(
                mean / nodes,
                Vectors.optional(runs < 2 ? Double.NaN : Math.sqrt(scatter / (runs - 1) / runs) / nodes),
                mean == 0 ? 0 : Math.max(0, square - mean * mean) / mean,
                runs,
                length,
                List.copyOf(notes));
    }

    private static List<double[]> moments(Plan plan, double length, SimulationOptions options, Cluster.Slice runs) {
        int count = (int) runs.count();
        return Workers.of(options.execution()).map(count, run -> {
            options.execution().progress().report("Sampling the endemic state", (double) run / count);
            return QuasiStationaryRun.moments(
                    plan, length, new Dice(options.seed(), options.firstRun() + runs.first() + run));
        });
    }
}
