package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.internal.scenario.PeriodRates;
import dev.firebreak.io.internal.side.ValueForms;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.simulation.SimulationOptions;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a simulation, which simulate, whatif and sweep share. */
public final class RunOptions {
    @Option(
            names = "--runs",
            order = 60,
            paramLabel = "N",
            description = "How many runs (default: 100; 1000 in whatif; 8 for a quasi-stationary state).")
    @Nullable
    Long runs;

    @Option(
            names = "--until",
            order = 61,
            paramLabel = "T",
            description = "When each run ends (default: when it is over, or at a stated horizon).")
    @Nullable
    Double until;

    @Option(
            names = "--infectious-period",
            order = 63,
            paramLabel = "SPEC",
            description =
                    "fixed:5, exponential:mean=5, gamma:mean=5,shape=3, lognormal:mean=5,sd=2 or weibull:mean=5,shape=2.")
    @Nullable
    String infectiousPeriod;

    @Option(
            names = "--latent-period",
            order = 64,
            paramLabel = "SPEC",
            description = "The same, for the time until a case is infectious.")
    @Nullable
    String latentPeriod;

    @Option(
            names = "--period",
            order = 65,
            paramLabel = "NAME=SPEC",
            description = "The same, for any compartment of a model file.")
    Map<String, String> periods = new LinkedHashMap<>();

    @Option(
            names = "--major",
            order = 66,
            paramLabel = "COUNT",
            description =
                    "A major outbreak infects more than this beyond the first cases (default: 1%%, at least 10, and more than minor outbreaks reach).")
    @Nullable
    String major;

    @Option(names = "--annealed", order = 67, description = "Simulate the network's degree classes, not its links.")
    boolean annealed;

    @Option(names = "--mean-steps", order = 68, description = "Degree classes: advance by the mean waiting time.")
    boolean meanSteps;

    @Option(
            names = "--exact-contacts",
            order = 68,
            description = "Discrete time: a case makes exactly --contacts tries in a step.")
    boolean exactContacts;

    public boolean isUsed() {
        return runs != null
                || until != null
                || major != null
                || annealed
                || meanSteps
                || exactContacts
                || infectiousPeriod != null
                || latentPeriod != null
                || !periods.isEmpty();
    }

    public SimulationOptions options(Model model, ModelOptions rates, Job job) {
        if ((infectiousPeriod != null && rates.delta != null) || (latentPeriod != null && rates.sigma != null)) {
            throw new InputException(
                    "a period replaces its rate; give either --infectious-period or --delta, and either --latent-period or --sigma");
        }
        SimulationOptions options = SimulationOptions.seeded(job.seed()).withExecution(job.execution());
        options = runs == null ? options : options.withRuns(runs);
        options = until == null ? options : options.withUntil(until);
        options = major == null ? options : options.withMajor(ValueForms.count("--major", major));
        options = annealed ? options.withAnnealedNetwork() : options;
        options = meanSteps ? options.withMeanSteps() : options;
        options = exactContacts ? options.withExactContacts() : options;
        for (Map.Entry<String, Period> period : periods(model).entrySet()) {
            options = options.withPeriod(period.getKey(), period.getValue());
        }
        return options;
    }

    /** Returns the compartments that are known to have a period before there is a model, by their names in the built-in ones. */
    public Set<String> builtInWithPeriod() {
        Set<String> compartments = new HashSet<>(periods.keySet());
        if (latentPeriod != null) {
            compartments.add("E");
        }
        return compartments;
    }

    /** Returns a note for each rate that was given, though a period stands in for it. */
    public List<Note> unusedRates(Model model, ModelOptions rates) {
        return PeriodRates.replaced(model, periods(model).keySet()).stream()
                .filter(rates::isGiven)
                .sorted()
                .map(parameter -> Note.remark(
                        "rate-unused",
                        "The value given for " + parameter + " plays no part, as a period stands in for it."))
                .toList();
    }

    Map<String, Period> periods(Model model) {
        Map<String, Period> all = new LinkedHashMap<>();
        if (latentPeriod != null) {
            all.put(compartment(model, "--latent-period", false), ValueForms.period("--latent-period", latentPeriod));
        }
        if (infectiousPeriod != null) {
            all.put(
                    compartment(model, "--infectious-period", true),
                    ValueForms.period("--infectious-period", infectiousPeriod));
        }
        periods.forEach((compartment, spec) -> all.put(compartment, ValueForms.period("--period", spec)));
        return all;
    }

    private static String compartment(Model model, String option, boolean infectious) {

        List<String> fitting = model.infected().stream()
                .filter(name -> model.infectious().contains(name) == infectious)
                .toList();
        if (fitting.size() != 1) {
            throw new InputException(option + " fits "
                    + (fitting.isEmpty()
                            ? "no compartment of this model; use --model seir, or leave it out"
                            : "several compartments (" + String.join(", ", fitting)
                                    + "); choose with --period NAME=SPEC"));
        }
        return fitting.get(0);
    }
}
