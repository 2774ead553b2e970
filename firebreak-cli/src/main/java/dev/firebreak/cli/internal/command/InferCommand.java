package dev.firebreak.cli.internal.command;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.option.DiseaseOptions;
import dev.firebreak.cli.internal.option.FirstCaseOptions;
import dev.firebreak.cli.internal.option.ObservationOptions;
import dev.firebreak.cli.internal.option.PeriodOptions;
import dev.firebreak.cli.internal.option.PopulationOptions;
import dev.firebreak.cli.internal.option.ScenarioRequest;
import dev.firebreak.report.Report;
import dev.firebreak.report.Reports;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What an outbreak under way tells. */
@Command(
        description = "Learn from an outbreak under way: how contagious it is, who has it now, and where it came from.",
        footer = {
            "%n--csv holds every node. A number is taken as known, and a range or a distribution is fitted.",
            "simulate, whatif and protect take the same options, and go on from now.",
            "%nExample:",
            "  firebreak infer examples/stays.csv --replay --cases examples/outbreak/cases.csv --reported 0.6 --model seir --sigma 0.5 --delta 0.15 --draws 200"
        })
final class InferCommand extends ReportingCommand {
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

    @Option(names = "--top", order = 70, paramLabel = "N", description = "How many nodes to list (default: 10).")
    int top = 10;

    @Option(
            names = "--links-csv",
            order = 71,
            paramLabel = "FILE",
            description = "Write who may have infected whom, with the chances.")
    @Nullable
    Path linksCsv;

    @Option(
            names = "--draws-csv",
            order = 72,
            paramLabel = "FILE",
            description = "Write the draws of the values and the counts, with chain and iteration.")
    @Nullable
    Path drawsCsv;

    @Override
    Report run(Job job) {
        job.willWrite(linksCsv, drawsCsv);
        if (top < 0) {
            throw new InputException("--top must be 0 or more, not " + top);
        }
        ScenarioRequest.Fitted fitted = new ScenarioRequest(disease, population)
                .with(periods)
                .with(firstCases)
                .with(observed)
                .fit(job);
        Report report = Reports.of(fitted.posterior(), top);
        job.write(linksCsv, report, "links");
        job.write(drawsCsv, report, "draws");
        return report.withInputNotes(fitted.notes());
    }
}
