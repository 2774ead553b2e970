package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.report.internal.page.Chart;
import dev.firebreak.report.internal.page.ChartAxis;
import dev.firebreak.report.internal.page.ChartSeries;
import dev.firebreak.report.internal.page.Colour;
import dev.firebreak.report.internal.page.DataTable;
import dev.firebreak.report.internal.page.DataTable.Format;
import dev.firebreak.report.internal.page.Exhibit;
import dev.firebreak.report.internal.page.Page;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The phase diagram, by several methods side by side. */
public final class SweepPage {
    private static final int MOST_KEY_NUMBERS = 6;

    private final List<Double> betas;
    private final List<Curve> curves;
    /** The indices of the rates, lowest first, since they can be given in any order. */
    private final List<Integer> rising;

    /**
     * One method's results.
     *
     * @param criticalBetaError its standard error, if it is simulated
     * @param values a share of all nodes for each rate
     * @param errors a simulation's standard error for each rate; none for equations
     */
    public record Curve(
            String label,
            OptionalDouble criticalBeta,
            OptionalDouble criticalBetaError,
            List<OptionalDouble> values,
            List<OptionalDouble> errors) {}

    private SweepPage(List<Double> betas, List<Curve> curves) {
        this.betas = betas;
        this.curves = curves;
        rising = IntStream.range(0, betas.size())
                .boxed()
                .sorted(Comparator.comparing(betas::get))
                .toList();
    }

    /** Makes the page of curves that show the endemic prevalence, or else the final size. */
    public static Page of(List<Double> betas, List<Curve> curves, boolean prevalence, String meaning) {
        SweepPage sweep = new SweepPage(betas, curves);
        Page page = new Page("Phase diagram", sweep.finding()).lead(sweep.reach(prevalence));
        curves.stream()
                .limit(MOST_KEY_NUMBERS)
                .forEach(curve -> page.number(
                        "Threshold: " + curve.label(),
                        Phrases.number(curve.criticalBeta(), 4),
                        curve.errors().isEmpty()
                                ? "The β above which this method lets the disease take hold."
                                : "The listed β at which the simulated fluctuations peak."
                                        + (curve.criticalBetaError().isPresent()
                                                ? " Standard error: " + Phrases.number(curve.criticalBetaError(), 2)
                                                        + "."
                                                : "")));
        return page.add(sweep.chart(prevalence, meaning)).add(sweep.table());
    }

    private String finding() {
        DoubleSummaryStatistics thresholds = curves.stream()
                .flatMapToDouble(curve -> curve.criticalBeta().stream())
                .summaryStatistics();
        if (thresholds.getCount() == 0) {
            return "No epidemic threshold was found for this disease and these infection rates.";
        }
        String lowest = Words.number(thresholds.getMin(), 3);
        String highest = Words.number(thresholds.getMax(), 3);
        return thresholds.getMax() == 0
                ? "Any infection rate above 0 lets the disease take hold."
                : "By these methods the disease can take hold once its infection rate passes "
                        + (lowest.equals(highest) ? lowest : "a threshold between " + lowest + " and " + highest) + ".";
    }

    private String reach(boolean prevalence) {
        int top = rising.get(rising.size() - 1);
        DoubleSummaryStatistics values = curves.stream()
                .flatMapToDouble(curve -> curve.values().get(top).stream())
                .summaryStatistics();
        if (values.getCount() == 0 || values.getMax() == 0) {
            return "";
        }
        String lowest = Words.percent(values.getMin());
        String highest = Words.percent(values.getMax());
        return "At the highest rate tried, β = " + Words.number(betas.get(top))
                + (prevalence ? ", it keeps " : ", an outbreak that takes off reaches ")
                + (lowest.equals(highest) ? lowest : lowest + " to " + highest) + " of the nodes"
                + (prevalence ? " infectious." : ".")
                + (lowest.equals(highest) ? "" : " Ranges span the curves below.");
    }

    private Exhibit chart(boolean prevalence, String meaning) {
        Chart chart = new Chart(
                "Where does the disease end up?",
                ChartAxis.linear("Infection rate β (per unit of link weight)"),
                ChartAxis.share((prevalence ? "Prevalence" : "Final size") + " (share of all nodes)"));
        double[] x = Phrases.column(rising, betas::get);
        boolean oneSimulation =
                curves.stream().filter(curve -> !curve.errors().isEmpty()).count() == 1;
        for (int index = 0; index < curves.size(); index++) {
            Curve curve = curves.get(index);
            boolean simulated = !curve.errors().isEmpty();
            Colour colour = simulated && oneSimulation ? Colour.BLACK : Colour.number(index);
            double[] y = sorted(curve.values());
            chart.add((simulated ? ChartSeries.points(curve.label(), x, y, sorted(curve.errors())) : line(curve, x, y))
                    .coloured(colour));
            curve.criticalBeta().stream()
                    .filter(beta -> beta > 0 && beta <= x[x.length - 1])
                    .forEach(beta -> chart.mark(curve.label(), beta, colour));
        }
        return chart.caption(meaning)
                .caption("Dotted uprights mark the thresholds.")
                .caption(
                        curves.stream().allMatch(curve -> curve.errors().isEmpty())
                                ? ""
                                : "Points are simulated, with bars of one standard error either way.")
                .wide();
    }

    /** Adds the threshold as a point, or a straight stretch would leave zero before it. */
    private static ChartSeries line(Curve curve, double[] x, double[] y) {
        double critical = curve.criticalBeta().orElse(Double.NaN);
        for (int next = 1; next < x.length; next++) {
            if (x[next - 1] < critical && critical < x[next] && y[next - 1] == 0) {
                return ChartSeries.line(curve.label(), inserted(x, next, critical), inserted(y, next, 0));
            }
        }
        return ChartSeries.line(curve.label(), x, y);
    }

    private static double[] inserted(double[] values, int place, double value) {
        return IntStream.rangeClosed(0, values.length)
                .mapToDouble(index -> index == place ? value : values[index < place ? index : index - 1])
                .toArray();
    }

    private double[] sorted(List<OptionalDouble> values) {
        return Phrases.column(rising, index -> values.get(index).orElse(Double.NaN));
    }

    private Exhibit table() {
        DataTable table = new DataTable("The values, as shares of all nodes").column("Infection rate", Format.NUMBER);
        List<List<OptionalDouble>> columns = new ArrayList<>();
        for (Curve curve : curves) {
            table.column(curve.label(), Format.SHARE);
            columns.add(curve.values());
            if (!curve.errors().isEmpty()) {
                table.column(curve.label() + " error", Format.SHARE);
                columns.add(curve.errors());
            }
        }
        return table.rows(betas.size(), rising.stream().map(index -> {
                    List<Object> row = new ArrayList<>(List.of(betas.get(index)));
                    columns.forEach(column -> row.add(column.get(index)));
                    return row;
                }))
                .wide();
    }
}
