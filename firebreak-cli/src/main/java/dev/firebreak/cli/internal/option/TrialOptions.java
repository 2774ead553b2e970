package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.side.ValueForms;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.protection.CaseObjective;
import dev.firebreak.protection.Protection;
import dev.firebreak.simulation.SimulationOptions;
import dev.firebreak.study.DiseaseStudy;
import java.util.List;
import java.util.Map;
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
                    "A disease's infection rate for each unit of weight: for --objective cases, or else to simulate the best plans and find the smallest that puts it below the threshold.")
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
            names = "--infected-nodes",
            order = 21,
            paramLabel = "NAMES",
            description = "For cases: the first ones, where they are known, as a,b, role=nurse or @FILE.")
    @Nullable
    String infectedNodes;

    @Option(
            names = "--infected-among",
            order = 22,
            paramLabel = "NAMES",
            description = "For cases: draw the first ones from these nodes, such as role=visitor.")
    @Nullable
    String infectedAmong;

    @Option(
            names = "--value",
            order = 23,
            paramLabel = "ATTRIBUTE",
            description = "For cases: what each node counts for when it is infected (default: 1).")
    @Nullable
    String value;

    /** It is taken only to say what to do instead. */
    @Option(names = "--replay", hidden = true)
    boolean replay;

    @Mixin
    PeriodOptions stays = new PeriodOptions();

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
        if (replay) {
            throw new InputException(
                    "plans are searched on the summed contacts, and not in their order; leave --replay out, and then test the plan with 'firebreak simulate --replay --immune-nodes @PLAN'");
        }
        if (infectedNodes != null && (infected != null || infectedAmong != null)) {
            throw new InputException(
                    "--infected-nodes names the first cases; leave --infected and --infected-among out");
        }
        stays.check(rates);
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
        return named ? rates.model(rate, stays.builtInWithPeriod(), job) : null;
    }

    /** Returns whether an option was given that only the objective of cases can use. */
    public boolean needsCases() {
        return infectedNodes != null || infectedAmong != null || value != null || stays.isUsed();
    }

    /** Checks the options for the objective of cases, which follows each outbreak to its end. */
    public void checkForCases() {
        if (until != null) {
            throw new InputException("--objective cases counts whole outbreaks; leave --until out");
        }
    }

    /** Returns the disease with the β that --r0 or --chance stands for. */
    public Model withRate(Model disease, Network network, Job job) {
        return infection
                .applyTo(Scenario.on(network, disease), stays.periods(disease), job)
                .model();
    }

    public List<Note> notes(Model disease) {
        return Notes.joined(infection.notes(), stays.unusedRates(disease, rates));
    }

    public CaseObjective cases(Model disease, Network network, Job job) {
        CaseObjective cases = CaseObjective.of(
                disease,
                infectedNodes != null
                        ? FirstCases.named(OptionValues.names("--infected-nodes", infectedNodes, network, job))
                        : infectedAmong != null
                                ? FirstCases.among(
                                        OptionValues.names("--infected-among", infectedAmong, network, job),
                                        firstCases())
                                : FirstCases.random(firstCases()));
        for (Map.Entry<String, Period> period : stays.periods(disease).entrySet()) {
            cases = cases.withPeriod(period.getKey(), period.getValue());
        }
        cases = value == null ? cases : cases.withValues(value);
        return runs == null ? cases : cases.withRuns(runs);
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
