package dev.firebreak.papers;

import static dev.firebreak.papers.Numbers.column;
import static dev.firebreak.papers.Numbers.grid;
import static dev.firebreak.papers.Numbers.isAbove;
import static dev.firebreak.papers.Numbers.last;
import static dev.firebreak.papers.Numbers.least;
import static dev.firebreak.papers.Numbers.matches;
import static dev.firebreak.papers.Numbers.mean;
import static dev.firebreak.papers.Numbers.most;
import static dev.firebreak.papers.Numbers.rises;
import static dev.firebreak.papers.Wording.change;
import static dev.firebreak.papers.Wording.list;
import static dev.firebreak.papers.Wording.text;

import dev.firebreak.generate.Generators;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.Heuristic;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.ViralConductance;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Youssef, Kooij and Scoglio, Figs. 7-10: how near their heuristic and bounds come to the exact viral conductance. */
final class HeuristicAndBounds {
    private record Values(double exact, double heuristic, double lower, double upper) {
        static Values of(Network network) {
            ViralConductance conductance =
                    ExperimentSettings.assess(network, Measure.VC).viralConductance();
            Heuristic estimate = conductance.heuristic().orElseThrow();
            return new Values(conductance.value(), estimate.value(), estimate.lowerBound(), estimate.upperBound());
        }

        /** On a regular network all four are equal, so this leaves room for the integral's tolerance. */
        boolean encloses(double value) {
            return value >= lower * (1 - 1e-5) && value <= upper * (1 + 1e-5);
        }
    }

    private final ExperimentSettings lab;
    private final Chapter out;
    private final int networks;

    private HeuristicAndBounds(ExperimentSettings lab, Chapter out) {
        this.lab = lab;
        this.out = out;
        networks = lab.repeats(10);
    }

    static void run(ExperimentSettings lab, Chapter out) {
        HeuristicAndBounds experiment = new HeuristicAndBounds(lab, out);
        out.method(text(
                "Figs. 8-10 average %d networks (paper: 1,000). The correlated ones are those of Youssef and Scoglio, with α = −1 and α = 2.",
                experiment.networks));
        experiment.example();
        experiment.correlated();
        experiment.smallWorlds(4, "a", "c");
        experiment.smallWorlds(6, "b", "d");
        experiment.attached();
    }

    private Values average(LongFunction<Network> draw) {
        List<Values> all = lab.sample(networks, seed -> Values.of(draw.apply(seed)));
        return new Values(
                mean(all, Values::exact),
                mean(all, Values::heuristic),
                mean(all, Values::lower),
                mean(all, Values::upper));
    }

    private List<Values> byDegree(Family family, double[] degrees) {
        return Arrays.stream(degrees)
                .mapToObj(degree -> average(seed -> family.draw(lab.nodes(), (int) degree, seed)))
                .toList();
    }

    private void example() {
        Network tree = Generators.barabasiAlbert(886, 1, lab.seed());
        Assessment result = ExperimentSettings.assess(tree, Measure.CURVES);
        double degree = tree.meanStrength();
        double slope = IntStream.range(0, tree.nodeCount())
                .mapToDouble(node -> 1.0 / tree.degree(node))
                .average()
                .orElseThrow();
        Plot plot = out.plot("fig-7", "Fig. 7: the bounds, on a synthetic tree of Abilene's size", "δ/β", "prevalence");
        ThresholdOrConductance.draw(plot, "exact", result);
        plot.line("upper bound", new double[] {0, degree / 2, result.spectralRadius()}, new double[] {1, 0.5, 0});
        plot.line("lower bound", new double[] {0, 0.5 / slope, degree / 2, degree}, new double[] {1, 0.5, 0.5, 0});
        Values values = Values.of(tree);
        out.untested(
                "Fig. 7",
                "The bounds on the Abilene network (886 nodes, k = 2.022, ρ = 9.489)",
                text(
                        "The paper names no source for it. A synthetic BA tree of that size (ρ = %.2f) has VC %.3f and bounds %.3f and %.3f",
                        result.spectralRadius(), values.exact(), values.lower(), values.upper()));
    }

    private void correlated() {
        double[] degrees = {4, 8, 12, 16, 20};
        Plot plot = out.plot("fig-8", "Fig. 8: exact and heuristic VC of correlated networks", "mean degree", "VC");
        List<List<Values>> both = new ArrayList<>();
        for (Family family : List.of(Family.ASSORTATIVE, Family.DISASSORTATIVE)) {
            List<Values> rows = byDegree(family, degrees);
            plot.line(family + ", exact", degrees, column(rows, Values::exact))
                    .line(family + ", heuristic", degrees, column(rows, Values::heuristic));
            claimClose("Fig. 8", family + " networks", rows);
            both.add(rows);
        }
        double[] lower = column(both.get(0), Values::exact);
        double[] higher = column(both.get(1), Values::exact);
        out.claim(
                "Fig. 8",
                "Assortative networks have the lower VC, exact and heuristic (k = 4 to 20)",
                "Exact: " + list(2, lower) + " against " + list(2, higher),
                isAbove(higher, lower)
                        && isAbove(column(both.get(1), Values::heuristic), column(both.get(0), Values::heuristic)));
        out.untested(
                "Fig. 8", "The heuristic beats an earlier one", "The earlier formula is in none of the five papers");
    }

    private void smallWorlds(int degree, String panel, String relativePanel) {
        double[] chances = grid(0, 1, 10);
        List<Values> rows = Arrays.stream(chances)
                .mapToObj(chance -> average(seed -> Generators.wattsStrogatz(lab.nodes(), degree, chance, seed)))
                .toList();
        String which = "WS networks with k = " + degree;
        draw("9" + panel, "9" + relativePanel, which, "rewiring probability", chances, rows);
        double[] exact = column(rows, Values::exact);
        out.claim(
                "Fig. 9",
                "On " + which + ", VC starts at k/2 and rises with rewiring",
                "At p = 0, 0.5, 1: " + list(3, exact[0], exact[5], last(exact)),
                Math.abs(exact[0] - degree / 2.0) < 1e-4 && exact[5] > exact[0] && last(exact) > exact[5]);
        claimClose("Fig. 9", which, rows);
        claimBounded("Fig. 9", rows);
    }

    private void attached() {
        double[] degrees = {4, 6, 8, 10};
        List<Values> rows = byDegree(Family.BARABASI_ALBERT, degrees);
        draw("10a", "10b", "BA networks", "mean degree", degrees, rows);
        out.claim(
                "Fig. 10",
                "VC of BA networks grows with k = 4, 6, 8, 10",
                list(2, column(rows, Values::exact)),
                rises(column(rows, Values::exact)));
        claimClose("Fig. 10", "BA networks", rows);
        claimBounded("Fig. 10", rows);
    }

    private void draw(String figure, String relativeFigure, String which, String axis, double[] xs, List<Values> rows) {
        draw(out.plot("fig-" + figure, "Fig. " + figure + ": " + which, axis, "VC"), xs, rows, (row, value) -> value);
        draw(
                out.plot(
                        "fig-" + relativeFigure,
                        "Fig. " + relativeFigure + ": " + which + ", relative",
                        axis,
                        "% off the exact VC"),
                xs,
                rows,
                (row, value) -> 100 * (value / row.exact() - 1));
    }

    private static void draw(Plot plot, double[] xs, List<Values> rows, ToDoubleBiFunction<Values, Double> shown) {
        plot.line("exact", xs, column(rows, row -> shown.applyAsDouble(row, row.exact())))
                .line("heuristic", xs, column(rows, row -> shown.applyAsDouble(row, row.heuristic())))
                .line("lower bound", xs, column(rows, row -> shown.applyAsDouble(row, row.lower())))
                .line("upper bound", xs, column(rows, row -> shown.applyAsDouble(row, row.upper())));
    }

    private void claimClose(String item, String which, List<Values> rows) {
        ToDoubleFunction<Values> ratio = row -> row.heuristic() / row.exact();
        out.claim(
                item,
                "The heuristic is close on " + which,
                "Off by " + change(least(rows, ratio)) + " to " + change(most(rows, ratio)),
                rows.size(),
                row -> matches(rows.get(row).heuristic(), rows.get(row).exact()));
    }

    private void claimBounded(String item, List<Values> rows) {
        long exact = rows.stream().filter(row -> row.encloses(row.exact())).count();
        long heuristic =
                rows.stream().filter(row -> row.encloses(row.heuristic())).count();
        out.claim(
                item,
                "The bounds enclose the exact VC and the heuristic there",
                text("The exact VC at %d of %d points, the heuristic at %d", exact, rows.size(), heuristic),
                2,
                which -> (which == 0 ? exact : heuristic) == rows.size());
    }
}
