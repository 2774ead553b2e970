package dev.firebreak.cli;

import dev.firebreak.InputException;
import dev.firebreak.equations.GrowthRates;
import dev.firebreak.equations.Method;
import dev.firebreak.equations.Prediction;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.page.Page;
import dev.firebreak.report.internal.results.PredictPage;
import dev.firebreak.report.internal.results.Verdicts;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The course of an outbreak, from equations. */
@Command(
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
    ModelOptions disease = new ModelOptions();

    @Option(
            names = "--beta",
            order = 11,
            paramLabel = "RATE",
            description = "The infection rate for each unit of link weight.")
    @Nullable
    Double beta;

    @Mixin
    ScenarioOptions setting = new ScenarioOptions();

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

    @Override
    Outcome run(Job job) {
        job.willWrite(nodesCsv, nodeSeriesCsv);
        PredictionOptions options = variants.options(
                        method == null ? null : Converters.choice("--method", method, Method.class), job)
                .withPoints(points);
        options = until == null ? options : options.withUntil(until);
        Scenario scenario = setting.scenario(disease.model(beta, Set.of(), job), false, job);
        if (scenario.network().isEmpty() && (nodesCsv != null || nodeSeriesCsv != null)) {
            throw new InputException("without a network there are no nodes to write; leave the nodes' tables out");
        }
        Prediction result = Prediction.of(scenario, nodeSeriesCsv == null ? options : options.withNodeCourses());
        scenario.network().ifPresent(network -> writeNodes(network, result, job));
        job.warnOf(result.warnings());
        Series series = new Series(result.times());
        JsonObject finals = new JsonObject();
        for (String compartment : result.compartments()) {
            series.put(compartment, result.series(compartment));
            finals.put(compartment, result.finalShare(compartment));
        }
        series.put("incidence", result.incidence()).put("cases", result.cases());
        GrowthRates growth = result.growthRates();
        JsonObject json = JsonObject.of("model", ModelOptions.json(scenario.model(), Set.of()))
                .put("method", JsonObject.key(result.method()))
                .put("series", series.json())
                .put(
                        "peak",
                        JsonObject.of("time", result.peak().time())
                                .put("value", result.peak().value()))
                .put("final", finals)
                .put(
                        "growth_rate",
                        JsonObject.of("homogeneous", growth.homogeneous())
                                .put("degree", growth.degree())
                                .put("node", growth.node())
                                .put("xia", growth.xia()))
                .put("critical_beta", result.criticalBeta())
                .put("reproduction_number", result.reproductionNumber());
        return new Outcome(
                ScenarioOptions.describe(scenario),
                setting.notes(scenario, result.notes()),
                json,
                () -> summary(scenario, result, series),
                series.table(),
                () -> page(scenario, result));
    }

    private Page page(Scenario scenario, Prediction result) {
        return PredictPage.of(scenario, result, finding(result))
                .subject(setting.title(scenario))
                .lead("Model: " + ModelOptions.describe(scenario.model(), Set.of()) + ".")
                .lead(ScenarioOptions.start(scenario, result.method()))
                .method("The course comes from the " + Words.key(result.method()) + " method. "
                        + EquationOptions.trust(result.method(), scenario));
    }

    private void writeNodes(Network network, Prediction result, Job job) {
        List<String> compartments = result.compartments();
        new Table(
                        Outcome.joined(List.of("name"), compartments),
                        row -> IntStream.range(0, network.nodeCount())
                                .forEach(node -> row.accept(Stream.concat(
                                                Stream.of(network.name(node)),
                                                compartments.stream().map(each -> result.probability(node, each)))
                                        .toList())))
                .write(nodesCsv, job);
        double[] times = result.times();
        new Table(
                        Outcome.joined(List.of("name", "time"), compartments),
                        row -> IntStream.range(0, network.nodeCount()).forEach(node -> {
                            List<double[]> courses = compartments.stream()
                                    .map(each -> result.nodeCourse(node, each))
                                    .toList();
                            IntStream.range(0, times.length)
                                    .forEach(point -> row.accept(Stream.concat(
                                                    Stream.<Object>of(network.name(node), times[point]),
                                                    courses.stream().map(course -> course[point]))
                                            .toList()));
                        }))
                .write(nodeSeriesCsv, job);
    }

    /** Says what happens, in a sentence or two. */
    static String finding(Prediction result) {
        double[] times = result.times();
        double end = times[times.length - 1];
        double cases = result.cases()[times.length - 1];
        Prediction.Peak peak = result.peak();
        String shape = peak.time() == 0
                ? "The infectious share never rises above its start of " + Words.percent(peak.value()) + "."
                : peak.time() == end
                        ? "The infectious share rises to " + Words.percent(peak.value()) + " at the end."
                        : "The infectious share peaks at " + Words.percent(peak.value()) + " at time "
                                + Words.number(peak.time(), 4) + ".";
        return shape + " By time " + Words.number(end, 4) + " there have been " + Words.number(100 * cases, 3)
                + " cases for every 100 nodes.";
    }

    private Summary summary(Scenario scenario, Prediction result, Series series) {
        Summary summary = new Summary()
                .heading(setting.title(scenario))
                .heading(ModelOptions.describe(scenario.model(), Set.of()) + ", by the " + Words.key(result.method())
                        + " method")
                .paragraph(ScenarioOptions.start(scenario, result.method()))
                .paragraph(finding(result));
        summary.paragraph(Verdicts.threshold(scenario, result));
        result.doublingTime()
                .ifPresent(time -> summary.paragraph(
                        "Once they are spread out, and while they are few, cases double every " + Words.number(time, 3)
                                + (scenario.contacts().isPresent() ? " steps." : " units of time.")));
        series.summarize(summary.heading("Shares of all nodes"), result.compartments());
        return summary.heading("How far to trust this method")
                .paragraph(EquationOptions.trust(result.method(), scenario));
    }
}
