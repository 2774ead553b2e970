package dev.firebreak.cli.internal.option;

import dev.firebreak.simulation.SimulationOptions;
import picocli.CommandLine.Option;

/** The options that simulate degree classes in place of single nodes. */
public final class ClassRunOptions {
    @Option(names = "--annealed", order = 67, description = "Simulate the network's degree classes, not its links.")
    boolean annealed;

    @Option(names = "--mean-steps", order = 68, description = "Degree classes: advance by the mean waiting time.")
    boolean meanSteps;

    public boolean isUsed() {
        return annealed || meanSteps;
    }

    public SimulationOptions addTo(SimulationOptions plain) {
        SimulationOptions options = annealed ? plain.withAnnealedNetwork() : plain;
        return meanSteps ? options.withMeanSteps() : options;
    }
}
