package dev.firebreak.report.internal.content;

import dev.firebreak.internal.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table with one row for each of some things. A column has a key, under which programs get it as JSON or CSV, and a label, under which
 * people see it in a summary or on a page. Without the one or the other it is left out there.
 */
public final class DataTable<T> extends Exhibit {
    /** The count of a table that is only ever saved, so that nobody asks how long it is. */
    public static final long UNCOUNTED = Long.MAX_VALUE;

    private final String name;
    private final long count;
    private final Supplier<Stream<T>> rows;
    private final List<Column<T>> columns = new ArrayList<>();

    /** How a column's cells are shown. They are saved with all their digits. */
    public enum Format {
        TEXT,
        /** Whole sentences. */
        PROSE,
        WHOLE,
        /** The same, with a bar on a page. */
        WHOLE_BAR,
        /** Three significant digits, and all those before the point. */
        ROUGH,
        /** Five significant digits. */
        NUMBER,
        /** A part of 1, as a percentage. */
        SHARE,
        /** The same, with a bar on a page. */
        SHARE_BAR
    }

    /** A column. One that is an error belongs to the column before it. */
    public record Column<T>(String key, String label, Format format, boolean isError, Function<T, ?> cell) {}

    /** Starts a table of so many rows, which are made only when they are read. */
    public DataTable(String name, String title, long count, Supplier<Stream<T>> rows) {
        super("table", title);
        this.name = name;
        this.count = count;
        this.rows = rows;
    }

    public DataTable(String name, String title, List<T> rows) {
        this(name, title, rows.size(), rows::stream);
    }

    /** Starts a table whose rows are numbered from 0. */
    public static DataTable<Integer> numbered(String name, String title, int count) {
        return new DataTable<>(
                name, title, count, () -> IntStream.range(0, count).boxed());
    }

    public DataTable<T> column(String key, String label, Format format, Function<T, ?> cell) {
        columns.add(new Column<>(key, label, format, false, cell));
        return this;
    }

    /** Adds a column for programs alone. */
    public DataTable<T> saved(String key, Function<T, ?> cell) {
        return column(key, "", Format.NUMBER, cell);
    }

    /** Adds a column for people alone. */
    public DataTable<T> shown(String label, Format format, Function<T, ?> cell) {
        return column("", label, format, cell);
    }

    /** Adds the standard error of the column before. */
    public DataTable<T> error(String key, String label, Function<T, ?> cell) {
        columns.add(new Column<>(key, label, columns.get(columns.size() - 1).format(), true, cell));
        return this;
    }

    @Override
    public DataTable<T> caption(String sentences) {
        super.caption(sentences);
        return this;
    }

    @Override
    public DataTable<T> wide() {
        super.wide();
        return this;
    }

    /** Returns the same columns for other rows. */
    public DataTable<T> withRows(List<T> others) {
        DataTable<T> copy = new DataTable<>(name, title(), others);
        copy.columns.addAll(columns);
        return copy.caption(caption());
    }

    public String name() {
        return name;
    }

    public long rowCount() {
        return count;
    }

    public List<String> keys() {
        return columns.stream().map(Column::key).filter(key -> !key.isEmpty()).toList();
    }

    public List<Column<T>> shownColumns() {
        return columns.stream().filter(column -> !column.label().isEmpty()).toList();
    }

    /** Returns each row's cells under the {@link #keys}, in their {@link JsonObject#plain} form. */
    public Stream<List<@Nullable Object>> savedRows() {
        return cells(columns.stream().filter(column -> !column.key().isEmpty()).toList());
    }

    /** Returns each row's cells in the {@link #shownColumns}, likewise. */
    public Stream<List<@Nullable Object>> shownRows() {
        return cells(shownColumns());
    }

    private Stream<List<@Nullable Object>> cells(List<Column<T>> chosen) {
        return rows.get().map(row -> {
            List<@Nullable Object> cells = new ArrayList<>(chosen.size());
            chosen.forEach(column -> cells.add(JsonObject.plain(column.cell().apply(row))));
            return cells;
        });
    }

    /** Returns an object for each row. */
    public List<JsonObject> records() {
        return records(count, Set.of());
    }

    /** Returns an object for each of the first rows, without some keys. */
    public List<JsonObject> records(long most, Set<String> leftOut) {
        return rows.get()
                .limit(most)
                .map(row -> {
                    JsonObject record = new JsonObject();
                    columns.stream()
                            .filter(column -> !column.key().isEmpty() && !leftOut.contains(column.key()))
                            .forEach(column ->
                                    record.put(column.key(), column.cell().apply(row)));
                    return record;
                })
                .toList();
    }

    /** Returns a list for each column. */
    public JsonObject lists() {
        JsonObject lists = new JsonObject();
        columns.stream()
                .filter(column -> !column.key().isEmpty())
                .forEach(column ->
                        lists.put(column.key(), rows.get().map(column.cell()).toList()));
        return lists;
    }

    @Override
    public Map<String, Object> data() {
        return Map.of(
                "columns",
                shownColumns().stream()
                        .map(column -> Map.of("name", column.label(), "format", Words.key(column.format())))
                        .toList());
    }

    @Override
    void reword(UnaryOperator<String> wording) {
        super.reword(wording);
        columns.replaceAll(column -> new Column<>(
                column.key(),
                wording.apply(column.label()),
                column.format(),
                column.isError(),
                column.format() == Format.PROSE
                        ? column.cell().andThen(cell -> cell instanceof String text ? wording.apply(text) : cell)
                        : column.cell()));
    }
}
