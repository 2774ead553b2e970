package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.chains.JointChains;
import dev.firebreak.chains.NodeChains;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.LaneChart;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Several nodes traced at once: where their infections could all have come from, and who is at risk. */
public final class JointChainsDescription implements Description {
    /** A figure of more sources, or more roots, would not fit a printed page. */
    private static final int MOST_DRAWN = 20;

    private static final int ROWS_IN_BRIEF = 10;

    private final JointChains result;
    private final Network network;
    private final Timeline timeline;
    private final List<JointChains.Root> roots;
    private final List<JointChains.Shared> sources;

    public JointChainsDescription(JointChains result) {
        this.result = result;
        network = result.network();
        timeline = network.timeline().orElseThrow();
        roots = result.roots();
        sources = result.commonSources();
    }

    @Override
    public Population population() {
        return ChainWords.population(network);
    }

    @Override
    public List<Note> notes() {
        return result.codedNotes();
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        return JsonObject.of("strict", result.options().hasStrictOrder())
                .put(
                        "roots",
                        roots.stream()
                                .map(root -> new NodeChainsDescription(result.chains(root))
                                        .withChains(JsonObject.of("node", network.name(root.node()))))
                                .toList())
                .put("common_sources", shared("", sources, "").records())
                .put("common_targets", shared("", result.commonTargets(), "").records())
                .put("at_risk", result.atRisk().size());
    }

    @Override
    public List<DataTable<?>> tables() {
        DataTable<NodeChainsDescription.Row> chains = new DataTable<>(
                "chains",
                "The chains of each root",
                roots.stream()
                        .mapToLong(root -> root.ingoing() + root.outgoing())
                        .sum(),
                () -> roots.stream().flatMap(root -> new NodeChainsDescription(result.chains(root)).rows()));
        return List.of(
                NodeChainsDescription.withSteps(chains.saved("root", row -> network.name(row.root())), network, true),
                atRisk());
    }

    private DataTable<JointChains.Shared> atRisk() {
        return shared("At risk, on the most chains first", result.atRisk(), "Roots that could have infected it");
    }

    private DataTable<JointChains.Shared> shared(String title, List<JointChains.Shared> nodes, String count) {
        return new DataTable<>("at_risk_nodes", title, nodes)
                .column("name", "Node", Format.TEXT, each -> network.name(each.node()))
                .column("roots", count, Format.WHOLE, JointChains.Shared::roots);
    }

    @Override
    public void tell(Narrative story) {
        DataTable<JointChains.Shared> atRisk = atRisk();
        story.open(
                        "Contact chains",
                        origin() + (roots.size() == 1 ? " It" : " The traced nodes") + " could have infected "
                                + NodeChainsDescription.others((int) atRisk.rowCount()) + ".")
                .lead(ChainWords.rules(network, result.options())
                        + (hasWindows() ? " Each root is traced within its own window." : ""))
                .trust(ChainWords.TRUST)
                .trust(
                        sources.isEmpty()
                                ? ""
                                : "A common source is a lead, and no culprit. A node that trades with many is on most chains, and so is everyone who supplied it.");
        if (story.isFull()) {
            story.number("Roots", Words.whole(roots.size()), "The nodes that were traced.")
                    .number("Common sources", Words.whole(sources.size()), "On two or more ingoing chains.")
                    .number("At risk", Words.whole(atRisk.rowCount()), "Other nodes on any outgoing chain.")
                    .number(
                            "Common targets",
                            Words.whole(result.commonTargets().size()),
                            "On two or more outgoing chains.");
        }
        if (!sources.isEmpty()) {
            story.section("Where it could have come from")
                    .detail(this::chart)
                    .table(
                            shared(
                                            "Common sources, on the most chains first",
                                            sources,
                                            "Roots that it could have infected")
                                    .caption("A root counts as part of its own chain."),
                            ROWS_IN_BRIEF);
        }
        if (atRisk.rowCount() > 0) {
            story.section("Where it could have gone").table(atRisk, ROWS_IN_BRIEF);
        }
        if (story.isFull() && !result.commonTargets().isEmpty()) {
            story.table(
                    shared(
                                    "Common targets, which may be roots",
                                    result.commonTargets(),
                                    "Outgoing chains that it is on")
                            .caption("A root counts as part of its own chain."),
                    0);
        }
        story.section("The roots").table(rootTable(), ROWS_IN_BRIEF);
    }

    private String origin() {
        if (roots.size() == 1) {
            return Phrases.list(List.of(network.name(roots.get(0).node()))) + " could have been infected from "
                    + NodeChainsDescription.others(roots.get(0).ingoing()) + ".";
        }
        if (sources.isEmpty()) {
            return "By these contacts, the " + Words.whole(roots.size())
                    + " nodes that were traced have no source in common.";
        }
        int most = sources.get(0).roots();
        List<String> leading = sources.stream()
                .takeWhile(each -> each.roots() == most)
                .map(each -> network.name(each.node()))
                .toList();
        return (leading.size() > 3
                        ? "Each of " + Words.count(leading.size(), "node")
                        : (leading.size() > 1 ? "Each of " : "") + Phrases.list(leading))
                + " could be the source of "
                + (most < roots.size()
                        ? Words.whole(most) + " of the " + Words.whole(roots.size())
                        : most == 2 ? "both" : "all " + Words.whole(most))
                + " nodes that were traced" + (most < roots.size() ? ", and none of more." : ".");
    }

    private boolean hasWindows() {
        return roots.stream().anyMatch(root -> Double.isFinite(root.from()) || Double.isFinite(root.ingoingTo()));
    }

    /** A window that takes in a whole day ends just before the next. */
    private String shown(double time) {
        if (Double.isInfinite(time)) {
            return "open";
        }
        String text = timeline.shown(time);
        boolean endsDay = timeline.isInDays() && text.matches("\\d{4}-\\d\\d-\\d\\d") && time < timeline.parse(text);
        return endsDay ? LocalDate.parse(text).minusDays(1).toString() : text;
    }

    private DataTable<JointChains.Root> rootTable() {
        boolean goesOn = roots.stream().anyMatch(root -> root.outgoingTo() != root.ingoingTo());
        return new DataTable<>("roots", "The chains of each root", roots)
                .shown("Node", Format.TEXT, root -> network.name(root.node()))
                .shown(hasWindows() ? "From" : "", Format.TEXT, root -> shown(root.from()))
                .shown(hasWindows() ? "To" : "", Format.TEXT, root -> shown(root.ingoingTo()))
                .shown(goesOn ? "Outgoing to" : "", Format.TEXT, root -> shown(root.outgoingTo()))
                .shown("Ingoing chain", Format.WHOLE, JointChains.Root::ingoing)
                .shown("Outgoing chain", Format.WHOLE, JointChains.Root::outgoing)
                .caption(Setting.CSV + " lists every node on every chain, with its time and partner.")
                .wide();
    }

    private Exhibit chart() {
        double end = Math.max(timeline.last(), timeline.cycle());
        Map<Integer, List<LaneChart.Mark>> marks = new LinkedHashMap<>();
        sources.stream().limit(MOST_DRAWN).forEach(source -> marks.put(source.node(), new ArrayList<>()));
        List<LaneChart.Lane> windows = new ArrayList<>();
        for (JointChains.Root root : roots.subList(0, Math.min(roots.size(), MOST_DRAWN))) {
            String name = network.name(root.node());
            Colour colour = Colour.besideGrey(windows.size());
            windows.add(new LaneChart.Lane(
                    name + " (root)",
                    List.of(new LaneChart.Mark(
                            "Window",
                            Vectors.clamp(root.from(), 0, end),
                            Vectors.clamp(root.ingoingTo(), 0, end),
                            shown(root.from()) + " to " + shown(root.ingoingTo()),
                            colour))));
            for (NodeChains.Step step : result.chains(root).ingoing()) {
                List<LaneChart.Mark> lane = marks.get(step.node());
                if (lane != null) {
                    lane.add(new LaneChart.Mark(name, step.time(), step.time(), timeline.shown(step.time()), colour));
                }
            }
        }
        double first = windows.stream()
                .mapToDouble(lane -> lane.marks().get(0).from())
                .min()
                .orElseThrow();
        double last = windows.stream()
                .mapToDouble(lane -> lane.marks().get(0).to())
                .max()
                .orElseThrow();
        List<LaneChart.Lane> lanes = new ArrayList<>();
        marks.forEach((node, own) -> lanes.add(new LaneChart.Lane(network.name(node), own)));
        lanes.addAll(windows);
        return new LaneChart(
                        "The common sources over time",
                        lanes,
                        TimeWords.calendar(timeline),
                        first,
                        Math.max(last, first + end / 1_000))
                .caption(
                        "A dot is the latest contact by which that source could have passed infection on to the root of the same colour. To explain them all, it must have been infected by its first dot. A bar is a root's window.")
                .caption(
                        sources.size() > MOST_DRAWN
                                ? "Only the first " + MOST_DRAWN + " of " + Words.whole(sources.size())
                                        + " sources are drawn."
                                : "")
                .caption(
                        roots.size() > MOST_DRAWN
                                ? "Only the first " + MOST_DRAWN + " of " + Words.whole(roots.size())
                                        + " roots are drawn."
                                : "")
                .wide();
    }
}
