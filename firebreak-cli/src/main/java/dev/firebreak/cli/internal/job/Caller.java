package dev.firebreak.cli.internal.job;

import dev.firebreak.io.NetworkFile;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.simulation.SimulationOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What a program that runs commands in its own Java process can give beside their arguments. The shell gives nothing. */
public interface Caller {
    Caller SHELL = new Caller() {};

    /** Returns the file that a name stands for. */
    default Path file(String name) {
        return Path.of(name);
    }

    /** Returns the network that it holds under a name, if any. */
    default Optional<NetworkFile> network(String name, ReadOptions options) {
        return Optional.empty();
    }

    /** Returns the list of names that an option's value stands for, if any. */
    default Optional<List<String>> names(String value) {
        return Optional.empty();
    }

    /** Hears of a network that is to be written, and returns whether it takes that one in place of the file. */
    default boolean takes(Network network, Path file) {
        return false;
    }

    /** Returns the options of a simulation, with a listener if it wants the infections. */
    default SimulationOptions listening(SimulationOptions options, Scenario scenario) {
        return options;
    }

    /** Returns whether this name stands for handing a network back, so that no file is written. */
    default boolean keeps(Path file) {
        return false;
    }
}
