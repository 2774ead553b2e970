package dev.firebreak.io.internal.table;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.chains.ChainRoot;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.TimeParser;
import dev.firebreak.internal.timed.WrittenTime;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.network.Network;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the nodes to trace: a list of names, whose table may give each a window in the columns from and to, or a date of detection. */
public final class RootListReader {
    private static final Pattern FROM = Pattern.compile("from|start|(date|time) from|(from|start) (date|time)");
    private static final Pattern TO = Pattern.compile("to|end|(date|time) to|(to|end) (date|time)");
    private static final Pattern DETECTED =
            Pattern.compile("date|time|(date )?(of )?(detected|detection|confirmed|confirmation)( on| date)?");

    private static final Pattern WHOLE_YEAR = Pattern.compile("\\d{4}");

    private final NameListReader.Listed list;
    private final Network network;
    private final int from;
    private final int to;
    private final int detected;

    /** Which way round the list's own dates have day and month; null if none of them tells. */
    private final @Nullable Boolean monthFirst;

    private RootListReader(NameListReader.Listed list, Network network) {
        this.list = list;
        this.network = network;
        from = column(FROM);
        to = column(TO);
        detected = column(DETECTED);
        monthFirst = TimeParser.monthFirst(list.rows().stream()
                .flatMap(row -> IntStream.of(from, to, detected)
                        .filter(column -> column >= 0)
                        .mapToObj(row::cell)));
    }

    /**
     * Returns the roots of a file, in its order. Its warnings call it by a label.
     *
     * @param back how long before a date of detection the chains begin, or null for as long as the record goes
     * @param forward how long after it the outgoing chain ends, or null for 0
     */
    public static List<ChainRoot> read(
            Path file,
            String label,
            Network network,
            @Nullable Double back,
            @Nullable Double forward,
            Consumer<Note> notes) {
        return NameListReader.read(
                file,
                label,
                network,
                notes,
                heading -> Stream.of(FROM, TO, DETECTED).anyMatch(kind -> fits(kind, heading)),
                list -> new RootListReader(list, network).roots(back, forward));
    }

    private static boolean fits(Pattern kind, String heading) {
        return kind.matcher(String.join(" ", ColumnName.of(heading).words())).matches();
    }

    /** Returns the column with some heading, or −1. */
    private int column(Pattern heading) {
        int[] found = IntStream.range(0, list.headings().size())
                .filter(column ->
                        column != list.names() && fits(heading, list.headings().get(column)))
                .toArray();
        if (found.length > 1) {
            throw new FileFault("the columns "
                    + Words.quoteSome(
                            Arrays.stream(found).mapToObj(list.headings()::get).toList())
                    + " could each be meant; rename or drop all but one");
        }
        return found.length == 0 ? -1 : found[0];
    }

    private List<ChainRoot> roots(@Nullable Double back, @Nullable Double forward) {
        if (detected < 0 && (back != null || forward != null)) {
            throw new FileFault(
                    Setting.BACK + " and " + Setting.FORWARD
                            + " count from each node's date of detection; give the file the columns name and date, or leave them out");
        }
        List<ChainRoot> roots = IntStream.range(0, list.nodes().size())
                .mapToObj(place -> root(
                        place,
                        Objects.requireNonNullElse(back, Double.POSITIVE_INFINITY),
                        Objects.requireNonNullElse(forward, 0.0)))
                .toList();
        List<String> unused = list.timeColumns()
                .filter(column -> column != from && column != to && column != detected)
                .mapToObj(list.headings()::get)
                .toList();
        if (!unused.isEmpty() && from < 0 && to < 0 && detected < 0) {
            list.notes()
                    .accept(
                            Note.warning(
                                    "list-times-ignored",
                                    "The times in " + Words.quoteSome(unused)
                                            + " play no part, so each node is traced through the whole record. Call a column date, from or to for it to be used."));
        }
        List<String> others = IntStream.range(0, list.headings().size())
                .filter(column -> IntStream.of(list.names(), from, to, detected).noneMatch(used -> used == column))
                .mapToObj(list.headings()::get)
                .filter(heading -> !heading.isEmpty())
                .toList();
        List<String> times = IntStream.of(from, to, detected)
                .filter(column -> column >= 0)
                .mapToObj(list.headings()::get)
                .toList();
        if (!others.isEmpty() && !times.isEmpty()) {
            list.notes()
                    .accept(Note.remark(
                            "root-columns",
                            "Every row is traced, by " + Words.quoteSome(times) + ". Ignored: "
                                    + Words.quoteSome(others) + "."));
        }
        if (back == null && IntStream.range(0, roots.size()).anyMatch(place -> cell(place, detected) != null)) {
            list.notes()
                    .accept(Note.remark(
                            "no-look-back",
                            "Without " + Setting.BACK
                                    + ", the chains go back from each date to the beginning of the record."));
        }
        List<String> undated = IntStream.range(0, roots.size())
                .filter(place -> Math.max(detected, Math.max(from, to)) >= 0
                        && cell(place, detected) == null
                        && cell(place, from) == null
                        && cell(place, to) == null)
                .mapToObj(place -> roots.get(place).name())
                .toList();
        if (!undated.isEmpty()) {
            list.notes()
                    .accept(Note.remark(
                            "roots-without-times",
                            "No time is given for " + Words.quoteSome(undated)
                                    + ", whose chains run through the whole record."));
        }
        return roots;
    }

    private @Nullable String cell(int place, int column) {
        String text = column < 0 ? "" : list.rows().get(place).cell(column).strip();
        return Numerals.isMissing(text) ? null : yearFirst(text);
    }

    /** The network's dates may be written another way, and would then be no guide to these. */
    private String yearFirst(String text) {
        WrittenTime time = TimeParser.parse(text, false);
        if (monthFirst == null
                || time == null
                || time.kind() != WrittenTime.Kind.DATE
                || time.zone() != WrittenTime.NO_ZONE
                || !WHOLE_YEAR.matcher(text).find()) {
            return text;
        }
        double seconds = time.value(monthFirst);
        if (Double.isNaN(seconds)) {
            throw new FileFault(
                    "the date " + Words.quote(text)
                            + " has its day and month the other way round from the others; write all year first, as in 2024-03-01");
        }
        LocalDateTime moment =
                LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(1000 * seconds)), ZoneOffset.UTC);
        return time.wholeDay() ? moment.toLocalDate().toString() : moment.toString();
    }

    private ChainRoot root(int place, double back, double forward) {
        String name = network.name(list.nodes().getInt(place));
        String date = cell(place, detected);
        if (date == null && cell(place, from) == null && cell(place, to) == null) {
            return ChainRoot.of(name);
        }
        long line = list.rows().get(place).line();
        if (date != null && (cell(place, from) != null || cell(place, to) != null)) {
            throw new FileFault(
                    line, Words.quote(name) + " has both a date of detection and a window; keep one of the two");
        }
        ChainRoot root = date == null
                ? ChainRoot.between(name, cell(place, from), cell(place, to))
                : ChainRoot.detected(name, date, back, forward);
        try {
            root.check(network);
        } catch (InputException unread) {
            throw new FileFault(line, unread.getMessage(Notes.UNNAMED));
        }
        return root;
    }
}
