package dev.firebreak.report.internal.results;

import dev.firebreak.model.Scenario;
import dev.firebreak.report.internal.content.DataTable;
import dev.firebreak.report.internal.content.DataTable.Format;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The compartments over time as a table, to which a result adds its own columns. */
final class CourseTable {
    /** A summary shows the start and ten steps. */
    static final int ROWS_IN_BRIEF = 12;

    /** A change below this does not show in a summary's first decimal. */
    private static final double VISIBLE = 1e-3;
    /** A date further off than so many days tells nobody anything. */
    private static final double LAST_DAY = 1e5;

    private final DataTable<Integer> table;
    private final List<double[]> shares = new ArrayList<>();
    private final int length;
    private final double[] times;
    private final List<String> compartments;

    CourseTable(
            String name, String title, double[] times, List<String> compartments, Function<String, double[]> series) {
        length = times.length;
        this.times = times;
        this.compartments = compartments;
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
        return inBrief(table);
    }

    /** Returns the same rows in nodes, and on dates if those are known. */
    DataTable<Integer> inCounts(Scenario scenario) {
        DataTable<Integer> counts = DataTable.numbered(table.name(), table.title(), length)
                .shown("Time", Format.NUMBER, point -> times[point]);
        double origin = TimeWords.origin(scenario);
        if (!Double.isNaN(origin) && times[length - 1] < LAST_DAY) {
            counts.shown(
                    "Date",
                    Format.TEXT,
                    point -> LocalDate.ofEpochDay((long) Math.floor(origin + times[point]))
                            .toString());
        }
        IntStream.range(0, shares.size())
                .forEach(column -> counts.shown(
                        compartments.get(column),
                        Format.ROUGH,
                        point -> shares.get(column)[point] * (double) scenario.size()));
        return inBrief(counts);
    }

    private DataTable<Integer> inBrief(DataTable<Integer> whole) {
        double range = shares.stream()
                .mapToDouble(values -> Arrays.stream(values).max().orElseThrow()
                        - Arrays.stream(values).min().orElseThrow())
                .max()
                .orElse(1);
        double visible = Math.min(VISIBLE, range / 100);
        int lastMoving = IntStream.range(0, length)
                .filter(point ->
                        shares.stream().anyMatch(values -> Math.abs(values[point] - values[length - 1]) > visible))
                .max()
                .orElse(length - 1);
        int stride = Math.max(1, (lastMoving + ROWS_IN_BRIEF - 3) / (ROWS_IN_BRIEF - 2));
        return whole.withRows(IntStream.concat(
                        IntStream.iterate(0, point -> point <= lastMoving, point -> point + stride),
                        IntStream.of(length - 1))
                .distinct()
                .boxed()
                .toList());
    }
}
