package dev.firebreak.io.internal.table;

import dev.firebreak.io.internal.text.Numerals;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the first rows of one column hold. */
final class ColumnContent {
    /** What nearly all the values are. */
    enum Kind {
        EMPTY,
        WHOLE,
        FRACTION,
        DATE,
        TEXT
    }

    /** So many values, spread over the rows, settle the kind. */
    private static final int JUDGED = 150;

    /** Leaves room for a header, totals and missing values. */
    private static final double NEARLY_ALL = 0.9;

    private static final String MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*+\\.?";
    private static final Pattern DATE = Pattern.compile(
            "(?i)(\\d{4}-?w\\d\\d(?:-?[1-7])?|\\d{4}([-/.])[01]?\\d\\2[0-3]?\\d|\\d?\\d([-/.])[0-3]?\\d\\3(\\d{4}|\\d\\d)|([a-z]{3,9},? )?(\\d\\d?[- ]?"
                    + MONTH + "[- ,]*+\\d{2,4}|" + MONTH
                    + " ++\\d\\d?,? \\d[\\d:]++))([T_ ,].*)?|\\d\\d?:\\d\\d(:\\d\\d([.,]\\d++)?)?( ?[ap]m)?");

    /** Seconds from 1989 to 2039, or their thousandths, millionths or billionths; or a day written as 20210301. */
    private static final Pattern NUMERIC_TIME = Pattern.compile(
            "([6-9]\\d{8}|(1\\d|2[01])\\d{8})(\\d{3}){0,3}([.,]\\d*+)?|1\\.\\d++[eE]\\+?0?9|(19|20)\\d\\d(0[1-9]|1[0-2])[0-3]\\d(\\d{4}|\\d{6})?");

    private static final Pattern NO_NUMBER = Pattern.compile("(?i)na[nt]|[-+]?inf(inity)?");
    private static final Pattern ADDRESS = Pattern.compile(
            "\\d{1,3}(\\.\\d{1,3}){3}|\\p{XDigit}{0,4}(:\\p{XDigit}{0,4}){3,7}|\\p{XDigit}{0,4}::[\\p{XDigit}:]*+");

    /** One for each row; empty where there is no value. */
    private final String[] cells;

    private final Object2IntOpenHashMap<String> counts = new Object2IntOpenHashMap<>();
    private final List<String> judged;
    private final int filled;
    private final Kind kind;

    /** Looks at a column, in which some names count as no value. */
    ColumnContent(List<SampleRows.Row> rows, int column, Set<String> dropped) {
        cells = new String[rows.size()];
        List<String> values = new ArrayList<>();
        for (int row = 0; row < cells.length; row++) {
            String cell = rows.get(row).cell(column);
            cell = Numerals.isMissing(cell) || cell.equals("-") || isNoNumber(cell) || dropped.contains(cell)
                    ? ""
                    : cell;
            cells[row] = cell.endsWith(".0") && cell.indexOf('.') == cell.length() - 2
                    ? cell.substring(0, cell.length() - 2)
                    : cell;
            if (!cell.isEmpty()) {
                values.add(cell);
                counts.addTo(cells[row], 1);
            }
        }
        filled = values.size();
        int taken = Math.min(filled, JUDGED);
        judged = IntStream.range(0, taken)
                .mapToObj(index -> values.get((int) ((long) index * filled / taken)))
                .toList();
        boolean numbers = part(value -> !Double.isNaN(number(value))) >= NEARLY_ALL;
        if (filled == 0) {
            kind = Kind.EMPTY;
        } else if (numbers) {
            kind = judged.stream().anyMatch(value -> Math.abs(number(value) % 1) > 0) ? Kind.FRACTION : Kind.WHOLE;
        } else {
            kind = part(ColumnContent::isDate) >= NEARLY_ALL ? Kind.DATE : Kind.TEXT;
        }
    }

    private static boolean isNoNumber(String cell) {
        return cell.length() > 2
                && !Character.isDigit(cell.charAt(1))
                && NO_NUMBER.matcher(cell).matches();
    }

    static boolean isDate(String cell) {
        return DATE.matcher(cell).matches();
    }

    private static double number(String cell) {
        return Numerals.parse(cell.replace(',', '.'));
    }

    /** Returns the part of the values that pass a test. */
    double part(Predicate<String> test) {
        return (double) judged.stream().filter(test).count() / Math.max(1, judged.size());
    }

    /** Returns whether there are values, and all of them pass a test. */
    boolean all(Predicate<String> test) {
        return filled > 0 && judged.stream().allMatch(test);
    }

    Kind kind() {
        return kind;
    }

    boolean isNumeric() {
        return kind == Kind.WHOLE || kind == Kind.FRACTION;
    }

    /** Returns whether the values are dates, or numbers that can hardly be anything but times. */
    boolean isTime() {
        return kind == Kind.DATE || (isNumeric() && all(NUMERIC_TIME.asMatchPredicate()));
    }

    boolean isAddress() {
        return kind == Kind.TEXT && part(ADDRESS.asMatchPredicate()) >= NEARLY_ALL;
    }

    int rows() {
        return cells.length;
    }

    int filled() {
        return filled;
    }

    int distinct() {
        return counts.size();
    }

    String cell(int row) {
        return cells[row];
    }

    int count(String value) {
        return counts.getInt(value);
    }

    /** Returns whether every row has a value of its own. */
    boolean isKey() {
        return distinct() == cells.length;
    }

    boolean isConstant() {
        return distinct() == 1 && filled > 2;
    }

    /** Returns whether the values number the rows. */
    boolean isCounter() {
        return TableHeading.isCounting(Arrays.asList(cells), 0) || TableHeading.isCounting(Arrays.asList(cells), 1);
    }

    /** Returns whether the numbers never fall. */
    boolean rises() {
        return isNumeric()
                && IntStream.range(1, cells.length).noneMatch(row -> number(cells[row]) < number(cells[row - 1]));
    }

    /** Returns whether no row's number here is above that in another column, as with the start and end of a spell. */
    boolean neverPasses(ColumnContent other) {
        return isNumeric()
                && other.isNumeric()
                && IntStream.range(0, cells.length).noneMatch(row -> number(cells[row]) > number(other.cells[row]));
    }

    /** Returns how many distinct values both columns have. */
    int shared(ColumnContent other) {
        return distinct() > other.distinct()
                ? other.shared(this)
                : (int) counts.keySet().stream()
                        .filter(other.counts::containsKey)
                        .count();
    }

    /** Returns whether each value here comes with just one value of another column, but for a few that are renamed or move. */
    boolean determines(ColumnContent other) {
        Map<String, String> images = new HashMap<>();
        Set<String> unsure = new HashSet<>();
        for (int row = 0; row < cells.length; row++) {
            String image = other.cells[row];
            if (!cells[row].isEmpty()
                    && !image.isEmpty()
                    && !images.computeIfAbsent(cells[row], key -> image).equals(image)) {
                unsure.add(cells[row]);
            }
        }
        return 20 * unsure.size() <= images.size();
    }

    /** Returns the value that more than half the rows have, or the empty text. */
    String majority() {
        return counts.object2IntEntrySet().stream()
                .filter(each -> 2 * each.getIntValue() > cells.length)
                .map(Map.Entry::getKey)
                .findAny()
                .orElse("");
    }

    Set<String> values() {
        return counts.keySet();
    }

    /** Returns the numbers by row, with NaN where there is none. */
    double[] numbers() {
        return Arrays.stream(cells).mapToDouble(ColumnContent::number).toArray();
    }

    /** Returns in how many rows both columns have a value. */
    int filledWith(ColumnContent other) {
        return (int) IntStream.range(0, cells.length)
                .filter(row -> !cells[row].isEmpty() && !other.cells[row].isEmpty())
                .count();
    }

    /** Returns how many rows have the same value in both columns. */
    int agreements(ColumnContent other) {
        return (int) IntStream.range(0, cells.length)
                .filter(row -> !cells[row].isEmpty() && cells[row].equals(other.cells[row]))
                .count();
    }

    /** Returns how many would if the columns had nothing to do with each other. */
    double chanceAgreements(ColumnContent other) {
        return counts.object2IntEntrySet().stream()
                        .mapToDouble(each -> (double) each.getIntValue() * other.count(each.getKey()))
                        .sum()
                / Math.max(1, cells.length);
    }

    /** Returns the form that most texts have, with a run of digits as 9, if that is more than plain words; else nothing. */
    String pattern() {
        if (isAddress() || (kind == Kind.TEXT && part(value -> value.indexOf('@') > 0) >= NEARLY_ALL)) {
            return isAddress() ? "address" : "email";
        }
        String first = kind == Kind.TEXT ? masked(judged.get(0)) : "";
        return first.contains("9") && part(value -> masked(value).equals(first)) >= NEARLY_ALL ? first : "";
    }

    private static String masked(String value) {
        return value.replaceAll("\\d++", "9");
    }
}
