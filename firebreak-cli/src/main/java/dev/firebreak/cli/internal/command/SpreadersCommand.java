package dev.firebreak.cli.internal.command;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.job.NetworkOutput;
import dev.firebreak.cli.internal.option.DiseaseOptions;
import dev.firebreak.cli.internal.option.PeriodOptions;
import dev.firebreak.cli.internal.option.PopulationOptions;
import dev.firebreak.cli.internal.option.ResponseOptions;
import dev.firebreak.cli.internal.option.RunOptions;
import dev.firebreak.cli.internal.option.ScenarioRequest;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.report.Report;
import dev.firebreak.report.Reports;
import dev.firebreak.simulation.SimulationOptions;
import dev.firebreak.simulation.Spreaders;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Every node's real outbreak. */
@Command(
        description = "Rank every node by the real outbreak that it starts, and give its own risk.",
        footer = {
            "%n--csv holds every node.",
            "%nExamples:",
            "  firebreak spreaders examples/ward.csv --beta 0.05 --delta 0.25 --html spreaders.html",
            "  firebreak spreaders examples/ward.csv --r0 2 --attributes examples/ward-roles.csv --group-by role",
            "  firebreak spreaders examples/ward-contacts.csv --replay --chance 0.05 --delta 0.25"
        })
final class SpreadersCommand extends ReportingCommand {
    @Mixin
    DiseaseOptions disease = new DiseaseOptions();

    @Mixin
    PopulationOptions population = new PopulationOptions();

    @Mixin
    PeriodOptions periods = new PeriodOptions();

    @Mixin
    RunOptions running = new RunOptions();

    @Mixin
    ResponseOptions responding = new ResponseOptions();

    @Option(names = "--top", order = 70, paramLabel = "N", description = "How many nodes to list (default: 10).")
    int top = 10;

    @Option(
            names = "--out",
            order = 71,
            paramLabel = "FILE",
            description = "Write the network with each node's results, as .graphml (for Gephi) or .gml.")
    @Nullable
    Path out;

    @Option(
            names = "--rivals-csv",
            order = 72,
            paramLabel = "FILE",
            description = "Write what the first nodes by degree, strength and share of VC really reach.")
    @Nullable
    Path rivalsCsv;

    @Override
    Report run(Job job) {
        job.willWrite(rivalsCsv);
        NetworkOutput.declare(job, out, true);
        if (top < 0 || !population.hasNetwork()) {
            throw new InputException(
                    top < 0
                            ? "--top must be 0 or more, not " + top
                            : "give a network file, whose nodes are to be ranked");
        }

        SimulationOptions options = responding.withGroups(running.options(job));
        ScenarioRequest.Resolved asked = new ScenarioRequest(disease, population)
                .with(periods)
                .simulated()
                .resolve(job);
        Scenario scenario = asked.scenario();
        Spreaders result = Spreaders.of(
                scenario,
                responding.response(scenario, job).map(options::withResponse).orElse(options));
        Report report = Reports.of(result, top);
        job.write(rivalsCsv, report, "rivals");
        return report.withInputNotes(asked.notes()).withNotes(out == null ? List.of() : writeNetwork(result, out, job));
    }

    private static List<Note> writeNetwork(Spreaders result, Path file, Job job) {
        Network network = result.scenario().network().orElseThrow();
        List<Spreaders.Node> nodes =
                IntStream.range(0, network.nodeCount()).mapToObj(result::node).toList();
        Map<String, double[]> values = new LinkedHashMap<>();
        BiConsumer<String, ToDoubleFunction<Spreaders.Node>> add = (name, value) ->
                values.put(name, nodes.stream().mapToDouble(value).toArray());
        add.accept("reach", node -> node.reach().value());
        add.accept("reach_error", node -> node.reach().error());
        add.accept("major_probability", Spreaders.Node::majorProbability);
        add.accept("risk", node -> node.risk().value());
        add.accept("risk_error", node -> node.risk().error());
        return NetworkOutput.write(network, values, file, job);
    }
}
