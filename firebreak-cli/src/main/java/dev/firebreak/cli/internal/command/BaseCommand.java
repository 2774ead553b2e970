package dev.firebreak.cli.internal.command;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.Progress;
import dev.firebreak.cli.internal.Backend;
import dev.firebreak.cli.internal.job.Caller;
import dev.firebreak.cli.internal.job.Console;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.cli.internal.job.Outputs;
import dev.firebreak.cli.internal.job.StatusLine;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.text.Words;
import dev.firebreak.report.Report;
import dev.firebreak.report.ReportWriter;
import dev.firebreak.report.internal.write.CommandLineNames;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command shares: its common options, and the order of checking, working, writing and printing. */
@Command(
        mixinStandardHelpOptions = true,
        versionProvider = VersionLine.class,
        sortOptions = false,
        abbreviateSynopsis = true)
public abstract class BaseCommand {
    /** The options of every command stand last in its help. */
    static final int LAST = 900;

    private static final String DIRECTED_RESULT = "directed-result";

    @Option(names = "--json", order = LAST, description = "Print one JSON object instead of the summary.")
    boolean json;

    @Option(
            names = "--csv",
            order = LAST + 1,
            paramLabel = "FILE",
            description = "Write the main table. For any output, - is standard output.")
    @Nullable
    Path csv;

    @Option(
            names = "--seed",
            order = LAST + 3,
            paramLabel = "N",
            description = "Make random results repeatable (default: drawn, and printed).")
    @Nullable
    Long seed;

    @Option(
            names = "--threads",
            order = LAST + 4,
            paramLabel = "N",
            description = "Threads to use (default: all). Results do not depend on it.")
    @Nullable
    Integer threads;

    @Option(names = "--quiet", order = LAST + 5, description = "Print no notes and no progress.")
    boolean quiet;

    @Option(names = "--debug", order = LAST + 6, description = "Print a stack trace with an error.")
    boolean debug;

    /** Checks the options and does the work. Outputs are declared to the job before the long work starts. */
    abstract Report run(Job job);

    Report runAndWrite(Job job) {
        job.willWrite(csv);
        Report report = job.withSources(run(job));
        job.write(csv, out -> ReportWriter.CSV.write(report, out));
        return Notes.has(report.codedNotes(), "direction-implied") && isCheap(job.recordsToReadAgain())
                ? report.withNotes(directedResult(job))
                : report;
    }

    /** Returns whether the work on so many links or contacts is so brief that it may be done twice. */
    boolean isCheap(long records) {
        return false;
    }

    private List<Note> directedResult(Job job) {
        try {
            return List.of(Note.remark(
                    DIRECTED_RESULT,
                    "Read as directed, the finding would be: \""
                            + run(job.directedTrial()).finding() + "\""));
        } catch (InputException refused) {
            // The user did not ask for this run, and learns why when they do.
            return List.of();
        }
    }

    private Execution execution() {
        return threads == null ? Execution.defaults() : Execution.defaults().withThreads(threads);
    }

    /** Does the work and writes the files for another program, which gets the report in place of any printing. */
    public final Report runFor(Caller caller, Progress progress) {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Console console = new Console(InputStream.nullInputStream(), nowhere, nowhere, false);
        return runAndWrite(
                new Job(console, new Outputs(console, true), execution().withProgress(progress), seed, null, caller));
    }

    final void execute(Console console, @Nullable Backend backend) {
        Outputs outputs = new Outputs(console, json);
        Report report;
        String text;
        try (StatusLine status = quiet ? null : new StatusLine(console.err(), console.terminal())) {
            Job job = new Job(
                    console,
                    outputs,
                    status == null ? execution() : execution().withProgress(status),
                    seed,
                    backend,
                    Caller.SHELL);
            report = runAndWrite(job);
            text = json ? ReportWriter.JSON.format(report) : ReportWriter.TEXT.format(report) + job.networksWritten();
        }
        if (!outputs.takesStandardOutput()) {
            console.out().print(text);
        } else if (!quiet) {
            // The summary has the seed, and what must be known to read the output.
            console.err().print(text);
        }
        console.out().flush();
        if (!quiet) {
            printNotes(
                    report.codedNotes().stream()
                            .filter(note -> json || !note.code().equals(DIRECTED_RESULT))
                            .toList(),
                    console);
        }
    }

    /** Warnings come last, where the eye rests. */
    private static void printNotes(List<Note> notes, Console console) {
        String warning = console.terminal() && System.getenv("NO_COLOR") == null
                ? "\n\033[1;31mWARNING:\033[0m "
                : "\nWARNING: ";
        notes.stream()
                .sorted(Comparator.comparing(Note::level))
                .forEach(note -> console.err()
                        .print((note.level() == Note.Level.WARNING ? warning : "Note: ")
                                + Words.printable(note.text(CommandLineNames.INSTANCE)) + "\n"));
    }
}
