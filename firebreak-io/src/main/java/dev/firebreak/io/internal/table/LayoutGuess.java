package dev.firebreak.io.internal.table;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.Draft;
import dev.firebreak.io.internal.text.Fault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.Separator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles the roles of an edge table's columns: from the user, else from names, else from position and content. */
final class LayoutGuess {
    private static final Pattern DIRECTION = Pattern.compile("(?i)directed|undirected|mutual|");

    private static final Pattern WHOLE = Pattern.compile("0|[1-9]\\d*");
    private static final int MOST_LISTED = 8;

    private final Sample sample;
    private final Heading heading;
    private final Draft draft;
    private final List<Sample.Row> data;
    private final int usualWidth;

    private LayoutGuess(Sample sample, Heading heading, Draft draft) {
        this.sample = sample;
        this.heading = heading;
        this.draft = draft;
        data = heading.data();
        usualWidth = Sample.usualWidth(data);
    }

    /** Returns the layout. {@code contacts} is true or false if the user said whether the first column is a time. */
    static Layout of(Sample sample, Heading heading, @Nullable Boolean contacts, Draft draft) throws IOException {
        LayoutGuess guess = new LayoutGuess(sample, heading, draft);
        List<String> names = guess.names();
        boolean headerRow = heading.header() != null;
        Layout layout =
                new Layout(names, headerRow, headerRow ? names.size() : Math.max(names.size(), guess.usualWidth));
        if (!draft.settings().columns().isEmpty()) {
            guess.fromUser(layout);
        } else if (sample.preamble().isKonect() && !ColumnNames.namesBothEnds(names)) {
            layout.assign(Layout.Role.SOURCE, 0);
            layout.assign(Layout.Role.TARGET, 1);
            layout.assign(Layout.Role.WEIGHT, 2);
            layout.assign(Layout.Role.TIME, guess.usualWidth > 3 ? 3 : -1);
        } else {
            guess.chooseWeight(layout);
            guess.fromNames(layout);
            guess.fromContent(layout, contacts);
            guess.noteIgnored(layout);
        }
        if (guess.hasFloatNames(layout)) {
            layout.expectFloatNames();
        }
        int shown = Math.max(
                names.size(),
                guess.data.stream().mapToInt(Sample.Row::width).max().orElse(0));
        draft.details()
                .put(
                        "columns",
                        layout.describe(
                                layout.has(Layout.Role.DICTIONARY)
                                        ? layout.column(Layout.Role.DICTIONARY) + 1
                                        : Math.min(shown, layout.width())));
        return layout;
    }

    private boolean hasFloatNames(Layout layout) {
        boolean ownFile = sample.preamble().isOwn() || layout.has(Layout.Role.TYPE);
        return !ownFile
                && !data.isEmpty()
                && Stream.of(Layout.Role.SOURCE, Layout.Role.TARGET)
                        .map(layout::column)
                        .allMatch(column -> data.stream()
                                .map(row -> row.cell(column))
                                .allMatch(cell -> WHOLE.matcher(cell).matches() || isWholeFloat(cell)))
                && Stream.of(Layout.Role.SOURCE, Layout.Role.TARGET)
                        .map(layout::column)
                        .anyMatch(column -> data.stream().allMatch(row -> isWholeFloat(row.cell(column))));
    }

    private static boolean isWholeFloat(String cell) {
        return cell.matches("\\d+\\.0+|\\d\\.\\d+e\\+\\d\\d") && Numerals.parse(cell) % 1 == 0;
    }

    /** Returns the names of the columns from the header or the last comment, or none. */
    private List<String> names() {
        Sample.Row header = heading.header();
        if (header == null) {
            String comment = sample.preamble().lastComment().replaceFirst("(?i)^(columns?|format|fields)\\s*:\\s*", "");
            List<String> words = List.of(comment.split("[\\s,;|]+"));
            boolean fits = words.size() == usualWidth
                    || data.isEmpty()
                    || words.size() == (ColumnNames.weight(words) < 0 ? 2 : 3);
            return fits && ColumnNames.namesBothEnds(words) ? words : List.of();
        }
        // R's write.table leaves the column of row names out of the header.
        List<String> firstCells = data.stream().map(row -> row.cell(0)).toList();
        boolean rowNames = usualWidth == header.width() + 1
                && data.stream().noneMatch(row -> row.cell(header.width()).startsWith("{"));
        if (rowNames
                && (Heading.isCounting(firstCells, 1)
                        || (sample.separator() != Separator.COMMA
                                && firstCells.stream().allMatch(Numerals::isNumber)
                                && new HashSet<>(firstCells).size() == data.size()
                                && data.size() > 3))) {
            draft.note("The header is one cell short, so the first column was taken for row names and ignored.");
            return Stream.concat(Stream.of(""), header.cells().stream()).toList();
        }
        return header.cells();
    }

    private void fromUser(Layout layout) {
        List<String> roles = draft.settings().columns();
        for (int column = 0; column < roles.size(); column++) {
            if (!roles.get(column).equals("skip")) {
                layout.assign(Layout.Role.valueOf(roles.get(column).toUpperCase(Locale.ROOT)), column);
            }
        }
        int needed = roles.size()
                - (int) IntStream.range(0, roles.size())
                        .takeWhile(back -> roles.get(roles.size() - 1 - back).equals("skip"))
                        .count();
        if (!data.isEmpty() && data.stream().allMatch(row -> row.width() < needed)) {
            throw new Fault(
                    data.get(0).line(),
                    "--columns names " + needed + " columns, but the rows have " + usualWidth
                            + "; correct the list, or name the separator with --separator");
        }
        chooseWeight(layout);
        if (layout.column(Layout.Role.TIME) == 0 && roles.size() == 3 && usualWidth == 5) {
            assignGroups(layout, List.of(3, 4));
        }
    }

    private void chooseWeight(Layout layout) {
        String chosen = draft.settings().weight();
        int dictionary = data.stream()
                .mapToInt(row ->
                        row.cell(2).startsWith("{") && row.cell(row.width() - 1).endsWith("}") ? 2 : -1)
                .max()
                .orElse(-1);
        layout.assign(Layout.Role.DICTIONARY, dictionary);
        if (chosen == null || dictionary >= 0) {
            return;
        }
        int column = IntStream.range(0, layout.names().size())
                .filter(index -> layout.names().get(index).equalsIgnoreCase(chosen))
                .findFirst()
                .orElse(-1);
        if (column < 0 || (layout.roleOf(column) != null && layout.roleOf(column) != Layout.Role.WEIGHT)) {
            throw new Fault("no free column is called " + Words.quote(chosen) + " as --weight says; "
                    + (layout.names().isEmpty()
                            ? "the table has no header, so use --columns"
                            : "the columns are " + Words.quoteSome(layout.names())));
        }
        layout.assign(Layout.Role.WEIGHT, column);
    }

    private void fromNames(Layout layout) {
        List<String> names = layout.names();
        List<Integer> ends = ColumnNames.ends(names);
        if (!ends.isEmpty()) {
            layout.assign(Layout.Role.SOURCE, ends.get(0));
            layout.assign(Layout.Role.TARGET, ends.get(1));
        }
        if (!layout.has(Layout.Role.WEIGHT)) {
            layout.assign(
                    Layout.Role.WEIGHT,
                    ColumnNames.isPandasSeries(names) ? names.size() - 1 : ColumnNames.weight(names));
        }
        layout.assign(Layout.Role.TIME, ColumnNames.time(names));
        assignGroups(layout, ColumnNames.groups(names));
        int type = ColumnNames.first(names, List.of("type"));
        if (type >= 0
                && 2
                                * data.stream()
                                        .filter(row -> DIRECTION
                                                .matcher(row.cell(type))
                                                .matches())
                                        .count()
                        > data.size()) {
            layout.assign(Layout.Role.TYPE, type);
        }
    }

    private static void assignGroups(Layout layout, List<Integer> groups) {
        if (!groups.isEmpty()) {
            layout.assign(Layout.Role.SOURCE_GROUP, groups.get(0));
            layout.assign(Layout.Role.TARGET_GROUP, groups.get(1));
        }
    }

    private void fromContent(Layout layout, @Nullable Boolean contacts) throws IOException {
        List<Integer> free = IntStream.range(0, layout.width())
                .filter(column -> layout.roleOf(column) == null && !isFiller(layout, column))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        boolean unnamed =
                layout.names().stream().allMatch(ColumnNames::isPlaceholder) && !layout.has(Layout.Role.DICTIONARY);
        if (!layout.has(Layout.Role.SOURCE)) {
            if (free.size() < 2) {
                throw new Fault(
                        sample.rows().get(heading.titles().size()).line(),
                        "found " + Words.count(free.size(), "column")
                                + " of names, but a link needs two ends; if this is an edge table, name its separator with --separator or its columns with --columns");
            }
            boolean timeFirst = free.size() >= 3
                    && (contacts != null
                            ? contacts && !layout.has(Layout.Role.TIME)
                            : unnamed && TimeEvidence.comesFirst(sample, heading, free.subList(0, 3)));
            if (timeFirst) {
                layout.assign(Layout.Role.TIME, free.remove(0));
                draft.note(
                        "Read as a contact list (time, i, j): a link's weight is its number of records. For an edge table, give --columns source,target,weight.");
            } else if (heading.header() != null && !unnamed) {
                draft.note("The header names no source and target, so " + layout.label(free.get(0)) + " and "
                        + layout.label(free.get(1)) + " are the ends; to choose others, give --columns.");
            }
            layout.assign(Layout.Role.SOURCE, free.remove(0));
            layout.assign(Layout.Role.TARGET, free.remove(0));
            if (timeFirst && free.size() == 2) {
                assignGroups(layout, free);
            }
            new LayoutDoubts(layout, data, draft).checkEnds();
        }
        int third = free.isEmpty() ? layout.width() : free.get(0);
        boolean mayBeWeight =
                (unnamed || third >= layout.names().size()) && (heading.header() == null || third < layout.width());
        if (mayBeWeight
                && !layout.has(Layout.Role.WEIGHT)
                && !layout.has(Layout.Role.TIME)
                && !layout.has(Layout.Role.DICTIONARY)
                && (free.isEmpty() || !(Sample.numericPart(data, third) < 0.5))) {
            layout.assign(Layout.Role.WEIGHT, third);
            new LayoutDoubts(layout, data, draft).checkWeights();
        }
    }

    /** Returns whether a column is empty, or only numbers the rows as R and pandas do. */
    private boolean isFiller(Layout layout, int column) {
        List<String> cells = data.stream().map(row -> row.cell(column)).toList();
        if (cells.stream().allMatch(String::isEmpty) && !cells.isEmpty()) {
            return true;
        }
        if (column > 0 || layout.names().size() < 3 || layout.names().equals(List.of("", "", "0"))) {
            return false;
        }
        String name = ColumnNames.plain(layout.names().get(0));
        return name.isEmpty()
                || name.equals("unnamed0")
                || (name.matches("index|id|x|1|row|no|nr|edgeid")
                        && (Heading.isCounting(cells, 0) || Heading.isCounting(cells, 1)));
    }

    private void noteIgnored(Layout layout) {
        List<String> unused = IntStream.range(0, layout.names().size())
                .filter(column -> layout.roleOf(column) == null)
                .mapToObj(layout.names()::get)
                .toList();
        List<String> otherEnds =
                ColumnNames.ends(unused).stream().map(unused::get).toList();
        if (!otherEnds.isEmpty()) {
            draft.note("The ends are " + layout.label(layout.column(Layout.Role.SOURCE)) + " and "
                    + layout.label(layout.column(Layout.Role.TARGET)) + ". To use " + Words.quoteSome(otherEnds)
                    + " instead, give --columns.");
        }
        if (layout.has(Layout.Role.DICTIONARY)
                || draft.settings().unweighted()
                || (layout.has(Layout.Role.WEIGHT) && !layout.names().isEmpty())) {
            return;
        }
        List<String> ignored = IntStream.range(0, layout.width())
                .filter(column -> layout.roleOf(column) == null && !isFiller(layout, column))
                .filter(column -> layout.names().isEmpty() || Sample.numericPart(data, column) == 1)
                .mapToObj(layout::label)
                .toList();
        if (!ignored.isEmpty()) {
            draft.note("Ignored " + String.join(", ", ignored.subList(0, Math.min(ignored.size(), MOST_LISTED)))
                    + (ignored.size() > MOST_LISTED ? " and " + (ignored.size() - MOST_LISTED) + " more" : "")
                    + ". To use a column, give " + (layout.names().isEmpty() ? "--columns." : "--weight NAME."));
        }
    }
}
