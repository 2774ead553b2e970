package dev.firebreak.report.internal.results;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Shares;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.NetworkDrawing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses as much of a network as a drawing can show, and says what it chose. */
final class NetworkPicture {
    /** Beyond these sizes a drawing is a blot, and a browser takes seconds to lay it out. */
    private static final int MOST_NODES_WHOLE = 300;

    private static final int LEADERS = 50;
    private static final int MOST_NODES_PART = 150;
    private static final int MOST_LINKS = 900;

    private final Network network;
    /** The drawn nodes, most important first. */
    private final int[] nodes;

    private final List<NetworkDrawing.Link> links = new ArrayList<>();

    private NetworkPicture(Network network, IntToDoubleFunction importance) {
        this.network = network;
        int[] ranked = NodeTables.ranked(network, importance);
        nodes = ranked.length <= MOST_NODES_WHOLE
                ? ranked
                : leadersAndNeighbours(network.storage().neighbours(), ranked);
        for (int source = 0; source < nodes.length; source++) {
            for (int target = network.isDirected() ? 0 : source; target < nodes.length; target++) {
                double weight = network.weight(nodes[source], nodes[target]);
                if (weight > 0) {
                    links.add(new NetworkDrawing.Link(source, target, weight));
                }
            }
        }
    }

    static Exhibit byExposure(Network network, Shares shares, @Nullable String groupBy) {
        NetworkPicture picture =
                new NetworkPicture(network, node -> shares.node(node).share());
        NetworkDrawing drawing = picture.draw(
                groupBy == null ? "Who is most exposed?" : "Who matters most?",
                "Exposure",
                "Share",
                "the largest shares",
                node -> {
                    Shares.Node own = shares.node(node);
                    return new NetworkDrawing.Node(Phrases.brief(own.name()), own.exposure(), own.share());
                },
                groupBy == null
                        ? "Darker nodes are more at risk themselves (exposure); larger ones cause more of the vulnerability (share)."
                        : "Colours show each node's " + Phrases.brief(groupBy)
                                + "; larger nodes cause more of the vulnerability (share).");
        return groupBy == null ? drawing : drawing.with(picture.groups(groupBy));
    }

    /** The groups of the leading nodes get a colour each, and any others share the last. */
    private NetworkDrawing.Groups groups(String attribute) {
        List<String> values = Arrays.stream(nodes)
                .mapToObj(node -> network.attribute(attribute, node).orElse(""))
                .toList();
        List<String> distinct = values.stream().distinct().toList();
        int colours = Colour.values().length;
        List<String> own = distinct.stream()
                .limit(distinct.size() > colours ? colours - 1 : colours)
                .sorted()
                .toList();
        return new NetworkDrawing.Groups(
                Stream.concat(own.stream().map(Phrases::group), Stream.of("(others)"))
                        .limit(distinct.size())
                        .toList(),
                values.stream()
                        .map(value -> own.contains(value) ? own.indexOf(value) : own.size())
                        .toList());
    }

    static Exhibit byDegree(Network network) {
        return new NetworkPicture(network, network::degree)
                .draw(
                        "Who has the most contacts?",
                        "Degree",
                        "Degree",
                        "the highest degrees",
                        node -> new NetworkDrawing.Node(
                                Phrases.brief(network.name(node)), network.degree(node), network.degree(node)),
                        "Darker, larger nodes have more neighbours.");
    }

    /** The leaders of a sparse network are seldom linked to each other, so their neighbours come with them, in turns. */
    private static int[] leadersAndNeighbours(SparseMatrix neighbours, int[] ranked) {
        int[] rank = new int[ranked.length];
        IntStream.range(0, ranked.length).forEach(place -> rank[ranked[place]] = place);
        List<int[]> candidates = Arrays.stream(ranked, 0, LEADERS)
                .mapToObj(leader -> IntStream.range(neighbours.start(leader), neighbours.end(leader))
                        .map(entry -> rank[neighbours.column(entry)])
                        .sorted()
                        .limit(MOST_NODES_PART)
                        .toArray())
                .toList();
        Set<Integer> places =
                new LinkedHashSet<>(IntStream.range(0, LEADERS).boxed().toList());
        for (int turn = 0; turn < MOST_NODES_PART; turn++) {
            for (int[] own : candidates) {
                if (turn < own.length && places.size() < MOST_NODES_PART) {
                    places.add(own[turn]);
                }
            }
        }
        return places.stream().sorted().mapToInt(place -> ranked[place]).toArray();
    }

    /** Keeps every node's strongest link before any node's second, so that none looks cut off when it is not. */
    private List<NetworkDrawing.Link> strongestLinks() {
        record Ranked(NetworkDrawing.Link link, int turn) {}
        int[] seen = new int[nodes.length];
        List<Ranked> ranked = new ArrayList<>();
        for (NetworkDrawing.Link link : links.stream()
                .sorted(Comparator.comparingDouble(each -> -each.weight()))
                .toList()) {
            ranked.add(new Ranked(link, Math.min(seen[link.source()]++, seen[link.target()]++)));
        }
        return ranked.stream()
                .sorted(Comparator.comparingInt(Ranked::turn))
                .limit(MOST_LINKS)
                .map(Ranked::link)
                .toList();
    }

    private NetworkDrawing draw(
            String title,
            String colour,
            String size,
            String leaders,
            IntFunction<NetworkDrawing.Node> node,
            String key) {
        boolean whole = nodes.length == network.nodeCount();
        List<NetworkDrawing.Link> shown = strongestLinks();
        NetworkDrawing drawing = new NetworkDrawing(
                title + (whole ? "" : " (" + nodes.length + " of " + Words.count(network.nodeCount(), "node") + ")"),
                colour,
                size,
                Arrays.stream(nodes).mapToObj(node).toList(),
                shown,
                network.isDirected());
        drawing.caption(
                        whole
                                ? ""
                                : "Only the most important part is drawn: the " + LEADERS + " nodes with " + leaders
                                        + ", and their leading neighbours.")
                .caption(key)
                .caption(network.isWeighted() ? "Thicker links are heavier." : "")
                .caption(network.isDirected() ? "Arrows show who can infect whom." : "")
                .caption(
                        shown.size() == links.size()
                                ? ""
                                : "Of the " + Words.count(links.size(), "link") + " among these nodes, "
                                        + Words.whole(shown.size()) + " are drawn: each node's "
                                        + (network.isWeighted() ? "heaviest." : "links to its leading neighbours."));
        return drawing;
    }
}
