package dev.firebreak.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.job.NetworkOutput;
import dev.firebreak.cli.internal.option.BudgetOptions;
import dev.firebreak.cli.internal.option.Converters;
import dev.firebreak.cli.internal.option.FirstCaseOptions;
import dev.firebreak.cli.internal.option.OptionValues;
import dev.firebreak.cli.internal.option.ReadingOptions;
import dev.firebreak.cli.internal.option.ScenarioRequest;
import dev.firebreak.cli.internal.option.TrialOptions;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.side.LinkListReader;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.model.Count;
import dev.firebreak.network.Network;
import dev.firebreak.protection.Link;
import dev.firebreak.protection.Objective;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.ProtectionOptions;
import dev.firebreak.protection.Removal;
import dev.firebreak.protection.Strategy;
import dev.firebreak.report.Report;
import dev.firebreak.report.Reports;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where to cut: the best plan for a budget, beside the rules of thumb. */
@Command(
        modelTransformer = FirstCaseOptions.WithoutLaterCases.class,
        description = "Find whom to immunize or which links to cut, and what that buys.",
        footer = {
            "%n--csv holds the best plan, which 'firebreak simulate --immune-nodes @FILE' and --plan read.",
            "With a disease but another objective than cases, the best plans are simulated, and the smallest is found that puts it below the threshold.",
            "%nExamples:",
            "  firebreak protect examples/ward.csv --budget 4",
            "  firebreak protect examples/ward.csv --budget 4 --objective cases --r0 2 --infected-nodes nurse-1",
            "  firebreak protect examples/ward.csv --budget 10%% --remove links --objective threshold",
            "  firebreak protect examples/ward.csv --beta 0.05 --delta 0.25"
        })
final class ProtectCommand extends ReportingCommand {
    private enum Aim {
        VC,
        PSI,
        THRESHOLD,
        CASES
    }

    @Parameters(paramLabel = "NETWORK", description = ReadingOptions.NETWORK_HELP)
    String file = "";

    @Option(
            names = "--budget",
            order = 1,
            paramLabel = "COUNT",
            description =
                    "How many to remove: 25, 10%% or 0.1 (default: as many as --plan, or else as few as put the disease below the threshold).")
    @Nullable
    String budget;

    @Option(names = "--remove", order = 2, paramLabel = "WHAT", description = "nodes (default) or links.")
    String remove = "nodes";

    @Option(
            names = "--objective",
            order = 3,
            paramLabel = "NAME",
            description =
                    "What to lower: cases, of a given disease in the real outbreak; or, for any disease, vc (default), psi, or threshold for the spectral radius.")
    @Nullable
    String objective;

    @Mixin
    BudgetOptions limits = new BudgetOptions();

    @Option(
            names = "--strategy",
            order = 4,
            split = ",",
            paramLabel = "NAME",
            description =
                    "Any of optimize, degree, eigenvector, random, neighbours (of known first cases); for nodes also adaptive-degree, netshield, core, acquaintance; for links also share, weight (default: all).")
    @Nullable
    List<String> strategies;

    @Option(
            names = "--plan",
            order = 7,
            paramLabel = "NAMES",
            description =
                    "Score your own plan too: nodes as a,b, role=nurse or @FILE, links as @FILE with source,target.")
    @Nullable
    String plan;

    @Option(
            names = "--tolerance",
            order = 9,
            paramLabel = "X",
            description = "Relative accuracy of VC and Ψ (default: 1e-6).")
    double tolerance = 1e-6;

    @Mixin
    TrialOptions testing = new TrialOptions();

    @Option(
            names = "--curve-csv",
            order = 70,
            paramLabel = "FILE",
            description = "Write each strategy's objective as its plan is carried out in order.")
    @Nullable
    Path curveCsv;

    @Option(
            names = "--out",
            order = 71,
            paramLabel = "FILE",
            description = "Write the network that the best plan leaves.")
    @Nullable
    Path out;

    @Mixin
    ReadingOptions reading = new ReadingOptions();

    @Override
    Report run(Job job) {
        job.willWrite(curveCsv);
        NetworkOutput.declare(job, out, false);
        boolean hasDisease = testing.namesDisease(job);
        Aim aim = aim(hasDisease);
        Removal removal = Converters.choice("--remove", remove, Removal.class);
        ProtectionOptions options = options(aim, job).withRemoval(removal);
        Count count = budget == null ? null : limits.count(budget);
        ScenarioRequest.Resolved asked = hasDisease ? testing.resolve(file, reading, aim == Aim.CASES, job) : null;
        Network network = asked != null
                ? asked.scenario().network().orElseThrow()
                : reading.load(file, UnaryOperator.identity(), job).network();
        options = limited(options, network, job);
        options = aim == Aim.CASES
                ? options.withCaseObjective(testing.cases(requireNonNull(asked).scenario()))
                : options;
        double sum = budget == null || count != null ? Double.NaN : Numerals.parse(budget);
        if (plan != null && removal == Removal.NODES) {
            List<String> names = OptionValues.names("--plan", plan, network, job).stream()
                    .distinct()
                    .toList();
            options = options.withOwnNodes(names);
            count = budget == null && limits.cost == null ? Count.of(names.size()) : count;
            sum = budget == null && limits.cost != null ? limits.costOf(names, network) : sum;
        } else if (plan != null) {
            List<Link> links = ownLinks(plan, network, job);
            options = options.withOwnLinks(links);
            count = budget == null ? Count.of(links.size()) : count;
        }
        Protection result;
        if (count != null) {
            result = Protection.of(network, count, options);
        } else if (!Double.isNaN(sum)) {
            result = Protection.forCost(network, sum, options);
        } else {
            result = Protection.toContain(
                    network, requireNonNull(asked).scenario().model(), options);
        }
        Report report = asked == null || aim == Aim.CASES
                ? Reports.of(result)
                : Reports.of(testing.study(result, asked.scenario(), job));
        report = asked == null ? report : report.withInputNotes(asked.notes());
        job.write(curveCsv, report, "curves");
        return out == null
                ? report
                : report.withNotes(NetworkOutput.write(result.best().remainingNetwork(), out, job));
    }

    /** Returns the objective, which other options may imply, and checks that it has what it needs. */
    private Aim aim(boolean hasDisease) {
        boolean contains = budget == null && plan == null;
        Aim ofNetwork = contains ? Aim.THRESHOLD : Aim.VC;
        Aim implied = testing.needsCases() ? Aim.CASES : ofNetwork;
        Aim aim = objective == null ? implied : Converters.choice("--objective", objective, Aim.class);
        if (contains && !hasDisease) {
            throw new InputException(
                    "say how many to remove with --budget, or give a disease with --beta to find the fewest that put it below the threshold");
        }
        if (contains && aim != Aim.THRESHOLD) {
            throw new InputException(
                    "--objective " + Words.key(aim) + " needs a --budget; without one, the objective is the threshold");
        }
        if (aim != Aim.CASES && testing.needsCases()) {
            throw new InputException(
                    "--objective " + Words.key(aim)
                            + " knows nothing of where an outbreak starts, of values or of periods; use --objective cases, or leave those options out");
        }
        if (aim == Aim.CASES) {
            if (!hasDisease) {
                throw new InputException("--objective cases needs a disease; give --beta, --r0 or --chance");
            }
            testing.checkForCases();
        }
        return aim;
    }

    private ProtectionOptions limited(ProtectionOptions all, Network network, Job job) {
        return limits.group(network)
                .map(group -> all.withGroup(group.attribute(), group.values()))
                .orElse(all)
                .withExcluded(limits.excluded(network, job));
    }

    private ProtectionOptions options(Aim aim, Job job) {
        ProtectionOptions options = ProtectionOptions.seeded(job.seed())
                .withEffort(limits.effort)
                .withTolerance(tolerance)
                .withExecution(job.execution());
        options = aim == Aim.CASES ? options : options.withObjective(Objective.valueOf(aim.name()));
        options = limits.cost == null ? options : options.withCosts(limits.cost);
        if (strategies != null) {
            Strategy[] chosen =
                    BudgetOptions.strategies(strategies, Strategy.class).toArray(Strategy[]::new);
            options = options.withStrategies(chosen[0], chosen);
        }

        return options;
    }

    /** Returns the links of a file, each once. */
    private static List<Link> ownLinks(String text, Network network, Job job) {
        Optional<List<String>> ends = job.caller().names(text);
        if (ends.isEmpty() && !text.startsWith("@")) {
            throw new InputException(
                    "a plan of links is a file with the columns source,target; give it as --plan @FILE");
        }
        return ends
                .map(names -> IntStream.range(0, names.size() / 2)
                        .mapToObj(link -> new Link(names.get(2 * link), names.get(2 * link + 1)))
                        .toList())
                .orElseGet(() -> LinkListReader.read(job.willRead(text.substring(1)), network))
                .stream()
                .map(link -> network.isDirected() || link.source().compareTo(link.target()) < 0
                        ? link
                        : new Link(link.target(), link.source()))
                .distinct()
                .toList();
    }
}
