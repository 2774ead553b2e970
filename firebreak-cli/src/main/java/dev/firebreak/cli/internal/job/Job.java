package dev.firebreak.cli.internal.job;

import static java.util.stream.Collectors.joining;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.cli.internal.Backend;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.io.internal.side.NameSources;
import dev.firebreak.io.internal.write.OutputFile;
import dev.firebreak.network.Timeline;
import dev.firebreak.report.Report;
import java.io.File;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One run of a command: how it executes, its seed, and the files that it reads and writes, which must not clash. */
public final class Job {
    private final Console console;
    private final Execution execution;
    private final long seed;
    private final @Nullable Backend backend;
    private final Outputs outputs;
    private final Caller caller;
    private final List<UnaryOperator<Report>> sources = new ArrayList<>();
    private final Set<Note> inputNotes = new LinkedHashSet<>();
    private final List<String> networksWritten = new ArrayList<>();

    private long recordsToReadAgain = Long.MAX_VALUE;
    private boolean isDirectedTrial;

    public Job(
            Console console,
            Outputs outputs,
            Execution execution,
            @Nullable Long chosenSeed,
            @Nullable Backend backend,
            Caller caller) {
        this.caller = caller;
        this.console = console;
        this.outputs = outputs;
        this.execution = backend == null ? execution : execution.withCluster(backend.cluster());
        this.backend = backend;
        // Nine digits are easy to type again, and exact in every JSON reader.
        this.seed =
                chosenSeed != null ? chosenSeed : ThreadLocalRandom.current().nextLong(1_000_000_000);
    }

    /** Returns a job that reads the same files as directed, and writes nothing. */
    public Job directedTrial() {
        Job trial = new Job(console, outputs, execution, seed, null, caller);
        trial.isDirectedTrial = true;
        return trial;
    }

    public boolean isDirectedTrial() {
        return isDirectedTrial;
    }

    /** Returns the links or contacts of the network that was read; more than any number if it cannot be read twice. */
    public long recordsToReadAgain() {
        return recordsToReadAgain;
    }

    public Execution execution() {
        return execution;
    }

    /** Returns the cluster that the command runs on, or null on one machine. */
    @Nullable
    public Backend backend() {
        return backend;
    }

    public Caller caller() {
        return caller;
    }

    public long seed() {
        return seed;
    }

    /** Returns standard input. If the shell has connected a file to it, that is an input too. */
    public InputStream standardInput() {
        outputs.protect(Path.of("/dev/stdin"));
        return console.in();
    }

    /** Declares an input, and returns its path. */
    public Path willRead(String name) {
        try {
            Path file = caller.file(backend == null ? name : name.replaceFirst("^file:(//)?", ""));
            if (!isDirectedTrial) {
                outputs.protect(file);
            }
            return file;
        } catch (InvalidPathException invalid) {
            throw new InputException(Words.quote(name) + " is not a file name that this system accepts", invalid);
        }
    }

    /** Returns what finds the files of a selection of nodes, and keeps its warnings for the report. */
    public NameSources nameSources() {
        return new NameSources(this::willRead, inputNotes::add);
    }

    /** Declares a network's file. On a cluster the name may stand for many. */
    public Path willReadNetwork(String name) {
        Path file = willRead(name);
        if (backend != null) {
            backend.localParts(name).forEach(outputs::protect);
        }
        return file;
    }

    /** Remembers how a network was read, for the report, and returns it. */
    public NetworkFile wasRead(String name, NetworkFile file) {
        sources.add(report -> report.withSource(name, file));
        boolean staysThere = backend == null && (caller != Caller.SHELL || new File(name).isFile());
        recordsToReadAgain = staysThere
                ? Math.max(
                        file.network().linkCount(),
                        file.network().timeline().map(Timeline::records).orElse(0L))
                : Long.MAX_VALUE;
        return file;
    }

    /** Remembers what the report is about, where no file was read into this process. */
    public void isAbout(String name) {
        sources.clear();
        sources.add(report -> report.withSource(name));
    }

    /** Returns a report that names its inputs, and says what was passed over in them. */
    public Report withSources(Report report) {
        Report named = report.withInputNotes(List.copyOf(inputNotes));
        for (UnaryOperator<Report> source : sources) {
            named = source.apply(named);
        }
        return named;
    }

    void wroteNetwork(String name) {
        networksWritten.add(name);
    }

    /** Returns a line for each network that was written. */
    public String networksWritten() {
        return networksWritten.stream()
                .map(name -> "\nWrote " + Words.printable(name) + "\n")
                .collect(joining());
    }

    /** Declares the outputs that were asked for, and checks that they can be written. */
    public void willWrite(@Nullable Path... files) {
        for (Path file : files) {
            if (file != null && !isDirectedTrial) {
                outputs.declare(file);
            }
        }
    }

    /** Writes an output that was declared, if it was asked for. */
    public void write(@Nullable Path file, OutputFile.Content content) {
        if (file != null && !isDirectedTrial) {
            outputs.write(file, content);
        }
    }

    /** Writes one of a report's tables, if it was asked for. */
    public void write(@Nullable Path file, Report report, String table) {
        write(file, out -> report.table(table).writeCsv(out));
    }
}
