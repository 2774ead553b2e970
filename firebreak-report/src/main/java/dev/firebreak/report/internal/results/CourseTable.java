package dev.firebreak.report.internal.results;

import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The compartments over time as a table, to which a result adds its own columns. */
final class CourseTable {
    /** A summary shows the start and ten steps. */
    static final int ROWS_IN_BRIEF = 12;

    /** A change below this does not show in a summary's first decimal. */
    private static final double VISIBLE = 1e-3;

    private final DataTable<Integer> table;
    private final List<double[]> shares = new ArrayList<>();
    private final int length;

    CourseTable(
            String name, String title, double[] times, List<String> compartments, Function<String, double[]> series) {
        length = times.length;
        table = DataTable.numbered(name, title, length).column("time", "Time", Format.NUMBER, point -> times[point]);
        for (String compartment : compartments) {
            double[] values = series.apply(compartment);
            shares.add(values);
            table.column(compartment, compartment, Format.SHARE, point -> values[point]);
        }
    }

    CourseTable saved(String key, double[] values) {
        table.saved(key, point -> values[point]);
        return this;
    }

    DataTable<Integer> whole() {
        return table;
    }

    /** Returns a few rows from the stretch of time in which the shares move, and the last. */
    DataTable<Integer> inBrief() {
        int lastMoving = IntStream.range(0, length)
                .filter(point ->
                        shares.stream().anyMatch(values -> Math.abs(values[point] - values[length - 1]) > VISIBLE))
                .max()
                .orElse(length - 1);
        int stride = Math.max(1, (lastMoving + ROWS_IN_BRIEF - 3) / (ROWS_IN_BRIEF - 2));
        return table.withRows(IntStream.concat(
                        IntStream.iterate(0, point -> point <= lastMoving, point -> point + stride),
                        IntStream.of(length - 1))
                .distinct()
                .boxed()
                .toList());
    }
}
