package dev.firebreak.cli;

import dev.firebreak.InputException;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.network.Network;
import dev.firebreak.protection.Plan;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.Strategy;
import dev.firebreak.protection.Trial;
import dev.firebreak.simulation.SimulationOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of protect that name a disease, and what it then finds out about that disease. */
final class TrialOptions {
    private static final int PLANS_SIMULATED = 3;
    private static final int MOST_LINKS_FOR_MANY_RUNS = 100_000;

    @Mixin
    ModelOptions rates = new ModelOptions();

    @Option(
            names = "--beta",
            order = 11,
            paramLabel = "RATE",
            description =
                    "A disease's infection rate for each unit of weight: simulate the best plans, and find the smallest that puts it below the threshold.")
    @Nullable
    Double beta;

    @Option(
            names = "--infected",
            order = 20,
            paramLabel = "COUNT",
            description = "How many first cases, at random: 25, 10%% or 0.1 (default: 1 node).")
    @Nullable
    String infected;

    @Option(
            names = "--runs",
            order = 60,
            paramLabel = "N",
            description =
                    "How many runs for each plan (default: 1000, or 100 if the disease can recur or the network is large).")
    @Nullable
    Long runs;

    @Option(
            names = "--until",
            order = 61,
            paramLabel = "T",
            description = "When each run ends (default: when it is over, or at a stated horizon).")
    @Nullable
    Double until;

    /**
     * What was found about one disease.
     *
     * @param criticalRadius the spectral radius below which it cannot persist
     * @param smallest the smallest plan found that reaches that
     */
    record Study(
            Model disease,
            OptionalDouble criticalRadius,
            Optional<Plan> smallest,
            Optional<Trial> trial,
            List<String> notes) {}

    /** Checks the options, and returns the disease if they name one. */
    @Nullable
    Model disease(Job job) {
        boolean named = beta != null
                || rates.delta != null
                || rates.sigma != null
                || rates.omega != null
                || !rates.parameters.isEmpty()
                || !rates.name.equals("sir");
        if (!named && (infected != null || runs != null || until != null)) {
            throw new InputException(
                    "--infected, --runs and --until describe a simulation, which needs a disease; add --beta");
        }
        if (runs != null && runs < 2) {
            throw new InputException("--runs must be at least 2, so that the cases averted have an error");
        }
        // These fail now, not after the search.
        simulation(2, job);
        FirstCases.random(firstCases());
        return named ? rates.model(beta, Set.of(), job) : null;
    }

    void check(Network network) {
        if (firstCases().wholeOf(network.nodeCount()) > network.nodeCount()) {
            throw new InputException(
                    "--infected is more than the network's " + Words.count(network.nodeCount(), "node") + "; lower it");
        }
    }

    private Count firstCases() {
        return infected == null ? Count.of(1) : Specs.count("--infected", infected);
    }

    private SimulationOptions simulation(long usualRuns, Job job) {
        SimulationOptions options = SimulationOptions.seeded(job.seed())
                .withExecution(job.execution())
                .withFinalOnly()
                .withRuns(runs == null ? usualRuns : runs);
        return until == null ? options : options.withUntil(until);
    }

    /** Studies a disease. If the budget was chosen to contain it, the search for the smallest plan is not repeated. */
    Study study(Protection result, Model disease, boolean contained, Job job) {
        List<String> notes = new ArrayList<>();
        OptionalDouble limit = Protection.criticalRadius(disease);
        Optional<Plan> smallest = Optional.empty();
        if (limit.isEmpty()) {
            notes.add("This disease has no threshold, so no plan can put it below one.");
        } else {
            smallest = result.plans().stream()
                    .filter(plan -> contained && plan.strategy() == Strategy.OPTIMIZE)
                    .findFirst()
                    .or(() -> result.smallestToContain(disease));
            if (smallest.isEmpty()) {
                notes.add("No plan puts this disease below the threshold, not even removing all that may be removed.");
            }
        }
        Network network = result.network();
        List<Plan> plans = Stream.concat(
                        result.plans().stream().limit(PLANS_SIMULATED),
                        result.plans().stream().filter(plan -> plan.strategy() == Strategy.OWN))
                .distinct()
                .toList();
        long first = firstCases().wholeOf(network.nodeCount());
        if (plans.stream().anyMatch(plan -> plan.nodes().size() + first > network.nodeCount())) {
            notes.add("Nothing is simulated, as too few nodes are left for the first cases.");
            return new Study(disease, limit, smallest, Optional.empty(), notes);
        }
        boolean recurs = new CompiledModel(disease).hasCycle();
        Trial trial = Trial.of(
                plans,
                disease,
                FirstCases.random(firstCases()),
                simulation(recurs || network.linkCount() > MOST_LINKS_FOR_MANY_RUNS ? 100 : 1000, job));
        notes.addAll(trial.unprotected().runNotes());
        return new Study(disease, limit, smallest, Optional.of(trial), notes);
    }
}
