package dev.firebreak.report.internal.results;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Shares;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.BarChart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import dev.firebreak.report.internal.content.Exhibit;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A network's nodes, links and groups as tables. */
final class NodeTables {
    static final String STRENGTH = "Strength: the total weight of the links along which it can infect others.";

    /** More bars would not fit a screen. */
    static final int MOST_GROUPS = 20;

    /** A link by the numbers of its ends. */
    record NumberedLink(int source, int target, double weight) {}

    private NodeTables() {}

    static DataTable<Integer> byShare(Network network, Shares shares, double vc, @Nullable String groupBy) {
        DataTable<Integer> table = ranking(
                "Nodes by their part in the vulnerability",
                network,
                node -> Vectors.coarse(shares.node(node).share()));
        if (groupBy != null) {
            table.shown(
                    groupBy,
                    Format.TEXT,
                    node -> network.attribute(groupBy, node).orElse(""));
        }
        table.shown("Part of VC", Format.SHARE_BAR, node -> shares.node(node).share() / vc)
                .column(
                        "share",
                        "Share",
                        Format.ROUGH,
                        node -> shares.node(node).share())
                .column(
                        "exposure",
                        "Exposure",
                        Format.ROUGH,
                        node -> shares.node(node).exposure())
                .caption(
                        "Share: how much of the viral conductance (VC) a node's links cause. Exposure: its own risk, on the same scale.");
        return withContacts(table, network, Format.WHOLE, node -> node).wide();
    }

    static DataTable<Integer> byDegree(Network network) {
        return withContacts(
                        ranking("Nodes by their number of neighbours", network, network::degree),
                        network,
                        Format.WHOLE_BAR,
                        node -> node)
                .wide();
    }

    private static DataTable<Integer> ranking(String title, Network network, IntToDoubleFunction importance) {
        return new DataTable<>(
                        "nodes",
                        title,
                        network.nodeCount(),
                        () -> Arrays.stream(ranked(network, importance)).boxed())
                .column("name", "Node", Format.TEXT, network::name);
    }

    /** Adds each row's degree, and its strength, which people see only where it tells them more. */
    static <T> DataTable<T> withContacts(DataTable<T> table, Network network, Format degree, ToIntFunction<T> node) {
        boolean hasStrength = network.isWeighted() || network.isDirected();
        return table.column("degree", "Degree", degree, row -> network.degree(node.applyAsInt(row)))
                .column(
                        "strength",
                        hasStrength ? "Strength" : "",
                        Format.NUMBER,
                        row -> network.strength(node.applyAsInt(row)))
                .caption("Degree: a node's number of neighbours.")
                .caption(hasStrength ? STRENGTH : "");
    }

    /** Returns the nodes' numbers, most important first. */
    static int[] ranked(Network network, IntToDoubleFunction importance) {
        return Vectors.falling(
                IntStream.range(0, network.nodeCount()).mapToDouble(importance).toArray());
    }

    /** Returns every link, in the order in which the network visits them. */
    static DataTable<NumberedLink> links(Network network) {
        return withEnds(
                new DataTable<>(
                        "links",
                        "Links",
                        network.linkCount(),
                        () -> IntStream.range(0, network.nodeCount())
                                .boxed()
                                .mapMulti((node, rows) -> network.forEachLinkFrom(node, (source, target, weight) -> {
                                    if (network.isDirected() || source < target) {
                                        rows.accept(new NumberedLink(source, target, weight));
                                    }
                                }))),
                network,
                link -> link);
    }

    /** Adds the ends and the weight of each row's link. */
    static <T> DataTable<T> withEnds(DataTable<T> table, Network network, Function<T, NumberedLink> link) {
        return table.column(
                        "source",
                        "Source",
                        Format.TEXT,
                        row -> network.name(link.apply(row).source()))
                .column(
                        "target",
                        "Target",
                        Format.TEXT,
                        row -> network.name(link.apply(row).target()))
                .column(
                        "weight",
                        "Weight",
                        Format.NUMBER,
                        row -> link.apply(row).weight());
    }

    static DataTable<Shares.Group> groups(Network network, List<Shares.Group> groups, double vc, String attribute) {
        return new DataTable<>("groups", groupsTitle(attribute), groups)
                .saved("name", Shares.Group::name)
                .shown("Group", Format.TEXT, NodeTables::label)
                .column("nodes", "Nodes", Format.WHOLE, Shares.Group::nodes)
                .shown("Part of the nodes", Format.SHARE, group -> (double) group.nodes() / network.nodeCount())
                .column("share", "Share", Format.ROUGH, Shares.Group::share)
                .shown("Part of VC", Format.SHARE, group -> group.share() / vc);
    }

    static Exhibit groupBars(Network network, List<Shares.Group> all, double vc, String attribute) {
        List<Shares.Group> shown = all.stream().limit(MOST_GROUPS).toList();
        return new BarChart(
                        groupsTitle(attribute),
                        attribute,
                        shown.stream().map(NodeTables::label).toList(),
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
                                : "")
                .wide();
    }

    private static String groupsTitle(String attribute) {
        return "How much each " + Phrases.brief(attribute) + " adds to the vulnerability";
    }

    private static String label(Shares.Group group) {
        return Phrases.group(group.name());
    }
}
