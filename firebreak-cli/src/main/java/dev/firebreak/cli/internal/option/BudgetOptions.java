package dev.firebreak.cli.internal.option;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.internal.scenario.NodeAmounts;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.side.Selections;
import dev.firebreak.io.internal.side.ValueForms;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.model.Count;
import dev.firebreak.network.Network;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of protect and sentinels that say which nodes a plan may take, what they cost, and how hard it is searched for. */
public final class BudgetOptions {
    @Option(
            names = "--cost",
            order = 3,
            paramLabel = "ATTRIBUTE",
            description = "What each node costs. --budget is then a sum of costs, or a percentage of all.")
    public @Nullable String cost;

    @Option(
            names = "--within",
            order = 5,
            paramLabel = "ATTRIBUTE=VALUE",
            description = "Choose only within this group of nodes.")
    @Nullable
    String within;

    @Option(
            names = "--exclude",
            order = 6,
            paramLabel = "NAMES",
            description = "Nodes that the choice must not touch, as a,b, role=nurse or @FILE.")
    @Nullable
    String exclude;

    @Option(
            names = "--effort",
            order = 8,
            paramLabel = "X",
            description = "How much work the search may do, as a multiple of the usual (default: 1).")
    public double effort = 1;

    /** Returns the budget as a count or a share, or null if it is a sum of costs. With costs, 0.5 is half a unit of them, and not a share. */
    public @Nullable Count count(String budget) {
        if (cost == null || budget.endsWith("%")) {
            return ValueForms.count("--budget", budget);
        }
        if (!(Numerals.parse(budget) >= 0)) {
            throw new InputException(
                    "with --cost, --budget is a sum such as 12.5, or a share of all costs such as 10%, not "
                            + Words.quote(budget));
        }
        return null;
    }

    /** Returns what some nodes cost. A cost that is no number counts as 0 here, and is then refused with its node's name. */
    public double costOf(List<String> names, Network network) {
        return names.stream()
                .mapToDouble(name -> NodeAmounts.parse(network.attribute(requireNonNull(cost), network.node(name))
                        .orElse("")))
                .filter(amount -> amount > 0 && Double.isFinite(amount))
                .sum();
    }

    public Optional<Selections.Group> group(Network network) {
        Selections.Group group = within == null ? null : Selections.group(within, network);
        if (within != null && group == null) {
            throw new InputException("--within takes ATTRIBUTE=VALUE, such as role=nurse or role=nurse,doctor, not "
                    + Words.quote(within));
        }
        return Optional.ofNullable(group);
    }

    public List<String> excluded(Network network, Job job) {
        return exclude == null ? List.of() : OptionValues.names("--exclude", exclude, network, job);
    }

    /** Reads the values of --strategy, of which there must be one. */
    public static <T extends Enum<T>> List<T> strategies(List<String> names, Class<T> kind) {
        if (names.isEmpty()) {
            throw new InputException("--strategy names none; give one such as optimize, or leave it out for all");
        }
        return names.stream()
                .map(name -> Converters.choice("--strategy", name, kind))
                .toList();
    }
}
