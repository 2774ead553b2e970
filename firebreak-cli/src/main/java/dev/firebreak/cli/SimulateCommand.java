package dev.firebreak.cli;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.report.internal.page.Page;
import dev.firebreak.report.internal.results.SimulatePage;
import dev.firebreak.report.internal.results.Verdicts;
import dev.firebreak.simulation.MajorOutbreaks;
import dev.firebreak.simulation.QuasiStationary;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
            "  firebreak simulate --degrees poisson:mean=6 --size 100000 --beta 0.3"
        })
final class SimulateCommand extends ReportingCommand {
    private static final List<Integer> PERCENTILES = List.of(5, 25, 50, 75, 95);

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

    @Mixin
    RunOptions running = new RunOptions();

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
    Outcome run(Job job) {
        job.willWrite(nodesCsv, eventsCsv);
        Model model = disease.model(beta, running.builtInWithPeriod(), job);
        SimulationOptions options = running.options(model, disease, job).withPoints(points);
        options = finalOnly ? options.withFinalOnly() : options;
        options = nodesCsv == null ? options : options.withNodeRisks();
        Scenario scenario = setting.scenario(model, false, job);
        if (quasiStationary) {
            return endemicState(scenario, options, job);
        }
        Simulation result =
                eventsCsv == null ? Simulation.of(scenario, options) : withEvents(scenario, options, eventsCsv, job);
        scenario.network()
                .ifPresent(network -> Table.of(
                                "name,risk,risk_error,mean_time",
                                row -> IntStream.range(0, network.nodeCount()).forEach(node -> {
                                    double risk = result.risk(node);
                                    row.accept(List.of(
                                            network.name(node),
                                            risk,
                                            Math.sqrt(risk * (1 - risk) / (double) (result.runs() - 1)),
                                            result.meanInfectionTime(node)));
                                }))
                        .write(nodesCsv, job));
        Series series = series(result);
        Table sizes = Table.of(
                "nodes,share,runs",
                row -> result.finalSizes()
                        .forEach((size, runs) ->
                                row.accept(List.of(size, (double) size / (double) scenario.size(), runs))));
        return new Outcome(
                ScenarioOptions.describe(scenario),
                setting.notes(scenario, Outcome.joined(running.unusedRates(model, disease), result.notes())),
                json(scenario, result, series),
                () -> summary(scenario, result, series),
                finalOnly ? sizes : series.table(),
                () -> page(scenario, result));
    }

    private Page page(Scenario scenario, Simulation result) {
        return SimulatePage.of(scenario, result)
                .subject(setting.title(scenario))
                .lead("Model: " + ModelOptions.describe(scenario.model(), running.replaced(scenario.model())) + ".")
                .lead(ScenarioOptions.start(scenario, running.exactContacts))
                .lead(running.describePeriods(scenario.model()))
                .lead(running.describeClasses(scenario));
    }

    /** The events are written as the runs end, since they may not fit in memory. */
    private static Simulation withEvents(Scenario scenario, SimulationOptions options, Path file, Job job) {
        AtomicReference<Simulation> result = new AtomicReference<>();
        IntFunction<String> name =
                node -> node < 0 ? "" : scenario.network().orElseThrow().name(node);
        Table.of(
                        "run,time,source,target",
                        row -> result.set(Simulation.of(
                                scenario,
                                options.withListener((run, time, source, target) ->
                                        row.accept(List.of(run, time, name.apply(source), name.apply(target)))))))
                .write(file, job);
        return requireNonNull(result.get());
    }

    private static Series series(Simulation result) {
        Series series = new Series(result.times());
        result.compartments().forEach(compartment -> series.put(compartment, result.series(compartment)));
        series.put("cases", result.cases());
        for (String compartment : result.compartments()) {
            PERCENTILES.forEach(percent -> series.put(
                    compartment + (percent < 10 ? "_q0" : "_q") + percent,
                    result.quantile(compartment, percent / 100.0)));
        }
        return series;
    }

    private JsonObject json(Scenario scenario, Simulation result, Series series) {
        JsonObject finals = new JsonObject();
        JsonObject errors = new JsonObject();
        result.compartments().forEach(compartment -> {
            finals.put(compartment, result.finalShare(compartment));
            errors.put(compartment, result.finalError(compartment));
        });
        MajorOutbreaks major = result.majorOutbreaks();
        double size = major.meanSize().orElse(Double.NaN);
        double margin = major.sizeMargin().orElse(Double.NaN);
        JsonObject json = JsonObject.of(
                        "model",
                        ModelOptions.json(scenario.model(), running.replaced(scenario.model()))
                                .put("periods", running.periodTexts(scenario.model())))
                .put("runs", result.runs())
                .put("seed", result.seed());
        return (finalOnly ? json : json.put("series", series.json()))
                .put("final", finals)
                .put("final_error", errors)
                .put(
                        "major_outbreaks",
                        JsonObject.of("count", major.count())
                                .put("probability", major.probability())
                                .put("probability_interval", List.of(major.probabilityLow(), major.probabilityHigh()))
                                .put("mean_size", major.meanSize())
                                .put("mean_size_error", major.sizeError())
                                .put(
                                        "mean_size_interval",
                                        Double.isNaN(margin)
                                                ? null
                                                : List.of(Math.max(0, size - margin), Math.min(1, size + margin)))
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

    private Summary summary(Scenario scenario, Simulation result, Series series) {
        Summary summary = new Summary()
                .heading(setting.title(scenario))
                .heading(ModelOptions.describe(scenario.model(), running.replaced(scenario.model())) + ": "
                        + Words.count(result.runs(), "run") + ", seed " + result.seed())
                .paragraph(ScenarioOptions.start(scenario, running.exactContacts))
                .paragraph(running.describePeriods(scenario.model()))
                .paragraph(running.describeClasses(scenario));
        MajorOutbreaks major = result.majorOutbreaks();
        summary.paragraph(Verdicts.outbreaks(result, scenario.size()) + " " + Verdicts.majorMeans(result))
                .paragraph("The chance of a major outbreak lies between " + Words.percent(major.probabilityLow())
                        + " and " + Words.percent(major.probabilityHigh()) + " (95% interval)"
                        + (major.sizeError().isPresent()
                                ? ", and its size is "
                                        + Summary.percent(major.meanSize().orElseThrow(), major.sizeError())
                                : "")
                        + ". Over all runs, " + Summary.percent(result.meanSize(), result.meanSizeError())
                        + " of the nodes were infected; ± is one standard error.");
        result.meanDuration()
                .ifPresent(duration -> summary.paragraph("A run lasted " + Words.number(duration, 3)
                        + (scenario.contacts().isPresent() ? " steps" : " units of time") + " on average"
                        + (result.unfinishedRuns() == 0
                                ? "."
                                : ", but " + Words.whole(result.unfinishedRuns()) + " were still going at the end.")));
        if (!finalOnly) {
            series.summarize(summary.heading("Mean shares of all nodes"), result.compartments());
        }
        return summary;
    }

    private Outcome endemicState(Scenario scenario, SimulationOptions options, Job job) {
        if (nodesCsv != null || eventsCsv != null) {
            throw new InputException(
                    "--quasi-stationary follows no single outbreak; leave --nodes-csv and --events-csv out");
        }
        QuasiStationary state = QuasiStationary.of(scenario, options);
        JsonObject json = JsonObject.of("model", ModelOptions.json(scenario.model(), Set.of()))
                .put("runs", state.runs())
                .put("seed", job.seed())
                .put(
                        "quasi_stationary",
                        JsonObject.of("prevalence", state.prevalence())
                                .put("error", state.error())
                                .put("susceptibility", state.susceptibility())
                                .put("length", state.length()));
        Summary summary = new Summary()
                .heading(setting.title(scenario))
                .heading(ModelOptions.describe(scenario.model(), Set.of()) + ": " + Words.count(state.runs(), "run")
                        + " of length " + Words.number(state.length()) + ", seed " + job.seed())
                .paragraph("As long as the disease survives, " + Summary.percent(state.prevalence(), state.error())
                        + " of the nodes are infectious; ± is one standard error. The susceptibility, which peaks at the threshold, is "
                        + Words.number(state.susceptibility(), 3) + ".")
                .paragraph(ScenarioOptions.contactsMean(scenario, running.exactContacts)
                        .strip())
                .paragraph(running.describeClasses(scenario));
        return new Outcome(
                ScenarioOptions.describe(scenario),
                setting.notes(scenario, state.notes()),
                json,
                () -> summary,
                Table.of(
                        "prevalence,error,susceptibility",
                        row -> row.accept(List.of(state.prevalence(), state.error(), state.susceptibility()))),
                () -> SimulatePage.of(state, job.seed())
                        .subject(setting.title(scenario))
                        .lead("Model: " + ModelOptions.describe(scenario.model(), Set.of()) + "."));
    }
}
