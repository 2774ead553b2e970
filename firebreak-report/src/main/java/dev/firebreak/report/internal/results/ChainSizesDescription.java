package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.chains.ChainSizes;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** How far the chains of all nodes reach. */
public record ChainSizesDescription(ChainSizes result) implements Description {
    private static final int ROWS_IN_BRIEF = 10;

    /** More distinct points than this only cover each other. */
    private static final int MOST_POINTS = 5_000;

    @Override
    public Population population() {
        return ChainWords.population(result.network());
    }

    @Override
    public List<Note> notes() {
        return List.of();
    }

    private IntStream nodes() {
        return IntStream.range(0, result.network().nodeCount());
    }

    private int largest(IntUnaryOperator size) {
        return nodes().reduce((best, node) -> size.applyAsInt(node) > size.applyAsInt(best) ? node : best)
                .orElseThrow();
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        return JsonObject.of("strict", result.options().hasStrictOrder())
                .put(
                        "chains",
                        JsonObject.of("total", result.total())
                                .put("max_outgoing", result.outgoing(largest(result::outgoing)))
                                .put("max_ingoing", result.ingoing(largest(result::ingoing))));
    }

    private DataTable<Integer> table(String title, IntUnaryOperator size) {
        return new DataTable<>(
                        "chains",
                        title,
                        result.network().nodeCount(),
                        () -> nodes().boxed().sorted(Comparator.comparingInt(node -> -size.applyAsInt(node))))
                .column("name", "Node", DataTable.Format.TEXT, result.network()::name)
                .column("in_degree", "Partners in", DataTable.Format.WHOLE, result::inDegree)
                .column("out_degree", "Partners out", DataTable.Format.WHOLE, result::outDegree)
                .column("ingoing_chain", "Ingoing chain", DataTable.Format.WHOLE_BAR, result::ingoing)
                .column("outgoing_chain", "Outgoing chain", DataTable.Format.WHOLE_BAR, result::outgoing)
                .wide();
    }

    @Override
    public List<DataTable<?>> tables() {
        return List.of(table("Chains", node -> 0));
    }

    @Override
    public void tell(Narrative story) {
        Network network = result.network();
        int sender = largest(result::outgoing);
        int receiver = largest(result::ingoing);
        story.open(
                        "Contact chains",
                        "By these contacts, one first case could have infected up to "
                                + Words.whole(result.outgoing(sender)) + " of the "
                                + Words.count(network.nodeCount() - 1, "other node") + ".")
                .lead(ChainWords.rules(network, result.options()))
                .lead("For one node's chains with their times, give " + Setting.NODE.is("NAME") + ".")
                .number(
                        "Largest outgoing chain",
                        Words.whole(result.outgoing(sender)),
                        "Those whom " + holders(sender, result::outgoing) + " could have infected.")
                .number(
                        "Largest ingoing chain",
                        Words.whole(result.ingoing(receiver)),
                        "Those who could have infected " + holders(receiver, result::ingoing) + ".")
                .number(
                        "Mean chain",
                        Words.number((double) result.total() / network.nodeCount(), 3),
                        "Over all nodes, in either direction.")
                .detail(this::scatter)
                .detail(() -> TimelineFigures.contactsOverTime(network))
                .table(table("The largest outgoing chains", result::outgoing), ROWS_IN_BRIEF)
                .table(table("The largest ingoing chains", result::ingoing), ROWS_IN_BRIEF)
                .trust(ChainWords.TRUST);
    }

    private String holders(int first, IntUnaryOperator size) {
        long ties = nodes().filter(node -> size.applyAsInt(node) == size.applyAsInt(first))
                        .count()
                - 1;
        return Phrases.list(List.of(result.network().name(first)))
                + (ties > 0 ? " (tied with " + Words.count(ties, "other") + ")" : "");
    }

    private Exhibit scatter() {
        List<List<Integer>> all = nodes().mapToObj(node -> List.of(result.ingoing(node), result.outgoing(node)))
                .distinct()
                .sorted(Comparator.comparingLong(sizes -> -(1L + sizes.get(0)) * (1 + sizes.get(1))))
                .toList();
        List<List<Integer>> points = all.subList(0, Math.min(all.size(), MOST_POINTS));
        return new Chart(
                        "Who is both at risk and a risk?",
                        ChartAxis.count("Ingoing chain (nodes)"),
                        ChartAxis.linear("Outgoing chain (nodes)"))
                .add(ChartSeries.points(
                        "Nodes",
                        Phrases.column(points, sizes -> sizes.get(0)),
                        Phrases.column(points, sizes -> sizes.get(1))))
                .caption(
                        "A point stands for one node or more. Those at the upper right can be reached from many and can reach many, so they are the first to watch.")
                .caption(
                        points.size() < all.size()
                                ? "Only the " + Words.whole(MOST_POINTS) + " furthest that way are drawn."
                                : "")
                .wide();
    }
}
