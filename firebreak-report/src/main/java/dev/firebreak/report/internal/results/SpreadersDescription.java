package dev.firebreak.report.internal.results;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.setting.Work;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Estimate;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.BarChart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import dev.firebreak.simulation.Spreaders;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** Who starts the largest outbreaks, who is most at risk, and how much of that ranking is certain. */
public final class SpreadersDescription implements Description {
    private static final int MOST_BARS = 20;
    private static final int MOST_GAPS_NAMED = 6;
    private static final double ERRORS_IN_A_BAR = 2;

    /** A larger relative error of a leading node means that its reach rests on a few large outbreaks. */
    private static final double ROUGH_ERROR = 0.25;

    private final Spreaders result;
    private final Network network;
    private final int top;
    private final int[] byReach;
    private final RivalRankings rivals;

    private record Row(int number, Spreaders.Node node) {}

    public SpreadersDescription(Spreaders result, int top) {
        if (top < 0) {
            throw new InputException(Setting.TOP + " must be 0 or more, not " + top);
        }
        this.result = result;
        this.top = top;
        network = result.scenario().network().orElseThrow();
        byReach = Vectors.falling(result.reaches());
        rivals = new RivalRankings(result);
    }

    @Override
    public Population population() {
        return Population.of(result.scenario());
    }

    @Override
    public List<Note> notes() {
        Estimate first = result.node(byReach[0]).reach();
        return Notes.joined(
                result.codedNotes(),
                first.error() <= ROUGH_ERROR * first.value()
                        ? List.of()
                        : List.of(Note.remark(
                                "ranking-rough",
                                "The largest reach rests on a few large outbreaks, so the ranking is mostly chance; give more "
                                        + Setting.RUNS + ".")));
    }

    @Override
    public OptionalLong seed() {
        return OptionalLong.of(result.options().seed());
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        JsonObject json = SimulationDescription.settings(result.scenario(), result.options(), result.runs())
                .put("method", result.isSimulated() ? "simulation" : "percolation")
                .put("major_above", result.majorAbove())
                .put("mean_reach", result.meanReach().value())
                .put("mean_reach_error", result.meanReach().error())
                .put("top_nodes", nodes().records(top, Set.of()))
                .put("rivals", rivals.records());
        return result.groups().isEmpty() ? json : json.put("groups", groups().records());
    }

    @Override
    public List<DataTable<?>> tables() {
        return result.groups().isEmpty()
                ? List.of(nodes(), rivals.table())
                : List.of(nodes(), groups(), rivals.table());
    }

    private DataTable<Row> nodes() {
        DataTable<Row> table = new DataTable<>(
                        "nodes",
                        "Nodes by the outbreak that they start",
                        byReach.length,
                        () -> Arrays.stream(byReach).mapToObj(node -> new Row(node, result.node(node))))
                .column("name", "Node", Format.TEXT, row -> row.node().name());
        result.options()
                .groupAttribute()
                .ifPresent(attribute -> table.shown(
                        attribute,
                        Format.TEXT,
                        row -> network.attribute(attribute, row.number()).orElse("")));
        table.column("reach", "Reach", Format.ROUGH, row -> row.node().reach().value())
                .error(
                        "reach_error",
                        "Error of reach",
                        row -> row.node().reach().error())
                .shown("Possible ranks", Format.TEXT, row -> range(result.possibleRanks(row.number())))
                .column(
                        "major_probability",
                        "Major",
                        Format.SHARE,
                        row -> row.node().majorProbability())
                .column("risk", "Risk", Format.SHARE, row -> row.node().risk().value())
                .error("risk_error", "Error of risk", row -> row.node().risk().error())
                .caption(
                        "Reach: the mean number infected when this node is the first case, itself included. Major: the chance that it then infects more than "
                                + Words.count((long) result.majorAbove(), "other")
                                + ". Risk: its chance of being infected when one node at random is the first case. Errors are standard errors.");
        return NodeTables.withContacts(table, network, Format.WHOLE, Row::number)
                .saved("best_rank", row -> result.possibleRanks(row.number()).best())
                .saved("worst_rank", row -> result.possibleRanks(row.number()).worst())
                .wide();
    }

    /** Returns "3" or "1–7". */
    private static String range(Spreaders.Ranks ranks) {
        return Words.whole(ranks.best()) + (ranks.best() == ranks.worst() ? "" : "–" + Words.whole(ranks.worst()));
    }

    private DataTable<Spreaders.Group> groups() {
        String attribute = result.options().groupAttribute().orElseThrow();
        return new DataTable<>("groups", "Reach and risk in each " + Phrases.brief(attribute), result.groups())
                .saved("name", Spreaders.Group::name)
                .shown(attribute, Format.TEXT, group -> Phrases.group(group.name()))
                .column("nodes", "Nodes", Format.WHOLE, Spreaders.Group::nodes)
                .column(
                        "reach",
                        "Mean reach",
                        Format.ROUGH,
                        group -> group.reach().value())
                .error("reach_error", "Error of reach", group -> group.reach().error())
                .column("risk", "Mean risk", Format.SHARE, group -> group.risk().value())
                .error("risk_error", "Error of risk", group -> group.risk().error())
                .caption(result.scenario().immune().isEmpty() ? "" : "Immune nodes count with a reach and a risk of 0.")
                .wide();
    }

    @Override
    public void tell(Narrative story) {
        Scenario scenario = result.scenario();
        Spreaders.Node first = result.node(byReach[0]);
        story.open("Spreaders", finding(first)).lead(certainty());
        SimulationDescription.assumptions(
                        scenario,
                        result.options(),
                        "Each node in turn is the only first case." + ScenarioWords.setting(scenario))
                .forEach(story::lead);
        result.options()
                .response()
                .ifPresent(response -> story.lead("Response: " + Phrases.list(List.of(response.name())) + ". "
                        + RuleWords.of(response, scenario, Vocabulary.USUAL.on(scenario))));
        story.number(
                        "Largest reach",
                        Words.number(first.reach().value(), 3),
                        Phrases.estimate(first.reach().value(), first.reach().error()),
                        "The mean number infected from " + Phrases.list(List.of(first.name())) + ".")
                .number(
                        "Mean reach",
                        Words.number(result.meanReach().value(), 3),
                        Phrases.estimate(
                                result.meanReach().value(), result.meanReach().error()),
                        "The same from one first case at random.")
                .number("Draws", Words.whole(result.runs()), "Each holds an outbreak from every node.")
                .detail(this::bars)
                .table(nodes(), top);
        if (!result.groups().isEmpty()) {
            story.section("By group").detail(this::groupBars).table(groups(), NodeTables.MOST_GROUPS);
        }
        rivals.addTo(story, byReach);
        PresenceFigures.addTo(story, scenario, Vocabulary.USUAL);
        story.method(
                        result.isSimulated()
                                ? "In each draw, one outbreak is simulated exactly from each node in turn."
                                : "Each draw gives every node its infectious period, and keeps each link with the chance that it would transmit in that time. An outbreak infects just what its first case reaches along the links kept (Kenah and Robins 2007), so one draw answers exactly for all first cases.")
                .trust(
                        "The numbers are unbiased for this model and these contacts, but those that come first were partly lucky, and an outbreak too rare for "
                                + Words.count(result.runs(), "draw")
                                + " is in neither a reach nor its error. The nodes that spread most are not always the best to immunize, as they may shield the same others; "
                                + Work.PROTECT + " with " + Setting.OBJECTIVE.is("cases") + " finds those.");
    }

    private String finding(Spreaders.Node first) {
        int tied = result.possibleRanks(byReach[0]).worst() - 1;
        String name = Phrases.list(List.of(first.name()));
        String size = Words.number(first.reach().value(), 3) + " of the " + Words.count(network.nodeCount(), "node")
                + " on average";
        String others = Words.number(result.meanReach().value(), 3) + " from a node at random";
        if (first.reach().value() <= 1) {
            return "In " + Words.count(result.runs(), "draw") + ", no first case infected another node.";
        }
        return tied == 0
                ? name + " starts the largest outbreaks: " + size + ", against " + others + "."
                : "Outbreaks from " + name + " infect " + size + ", against " + others
                        + ". That is the most found, but " + Words.count(tied, "other node")
                        + " cannot be told apart from it.";
    }

    /** Says which ranks the errors can tell apart. */
    private String certainty() {
        List<String> gaps = result.clearGaps().stream()
                .limit(MOST_GAPS_NAMED + 1)
                .map(Words::whole)
                .toList();
        String where = gaps.isEmpty()
                ? "No rank is clearly above the next."
                : "The ranking has a clear gap after " + ranks(gaps) + ".";
        return network.nodeCount() == 1
                ? ""
                : where + " A node's possible ranks allow each reach two standard errors either way"
                        + (result.meanReach().error() > 0 ? "; four times the " + Setting.RUNS + " halve those." : ".");
    }

    private static String ranks(List<String> gaps) {
        if (gaps.size() > MOST_GAPS_NAMED) {
            return "ranks " + String.join(", ", gaps.subList(0, MOST_GAPS_NAMED)) + " and further down";
        }
        return (gaps.size() == 1 ? "rank " : "ranks ") + Phrases.joined(gaps);
    }

    private Exhibit bars() {
        List<Spreaders.Node> shown =
                Arrays.stream(byReach).limit(MOST_BARS).mapToObj(result::node).toList();
        return new BarChart(
                        "Who starts the largest outbreaks?",
                        "Node",
                        shown.stream().map(node -> Phrases.brief(node.name())).toList(),
                        ChartAxis.linear("Reach (nodes infected)"))
                .add(
                        "Reach",
                        Colour.VERMILION,
                        Phrases.column(shown, node -> node.reach().value()),
                        Phrases.column(
                                shown, node -> ERRORS_IN_A_BAR * node.reach().error()))
                .caption("The first " + Words.count(shown.size(), "node")
                        + ". The lines reach two standard errors either way.")
                .wide();
    }

    private Exhibit groupBars() {
        String attribute = result.options().groupAttribute().orElseThrow();
        List<Spreaders.Group> shown =
                result.groups().stream().limit(NodeTables.MOST_GROUPS).toList();
        return new BarChart(
                        "Which " + Phrases.brief(attribute) + " starts the largest outbreaks?",
                        attribute,
                        shown.stream().map(group -> Phrases.group(group.name())).toList(),
                        ChartAxis.linear("Mean reach (nodes infected)"))
                .add(
                        "Mean reach",
                        Colour.BLUE,
                        Phrases.column(shown, group -> group.reach().value()),
                        Phrases.column(
                                shown, group -> ERRORS_IN_A_BAR * group.reach().error()))
                .caption("The lines reach two standard errors either way.")
                .caption(
                        result.groups().size() > shown.size()
                                ? "These are the first " + shown.size() + " of "
                                        + Words.count(result.groups().size(), "group") + "."
                                : "")
                .wide();
    }
}
