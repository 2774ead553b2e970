package dev.firebreak.io.internal.table;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.RowCondition;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.Separator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * The tests of --where, each with its column.
 *
 * @param examples some values of each of those columns, for the user who mistyped one
 */
record RowFilter(
        List<RowCondition> conditions, List<Integer> columns, List<List<String>> examples, boolean decimalComma) {
    static final RowFilter NONE = new RowFilter(List.of(), List.of(), List.of(), false);

    static RowFilter of(Columns table) {
        List<RowCondition> conditions = table.settings().where();
        List<Integer> columns = conditions.stream()
                .map(each -> GivenColumns.find("--where", each.column(), table))
                .toList();
        return new RowFilter(
                conditions,
                columns,
                columns.stream()
                        .map(column -> table.heading().data().stream()
                                .map(row -> row.cell(column))
                                .distinct()
                                .sorted()
                                .toList())
                        .toList(),
                table.settings().decimalMark() == null
                        ? table.sample().separator() == Separator.SEMICOLON
                        : table.settings().decimalMark() == ',');
    }

    boolean isEmpty() {
        return conditions.isEmpty();
    }

    /** Returns whether a row passes every test, and tells of each listed value that it holds. */
    boolean passes(IntFunction<String> cells, long line, Consumer<String> found) {
        boolean passes = true;
        for (int index = 0; index < conditions.size(); index++) {
            RowCondition condition = conditions.get(index);
            String cell = Escapes.rearm(cells.apply(columns.get(index)));
            int place = condition.compares() ? -1 : condition.find(cell);
            if (place >= 0) {
                found.accept(index + "=" + condition.values().get(place));
            }
            passes &= condition.compares()
                    ? condition.admits(number(cell, condition, line))
                    : (place >= 0) == condition.operator().equals("=");
        }
        return passes;
    }

    private double number(String cell, RowCondition condition, long line) {
        if (Numerals.isMissing(cell) || cell.equals("-") || cell.equalsIgnoreCase("nan")) {
            return Double.NaN;
        }
        boolean mayBeThousands = decimalComma && cell.matches("-?[1-9]\\d{0,2}\\.\\d{3}");
        double number = mayBeThousands ? Double.NaN : Numerals.parse(decimalComma ? cell.replace(',', '.') : cell);
        if (Double.isNaN(number)) {
            throw new FileFault(
                    line,
                    "--where " + Words.quote(condition.toString()) + " compares numbers, and this row has "
                            + Words.quote(cell)
                            + (Numerals.isNumber(cell)
                                    ? "; name the decimal mark with --decimal, and write no thousands apart"
                                    : "; correct it, or name another column"));
        }
        return number;
    }

    /** Says how many rows passed, and warns of a value that no row has, as a slip there would keep or lose rows in silence. */
    void note(long kept, long dropped, Set<String> found, NetworkDraft draft) {
        if (isEmpty()) {
            return;
        }
        String tests =
                conditions.stream().map(each -> Words.quote(each.toString())).collect(Collectors.joining(" and "));
        if (kept == 0) {
            throw new FileFault("none of the " + Words.count(dropped, "row") + " passes --where " + tests
                    + "; the values of " + Words.quote(conditions.get(0).column()) + " are such as "
                    + Words.quoteSome(examples.get(0)));
        }
        draft.note(
                "rows-filtered",
                "Kept " + Words.whole(kept) + " of " + Words.count(kept + dropped, "row") + " by " + tests
                        + "; the nodes of the others stay.");
        for (int index = 0; index < conditions.size(); index++) {
            RowCondition condition = conditions.get(index);
            String prefix = index + "=";
            List<String> unseen = condition.values().stream()
                    .filter(value -> !value.isEmpty() && !found.contains(prefix + value))
                    .toList();
            if (!condition.compares() && !unseen.isEmpty()) {
                draft.warn(
                        "where-value-unseen",
                        "No row has " + Words.quoteSome(unseen) + " in " + Words.quote(condition.column())
                                + ", whose values are such as " + Words.quoteSome(examples.get(index))
                                + ". Correct it in --where, where letter case matters, or leave it out.");
            }
        }
    }
}
