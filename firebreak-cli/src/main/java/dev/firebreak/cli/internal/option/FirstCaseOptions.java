package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.io.internal.side.ValueForms;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Prior;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IModelTransformer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options that say who is infected at the start. */
public final class FirstCaseOptions {
    @Option(
            names = "--infected",
            order = 20,
            paramLabel = "COUNT",
            description = "How many first cases: 25, 10%% or 0.1 (default: 1 node).")
    @Nullable
    String infected;

    @Option(
            names = "--infected-nodes",
            order = 21,
            paramLabel = "NAMES",
            description = "The first cases, as a,b, role=nurse or @FILE.")
    @Nullable
    String infectedNodes;

    @Option(
            names = "--infected-among",
            order = 21,
            paramLabel = "NAMES",
            description = "Draw the first cases from these nodes, such as role=nurse.")
    @Nullable
    String infectedAmong;

    @Option(
            names = "--imported",
            order = 22,
            paramLabel = "P",
            description =
                    "Where nodes come and go: the chance that one is a case at its first arrival. It allows --infected 0.")
    @Nullable
    String imported;

    @Option(
            names = "--outside",
            order = 22,
            paramLabel = "RATE",
            description =
                    "The rate at which each node is infected from outside. It needs --until, and allows --infected 0.")
    @Nullable
    String outside;

    /** Keeps later cases out of the help of a command that takes those options only to say what to do instead. */
    public static final class WithoutLaterCases implements IModelTransformer {
        @Override
        public CommandSpec transform(CommandSpec command) {
            for (String name : List.of("--imported", "--outside")) {
                OptionSpec option = command.findOption(name);
                command.remove(option).addOption(option.toBuilder().hidden(true).build());
            }
            return command;
        }
    }

    private Prior imported() {
        return imported == null ? Prior.exactly(0) : ValueForms.chancePrior("--imported", imported);
    }

    private Prior outside() {
        return outside == null ? Prior.exactly(0) : ValueForms.prior("--outside", outside);
    }

    /** Returns those of the two that are uncertain. */
    Map<String, Prior> priors() {
        Map<String, Prior> priors = new TreeMap<>(Map.of("imported", imported(), "outside", outside()));
        priors.values().removeIf(Prior::isExact);
        return priors;
    }

    /** Returns a scenario with the cases that come later from elsewhere. */
    Scenario withLaterCases(Scenario scenario) {
        return scenario.withImported(imported().mean()).withOutside(outside().mean());
    }

    boolean namesNodes() {
        return infectedNodes != null || infectedAmong != null;
    }

    /** Checks the options, with the degree that the first cases are to have, if any. */
    void check(@Nullable Integer degree) {
        if (infectedNodes != null && (infected != null || degree != null)) {
            throw new InputException(
                    "--infected-nodes names the first cases; leave --infected and --infected-degree out");
        }
        if (infectedAmong != null && (infectedNodes != null || degree != null)) {
            throw new InputException(
                    "--infected-among says where the first cases are drawn; leave --infected-nodes and --infected-degree out");
        }
        drawn(degree);
    }

    private Count count() {
        return infected == null ? Count.of(1) : ValueForms.count("--infected", infected);
    }

    /** Returns first cases that need no names. */
    FirstCases drawn(@Nullable Integer degree) {
        if ((imported != null || outside != null)
                && degree == null
                && infectedAmong == null
                && count().exactlyOf(1) == 0) {
            return FirstCases.none();
        }
        return degree == null ? FirstCases.random(count()) : FirstCases.ofDegree(degree, count());
    }

    FirstCases on(Network network, @Nullable Integer degree, Job job) {
        if (infectedNodes != null) {
            return FirstCases.named(OptionValues.names("--infected-nodes", infectedNodes, network, job));
        }
        return infectedAmong == null
                ? drawn(degree)
                : FirstCases.among(OptionValues.names("--infected-among", infectedAmong, network, job), count());
    }
}
