package dev.firebreak.io.internal.table;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Note;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.table.ObservationTable.Role;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Decides which column of a line list or a table of tests names the nodes, and which has which role. */
final class ObservationColumns {
    private static final Pattern OTHER_NODES =
            Pattern.compile("(holding|herd|farm|premises|host|ip|device|child|kind)(id|no|number|name|address)?");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)na[nt]|<na>|unknown|unk|missing|\\?+|\\.");
    private static final Pattern YES_OR_NO = Pattern.compile("(?i)y(es)?|no?|true|false|ja|nein");
    private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d(:\\d\\d)?( ?[aApP][mM])?");

    private final boolean areTests;
    private final List<SampleRows.Row> data;
    private final Predicate<String> isNode;
    private final Consumer<Note> notes;
    private final List<ColumnName> header = new ArrayList<>();
    private final Map<Role, List<Integer>> columns = new EnumMap<>(Role.class);
    private int nameColumn;

    /** The rows must be there by the time that the columns are chosen. */
    ObservationColumns(boolean areTests, List<SampleRows.Row> data, Predicate<String> isNode, Consumer<Note> notes) {
        this.areTests = areTests;
        this.data = data;
        this.isNode = isNode;
        this.notes = notes;
    }

    String name(SampleRows.Row row) {
        return node(row.cell(nameColumn));
    }

    /** Returns a row's cells by their roles, with a date and its time of day joined. */
    Map<Role, String> cells(SampleRows.Row row) {
        Map<Role, String> cells = new EnumMap<>(Role.class);
        columns.forEach((role, own) -> cells.put(
                role,
                value(row.cell(own.get(0))).isEmpty()
                        ? ""
                        : own.stream()
                                .map(column -> value(row.cell(column)))
                                .collect(Collectors.joining(" "))
                                .strip()));
        return cells;
    }

    private List<Role> roles() {
        return areTests
                ? List.of(Role.TIME, Role.RESULT)
                : List.of(Role.ONSET, Role.INFECTED, Role.RECOVERED, Role.ISOLATED);
    }

    private String subject() {
        return areTests ? "the tests" : "the line list";
    }

    String node(String cell) {
        return NameSpelling.inSideTable(cell, isNode);
    }

    boolean isHeader(SampleRows.Row row) {
        return row.cells().stream()
                        .map(ColumnName::of)
                        .anyMatch(name -> roles().stream().anyMatch(role -> role != Role.RESULT && role.fits(name))
                                || namesNodes(name))
                && row.cells().stream().noneMatch(cell -> Numerals.isNumber(cell) || ColumnContent.isDate(cell));
    }

    private static boolean namesNodes(ColumnName name) {
        return StayNames.isPerson(name)
                || StayNames.mayBePerson(name)
                || OTHER_NODES.matcher(name.plain()).matches();
    }

    void byPlace() {
        if (SampleRows.usualWidth(data) > (areTests ? 3 : 2)) {
            throw new FileFault(
                    data.get(0).line(),
                    "the columns have no names; add a header such as "
                            + (areTests ? "name,time,result" : "name,onset,recovered"));
        }
        IntStream.range(0, areTests ? 2 : 1).forEach(role -> columns.put(roles().get(role), List.of(role + 1)));
        if (SampleRows.usualWidth(data) > 1) {
            notes.accept(Note.remark(
                    "observation-columns",
                    "Without a header, the columns of " + subject() + " are taken as "
                            + (areTests ? "name, time and result." : "name and onset.")));
        }
    }

    void byHeader(SampleRows.Row names) {
        // R leaves the heading of its row names out.
        if (SampleRows.usualWidth(data) == names.width() + 1) {
            header.add(ColumnName.of(""));
        }
        names.cells().forEach(cell -> header.add(ColumnName.of(cell)));
        data.stream()
                .filter(row -> row.cells().stream().skip(header.size()).anyMatch(cell -> !cell.isEmpty()))
                .findFirst()
                .ifPresent(row -> {
                    throw new FileFault(
                            row.line(),
                            "found " + Words.count(row.width(), "cell")
                                    + ", more than the header has; put values that hold the separator in quotes");
                });
        roles().forEach(role -> assign(role, role, names.line()));
        if (!areTests
                && !columns.containsKey(Role.ONSET)
                && all().anyMatch(column -> header.get(column).plain().matches("date|time|day|datetime|datum"))) {
            assign(Role.ONSET, Role.TIME, names.line());
            notes.accept(Note.warning(
                    "onset-assumed",
                    "The line list has no column called onset, so "
                            + label(requireNonNull(columns.get(Role.ONSET)).get(0))
                            + " is taken as the onset. If cases were noted later than they became infectious, give "
                            + Setting.ONSET_DELAY + "; otherwise call the column onset."));
        }
        for (Role role : areTests ? roles() : List.<Role>of()) {
            if (!columns.containsKey(role)) {
                throw new FileFault(
                        names.line(),
                        "no column holds the " + (role == Role.TIME ? "times" : "results") + " of the tests, among "
                                + Words.quoteSome(names.cells()) + "; call it " + Words.key(role));
            }
        }
        nameColumn = nameColumn(names.line());
        noteIgnored();
    }

    private IntStream all() {
        return IntStream.range(0, header.size());
    }

    private String label(int column) {
        return Words.quote(header.get(column).text());
    }

    /** A role may have a column of dates and one of times of day. Of other rivals, one with just the role's name wins. */
    private void assign(Role role, Role called, long line) {
        List<Integer> fitting = all().filter(column ->
                        called.fits(header.get(column)) && (role == Role.RESULT || !holdsOnly(column, YES_OR_NO)))
                .boxed()
                .toList();
        Map<Boolean, List<Integer>> clocks = fitting.stream()
                .collect(Collectors.partitioningBy(column -> role != Role.RESULT && holdsOnly(column, CLOCK)));
        List<Integer> dates = requireNonNull(clocks.get(false));
        List<Integer> exact = fitting.stream()
                .filter(column -> header.get(column).plain().equals(Words.key(role)))
                .toList();
        if (fitting.size() == 2 && dates.size() == 1) {
            columns.put(
                    role, List.of(dates.get(0), requireNonNull(clocks.get(true)).get(0)));
        } else if (fitting.size() == 1 || exact.size() == 1) {
            columns.put(role, fitting.size() == 1 ? fitting : exact);
        } else if (!fitting.isEmpty()) {
            throw new FileFault(
                    line,
                    "both " + label(fitting.get(0)) + " and " + label(fitting.get(1)) + " could be the column "
                            + Words.key(role) + "; give the right one that name");
        }
    }

    private boolean holdsOnly(int column, Pattern form) {
        List<String> cells = data.stream()
                .map(row -> value(row.cell(column)))
                .filter(cell -> !cell.isEmpty())
                .toList();
        return !cells.isEmpty()
                && cells.stream().allMatch(cell -> form.matcher(cell).matches());
    }

    private boolean hasRole(int column) {
        return columns.values().stream().anyMatch(own -> own.contains(column));
    }

    private List<String> nodes(int column) {
        return data.stream().map(row -> node(row.cell(column))).toList();
    }

    private long nodesIn(int column) {
        return nodes(column).stream().filter(isNode).count();
    }

    /** Serial numbers can pass for nodes, so a heading counts first, and two columns that both could be meant are refused. */
    private int nameColumn(long line) {
        List<Integer> called =
                all().filter(column -> namesNodes(header.get(column))).boxed().toList();
        List<Integer> others = all().filter(column -> !hasRole(column)).boxed().toList();
        List<Integer> candidates = called.stream().anyMatch(column -> nodesIn(column) > 0)
                        || (!called.isEmpty()
                                && others.stream()
                                        .noneMatch(column -> nodesIn(column) == data.size() && !isSerial(column)))
                ? called
                : others;
        if (candidates.isEmpty()) {
            throw new FileFault(line, "no column names the nodes; add one called name");
        }
        long most = candidates.stream().mapToLong(this::nodesIn).max().orElseThrow();
        List<Integer> rivals = candidates.stream()
                .filter(column -> 2 * nodesIn(column) > most || most == 0)
                .toList();
        List<Integer> plain = rivals.stream()
                .filter(column -> header.get(column).plain().matches("name|node"))
                .toList();
        List<Integer> named = rivals.stream()
                .filter(column -> !header.get(column).plain().isEmpty())
                .toList();
        List<Integer> left = !plain.isEmpty() ? plain : !named.isEmpty() ? named : rivals;
        for (int other : left) {
            if (most > 0 && !nodes(other).equals(nodes(left.get(0)))) {
                throw new FileFault(
                        line,
                        "the nodes could be in " + label(left.get(0)) + " or in " + label(other)
                                + "; call the right one name");
            }
        }
        return left.get(0);
    }

    private boolean isSerial(int column) {
        return TableHeading.isCounting(nodes(column), 0) || TableHeading.isCounting(nodes(column), 1);
    }

    private void noteIgnored() {
        List<Integer> ignored = all().filter(column -> column != nameColumn
                        && !hasRole(column)
                        && !header.get(column).plain().isEmpty())
                .boxed()
                .toList();
        Function<Stream<Integer>, String> names = some ->
                Words.quoteSome(some.map(column -> header.get(column).text()).toList());
        if (!ignored.isEmpty()) {
            notes.accept(Note.remark(
                    "observation-columns", "Ignored in " + subject() + ": " + names.apply(ignored.stream()) + "."));
        }
        List<Integer> times = ignored.stream()
                .filter(column -> header.get(column).isTime()
                        || data.stream().anyMatch(row -> ColumnContent.isDate(row.cell(column))))
                .toList();
        if (!areTests && !times.isEmpty() && !columns.containsKey(Role.ONSET) && !columns.containsKey(Role.INFECTED)) {
            notes.accept(Note.warning(
                    "onsets-missing",
                    "The line list has no column called onset, so no case has a time. If one of "
                            + names.apply(times.stream())
                            + " is the onset, call it so; for a later date, such as that of a report, also give "
                            + Setting.ONSET_DELAY + "."));
        }
        ignored.stream()
                .filter(
                        column -> !areTests
                                && header.get(column)
                                        .plain()
                                        .matches(
                                                "(is)?(ill|sick|infected|case|positive|confirmed)|(case)?(status|classification|definition)|(test)?result")
                                && data.stream()
                                        .anyMatch(
                                                row -> row.cell(column)
                                                        .matches(
                                                                "(?i)no?|false|0|neg.*|non.?case|not .*|well|healthy|control|discarded|excluded")))
                .findFirst()
                .ifPresent(column -> notes.accept(Note.warning(
                        "non-cases-listed",
                        "Every row of the line list counts as a case, though " + label(column)
                                + " suggests that some are none. Take those rows out.")));
    }

    private static String value(String cell) {
        String text = NameSpelling.withPlainSpaces(cell);
        return Numerals.isMissing(text) || NO_VALUE.matcher(text).matches() ? "" : text;
    }
}
