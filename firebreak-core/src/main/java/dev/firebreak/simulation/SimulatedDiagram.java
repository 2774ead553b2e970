package dev.firebreak.simulation;

import dev.firebreak.Execution;
import dev.firebreak.internal.cluster.Cluster;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.Rules;
import dev.firebreak.model.Scenario;
import java.util.ArrayList;
import java.util.Comparator;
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
    public record Point(double beta, double value, OptionalDouble error, double fluctuation) {}

    /** Simulates the scenario at each β, always from the same seed. */
    public static SimulatedDiagram of(Scenario scenario, List<Double> betas, SimulationOptions options) {
        Cluster cluster = options.execution().cluster();
        // With fewer rates than slots, it is each rate's runs that are spread.
        List<Point> points = cluster != null && betas.size() >= cluster.slots()
                ? cluster.map(
                        betas, beta -> points(scenario, List.of(beta), options).get(0))
                : points(scenario, betas, options);
        double peak = points.stream()
                .max(Comparator.comparingDouble(Point::fluctuation))
                .map(Point::beta)
                .orElse(Double.NaN);
        boolean inside =
                betas.stream().anyMatch(beta -> beta < peak) && betas.stream().anyMatch(beta -> beta > peak);
        List<String> notes = betas.isEmpty()
                ? List.of()
                : Simulation.assumptions(
                        scenario,
                        options.plan(scenario.withModel(scenario.model().with("beta", betas.get(0)))));
        return new SimulatedDiagram(List.copyOf(points), Vectors.optional(inside ? peak : Double.NaN), notes);
    }

    private static List<Point> points(Scenario scenario, List<Double> betas, SimulationOptions options) {
        boolean endemic = new Rules(scenario.model().with("beta", 1)).isRecurrent();
        List<Point> points = new ArrayList<>();
        for (double beta : betas) {
            Execution execution = options.execution();
            int done = points.size();
            SimulationOptions each = options.withExecution(execution.withProgress(
                    (task, part) -> execution.progress().report("Simulating", (done + part) / betas.size())));
            Scenario at = scenario.withModel(scenario.model().with("beta", beta));
            points.add(
                    endemic
                            ? endemic(beta, QuasiStationary.of(at, each))
                            : outbreaks(beta, Simulation.of(at, each.withFinalOnly())));
        }
        return points;
    }

    private static Point endemic(double beta, QuasiStationary state) {
        return new Point(beta, state.prevalence(), state.error(), state.susceptibility());
    }

    private static Point outbreaks(double beta, Simulation runs) {
        MajorOutbreaks major = runs.majorOutbreaks();
        return new Point(
                beta,
                major.meanSize().orElse(0),
                major.sizeError(),
                runs.meanSizeError().orElse(0) * Math.sqrt((double) runs.runs()) / runs.meanSize());
    }
}
