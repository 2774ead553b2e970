package dev.firebreak.cli;

import dev.firebreak.Execution;
import dev.firebreak.cli.internal.Backend;
import dev.firebreak.internal.text.Words;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command shares: its common options, and the order of checking, working, writing and printing. */
@Command(
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        sortOptions = false,
        abbreviateSynopsis = true)
abstract class BaseCommand {
    static final int LAST = 900;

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
    abstract Outcome run(Job job);

    Outcome runAndWrite(Job job) {
        job.willWrite(csv);
        Outcome outcome = run(job);
        outcome.table().write(csv, job);
        return outcome;
    }

    final void execute(Console console, @Nullable Backend backend) {
        Outcome outcome;
        Job job;
        Outputs outputs = new Outputs(console, json);
        try (StatusLine status = console.terminal() && !quiet ? new StatusLine(console.err()) : null) {
            Execution execution = threads == null
                    ? Execution.defaults()
                    : Execution.defaults().withThreads(threads);
            job = new Job(console, outputs, status == null ? execution : execution.withProgress(status), seed, backend);
            outcome = runAndWrite(job);
        }
        if (json) {
            JsonObject.of("schema", 1)
                    .put("network", outcome.network())
                    .put("notes", outcome.notes())
                    .put("warnings", job.among(outcome.notes(), true))
                    .putAll(outcome.body())
                    .print(console.out());
        } else if (!outputs.takesStandardOutput()) {
            console.out().print(outcome.summary().get());
        } else if (!quiet) {
            // The summary has the seed, and what must be known to read the output.
            console.err().print(outcome.summary().get());
        }
        console.out().flush();
        if (!quiet) {
            job.among(outcome.notes(), false)
                    .forEach(note -> console.err().print("Note: " + Words.printable(note) + "\n"));
            // Warnings come last, where the eye rests.
            String label = console.terminal() && System.getenv("NO_COLOR") == null
                    ? "\033[1;31mWARNING:\033[0m "
                    : "WARNING: ";
            job.among(outcome.notes(), true)
                    .forEach(note -> console.err().print("\n" + label + Words.printable(note) + "\n"));
        }
    }
}
