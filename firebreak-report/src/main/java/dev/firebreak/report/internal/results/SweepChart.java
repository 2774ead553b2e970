package dev.firebreak.report.internal.results;

import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.simulation.SimulatedDiagram;
import dev.firebreak.study.SweepCurve;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The curves of a sweep on one chart.
 *
 * @param rising the indices of the rates, lowest first
 */
record SweepChart(List<Double> betas, List<SweepCurve> curves, List<Integer> rising) {
    Exhibit chart(boolean prevalence, String meaning) {
        Chart chart = new Chart(
                "Where does the disease end up?",
                ChartAxis.linear("Infection rate β (per unit of link weight)"),
                ChartAxis.share((prevalence ? "Prevalence" : "Final size") + " (share of all nodes)"));
        double[] x = Phrases.column(rising, betas::get);
        boolean oneSimulation =
                curves.stream().filter(curve -> !curve.points().isEmpty()).count() == 1;
        for (int index = 0; index < curves.size(); index++) {
            SweepCurve curve = curves.get(index);
            boolean simulated = !curve.points().isEmpty();
            Colour colour = simulated && oneSimulation ? Colour.BLACK : Colour.number(index);
            double[] y = sorted(curve.values());
            chart.add((simulated
                            ? ChartSeries.points(
                                    curve.toString(),
                                    x,
                                    y,
                                    sorted(curve.points().stream()
                                            .map(SimulatedDiagram.Point::error)
                                            .toList()))
                            : line(curve, x, y))
                    .coloured(colour));
            curve.criticalBeta().stream()
                    .filter(beta -> beta > 0 && beta <= x[x.length - 1])
                    .forEach(beta -> chart.mark(curve.toString(), beta, colour));
        }
        return chart.caption(meaning)
                .caption("Dotted uprights mark the thresholds.")
                .caption(
                        curves.stream().allMatch(curve -> curve.points().isEmpty())
                                ? ""
                                : "Points are simulated, with bars of one standard error either way.")
                .wide();
    }

    /** Adds the threshold as a point, or a straight stretch would leave zero before it. */
    private static ChartSeries line(SweepCurve curve, double[] x, double[] y) {
        double critical = curve.criticalBeta().orElse(Double.NaN);
        for (int next = 1; next < x.length; next++) {
            if (x[next - 1] < critical && critical < x[next] && y[next - 1] == 0) {
                return ChartSeries.line(curve.toString(), inserted(x, next, critical), inserted(y, next, 0));
            }
        }
        return ChartSeries.line(curve.toString(), x, y);
    }

    private static double[] inserted(double[] values, int place, double value) {
        return IntStream.rangeClosed(0, values.length)
                .mapToDouble(index -> index == place ? value : values[index < place ? index : index - 1])
                .toArray();
    }

    private double[] sorted(List<OptionalDouble> values) {
        return Phrases.column(rising, index -> values.get(index).orElse(Double.NaN));
    }
}
