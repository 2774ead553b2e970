package dev.firebreak.cli.internal.command;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.internal.text.Words;
import dev.firebreak.report.Report;
import dev.firebreak.report.ReportWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command whose report can also be written as a page. */
public abstract class ReportingCommand extends BaseCommand {
    @Option(
            names = "--html",
            order = LAST + 2,
            paramLabel = "FILE",
            description = "Write a report: one page with figures, which works offline.")
    @Nullable
    Path html;

    @Option(names = "--title", order = LAST + 2, paramLabel = "TEXT", description = "A title for the report.")
    @Nullable
    String title;

    @Option(
            names = "--node-word",
            order = LAST + 2,
            paramLabel = "WORD",
            description = "What a node is: patient, or calf,calves (default: node).")
    @Nullable
    String nodeWord;

    @Spec
    @Nullable
    CommandSpec spec;

    @Override
    final Report runAndWrite(Job job) {
        job.willWrite(html);
        if (nodeWord != null && Arrays.stream(nodeWord.split(",", 2)).anyMatch(String::isBlank)) {
            throw new InputException("the word for a node must not be empty; give one such as patient");
        }
        Report untitled = worded(super.runAndWrite(job));
        Report report = title == null ? untitled : untitled.withTitle(title);
        if (html != null) {
            job.execution().progress().report("Writing the report", Double.NaN);
            job.write(
                    html,
                    out -> ReportWriter.HTML.write(
                            report.withCommand(commandLine(report.seed().isPresent(), job)), out));
        }
        return report;
    }

    private Report worded(Report report) {
        if (nodeWord == null) {
            return report;
        }
        String[] forms = nodeWord.split(",", 2);
        return forms.length == 1 ? report.withNodeWord(forms[0]) : report.withNodeWord(forms[0], forms[1]);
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

    public static String quoted(String word) {
        if (!Words.printable(word).equals(word)) {
            return "$'" + Words.printable(word.replace("\\", "\\\\").replace("'", "\\'")) + "'";
        }
        return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
