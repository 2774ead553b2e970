package dev.firebreak.io.internal.table;

import dev.firebreak.internal.timed.WrittenTime;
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

    TimeCells(CellScanner row, ColumnLayout layout, RowTimes times) {
        this.row = row;
        this.times = times;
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
            WrittenTime from = times.readStart(text(start), row.line());
            times.add(
                    from,
                    end.length > 0
                            ? times.readEnd(endText(), row.line())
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

    /** Returns whether the present row has neither a start nor an end. */
    boolean isBlank() {
        return Arrays.stream(start).allMatch(cell -> Numerals.isMissing(row.text(cell)))
                && Arrays.stream(end).allMatch(cell -> Numerals.isMissing(row.text(cell)))
                && Numerals.isMissing(row.text(duration));
    }

    /** An end is open only if all its own cells are blank: a day without its time of day is an error, and no endless spell. */
    private String endText() {
        if (end.length == 1) {
            return text(end);
        }
        int[] own = Arrays.stream(end)
                .filter(cell -> Arrays.stream(start).noneMatch(other -> other == cell))
                .toArray();
        long blank = Arrays.stream(own)
                .filter(cell -> Numerals.isMissing(row.text(cell)))
                .count();
        if (blank > 0 && blank < own.length) {
            throw row.fault(
                    "only a part of this row's end is given; complete it, or leave all of it blank if it has not ended");
        }
        return blank > 0 ? "" : text(end);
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
