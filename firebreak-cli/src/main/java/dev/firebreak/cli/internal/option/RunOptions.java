package dev.firebreak.cli.internal.option;

import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.io.internal.side.ValueForms;
import dev.firebreak.simulation.SimulationOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a simulation, which simulate, whatif, spreaders and sweep share. */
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

    @Option(
            names = "--major",
            order = 66,
            paramLabel = "COUNT",
            description =
                    "A major outbreak infects more than this beyond the first cases (default: 1%% or 9 nodes, or more if minor outbreaks reach further).")
    @Nullable
    String major;

    @Option(
            names = "--exact-contacts",
            order = 68,
            description = "Discrete time: a case makes exactly --contacts tries in a step.")
    boolean exactContacts;

    public boolean areFew() {
        return runs == null || runs <= 1000;
    }

    public boolean isUsed() {
        return runs != null || until != null || major != null || exactContacts;
    }

    public SimulationOptions options(Job job) {
        SimulationOptions options = SimulationOptions.seeded(job.seed()).withExecution(job.execution());
        options = runs == null ? options : options.withRuns(runs);
        options = until == null ? options : options.withUntil(until);
        options = major == null ? options : options.withMajor(ValueForms.count("--major", major));

        return exactContacts ? options.withExactContacts() : options;
    }
}
