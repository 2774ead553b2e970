package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.simulation.Simulation;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Charts over time, in which a compartment always has the same name and colour. */
final class CourseFigures {
    private static final Map<String, Colour> USUAL_COLOURS = Map.of(
            "S", Colour.BLUE, "E", Colour.ORANGE, "I", Colour.VERMILION, "R", Colour.GREEN, "immune", Colour.GREY);
    private static final Map<String, String> USUAL_NAMES =
            Map.of("S", "Susceptible", "E", "Exposed", "I", "Infectious", "R", "Recovered");
    /** In other models, the same letters can stand for something else. */
    private static final Set<String> USUAL_MODELS = Set.of("SI", "SIS", "SIR", "SIRS", "SEIR");
    /** A change below this part of a series' range hardly shows. */
    private static final double VISIBLE = 0.015;
    /** With fewer points in view, the runs are made again on a finer grid. */
    private static final double COARSE = 0.5;

    private final Scenario scenario;
    private final double[] times;
    private final Map<String, Colour> colours = new LinkedHashMap<>();
    private final Function<String, double[]> series;
    private final double end;
    /** What a share is multiplied by: 1, or the number of nodes where the chart counts them. */
    private final double scale;

    CourseFigures(Scenario scenario, double[] times, List<String> compartments, Function<String, double[]> series) {
        this(scenario, times, compartments, series, 1);
    }

    CourseFigures(
            Scenario scenario,
            double[] times,
            List<String> compartments,
            Function<String, double[]> series,
            double scale) {
        this.scale = scale;
        this.scenario = scenario;
        this.times = times;
        this.series = series;
        Set<Colour> free = EnumSet.allOf(Colour.class);
        compartments.forEach(compartment -> free.remove(USUAL_COLOURS.get(compartment)));
        for (String compartment : compartments) {
            Colour colour = USUAL_COLOURS.getOrDefault(
                    compartment, free.stream().findFirst().orElse(Colour.number(colours.size())));
            free.remove(colour);
            colours.put(compartment, colour);
        }
        end = visibleEnd(times, compartments.stream().map(series));
    }

    /** Returns a round time soon after some series have come to rest, or the last one of the evenly spaced. */
    static double visibleEnd(double[] times, Stream<double[]> series) {
        int last = times.length - 1;
        if (last > 2 && times[last] - times[last - 1] > 2 * times[1]) {
            return times[last - 1];
        }
        int quiet = series.mapToInt(CourseFigures::lastVisibleChange).max().orElse(last) + 2;
        return quiet > 2 && 3 * quiet < 2 * last
                ? Double.parseDouble(Words.number(1.15 * times[quiet], 2))
                : times[last];
    }

    /** Returns whether too few of a simulation's times lie before the end of a chart. */
    static boolean isCoarse(Simulation runs, double end) {
        double[] times = runs.times();
        return runs.scenario().contacts().isEmpty() && end > 0 && end < COARSE * times[times.length - 1];
    }

    double end() {
        return end;
    }

    ChartAxis axis() {
        return scale == 1 ? Phrases.ALL_NODES : ChartAxis.linear("Nodes");
    }

    double[] scaled(double[] shares) {
        return Arrays.stream(shares).map(share -> share * scale).toArray();
    }

    private static int lastVisibleChange(double[] values) {
        double range = Arrays.stream(values).max().orElse(0)
                - Arrays.stream(values).min().orElse(0);
        return IntStream.range(0, values.length)
                .filter(point -> Math.abs(values[point] - values[values.length - 1]) > VISIBLE * range)
                .max()
                .orElse(0);
    }

    /** Returns the word for a compartment, if the model is one in which its letter has the usual meaning. */
    static Optional<String> usualName(Model model, String compartment) {
        return Optional.ofNullable(USUAL_MODELS.contains(model.name()) ? USUAL_NAMES.get(compartment) : null);
    }

    String name(String compartment) {
        return usualName(scenario.model(), compartment)
                .map(name -> name + " (" + compartment + ")")
                .orElse(compartment.equals("immune") ? "Immune" : compartment);
    }

    Colour colour(String compartment) {
        return colours.getOrDefault(compartment, Colour.GREY);
    }

    /** Returns an empty chart over the stretch of time in which something happens. */
    Chart chart(String title, ChartAxis vertical) {
        return new Chart(
                        title,
                        scenario.contacts().isPresent()
                                ? ChartAxis.count("Time (steps)")
                                : Vocabulary.USUAL.on(scenario).timeAxis(scenario),
                        vertical)
                .endingAt(end);
    }

    /** Returns a line for each compartment. */
    Chart compartments(String title, String caption) {
        Chart chart = chart(title, axis());
        colours.forEach((compartment, colour) ->
                chart.add(ChartSeries.line(name(compartment), times, scaled(series.apply(compartment)))
                        .coloured(colour)));
        double last = times[times.length - 1];
        chart.caption(caption)
                .caption(
                        end < last
                                ? "The lines hardly move from the right edge until time " + Words.number(last, 4)
                                        + ", where the course ends."
                                : "");
        return chart;
    }
}
