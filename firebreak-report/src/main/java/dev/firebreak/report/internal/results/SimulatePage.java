package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import dev.firebreak.report.internal.page.BarChart;
import dev.firebreak.report.internal.page.Chart;
import dev.firebreak.report.internal.page.ChartAxis;
import dev.firebreak.report.internal.page.ChartSeries;
import dev.firebreak.report.internal.page.Colour;
import dev.firebreak.report.internal.page.Exhibit;
import dev.firebreak.report.internal.page.Page;
import dev.firebreak.simulation.MajorOutbreaks;
import dev.firebreak.simulation.QuasiStationary;
import dev.firebreak.simulation.Simulation;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.stream.LongStream;

/** Many runs of the real, random process. */
public final class SimulatePage {
    private static final int MOST_BINS = 50;
    private static final int MOST_BAND_CHARTS = 8;

    private SimulatePage() {}

    /** Makes the page of a simulation. */
    public static Page of(Scenario scenario, Simulation result) {
        MajorOutbreaks major = result.majorOutbreaks();
        Page page = new Page("Simulation", Verdicts.outbreaks(result, scenario.size()))
                .seed(result.seed())
                .lead(Verdicts.majorMeans(result))
                .number(
                        "Chance of a major outbreak",
                        Words.percent(major.probability()),
                        "95% interval: " + Words.percent(major.probabilityLow()) + " to "
                                + Words.percent(major.probabilityHigh()) + ", from " + Words.count(result.runs(), "run")
                                + ".");
        major.meanSize()
                .ifPresent(size -> page.number(
                        "Size of a major outbreak",
                        Words.percent(size),
                        "The mean share of the nodes infected." + error(major.sizeError())));
        page.number(
                "Size over all runs",
                Words.percent(result.meanSize()),
                "With those that died out early." + error(result.meanSizeError()));
        result.meanDuration()
                .ifPresent(duration -> page.number(
                        "Mean duration",
                        Words.number(duration, 3),
                        (scenario.contacts().isPresent() ? "In steps." : "In the time unit of the rates.")
                                + (result.unfinishedRuns() == 0
                                        ? ""
                                        : " Still going at the end: " + Words.count(result.unfinishedRuns(), "run")
                                                + ".")));
        page.add(finalSizes(result, scenario.size()));
        if (result.times().length > 0) {
            addCourses(page, scenario, result);
        }
        return page.method(
                "Each run is one draw of the random process. The interval of the chance is that of Clopper and Pearson. Standard errors shrink with more runs; the bands do not, since they show how much outbreaks differ.");
    }

    /** Makes the page of an endemic state. */
    public static Page of(QuasiStationary state, long seed) {
        return new Page(
                        "Simulation",
                        "As long as the disease survives, " + Words.percent(state.prevalence())
                                + " of the nodes are infectious.")
                .seed(seed)
                .number(
                        "Prevalence",
                        Words.percent(state.prevalence()),
                        "The mean share that is infectious." + error(state.error()))
                .number(
                        "Susceptibility",
                        Words.number(state.susceptibility(), 3),
                        "How much the prevalence fluctuates. It peaks at the threshold.")
                .number(
                        "Runs",
                        Words.whole(state.runs()),
                        "Each of length " + Words.number(state.length()) + ", of which the first third is not counted.")
                .add(new BarChart(
                                "The endemic state",
                                "State",
                                List.of("Infectious", "Not infectious"),
                                Phrases.ALL_NODES)
                        .add("Mean share", Colour.BLUE, new double[] {state.prevalence(), 1 - state.prevalence()}))
                .method(
                        "The random process is sampled on condition that it has not died out: the quasi-stationary state of de Oliveira and Dickman (2005).");
    }

    private static String error(OptionalDouble error) {
        return error.isPresent()
                ? " Standard error: " + Words.number(100 * error.getAsDouble(), 2) + " percentage points."
                : "";
    }

    private static void addCourses(Page page, Scenario scenario, Simulation result) {
        double[] times = result.times();
        Courses courses = new Courses(scenario, times, result.compartments(), result::series);
        page.add(courses.compartments(
                        "How does an outbreak unfold?", "Means over all runs, also those that died out early."))
                .section("How much the runs differ");
        scenario.model().compartments().stream().limit(MOST_BAND_CHARTS).forEach(compartment -> {
            Colour colour = courses.colour(compartment);
            page.add(
                    courses.chart(courses.name(compartment), Phrases.ALL_NODES)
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
    private static Exhibit finalSizes(Simulation result, long nodes) {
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
