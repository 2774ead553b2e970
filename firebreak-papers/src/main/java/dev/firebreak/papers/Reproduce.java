package dev.firebreak.papers;

import static dev.firebreak.papers.Wording.text;

import dev.firebreak.InputException;
import dev.firebreak.io.Networks;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.network.Network;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command that runs the experiments. */
@Command(
        name = "reproduce",
        description = "Runs the experiments of the five papers again, and writes their tables, figures and findings.",
        showDefaultValues = true,
        sortOptions = false)
public final class Reproduce implements Runnable {
    private static final int FEWEST_NODES = 500;
    private static final int MOST_NODES = 1_000_000;
    private static final double MOST_EFFORT = 1000;

    @Parameters(
            paramLabel = "PAPER",
            description = "Any of ${COMPLETION-CANDIDATES} (default: all).",
            showDefaultValue = CommandLine.Help.Visibility.NEVER)
    private List<Paper> papers = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FOLDER", description = "Where each paper gets its folder.")
    private Path root = Path.of("target", "papers");

    @Option(
            names = "--whois",
            paramLabel = "FILE",
            description = "The WHOIS map of the Internet, for Table 3 of Youssef, Kooij and Scoglio.")
    private @Nullable Path whois;

    @Option(
            names = "--airports",
            paramLabel = "FILE",
            description = "A weighted network of airports, for Fig. 2 of Gomez et al.")
    private @Nullable Path airports;

    @Option(names = "--effort", paramLabel = "FACTOR", description = "Multiplies every number of repetitions.")
    private double effort = 1;

    @Option(
            names = "--nodes",
            paramLabel = "N",
            description = "The size in place of the papers' 10,000. Their numbers hold only for that.")
    private int nodes = ExperimentSettings.PAPERS_NODES;

    @Option(names = "--seed", paramLabel = "N", description = "Fixes every random choice.")
    private long seed = 1;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    private final PrintWriter out;

    private Reproduce(PrintWriter out) {
        this.out = out;
    }

    /** Runs the command, and exits with 0, or with 2 for bad input. A claim that does not hold is a result, not a failure. */
    public static void main(String[] arguments) {
        System.exit(execute(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }

    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        return new CommandLine(new Reproduce(out))
                .setOut(out)
                .setErr(err)
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof InputException)) {
                        throw failure;
                    }
                    err.println("reproduce: " + failure.getMessage());
                    return CommandLine.ExitCode.USAGE;
                })
                .execute(arguments);
    }

    @Override
    public void run() {
        ExperimentSettings lab = lab();
        Map<Paper, Output> outputs = new EnumMap<>(Paper.class);
        (papers.isEmpty() ? List.of(Paper.values()) : papers)
                .forEach(paper -> outputs.put(paper, new Output(root, paper)));
        outputs.forEach((paper, output) -> {
            out.println(paper.authors());
            Chapter chapter = paper.reproduce(lab);
            output.write(chapter, seed);
            chapter.skipped().forEach(message -> out.println("  " + message));
            out.println("  " + chapter.tally() + ": " + output.page());
        });
    }

    private ExperimentSettings lab() {
        if (nodes < FEWEST_NODES || nodes > MOST_NODES) {
            throw new InputException(
                    text("--nodes must lie between %,d and %,d, not %d", FEWEST_NODES, MOST_NODES, nodes));
        }
        if (!(effort > 0 && effort <= MOST_EFFORT)) {
            throw new InputException(text("--effort must be above 0 and at most %.0f, not %s", MOST_EFFORT, effort));
        }
        ReadOptions plainLinks = ReadOptions.defaults().withoutWeights().withDirected(false);
        Optional<Network> map = Optional.ofNullable(whois).map(file -> Networks.read(file, plainLinks));
        Optional<Network> flights = Optional.ofNullable(airports).map(Networks::read);
        if (Stream.concat(map.stream(), flights.stream()).anyMatch(network -> network.linkCount() == 0)) {
            throw new InputException(
                    "a network given with --whois or --airports has no links; give another file, or leave the option out");
        }
        return new ExperimentSettings(nodes, effort, seed, map, flights);
    }
}
