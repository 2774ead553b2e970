package dev.firebreak.cli;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.NetworkFile;
import dev.firebreak.report.internal.page.Page;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command whose outcome can also be written as a page. */
abstract class ReportingCommand extends BaseCommand {
    @Option(
            names = "--html",
            order = LAST + 2,
            paramLabel = "FILE",
            description = "Write a report: one page with figures, which works offline.")
    @Nullable
    Path html;

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    final Outcome runAndWrite(Job job) {
        job.willWrite(html);
        Outcome outcome = super.runAndWrite(job);
        if (html != null) {
            job.execution().progress().report("Writing the report", Double.NaN);
            Page page = requireNonNull(outcome.page())
                    .get()
                    .notes(job.networks().entrySet().stream()
                            .map(each -> reading(each.getKey(), each.getValue()))
                            .toList())
                    .notes(job.among(outcome.notes(), false))
                    .warnings(job.among(outcome.notes(), true));
            job.write(html, page.madeBy(commandLine(page.isRandom(), job), Version.number())::writeTo);
        }
        return outcome;
    }

    private static String reading(String name, NetworkFile file) {
        return name + " was read as " + file.network() + ". Format: " + Words.key(file.format())
                + file.details().entrySet().stream()
                        .map(each -> "; " + each.getKey().replace('_', ' ') + ": " + each.getValue())
                        .collect(joining())
                + ".";
    }

    /** Returns the command as Bash takes it, with the seed if one was drawn and mattered. */
    private String commandLine(boolean isRandom, Job job) {
        List<String> words = new ArrayList<>(
                requireNonNull(spec).root().commandLine().getParseResult().originalArgs());
        if (isRandom && seed == null) {
            words.addAll(
                    words.contains("--") ? words.indexOf("--") : words.size(),
                    List.of("--seed", Long.toString(job.seed())));
        }
        return words.stream().map(ReportingCommand::quoted).collect(joining(" ", "firebreak ", ""));
    }

    static String quoted(String word) {
        if (!Words.printable(word).equals(word)) {
            return "$'" + Words.printable(word.replace("\\", "\\\\").replace("'", "\\'")) + "'";
        }
        return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
