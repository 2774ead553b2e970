package dev.firebreak.report.internal.content;

import dev.firebreak.internal.text.Words;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One named series of a chart. A value that is NaN leaves a gap. Traces of one name share a colour and a legend entry. */
public final class ChartSeries {
    /** More than a figure has pixels across. */
    static final int MOST_POINTS = 1001;

    private enum Shape {
        LINE,
        AREA,
        POINTS,
        BAND,
        BINS
    }

    final String name;

    @Nullable
    Colour colour;

    private final Shape shape;
    private final String label;
    private final double[][] columns;

    private ChartSeries(Shape shape, String name, String label, double[]... columns) {
        if (Arrays.stream(columns).anyMatch(column -> column.length != columns[0].length)) {
            throw new IllegalArgumentException("the columns of " + name + " differ in length");
        }
        this.shape = shape;
        this.name = name;
        this.label = label;
        this.columns = columns;
    }

    /** Returns a line through the points. */
    public static ChartSeries line(String name, double[] x, double[] y) {
        return new ChartSeries(Shape.LINE, name, name, x, y);
    }

    /** Returns a line with the area below it shaded. */
    public static ChartSeries area(String name, double[] x, double[] y) {
        return new ChartSeries(Shape.AREA, name, name, x, y);
    }

    /** Returns separate points. */
    public static ChartSeries points(String name, double[] x, double[] y) {
        return new ChartSeries(Shape.POINTS, name, name, x, y);
    }

    /** Returns points with bars from y − error to y + error. */
    public static ChartSeries points(String name, double[] x, double[] y, double[] error) {
        return new ChartSeries(Shape.POINTS, name, name, x, y, error);
    }

    /** Returns a shaded range around the line of this name. Its label says what the range holds. */
    public static ChartSeries band(String name, String label, double[] x, double[] low, double[] high) {
        return new ChartSeries(Shape.BAND, name, label, x, low, high);
    }

    /** Returns the bars of a histogram. */
    public static ChartSeries bins(String name, double[] from, double[] to, double[] height) {
        return new ChartSeries(Shape.BINS, name, name, from, to, height);
    }

    /** Chooses its colour, in place of the chart's next one. */
    public ChartSeries coloured(Colour chosen) {
        colour = chosen;
        return this;
    }

    /** Only what is continuous can lose points without changing its meaning. */
    boolean isThinned() {
        return shape != Shape.POINTS && shape != Shape.BINS && columns[0].length > MOST_POINTS;
    }

    Map<String, Object> data(Colour usual) {
        int length = columns[0].length;
        int kept = isThinned() ? MOST_POINTS : length;
        return Map.of(
                "shape",
                Words.key(shape),
                "name",
                name,
                "label",
                label,
                "colour",
                (colour == null ? usual : colour).code,
                "rows",
                IntStream.range(0, kept)
                        .mapToObj(index -> row((int) (index * (length - 1L) / Math.max(1, kept - 1))))
                        .toList());
    }

    private double[] row(int index) {
        return Arrays.stream(columns).mapToDouble(column -> column[index]).toArray();
    }
}
