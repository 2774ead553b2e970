package dev.firebreak.report.internal.write;

import static java.util.stream.Collectors.joining;

import dev.firebreak.internal.text.Words;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.Document;
import dev.firebreak.report.internal.content.Narrative;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes a report in brief, for a terminal. */
public final class TextWriter {
    private TextWriter() {}

    public static void write(Document document, Writer out) throws IOException {
        Narrative story = Narrative.inBrief(document.description());
        TextLayout text = new TextLayout();
        if (!document.title().isEmpty()) {
            text.heading(document.title());
        }
        text.heading(document.subject());
        if (!document.firstOfAll().isEmpty()) {
            text.opening("WARNING: " + document.firstOfAll());
        }
        text.opening(document.named(story.finding()));
        story.lead().forEach(sentences -> text.paragraph(document.named(sentences)));
        story.numbers()
                .forEach(number -> text.heading(number.label() + ": " + number.exact())
                        .paragraph(document.named(number.meaning())));
        for (Narrative.Section section : story.sections()) {
            for (Narrative.Item item : section.items()) {
                if (item.exhibit() instanceof DataTable<?> table) {
                    text.heading(table.title()
                                    + (table.rowCount() > item.rowsInBrief()
                                            ? " (the first " + item.rowsInBrief() + " of "
                                                    + Words.whole(table.rowCount()) + ")"
                                            : ""))
                            .paragraph(document.named(table.caption()));
                    addRows(table, item.rowsInBrief(), text);
                }
            }
        }
        if (!story.trust().isEmpty()) {
            text.heading("How far to trust this");
            story.trust().forEach(paragraph -> text.paragraph(document.named(paragraph)));
        }
        document.description().seed().ifPresent(seed -> text.heading("Random, from seed " + seed + "."));
        out.write(text.toString());
    }

    /** Adds the first rows, with each error beside its value. */
    private static <T> void addRows(DataTable<T> table, int most, TextLayout text) {
        List<DataTable.Column<T>> columns = table.shownColumns();
        List<DataTable.Column<T>> own =
                columns.stream().filter(column -> !column.isError()).toList();
        List<List<String>> rows = new ArrayList<>(
                List.of(own.stream().map(DataTable.Column::label).toList()));
        table.shownRows().limit(most).forEach(cells -> {
            List<String> row = new ArrayList<>();
            for (int index = 0; index < cells.size(); index++) {
                String cell = cell(cells.get(index), columns.get(index).format());
                if (!columns.get(index).isError()) {
                    row.add(cell);
                } else if (cells.get(index) != null) {
                    row.set(row.size() - 1, row.get(row.size() - 1) + " ± " + cell);
                }
            }
            rows.add(row);
        });
        text.table(
                own.stream()
                        .map(column ->
                                column.format() == DataTable.Format.TEXT || column.format() == DataTable.Format.PROSE
                                        ? "l"
                                        : "r")
                        .collect(joining()),
                rows);
    }

    private static String cell(@Nullable Object value, DataTable.Format format) {
        if (!(value instanceof Number number)) {
            return value == null ? "none" : value.toString();
        }
        return switch (format) {
            case WHOLE, WHOLE_BAR -> Words.whole(number.longValue());
            case ROUGH ->
                Math.abs(number.doubleValue()) >= 100
                        ? Words.whole(Math.round(number.doubleValue()))
                        : Words.number(number.doubleValue(), 3);
            case TEXT, PROSE, NUMBER -> Words.number(number.doubleValue(), 5);
            // Two decimals, so that a column lines up; but what is not nothing never shows as nothing.
            case SHARE, SHARE_BAR ->
                number.doubleValue() > 0 && number.doubleValue() < 5e-5
                        ? "<0.01%"
                        : String.format(Locale.ROOT, "%.2f%%", 100 * number.doubleValue());
        };
    }
}
