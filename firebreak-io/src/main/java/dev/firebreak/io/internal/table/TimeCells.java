package dev.firebreak.io.internal.table;

import dev.firebreak.internal.timed.WrittenTime;
import dev.firebreak.io.internal.read.ReadSettings;
import dev.firebreak.io.internal.read.RowTimes;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.Numerals;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Reads the times of a chunk's rows from the cells that the layout names. */
final class TimeCells {
    private final CellScanner row;
    private final RowTimes times;
    private final int[] start;
    private final int[] end;
    private final int duration;
    private final boolean isSpell;
    private final boolean durationInDays;

    TimeCells(CellScanner row, ColumnLayout layout, ReadSettings settings) {
        this.row = row;
        times = new RowTimes(settings, layout.hasCompactDates());
        start = layout.columns(ColumnLayout.Role.TIME).stream()
                .mapToInt(column -> column)
                .toArray();
        end = layout.columns(ColumnLayout.Role.END).stream()
                .mapToInt(column -> column)
                .toArray();
        duration = layout.column(ColumnLayout.Role.DURATION);
        durationInDays = layout.hasDurationInDays();
        isSpell = end.length > 0 || duration != ColumnLayout.ABSENT;
    }

    RowTimes times() {
        return times;
    }

    /** Reads the present row. */
    void read() {
        if (isSpell) {
            WrittenTime from = times.read(text(start), row.line());
            times.add(
                    from,
                    end.length > 0
                            ? times.readEnd(text(end), row.line())
                            : times.after(from, text(duration), durationInDays, row.line()),
                    row.line());
            return;
        }
        double number = times.areNumbers() && start.length == 1 && !row.isEmpty(start[0])
                ? Numerals.parse(row.bytes(), row.start(start[0]), row.end(start[0]))
                : Double.NaN;
        if (Double.isFinite(number)) {
            times.add(number);
        } else {
            times.add(times.read(text(start), row.line()));
        }
    }

    /** Returns some cells as one text, which is empty if any of them is. */
    private String text(int... cells) {
        if (cells.length == 1) {
            return row.isEmpty(cells[0]) ? "" : row.text(cells[0]);
        }
        return Arrays.stream(cells).anyMatch(row::isEmpty)
                ? ""
                : Arrays.stream(cells).mapToObj(row::text).collect(Collectors.joining(" "));
    }
}
