package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import dev.firebreak.simulation.CaseGroup;
import dev.firebreak.simulation.MeanCount;
import dev.firebreak.simulation.ResponseComparison;
import dev.firebreak.simulation.ResponseComparison.Outcome;
import dev.firebreak.simulation.ResponseCosts;
import dev.firebreak.simulation.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What each of some responses averts, and what it costs. */
public final class ResponsesDescription implements Description {
    private final ResponseComparison result;
    private final List<Outcome> outcomes;
    private final Simulation none;
    private final Scenario scenario;
    private final Vocabulary words;
    private final ResponseVerdict verdict;
    private final ValueBands byValue;

    private record Point(Outcome outcome, double time, List<Double> shares) {}

    private record Member(Outcome outcome, int index) {}

    public ResponsesDescription(ResponseComparison result, Vocabulary words) {
        this.result = result;
        outcomes = result.outcomes();
        none = outcomes.get(0).simulation();
        scenario = none.scenario();
        this.words = words.on(scenario);
        verdict = new ResponseVerdict(result, this.words);
        byValue = new ValueBands(result, verdict.best());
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
        return OptionalLong.of(none.seed());
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        List<JsonObject> rows = scenarios().records();
        for (int index = 0; index < rows.size(); index++) {
            Outcome outcome = outcomes.get(index);
            rows.get(index)
                    .put(
                            "not_told_from",
                            verdict.tiedWith(outcome).stream()
                                    .map(ResponsesDescription::name)
                                    .toList())
                    .put("groups", groups(List.of(outcome)).records(Long.MAX_VALUE, Set.of("scenario")));
        }
        JsonObject json = SimulationDescription.settings(none)
                .put("major_more_than", none.majorAbove())
                .put("scenarios", rows);
        return byValue.isEmpty() ? json : json.put("by_value", byValue.quantities());
    }

    private static String name(Outcome outcome) {
        return outcome.response().name();
    }

    private static ResponseCosts costs(Outcome outcome) {
        return outcome.simulation().costs().orElseThrow();
    }

    private DataTable<Outcome> scenarios() {
        boolean isUnderWay = none.pastCases().isPresent();
        return new DataTable<>("scenarios", "Cases", outcomes)
                .column("name", "Scenario", Format.TEXT, ResponsesDescription::name)
                .shown(isUnderWay ? "New cases" : "", Format.ROUGH, ResponseVerdict::cases)
                .column(
                        "cases",
                        isUnderWay ? "With the past" : "Cases",
                        Format.ROUGH,
                        outcome -> outcome.simulation().totalCases().value())
                .saved(
                        "cases_error",
                        outcome -> outcome.simulation().totalCases().error())
                .column(
                        "averted",
                        "Averted",
                        Format.ROUGH,
                        outcome -> outcome.averted().value())
                .saved("averted_error", outcome -> outcome.averted().error())
                .saved("unpaired_error", outcome -> outcome.equals(outcomes.get(0)) ? 0 : result.unpairedError(outcome))
                .shown(
                        "95% interval",
                        Format.TEXT, outcome -> outcome.equals(outcomes.get(0)) ? "" : interval(outcome.averted()))
                .column(
                        "major_probability",
                        "Major outbreak",
                        Format.SHARE,
                        outcome -> outcome.simulation().majorOutbreaks().probability())
                .column(
                        "peak",
                        "Peak",
                        Format.ROUGH,
                        outcome -> outcome.simulation().meanPeakNodes())
                .saved("detections", outcome -> costs(outcome).detections())
                .saved("tests", outcome -> costs(outcome).tests())
                .saved("doses", outcome -> costs(outcome).doses())
                .saved("isolated_time", outcome -> costs(outcome).isolatedTime())
                .saved("unfinished_runs", outcome -> outcome.simulation().unfinishedRuns())
                .saved(
                        "effective_isolated_time",
                        outcome -> outcome.simulation().meanEffectiveIsolatedTime())
                .caption("Means over " + Words.count(none.runs(), "run") + (isUnderWay ? "" : ", with the first cases")
                        + ". The interval is that of the cases averted. A major outbreak infects more than "
                        + words.nodes((long) none.majorAbove())
                        + (isUnderWay ? " from now on" : " beyond the first cases")
                        + ". The peak is the most that are infectious at once.")
                .wide();
    }

    /** Both ends have the digits that tell them apart. */
    private static String interval(MeanCount mean) {
        if (mean.margin().isEmpty()) {
            return "none";
        }
        double margin = mean.margin().getAsDouble();
        int decimals = margin > 0 ? Math.max(0, Math.min(6, -(int) Math.floor(Math.log10(margin / 2)))) : 1;
        String format = "%,." + decimals + "f";
        return String.format(Locale.ROOT, format + " to " + format, mean.value() - margin, mean.value() + margin);
    }

    private DataTable<Outcome> costTable() {
        return new DataTable<>("costs", "Costs", outcomes.subList(1, outcomes.size()))
                .shown("Response", Format.TEXT, ResponsesDescription::name)
                .shown(
                        "Isolation",
                        Format.ROUGH,
                        outcome -> outcome.simulation().meanEffectiveIsolatedTime())
                .shown("Tests", Format.ROUGH, outcome -> costs(outcome).tests())
                .shown("Detected", Format.ROUGH, outcome -> costs(outcome).detections())
                .shown("Doses", Format.ROUGH, outcome -> costs(outcome).doses())
                .caption("Means over all runs. Isolation is in " + words.nodeTime() + ".");
    }

    private Stream<Member> members(List<Outcome> chosen, int each) {
        return chosen.stream()
                .flatMap(outcome -> IntStream.range(0, each).mapToObj(index -> new Member(outcome, index)));
    }

    private DataTable<?> groups(List<Outcome> chosen) {
        record Row(String scenario, CaseGroup group, MeanCount averted) {}
        List<Row> rows = new ArrayList<>();
        for (Outcome outcome : chosen) {
            List<CaseGroup> groups = outcome.simulation().groups();
            IntStream.range(0, groups.size())
                    .forEach(group -> rows.add(new Row(
                            name(outcome),
                            groups.get(group),
                            outcome.avertedByGroup().get(group).cases())));
        }
        String attribute = none.options().groupAttribute().orElse("");
        return new DataTable<>("groups", "Cases in each " + Phrases.brief(attribute), rows)
                .column("scenario", "Scenario", Format.TEXT, Row::scenario)
                .saved("name", row -> row.group().name())
                .shown(attribute, Format.TEXT, row -> Phrases.group(row.group().name()))
                .column("nodes", "Size", Format.WHOLE, row -> row.group().nodes())
                .column(
                        "cases",
                        "Cases",
                        Format.ROUGH,
                        row -> row.group().cases().value())
                .saved("cases_error", row -> row.group().cases().error())
                .column("averted", "Averted", Format.ROUGH, row -> row.averted().value())
                .saved("averted_error", row -> row.averted().error())
                .shown(
                        "95% interval",
                        Format.TEXT, row -> row.scenario().equals(name(outcomes.get(0))) ? "" : interval(row.averted()))
                .wide();
    }

    private DataTable<Point> series() {
        List<String> compartments = none.compartments();
        DataTable<Point> table = new DataTable<>(
                        "series",
                        "Mean courses",
                        DataTable.UNCOUNTED,
                        () -> outcomes.stream().flatMap(outcome -> {
                            Simulation runs = outcome.simulation();
                            double[] times = runs.times();
                            List<double[]> columns = Stream.concat(
                                            compartments.stream().map(runs::series),
                                            Stream.of(runs.cases(), runs.incidence()))
                                    .toList();
                            return IntStream.range(0, times.length)
                                    .mapToObj(point -> new Point(
                                            outcome,
                                            times[point],
                                            columns.stream()
                                                    .map(column -> column[point])
                                                    .toList()));
                        }))
                .saved("scenario", point -> name(point.outcome()))
                .saved("time", Point::time);
        List<String> keys = Stream.concat(compartments.stream(), Stream.of("cases", "incidence"))
                .toList();
        IntStream.range(0, keys.size())
                .forEach(column ->
                        table.saved(keys.get(column), point -> point.shares().get(column)));
        return table;
    }

    private DataTable<Member> risks() {
        Network network = scenario.network().orElseThrow();
        return new DataTable<>("nodes", "Risks", DataTable.UNCOUNTED, () -> members(outcomes, network.nodeCount()))
                .saved("scenario", row -> name(row.outcome()))
                .saved("name", row -> network.name(row.index()))
                .saved("risk", row -> row.outcome().simulation().risk(row.index()))
                .saved("risk_error", row -> row.outcome().simulation().riskError(row.index()))
                .saved("mean_time", row -> row.outcome().simulation().meanInfectionTime(row.index()));
    }

    @Override
    public List<DataTable<?>> tables() {
        List<DataTable<?>> tables = new ArrayList<>(List.of(scenarios()));
        if (none.options().groupAttribute().isPresent()) {
            tables.add(groups(outcomes));
        }
        if (none.times().length > 0) {
            tables.add(series());
        }
        if (none.options().keepsNodeRisks()) {
            tables.add(risks());
        }
        return tables;
    }

    @Override
    public void tell(Narrative story) {
        story.open("What if", verdict.finding())
                .lead(
                        none.pastCases().isEmpty()
                                ? ""
                                : "About " + Vocabulary.mean(none.pastCases().getAsDouble(), "case")
                                        + " so far cannot be averted, and are in every total below.")
                .lead(byValue.holding())
                .lead(byValue.mattersMost())
                .lead(String.join(" ", verdict.cautions()));
        if (story.isFull()) {
            addKeyNumbers(story);
        }
        ResponseFigures figures = new ResponseFigures(result, words);
        Optional<String> attribute = none.options().groupAttribute();
        story.detail(figures::averted);
        attribute.ifPresent(name -> story.detail(() -> figures.avertedByGroup(name)));
        story.table(scenarios(), outcomes.size());
        byValue.addTo(story, figures::colour);
        figures.addCosts(story);
        if (outcomes.stream()
                .anyMatch(outcome ->
                        !CaseTables.costs(outcome.simulation(), words).isEmpty())) {
            story.table(costTable(), outcomes.size());
        }
        if (none.times().length > 0) {
            figures.addCourses(story);
        }
        attribute.ifPresent(
                name -> story.section("The groups in numbers").table(groups(outcomes), 2 * NodeTables.MOST_GROUPS));
        PresenceFigures.addTo(story, scenario, words);
        List<Outcome> responses = outcomes.subList(1, outcomes.size());
        story.section("What was compared")
                .detail(() -> new DataTable<>("rules", "The responses in words", responses)
                        .shown("Response", Format.TEXT, ResponsesDescription::name)
                        .shown(
                                "What is done",
                                Format.PROSE,
                                outcome -> RuleWords.of(outcome.response(), scenario, words))
                        .wide());
        story.trust(String.join(" ", SimulationDescription.assumptions(none)))
                .trust(verdict.pairing())
                .trust(
                        "The intervals hold only the chance in the runs, which more " + Setting.RUNS + " narrow. "
                                + (byValue.isEmpty()
                                        ? "They leave out all doubt about the network, the disease and how well a response is kept to."
                                        : "They are those of means over all the values drawn; the quarters show how much the values matter. Doubt about the network, and how well a response is kept to, is left out."))
                .method(
                        "Each run is one exact draw of the random outbreak. Two scenarios count as told apart when the 95% interval of their difference, run by run, leaves out 0. Of many scenarios that are alike, one pair in twenty will seem to differ.");
    }

    private void addKeyNumbers(Narrative story) {
        Outcome best = verdict.best();
        String with = "With " + ResponseVerdict.name(best);
        story.number(
                        none.pastCases().isPresent() ? "New cases with no response" : "Cases with no response",
                        Vocabulary.rounded(ResponseVerdict.cases(outcomes.get(0))),
                        "The mean among " + words.nodes(scenario.size())
                                + (none.pastCases().isPresent()
                                        ? ", on top of about "
                                                + Vocabulary.rounded(
                                                        none.pastCases().getAsDouble()) + " so far."
                                        : ", with outbreaks that die out early."))
                .number(
                        "Cases averted",
                        Vocabulary.rounded(best.averted().value()),
                        with + ". 95% interval: " + interval(best.averted()) + ".")
                .number(
                        "Chance of a major outbreak",
                        Words.percent(best.simulation().majorOutbreaks().probability()),
                        with + ", against "
                                + Words.percent(none.majorOutbreaks().probability()) + " with no response.")
                .number(
                        "Infectious at the peak",
                        Vocabulary.rounded(best.simulation().meanPeakNodes().orElseThrow()),
                        with + ", against "
                                + Vocabulary.rounded(none.meanPeakNodes().orElseThrow()) + " with no response.");
    }
}
