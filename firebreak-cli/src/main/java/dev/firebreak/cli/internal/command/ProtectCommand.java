package dev.firebreak.cli.internal.command;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.job.NetworkOutput;
import dev.firebreak.cli.internal.option.Converters;
import dev.firebreak.cli.internal.option.InfectionOptions;
import dev.firebreak.cli.internal.option.OptionValues;
import dev.firebreak.cli.internal.option.ReadingOptions;
import dev.firebreak.cli.internal.option.TrialOptions;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.side.LinkListReader;
import dev.firebreak.io.internal.side.Selections;
import dev.firebreak.io.internal.side.ValueForms;
import dev.firebreak.model.Count;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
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
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where to cut: the best plan for a budget, beside the rules of thumb. */
@Command(
        description = "Find whom to immunize or which links to cut, and what that buys.",
        footer = {
            "%n--csv holds the best plan, which 'firebreak simulate --immune-nodes @FILE' and --plan read.",
            "%nExamples:",
            "  firebreak protect examples/ward.csv --budget 4",
            "  firebreak protect examples/ward.csv --budget 10%% --remove links --objective threshold",
            "  firebreak protect examples/ward.csv --beta 0.05 --delta 0.25"
        })
final class ProtectCommand extends ReportingCommand {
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
            description = "What to lower: vc (default), psi, or threshold for the spectral radius.")
    @Nullable
    String objective;

    @Option(
            names = "--strategy",
            order = 4,
            split = ",",
            paramLabel = "NAME",
            description =
                    "Any of optimize, degree, eigenvector, random; for nodes also adaptive-degree, netshield, core, acquaintance; for links also share, weight (default: all).")
    @Nullable
    List<String> strategies;

    @Option(
            names = "--within",
            order = 5,
            paramLabel = "ATTRIBUTE=VALUE",
            description = "Remove only nodes of this group, or links with both ends in it.")
    @Nullable
    String within;

    @Option(
            names = "--exclude",
            order = 6,
            paramLabel = "NAMES",
            description = "Nodes that cannot be touched, nor their links cut, as a,b, role=nurse or @FILE.")
    @Nullable
    String exclude;

    @Option(
            names = "--plan",
            order = 7,
            paramLabel = "NAMES",
            description =
                    "Score your own plan too: nodes as a,b, role=nurse or @FILE, links as @FILE with source,target.")
    @Nullable
    String plan;

    @Option(
            names = "--effort",
            order = 8,
            paramLabel = "X",
            description = "How much work the search may do, as a multiple of the usual (default: 1).")
    double effort = 1;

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
        Model disease = testing.disease(job);
        boolean contains = budget == null && plan == null;
        if (contains && disease == null) {
            throw new InputException(
                    "say how many to remove with --budget, or give a disease with --beta to find the fewest that put it below the threshold");
        }
        Count count = budget == null ? null : ValueForms.count("--budget", budget);
        Removal removal = Converters.choice("--remove", remove, Removal.class);
        ProtectionOptions options = options(contains, job).withRemoval(removal);
        InfectionOptions infection = testing.infection();
        Network network = reading.load(file, infection.needs(false), job).network();
        disease = disease == null
                ? null
                : infection
                        .applyTo(Scenario.on(network, disease), Map.of(), job)
                        .model();
        testing.check(network);
        if (within != null) {
            Selections.Group group = Selections.group(within, network);
            if (group == null) {
                throw new InputException("--within takes ATTRIBUTE=VALUE, such as role=nurse or role=nurse,doctor, not "
                        + Words.quote(within));
            }
            options = options.withGroups(group.attribute(), group.values());
        }
        options = exclude == null
                ? options
                : options.withExcluded(OptionValues.names("--exclude", exclude, network, job));
        if (plan != null && removal == Removal.NODES) {
            List<String> names = OptionValues.names("--plan", plan, network, job);
            options = options.withOwnNodes(names);
            count = count == null ? Count.of(Set.copyOf(names).size()) : count;
        } else if (plan != null) {
            List<Link> links = ownLinks(plan, network, job);
            options = options.withOwnLinks(links);
            count = count == null ? Count.of(links.size()) : count;
        }
        Protection result = count == null
                ? Protection.toContain(network, requireNonNull(disease), options)
                : Protection.of(network, count, options);
        Report report = disease == null
                ? Reports.of(result)
                : Reports.of(testing.study(result, disease, job)).withInputNotes(infection.notes());
        job.write(curveCsv, report, "curves");
        return out == null
                ? report
                : report.withNotes(NetworkOutput.write(result.best().remainingNetwork(), out, job));
    }

    private ProtectionOptions options(boolean contains, Job job) {
        ProtectionOptions options = ProtectionOptions.seeded(job.seed())
                .withEffort(effort)
                .withTolerance(tolerance)
                .withExecution(job.execution());
        if (objective != null) {
            Objective aim = Converters.choice("--objective", objective, Objective.class);
            if (contains && aim != Objective.THRESHOLD) {
                throw new InputException("--objective " + Words.key(aim)
                        + " needs a --budget; without one, the objective is the threshold");
            }
            options = options.withObjective(aim);
        }
        if (strategies != null) {
            Strategy[] chosen = strategies.stream()
                    .map(name -> Converters.choice("--strategy", name, Strategy.class))
                    .toArray(Strategy[]::new);
            if (chosen.length == 0) {
                throw new InputException("--strategy names none; give one such as optimize, or leave it out for all");
            }
            options = options.withStrategies(chosen[0], chosen);
        }

        return options;
    }

    /** Returns the links of a file, each once. */
    private static List<Link> ownLinks(String text, Network network, Job job) {
        if (!text.startsWith("@")) {
            throw new InputException(
                    "a plan of links is a file with the columns source,target; give it as --plan @FILE");
        }
        return LinkListReader.read(job.willRead(text.substring(1)), network).stream()
                .map(link -> network.isDirected() || link.source().compareTo(link.target()) < 0
                        ? link
                        : new Link(link.target(), link.source()))
                .distinct()
                .toList();
    }
}
