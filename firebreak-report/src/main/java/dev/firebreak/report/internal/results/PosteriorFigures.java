package dev.firebreak.report.internal.results;

import dev.firebreak.inference.FittedValue;
import dev.firebreak.inference.NodeChances;
import dev.firebreak.inference.OutbreakCourse;
import dev.firebreak.inference.Posterior;
import dev.firebreak.internal.inference.Monitors;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.past.Calendar;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Prior;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.ChainChart;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.Narrative;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of a fitted outbreak. */
final class PosteriorFigures {
    private static final int MOST_IN_TREE = 45;
    private static final int DENSITY_BINS = 30;
    private static final int TRACE_POINTS = 300;
    private static final int MOST_PANELS = 12;

    private final Posterior result;
    private final PosteriorTables tables;
    private final OutbreakCourse course;
    private final Calendar calendar;

    PosteriorFigures(Posterior result, PosteriorTables tables) {
        this.result = result;
        this.tables = tables;
        course = new OutbreakCourse(result);
        calendar = result.fit().problem().calendar();
    }

    private ChartAxis axis() {
        if (calendar.hasDates() && course.unit() == 1) {
            return ChartAxis.dates(calendar.days(course.origin()));
        }
        String unit = calendar.isInDays() ? "Days" : "Time";
        return ChartAxis.linear(unit + " since " + calendar.rough(course.origin())
                + (course.unit() == 1 ? "" : ", in steps of " + Words.number(course.unit())));
    }

    /** Returns where some bins begin on the axis, moved by so many of its units. */
    private double[] places(int first, int count, double shift) {
        return IntStream.range(first, first + count)
                .mapToDouble(bin -> Math.rint(bin * course.width() / course.unit()) + shift)
                .toArray();
    }

    Exhibit curve() {
        int bins = course.bins();
        double width = Math.rint(course.width() / course.unit());
        double[] seen = course.infections(true);
        double[] all = course.infections(false);
        boolean hasUnseen = Vectors.max(all) > 0;
        Vectors.add(all, 1, seen);
        OutbreakCourse.Band ahead = course.forecast();
        double[] future = places(bins, ahead.mean().length, (width - 1) / 2);
        String step = course.width() == 1 && calendar.isInDays()
                ? "a day"
                : "in " + TimeWords.length(course.width(), calendar.isInDays());
        Chart chart =
                new Chart("How has it spread, and what comes next?", axis(), ChartAxis.linear("Infections " + step));
        if (hasUnseen) {
            chart.add(ChartSeries.bins("With the unseen", places(0, bins, 0), places(0, bins, width - 1), all)
                    .coloured(Colour.ORANGE));
        }
        return chart.add(ChartSeries.bins("Seen cases", places(0, bins, 0), places(0, bins, width - 1), seen)
                        .coloured(Colour.BLUE))
                .add(ChartSeries.band("Forecast", "90% of runs", future, ahead.low(), ahead.high())
                        .coloured(Colour.VERMILION))
                .add(ChartSeries.line("Forecast", future, ahead.mean()).coloured(Colour.VERMILION))
                .mark("Now", bins * width - 0.5, Colour.BLACK)
                .caption(
                        "Cases stand at their likely time of infection, which may be before their onset; the bars are means. The forecast is the mean and the middle 90% of "
                                + Words.count(ahead.runs(), "run") + " in which nothing more is done.")
                .caption(forecastLimit())
                .wide();
    }

    private String forecastLimit() {
        return result.scenario()
                .replay()
                .filter(replay -> !replay.repeats())
                .map(replay -> "It knows of no new contacts after "
                        + calendar.rough(result.scenario()
                                .network()
                                .orElseThrow()
                                .timeline()
                                .orElseThrow()
                                .last()) + ", where the record ends.")
                .orElse("");
    }

    /** Each likely case hangs on its likeliest infector, if that is drawn and earlier, and otherwise on the first row. */
    Optional<Exhibit> tree() {
        Network network = result.scenario().network().orElseThrow();
        int[] likely = IntStream.range(0, network.nodeCount())
                .filter(node -> result.node(node).ever() >= 0.5)
                .toArray();
        double[] times = course.infectionTimes(likely);
        List<Integer> drawn = IntStream.range(0, likely.length)
                .filter(place -> !Double.isNaN(times[place]))
                .boxed()
                .sorted(Comparator.comparingDouble(place -> times[place]))
                .limit(MOST_IN_TREE)
                .toList();
        Map<String, List<Map.Entry<NodeChances, Double>>> children = new HashMap<>();
        List<Map.Entry<NodeChances, Double>> roots = new ArrayList<>();
        for (int place : drawn) {
            NodeChances own = result.node(likely[place]);
            own.infector()
                    .filter(name -> own.infectorChance() > own.source() + own.outside())
                    .map(children::get)
                    .orElse(roots)
                    .add(Map.entry(own, Math.max(0, times[place])));
            children.put(own.name(), new ArrayList<>());
        }
        List<ChainChart.Step> steps = new ArrayList<>();
        addBranches(roots, 0, children, steps);
        return drawn.size() < 2
                ? Optional.empty()
                : Optional.of(new ChainChart(
                                "Who infected whom?",
                                "Elsewhere, or not drawn",
                                0,
                                steps,
                                axis(),
                                course.bins() * course.width() / course.unit(),
                                Colour.BLUE)
                        .caption(
                                "Each likely case stands at its median time of infection, joined to its likeliest infector. A solid line has a chance of at least half; a dashed one is more likely wrong than right.")
                        .caption(
                                likely.length > drawn.size()
                                        ? "These are the first " + drawn.size() + " of " + Words.whole(likely.length)
                                                + "."
                                        : "")
                        .wide());
    }

    private void addBranches(
            List<Map.Entry<NodeChances, Double>> cases,
            int via,
            Map<String, List<Map.Entry<NodeChances, Double>>> children,
            List<ChainChart.Step> steps) {
        for (int index = cases.size() - 1; index >= 0; index--) {
            NodeChances own = cases.get(index).getKey();
            double time = cases.get(index).getValue();
            double chance = via == 0 ? own.source() + own.outside() : own.infectorChance();
            steps.add(new ChainChart.Step(
                    own.name(),
                    time / course.unit(),
                    "about " + calendar.rough(course.origin() + time) + ", chance " + Math.round(100 * chance) + "%",
                    via,
                    chance < 0.5));
            addBranches(children.getOrDefault(own.name(), List.of()), steps.size(), children, steps);
        }
    }

    void addPriors(Narrative story) {
        result.parameters().stream().limit(MOST_PANELS).forEach(value -> {
            Prior prior = result.fit().problem().prior(value.name());
            if (prior != null) {
                story.detail(() -> priorAndPosterior(value, prior));
            }
        });
    }

    private Exhibit priorAndPosterior(FittedValue value, Prior prior) {
        double[] draws = Arrays.stream(result.draws(value.name()))
                .flatMapToDouble(Arrays::stream)
                .toArray();
        // A prior that is far wider would squeeze the posterior into one bin.
        double from = prior.quantile(0);
        double to = Math.min(
                prior.quantile(1),
                Math.max(Vectors.max(draws), Math.min(prior.quantile(0.99), 3 * value.high())) * 1.02);
        double width = (to - from) / DENSITY_BINS;
        double[] middles = IntStream.range(0, DENSITY_BINS)
                .mapToDouble(bin -> from + (bin + 0.5) * width)
                .toArray();
        double[] after = new double[DENSITY_BINS];
        Arrays.stream(draws)
                .forEach(draw -> after[(int) Vectors.clamp((draw - from) / width, 0, DENSITY_BINS - 1)] +=
                        1 / width / draws.length);
        double uniform = Double.isFinite(prior.quantile(1)) ? 1 / (prior.quantile(1) - from) : 1;
        return new Chart(
                        "What did the data say of " + Phrases.brief(value.name()) + "?",
                        ChartAxis.linear(Phrases.brief(value.name())),
                        ChartAxis.linear("Density"))
                .add(ChartSeries.area("After the data", middles, after).coloured(Colour.BLUE))
                .add(ChartSeries.line(
                                "Before",
                                middles,
                                Arrays.stream(middles)
                                        .map(middle -> uniform * Math.exp(prior.logDensity(middle)))
                                        .toArray())
                        .coloured(Colour.GREY))
                .endingAt(to)
                .caption("Where the two are alike, the data said little.");
    }

    Exhibit check() {
        double[] real = course.seenSoFar();
        OutbreakCourse.Band model = course.seenInModel();
        double[] times = places(0, real.length, 0);
        long outside = IntStream.range(0, real.length)
                .filter(point -> real[point] < model.low()[point] || real[point] > model.high()[point])
                .count();
        String verdict = 20 * model.runs() < course.replicates()
                ? "So few came near the real one that it was either bad luck, or the model is wrong."
                : outside == 0
                        ? "The real one stays within their band."
                        : "The real one lies outside their band at " + outside + " of " + real.length + " times"
                                + (3 * outside > real.length ? ", so the model may miss something." : ".");
        return new Chart(
                        "Do outbreaks of the fitted model look like the real one?",
                        axis(),
                        ChartAxis.linear("Cases seen so far"))
                .add(ChartSeries.band("Fitted model", "90% of its outbreaks", times, model.low(), model.high())
                        .coloured(Colour.GREY))
                .add(ChartSeries.line("Fitted model", times, model.mean()).coloured(Colour.GREY))
                .add(ChartSeries.line("Real", times, real).coloured(Colour.BLUE))
                .caption(
                        "Of " + course.replicates() + " new outbreaks from the fitted values and start, " + model.runs()
                                + " had at least a fifth as many seen cases as the real one, and are drawn. " + verdict)
                .wide();
    }

    void addChains(Narrative story) {
        Stream.concat(Stream.of(result.cases()), result.parameters().stream())
                .filter(value -> value.standardDeviation() > 0)
                .limit(MOST_PANELS)
                .forEach(value -> story.detail(() -> {
                    double[][] chains = result.draws(value.name());
                    int stride = 1 + chains[0].length / TRACE_POINTS;
                    int[] shown = IntStream.iterate(0, index -> index < chains[0].length, index -> index + stride)
                            .toArray();
                    String name = value.name().equals(Monitors.START) && !calendar.hasNumbers()
                            ? "start, in days before now"
                            : Phrases.brief(value.name());
                    Chart chart =
                            new Chart("The draws of " + name, ChartAxis.count("Iteration"), ChartAxis.linear(name));
                    for (int chain = 0; chain < chains.length; chain++) {
                        double[] own = chains[chain];
                        chart.add(ChartSeries.line(
                                "Chain " + (chain + 1),
                                Arrays.stream(shown)
                                        .mapToDouble(index -> index + 1)
                                        .toArray(),
                                Arrays.stream(shown)
                                        .mapToDouble(index -> tables.saved(value.name(), own[index]))
                                        .toArray()));
                    }
                    return chart;
                }));
        if (!result.fit().deciding().isEmpty()) {
            story.detail(tables::diagnostics);
        }
    }
}
