package dev.firebreak.papers;

import dev.firebreak.report.Table;
import java.util.ArrayList;
import java.util.List;

/** A table of texts and numbers, filled row by row. */
final class ResultTable {
    private final String name;
    private final String title;
    private final List<String> header;
    private final List<List<Object>> rows = new ArrayList<>();

    ResultTable(String name, String title, String... header) {
        this.name = name;
        this.title = title;
        this.header = List.of(header);
    }

    /** Adds a row. NaN is an empty cell. */
    void row(Object... cells) {
        if (cells.length != header.size()) {
            throw new IllegalArgumentException(name + " has " + header.size() + " columns, not " + cells.length);
        }
        rows.add(List.of(cells));
    }

    /** Returns the name of its file, without an extension. */
    String name() {
        return name;
    }

    String title() {
        return title;
    }

    List<String> header() {
        return header;
    }

    List<List<Object>> rows() {
        return rows;
    }

    Table finished() {
        return Table.of(name, title, header, rows);
    }
}
