package dev.firebreak.papers;

import static dev.firebreak.papers.Numbers.column;
import static dev.firebreak.papers.Numbers.line;
import static dev.firebreak.papers.Numbers.map;
import static dev.firebreak.papers.Numbers.matches;
import static dev.firebreak.papers.Wording.change;
import static dev.firebreak.papers.Wording.plain;
import static dev.firebreak.papers.Wording.text;

import dev.firebreak.equations.PhaseDiagram;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.simulation.MajorOutbreaks;
import dev.firebreak.simulation.Simulation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Moreno, Gómez and Pacheco, Fig. 1: the size of SIR outbreaks with and without assortative mixing. */
final class AssortativeIncidence {
    private static final List<Double> RATES = List.of(0.06, 0.07, 0.08, 0.1, 0.12, 0.15, 0.2, 0.25);
    private static final double FIT_FROM = 0.08;
    private static final double FIT_TO = 0.2;

    /** One spreading rate. The paper does not say whether it averages all runs or those that take off, so both are kept. */
    private record Row(double rate, Simulation runs, double equations) {
        double major() {
            return runs.majorOutbreaks().meanSize().orElse(Double.NaN);
        }

        double all() {
            return runs.meanSize();
        }

        double allError() {
            return runs.meanSizeError().orElseThrow();
        }
    }

    private AssortativeIncidence() {}

    static void run(ExperimentSettings lab, Chapter out) {
        ScaleFreePopulation population = new ScaleFreePopulation(lab);
        out.method(text(
                "The paper's method on degree classes, with mean waiting times and α = 0 or 0.1. The %,d degrees are those of one BA network with m = 3, so ⟨k⟩ = 6; the largest is %d. A run takes off if it infects over 1%%. Fig. 1 has from %,d runs at the lowest λ to %,d at the highest, each from one random case.",
                population.size(),
                population.largestDegree(),
                runs(lab, RATES.get(0)),
                runs(lab, RATES.get(RATES.size() - 1))));
        ResultTable table = out.table(
                "fig-1-errors",
                "Fig. 1, with standard errors",
                "mixing",
                "lambda",
                "runs",
                "took off",
                "size if so",
                "its error",
                "size over all runs",
                "error over all runs",
                "Eqs. 1-3");
        Plot plot = out.plot(
                "fig-1", "Fig. 1: outbreaks that take off (points), and Eqs. 1-3 (lines)", "λ", "share ever infected");
        Plot inset = out.plot("fig-1-inset", "Fig. 1, inset: the same against 1/λ", "1/λ", "share ever infected")
                .logY();
        List<List<Row>> both = new ArrayList<>();
        for (double alpha : List.of(0.0, ScaleFreePopulation.ALPHA)) {
            List<Row> rows = rows(lab, population, alpha);
            String label = ScaleFreePopulation.label(alpha);
            rows.forEach(row -> table.row(
                    label,
                    row.rate(),
                    row.runs().runs(),
                    row.runs().majorOutbreaks().count(),
                    row.major(),
                    row.runs().majorOutbreaks().sizeError().orElse(Double.NaN),
                    row.all(),
                    row.allError(),
                    row.equations()));
            plot.points(label, column(rows, Row::rate), column(rows, Row::major))
                    .line(label, column(rows, Row::rate), column(rows, Row::equations));
            inset.points(label, column(rows, row -> 1 / row.rate()), column(rows, Row::major));
            both.add(rows);
        }
        judge(both.get(0), both.get(1), out);
    }

    /** Outbreaks are rare and small near the threshold, so it takes more runs there, and they cost less. */
    private static int runs(ExperimentSettings lab, double rate) {
        if (rate <= 0.12) {
            return lab.repeats(rate <= 0.08 ? 20_000 : 4000);
        }
        return lab.repeats(rate <= 0.15 ? 2000 : 400);
    }

    private static List<Row> rows(ExperimentSettings lab, ScaleFreePopulation population, double alpha) {
        PhaseDiagram equations = PhaseDiagram.of(population.scenario(1, alpha), PredictionOptions.defaults());
        return RATES.stream()
                .map(rate -> new Row(
                        rate,
                        Simulation.of(
                                population.scenario(rate, alpha),
                                ScaleFreePopulation.method(lab.runs(runs(lab, rate)), alpha)
                                        .withFinalOnly()),
                        equations.at(rate).orElseThrow()))
                .toList();
    }

    private static void judge(List<Row> plain, List<Row> mixed, Chapter out) {
        List<Integer> moderate =
                Stream.of(0.08, 0.1, 0.15, 0.2).map(RATES::indexOf).toList();
        double[] major =
                column(moderate, row -> mixed.get(row).major() / plain.get(row).major());
        String changes = Arrays.stream(major).mapToObj(Wording::change).collect(Collectors.joining(", "));
        out.claim(
                "Fig. 1",
                "Assortative mixing makes outbreaks smaller",
                "At λ = 0.08, 0.1, 0.15, 0.2, those that take off change by " + changes,
                major.length,
                row -> major[row] < 1);
        Row without = plain.get(RATES.indexOf(0.15));
        Row with = mixed.get(RATES.indexOf(0.15));
        double ratio = with.all() / without.all();
        out.claim(
                "Fig. 1",
                "By 15-20% at moderate λ",
                text(
                        "At λ = 0.15: %s in those runs, %s ± %.1f%% over all runs, and %s by Eqs. 1-3",
                        change(with.major() / without.major()),
                        change(ratio),
                        100 * ratio * Math.hypot(with.allError() / with.all(), without.allError() / without.all()),
                        change(with.equations() / without.equations())),
                Arrays.stream(major).anyMatch(each -> each <= 0.85));
        out.claim(
                "Fig. 1",
                "Without correlations, R ∝ exp(−C/λ) with C = 0.36 ± 0.01 (theory: 1/3)",
                text(
                        "From λ = %s to %s, C = %.3f for runs that take off, and %.3f over all runs",
                        plain(FIT_FROM), plain(FIT_TO), exponent(plain, Row::major), exponent(plain, Row::all)),
                matches(exponent(plain, Row::major), 0.36));
        out.claim(
                "Fig. 1",
                "With them, R approaches 0 more slowly",
                text("C = %.3f for runs that take off", exponent(mixed, Row::major)),
                exponent(mixed, Row::major) < exponent(plain, Row::major));
        MajorOutbreaks early = plain.get(1).runs().majorOutbreaks();
        MajorOutbreaks earlyMixed = mixed.get(1).runs().majorOutbreaks();
        out.claim(
                "Fig. 1",
                "They raise the effective threshold of a finite population",
                text(
                        "Near it, at λ = %s, %d runs take off with them and %d without",
                        plain(RATES.get(1)), earlyMixed.count(), early.count()),
                earlyMixed.probabilityHigh() < early.probabilityLow());
    }

    private static double exponent(List<Row> rows, ToDoubleFunction<Row> size) {
        List<Row> fitted = rows.stream()
                .filter(row -> row.rate() >= FIT_FROM && row.rate() <= FIT_TO)
                .toList();
        return -line(column(fitted, row -> 1 / row.rate()), map(column(fitted, size), Math::log))
                .getSlope();
    }
}
