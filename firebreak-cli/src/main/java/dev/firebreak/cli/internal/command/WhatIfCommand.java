package dev.firebreak.cli.internal.command;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.option.ClassRunOptions;
import dev.firebreak.cli.internal.option.DegreeOptions;
import dev.firebreak.cli.internal.option.DiseaseOptions;
import dev.firebreak.cli.internal.option.FirstCaseOptions;
import dev.firebreak.cli.internal.option.ObservationOptions;
import dev.firebreak.cli.internal.option.PeriodOptions;
import dev.firebreak.cli.internal.option.PopulationOptions;
import dev.firebreak.cli.internal.option.ResponseOptions;
import dev.firebreak.cli.internal.option.RunOptions;
import dev.firebreak.cli.internal.option.ScenarioRequest;
import dev.firebreak.model.Scenario;
import dev.firebreak.report.Report;
import dev.firebreak.report.Reports;
import dev.firebreak.report.ResponseView;
import dev.firebreak.response.Response;
import dev.firebreak.simulation.ResponseComparison;
import dev.firebreak.simulation.SimulationOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Responses side by side. */
@Command(
        description = "Compare what isolation, tracing, masks, vaccines or closures avert, and what they cost.",
        footer = {
            "%n--csv holds one row for each scenario.",
            "%nExample:",
            "  firebreak whatif examples/ward.csv examples/responses/isolation.yaml examples/responses/test-and-trace.yaml --beta 0.05 --delta 0.25"
        })
final class WhatIfCommand extends ReportingCommand {
    @Mixin
    PopulationOptions population = new PopulationOptions();

    @Mixin
    PeriodOptions periods = new PeriodOptions();

    @Mixin
    FirstCaseOptions firstCases = new FirstCaseOptions();

    @Mixin
    ObservationOptions observed = new ObservationOptions();

    @Mixin
    DegreeOptions degrees = new DegreeOptions();

    @Mixin
    ClassRunOptions onClasses = new ClassRunOptions();

    @Parameters(
            index = "1..*",
            paramLabel = "RESPONSE",
            description = "Files of rules. Each is compared with no response.")
    List<String> files = new ArrayList<>();

    @Mixin
    DiseaseOptions disease = new DiseaseOptions();

    @Mixin
    RunOptions running = new RunOptions();

    @Mixin
    ResponseOptions responding = new ResponseOptions();

    @Option(names = "--points", order = 62, paramLabel = "N", description = "How many times to report (default: 101).")
    int points = 101;

    @Option(names = "--final-only", order = 69, description = "Keep no course.")
    boolean finalOnly;

    @Option(names = "--series-csv", order = 71, paramLabel = "FILE", description = "Write each scenario's mean course.")
    @Nullable
    Path seriesCsv;

    @Option(
            names = "--nodes-csv",
            order = 71,
            paramLabel = "FILE",
            description = "Write how often and when each node was infected in each scenario.")
    @Nullable
    Path nodesCsv;

    @Override
    Report run(Job job) {
        if (files.isEmpty() && !responding.hasResponse()) {
            throw new InputException(
                    "give a network and then at least one response file, such as examples/responses/isolation.yaml, or a --rule");
        }
        if (finalOnly && seriesCsv != null) {
            throw new InputException("--final-only keeps no course for --series-csv; leave one of them out");
        }
        job.willWrite(seriesCsv, nodesCsv);
        ResponseView view = population.hasTimeUnit() ? ResponseView.defaults().inDays() : ResponseView.defaults();

        SimulationOptions options =
                responding.withGroups(onClasses.addTo(running.options(job)).withPoints(points));
        options = finalOnly ? options.withFinalOnly() : options;
        options = nodesCsv == null ? options : options.withNodeRisks();
        ScenarioRequest.Resolved asked = new ScenarioRequest(disease, population)
                .with(periods)
                .with(firstCases)
                .with(degrees)
                .with(observed)
                .simulated()
                .resolve(job);
        Scenario scenario = asked.scenario();
        List<Response> responses = Stream.concat(
                        files.stream().map(file -> ResponseOptions.read(file, scenario, job)),
                        responding.response(scenario, job).stream())
                .toList();
        Report report = Reports.of(ResponseComparison.of(scenario, responses, options), view);
        job.write(seriesCsv, report, "series");
        job.write(nodesCsv, report, "nodes");
        return report.withInputNotes(asked.notes()).withInputNotes(onUnit(scenario));
    }

    private List<Note> onUnit(Scenario scenario) {
        return population.hasTimeUnit()
                        && !population.hasUnitOfOneDay()
                        && scenario.replay().isEmpty()
                ? List.of(
                        Note.warning(
                                "time-unit-not-of-rates",
                                "--time-unit says what a file's times count, and the rates, delays and results are taken to be in days. If yours are in another unit, leave it out."))
                : List.of();
    }
}
