package dev.firebreak.report.internal.content;

import dev.firebreak.internal.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lines, points, bands and histograms on two numeric axes. */
public final class Chart extends Exhibit {
    private ChartAxis horizontal;
    private ChartAxis vertical;
    private final List<ChartSeries> traces = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private double end = Double.NaN;
    private @Nullable Slider slider;

    /** A labelled upright. */
    public record Mark(String label, double x, String colour) {}

    /** Starts an empty chart. */
    public Chart(String title, ChartAxis horizontal, ChartAxis vertical) {
        super("chart", title);
        this.horizontal = horizontal;
        this.vertical = vertical;
    }

    /** Adds a series. */
    public Chart add(ChartSeries trace) {
        if (trace.isThinned() && traces.stream().noneMatch(ChartSeries::isThinned)) {
            caption("Long series are thinned to " + Words.count(ChartSeries.MOST_POINTS, "point") + ".");
        }
        traces.add(trace);
        return this;
    }

    /** Draws a labelled vertical line. Where labels would overlap, the one added first is kept. */
    public Chart mark(String label, double x, Colour colour) {
        marks.add(new Mark(label, x, colour.code));
        return this;
    }

    /** Ends the horizontal axis here. The saved data still holds what lies beyond. */
    public Chart endingAt(double x) {
        end = x;
        return this;
    }

    /** Puts a slider below the chart, which moves a cursor over it. */
    public Chart with(Slider control) {
        slider = control;
        return this;
    }

    @Override
    public Map<String, Object> data() {
        List<String> names = traces.stream().map(trace -> trace.name).distinct().toList();
        Map<String, Object> data = new HashMap<>(Map.of(
                "x", horizontal,
                "y", vertical,
                "end", end,
                "marks", marks,
                "traces",
                        traces.stream()
                                .map(trace -> trace.data(Colour.number(names.indexOf(trace.name))))
                                .toList()));
        if (slider != null) {
            data.put("slider", slider);
        }
        return data;
    }

    @Override
    void reword(UnaryOperator<String> wording) {
        super.reword(wording);
        horizontal = horizontal.reworded(wording);
        vertical = vertical.reworded(wording);
    }
}
