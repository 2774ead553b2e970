package dev.firebreak.io.internal.table;

import dev.firebreak.internal.parallel.Lazy;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.FileFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the message for a table that could be read in several ways: the cause, the first rows, and the options to paste. */
final class Refusals {
    private static final int SHOWN_ROWS = 4;
    private static final int SHOWN_COLUMNS = 9;
    private static final int WIDEST_CELL = 18;
    private static final String IF_PLACES = "   if those who share a place meet";

    private final Columns columns;
    private final OtherColumns others;
    private final Supplier<StayColumns> stays;
    private final Set<Integer> mentioned = new TreeSet<>();

    Refusals(Columns columns, OtherColumns others) {
        this.columns = columns;
        this.others = others;
        stays = new Lazy<>(() -> new StayColumns(columns));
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
        if (mayBeNodes) {
            stays.get().options().stream().limit(2).forEach(option -> options.add(option + IF_PLACES));
        }
        List<EndsScore> sensible = readings.stream().filter(this::makesSense).toList();
        (sensible.isEmpty() && options.isEmpty() ? readings : sensible)
                .forEach(reading -> options.add(option(reading)));
        if (mayBeNodes) {
            options.add("--attributes FILE   beside a network, if this table describes nodes");
        }
        return of(cause, options);
    }

    /** No advice has a time, a measurement or a number of the row as an end. */
    private boolean makesSense(EndsScore reading) {
        return reading.named() != null
                || Stream.of(reading.source(), reading.target())
                        .allMatch(column ->
                                EndsScore.against(columns, column) == 0 && !StayNames.isKey(columns.name(column)));
    }

    /** Returns whether each row has a start and an end. */
    boolean hasSpans() {
        return !others.spell().isEmpty()
                || stays.get().hasTimes()
                || !unnamedDates().isEmpty();
    }

    private List<Integer> unnamedDates() {
        List<Integer> dates = columns.all()
                .filter(column -> columns.content(column).kind() == ColumnContent.Kind.DATE)
                .boxed()
                .toList();
        return dates.size() == 2 && columns.areUnnamed() ? dates : List.of();
    }

    /** Returns the fault for two columns that have nothing in common but their rows. */
    FileFault ofStrangers(EndsScore best, List<EndsScore> readings) {
        List<String> options = new ArrayList<>();
        stays.get().options().stream().limit(2).forEach(option -> options.add(option + IF_PLACES));
        boolean fewerFirst = columns.content(best.source()).distinct()
                < columns.content(best.target()).distinct();
        if (options.isEmpty() && makesSense(best)) {
            List<Integer> spell = others.spell().isEmpty() ? unnamedDates() : others.spell();
            options.add(stays.get()
                            .option(
                                    fewerFirst ? best.target() : best.source(),
                                    fewerFirst ? best.source() : best.target(),
                                    spell)
                    + IF_PLACES);
        }
        readings.stream()
                .filter(reading -> makesSense(reading) && (reading.equals(best) || reading.content() > 1))
                .forEach(reading ->
                        options.add(option(reading) + (reading.equals(best) ? "   if each row links these two" : "")));
        if (options.isEmpty()) {
            options.add("--columns source=NAME,target=NAME   for links, or node=NAME,place=NAME for who was where");
        }
        return of(
                columns.label(best.source()) + " and " + columns.label(best.target())
                        + " look the most like the ends of links, but their names are no pair and their values have little in common, as with a node and a key or a place",
                options);
    }

    String option(EndsScore ends) {
        Map<ColumnLayout.Role, Integer> roles = others.namedRoles();
        List<Integer> spell = others.spell();
        if (!spell.isEmpty()
                && !roles.containsKey(ColumnLayout.Role.TIME)
                && !spell.contains(ends.source())
                && !spell.contains(ends.target())) {
            roles.put(ColumnLayout.Role.TIME, spell.get(0));
            roles.put(ColumnLayout.Role.END, spell.get(1));
            // A spell counts by its length already.
            roles.computeIfPresent(
                    ColumnLayout.Role.WEIGHT,
                    (role, weight) -> columns.name(weight).isLengthOfTime() ? null : weight);
        }
        return option(List.of(ends.source()), List.of(ends.target()), roles);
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
