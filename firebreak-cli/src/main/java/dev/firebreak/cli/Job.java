package dev.firebreak.cli;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.cli.internal.Backend;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.io.internal.write.OutputFile;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** One run of a command: how it executes, its seed, and the files that it reads and writes, which must not clash. */
final class Job {
    private final Console console;
    private final Execution execution;
    private final long seed;
    private final @Nullable Backend backend;
    private final Outputs outputs;
    private final Set<String> warnings = new HashSet<>();
    private final Map<String, NetworkFile> networks = new LinkedHashMap<>();

    Job(Console console, Outputs outputs, Execution execution, @Nullable Long chosenSeed, @Nullable Backend backend) {
        this.console = console;
        this.outputs = outputs;
        this.execution = backend == null ? execution : execution.withCluster(backend.cluster());
        this.backend = backend;
        // Nine digits are easy to type again, and exact in every JSON reader.
        this.seed =
                chosenSeed != null ? chosenSeed : ThreadLocalRandom.current().nextLong(1_000_000_000);
    }

    Execution execution() {
        return execution;
    }

    /** Returns the cluster that the command runs on, or null on one machine. */
    @Nullable
    Backend backend() {
        return backend;
    }

    long seed() {
        return seed;
    }

    /** Returns standard input. If the shell has connected a file to it, that is an input too. */
    InputStream standardInput() {
        outputs.protect(Path.of("/dev/stdin"));
        return console.in();
    }

    /** Declares an input, and returns its path. */
    Path willRead(String name) {
        try {
            Path file = Path.of(backend == null ? name : name.replaceFirst("^file:(//)?", ""));
            outputs.protect(file);
            return file;
        } catch (InvalidPathException invalid) {
            throw new InputException(Words.quote(name) + " is not a file name that this system accepts", invalid);
        }
    }

    /** Declares a network's file. On a cluster the name may stand for many. */
    Path willReadNetwork(String name) {
        Path file = willRead(name);
        if (backend != null) {
            backend.localParts(name).forEach(outputs::protect);
        }
        return file;
    }

    /** Remembers how a network was read, for the report, and returns it. */
    NetworkFile wasRead(String name, NetworkFile file) {
        networks.put(name, file);
        warnOf(file.network().warnings());
        return file;
    }

    /** Marks some notes as warnings. */
    void warnOf(List<String> notes) {
        warnings.addAll(notes);
    }

    /** Returns those of some notes that are warnings, or those that are not. */
    List<String> among(List<String> notes, boolean wantWarnings) {
        return notes.stream()
                .filter(note -> warnings.contains(note) == wantWarnings)
                .toList();
    }

    Map<String, NetworkFile> networks() {
        return networks;
    }

    /** Declares the outputs that were asked for, and checks that they can be written. */
    void willWrite(@Nullable Path... files) {
        for (Path file : files) {
            if (file != null) {
                outputs.declare(file);
            }
        }
    }

    /** Writes an output that was declared, if it was asked for. */
    void write(@Nullable Path file, OutputFile.Content content) {
        if (file != null) {
            outputs.write(file, content);
        }
    }
}
