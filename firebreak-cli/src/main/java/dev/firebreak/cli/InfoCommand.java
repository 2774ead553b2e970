package dev.firebreak.cli;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.network.DegreeClass;
import dev.firebreak.network.Network;
import dev.firebreak.network.Structure;
import dev.firebreak.report.internal.results.InfoPage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says what was read, and describes the network's structure. */
@Command(
        description = "Show how a file was read and what its network is like, or convert it.",
        footer = {
            "%n--csv holds the degree distribution, with the neighbours' mean degree.",
            "%nExamples:",
            "  firebreak info examples/ward.csv",
            "  firebreak info examples/ward.csv --out ward.graphml"
        })
final class InfoCommand extends ReportingCommand {
    @Parameters(paramLabel = "NETWORK", description = ReadingOptions.NETWORK_HELP)
    String file = "";

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the network as .txt, .csv, .graphml, .gml, .net or .mtx, perhaps with .gz.")
    @Nullable
    Path out;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    Outcome run(Job job) {
        NetworkOutput.declare(job, out, false);
        NetworkFile loaded = reading.load(file, job);
        Network network = loaded.network();
        Structure structure = Structure.of(network, job.execution());
        List<String> notes = Outcome.joined(
                Outcome.joined(network.notes(), out == null ? List.of() : NetworkOutput.write(network, out, job)),
                structure.notes());
        Table table = Table.of(
                "degree,nodes,share,neighbour_degree",
                row -> structure
                        .degreeClasses()
                        .forEach(each -> row.accept(List.of(
                                each.degree(),
                                each.nodes(),
                                (double) each.nodes() / network.nodeCount(),
                                each.neighbourDegree()))));
        return new Outcome(
                Outcome.describe(network),
                notes,
                json(loaded, structure),
                () -> summary(loaded, structure),
                table,
                () -> InfoPage.of(network, structure).subject(ReadingOptions.title(file, network)));
    }

    private static JsonObject json(NetworkFile loaded, Structure structure) {
        JsonObject read = JsonObject.of("format", Words.key(loaded.format()));
        loaded.details().forEach(read::put);
        return JsonObject.of("file", read)
                .put("attributes", loaded.network().attributeNames())
                .put(
                        "structure",
                        JsonObject.of("mean_degree", structure.meanDegree())
                                .put("mean_square_degree", structure.meanSquareDegree())
                                .put("max_degree", structure.maxDegree())
                                .put("heterogeneity", structure.heterogeneity())
                                .put("assortativity", structure.assortativity())
                                .put("clustering", structure.clustering())
                                .put("components", structure.components())
                                .put("largest_component", structure.largestComponent())
                                .put("isolated", structure.isolated())
                                .put("mean_strength", loaded.network().meanStrength()))
                .put(
                        "degrees",
                        structure.degreeClasses().stream()
                                .map(each -> JsonObject.of("degree", each.degree())
                                        .put("nodes", each.nodes())
                                        .put("neighbour_degree", each.neighbourDegree()))
                                .toList());
    }

    private Summary summary(NetworkFile loaded, Structure structure) {
        Network network = loaded.network();
        List<List<String>> read = new ArrayList<>();
        read.add(List.of("format", Words.key(loaded.format())));
        loaded.details().forEach((key, value) -> read.add(List.of(key.replace('_', ' '), value)));
        read.add(List.of(
                "first nodes",
                Words.quoteSome(IntStream.range(0, Math.min(5, network.nodeCount()))
                        .mapToObj(network::name)
                        .toList())));
        if (network.isWeighted()) {
            DoubleSummaryStatistics weights = new DoubleSummaryStatistics();
            network.forEachLink((source, target, weight) -> weights.accept(weight));
            read.add(List.of(
                    "weights",
                    "from " + Words.number(weights.getMin()) + " to " + Words.number(weights.getMax()) + ", mean "
                            + Words.number(weights.getAverage(), 4)));
        }
        if (!network.attributeNames().isEmpty()) {
            read.add(List.of("attributes", Words.quoteSome(network.attributeNames())));
        }
        Summary summary = new Summary()
                .heading(ReadingOptions.title(file, network))
                .heading("How the file was read")
                .table("ll", read)
                .heading("Structure")
                .table(
                        "lrl",
                        List.of(
                                List.of(
                                        "mean degree",
                                        Words.number(structure.meanDegree(), 4),
                                        "neighbours of a node, on average"),
                                List.of("largest degree", Words.whole(structure.maxDegree()), ""),
                                List.of(
                                        "heterogeneity",
                                        Summary.number(structure.heterogeneity()),
                                        "mean degree of a neighbour; far above the mean, hubs drive spread"),
                                List.of(
                                        "assortativity",
                                        Summary.number(structure.assortativity()),
                                        "above 0, hubs link to hubs; below 0, to small nodes"),
                                List.of(
                                        "clustering",
                                        Summary.number(structure.clustering()),
                                        "how often two neighbours of a node are linked too"),
                                List.of(
                                        "components",
                                        Words.whole(structure.components()),
                                        "the largest has " + Words.count(structure.largestComponent(), "node")),
                                List.of("isolated nodes", Words.whole(structure.isolated()), "")));
        degreeTable(summary, structure);
        return out == null ? summary : summary.heading("Wrote " + NetworkOutput.name(out));
    }

    /** Shows the distribution in ranges that double, so that it stays short. */
    private static void degreeTable(Summary summary, Structure structure) {
        Map<Integer, List<DegreeClass>> ranges = structure.degreeClasses().stream()
                .collect(Collectors.groupingBy(
                        each -> Integer.highestOneBit(each.degree()), TreeMap::new, Collectors.toList()));
        summary.heading("Degrees")
                .table(
                        "lrr",
                        List.of("degree", "nodes", "neighbours' mean degree"),
                        ranges.values().stream().map(range -> {
                            int nodes =
                                    range.stream().mapToInt(DegreeClass::nodes).sum();
                            double neighbours = range.stream()
                                            .mapToDouble(each -> each.nodes()
                                                    * each.neighbourDegree().orElse(0))
                                            .sum()
                                    / nodes;
                            String degrees = range.get(0).degree()
                                    + (range.size() > 1
                                            ? " to "
                                                    + range.get(range.size() - 1)
                                                            .degree()
                                            : "");
                            return List.of(
                                    degrees, Words.whole(nodes), neighbours > 0 ? Words.number(neighbours, 4) : "");
                        }));
    }
}
