package dev.firebreak.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Horizontal bars for a few named things, in the order given. */
public final class BarChart extends Exhibit {
    private final String noun;
    private final List<String> names;
    private ChartAxis axis;
    private final List<Map<String, Object>> series = new ArrayList<>();

    /** Starts with what the things are, such as "Group", and their names. */
    public BarChart(String title, String noun, List<String> names, ChartAxis axis) {
        super("bars", title);
        this.noun = noun;
        this.names = names;
        this.axis = axis;
    }

    /** Adds one bar to each thing. */
    public BarChart add(String name, Colour colour, double[] values) {
        return add(name, colour, values, new double[0]);
    }

    /** Adds one bar to each thing, with an interval that reaches a margin to either side. */
    public BarChart add(String name, Colour colour, double[] values, double[] margins) {
        return addEach(name, List.of(colour), values, margins);
    }

    /** Adds the same, with colours that the bars take in turn. */
    public BarChart addEach(String name, List<Colour> colours, double[] values, double[] margins) {
        series.add(Map.of(
                "name",
                name,
                "colours",
                colours.stream().map(colour -> colour.code).toList(),
                "values",
                values,
                "margins",
                margins));
        return this;
    }

    @Override
    public Map<String, Object> data() {
        return Map.of("noun", noun, "names", names, "axis", axis, "series", series);
    }

    @Override
    void reword(UnaryOperator<String> wording) {
        super.reword(wording);
        axis = axis.reworded(wording);
    }
}
