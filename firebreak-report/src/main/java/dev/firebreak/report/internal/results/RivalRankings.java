package dev.firebreak.report.internal.results;

import dev.firebreak.ConvergenceException;
import dev.firebreak.Execution;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.Shares;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.simulation.Spreaders;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** How far the rankings that need no disease would have misled: by degree, by strength, and by the share of viral conductance. */
final class RivalRankings {
    /** A page should take no longer than seconds. */
    private static final int MOST_LINKS_FOR_SHARES = 300_000;

    private static final int MOST_POINTS = 1_500;

    private final Network network;
    private final double[] reaches;
    private final int[] byReach;
    private final int leading;
    private final List<Rival> rivals = new ArrayList<>();

    private record Rival(String name, IntToDoubleFunction score, List<Integer> first) {}

    /** Compares the first few of the nodes that are not immune. Shares take an assessment, so they must be asked for. */
    RivalRankings(Spreaders result, int[] byReach, boolean withShares) {
        network = result.scenario().network().orElseThrow();
        reaches = result.reaches();
        this.byReach = Arrays.stream(byReach).filter(node -> reaches[node] > 0).toArray();
        leading = Math.max(1, Math.min(10, this.byReach.length / 4));
        add("degree", network::degree);
        if (network.isWeighted() || network.isDirected()) {
            add("strength", network::strength);
        }
        if (withShares) {
            shares(result.execution())
                    .ifPresent(shares ->
                            add("share of VC", node -> shares.node(node).share()));
        }
    }

    private void add(String name, IntToDoubleFunction score) {
        rivals.add(new Rival(
                name,
                score,
                Arrays.stream(NodeTables.ranked(network, score))
                        .filter(node -> reaches[node] > 0)
                        .limit(leading)
                        .boxed()
                        .toList()));
    }

    private Optional<Shares> shares(Execution execution) {
        if (network.linkCount() > MOST_LINKS_FOR_SHARES) {
            return Optional.empty();
        }
        try {
            Shares shares = Assessment.of(
                            network,
                            AssessmentOptions.defaults()
                                    .withMeasures(Measure.SHARES)
                                    .withExecution(execution))
                    .shares();
            return Optional.of(shares).filter(found -> found.topNodes(1).get(0).share() > 0);
        } catch (ConvergenceException unsolved) {
            return Optional.empty();
        }
    }

    DataTable<?> table() {
        List<Integer> top = Arrays.stream(byReach).limit(leading).boxed().toList();
        List<Rival> rows = new ArrayList<>(List.of(new Rival("reach", node -> reaches[node], top)));
        rows.addAll(rivals);
        return new DataTable<>("rivals", "The first " + Words.count(leading, "node") + " by other rankings", rows)
                .shown("Ranked by", Format.TEXT, Rival::name)
                .shown(
                        "Also first by reach",
                        Format.WHOLE,
                        rival -> rival.first().stream().filter(top::contains).count())
                .shown(
                        "Their mean reach",
                        Format.ROUGH,
                        rival -> rival.first().stream()
                                .mapToDouble(node -> reaches[node])
                                .average()
                                .orElse(0))
                .shown(
                        "Their least reach",
                        Format.ROUGH,
                        rival -> rival.first().stream()
                                .mapToDouble(node -> reaches[node])
                                .min()
                                .orElse(0))
                .caption(
                        "A ranking misleads where its nodes reach clearly fewer. Chance favours the first row, as it was chosen by these same draws, so a gap within the errors of reach says nothing.")
                .wide();
    }

    void addTo(Narrative story) {
        story.section("Would a simpler ranking do?").table(table(), rivals.size() + 1);
        if (story.isFull() && rivals.get(rivals.size() - 1).name().matches("degree|strength")) {
            story.method(
                    "The share of VC is not compared, as the network is large, has no cycle of links, or could not be solved for it.");
        }
        rivals.forEach(rival -> story.detail(() -> scatter(rival)));
    }

    private Exhibit scatter(Rival rival) {
        int step = 1 + byReach.length / MOST_POINTS;
        List<Integer> top = Arrays.stream(byReach).limit(leading).boxed().toList();
        List<Integer> others = IntStream.range(leading, byReach.length)
                .filter(rank -> rank % step == 0 || rival.first().contains(byReach[rank]))
                .mapToObj(rank -> byReach[rank])
                .toList();
        ToDoubleFunction<Integer> score = rival.score()::applyAsDouble;
        return new Chart(
                        "Reach against " + rival.name(),
                        ChartAxis.linear(Vocabulary.capitalized(rival.name())),
                        ChartAxis.linear("Reach (nodes infected)"))
                .add(ChartSeries.points(
                                "Other nodes",
                                Phrases.column(others, score),
                                Phrases.column(others, node -> reaches[node]))
                        .coloured(Colour.GREY))
                .add(ChartSeries.points(
                                "The first " + leading + " by reach",
                                Phrases.column(top, score),
                                Phrases.column(top, node -> reaches[node]))
                        .coloured(Colour.VERMILION))
                .caption("If the " + rival.name() + " told the reach, the points would lie on one rising line.")
                .caption(step > 1 ? "One in " + Words.whole(step) + " of the other nodes is drawn." : "");
    }
}
