package dev.firebreak.papers;

import dev.firebreak.report.Figure;

/** One figure, filled series by series. Series of one name share a colour. */
final class Plot {

    private final ResultTable table;
    private Figure figure;

    Plot(String name, String title, String xLabel, String yLabel) {

        table = new ResultTable(name, title, "series", "drawn as", xLabel, yLabel);
        figure = Figure.of(title, xLabel, yLabel);
    }

    Plot logX() {
        figure = figure.withLogX();
        return this;
    }

    Plot logY() {
        figure = figure.withLogY();
        return this;
    }

    Plot line(String label, double[] xs, double[] ys) {
        figure = figure.withLine(label, xs, ys);
        return record(label, "line", xs, ys);
    }

    Plot points(String label, double[] xs, double[] ys) {
        figure = figure.withPoints(label, xs, ys);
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
    ResultTable table() {
        return table;
    }

    Figure figure() {
        return figure;
    }
}
