package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import dev.firebreak.protection.CaseObjective;
import dev.firebreak.protection.Protection;
import dev.firebreak.simulation.SimulationOptions;
import dev.firebreak.study.DiseaseStudy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of protect that name a disease and say how to simulate it. */
public final class TrialOptions {

    @Mixin
    DiseaseOptions disease = new DiseaseOptions();

    @Mixin
    FirstCaseOptions firstCases = new FirstCaseOptions();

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
    PeriodOptions periods = new PeriodOptions();

    @Mixin
    ObservationOptions observed = new ObservationOptions();

    @Option(
            names = "--start",
            order = 41,
            paramLabel = "TIME",
            description = "With --cases or --tests: when the outbreak began, as a time or a range A..B (default: any).")
    @Nullable
    String start;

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

    /** Checks the options, and returns whether they name a disease. */
    public boolean namesDisease(Job job) {
        if (replay) {
            throw new InputException(
                    "plans are searched on the summed contacts, and not in their order; leave --replay out, and then test the plan with 'firebreak simulate --replay --immune-nodes @PLAN'");
        }
        if (firstCases.imported != null) {
            throw new InputException(
                    "--imported needs a replay, and plans are searched on the summed contacts; leave it out, and then test the plan with 'firebreak simulate'");
        }
        if (firstCases.outside != null) {
            throw new InputException(
                    "plans are searched for outbreaks that start from first cases; leave --outside out, and then test the plan with 'firebreak simulate'");
        }
        disease.infection.check();
        disease.infection.needs(false);
        if (start != null && !observed.areGiven()) {
            throw new InputException(
                    "--start says when an outbreak under way began; add --cases or --tests, or leave it out");
        }
        if (!disease.isUsed()
                && !observed.areGiven()
                && (firstCases.infected != null || runs != null || until != null)) {
            throw new InputException(
                    "--infected, --runs and --until describe a simulation, which needs a disease; add --beta");
        }
        if (runs != null && runs < 2) {
            throw new InputException("--runs must be at least 2, so that the cases averted have an error");
        }
        // This fails now, not after the search.
        simulation(job);
        return disease.isUsed() || observed.areGiven();
    }

    /** Returns whether an option was given that only the objective of cases can use. */
    public boolean needsCases() {
        return firstCases.namesNodes() || value != null || periods.isUsed() || observed.areGiven();
    }

    /** Checks the options for the objective of cases, which follows each outbreak to its end. */
    public void checkForCases() {
        if (until != null) {
            throw new InputException("--objective cases counts whole outbreaks; leave --until out");
        }
    }

    /** Reads the network, and returns the disease on it. */
    public ScenarioRequest.Resolved resolve(String file, ReadingOptions reading, boolean forCases, Job job) {
        PopulationOptions population = PopulationOptions.of(file, reading);
        population.replaying.start = start;
        ScenarioRequest request = new ScenarioRequest(disease, population)
                .with(observed)
                .with(periods)
                .with(firstCases);
        ScenarioRequest.Resolved asked = (forCases ? request.simulated() : request).resolve(job);
        long nodes = asked.scenario().size();
        if (asked.scenario().firstCases().count().wholeOf(nodes) > nodes && firstCases.infected != null) {
            throw new InputException(
                    "--infected is more than the network's " + Words.count(nodes, "node") + "; lower it");
        }
        return asked;
    }

    public CaseObjective cases(Scenario scenario) {
        CaseObjective cases = value == null
                ? CaseObjective.of(scenario)
                : CaseObjective.of(scenario).withValues(value);
        return runs == null ? cases : cases.withRuns(runs);
    }

    private SimulationOptions simulation(Job job) {
        SimulationOptions options = SimulationOptions.seeded(job.seed()).withExecution(job.execution());
        options = runs == null ? options : options.withRuns(runs);
        return until == null ? options : options.withUntil(until);
    }

    public DiseaseStudy study(Protection result, Scenario scenario, Job job) {
        return DiseaseStudy.of(result, scenario, simulation(job));
    }
}
