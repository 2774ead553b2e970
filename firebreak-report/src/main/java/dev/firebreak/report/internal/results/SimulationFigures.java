package dev.firebreak.report.internal.results;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.text.Words;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.simulation.Simulation;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** The figures that show how much a simulation's runs differ. */
final class SimulationFigures {
    private static final int MOST_BINS = 50;
    private static final int MOST_BAND_CHARTS = 8;

    private SimulationFigures() {}

    /** Returns the compartments to show. Those that hardly change would flatten an outbreak that is small beside them. */
    static List<String> shown(Simulation runs) {
        double reached = runs.meanSize();
        List<String> small = runs.compartments().stream()
                .filter(each -> Vectors.max(runs.series(each)) <= 4 * reached)
                .toList();
        return small.isEmpty() ? runs.compartments() : small;
    }

    static CourseFigures courses(Simulation runs) {
        return new CourseFigures(runs.scenario(), runs.times(), shown(runs), runs::series, (double)
                runs.scenario().size());
    }

    /** Returns the runs on a grid that fits the part of the course that is drawn. */
    static Simulation fitted(Simulation runs) {
        double end = courses(typical(runs)).end();
        return CourseFigures.isCoarse(runs, end) ? runs.closeUp(end) : runs;
    }

    /** Adds the spread among some of the runs, and the means of all if those are more. */
    static void addBands(Narrative story, Simulation result, Simulation all) {
        if (!story.isFull()) {
            return;
        }
        double[] times = result.times();
        CourseFigures courses = courses(result);
        story.section(result.runs() == all.runs() ? "How much the runs differ" : "How much the major outbreaks differ");
        result.scenario().model().compartments().stream()
                .filter(shown(result)::contains)
                .limit(MOST_BAND_CHARTS)
                .forEach(compartment -> {
                    Colour colour = courses.colour(compartment);
                    story.detail(
                            () -> courses.chart(courses.name(compartment), courses.axis())
                                    .add(ChartSeries.band(
                                                    "Median",
                                                    "90% of runs",
                                                    times,
                                                    courses.scaled(result.quantile(compartment, 0.05)),
                                                    courses.scaled(result.quantile(compartment, 0.95)))
                                            .coloured(colour))
                                    .add(ChartSeries.band(
                                                    "Median",
                                                    "50% of runs",
                                                    times,
                                                    courses.scaled(result.quantile(compartment, 0.25)),
                                                    courses.scaled(result.quantile(compartment, 0.75)))
                                            .coloured(colour))
                                    .add(ChartSeries.line(
                                                    "Median", times, courses.scaled(result.quantile(compartment, 0.5)))
                                            .coloured(colour))
                                    .add(ChartSeries.line("Mean", times, courses.scaled(result.series(compartment)))
                                            .coloured(Colour.BLACK))
                                    .caption(
                                            "At each time, the dark band holds the middle half of the runs, and the light band the middle 90%."));
                });
        if (result.runs() < all.runs()) {
            story.section("All runs together")
                    .detail(
                            () -> courses(all)
                                    .compartments(
                                            "The mean course",
                                            "Means over all runs, also those that died out early. No single outbreak need look like this."));
        }
    }

    /** Every bar covers the same number of whole sizes, so that none is taller through rounding. */
    static Exhibit finalSizes(Simulation result) {
        long nodes = result.scenario().size();
        long major =
                result.pastCases().isPresent() ? 0 : result.majorOutbreaks().count();
        SortedMap<Long, Long> sizes = major == 0 ? result.finalSizes() : largest(result.finalSizes(), major);
        long drawn = major == 0 ? result.runs() : major;
        long minor = result.runs() - drawn;
        long width = Math.max(1, (sizes.lastKey() + MOST_BINS - 1) / MOST_BINS);
        List<Long> starts = LongStream.iterate(
                        Math.min(1, sizes.firstKey()), start -> start <= sizes.lastKey(), start -> start + width)
                .boxed()
                .toList();
        return new Chart(
                        minor == 0 ? "How large do outbreaks get?" : "How large do major outbreaks get?",
                        ChartAxis.count("Final size (nodes ever infected)"),
                        ChartAxis.share(minor == 0 ? "Share of the runs" : "Share of the major outbreaks"))
                .add(ChartSeries.bins(
                        "Runs",
                        Phrases.column(starts, start -> (double) start),
                        Phrases.column(starts, start -> (double) (start + width - 1)),
                        Phrases.column(
                                starts,
                                start -> (double) sizes.subMap(start, start + width).values().stream()
                                                .mapToLong(Long::longValue)
                                                .sum()
                                        / (double) drawn)))
                .caption("The sizes of " + Words.count(drawn, "run") + ", among " + Words.count(nodes, "node")
                        + (width == 1 ? "." : "; each bar covers " + Words.whole(width) + " sizes."))
                .caption(
                        minor == 0
                                ? ""
                                : "Not drawn: " + Words.count(minor, "run") + " that infected at most "
                                        + Words.count(
                                                result.finalSizes()
                                                        .headMap(sizes.firstKey())
                                                        .lastKey(),
                                                "node") + ".");
    }

    /** Returns the sizes of so many of the largest runs. */
    private static SortedMap<Long, Long> largest(SortedMap<Long, Long> sizes, long runs) {
        NavigableMap<Long, Long> kept = new TreeMap<>(sizes);
        long surplus = sizes.values().stream().mapToLong(Long::longValue).sum() - runs;
        while (surplus > 0) {
            surplus -= kept.pollFirstEntry().getValue();
        }
        return kept;
    }

    /** Returns the runs whose course is drawn: the major ones, but in a forecast all. */
    static Simulation typical(Simulation runs) {
        return runs.pastCases().isPresent() ? runs : runs.amongMajorOutbreaks().orElse(runs);
    }
}
