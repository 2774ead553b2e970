package dev.firebreak.report.internal.results;

import dev.firebreak.internal.text.Words;
import dev.firebreak.report.internal.content.BarChart;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.simulation.CaseGroup;
import dev.firebreak.simulation.MeanCount;
import dev.firebreak.simulation.ResponseComparison;
import dev.firebreak.simulation.ResponseComparison.Outcome;
import dev.firebreak.simulation.Simulation;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of a comparison of responses, in all of which a scenario keeps its colour. */
final class ResponseFigures {
    /** More groups would not fit a sheet of paper. */
    private static final int MOST_GROUPS = 8;

    private final ResponseComparison result;
    private final List<Outcome> all;
    private final List<Outcome> responses;
    private final Vocabulary words;

    ResponseFigures(ResponseComparison result, Vocabulary words) {
        this.result = result;
        all = result.outcomes();
        responses = all.subList(1, all.size());
        this.words = words;
    }

    Colour colour(Outcome outcome) {
        int place = responses.indexOf(outcome);
        return place < 0 ? Colour.GREY : Colour.besideGrey(place);
    }

    private static String name(Outcome outcome) {
        return Phrases.brief(outcome.response().name());
    }

    private static double margin(MeanCount mean) {
        return mean.margin().orElse(Double.NaN);
    }

    Exhibit averted() {
        return new BarChart(
                        "How many cases does each response avert?",
                        "Response",
                        responses.stream().map(ResponseFigures::name).toList(),
                        ChartAxis.linear("Cases averted"))
                .addEach(
                        "Cases averted",
                        responses.stream().map(this::colour).toList(),
                        Phrases.column(responses, outcome -> outcome.averted().value()),
                        Phrases.column(responses, outcome -> margin(outcome.averted())))
                .caption(
                        "Means over all runs, of the "
                                + Vocabulary.mean(
                                        ResponseVerdict.cases(all.get(0)),
                                        all.get(0).simulation().pastCases().isPresent() ? "new case" : "case")
                                + " with no response. The black lines are 95% intervals of those means; single outbreaks differ far more.");
    }

    Exhibit avertedByGroup(String attribute) {
        List<CaseGroup> groups = all.get(0).simulation().groups();
        List<Integer> shown = IntStream.range(0, groups.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        group -> -groups.get(group).cases().value()))
                .limit(MOST_GROUPS)
                .sorted()
                .toList();
        BarChart bars = new BarChart(
                "Who is spared, in each " + Phrases.brief(attribute) + "?",
                attribute,
                shown.stream()
                        .map(groups::get)
                        .map(group -> Phrases.group(group.name()) + " ("
                                + Vocabulary.mean(group.cases().value(), "case") + ")")
                        .toList(),
                ChartAxis.linear("Cases averted"));
        responses.forEach(outcome -> bars.add(
                name(outcome),
                colour(outcome),
                Phrases.column(
                        shown,
                        group -> outcome.avertedByGroup().get(group).cases().value()),
                Phrases.column(
                        shown,
                        group -> margin(outcome.avertedByGroup().get(group).cases()))));
        return bars.caption("In brackets are each group's cases with no response.")
                .caption(
                        groups.size() > shown.size()
                                ? "These are the " + shown.size() + " of " + Words.count(groups.size(), "group")
                                        + " that have the most."
                                : "");
    }

    /** Adds a chart for each kind of cost that some response has. */
    void addCosts(Narrative story) {
        story.section("Cost against benefit");
        addCost(
                story,
                "Isolation",
                Vocabulary.capitalized(words.nodeTime()) + " in isolation",
                Simulation::meanEffectiveIsolatedTime);
        addCost(story, "Tests", "Tests", runs -> runs.costs().orElseThrow().tests());
        addCost(story, "Vaccine", "Doses", runs -> runs.costs().orElseThrow().doses());
    }

    private void addCost(Narrative story, String title, String axis, ToDoubleFunction<Simulation> kind) {
        ToDoubleFunction<Outcome> cost = outcome -> kind.applyAsDouble(outcome.simulation());
        double most = responses.stream().mapToDouble(cost).max().orElseThrow();
        if (most > 0) {
            story.detail(() -> {
                Chart chart = new Chart(title, ChartAxis.linear(axis), ChartAxis.linear("Cases averted"))
                        .endingAt(1.1 * most);
                List<Outcome> costly = responses.stream()
                        .filter(outcome -> cost.applyAsDouble(outcome) > 0)
                        .toList();
                costly.forEach(outcome -> chart.add(ChartSeries.points(
                                name(outcome),
                                new double[] {cost.applyAsDouble(outcome)},
                                new double[] {outcome.averted().value()},
                                new double[] {margin(outcome.averted())})
                        .coloured(colour(outcome))));
                return chart.caption("Higher and further left is better.")
                        .caption(
                                costly.size() == 1
                                        ? "Only " + ResponseVerdict.name(costly.get(0)) + " has this cost."
                                        : costly.size() < responses.size()
                                                ? "The other responses have none of this cost."
                                                : "");
            });
        }
    }

    void addCourses(Narrative story) {
        if (!story.isFull()) {
            return;
        }
        List<Simulation> coarse = all.stream().map(Outcome::simulation).toList();
        double end = coarse.stream()
                .mapToDouble(runs -> CourseFigures.visibleEnd(runs.times(), Stream.of(runs.cases(), infectious(runs))))
                .max()
                .orElseThrow();
        List<Simulation> drawn = CourseFigures.isCoarse(coarse.get(0), end) ? result.closeUp(end) : coarse;
        story.section("The outbreak over time")
                .detail(() -> courses(drawn, "Cases so far", "Cases", Optional::of, Simulation::cases)
                        .caption("Means over all runs, also those that died out early."));
        List<String> without = all.stream()
                .filter(outcome -> outcome.simulation().amongMajorOutbreaks().isEmpty())
                .map(outcome -> outcome.response().name())
                .toList();
        if (without.size() < all.size()) {
            story.detail(() -> courses(
                            drawn,
                            "If it takes off",
                            "Infectious " + words.many(),
                            Simulation::amongMajorOutbreaks,
                            ResponseFigures::infectious)
                    .caption("Means over each scenario's major outbreaks alone; the table says how likely one is.")
                    .caption(without.isEmpty() ? "" : "There was none with " + Phrases.list(without) + "."));
        }
    }

    private Chart courses(
            List<Simulation> drawn,
            String title,
            String axis,
            Function<Simulation, Optional<Simulation>> chosen,
            Function<Simulation, double[]> shares) {
        Chart chart = new Chart(title, words.timeAxis(all.get(0).simulation().scenario()), ChartAxis.linear(axis));
        double end = 0;
        for (Outcome outcome : all) {
            Simulation runs = chosen.apply(drawn.get(all.indexOf(outcome))).orElse(null);
            if (runs != null) {
                double nodes = (double) runs.scenario().size();
                double[] counts = Arrays.stream(shares.apply(runs))
                        .map(share -> share * nodes)
                        .toArray();
                chart.add(ChartSeries.line(name(outcome), runs.times(), counts).coloured(colour(outcome)));
                end = Math.max(end, CourseFigures.visibleEnd(runs.times(), Stream.of(counts)));
            }
        }
        return chart.endingAt(end);
    }

    private static double[] infectious(Simulation runs) {
        double[] sum = new double[runs.times().length];
        runs.scenario().model().infectious().stream()
                .map(runs::series)
                .forEach(shares -> Arrays.setAll(sum, point -> sum[point] + shares[point]));
        return sum;
    }
}
