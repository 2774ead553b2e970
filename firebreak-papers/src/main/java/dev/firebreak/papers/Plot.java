package dev.firebreak.papers;

import dev.firebreak.report.internal.page.Chart;
import dev.firebreak.report.internal.page.ChartAxis;
import dev.firebreak.report.internal.page.ChartSeries;
import java.util.ArrayList;
import java.util.List;

/** One figure, filled series by series. Series of one name share a colour. */
final class Plot {
    private final String title;
    private final Table table;
    private final List<ChartSeries> traces = new ArrayList<>();
    private ChartAxis horizontal;
    private ChartAxis vertical;

    Plot(String name, String title, String xLabel, String yLabel) {
        this.title = title;
        table = new Table(name, title, "series", "drawn as", xLabel, yLabel);
        horizontal = ChartAxis.linear(xLabel);
        vertical = ChartAxis.linear(yLabel);
    }

    Plot logX() {
        horizontal = ChartAxis.log(horizontal.name());
        return this;
    }

    Plot logY() {
        vertical = ChartAxis.log(vertical.name());
        return this;
    }

    Plot line(String label, double[] xs, double[] ys) {
        traces.add(ChartSeries.line(label, xs, ys));
        return record(label, "line", xs, ys);
    }

    Plot points(String label, double[] xs, double[] ys) {
        traces.add(ChartSeries.points(label, xs, ys));
        return record(label, "points", xs, ys);
    }

    private Plot record(String label, String shape, double[] xs, double[] ys) {
        for (int point = 0; point < xs.length; point++) {
            table.row(label, shape, xs[point], ys[point]);
        }
        return this;
    }

    /** Returns the figure's number, with which its name starts: 9 for fig-9c. */
    int number() {
        return Integer.parseInt(table.name().replaceFirst("fig-(\\d+).*", "$1"));
    }

    /** Returns every point, one to a row. */
    Table table() {
        return table;
    }

    Chart chart() {
        Chart chart = new Chart(title, horizontal, vertical);
        traces.forEach(chart::add);
        return chart;
    }
}
