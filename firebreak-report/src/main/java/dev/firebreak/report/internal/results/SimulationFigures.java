package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.simulation.Simulation;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.LongStream;

/** The figures that show how much a simulation's runs differ. */
final class SimulationFigures {
    private static final int MOST_BINS = 50;
    private static final int MOST_BAND_CHARTS = 8;

    private SimulationFigures() {}

    static void addBands(Narrative story, CourseFigures courses, Simulation result) {
        double[] times = result.times();

        story.section("How much the runs differ");
        result.scenario().model().compartments().stream()
                .limit(MOST_BAND_CHARTS)
                .forEach(compartment -> {
                    Colour colour = courses.colour(compartment);
                    story.detail(
                            () -> courses.chart(courses.name(compartment), Phrases.ALL_NODES)
                                    .add(ChartSeries.band(
                                                    "Median",
                                                    "90% of runs",
                                                    times,
                                                    result.quantile(compartment, 0.05),
                                                    result.quantile(compartment, 0.95))
                                            .coloured(colour))
                                    .add(ChartSeries.band(
                                                    "Median",
                                                    "50% of runs",
                                                    times,
                                                    result.quantile(compartment, 0.25),
                                                    result.quantile(compartment, 0.75))
                                            .coloured(colour))
                                    .add(ChartSeries.line("Median", times, result.quantile(compartment, 0.5))
                                            .coloured(colour))
                                    .add(ChartSeries.line("Mean", times, result.series(compartment))
                                            .coloured(Colour.BLACK))
                                    .caption(
                                            "At each time, the dark band holds the middle half of the runs, and the light band the middle 90%."));
                });
    }

    /** Every bar covers the same number of whole sizes, so that none is taller through rounding. */
    static Exhibit finalSizes(Simulation result, long nodes) {
        SortedMap<Long, Long> sizes = result.finalSizes();
        long width = Math.max(1, (sizes.lastKey() + MOST_BINS - 1) / MOST_BINS);
        List<Long> starts = LongStream.iterate(
                        Math.min(1, sizes.firstKey()), start -> start <= sizes.lastKey(), start -> start + width)
                .boxed()
                .toList();
        return new Chart(
                        "How large do outbreaks get?",
                        ChartAxis.count("Final size (nodes ever infected)"),
                        ChartAxis.share("Share of the runs"))
                .add(ChartSeries.bins(
                        "Runs",
                        Phrases.column(starts, start -> (double) start),
                        Phrases.column(starts, start -> (double) (start + width - 1)),
                        Phrases.column(
                                starts,
                                start -> (double) sizes.subMap(start, start + width).values().stream()
                                                .mapToLong(Long::longValue)
                                                .sum()
                                        / (double) result.runs())))
                .caption("The sizes of " + Words.count(result.runs(), "run") + ", among " + Words.count(nodes, "node")
                        + (width == 1 ? "." : "; each bar covers " + Words.whole(width) + " sizes."));
    }
}
