package dev.firebreak.report.internal.page;

import dev.firebreak.internal.text.Words;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A table that the reader can sort, search and save. It takes only as many rows as keep the page small. */
public final class DataTable extends Exhibit {
    private static final int MOST_ROWS = 5000;
    private static final int MOST_BYTES = 700_000;

    private final List<Map<String, String>> columns = new ArrayList<>();
    private final List<List<?>> rows = new ArrayList<>();

    /** How a column's cells are shown. They are saved with all their digits. */
    public enum Format {
        TEXT,
        WHOLE,
        /** The same, with a bar. */
        WHOLE_BAR,
        /** Three significant digits. */
        ROUGH,
        /** Five significant digits. */
        NUMBER,
        /** A part of 1, as a percentage. */
        SHARE,
        /** The same, with a bar. */
        SHARE_BAR
    }

    /** Starts a table without columns. */
    public DataTable(String title) {
        super("table", title);
    }

    /** Adds a column. */
    public DataTable column(String name, Format format) {
        columns.add(Map.of("name", name, "format", Words.key(format)));
        return this;
    }

    /** Fills the table with rows of texts and numbers, and says so in the caption if not all of them fit. */
    public DataTable rows(long count, Stream<List<?>> all) {
        Iterator<List<?>> remaining = all.iterator();
        long bytes = 0;
        while (rows.size() < MOST_ROWS && remaining.hasNext()) {
            List<?> row = remaining.next();
            bytes += Json.size(row);
            if (bytes > MOST_BYTES) {
                break;
            }
            rows.add(row);
        }
        if (rows.size() < count) {
            caption("This page holds only the first " + Words.whole(rows.size()) + " of " + Words.count(count, "row")
                    + ".");
        }
        return this;
    }

    /** Fills the table from a list. */
    public DataTable rows(List<? extends List<?>> all) {
        return rows(all.size(), all.stream().map(row -> row));
    }

    @Override
    Map<String, Object> data() {
        return Map.of("columns", columns, "rows", rows);
    }
}
