package dev.firebreak.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.job.NetworkOutput;
import dev.firebreak.cli.internal.option.CensusOptions;
import dev.firebreak.cli.internal.option.Converters;
import dev.firebreak.cli.internal.option.GeneratorOptions;
import dev.firebreak.cli.internal.option.OptionValues;
import dev.firebreak.cli.internal.option.ReadingOptions;
import dev.firebreak.generate.Generators;
import dev.firebreak.generate.Rewiring;
import dev.firebreak.generate.Survey;
import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.side.DegreeTables;
import dev.firebreak.io.internal.side.SurveyReader;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.network.Network;
import dev.firebreak.report.Report;
import dev.firebreak.report.Reports;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a model network. */
@Command(
        description = "Generate a synthetic network, or rewire a given one.",
        footer = {
            "%nKinds, with the options that they take:",
            "  erdos-renyi       --nodes, and --mean-degree or --links",
            "  regular, ring     --nodes --mean-degree",
            "  star, complete    --nodes",
            "  bipartite         --sides",
            "  watts-strogatz    --nodes --mean-degree --rewire",
            "  barabasi-albert   --nodes --mean-degree",
            "  correlated        --nodes --mean-degree --alpha",
            "  configuration     --degrees, and --nodes unless a file counts them",
            "  blocks            --sizes, and --p-in with --p-out, or --probabilities",
            "  population        --nodes --ages --households, and perhaps --contacts and --places",
            "  survey TABLE       --transmission",
            "  rewire NETWORK    --assortativity, or --moves and perhaps --hub",
            "  regularize NETWORK",
            "%n--csv holds the links.",
            "%nExamples:",
            "  firebreak generate barabasi-albert --nodes 10000 --mean-degree 8 --seed 1 --out hubs.txt",
            "  firebreak generate survey examples/survey.csv --transmission 0.005,0.05 --out town.graphml"
        })
final class GenerateCommand extends BaseCommand {
    private enum Kind {
        ERDOS_RENYI,
        REGULAR,
        RING,
        STAR,
        COMPLETE,
        BIPARTITE,
        WATTS_STROGATZ,
        BARABASI_ALBERT,
        CONFIGURATION,
        BLOCKS,
        CORRELATED,
        POPULATION,
        SURVEY,
        REWIRE,
        REGULARIZE
    }

    @Parameters(index = "0", paramLabel = "KIND", description = "One of the kinds below.")
    String kindName = "";

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "The survey table, or the network to change.")
    @Nullable
    String file;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "Write the network as .txt, .csv, .graphml, .gml, .net or .mtx, perhaps with .gz.")
    Path out = Path.of("");

    @Mixin
    GeneratorOptions shape = new GeneratorOptions();

    @Mixin
    CensusOptions census = new CensusOptions();

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    private final List<Note> inputNotes = new ArrayList<>();

    @Override
    Report run(Job job) {
        Kind kind = Converters.choice("KIND", kindName, Kind.class);
        NetworkOutput.declare(job, out, false);
        Path nodesFile = kind == Kind.POPULATION ? NetworkOutput.declareNodes(job, out) : null;
        if (kind != Kind.POPULATION) {
            census.refuseUnused(kindName);
        }
        if (EnumSet.of(Kind.SURVEY, Kind.REWIRE, Kind.REGULARIZE).contains(kind) != (file != null)) {
            throw new InputException(
                    file == null
                            ? kindName + " needs a file; name it after the kind"
                            : kindName + " reads no file; name the output with --out");
        }
        Supplier<Network> recipe = recipe(kind, job);
        shape.refuseUnused(kindName);
        if (kind != Kind.REWIRE && kind != Kind.REGULARIZE) {
            reading.refuseUnused();
        }
        job.execution().progress().report("Generating", Double.NaN);
        Network network = recipe.get();
        job.execution().progress().report("Writing", Double.NaN);
        job.isAbout(out.toString().equals("-") ? "Standard output" : out.toString());
        return Reports.ofSynthetic(network, Words.key(kind), job.seed())
                .withInputNotes(inputNotes)
                .withNotes(
                        nodesFile == null
                                ? NetworkOutput.write(network, out, job)
                                : NetworkOutput.writeWithNodes(network, out, nodesFile, job));
    }

    /** Takes the options that a kind needs, and returns what builds its network. */
    private Supplier<Network> recipe(Kind kind, Job job) {
        long seed = job.seed();
        return switch (kind) {
            case ERDOS_RENYI ->
                with(shape.nodes(), shape.links(), (nodes, links) -> Generators.erdosRenyi(nodes, links, seed));
            case REGULAR ->
                with(shape.nodes(), shape.degree(), (nodes, degree) -> Generators.regular(nodes, degree, seed));
            case RING -> with(shape.nodes(), shape.has("--mean-degree") ? shape.degree() : 2, Generators::ring);
            case STAR -> with(shape.nodes(), Generators::star);
            case COMPLETE -> with(shape.nodes(), Generators::complete);
            case BIPARTITE -> with(shape.sides(), sides -> Generators.bipartite(sides[0], sides[1]));
            case WATTS_STROGATZ ->
                with(
                        new int[] {shape.nodes(), shape.degree()},
                        shape.number("--rewire"),
                        (size, chance) -> Generators.wattsStrogatz(size[0], size[1], chance, seed));
            case BARABASI_ALBERT ->
                with(
                        shape.nodes(),
                        shape.linksPerNode(),
                        (nodes, links) -> Generators.barabasiAlbert(nodes, links, seed));
            case CORRELATED ->
                with(
                        new int[] {shape.nodes(), shape.linksPerNode()},
                        shape.number("--alpha"),
                        (size, alpha) -> Generators.correlated(size[0], size[1], alpha, seed));
            case CONFIGURATION -> configuration(job);
            case BLOCKS ->
                with(
                        shape.wholes("--sizes"),
                        shape.probabilities(),
                        (sizes, chances) -> Generators.blocks(sizes, chances, seed));
            case POPULATION -> with(census.read(job), shape.nodes(), (known, nodes) -> known.network(nodes, seed));
            case SURVEY ->
                with(
                        shape.numbers("--transmission"),
                        chances -> Survey.network(SurveyReader.read(job.willRead(requireNonNull(file))), chances));
            case REWIRE -> rewiring(job);
            case REGULARIZE -> () -> Rewiring.regularize(input(job), seed);
        };
    }

    private Supplier<Network> configuration(Job job) {
        String spec = shape.text("--degrees");
        DegreeDistribution distribution = OptionValues.distribution(spec);
        if (distribution != null) {
            return with(shape.nodes(), nodes -> Generators.configuration(distribution, nodes, job.seed()));
        }
        Map<Integer, Double> listed = DegreeTables.degrees(job.willRead(spec));
        if (shape.has("--nodes") || listed.values().stream().anyMatch(count -> count % 1 != 0)) {
            return with(
                    shape.nodes(), nodes -> Generators.configuration(DegreeDistribution.of(listed), nodes, job.seed()));
        }
        SizeLimits.checkNodes(
                (long) listed.values().stream().mapToDouble(count -> count).sum());
        return () -> Generators.configuration(
                listed.entrySet().stream()
                        .flatMapToInt(each -> IntStream.generate(each::getKey)
                                .limit(each.getValue().longValue()))
                        .toArray(),
                job.seed());
    }

    private Supplier<Network> rewiring(Job job) {
        if (!shape.has("--moves")) {
            return with(
                    shape.number("--assortativity"),
                    target -> Rewiring.toAssortativity(input(job), target, job.seed()));
        }
        int moves = OptionValues.whole("--moves", shape.number("--moves"));
        return shape.has("--hub")
                ? with(shape.text("--hub"), hub -> Rewiring.towardsHub(input(job), hub, moves))
                : () -> Rewiring.atRandom(input(job), moves, job.seed());
    }

    private Network input(Job job) {
        Network network = reading.load(requireNonNull(file), job).network();
        inputNotes.addAll(network.codedNotes());
        return network;
    }

    private static <T> Supplier<Network> with(T value, Function<T, Network> generator) {
        return () -> generator.apply(value);
    }

    private static <T, U> Supplier<Network> with(T first, U second, BiFunction<T, U, Network> generator) {
        return () -> generator.apply(first, second);
    }
}
