package dev.firebreak.papers;

import static dev.firebreak.papers.Numbers.column;
import static dev.firebreak.papers.Numbers.error;
import static dev.firebreak.papers.Numbers.grid;
import static dev.firebreak.papers.Numbers.indexOfMost;
import static dev.firebreak.papers.Numbers.isAbove;
import static dev.firebreak.papers.Numbers.last;
import static dev.firebreak.papers.Numbers.line;
import static dev.firebreak.papers.Numbers.map;
import static dev.firebreak.papers.Numbers.mean;
import static dev.firebreak.papers.Numbers.meanCurve;
import static dev.firebreak.papers.Numbers.rises;
import static dev.firebreak.papers.Wording.list;
import static dev.firebreak.papers.Wording.text;

import dev.firebreak.equations.Prediction;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.generate.Generators;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.CurvePoint;
import dev.firebreak.measure.Measure;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.DegreeClass;
import dev.firebreak.network.Network;
import dev.firebreak.network.Structure;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Youssef and Scoglio, Table I and Figs. 1-5: SIR on assortative and disassortative scale-free networks. */
final class CorrelatedSir {
    private static final List<Integer> DEGREES = List.of(4, 8, 12, 16, 20);
    private static final double[] PRINTED_ASSORTATIVE = {3.32, 6.54, 9.76, 12.98, 16.22};
    private static final double[] PRINTED_DISASSORTATIVE = {6.54, 12.58, 17.65, 23.47, 28.68};
    private static final double END = 40;
    private static final int STEPS = 800;

    private record Peak(double time, double height) {}

    private final ExperimentSettings lab;
    private final Chapter out;
    private final int networks;
    private final int courses;

    private CorrelatedSir(ExperimentSettings lab, Chapter out) {
        this.lab = lab;
        this.out = out;
        networks = lab.repeats(10);
        courses = lab.repeats(3);
    }

    static void run(ExperimentSettings lab, Chapter out) {
        CorrelatedSir experiment = new CorrelatedSir(lab, out);
        out.method(text(
                "Correlated growth to %,d nodes, with α = −1 (assortative) and α = 2 (disassortative); the paper gives no α. Table I averages %d networks (paper: 10), Fig. 1 averages %d, each from one first case spread evenly, and Figs. 2-5 show one.",
                lab.nodes(), experiment.networks, experiment.courses));
        experiment.vulnerability();
        experiment.peaks();
        experiment.finalSizes(Family.ASSORTATIVE, 2);
        experiment.finalSizes(Family.DISASSORTATIVE, 3);
        experiment.neighbourDegrees(Family.ASSORTATIVE, 4);
        experiment.neighbourDegrees(Family.DISASSORTATIVE, 5);
    }

    private void vulnerability() {
        ResultTable table = out.table(
                "table-1",
                "Table I: SIR vulnerability Ψ",
                "networks",
                "mean degree",
                "paper",
                "ours",
                "standard error");
        double[] assortative = vulnerability(Family.ASSORTATIVE, PRINTED_ASSORTATIVE, table);
        double[] disassortative = vulnerability(Family.DISASSORTATIVE, PRINTED_DISASSORTATIVE, table);
        out.claim(
                "Table I",
                "Disassortative networks are the more vulnerable, and Ψ grows with k",
                "Their Ψ is "
                        + list(
                                2,
                                IntStream.range(0, DEGREES.size())
                                        .mapToDouble(row -> disassortative[row] / assortative[row])
                                        .toArray())
                        + " times as high",
                isAbove(disassortative, assortative) && rises(assortative) && rises(disassortative));
        ResultTable byAlpha = out.table(
                "table-1-alpha",
                "How Ψ depends on the α that the paper leaves open, at k = 8",
                "alpha",
                "psi",
                "standard error");
        for (int alpha : List.of(-3, -2, -1, 0, 1, 2, 3)) {
            List<Double> values = lab.sample(networks, seed -> psi(Generators.correlated(lab.nodes(), 4, alpha, seed)));
            byAlpha.row(alpha, mean(values, value -> value), error(values, value -> value));
        }
    }

    private double[] vulnerability(Family family, double[] printed, ResultTable table) {
        double[] ours = new double[DEGREES.size()];
        for (int row = 0; row < ours.length; row++) {
            int degree = DEGREES.get(row);
            List<Double> values = lab.sample(networks, seed -> psi(family.draw(lab.nodes(), degree, seed)));
            ours[row] = mean(values, value -> value);
            table.row(family.toString(), degree, printed[row], ours[row], error(values, value -> value));
        }
        out.numbers("Table I", "Ψ of " + family + " networks at k = 4, 8, 12, 16, 20", 2, printed, ours);
        return ours;
    }

    private static double psi(Network network) {
        return ExperimentSettings.assess(network, Measure.PSI)
                .sirVulnerability()
                .value();
    }

    private void peaks() {
        List<Peak> assortative = peaks(Family.ASSORTATIVE, "a");
        List<Peak> disassortative = peaks(Family.DISASSORTATIVE, "b");
        double[] late = column(assortative, Peak::time);
        double[] early = column(disassortative, Peak::time);
        double[] low = column(assortative, Peak::height);
        double[] high = column(disassortative, Peak::height);
        out.claim(
                "Fig. 1",
                "New cases peak sooner on disassortative networks",
                "At t = " + list(2, early) + " against " + list(2, late),
                isAbove(late, early));
        out.claim(
                "Fig. 1",
                "They also peak higher",
                list(3, high) + " against " + list(3, low) + " of all nodes per unit of time",
                isAbove(high, low));
    }

    private List<Peak> peaks(Family family, String panel) {
        Plot plot = out.plot(
                "fig-1" + panel,
                "Fig. 1" + panel + ": new cases on " + family + " networks, β = 0.1, δ = 0.2",
                "time",
                "new cases per node and unit of time");
        PredictionOptions options = PredictionOptions.defaults().withUntil(END).withPoints(STEPS + 1);
        double[] times = grid(0, END, STEPS);
        List<Peak> peaks = new ArrayList<>();
        for (int degree : DEGREES) {
            double[] incidence = meanCurve(lab.sample(
                    courses,
                    seed -> Prediction.of(
                                    Scenario.on(family.draw(lab.nodes(), degree, seed), Model.sir(0.1, 0.2)), options)
                            .incidence()));
            plot.line("k = " + degree, times, incidence);
            int top = indexOfMost(incidence);
            peaks.add(new Peak(times[top], incidence[top]));
        }
        return peaks;
    }

    private void finalSizes(Family family, int figure) {
        Plot plot = out.plot(
                "fig-" + figure,
                "Fig. " + figure + ": SIR final size on " + family + " networks",
                "δ/β",
                "share ever infected");
        List<Assessment> results = DEGREES.stream()
                .map(degree -> ExperimentSettings.assess(family.draw(lab.nodes(), degree, lab.seed()), Measure.CURVES))
                .toList();
        boolean holds = true;
        for (int row = 0; row < results.size(); row++) {
            List<CurvePoint> curve = results.get(row).curves();
            double[] sizes = column(curve, CurvePoint::finalSize);
            plot.line("k = " + DEGREES.get(row), column(curve, CurvePoint::s), sizes);
            holds &= sizes[0] > 1 - 1e-6
                    && last(sizes) < 1e-6
                    && sizes[sizes.length - 2] > 0
                    && IntStream.range(1, sizes.length).allMatch(point -> sizes[point] <= sizes[point - 1]);
        }
        out.claim(
                "Fig. " + figure,
                "On " + family + " networks the final size falls from 1 and reaches 0 at δ/β = ρ",
                "The curves end at ρ = " + list(1, column(results, Assessment::spectralRadius)),
                holds);
    }

    private void neighbourDegrees(Family family, int figure) {
        Structure structure = Structure.of(family.draw(lab.nodes(), 8, lab.seed()));
        double[] degrees = column(structure.degreeClasses(), DegreeClass::degree);
        double[] neighbours =
                column(structure.degreeClasses(), each -> each.neighbourDegree().orElseThrow());
        out.plot(
                        "fig-" + figure,
                        "Fig. " + figure + ": degree correlations of one " + family + " network, k = 8",
                        "degree",
                        "mean degree of neighbours")
                .logX()
                .logY()
                .points(family.toString(), degrees, neighbours);
        double slope = line(map(degrees, Math::log), map(neighbours, Math::log)).getSlope();
        boolean rising = family == Family.ASSORTATIVE;
        out.claim(
                "Fig. " + figure,
                "The neighbours' degree " + (rising ? "rises" : "falls") + " with a node's own on the " + family
                        + " network",
                text(
                        "Log-log slope %+.2f, assortativity %+.2f",
                        slope, structure.assortativity().orElseThrow()),
                rising ? slope > 0 : slope < 0);
    }
}
