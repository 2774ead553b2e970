package dev.firebreak.io.internal.memory;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.io.internal.text.Escapes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Named columns of equal length. Written as CSV, it is read by the same rules as any file. */
public record ColumnTable(Map<String, Column> columns) {
    private static final int BUFFER = 1 << 16;
    private static final Pattern PLAIN = Pattern.compile("[\\w.:+-]*");

    public int rows() {
        return columns.values().stream().mapToInt(Column::rows).findFirst().orElse(0);
    }

    /** Returns whether a column holds lengths of time. */
    public boolean isInDays(String column) {
        return columns.get(column) instanceof Column.Reals reals && reals.areDays();
    }

    /** Writes the header and the rows, and leaves the stream open. */
    public void writeCsv(OutputStream out) throws IOException {
        StringBuilder text = new StringBuilder(
                columns.keySet().stream().map(ColumnTable::quoted).collect(Collectors.joining(",", "", "\n")));
        Column[] cells = columns.values().stream()
                .map(column -> column instanceof Column.Texts texts
                        ? new Column.Texts(
                                texts.codes(),
                                texts.levels().stream().map(ColumnTable::quoted).toList())
                        : column)
                .toArray(Column[]::new);
        for (int row = 0, rows = rows(); row < rows; row++) {
            for (int index = 0; index < cells.length; index++) {
                if (cells[index] instanceof Column.Wholes wholes) {
                    text.append(wholes.values()[row]);
                } else {
                    text.append(cells[index].text(row));
                }
                text.append(index + 1 < cells.length ? ',' : '\n');
            }
            if (text.length() > BUFFER) {
                out.write(text.toString().getBytes(UTF_8));
                text.setLength(0);
            }
        }
        out.write(text.toString().getBytes(UTF_8));
    }

    private static String quoted(String cell) {
        // A table in memory has a missing value of its own, so its NA is a name.
        return PLAIN.matcher(cell).matches() && !Escapes.NO_NAME.contains(cell)
                ? cell
                : '"' + (cell.startsWith("'") ? Escapes.disarm(cell) : cell).replace("\"", "\"\"") + '"';
    }
}
