package dev.firebreak.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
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
import dev.firebreak.simulation.EndemicRuns;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The real, random process. */
@Command(
        description = "Simulate the real, random outbreak many times.",
        footer = {
            "%n--csv holds the course with its bands, or with --final-only the final sizes.",
            "%nExamples:",
            "  firebreak simulate examples/ward.csv --beta 0.05 --delta 0.25 --runs 1000 --seed 1",
            "  firebreak simulate examples/ward.csv --beta 0.05 --infectious-period gamma:mean=4,shape=3",
            "  firebreak simulate examples/ward-contacts.csv --replay --chance 0.05 --delta 0.25",
            "  firebreak simulate examples/ward.csv --beta 0.05 --delta 0.25 --response examples/responses/isolation.yaml",
            "  firebreak simulate --degrees poisson:mean=6 --size 100000 --beta 0.3"
        })
final class SimulateCommand extends ReportingCommand {

    @Mixin
    DiseaseOptions disease = new DiseaseOptions();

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

    @Mixin
    RunOptions running = new RunOptions();

    @Mixin
    ResponseOptions responding = new ResponseOptions();

    @Option(names = "--points", order = 62, paramLabel = "N", description = "How many times to report (default: 101).")
    int points = 101;

    @Option(names = "--final-only", order = 69, description = "Keep no course, which is faster.")
    boolean finalOnly;

    @Option(
            names = "--quasi-stationary",
            order = 70,
            description = "Sample the endemic state on condition that it survives.")
    boolean quasiStationary;

    @Option(
            names = "--nodes-csv",
            order = 71,
            paramLabel = "FILE",
            description = "Write how often and when each node was infected.")
    @Nullable
    Path nodesCsv;

    @Option(names = "--events-csv", order = 72, paramLabel = "FILE", description = "Write who infected whom, and when.")
    @Nullable
    Path eventsCsv;

    @Override
    boolean isCheap(long records) {
        return records <= 200_000 && eventsCsv == null && running.areFew();
    }

    @Override
    Report run(Job job) {
        job.willWrite(nodesCsv, eventsCsv);

        SimulationOptions options = onClasses.addTo(running.options(job)).withPoints(points);
        options = finalOnly ? options.withFinalOnly() : options;
        options = nodesCsv == null ? options : options.withNodeRisks();
        if (quasiStationary
                && (nodesCsv != null || eventsCsv != null || responding.hasGroups() || responding.hasResponse())) {
            throw new InputException(
                    "--quasi-stationary follows no single outbreak; leave --response, --rule, --group-by, --nodes-csv and --events-csv out");
        }
        ScenarioRequest.Resolved asked = new ScenarioRequest(disease, population)
                .with(periods)
                .with(firstCases)
                .with(degrees)
                .with(observed)
                .simulated()
                .resolve(job);
        Scenario scenario = asked.scenario();
        options = responding.withGroups(options);
        options = responding.response(scenario, job).map(options::withResponse).orElse(options);
        Report report = quasiStationary
                ? Reports.of(EndemicRuns.of(scenario, options))
                : Reports.of(
                        eventsCsv == null
                                ? Simulation.of(
                                        scenario,
                                        job.isDirectedTrial()
                                                ? options
                                                : job.caller().listening(options, scenario))
                                : withEvents(scenario, options, eventsCsv, job));
        job.write(nodesCsv, report, "nodes");
        return report.withInputNotes(asked.notes());
    }

    /** The events are written as the runs end, since they may not fit in memory. */
    private static Simulation withEvents(Scenario scenario, SimulationOptions options, Path file, Job job) {
        AtomicReference<Simulation> result = new AtomicReference<>();
        job.write(
                file,
                out -> result.set(Simulation.of(scenario, options.withListener(Reports.eventsAsCsv(scenario, out)))));
        return requireNonNull(result.get());
    }
}
