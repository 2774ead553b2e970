package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.CurvePoint;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.Threshold;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.Slider;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** An assessment's two curves, with the slider over them, and its thresholds. */
final class OutbreakCurves {
    static final String ONE_OUTBREAK = "Reached by one outbreak (SIR)";
    static final String ENDEMIC = "Stays infected (SIS)";

    private OutbreakCurves() {}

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

    static DataTable<CurvePoint> table(Supplier<List<CurvePoint>> points) {
        return new DataTable<>("curves", "Curves", DataTable.UNCOUNTED, () -> points.get().stream())
                .saved("s", CurvePoint::s)
                .saved("prevalence", CurvePoint::prevalence)
                .saved("final_size", CurvePoint::finalSize);
    }

    static DataTable<Threshold> thresholds(Assessment result) {
        return new DataTable<>(
                        "thresholds",
                        "Estimates of the epidemic threshold",
                        Stream.of(Threshold.values())
                                .filter(kind -> result.threshold(kind).isPresent())
                                .toList())
                .shown("Estimate", Format.TEXT, OutbreakCurves::name)
                .shown("Critical β/δ", Format.NUMBER, result::threshold)
                .shown(
                        "Critical s = δ/β",
                        Format.NUMBER,
                        kind -> 1 / result.threshold(kind).orElseThrow())
                .caption(
                        "The estimate from the node equations, which this report uses, never lies above the real threshold.")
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
