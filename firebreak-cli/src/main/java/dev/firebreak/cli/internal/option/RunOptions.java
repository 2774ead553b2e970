package dev.firebreak.cli.internal.option;

import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.io.internal.side.ValueForms;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.simulation.SimulationOptions;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a simulation, which simulate, whatif and sweep share. */
public final class RunOptions {
    @Option(
            names = "--runs",
            order = 60,
            paramLabel = "N",
            description = "How many runs (default: 100; 1000 in whatif and spreaders; 8 for a quasi-stationary state).")
    @Nullable
    Long runs;

    @Option(
            names = "--until",
            order = 61,
            paramLabel = "T",
            description = "When each run ends (default: when it is over, or at a stated horizon).")
    @Nullable
    Double until;

    @Mixin
    PeriodOptions stays = new PeriodOptions();

    @Option(
            names = "--major",
            order = 66,
            paramLabel = "COUNT",
            description =
                    "A major outbreak infects more than this beyond the first cases (default: 1%% or 9 nodes, or more if minor outbreaks reach further).")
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
                || stays.isUsed();
    }

    public SimulationOptions options(Model model, ModelOptions rates, Job job) {
        stays.check(rates);
        SimulationOptions options = SimulationOptions.seeded(job.seed()).withExecution(job.execution());
        options = runs == null ? options : options.withRuns(runs);
        options = until == null ? options : options.withUntil(until);
        options = major == null ? options : options.withMajor(ValueForms.count("--major", major));
        options = annealed ? options.withAnnealedNetwork() : options;
        options = meanSteps ? options.withMeanSteps() : options;
        options = exactContacts ? options.withExactContacts() : options;
        for (Map.Entry<String, Period> period : stays.periods(model).entrySet()) {
            options = options.withPeriod(period.getKey(), period.getValue());
        }
        return options;
    }

    public PeriodOptions stays() {
        return stays;
    }
}
