package dev.firebreak.report;

import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import java.util.List;
import java.util.stream.Stream;

/** Lines and points on two axes, for a report of your own. Series of one name share a colour. Immutable. */
public final class Figure {
    private final String title;
    private final ChartAxis horizontal;
    private final ChartAxis vertical;
    private final List<ChartSeries> series;

    private Figure(String title, ChartAxis horizontal, ChartAxis vertical, List<ChartSeries> series) {
        this.title = title;
        this.horizontal = horizontal;
        this.vertical = vertical;
        this.series = series;
    }

    /** Returns an empty figure with linear axes. */
    public static Figure of(String title, String xLabel, String yLabel) {
        return new Figure(title, ChartAxis.linear(xLabel), ChartAxis.linear(yLabel), List.of());
    }

    /** Returns a copy with a logarithmic horizontal axis, which leaves out values that are not above 0. */
    public Figure withLogX() {
        return new Figure(title, ChartAxis.log(horizontal.name()), vertical, series);
    }

    /** Returns a copy with a logarithmic vertical axis, likewise. */
    public Figure withLogY() {
        return new Figure(title, horizontal, ChartAxis.log(vertical.name()), series);
    }

    /** Returns a copy with a line through some points. NaN leaves a gap. */
    public Figure withLine(String name, double[] x, double[] y) {
        return with(ChartSeries.line(name, x.clone(), y.clone()));
    }

    /** Returns a copy with separate points. */
    public Figure withPoints(String name, double[] x, double[] y) {
        return with(ChartSeries.points(name, x.clone(), y.clone()));
    }

    private Figure with(ChartSeries more) {
        return new Figure(
                title,
                horizontal,
                vertical,
                Stream.concat(series.stream(), Stream.of(more)).toList());
    }

    Chart chart() {
        Chart chart = new Chart(title, horizontal, vertical);
        series.forEach(chart::add);
        return chart;
    }

    @Override
    public String toString() {
        return title;
    }
}
