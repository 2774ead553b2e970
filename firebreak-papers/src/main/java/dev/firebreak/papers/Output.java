package dev.firebreak.papers;

import dev.firebreak.InputException;
import dev.firebreak.io.internal.write.CsvTable;
import dev.firebreak.io.internal.write.OutputFile;
import dev.firebreak.report.internal.page.DataTable;
import dev.firebreak.report.internal.page.Exhibit;
import dev.firebreak.report.internal.page.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
        OutputFile.check(page());
    }

    Path page() {
        return folder.resolve(PAGE);
    }

    void write(Chapter chapter, long seed) {
        Table findings = new Table("findings", "Findings", "Item", "The paper", "Firebreak", "Holds?");
        chapter.findings()
                .forEach(each -> findings.row(
                        each.item(), each.paper(), each.ours(), each.verdict().answer()));
        writeCsv(findings);
        chapter.tables().forEach(this::writeCsv);
        chapter.plots().forEach(plot -> writeCsv(plot.table()));
        OutputFile.write(folder.resolve("findings.md"), out -> out.write(markdown(chapter, findings)));

        Page page = new Page("Reproduction", paper.authors() + ": " + chapter.tally() + ".")
                .subject(paper.title())
                .seed(seed);
        chapter.methods().forEach(page::method);
        page.add(block(findings)).section("Figures");
        chapter.plots().forEach(plot -> page.add(plot.chart()));
        if (!chapter.tables().isEmpty()) {
            page.section("Tables");
        }
        chapter.tables().forEach(table -> page.add(block(table)));
        OutputFile.write(page(), page::writeTo);
    }

    private void writeCsv(Table table) {
        OutputFile.write(
                folder.resolve(table.name() + ".csv"),
                out -> table.rows().forEach(CsvTable.start(out, table.header())::row));
    }

    private static Exhibit block(Table table) {
        DataTable block = new DataTable(table.title());
        for (int column = 0; column < table.header().size(); column++) {
            Object first = table.rows().get(0).get(column);
            block.column(
                    table.header().get(column),
                    first instanceof String
                            ? DataTable.Format.TEXT
                            : first instanceof Double ? DataTable.Format.NUMBER : DataTable.Format.WHOLE);
        }
        return block.rows(table.rows()).wide();
    }

    /** Returns the method and the findings in the form that docs/papers.md has them. */
    private static String markdown(Chapter chapter, Table findings) {
        return chapter.methods().stream().map(method -> "- " + method + "\n").collect(Collectors.joining("", "", "\n"))
                + markdownRow(findings.header())
                + "|---".repeat(findings.header().size()) + "|\n"
                + findings.rows().stream().map(Output::markdownRow).collect(Collectors.joining());
    }

    private static String markdownRow(List<?> cells) {
        return cells.stream().map(Object::toString).collect(Collectors.joining(" | ", "| ", " |\n"));
    }
}
