package dev.firebreak.report.internal.results;

import dev.firebreak.Note;
import dev.firebreak.SettingNames;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import dev.firebreak.report.internal.content.BarChart;
import dev.firebreak.report.internal.content.Colour;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Description;
import dev.firebreak.report.internal.content.JsonObject;
import dev.firebreak.report.internal.content.Narrative;
import dev.firebreak.report.internal.content.Population;
import dev.firebreak.simulation.EndemicRuns;
import dev.firebreak.simulation.QuasiStationary;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;

/** The endemic state of the real process, on condition that it survives. */
public record EndemicDescription(EndemicRuns runs) implements Description {
    @Override
    public Population population() {
        return Population.of(runs.scenario());
    }

    @Override
    public List<Note> notes() {
        return runs.codedNotes();
    }

    @Override
    public OptionalLong seed() {
        return OptionalLong.of(runs.options().seed());
    }

    @Override
    public JsonObject quantities(SettingNames names) {
        QuasiStationary state = runs.state();
        return TimeWords.withReplay(
                        JsonObject.of(
                                "model",
                                ScenarioWords.quantities(runs.scenario().model(), Set.of())),
                        runs.scenario(),
                        true)
                .put("runs", state.runs())
                .put("seed", runs.options().seed())
                .put("quasi_stationary", table().records().get(0).put("length", state.length()));
    }

    private DataTable<QuasiStationary> table() {
        return new DataTable<>("state", "The endemic state", List.of(runs.state()))
                .saved("prevalence", QuasiStationary::prevalence)
                .saved("error", QuasiStationary::error)
                .saved("susceptibility", QuasiStationary::susceptibility);
    }

    @Override
    public List<DataTable<?>> tables() {
        return List.of(table());
    }

    @Override
    public void tell(Narrative story) {
        QuasiStationary state = runs.state();
        Scenario scenario = runs.scenario();
        story.open(
                        "Simulation",
                        "As long as the disease survives, " + Words.percent(state.prevalence())
                                + " of the nodes are infectious.")
                .lead("Model: " + ScenarioWords.model(scenario.model(), Set.of()) + ".")
                .lead(
                        scenario.replay().isEmpty()
                                ? ""
                                : TimeWords.replay(scenario, true) + " The prevalence is the mean over a cycle.")
                .lead(ScenarioWords.contacts(scenario.contacts(), runs.options()))
                .lead(ScenarioWords.classes(scenario, runs.options()))
                .number(
                        "Prevalence",
                        Words.percent(state.prevalence()),
                        "The mean share that is infectious." + Phrases.standardError(state.error()))
                .number(
                        "Susceptibility",
                        Words.number(state.susceptibility(), 3),
                        "How much the prevalence fluctuates. It peaks at the threshold.")
                .number(
                        "Runs",
                        Words.whole(state.runs()),
                        "Each of length " + Words.number(state.length()) + ", of which the first third is not counted.")
                .detail(() -> new BarChart(
                                "The endemic state",
                                "State",
                                List.of("Infectious", "Not infectious"),
                                Phrases.ALL_NODES)
                        .add("Mean share", Colour.BLUE, new double[] {state.prevalence(), 1 - state.prevalence()}))
                .method(
                        "The random process is sampled on condition that it has not died out: the quasi-stationary state of de Oliveira and Dickman (2005).");
    }
}
