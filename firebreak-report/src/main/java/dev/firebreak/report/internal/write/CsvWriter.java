package dev.firebreak.report.internal.write;

import dev.firebreak.io.internal.write.CsvTable;
import dev.firebreak.report.internal.content.DataTable;
import java.io.Writer;

/** Writes a whole table, with every digit. */
public final class CsvWriter {
    private CsvWriter() {}

    public static void write(DataTable<?> table, Writer out) {
        CsvTable csv = CsvTable.start(out, table.keys());
        table.savedRows()
                .forEach(row -> csv.row(
                        row.stream().map(cell -> cell == null ? "" : cell).toList()));
    }
}
