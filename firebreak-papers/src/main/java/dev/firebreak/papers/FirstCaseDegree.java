package dev.firebreak.papers;

import static dev.firebreak.papers.Numbers.column;
import static dev.firebreak.papers.Numbers.error;
import static dev.firebreak.papers.Numbers.grid;
import static dev.firebreak.papers.Numbers.indexOfMost;
import static dev.firebreak.papers.Numbers.line;
import static dev.firebreak.papers.Numbers.map;
import static dev.firebreak.papers.Numbers.matches;
import static dev.firebreak.papers.Numbers.mean;
import static dev.firebreak.papers.Numbers.meanCurve;
import static dev.firebreak.papers.Wording.list;
import static dev.firebreak.papers.Wording.text;

import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.simulation.MajorOutbreaks;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.stat.regression.SimpleRegression;

/** Moreno, Gómez and Pacheco, Figs. 2-4: how an outbreak at λ = 0.15 depends on the degree of its first case. */
final class FirstCaseDegree {
    private static final double RATE = 0.15;
    private static final double END = 50;
    private static final int INTERVALS = 500;
    private static final int BATCHES = 20;
    private static final int LARGEST_INTERMEDIATE_DEGREE = 20;

    private final ExperimentSettings lab;
    private final Chapter out;
    private final ScaleFreePopulation population;
    private final int runs;
    private final int runsInBatch;

    private FirstCaseDegree(ExperimentSettings lab, Chapter out) {
        this.lab = lab;
        this.out = out;
        population = new ScaleFreePopulation(lab);
        runs = lab.repeats(400);
        runsInBatch = lab.repeats(40);
    }

    static void run(ExperimentSettings lab, Chapter out) {
        FirstCaseDegree experiment = new FirstCaseDegree(lab, out);
        out.method(text(
                "Figs. 2-3 have %,d runs for each point, and Fig. 4 has %,d for each curve.",
                experiment.runs, BATCHES * experiment.runsInBatch));
        experiment.byDegree();
        experiment.fromTheHub();
    }

    private Simulation simulate(double alpha, int degree, SimulationOptions options) {
        return Simulation.of(
                population.scenario(RATE, alpha).withFirstCases(FirstCases.ofDegree(degree, Count.of(1))),
                ScaleFreePopulation.method(options, alpha));
    }

    private void byDegree() {
        double[] degrees = IntStream.of(3, 5, 8, 13, LARGEST_INTERMEDIATE_DEGREE, 40, 100, population.largestDegree())
                .map(population::nearestDegree)
                .distinct()
                .sorted()
                .asDoubleStream()
                .toArray();
        Plot chances = out.plot(
                        "fig-2",
                        "Fig. 2: the chance of an outbreak, λ = 0.15",
                        "degree of the first case",
                        "share of runs that take off")
                .logX();
        Plot sizes = out.plot(
                        "fig-3",
                        "Fig. 3: mean final size over all runs, λ = 0.15",
                        "degree of the first case",
                        "share ever infected")
                .logX();
        List<List<Simulation>> both = new ArrayList<>();
        for (double alpha : List.of(0.0, ScaleFreePopulation.ALPHA)) {
            List<Simulation> rows = Arrays.stream(degrees)
                    .mapToObj(degree ->
                            simulate(alpha, (int) degree, lab.runs(runs).withFinalOnly()))
                    .toList();
            chances.line(ScaleFreePopulation.label(alpha), degrees, column(rows, FirstCaseDegree::chance));
            sizes.line(ScaleFreePopulation.label(alpha), degrees, column(rows, Simulation::meanSize));
            both.add(rows);
        }
        List<Simulation> plain = both.get(0);
        List<Simulation> mixed = both.get(1);
        long overlapping = IntStream.range(0, degrees.length)
                .filter(row ->
                        overlap(plain.get(row).majorOutbreaks(), mixed.get(row).majorOutbreaks()))
                .count();
        out.claim(
                "Fig. 2",
                "Correlations leave the chance of an outbreak as it is",
                text(
                        "For degrees %s: %s without and %s with them; the 95%% intervals overlap at %d of %d",
                        list(0, degrees),
                        list(2, column(plain, FirstCaseDegree::chance)),
                        list(2, column(mixed, FirstCaseDegree::chance)),
                        overlapping,
                        degrees.length),
                overlapping == degrees.length);
        double[] logs = map(degrees, degree -> degree <= LARGEST_INTERMEDIATE_DEGREE ? Math.log(degree) : Double.NaN);
        SimpleRegression without = line(logs, column(plain, Simulation::meanSize));
        SimpleRegression with = line(logs, column(mixed, Simulation::meanSize));
        out.claim(
                "Fig. 3",
                "Up to middling degrees, the size grows with the logarithm of the first case's degree",
                text(
                        "Up to degree %d, r² = %.3f without correlations and %.3f with them",
                        LARGEST_INTERMEDIATE_DEGREE, without.getRSquare(), with.getRSquare()),
                matches(without.getRSquare(), 1) && matches(with.getRSquare(), 1));
        double error = Math.hypot(without.getSlopeStdErr(), with.getSlopeStdErr());
        out.claim(
                "Fig. 3",
                "It grows faster without correlations",
                text(
                        "Slopes %.4f without and %.4f with them; their difference has a standard error of %.4f",
                        without.getSlope(), with.getSlope(), error),
                without.getSlope() - with.getSlope() > 2 * error);
    }

    private static double chance(Simulation result) {
        return result.majorOutbreaks().probability();
    }

    private static boolean overlap(MajorOutbreaks first, MajorOutbreaks second) {
        return first.probabilityLow() <= second.probabilityHigh() && second.probabilityLow() <= first.probabilityHigh();
    }

    /** Runs in batches, whose spread gives the standard errors. */
    private List<Simulation> batchesFromTheHub(double alpha) {
        return lab.sample(
                BATCHES,
                seed -> simulate(
                        alpha,
                        population.largestDegree(),
                        SimulationOptions.seeded(seed)
                                .withRuns(runsInBatch)
                                .withUntil(END)
                                .withPoints(INTERVALS + 1)));
    }

    private void fromTheHub() {
        List<Simulation> plain = batchesFromTheHub(0);
        List<Simulation> mixed = batchesFromTheHub(ScaleFreePopulation.ALPHA);
        double[] times = grid(0, RATE * END, INTERVALS);
        out.plot("fig-4", "Fig. 4: an outbreak from the largest hub", "λt", "share recovered")
                .line("uncorrelated", times, course(plain, "R"))
                .line("assortative", times, course(mixed, "R"));
        out.plot("fig-4-inset", "Fig. 4, inset: its prevalence", "λt", "share infected")
                .logY()
                .line("uncorrelated", times, course(plain, "I"))
                .line("assortative", times, course(mixed, "I"));
        ToDoubleFunction<Simulation> lifetime =
                batch -> RATE * batch.meanDuration().orElseThrow();
        out.claim(
                "Fig. 4",
                "Outbreaks last longer with correlations",
                text(
                        "λt = %.3f ± %.3f with and %.3f ± %.3f without them",
                        mean(mixed, lifetime), error(mixed, lifetime), mean(plain, lifetime), error(plain, lifetime)),
                isClearlyAbove(mixed, plain, lifetime));
        int peak = indexOfMost(course(plain, "I"));
        List<Integer> points = Stream.of(peak / 2, peak, 2 * peak, 3 * peak)
                .map(point -> Math.min(point, INTERVALS))
                .toList();
        double[] ratios = column(points, point -> course(mixed, "I")[point] / course(plain, "I")[point]);
        out.claim(
                "Fig. 4",
                "The prevalence curves cross well before the end, and the assortative one ends higher",
                "At λt = " + list(2, column(points, point -> times[point])) + " it is " + list(2, ratios)
                        + " times the other; the peak is the second of these",
                isClearlyAbove(mixed, plain, batch -> batch.series("I")[points.get(3)])
                        && points.stream()
                                .anyMatch(point -> isClearlyAbove(plain, mixed, batch -> batch.series("I")[point])));
    }

    private static double[] course(List<Simulation> batches, String compartment) {
        return meanCurve(
                batches.stream().map(batch -> batch.series(compartment)).toList());
    }

    /** Returns whether one mean exceeds the other by two standard errors. */
    private static boolean isClearlyAbove(
            List<Simulation> higher, List<Simulation> lower, ToDoubleFunction<Simulation> value) {
        return mean(higher, value) - mean(lower, value) > 2 * Math.hypot(error(higher, value), error(lower, value));
    }
}
