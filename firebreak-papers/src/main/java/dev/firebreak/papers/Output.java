package dev.firebreak.papers;

import dev.firebreak.InputException;
import dev.firebreak.report.Report;
import dev.firebreak.report.ReportBuilder;
import dev.firebreak.report.ReportWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Collectors;

/** Writes one paper's folder: a page of figures, the findings, and every table and figure as CSV. */
final class Output {
    private static final String PAGE = "figures.html";

    private final Paper paper;
    private final Path folder;

    /** Makes the folder at once, so that a bad place is found before the work is done. */
    Output(Path root, Paper paper) {
        this.paper = paper;
        folder = root.resolve(paper.toString());
        try {
            Files.createDirectories(folder);
        } catch (IOException failed) {
            throw new InputException(
                    "cannot create the folder " + folder + "; give --out a folder that you can write to", failed);
        }
        if (!Files.isWritable(folder)) {
            throw new InputException("cannot write to the folder " + folder + "; give --out another");
        }
    }

    Path page() {
        return folder.resolve(PAGE);
    }

    void write(Chapter chapter, long seed) {
        ResultTable findings = new ResultTable("findings", "Findings", "Item", "The paper", "Firebreak", "Holds?");
        chapter.findings()
                .forEach(each -> findings.row(
                        each.item(), each.paper(), each.ours(), each.verdict().answer()));
        writeCsv(findings);
        chapter.tables().forEach(this::writeCsv);
        chapter.plots().forEach(plot -> writeCsv(plot.table()));
        writeText("findings.md", markdown(chapter, findings));

        ReportBuilder page = Report.builder("Reproduction", paper.authors() + ": " + chapter.tally() + ".")
                .subject(paper.title())
                .seed(seed);
        chapter.methods().forEach(page::method);
        page.add(findings.finished()).section("Figures");
        chapter.plots().forEach(plot -> page.add(plot.figure()));
        page.section("Tables");
        chapter.tables().forEach(table -> page.add(table.finished()));
        ReportWriter.HTML.write(page.build(), page());
    }

    /** Writes beside the file and then moves it there, so that it appears whole or not at all. */
    private void writeText(String name, String text) {
        try {
            Files.move(
                    Files.writeString(folder.resolve(name + ".part"), text),
                    folder.resolve(name),
                    StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException failed) {
            throw new UncheckedIOException("cannot write " + folder.resolve(name), failed);
        }
    }

    private void writeCsv(ResultTable table) {
        table.finished().writeCsv(folder.resolve(table.name() + ".csv"));
    }

    /** Returns the method and the findings in the form that docs/papers.md has them. */
    private static String markdown(Chapter chapter, ResultTable findings) {
        return chapter.methods().stream().map(method -> "- " + method + "\n").collect(Collectors.joining("", "", "\n"))
                + markdownRow(findings.header())
                + "|---".repeat(findings.header().size()) + "|\n"
                + findings.rows().stream().map(Output::markdownRow).collect(Collectors.joining());
    }

    private static String markdownRow(List<?> cells) {
        return cells.stream().map(Object::toString).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
