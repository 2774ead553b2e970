package dev.firebreak.report;

import dev.firebreak.InputException;
import dev.firebreak.io.internal.write.OutputFile;
import dev.firebreak.report.internal.write.HtmlWriter;
import dev.firebreak.report.internal.write.JsonWriter;
import dev.firebreak.report.internal.write.TextWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;

/** The forms in which any {@link Report} can be written. Users' text stays text in each. */
public enum ReportWriter {
    /** The summary that a command prints, without the notes; {@link Report#toString} has both. Its wording may change. */
    TEXT,
    /** The quantities and notes, as one object with stable keys. */
    JSON,
    /** The main table, with stable columns. */
    CSV,
    /** One page with figures and notes, which works offline. Making it may take more work than the result did. */
    HTML;

    /** Writes a report, and leaves the writer open. */
    public void write(Report report, Writer out) throws IOException {
        switch (this) {
            case TEXT -> TextWriter.write(report.document(), out);
            case JSON -> JsonWriter.write(report.document(), out);
            case CSV ->
                report.tables().stream()
                        .findFirst()
                        .orElseThrow(() -> new InputException("this report has no table to write as CSV"))
                        .writeCsv(out);
            case HTML -> HtmlWriter.write(report.document(), out);
        }
    }

    /**
     * Writes a report to a file in UTF-8, whole or not at all.
     *
     * @throws InputException if the file cannot be created
     * @throws UncheckedIOException if writing fails
     */
    public void write(Report report, Path file) {
        OutputFile.write(file, out -> write(report, out));
    }

    /** Returns what would be written. */
    public String format(Report report) {
        StringWriter text = new StringWriter();
        try {
            write(report, text);
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
        return text.toString();
    }
}
