package dev.firebreak.cli.internal.command;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.option.Converters;
import dev.firebreak.cli.internal.option.DegreeOptions;
import dev.firebreak.cli.internal.option.DiseaseOptions;
import dev.firebreak.cli.internal.option.EquationOptions;
import dev.firebreak.cli.internal.option.FirstCaseOptions;
import dev.firebreak.cli.internal.option.NoResponse;
import dev.firebreak.cli.internal.option.PopulationOptions;
import dev.firebreak.cli.internal.option.ScenarioRequest;
import dev.firebreak.equations.Method;
import dev.firebreak.equations.Prediction;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.model.Scenario;
import dev.firebreak.report.Report;
import dev.firebreak.report.Reports;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The course of an outbreak, from equations. */
@Command(
        modelTransformer = FirstCaseOptions.WithoutLaterCases.class,
        description = "Predict the course of an outbreak from equations.",
        footer = {
            "%n--csv holds the course.",
            "%nExamples:",
            "  firebreak predict examples/ward.csv --beta 0.05 --delta 0.25",
            "  firebreak predict examples/ward.csv --model examples/hospital.model --until 60",
            "  firebreak predict --degrees powerlaw:gamma=3,min=3,max=300 --mixing 0.1 --beta 0.2"
        })
final class PredictCommand extends ReportingCommand {
    @Mixin
    DiseaseOptions disease = new DiseaseOptions();

    @Mixin
    PopulationOptions population = new PopulationOptions();

    @Mixin
    FirstCaseOptions firstCases = new FirstCaseOptions();

    @Mixin
    DegreeOptions degrees = new DegreeOptions();

    @Option(
            names = "--method",
            order = 50,
            paramLabel = "NAME",
            description =
                    "homogeneous, degree, correlated, node, message, pair or exact (default: node; correlated with --degrees).")
    @Nullable
    String method;

    @Mixin
    EquationOptions variants = new EquationOptions();

    @Option(
            names = "--until",
            order = 60,
            paramLabel = "T",
            description = "The last time (default: when the outbreak settles).")
    @Nullable
    Double until;

    @Option(names = "--points", order = 61, paramLabel = "N", description = "How many times to report (default: 101).")
    int points = 101;

    @Option(
            names = "--nodes-csv",
            order = 70,
            paramLabel = "FILE",
            description = "Write each node's probabilities at the end.")
    @Nullable
    Path nodesCsv;

    @Option(
            names = "--node-series-csv",
            order = 71,
            paramLabel = "FILE",
            description = "Write each node's probabilities at every time.")
    @Nullable
    Path nodeSeriesCsv;

    @Mixin
    NoResponse noResponse = new NoResponse();

    @Override
    Report run(Job job) {
        noResponse.check();
        job.willWrite(nodesCsv, nodeSeriesCsv);
        PredictionOptions options = variants.options(
                        method == null ? null : Converters.choice("--method", method, Method.class), job)
                .withPoints(points);
        options = until == null ? options : options.withUntil(until);
        ScenarioRequest.Resolved asked = new ScenarioRequest(disease, population)
                .with(firstCases)
                .with(degrees)
                .resolve(job);
        Scenario scenario = asked.scenario();
        if (scenario.network().isEmpty() && (nodesCsv != null || nodeSeriesCsv != null)) {
            throw new InputException("without a network there are no nodes to write; leave the nodes' tables out");
        }
        Report report =
                Reports.of(Prediction.of(scenario, nodeSeriesCsv == null ? options : options.withNodeCourses()));
        job.write(nodesCsv, report, "nodes");
        job.write(nodeSeriesCsv, report, "node_series");
        return report.withInputNotes(asked.notes());
    }
}
