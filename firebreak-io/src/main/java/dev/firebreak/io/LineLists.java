package dev.firebreak.io;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.past.Calendar;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.io.internal.formats.Workbooks;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.side.ObservedTimes;
import dev.firebreak.io.internal.table.ObservationTable;
import dev.firebreak.io.internal.table.ObservationTable.Role;
import dev.firebreak.io.internal.table.ObservationTable.Row;
import dev.firebreak.io.internal.text.ByteSource;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.model.ListedCase;
import dev.firebreak.model.Observations;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.model.TestResult;
import dev.firebreak.model.TimeRange;
import dev.firebreak.network.Network;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a line list and tests as people save them, in any encoding, packed or as a workbook. Times are in the terms of the network's file on a
 * replay, and otherwise dates or numbers. Immutable.
 *
 * <pre>{@code
 * Observations seen = LineLists.of(scenario).withCases(Path.of("cases.csv")).withNow("2024-03-20").read();
 * }</pre>
 *
 * @since 0.3.0
 */
public final class LineLists {
    private static final Pattern POSITIVE =
            Pattern.compile("pos\\.?|positi(ve?|f|vo)|p|\\++(ve)?|1(\\.0*)?|true|t|yes|y|ja|wahr|detected|reactive");
    private static final Pattern NEGATIVE = Pattern.compile(
            "neg\\.?|negati(ve?|f|vo)|n|[-\\u2212\\u2013](ve)?|0(\\.0*)?|false|f|no|nein|falsch|(not|un)[ _-]?detected|no[nt][ _-]?reactive");
    private static final Pattern UNDECIDED =
            Pattern.compile("|pending|inconclusive|invalid|indeterminate|equivocal|void|not (done|tested)|cancell?ed");

    private final Scenario scenario;
    private @Nullable Path cases;
    private @Nullable Path tests;
    private @Nullable String start;
    private @Nullable String now;
    private @Nullable Period onsetDelay;
    private ReadOptions options = ReadOptions.defaults();

    private record Table(Path file, List<Row> rows, NetworkDraft draft) {
        /** Returns the times, but for those of tests without a result. */
        List<ObservedTimes.Cell> cells() {
            return rows.stream()
                    .filter(row -> !row.cells().containsKey(Role.RESULT)
                            || !UNDECIDED.matcher(result(row)).matches())
                    .flatMap(row -> row.cells().entrySet().stream()
                            .filter(cell -> cell.getKey() != Role.RESULT
                                    && !cell.getValue().isEmpty())
                            .map(cell -> new ObservedTimes.Cell(cell.getValue(), row.line())))
                    .toList();
        }

        /** Returns what each row stands for, and names the file and the line of one that cannot be read. */
        <T> List<T> map(Function<Row, T> reader) {
            return rows.stream()
                    .map(row -> {
                        try {
                            return reader.apply(row);
                        } catch (InputException unread) {
                            throw new FileFault(row.line(), unread.getMessage(Notes.UNNAMED)).in(file.toString());
                        }
                    })
                    .toList();
        }
    }

    private LineLists(Scenario scenario) {
        this.scenario = scenario;
    }

    /** Starts to read what was seen of an outbreak on a scenario's network. */
    public static LineLists of(Scenario scenario) {
        return new LineLists(scenario);
    }

    /** Returns a copy with a line list: a name, and any of onset, infected, recovered and isolated. */
    public LineLists withCases(Path file) {
        return copy(lists -> lists.cases = file);
    }

    /** Returns a copy with tests: a name, a time and a result. */
    public LineLists withTests(Path file) {
        return copy(lists -> lists.tests = file);
    }

    /** Returns a copy in which the outbreak began at a time, on a day, or in a range such as "2024-03-01..2024-03-10". */
    public LineLists withStart(String time) {
        return copy(lists -> lists.start = time);
    }

    /** Returns a copy whose knowledge ends at a time, or with a day. */
    public LineLists withNow(String time) {
        return copy(lists -> lists.now = time);
    }

    /** Returns a copy whose onsets come so long after a case has become infectious, and so perhaps after its recovery. */
    public LineLists withOnsetDelay(Period delay) {
        return copy(lists -> lists.onsetDelay = delay);
    }

    /** Returns a copy that reads dates in this order. */
    public LineLists withDateOrder(DateOrder order) {
        return copy(lists -> lists.options = options.withDateOrder(order));
    }

    private LineLists copy(Consumer<LineLists> change) {
        LineLists copy = new LineLists(scenario);
        copy.cases = cases;
        copy.tests = tests;
        copy.start = start;
        copy.now = now;
        copy.onsetDelay = onsetDelay;
        copy.options = options;
        change.accept(copy);
        return copy;
    }

    /**
     * Reads the files.
     *
     * @throws InputException with the file and the line, if a row cannot be read or names no node
     */
    public Observations read() {
        Network network = scenario.network()
                .orElseThrow(() -> new InputException("cases and tests are of a network's nodes; give a network"));
        Table ofCases = cases == null ? null : table(cases, false, network);
        Table ofTests = tests == null ? null : table(tests, true, network);
        List<Table> tables =
                Stream.of(ofCases, ofTests).filter(Objects::nonNull).toList();
        if (tables.isEmpty()) {
            throw new InputException("nothing has been seen; give " + Setting.CASES + " or " + Setting.TESTS);
        }
        TimelineStorage timeline =
                scenario.replay().isPresent() ? network.storage().timeline() : null;
        Map<Table, ObservedTimes> times = new HashMap<>();
        ObservedTimes forOptions = settle(tables, timeline, times);
        double end = now == null ? Double.POSITIVE_INFINITY : end(forOptions, now);
        List<Note> notes = new ArrayList<>();
        tables.forEach(table -> table.draft.notes().stream()
                .filter(note -> !note.code().equals("dates-at-midnight"))
                .forEach(notes::add));
        Observations seen = ofCases == null
                ? Observations.ofTests(List.of())
                : Observations.ofCases(listed(ofCases, requireNonNull(times.get(ofCases)), end, notes));
        double lastEnd = Double.NEGATIVE_INFINITY;
        if (ofTests != null) {
            seen = seen.withTests(results(ofTests, requireNonNull(times.get(ofTests)), end, notes));
        }
        for (Table table : tables) {
            ObservedTimes own = requireNonNull(times.get(table));
            lastEnd = table.cells().stream()
                    .mapToDouble(cell -> own.range(cell.text(), end).to())
                    .filter(Double::isFinite)
                    .reduce(lastEnd, Math::max);
        }
        seen = now == null ? seen : seen.withNow(end);
        seen = start == null ? seen : seen.withStart(forOptions.option(Setting.START, start));
        return (onsetDelay == null ? seen : seen.withOnsetDelay(onsetDelay))
                .asRead(
                        forOptions.calendar().clock(),
                        lastEnd,
                        notes.stream().distinct().toList());
    }

    private static double end(ObservedTimes times, String text) {
        if (text.contains("..") || text.isBlank()) {
            throw new InputException(Setting.NOW + " is one time, and not " + Words.quote(text));
        }
        return times.option(Setting.NOW, text).to();
    }

    /** Settles how each table writes its times, and returns that for the options. */
    private ObservedTimes settle(
            List<Table> tables, @Nullable TimelineStorage timeline, Map<Table, ObservedTimes> times) {
        Boolean told = ObservedTimes.monthFirst(
                tables.stream().flatMap(table -> table.cells().stream()).map(ObservedTimes.Cell::text));
        Boolean monthFirst =
                (told != null || timeline == null) ? told : timeline.clock().monthFirst();
        ObservedTimes first = null;
        for (Table table : tables) {
            Calendar known = first != null
                    ? first.calendar()
                    : timeline == null ? null : new Calendar(timeline.clock(), timeline.origin());
            ObservedTimes own = FileFault.naming(
                    table.file.toString(), () -> new ObservedTimes(table.cells(), known, monthFirst, table.draft));
            times.put(table, own);
            if (first == null && (known != null || !table.cells().isEmpty())) {
                first = own;
            }
        }
        return first != null
                ? first
                : FileFault.naming(
                        "the options",
                        () -> new ObservedTimes(
                                Stream.of(now, start)
                                        .filter(Objects::nonNull)
                                        .map(text -> new ObservedTimes.Cell(text, 0))
                                        .toList(),
                                null,
                                null,
                                new NetworkDraft(options.settings(false))));
    }

    private Table table(Path file, boolean areTests, Network network) {
        return FileFault.naming(file.toString(), () -> {
            try (ByteSource source = new ByteSource()) {
                source.load(file);
                NetworkDraft draft = new NetworkDraft(options.settings(source.workbook() != null));
                DecodedText text = Workbooks.sideTable(source, null, draft);
                List<Row> rows = ObservationTable.read(text, areTests, network, draft);
                if (text.isAssumedWindows()) {
                    draft.note(
                            "encoding-assumed",
                            DecodedText.windowsNote(areTests ? "The table of tests" : "The line list"));
                }
                return new Table(file, rows, draft);
            }
        });
    }

    private List<ListedCase> listed(Table table, ObservedTimes times, double end, List<Note> notes) {
        Map<String, Row> earlier = new HashMap<>();
        List<ListedCase> all = table.map(row -> {
            Row twin = earlier.putIfAbsent(row.name(), row);
            if (twin != null && !twin.cells().equals(row.cells())) {
                throw new InputException(Words.quote(row.name()) + " is also on line " + twin.line()
                        + " with other times, and nobody is infected twice here; keep one row");
            }
            ListedCase own = new ListedCase(
                    row.name(),
                    times.range(row.cell(Role.ONSET), end),
                    times.range(row.cell(Role.INFECTED), end),
                    times.range(row.cell(Role.RECOVERED), end),
                    row.cell(Role.ISOLATED).isEmpty()
                            ? Double.POSITIVE_INFINITY
                            : times.middle(row.cell(Role.ISOLATED), end));
            checkOrder(own.infected(), own.onset(), "has its onset before it is infected; correct the row");
            checkOrder(own.infected(), own.recovered(), "recovers before it is infected; correct the row");
            if (onsetDelay == null) {
                checkOrder(own.onset(), own.recovered(), "recovers before its onset; correct the row");
            }
            return own;
        });
        List<ListedCase> distinct = all.stream().distinct().toList();
        noteRepeats(all.size() - distinct.size(), "the line list", notes);
        long timeless = distinct.stream()
                .filter(each -> each.onset().equals(TimeRange.UNKNOWN)
                        && each.infected().equals(TimeRange.UNKNOWN))
                .count();
        if (timeless > 0 && timeless < distinct.size()) {
            String text = "The line list has " + Words.count(timeless, "row")
                    + " without an onset. Each counts as a case whose onset was at some time up to now; take out any that are no cases.";
            notes.add(
                    3 * timeless > distinct.size() && timeless > 2
                            ? Note.warning("blank-onsets", text)
                            : Note.remark("blank-onsets", text));
        }
        return distinct;
    }

    private static void checkOrder(TimeRange earlier, TimeRange later, String fault) {
        if (later.isExact() ? later.to() < earlier.from() : later.to() <= earlier.from()) {
            throw new InputException("this case " + fault);
        }
    }

    private static void noteRepeats(int count, String table, List<Note> notes) {
        if (count > 0) {
            notes.add(Note.remark(
                    "repeated-observations",
                    "Left out " + Words.count(count, "row") + " of " + table + " that only "
                            + (count == 1 ? "repeats" : "repeat") + " another."));
        }
    }

    private static List<TestResult> results(Table table, ObservedTimes times, double end, List<Note> notes) {
        List<TestResult> all = table
                .map(row -> {
                    String result = result(row);
                    if (UNDECIDED.matcher(result).matches()) {
                        return Optional.<TestResult>empty();
                    }
                    boolean isPositive = POSITIVE.matcher(result).matches();
                    if (!isPositive && !NEGATIVE.matcher(result).matches()) {
                        throw new InputException("the result " + Words.quote(row.cell(Role.RESULT))
                                + " is neither positive nor negative; write one of those, or leave it blank");
                    }
                    if (row.cell(Role.TIME).isEmpty()) {
                        throw new InputException("this test has no time; give it one, or remove the row");
                    }
                    return Optional.of(new TestResult(row.name(), times.middle(row.cell(Role.TIME), end), isPositive));
                })
                .stream()
                .flatMap(Optional::stream)
                .toList();
        if (all.size() < table.rows.size()) {
            notes.add(Note.remark(
                    "tests-without-result",
                    "Left out " + Words.count(table.rows.size() - all.size(), "test") + " without a clear result."));
        }
        List<TestResult> distinct = all.stream().distinct().toList();
        noteRepeats(all.size() - distinct.size(), "the tests", notes);
        return distinct;
    }

    /** Spreadsheets put an apostrophe before a sign. */
    private static String result(Row row) {
        return row.cell(Role.RESULT).toLowerCase(Locale.ROOT).replaceFirst("^'(?=[-+])", "");
    }
}
