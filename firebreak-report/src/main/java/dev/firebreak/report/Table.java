package dev.firebreak.report;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.write.OutputFile;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.write.CsvWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tidy table of texts and numbers. Its rows are made as they are read, so a large one takes no memory. Immutable. */
public final class Table {
    private final DataTable<?> data;

    Table(DataTable<?> data) {
        this.data = data;
    }

    /**
     * Returns a table of your own. A cell is a text, an {@code Integer}, a {@code Long} or a {@code Double}, and is empty if it is null or NaN.
     *
     * @throws InputException if a column has no name of its own, a row does not have one cell for each, or a cell is of another type
     */
    public static Table of(
            String name, String title, List<String> columns, List<? extends List<? extends @Nullable Object>> rows) {
        if (columns.stream().anyMatch(String::isEmpty)
                || Set.copyOf(columns).size() < columns.size()
                || rows.stream().anyMatch(row -> row.size() != columns.size())) {
            throw new InputException("the table " + Words.quote(name) + " needs a different name for each column, and "
                    + Words.count(columns.size(), "cell") + " in each row");
        }
        List<List<?>> copies = rows.stream()
                .<List<?>>map(
                        row -> row.stream().map(cell -> checked(name, cell)).toList())
                .toList();
        DataTable<List<?>> data = new DataTable<>(name, title, copies);
        IntStream.range(0, columns.size())
                .forEach(index -> data.column(
                        columns.get(index),
                        columns.get(index),
                        copies.stream().anyMatch(row -> !(row.get(index) instanceof Number))
                                ? DataTable.Format.TEXT
                                : copies.stream()
                                                .anyMatch(row ->
                                                        row.get(index) instanceof Double number && !number.isNaN())
                                        ? DataTable.Format.NUMBER
                                        : DataTable.Format.WHOLE,
                        row -> row.get(index)));
        return new Table(data.wide());
    }

    private static Object checked(String table, @Nullable Object cell) {
        if (cell == null) {
            return Double.NaN;
        }
        if (cell instanceof String || cell instanceof Integer || cell instanceof Long || cell instanceof Double) {
            return cell;
        }
        throw new InputException("the table " + Words.quote(table) + " has a cell of the type "
                + cell.getClass().getSimpleName() + "; give a String, an Integer, a Long or a Double");
    }

    /** Returns the name by which a report knows it, such as {@code nodes}. */
    public String name() {
        return data.name();
    }

    /** Returns the names of the columns. */
    public List<String> columns() {
        return data.keys();
    }

    /** Returns the rows, in which a missing value is null. */
    public Stream<List<@Nullable Object>> rows() {
        return data.savedRows();
    }

    /** Writes it as CSV, and leaves the writer open. */
    public void writeCsv(Writer out) throws IOException {
        try {
            CsvWriter.write(data, out);
        } catch (UncheckedIOException failed) {
            throw failed.getCause();
        }
    }

    /** Writes it as a CSV file in UTF-8, whole or not at all. */
    public void writeCsv(Path file) {
        OutputFile.write(file, this::writeCsv);
    }

    DataTable<?> data() {
        return data;
    }

    @Override
    public String toString() {
        return name() + ": " + String.join(", ", columns());
    }
}
