package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.chains.NodeChains;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import dev.firebreak.report.internal.content.ChainChart;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Whom one node could have infected, and who could have infected it. */
public record NodeChainsDescription(NodeChains result) implements Description {
    /** A figure of more rows would not fit a printed page. */
    private static final int MOST_DRAWN = 40;

    private static final int ROWS_IN_BRIEF = 10;

    record Row(int root, String direction, NodeChains.Step step) {}

    @Override
    public Population population() {
        return ChainWords.population(result.network());
    }

    @Override
    public List<Note> notes() {
        return List.of();
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        return withChains(JsonObject.of("node", name(result.root()))
                .put("strict", result.options().hasStrictOrder()));
    }

    JsonObject withChains(JsonObject json) {
        for (boolean outgoing : new boolean[] {true, false}) {
            json.put(
                    direction(outgoing),
                    JsonObject.of("count", steps(outgoing).size())
                            .put("nodes", table(outgoing).records(Long.MAX_VALUE, Set.of("direction"))));
        }
        return json;
    }

    private static String direction(boolean outgoing) {
        return outgoing ? "outgoing" : "ingoing";
    }

    private List<NodeChains.Step> steps(boolean outgoing) {
        return outgoing ? result.outgoing() : result.ingoing();
    }

    private String name(int node) {
        return result.network().name(node);
    }

    private Timeline timeline() {
        return result.network().timeline().orElseThrow();
    }

    private List<Row> rows(boolean outgoing) {
        return steps(outgoing).stream()
                .map(step -> new Row(result.root(), direction(outgoing), step))
                .toList();
    }

    Stream<Row> rows() {
        return Stream.concat(rows(true).stream(), rows(false).stream());
    }

    private DataTable<Row> table(boolean outgoing) {
        return withSteps(
                new DataTable<>(
                        "chains",
                        outgoing ? "Outgoing chain, earliest first" : "Ingoing chain, latest first",
                        rows(outgoing)),
                result.network(),
                outgoing);
    }

    static DataTable<Row> withSteps(DataTable<Row> table, Network network, boolean outgoing) {
        Timeline timeline = network.timeline().orElseThrow();
        return table.saved("direction", Row::direction)
                .column("name", "Node", DataTable.Format.TEXT, row -> network.name(row.step.node()))
                .saved("time", row -> TimeWords.value(network, row.step.time()))
                .shown(
                        outgoing ? "Earliest time" : "Latest time",
                        DataTable.Format.TEXT,
                        row -> timeline.format(row.step.time()))
                .column("via", outgoing ? "From" : "To", DataTable.Format.TEXT, row -> network.name(row.step.via()))
                .column("steps", "Contacts in the chain", DataTable.Format.WHOLE, row -> row.step.steps());
    }

    @Override
    public List<DataTable<?>> tables() {
        return List.of(table(true).withRows(rows().toList()));
    }

    @Override
    public void tell(Narrative story) {
        story.open(
                        "Contact chains",
                        "By these contacts, " + Phrases.list(List.of(name(result.root()))) + " could have infected "
                                + others(result.outgoing().size()) + ", and could have been infected from "
                                + others(result.ingoing().size()) + ".")
                .lead(ChainWords.rules(result.network(), result.options()))
                .trust(ChainWords.TRUST);
        for (boolean outgoing : new boolean[] {true, false}) {
            int partners = (outgoing
                            ? result.network().storage().outgoing()
                            : result.network().storage().incoming())
                    .length(result.root());
            story.number(
                    outgoing ? "Outgoing chain" : "Ingoing chain",
                    Words.whole(steps(outgoing).size()),
                    "Direct partners among them: " + Words.whole(partners) + ".");
            if (!steps(outgoing).isEmpty()) {
                story.section(outgoing ? "Whom it could have infected" : "Who could have infected it")
                        .detail(() -> chart(outgoing))
                        .table(table(outgoing).wide(), ROWS_IN_BRIEF);
            }
        }
    }

    static String others(int count) {
        return count == 0 ? "no other node" : Words.count(count, "other node");
    }

    private Exhibit chart(boolean outgoing) {
        List<NodeChains.Step> first = steps(outgoing).stream().limit(MOST_DRAWN).toList();
        List<ChainChart.Step> drawn = new ArrayList<>();
        addBranches(result.root(), 0, first, drawn);
        double end = timeline().last() > 0 ? timeline().last() : timeline().cycle();
        return new ChainChart(
                        outgoing ? "The outgoing chains over time" : "The ingoing chains over time",
                        name(result.root()),
                        outgoing ? 0 : end,
                        drawn,
                        TimeWords.axis(timeline()),
                        end,
                        outgoing ? Colour.VERMILION : Colour.BLUE)
                .caption(
                        outgoing
                                ? "A dot is the earliest contact that could have infected the node of its row, and its upright comes from that contact's other end."
                                : "A dot is the latest contact by which the node of its row could have passed infection on, and its upright leads to that contact's other end.")
                .caption(
                        first.size() < steps(outgoing).size()
                                ? "Only the " + MOST_DRAWN + (outgoing ? " earliest" : " latest") + " of "
                                        + Words.whole(steps(outgoing).size()) + " are drawn."
                                : "")
                .wide();
    }

    /** Puts each node's branches below it, the last contact first, so that no lines cross. */
    private void addBranches(int node, int row, List<NodeChains.Step> steps, List<ChainChart.Step> drawn) {
        for (int index = steps.size() - 1; index >= 0; index--) {
            NodeChains.Step step = steps.get(index);
            if (step.via() == node) {
                drawn.add(new ChainChart.Step(
                        name(step.node()), step.time(), timeline().shown(step.time()), row));
                addBranches(step.node(), drawn.size(), steps, drawn);
            }
        }
    }
}
