package dev.firebreak.report.internal.results;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.Headcount;
import dev.firebreak.internal.timed.Occupancy;
import dev.firebreak.internal.timed.Presence;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.Narrative;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How many nodes were present, in words and figures. */
final class PresenceFigures {
    private PresenceFigures() {}

    private static Optional<Presence> presence(Network network) {
        return Optional.ofNullable(network.storage().timeline()).map(TimelineStorage::presence);
    }

    /** Returns whether a scenario's nodes come and go. */
    static boolean isKnown(Scenario scenario) {
        return scenario.replay().isPresent()
                && scenario.network().flatMap(PresenceFigures::presence).isPresent();
    }

    /** Says how many are there, in a sentence; nothing if all always are. */
    static String sentence(Network network, OptionalDouble start, Vocabulary words) {
        return presence(network)
                .map(Presence::headcount)
                .map(present -> {
                    Timeline timeline = network.timeline().orElseThrow();
                    String atStart = start.stream()
                            .mapToObj(time -> ", and "
                                    + Words.whole(present.at(
                                            Math.max(0, time) + TimelineStorage.SAME_INSTANT * timeline.cycle() / 2))
                                    + " at the start")
                            .collect(Collectors.joining());
                    return "Of the " + words.nodes(network.nodeCount()) + ", about "
                            + Words.whole(present.median(Math.max(0, timeline.first()), timeline.last()))
                            + " are present at a time" + atStart + ".";
                })
                .orElse("");
    }

    /** Adds the figure of a replay in which nodes come and go. */
    static void addTo(Narrative story, Scenario scenario, Vocabulary words) {
        if (isKnown(scenario)) {
            story.section("Who was there");
            addTo(
                    story,
                    scenario.network().orElseThrow(),
                    scenario.replay().orElseThrow().start(),
                    words);
        }
    }

    /** Adds the figures of a record that says who was present. */
    static void addTo(Narrative story, Network network, OptionalDouble start, Vocabulary words) {
        presence(network).ifPresent(presence -> {
            Timeline timeline = network.timeline().orElseThrow();
            Occupancy stays = requireNonNull(network.storage().timeline()).occupancy();
            boolean byPlace = stays != null && stays.busiest().size() > 1;
            story.detail(() -> {
                Chart chart = everyone(timeline, presence.headcount(), words);
                start.stream().filter(time -> time > 0).forEach(time -> chart.mark("start", time, Colour.GREY));
                return byPlace ? chart : chart.wide();
            });
            if (stays != null && byPlace) {
                story.detail(() -> byPlace(timeline, stays, words));
            }
        });
    }

    private static double[] middles(Timeline timeline) {
        return IntStream.range(0, Occupancy.STEPS)
                .mapToDouble(step -> (step + 0.5) * timeline.last() / Occupancy.STEPS)
                .toArray();
    }

    private static Chart everyone(Timeline timeline, Headcount present, Vocabulary words) {
        double half = timeline.last() / Occupancy.STEPS / 2;
        double[] times = middles(timeline);
        return new Chart(
                        "How many are present?",
                        TimeWords.axis(timeline),
                        ChartAxis.linear(Vocabulary.capitalized(words.many()) + " present"))
                .add(ChartSeries.area(
                        "Present",
                        times,
                        Arrays.stream(times)
                                .map(time -> present.mean(time - half, time + half))
                                .toArray()))
                .endingAt(timeline.last());
    }

    private static Exhibit byPlace(Timeline timeline, Occupancy stays, Vocabulary words) {
        Chart chart = new Chart(
                        "Where are they?",
                        TimeWords.axis(timeline),
                        ChartAxis.linear(Vocabulary.capitalized(words.many()) + " present"))
                .endingAt(timeline.last());
        stays.busiest()
                .forEach(place -> chart.add(ChartSeries.line(
                        Phrases.brief(place.name()),
                        middles(timeline),
                        Phrases.column(place.counts(), count -> count))));
        return chart.caption("Each line is the mean number in one place.")
                .caption(
                        stays.places() > stays.busiest().size()
                                ? "These are the " + stays.busiest().size() + " fullest of "
                                        + Words.count(stays.places(), "place") + "."
                                : "");
    }
}
