package dev.firebreak.report.internal.results;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Shares;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.page.BarChart;
import dev.firebreak.report.internal.page.ChartAxis;
import dev.firebreak.report.internal.page.Colour;
import dev.firebreak.report.internal.page.DataTable;
import dev.firebreak.report.internal.page.DataTable.Format;
import dev.firebreak.report.internal.page.Exhibit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The nodes as a table, and their groups as bars. */
final class NodeTables {
    private static final int MOST_GROUPS = 20;

    private NodeTables() {}

    static Exhibit byShare(Network network, Shares shares, double vc, @Nullable String groupBy) {
        DataTable table = new DataTable("Nodes by their part in the vulnerability").column("Node", Format.TEXT);
        if (groupBy != null) {
            table.column(groupBy, Format.TEXT);
        }
        table.column("Part of VC", Format.SHARE_BAR)
                .column("Share", Format.ROUGH)
                .column("Exposure", Format.ROUGH)
                .caption(
                        "Share: how much of the viral conductance (VC) a node's links cause. Exposure: its own risk, on the same scale. Degree: its number of neighbours.");
        return fill(table, network, Format.WHOLE, node -> shares.node(node).share(), node -> {
            Shares.Node own = shares.node(node);
            List<Object> cells = new ArrayList<>(List.of(own.share() / vc, own.share(), own.exposure()));
            if (groupBy != null) {
                cells.add(0, network.attribute(groupBy, node).orElse(""));
            }
            return cells;
        });
    }

    static Exhibit byDegree(Network network) {
        DataTable table = new DataTable("Nodes by their number of neighbours").column("Node", Format.TEXT);
        table.caption("Degree: a node's number of neighbours.");
        return fill(table, network, Format.WHOLE_BAR, network::degree, node -> List.of());
    }

    /** Adds the last columns, and a row for each node: its name, the given cells, and its contacts. */
    private static Exhibit fill(
            DataTable table,
            Network network,
            Format degree,
            IntToDoubleFunction importance,
            IntFunction<List<Object>> cells) {
        boolean hasStrength = network.isWeighted() || network.isDirected();
        table.column("Degree", degree);
        if (hasStrength) {
            table.column("Strength", Format.NUMBER)
                    .caption("Strength: the total weight of the links along which it can infect others.");
        }
        return table.rows(
                        network.nodeCount(),
                        Arrays.stream(ranked(network, importance)).mapToObj(node -> {
                            List<Object> row = new ArrayList<>(List.of(network.name(node)));
                            row.addAll(cells.apply(node));
                            row.addAll(
                                    hasStrength
                                            ? List.of(network.degree(node), network.strength(node))
                                            : List.of(network.degree(node)));
                            return row;
                        }))
                .wide();
    }

    /** Returns the nodes' numbers, most important first. */
    static int[] ranked(Network network, IntToDoubleFunction importance) {
        return Vectors.falling(
                IntStream.range(0, network.nodeCount()).mapToDouble(importance).toArray());
    }

    static Exhibit groups(Network network, Shares shares, double vc, String attribute) {
        List<Shares.Group> all = shares.groups(attribute);
        List<Shares.Group> shown = all.stream().limit(MOST_GROUPS).toList();
        return new BarChart(
                        "Groups by " + attribute,
                        attribute,
                        shown.stream()
                                .map(group -> group.name().isEmpty() ? "(no value)" : Phrases.brief(group.name()))
                                .toList(),
                        ChartAxis.share("Part of the whole network"))
                .add("Part of the vulnerability", Colour.VERMILION, Phrases.column(shown, group -> group.share() / vc))
                .add(
                        "Part of the nodes",
                        Colour.GREY,
                        Phrases.column(shown, group -> (double) group.nodes() / network.nodeCount()))
                .caption("A group whose upper bar is the longer one matters more than its size suggests.")
                .caption(
                        all.size() > shown.size()
                                ? "These are the first " + shown.size() + " of " + Words.count(all.size(), "group")
                                        + "."
                                : "");
    }
}
