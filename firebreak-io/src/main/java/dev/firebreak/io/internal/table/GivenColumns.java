package dev.firebreak.io.internal.table;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.ColumnRoles;
import dev.firebreak.io.internal.text.FileFault;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns that --columns, --layer and --where name. */
final class GivenColumns {
    private GivenColumns() {}

    static void assign(ColumnRoles roles, Columns columns, ColumnLayout layout) {
        Set<Integer> used = new HashSet<>(layout.columns(ColumnLayout.Role.LAYER));
        roles.columns().forEach((key, text) -> {
            ColumnLayout.Role role = key.equals("start")
                    ? ColumnLayout.Role.TIME
                    : ColumnLayout.Role.valueOf(key.toUpperCase(Locale.ROOT));
            boolean mayJoin = role != ColumnLayout.Role.WEIGHT && role != ColumnLayout.Role.DURATION;
            List<Integer> found = findJoined(text, columns);
            // Both ends may start with one column, as two members of a household do.
            boolean reused = found.size() == 1 && !used.add(found.get(0));
            if (reused || (found.size() > 1 && !mayJoin)) {
                throw new FileFault(
                        reused
                                ? "--columns gives " + columns.label(found.get(0))
                                        + " two roles; give each its own column"
                                : "--columns can join columns only for names and times; name one for the " + key);
            }
            layout.assignJoined(role, found);
        });
        for (String text : roles.places()) {
            List<Integer> found = findJoined(text, columns);
            if (layout.places().contains(found) || (found.size() == 1 && used.contains(found.get(0)))) {
                throw new FileFault(
                        "--columns gives " + columns.label(found.get(0)) + " two roles; give each its own column");
            }
            layout.addPlace(found);
        }
        if (roles.inTurn()
                && layout.column(ColumnLayout.Role.TIME) == 0
                && layout.lastAssigned() == 2
                && columns.width() == 5) {
            layout.assignGroups(3, 4);
        }
    }

    private static List<Integer> findJoined(String text, Columns columns) {
        return (named(text, columns).isEmpty() ? Stream.of(text.split("\\+", -1)) : Stream.of(text))
                .map(part -> find("--columns", part.strip(), columns))
                .toList();
    }

    static void takeLayer(@Nullable String text, Columns columns, ColumnLayout layout) {
        if (text != null) {
            layout.assign(ColumnLayout.Role.LAYER, find("--layer", text, columns));
        }
    }

    static int find(String option, String text, Columns columns) {
        List<SampleRows.Row> data = columns.heading().data();
        if (text.matches("\\d{1,9}")) {
            int column = Integer.parseInt(text) - 1;
            if (column < 0
                    || (column >= columns.texts().size()
                            && !data.isEmpty()
                            && data.stream().allMatch(row -> row.width() <= column))) {
                throw new FileFault(
                        data.isEmpty() ? 0 : data.get(0).line(),
                        option + " names column " + text + ", but the rows have the columns 1 to " + columns.width()
                                + "; correct it, or name the separator with --separator");
            }
            return column;
        }
        List<Integer> named = named(text, columns);
        if (named.size() != 1) {
            throw new FileFault(option + " names " + Words.quote(text) + ", but "
                    + (columns.texts().isEmpty()
                            ? "no header was found; give the columns' numbers, from 1"
                            : named.isEmpty()
                                    ? "no column is called that; choose from " + Words.quoteSome(columns.texts())
                                            + ", or give a number from 1"
                                    : "several columns are called that; give its number, from 1"));
        }
        return named.get(0);
    }

    private static List<Integer> named(String text, Columns columns) {
        String plain = ColumnName.plain(text);
        return Stream.<Predicate<ColumnName>>of(
                        name -> name.text().equals(text),
                        name -> name.text().equalsIgnoreCase(text),
                        name -> !text.contains("+")
                                && !plain.isEmpty()
                                && name.plain().equals(plain))
                .map(test -> columns.all()
                        .filter(column -> test.test(columns.name(column)))
                        .boxed()
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Returns whether a row has the names that the user gave, and so is the header. */
    static boolean areNamedIn(ColumnRoles roles, SampleRows.Row row) {
        Set<String> cells = row.cells().stream().map(ColumnName::plain).collect(Collectors.toSet());
        List<String> names = Stream.concat(roles.columns().values().stream(), roles.places().stream())
                .flatMap(
                        text -> cells.contains(ColumnName.plain(text)) ? Stream.of(text) : Stream.of(text.split("\\+")))
                .filter(text -> !text.strip().matches("\\d+"))
                .toList();
        return !names.isEmpty() && names.stream().map(ColumnName::plain).allMatch(cells::contains);
    }
}
