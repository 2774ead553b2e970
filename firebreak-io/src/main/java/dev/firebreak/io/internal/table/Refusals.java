package dev.firebreak.io.internal.table;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.FileFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes the message for a table that could be read in several ways: the cause, the first rows, and the options to paste. */
final class Refusals {
    private static final int SHOWN_ROWS = 4;
    private static final int SHOWN_COLUMNS = 9;
    private static final int WIDEST_CELL = 18;

    private final Columns columns;
    private final OtherColumns others;
    private final Set<Integer> mentioned = new TreeSet<>();

    Refusals(Columns columns, OtherColumns others) {
        this.columns = columns;
        this.others = others;
    }

    /** Returns the fault for ends that are in doubt. */
    FileFault ofEnds(String cause, List<EndsScore> readings, boolean mayBeNodes) {
        return ofEnds(cause, readings, mayBeNodes, List.of());
    }

    /** Returns the fault for ends that are in doubt, and may each be made of the first reading's column and another's. */
    FileFault ofEnds(String cause, List<EndsScore> readings, boolean mayBeNodes, List<EndsScore> parts) {
        List<String> options = new ArrayList<>();
        for (EndsScore part : parts) {
            EndsScore ends = readings.get(0);
            boolean partFirst = part.source() < ends.source();
            options.add(option(
                            partFirst ? List.of(part.source(), ends.source()) : List.of(ends.source(), part.source()),
                            partFirst ? List.of(part.target(), ends.target()) : List.of(ends.target(), part.target()),
                            others.namedRoles())
                    + "   if a name takes both columns");
        }
        readings.forEach(reading -> options.add(option(reading)));
        if (mayBeNodes) {
            options.add("--attributes FILE   beside a network, if this table describes nodes");
        }
        return of(cause, options);
    }

    String option(EndsScore ends) {
        return option(List.of(ends.source()), List.of(ends.target()), others.namedRoles());
    }

    /** Returns the --columns that gives a reading, as a shell takes it. */
    String option(List<Integer> sources, List<Integer> targets, Map<ColumnLayout.Role, Integer> more) {
        mentioned.addAll(sources);
        mentioned.addAll(targets);
        return ColumnLayout.option(columns.texts(), sources, targets, more);
    }

    FileFault of(String cause, List<String> options) {
        return new FileFault(
                columns.heading().data().isEmpty() ? 0 : columns.heading().firstLine(),
                cause + ". The table starts:\n\n" + preview()
                        + "\nSay how to read it, with one of these or your own --columns:\n"
                        + options.stream()
                                .distinct()
                                .map(option -> "\n  " + option)
                                .collect(Collectors.joining()));
    }

    private String preview() {
        int[] shown = columns.all()
                .filter(column -> column < SHOWN_COLUMNS || mentioned.contains(column))
                .toArray();
        List<IntFunction<String>> rows = new ArrayList<>(List.of(column -> "[" + (column + 1) + "]"));
        if (!columns.texts().isEmpty()) {
            rows.add(column -> columns.name(column).text());
        }
        columns.heading().data().stream().limit(SHOWN_ROWS).forEach(row -> rows.add(row::cell));
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int column : shown) {
            List<String> cells = rows.stream()
                    .map(row -> shortened(Words.printable(row.apply(column))))
                    .toList();
            int width = cells.stream().mapToInt(String::length).max().orElseThrow();
            IntStream.range(0, cells.size())
                    .forEach(row -> lines.get(row)
                            .append("  ")
                            .append(cells.get(row))
                            .append(" ".repeat(width - cells.get(row).length())));
        }
        lines.get(0)
                .append(shown.length < columns.width() ? "  and " + (columns.width() - shown.length) + " more" : "");
        return lines.stream()
                .map(line -> line.toString().stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    private static String shortened(String cell) {
        return cell.codePointCount(0, cell.length()) > WIDEST_CELL
                ? cell.substring(0, cell.offsetByCodePoints(0, WIDEST_CELL - 3)) + "..."
                : cell;
    }
}
