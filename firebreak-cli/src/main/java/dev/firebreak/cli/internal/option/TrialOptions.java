package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.side.ValueForms;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.network.Network;
import dev.firebreak.protection.Protection;
import dev.firebreak.simulation.SimulationOptions;
import dev.firebreak.study.DiseaseStudy;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of protect that name a disease and say how to simulate it. */
public final class TrialOptions {

    @Mixin
    ModelOptions rates = new ModelOptions();

    @Mixin
    InfectionOptions infection = new InfectionOptions();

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

    /** Checks the options, and returns the disease if they name one. */
    @Nullable
    public Model disease(Job job) {
        Double rate = infection.betaForNow(beta);
        boolean named = rate != null || rates.isUsed();
        if (!named && (infected != null || runs != null || until != null)) {
            throw new InputException(
                    "--infected, --runs and --until describe a simulation, which needs a disease; add --beta");
        }
        if (runs != null && runs < 2) {
            throw new InputException("--runs must be at least 2, so that the cases averted have an error");
        }
        // These fail now, not after the search.
        simulation(job);
        FirstCases.random(firstCases());
        return named ? rates.model(rate, Set.of(), job) : null;
    }

    public InfectionOptions infection() {
        return infection;
    }

    public void check(Network network) {
        if (firstCases().wholeOf(network.nodeCount()) > network.nodeCount()) {
            throw new InputException(
                    "--infected is more than the network's " + Words.count(network.nodeCount(), "node") + "; lower it");
        }
    }

    private Count firstCases() {
        return infected == null ? Count.of(1) : ValueForms.count("--infected", infected);
    }

    private SimulationOptions simulation(Job job) {
        SimulationOptions options = SimulationOptions.seeded(job.seed()).withExecution(job.execution());
        options = runs == null ? options : options.withRuns(runs);
        return until == null ? options : options.withUntil(until);
    }

    public DiseaseStudy study(Protection result, Model disease, Job job) {
        return DiseaseStudy.of(result, disease, firstCases(), simulation(job));
    }
}
