package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import dev.firebreak.response.Response;
import dev.firebreak.simulation.MajorOutbreaks;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** Many runs of the real, random process. */
public final class SimulationDescription implements Description {
    private static final List<Integer> PERCENTILES = List.of(5, 25, 50, 75, 95);

    /** Below this a share says less than the count. */
    private static final double SMALL_SHARE = 0.01;

    private final Simulation result;
    private final Scenario scenario;
    private final SimulationOptions options;
    private final boolean hasCourse;

    public SimulationDescription(Simulation result) {
        this.result = result;
        scenario = result.scenario();
        options = result.options();
        hasCourse = result.times().length > 0;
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
        return OptionalLong.of(result.seed());
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        JsonObject finals = new JsonObject();
        JsonObject errors = new JsonObject();
        result.compartments().forEach(compartment -> {
            finals.put(compartment, result.finalShare(compartment));
            errors.put(compartment, result.finalError(compartment));
        });
        MajorOutbreaks major = result.majorOutbreaks();
        JsonObject json = settings(result);
        options.response()
                .ifPresent(response -> json.put(
                        "response",
                        JsonObject.of("name", response.name())
                                .put("cases", result.totalCases().value())
                                .put("cases_error", result.totalCases().error())
                                .putAll(CaseTables.costs(result))));
        options.groupAttribute()
                .ifPresent(attribute ->
                        json.put("groups", CaseTables.groups(result).records()));
        if (hasCourse) {
            json.put("series", series(result, "series").lists())
                    .put(
                            "major_series",
                            result.amongMajorOutbreaks()
                                    .map(runs -> series(runs, "major_series").lists()));
        }
        return json.put("final", finals)
                .put("final_error", errors)
                .put(
                        "major_outbreaks",
                        JsonObject.of("count", major.count())
                                .put("probability", major.probability())
                                .put("probability_interval", List.of(major.probabilityLow(), major.probabilityHigh()))
                                .put("mean_size", major.meanSize())
                                .put("mean_size_error", major.sizeError())
                                .put("mean_size_interval", major.sizeInterval().isEmpty() ? null : major.sizeInterval())
                                .put("more_than", result.majorAbove()))
                .put(
                        "duration",
                        JsonObject.of("mean", result.meanDuration()).put("unfinished_runs", result.unfinishedRuns()))
                .put(
                        "final_sizes",
                        JsonObject.of("mean", result.meanSize())
                                .put("mean_error", result.meanSizeError())
                                .put("nodes", List.copyOf(result.finalSizes().keySet()))
                                .put("runs", List.copyOf(result.finalSizes().values())));
    }

    /** Returns what was simulated, and how often. */
    static JsonObject settings(Simulation runs) {
        return ScenarioWords.withPast(
                settings(runs.scenario(), runs.options(), runs.runs()), runs.scenario(), runs.pastCases());
    }

    static JsonObject settings(Scenario scenario, SimulationOptions options, long runs) {
        return TimeWords.withReplay(
                JsonObject.of("model", ValueWords.quantities(options.complete(scenario)))
                        .put("runs", runs)
                        .put("seed", options.seed()),
                scenario,
                true);
    }

    /** Returns the same in sentences. */
    static List<String> assumptions(Simulation runs) {
        return assumptions(runs.scenario(), runs.options(), ScenarioWords.start(runs.scenario()));
    }

    static List<String> assumptions(Scenario scenario, SimulationOptions options, String start) {
        return Stream.of(
                        ValueWords.model(options.complete(scenario)),
                        start,
                        TimeWords.replay(scenario, !ValueWords.hasManyRates(scenario)),
                        ScenarioWords.contacts(scenario.contacts(), options),
                        ScenarioWords.periods(
                                scenario.model(), options.complete(scenario).periods()),
                        ScenarioWords.classes(scenario, options))
                .filter(sentence -> !sentence.isEmpty())
                .toList();
    }

    private static CourseTable means(Simulation runs, String name, String title) {
        return new CourseTable(name, title, runs.times(), runs.compartments(), runs::series);
    }

    private static DataTable<Integer> series(Simulation runs, String name) {
        CourseTable table = means(runs, name, "Mean shares of all nodes").saved("cases", runs.cases());
        for (String compartment : runs.compartments()) {
            PERCENTILES.forEach(percent -> table.saved(
                    compartment + (percent < 10 ? "_q0" : "_q") + percent,
                    runs.quantile(compartment, percent / 100.0)));
        }
        return table.saved("incidence", runs.incidence()).whole();
    }

    @Override
    public List<DataTable<?>> tables() {
        List<DataTable<?>> tables = new ArrayList<>(hasCourse ? List.of(series(result, "series")) : List.of());
        tables.add(new DataTable<>(
                        "final_sizes",
                        "Final sizes",
                        List.copyOf(result.finalSizes().entrySet()))
                .saved("nodes", Map.Entry::getKey)
                .saved("share", size -> (double) size.getKey() / (double) scenario.size())
                .saved("runs", Map.Entry::getValue));
        if (options.keepsNodeRisks()) {
            Network network = scenario.network().orElseThrow();
            tables.add(DataTable.numbered("nodes", "Risks", network.nodeCount())
                    .saved("name", network::name)
                    .saved("risk", result::risk)
                    .saved("risk_error", result::riskError)
                    .saved("mean_time", result::meanInfectionTime));
        }
        result.amongMajorOutbreaks().ifPresent(major -> tables.add(series(major, "major_series")));
        options.groupAttribute().ifPresent(attribute -> tables.add(CaseTables.groups(result)));
        return tables;
    }

    @Override
    public void tell(Narrative story) {
        MajorOutbreaks major = result.majorOutbreaks();
        boolean hasHalfTime =
                hasCourse && HalfTime.suits(scenario) && result.pastCases().isEmpty();
        String outbreaks = result.pastCases().isPresent() ? forecast() : outbreaks(result, scenario.size());
        story.open(
                        result.pastCases().isPresent() ? "Forecast" : "Simulation",
                        hasHalfTime
                                ? "In the median run, "
                                        + HalfTime.sentence(scenario, result.times(), result.quantile("I", 0.5)) + "."
                                : outbreaks)
                .lead(hasHalfTime ? outbreaks : "")
                .lead(majorMeans(result));
        assumptions(result).forEach(story::lead);
        options.response().ifPresent(response -> tellResponse(story, response));
        story.number(
                "Chance of a major outbreak",
                Words.percent(major.probability()),
                "95% interval: " + Words.percent(major.probabilityLow()) + " to "
                        + Words.percent(major.probabilityHigh()) + ", from " + Words.count(result.runs(), "run")
                        + ".");
        major.meanSize()
                .ifPresent(size -> addSize(
                        story,
                        "Size of a major outbreak",
                        result.pastCases().isPresent()
                                ? "The mean number infected, with the past cases"
                                : "The mean number infected",
                        size,
                        major.sizeError()));
        addSize(
                story,
                "Size over all runs",
                result.pastCases().isPresent() ? "With the past cases" : "With those that died out early",
                result.meanSize(),
                result.meanSizeError());
        result.meanDuration()
                .ifPresent(duration -> story.number(
                        "Mean duration",
                        Words.number(duration, 3),
                        (scenario.contacts().isPresent()
                                        ? "In steps."
                                        : TimeWords.isInDays(scenario) ? "In days." : "In the time unit of the rates.")
                                + (result.unfinishedRuns() == 0
                                        ? ""
                                        : " Still going at the end: " + Words.count(result.unfinishedRuns(), "run")
                                                + ".")));
        story.method(
                "Each run is one draw of the random process. The interval of the chance is that of Clopper and Pearson. Standard errors shrink with more runs; the bands do not, since they show how much outbreaks differ.");
        // The runs that died out would flatten every curve.
        Simulation drawn = hasCourse && story.isFull() ? SimulationFigures.fitted(result) : result;
        Simulation typical = SimulationFigures.typical(drawn);
        if (hasCourse) {
            tellCourse(story, typical);
        }
        story.detail(() -> SimulationFigures.finalSizes(result));
        options.groupAttribute()
                .ifPresent(attribute -> story.table(CaseTables.groups(result).wide(), NodeTables.MOST_GROUPS));
        if (hasCourse) {
            SimulationFigures.addBands(story, typical, drawn);
        }
        PresenceFigures.addTo(story, scenario, Vocabulary.USUAL);
    }

    private void addSize(Narrative story, String label, String meaning, double share, OptionalDouble error) {
        double nodes = (double) scenario.size();
        story.number(
                label,
                Vocabulary.rounded(share * nodes),
                meaning
                        + (share < SMALL_SHARE ? "." : ": " + Words.percent(share) + " of all nodes.")
                        + (error.isPresent()
                                ? " Standard error: " + Words.number(error.getAsDouble() * nodes, 2) + "."
                                : ""));
    }

    private void tellCourse(Narrative story, Simulation typical) {
        boolean isAll = typical.runs() == result.runs();
        String over = isAll ? "all runs" : Words.count(typical.runs(), "major outbreak");
        story.figure(
                () -> SimulationFigures.courses(typical)
                        .compartments(
                                isAll ? "How does an outbreak unfold?" : "How does a major outbreak unfold?",
                                "Means over " + over + (isAll ? "." : ", without the runs that died out early.")),
                () -> means(typical, "series", "Mean numbers of nodes, over " + over)
                        .inCounts(scenario),
                CourseTable.ROWS_IN_BRIEF);
    }

    private void tellResponse(Narrative story, Response response) {
        Vocabulary words = Vocabulary.USUAL.on(scenario);
        String costs = CaseTables.costs(result, words);
        story.lead("Response: " + Phrases.list(List.of(response.name())) + ". "
                        + RuleWords.of(response, scenario, words))
                .lead("With it there are " + Vocabulary.mean(result.totalCases().value(), "case")
                        + (result.pastCases().isPresent() ? " in all" : " on average")
                        + (costs.isEmpty() ? "." : ", and it takes " + costs + "."));
    }

    /** Says how often and how far the runs took off, in a sentence. */
    private static String outbreaks(Simulation result, long nodes) {
        MajorOutbreaks major = result.majorOutbreaks();
        String stopped = result.unfinishedRuns() > 0 ? " by the time that the runs were stopped." : ".";
        return major.count() == 0
                ? "No run counts as a major outbreak; they infected "
                        + Vocabulary.rounded(result.meanSize() * (double) nodes) + " of the "
                        + Words.count(nodes, "node") + " on average, and the largest "
                        + Words.whole(result.finalSizes().lastKey()) + stopped
                : "A major outbreak occurred in " + Words.percent(major.probability())
                        + " of the runs, and then reached "
                        + Vocabulary.rounded(major.meanSize().orElseThrow() * (double) nodes) + " of the "
                        + Words.count(nodes, "node") + " on average" + stopped;
    }

    /** Says what counts as a major outbreak. */
    private static String majorMeans(Simulation result) {
        return "Major means more than " + Words.count((long) result.majorAbove(), "node")
                + (result.pastCases().isPresent() ? " from now on." : " beyond the first cases.");
    }

    /** Says what is still to come of an outbreak under way. */
    private String forecast() {
        double past = result.pastCases().orElseThrow();
        return "From now on, expect " + Vocabulary.mean(result.totalCases().value() - past, "new case")
                + ScenarioWords.horizon(result, result.unfinishedRuns() > 0, Vocabulary.USUAL.on(scenario))
                + ", on top of about " + Vocabulary.rounded(past) + " so far. Nine runs in ten had between "
                + Words.whole(Math.round(result.newCasesQuantile(0.05))) + " and "
                + Words.whole(Math.round(result.newCasesQuantile(0.95))) + ".";
    }
}
