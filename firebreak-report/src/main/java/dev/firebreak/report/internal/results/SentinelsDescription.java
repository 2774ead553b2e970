package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.scenario.NodeAmounts;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Estimate;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import dev.firebreak.report.internal.content.Chart;
import dev.firebreak.report.internal.content.ChartAxis;
import dev.firebreak.report.internal.content.ChartSeries;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.Exhibit;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import dev.firebreak.simulation.SentinelChoice;
import dev.firebreak.simulation.SentinelObjective;
import dev.firebreak.simulation.SentinelStrategy;
import dev.firebreak.simulation.Sentinels;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/** Whom to watch: the best sentinels, what each further one buys, and the rules of thumb beside them. */
public final class SentinelsDescription implements Description {
    private static final int ROWS_IN_BRIEF = 20;

    private final Sentinels result;
    private final Scenario scenario;
    private final Network network;
    private final SentinelChoice best;
    private final SentinelWords words;
    private final boolean byChance;

    public SentinelsDescription(Sentinels result) {
        this.result = result;
        scenario = result.scenario();
        network = scenario.network().orElseThrow();
        best = result.best();
        words = new SentinelWords(result);
        byChance = result.options().objective() == SentinelObjective.CHANCE;
    }

    @Override
    public Population population() {
        return Population.of(scenario);
    }

    @Override
    public List<Note> notes() {
        return result.codedNotes();
    }

    @Override
    public OptionalLong seed() {
        return OptionalLong.of(result.options().seed());
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        OptionalDouble split = result.options().checkFrom();
        return TimeWords.withReplay(JsonObject.of("model", ValueWords.quantities(scenario)), scenario, true)
                .put("objective", Words.key(result.options().objective()))
                .put("budget", result.budget())
                .put("runs", result.runs())
                .put("search_runs", result.searchRuns())
                .put("check_from", split.isEmpty() ? null : TimeWords.value(network, split.getAsDouble()))
                .put(
                        "before",
                        JsonObject.of("cases", result.before().value())
                                .put("cases_error", result.before().error()))
                .put(
                        "strategies",
                        result.choices().stream()
                                .map(SentinelsDescription::quantities)
                                .toList())
                .put("best", Words.key(best.strategy()))
                .put("bound", result.bound())
                .put("curve", best.curve());
    }

    private static JsonObject quantities(SentinelChoice choice) {
        JsonObject json = JsonObject.of("name", Words.key(choice.strategy()))
                .put("sentinels", choice.nodes())
                .put("cases", choice.cases().value())
                .put("cases_error", choice.cases().error())
                .put("chance", choice.chance().value())
                .put("chance_error", choice.chance().error())
                .put("time", choice.time());
        choice.cost().ifPresent(cost -> json.put("cost", cost));
        choice.earlier()
                .ifPresent(earlier -> json.put("earlier", earlier.value()).put("earlier_error", earlier.error()));
        return json;
    }

    @Override
    public List<DataTable<?>> tables() {
        return List.of(plan());
    }

    private double cost(String node) {
        return NodeAmounts.parse(
                network.attribute(result.options().costAttribute().orElseThrow(), network.node(node))
                        .orElseThrow());
    }

    private String label() {
        return byChance ? "Chance of an alarm" : "Cases up to the alarm";
    }

    private DataTable<Integer> plan() {
        List<String> names = best.nodes();
        List<Double> curve = best.curve();
        SparseMatrix partners = network.storage().neighbours();
        DataTable<Integer> table = DataTable.numbered(
                        "plan", "The sentinels, by '" + Words.key(best.strategy()) + "'", names.size())
                .shown("Order", Format.WHOLE, place -> place + 1)
                .column("name", "Node", Format.TEXT, names::get)
                .saved("rank", place -> place + 1)
                .column(
                        byChance ? "chance" : "cases",
                        label(),
                        byChance ? Format.SHARE : Format.ROUGH,
                        place -> best.strategy().isRandom() ? null : curve.get(place))
                .wide()
                .caption((best.strategy().isRandom()
                                ? "This is one such choice. The results are means over many, and not those of these nodes."
                                : "Each row counts its sentinel with all those above it.")
                        + (names.size() > ROWS_IN_BRIEF ? " " + Setting.CSV + " holds them all." : ""));
        table.column("degree", "Partners", Format.WHOLE, place -> partners.length(network.node(names.get(place))));
        return best.cost().isEmpty()
                ? table
                : table.column("cost", "Cost", Format.NUMBER, place -> cost(names.get(place)));
    }

    @Override
    public void tell(Narrative story) {
        boolean inDays = TimeWords.isInDays(scenario);
        story.open("Sentinels", words.finding())
                .lead(
                        best.chance().value() > 0 && best.chance().value() < 1
                                ? "If there is no alarm, all the outbreak's cases count."
                                : "")
                .lead(words.watchedFirstCases())
                .lead(words.split())
                .lead((words.comparison() + " " + words.bound()).strip())
                .lead(ValueWords.model(scenario))
                .lead(ScenarioWords.start(scenario))
                .lead(ScenarioWords.periods(scenario.model(), scenario.periods()))
                .lead(
                        result.options().checkFrom().isPresent()
                                ? TimeWords.rates(scenario, !ValueWords.hasManyRates(scenario))
                                        .strip()
                                : TimeWords.replay(scenario, !ValueWords.hasManyRates(scenario)))
                .lead(
                        result.stopTime().isEmpty()
                                ? ""
                                : "Outbreaks are followed for "
                                        + TimeWords.length(result.stopTime().getAsDouble(), inDays)
                                        + ", and a later alarm counts as none.");
        if (story.isFull()) {
            story.number(
                            "Cases up to the alarm",
                            Vocabulary.rounded(best.cases().value()),
                            withError(best.cases()),
                            "If there is no alarm, all cases count.")
                    .number(
                            "Chance of an alarm",
                            Words.percent(best.chance().value()),
                            withError(best.chance()),
                            "Over all outbreaks, also those that die out early.")
                    .number(
                            "Time to the alarm",
                            best.time().isEmpty()
                                    ? "none"
                                    : Words.number(best.time().getAsDouble(), 3) + (inDays ? " days" : ""),
                            "On average, where there is one.")
                    .number(
                            "A whole outbreak",
                            Vocabulary.rounded(result.before().value()),
                            withError(result.before()),
                            "The mean cases if nobody acts.");
        }
        if (!best.nodes().isEmpty()) {
            story.section("Whom to watch").detail(this::benefit).table(plan(), ROWS_IN_BRIEF);
        }
        story.section("The strategies compared")
                .table(strategies(story.isFull(), inDays), ROWS_IN_BRIEF)
                .method(
                        "The search picks sentinels one by one on simulated outbreaks, each for what it adds (Leskovec et al. 2007), and then tries exchanges. "
                                + Words.count(result.searchRuns(), "outbreak")
                                + " were drawn to choose by. All choices are then measured on fresh ones, the same for each.")
                .trust(
                        "A sentinel is taken to raise the alarm at the moment that it becomes infectious, and without fail. Real tests come later and miss some; to count that, give the choice to a response's 'whom'. These are means, and a single outbreak can be far larger.")
                .trust(
                        scenario.replay().isEmpty()
                                        || result.options().checkFrom().isPresent()
                                ? ""
                                : "The choices are measured on the record that they were made for, and will do worse once contacts change. "
                                        + Setting.CHECK_FROM + " measures them on a later part of it.")
                .trust(
                        network.timeline().filter(Timeline::isOfStays).isEmpty()
                                ? ""
                                : "A node can be watched only during its stays. For a choice that outlasts them, watch the places, with "
                                        + Setting.TRANSFERS + ".");
    }

    private static String withError(Estimate mean) {
        return Phrases.estimate(mean.value(), mean.error());
    }

    private DataTable<SentinelChoice> strategies(boolean explained, boolean inDays) {
        return new DataTable<>("strategies", "Strategies, best first", result.choices())
                .shown("Strategy", Format.TEXT, choice -> Words.key(choice.strategy()))
                .shown("Cases up to the alarm", Format.TEXT, choice -> withError(choice.cases()))
                .shown("Chance of an alarm", Format.TEXT, choice -> withError(choice.chance()))
                .shown(
                        inDays ? "Days to it" : "Time to it",
                        Format.ROUGH,
                        choice -> choice.time().orElse(Double.NaN))
                .shown(
                        best.earlier().isEmpty() ? "" : byChance ? "Earlier chance" : "Earlier cases",
                        Format.TEXT,
                        choice -> withError(choice.earlier().orElseThrow()))
                .shown(
                        best.cost().isEmpty() ? "" : "Nodes",
                        Format.WHOLE,
                        choice -> choice.nodes().size())
                .shown(
                        best.cost().isEmpty() ? "" : "Cost",
                        Format.NUMBER,
                        choice -> choice.cost().orElseThrow())
                .shown(
                        explained ? "What it chooses" : "",
                        Format.TEXT,
                        choice -> SentinelWords.meaning(choice.strategy()))
                .caption("Means over the same " + Words.count(result.runs(), "outbreak") + ", with standard errors.")
                .caption(
                        result.choices().stream()
                                        .anyMatch(choice -> choice.strategy().isRandom())
                                ? "A random strategy makes many choices, and gets their mean."
                                : "")
                .wide();
    }

    private Exhibit benefit() {
        boolean spansDecades = !byChance
                && best.cases().value() > 0
                && result.before().value() > 30 * best.cases().value();
        Chart chart = new Chart(
                "What does each further sentinel buy?",
                best.cost().isEmpty() ? ChartAxis.count("Sentinels") : ChartAxis.linear("Sum of costs"),
                byChance
                        ? ChartAxis.share(label())
                        : spansDecades ? ChartAxis.log(label()) : ChartAxis.linear(label()));
        // The many choices of a random strategy have no one cost.
        Predicate<SentinelChoice> isDrawn =
                choice -> best.cost().isEmpty() || !choice.strategy().isRandom();
        words.choice(SentinelStrategy.RANDOM)
                .filter(isDrawn)
                .ifPresent(choice -> chart.add(line(choice, "", Colour.GREY)));
        words.bestRule()
                .filter(isDrawn)
                .filter(choice -> choice.strategy() != SentinelStrategy.RANDOM)
                .ifPresent(choice -> chart.add(line(choice, " (the best rule of thumb)", Colour.GREEN)));
        words.choice(SentinelStrategy.PLAN).ifPresent(choice -> chart.add(line(choice, "", Colour.VERMILION)));
        words.choice(SentinelStrategy.OPTIMIZE).ifPresent(choice -> chart.add(line(choice, "", Colour.BLUE)));
        return chart.caption(
                        "Each choice, taken in order; " + (byChance ? "higher" : "lower")
                                + " is better, and lines that agree hide each other. A search for a smaller budget may beat the start of a larger choice.")
                .wide();
    }

    private ChartSeries line(SentinelChoice choice, String remark, Colour colour) {
        double[] values = DoubleStream.concat(
                        DoubleStream.of(byChance ? 0 : result.before().value()),
                        choice.curve().stream().mapToDouble(Double::doubleValue))
                .toArray();
        double[] spent = new double[values.length];
        for (int count = 1; count < spent.length; count++) {
            spent[count] = spent[count - 1]
                    + (best.cost().isEmpty() ? 1 : cost(choice.nodes().get(count - 1)));
        }
        return ChartSeries.line(Words.key(choice.strategy()) + remark, spent, values)
                .coloured(colour);
    }
}
