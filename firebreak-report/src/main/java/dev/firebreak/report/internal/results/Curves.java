package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.CurvePoint;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.Threshold;
import dev.firebreak.report.internal.page.Chart;
import dev.firebreak.report.internal.page.ChartSeries;
import dev.firebreak.report.internal.page.Colour;
import dev.firebreak.report.internal.page.DataTable;
import dev.firebreak.report.internal.page.DataTable.Format;
import dev.firebreak.report.internal.page.Exhibit;
import dev.firebreak.report.internal.page.Slider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** An assessment's two curves, with the slider over them, and its thresholds. */
final class Curves {
    static final String ONE_OUTBREAK = "Reached by one outbreak (SIR)";
    static final String ENDEMIC = "Stays infected (SIS)";

    private Curves() {}

    /** Returns the chart, whose slider starts at the given disease. */
    static Exhibit chart(Assessment result, CurvePoint disease, boolean isUsers) {
        List<CurvePoint> points = result.curves();
        double[] s = Phrases.column(points, CurvePoint::s);
        Chart chart = new Chart(
                        "How far would a disease reach?",
                        Phrases.cureRatio(result.outline().weighted()),
                        Phrases.ALL_NODES)
                .add(ChartSeries.area(ONE_OUTBREAK, s, Phrases.column(points, CurvePoint::finalSize))
                        .coloured(Colour.VERMILION))
                .add(ChartSeries.area(ENDEMIC, s, Phrases.column(points, CurvePoint::prevalence))
                        .coloured(Colour.BLUE))
                .mark("epidemic threshold", result.spectralRadius(), Colour.BLACK)
                .mark("even network's threshold", result.outline().meanStrength(), Colour.GREY)
                .with(slider(result, disease, isUsers));
        if (result.measures().contains(Measure.THRESHOLDS)) {
            result.threshold(Threshold.NON_BACKTRACKING)
                    .ifPresent(value -> chart.mark("sharpest SIR threshold", 1 / value, Colour.GREY));
        }
        return chart.caption(
                "With immunity, a disease passes in one outbreak; without, it stays. The blue area is the viral conductance, and both areas together are the SIR vulnerability.");
    }

    private static Slider slider(Assessment result, CurvePoint disease, boolean isUsers) {
        List<CurvePoint> points = Stream.concat(
                        Stream.of(disease),
                        result.curves().stream().filter(point -> point.s() > 0 && point.s() != disease.s()))
                .sorted(Comparator.comparingDouble(CurvePoint::s))
                .toList();
        List<Slider.Stop> stops = points.stream()
                .map(point -> new Slider.Stop(
                        point.s(),
                        (isUsers && point.equals(disease) ? "yours, " : "")
                                + Words.number(result.spectralRadius() / point.s(), 3) + " × threshold (β/δ = "
                                + Words.number(1 / point.s(), 3) + ")",
                        List.of(point.finalSize(), point.prevalence())))
                .toList();
        return new Slider(
                "Strength of the disease",
                "stronger",
                "weaker",
                List.of("Reached by one outbreak", "Stays infected"),
                stops,
                points.indexOf(disease));
    }

    static Exhibit thresholds(Assessment result) {
        List<List<?>> rows = new ArrayList<>();
        for (Threshold kind : Threshold.values()) {
            result.threshold(kind).ifPresent(value -> rows.add(List.of(name(kind), value, 1 / value)));
        }
        return new DataTable("Estimates of the epidemic threshold")
                .column("Estimate", Format.TEXT)
                .column("Critical β/δ", Format.NUMBER)
                .column("Critical s", Format.NUMBER)
                .rows(rows)
                .caption(
                        "The estimate from the node equations, which this page uses, never lies above the real threshold.")
                .wide();
    }

    private static String name(Threshold kind) {
        return switch (kind) {
            case NODE -> "From the node equations";
            case HOMOGENEOUS -> "The even network's";
            case DEGREE_SIS -> "From the degrees, SIS";
            case DEGREE_SIR -> "From the degrees, SIR";
            case CORRELATED_SIS -> "From the degrees and their correlations, SIS";
            case CORRELATED_SIR -> "From the degrees and their correlations, SIR";
            case NON_BACKTRACKING -> "Non-backtracking, the sharpest for SIR";
        };
    }
}
