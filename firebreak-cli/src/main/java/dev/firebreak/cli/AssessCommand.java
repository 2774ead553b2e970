package dev.firebreak.cli;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.Backend;
import dev.firebreak.internal.graph.Outline;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.CurvePoint;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.Shares;
import dev.firebreak.network.Network;
import dev.firebreak.network.Structure;
import dev.firebreak.network.WorstFirstCase;
import dev.firebreak.report.internal.results.AssessPage;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main job: how vulnerable a network is, and which nodes make it so. */
@Command(
        description = "Measure how vulnerable a network is to an epidemic, and which nodes make it so.",
        footer = {
            "%n--csv holds both curves: the endemic prevalence and the final size against s = delta/beta.",
            "%nExamples:",
            "  firebreak assess examples/ward.csv --html ward.html",
            "  firebreak assess examples/ward.csv --attributes examples/ward-roles.csv --group-by role",
            "  firebreak assess examples/ward.csv --beta 0.02 --delta 0.25 --json"
        })
final class AssessCommand extends ReportingCommand {
    private static final String NO_WORST_CASE =
            "The worst first case is not found on Spark. One outbreak along one-way links can be far larger than these measures suggest.";

    @Parameters(paramLabel = "NETWORK", description = ReadingOptions.NETWORK_HELP)
    String file = "";

    @Mixin
    MeasureOptions measuring = new MeasureOptions();

    @Option(names = "--group-by", paramLabel = "ATTRIBUTE", description = "Add up the shares by a node attribute.")
    @Nullable
    String groupBy;

    @Option(
            names = "--beta",
            paramLabel = "RATE",
            description = "Place a disease on the curves: its infection rate for each unit of weight.")
    @Nullable
    Double beta;

    @Option(
            names = {"--delta", "--gamma", "--mu"},
            paramLabel = "RATE",
            description = "That disease's recovery rate (default: 1).")
    @Nullable
    Double delta;

    @Option(names = "--nodes-csv", paramLabel = "FILE", description = "Write each node's share and exposure.")
    @Nullable
    Path nodesCsv;

    @Option(names = "--links-csv", paramLabel = "FILE", description = "Write each link's share.")
    @Nullable
    Path linksCsv;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the network with each node's results, as .graphml (for Gephi) or .gml.")
    @Nullable
    Path out;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    Outcome run(Job job) {
        if (beta == null ? delta != null : beta <= 0 || (delta != null && delta <= 0)) {
            throw new InputException(
                    beta == null
                            ? "--delta places a disease only together with --beta; give both"
                            : "--beta and --delta must be above 0");
        }
        job.willWrite(nodesCsv, linksCsv);
        NetworkOutput.declare(job, out, true);
        Assessment result = assess(measuring.options(neededMeasures(), job), job);
        Outline network = result.outline();
        CurvePoint disease = beta == null ? null : result.disease(beta, Objects.requireNonNullElse(delta, 1.0));
        List<String> unwritten = result.measures().contains(Measure.SHARES) ? writeShares(result, job) : List.of();
        WorstFirstCase worst = network.directed() && job.backend() == null ? WorstFirstCase.of(result.network()) : null;
        JsonObject json = measuring.json(result, worst);
        List<String> notes = Outcome.joined(Outcome.joined(network.notes(), result.notes()), unwritten);
        if (groupBy != null) {
            json.put(
                    "groups",
                    result.shares().groups(groupBy).stream()
                            .map(group -> JsonObject.of("name", group.name())
                                    .put("nodes", group.nodes())
                                    .put("share", group.share()))
                            .toList());
        }
        if (disease != null) {
            json.put(
                    "disease",
                    JsonObject.of("beta", beta)
                            .put("delta", Objects.requireNonNullElse(delta, 1.0))
                            .put("reproduction_number", result.spectralRadius() / disease.s())
                            .putAll(MeasureOptions.json(disease)));
        }
        Table curves = Table.of(
                "s,prevalence,final_size",
                row -> result.curves()
                        .forEach(point -> row.accept(List.of(point.s(), point.prevalence(), point.finalSize()))));
        return new Outcome(
                Outcome.describe(network),
                network.directed() && worst == null ? Outcome.joined(notes, List.of(NO_WORST_CASE)) : notes,
                json,
                () -> new AssessSummary(result, worst)
                        .write(ReadingOptions.title(file, network), disease, measuring.top, groupBy),
                curves,
                () -> AssessPage.of(
                                result,
                                job.backend() == null ? Structure.of(result.network(), job.execution()) : null,
                                worst,
                                disease,
                                groupBy)
                        .subject(ReadingOptions.title(file, network)));
    }

    private Assessment assess(AssessmentOptions options, Job job) {
        Backend backend = job.backend();
        if (backend != null) {
            options.checkRemote();
            return Assessment.ofRemote(reading.spread(file, backend, job), options);
        }
        Network network = reading.load(file, job).network();
        if (groupBy != null) {
            // Fails now, not after the long work, if there is no such attribute.
            network.attribute(groupBy, 0);
        }
        return Assessment.of(network, options);
    }

    private Set<Measure> neededMeasures() {
        Set<Measure> needed = EnumSet.noneOf(Measure.class);
        if (csv != null) {
            needed.add(Measure.CURVES);
        }
        if (html != null) {
            needed.addAll(EnumSet.of(Measure.VC, Measure.PSI, Measure.CURVES));
        }
        if (groupBy != null || nodesCsv != null || linksCsv != null || out != null) {
            needed.add(Measure.SHARES);
        }
        return needed;
    }

    /** Writes what was asked for, and returns notes on what that lacks. */
    private List<String> writeShares(Assessment result, Job job) {
        Network network = result.network();
        Table.of(
                        "name,share,exposure,degree,strength",
                        row -> result.shares()
                                .topNodes(network.nodeCount())
                                .forEach(node -> row.accept(List.of(
                                        node.name(),
                                        node.share(),
                                        node.exposure(),
                                        node.degree(),
                                        network.strength(network.node(node.name()))))))
                .write(nodesCsv, job);
        Table.of(
                        "source,target,weight,share",
                        row -> network.forEachLink((source, target, weight) -> row.accept(List.of(
                                network.name(source),
                                network.name(target),
                                weight,
                                result.shares().link(source, target)))))
                .write(linksCsv, job);
        if (out != null) {
            List<Shares.Node> nodes = IntStream.range(0, network.nodeCount())
                    .mapToObj(result.shares()::node)
                    .toList();
            Map<String, double[]> values = new LinkedHashMap<>();
            values.put("share", nodes.stream().mapToDouble(Shares.Node::share).toArray());
            values.put(
                    "exposure",
                    nodes.stream().mapToDouble(Shares.Node::exposure).toArray());
            values.put("degree", nodes.stream().mapToDouble(Shares.Node::degree).toArray());
            return NetworkOutput.write(network, values, out, job);
        }
        return List.of();
    }
}
