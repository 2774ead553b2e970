package dev.firebreak.cli;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.cli.internal.Backend;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.io.internal.write.OutputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** One run of a command: how it executes, its seed, and the files that it reads and writes, which must not clash. */
final class Job {
    private final Console console;
    private final Execution execution;
    private final long seed;
    private final @Nullable Backend backend;
    private final List<Path> inputs = new ArrayList<>();
    private final List<Path> outputs = new ArrayList<>();
    private final Map<String, NetworkFile> networks = new LinkedHashMap<>();

    Job(Console console, Execution execution, @Nullable Long chosenSeed, @Nullable Backend backend) {
        this.console = console;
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

    InputStream standardInput() {
        return console.in();
    }

    /** Declares an input, and returns its path. */
    Path willRead(String name) {
        try {
            Path file = Path.of(backend == null ? name : name.replaceFirst("^file:(//)?", ""));
            inputs.add(file);
            outputs.forEach(output -> checkApart(output, file, "an input"));
            return file;
        } catch (InvalidPathException invalid) {
            throw new InputException(Words.quote(name) + " is not a file name that this system accepts", invalid);
        }
    }

    /** Remembers how a network was read, for the report, and returns it. */
    NetworkFile wasRead(String name, NetworkFile file) {
        networks.put(name, file);
        return file;
    }

    Map<String, NetworkFile> networks() {
        return networks;
    }

    /** Declares the outputs that were asked for, and checks that they can be written. */
    void willWrite(@Nullable Path... files) {
        for (Path file : files) {
            if (file != null) {
                OutputFile.check(file);
                inputs.forEach(input -> checkApart(file, input, "an input"));
                outputs.forEach(output -> checkApart(file, output, "another output"));
                outputs.add(file);
            }
        }
    }

    private static void checkApart(Path output, Path other, String role) {
        try {
            boolean bothExist = Files.exists(output) && Files.exists(other);
            boolean same = bothExist
                    ? (Files.isRegularFile(output) && Files.isSameFile(output, other))
                    : place(output).equals(place(other));
            if (same) {
                throw new InputException("cannot write " + Words.printable(output.toString()) + ": it is also " + role
                        + "; choose another name");
            }
        } catch (IOException failed) {
            throw new UncheckedIOException("cannot look at " + output + ": " + failed.getMessage(), failed);
        }
    }

    private static Path place(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        return folder != null && Files.isDirectory(folder) ? folder.toRealPath().resolve(file.getFileName()) : file;
    }
}
