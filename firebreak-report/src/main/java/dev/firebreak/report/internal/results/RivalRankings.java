package dev.firebreak.report.internal.results;

import dev.firebreak.internal.parallel.Lazy;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.simulation.RivalRanking;
import dev.firebreak.simulation.RivalRanking.Basis;
import dev.firebreak.simulation.Spreaders;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells how far the rankings that need no disease would have misled. */
final class RivalRankings {
    private static final int MOST_POINTS = 1_500;

    /** The ranking by reach, and then those that cost nothing. */
    private final List<RivalRanking> cheap;

    private final Lazy<List<RivalRanking>> all;

    RivalRankings(Spreaders result) {
        Network network = result.scenario().network().orElseThrow();
        cheap = Stream.of(Basis.REACH, Basis.DEGREE, Basis.STRENGTH)
                .filter(basis -> basis != Basis.STRENGTH || network.isWeighted() || network.isDirected())
                .flatMap(basis -> result.rival(basis).stream())
                .toList();
        all = new Lazy<>(() -> Stream.concat(cheap.stream(), result.rival(Basis.SHARE).stream())
                .toList());
    }

    private static String name(RivalRanking rival) {
        return rival.basis() == Basis.SHARE ? "share of VC" : Words.key(rival.basis());
    }

    /** Returns the rankings without that by shares, which takes an assessment. */
    List<JsonObject> records() {
        return table().withRows(cheap).records();
    }

    DataTable<RivalRanking> table() {
        String title = "The first " + Words.count(cheap.get(0).firstNodes().size(), "node") + " by other rankings";
        return new DataTable<>("rivals", title, DataTable.UNCOUNTED, () -> all.get().stream())
                .saved("ranking", rival -> Words.key(rival.basis()))
                .shown("Ranked by", Format.TEXT, RivalRankings::name)
                .saved("nodes", rival -> rival.firstNodes().size())
                .column("also_first_by_reach", "Also first by reach", Format.WHOLE, RivalRanking::alsoFirstByReach)
                .column("mean_reach", "Their mean reach", Format.ROUGH, RivalRanking::meanReach)
                .column("least_reach", "Their least reach", Format.ROUGH, RivalRanking::leastReach)
                .caption(
                        "A ranking misleads where its nodes reach clearly fewer. Chance favours the first row, as it was chosen by these same draws, so a gap within the errors of reach says nothing.")
                .wide();
    }

    /** Takes all nodes by falling reach. */
    void addTo(Narrative story, int[] byReach) {
        List<RivalRanking> shown = story.isFull() ? all.get() : cheap;
        story.section("Would a simpler ranking do?").table(table().withRows(shown), shown.size());
        if (story.isFull() && shown.size() == cheap.size()) {
            story.method(
                    "The share of VC is not compared, as the network is large, has no cycle of links, or could not be solved for it.");
        }
        shown.stream().skip(1).forEach(rival -> story.detail(() -> scatter(rival, byReach)));
    }

    private Exhibit scatter(RivalRanking rival, int[] byReach) {
        RivalRanking reach = cheap.get(0);
        int hosts = (int)
                Arrays.stream(byReach).filter(node -> reach.score(node) > 0).count();
        int step = 1 + hosts / MOST_POINTS;
        List<Integer> top = reach.firstNodes();
        List<Integer> others = IntStream.range(top.size(), hosts)
                .filter(rank -> rank % step == 0 || rival.firstNodes().contains(byReach[rank]))
                .mapToObj(rank -> byReach[rank])
                .toList();
        return new Chart(
                        "Reach against " + name(rival),
                        ChartAxis.linear(Vocabulary.capitalized(name(rival))),
                        ChartAxis.linear("Reach (nodes infected)"))
                .add(ChartSeries.points(
                                "Other nodes",
                                Phrases.column(others, rival::score),
                                Phrases.column(others, reach::score))
                        .coloured(Colour.GREY))
                .add(ChartSeries.points(
                                "The first " + top.size() + " by reach",
                                Phrases.column(top, rival::score),
                                Phrases.column(top, reach::score))
                        .coloured(Colour.VERMILION))
                .caption("If the " + name(rival) + " told the reach, the points would lie on one rising line.")
                .caption(step > 1 ? "One in " + Words.whole(step) + " of the other nodes is drawn." : "");
    }
}
