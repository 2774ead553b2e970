package dev.firebreak.cli;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Named columns over time, as JSON, as a table, and as a few lines of a summary. */
final class Series {
    private static final int SHOWN_ROWS = 11;

    private final Map<String, double[]> columns = new LinkedHashMap<>();
    private final int length;

    Series(double[] times) {
        length = times.length;
        columns.put("time", times);
    }

    Series put(String name, double[] values) {
        columns.put(name, values);
        return this;
    }

    JsonObject json() {
        JsonObject json = new JsonObject();
        columns.forEach(json::put);
        return json;
    }

    Table table() {
        return new Table(
                List.copyOf(columns.keySet()),
                row -> IntStream.range(0, length)
                        .forEach(point -> row.accept(columns.values().stream()
                                .map(values -> values[point])
                                .toList())));
    }

    /** Adds some rows with the shares of these columns, from the stretch of time in which they move. */
    void summarize(Summary summary, List<String> names) {
        List<double[]> shown =
                names.stream().map(name -> requireNonNull(columns.get(name))).toList();
        int lastMoving = IntStream.range(0, length)
                .filter(point -> shown.stream().anyMatch(values -> Math.abs(values[point] - values[length - 1]) > 1e-3))
                .max()
                .orElse(length - 1);
        int stride = Math.max(1, (lastMoving + SHOWN_ROWS - 2) / (SHOWN_ROWS - 1));
        IntStream points = IntStream.concat(
                        IntStream.iterate(0, point -> point <= lastMoving, point -> point + stride),
                        IntStream.of(length - 1))
                .distinct();
        summary.table(
                "r".repeat(names.size() + 1),
                Outcome.joined(List.of("time"), names),
                points.mapToObj(point -> Outcome.joined(
                        List.of(Words.number(requireNonNull(columns.get("time"))[point], 4)),
                        shown.stream()
                                .map(values -> Summary.share(values[point]))
                                .toList())));
    }
}
