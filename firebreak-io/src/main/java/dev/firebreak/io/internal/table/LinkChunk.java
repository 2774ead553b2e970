package dev.firebreak.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.Draft;
import dev.firebreak.io.internal.read.Settings;
import dev.firebreak.io.internal.read.WeightParser;
import dev.firebreak.io.internal.text.Cells;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.Fault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.Separator;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The links in one chunk of an edge table. Chunks are parsed side by side, and then added to the draft in order. */
final class LinkChunk {
    private static final Pattern DICTIONARY_ITEM =
            Pattern.compile("['\"]([^'\"]++)['\"]\\s*+:\\s*+(?:np\\.\\w++\\()?['\"]?([^,'\")}]*+)");

    private final Cells row;
    private final Layout layout;
    private final Separator separator;
    private final Settings settings;
    private final WeightParser parser;
    private final int source;
    private final int target;
    private final int weight;
    private final boolean plain;
    /** For each name its number, or the complement of its place in {@link #spans}. */
    private final IntArrayList codes;

    private final IntArrayList spans = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();
    private final LongArrayList times = new LongArrayList();
    private final BitSet arcs = new BitSet();
    private final BitSet edges = new BitSet();
    private final Tally tally = new Tally();
    private int records;
    private @Nullable Fault fault;

    /** Counts of what was passed over or changed. */
    static final class Tally {
        long records;
        long rowLikeComments;
        long repeatedHeaders;
        long apostrophes;
        long floatNames;
        long changedGroups;
        long dictionaryWeights;

        /** Changed groups are left out, as they depend on all the rows above. */
        void add(Tally other) {
            records += other.records;
            rowLikeComments += other.rowLikeComments;
            repeatedHeaders += other.repeatedHeaders;
            apostrophes += other.apostrophes;
            floatNames += other.floatNames;
            dictionaryWeights += other.dictionaryWeights;
        }
    }

    /** Parses the rows from a line on. A fault is kept until the lines above the chunk have been counted. */
    LinkChunk(Cells rows, long firstLine, Layout layout, Separator separator, Settings settings) {
        this.row = rows;
        this.layout = layout;
        this.separator = separator;
        this.settings = settings;
        parser = new WeightParser(settings);
        source = layout.column(Layout.Role.SOURCE);
        target = layout.column(Layout.Role.TARGET);
        weight = layout.column(Layout.Role.WEIGHT);
        plain = Stream.of(Layout.Role.TIME, Layout.Role.TYPE, Layout.Role.SOURCE_GROUP, Layout.Role.DICTIONARY)
                .noneMatch(layout::has);
        codes = plain && source == 0 && target == 1 && firstLine <= 1 ? row.nextNumberPairs() : new IntArrayList();
        records = codes.size() / 2;
        try {
            while (row.next()) {
                if (row.isComment()) {
                    checkComment();
                } else if (row.line() >= firstLine) {
                    parseRow();
                }
            }
        } catch (Fault found) {
            fault = found;
        }
    }

    /** Counts comments that look like a link whose first name starts with # or %. */
    private void checkComment() {
        String comment = row.text(0);
        if (comment.length() > 1 && Character.isLetterOrDigit(comment.charAt(1))) {
            List<String> cells = Cells.split(comment.substring(1), separator);
            tally.rowLikeComments += cells != null
                            && cells.size() >= 2
                            && cells.size() <= layout.width()
                            && !ColumnNames.namesBothEnds(cells)
                    ? 1
                    : 0;
        }
    }

    private void parseRow() {
        if (row.isEmpty(source)
                || row.isEmpty(target)
                || (row.count() > layout.width() && !layout.has(Layout.Role.DICTIONARY))) {
            throw misshapen();
        }
        int first = code(source);
        if (first < 0 && layout.hasHeaderRow() && isHeader()) {
            tally.repeatedHeaders++;
            return;
        }
        codes.add(first);
        codes.add(code(target));
        double value = plain ? parser.parse(row, weight) : parseExtras();
        if (!Double.isNaN(value)) {
            while (weights.size() < records) {
                weights.add(LinkRecords.NO_WEIGHT);
            }
            weights.add(value);
        }
        records++;
    }

    private boolean isHeader() {
        List<String> names = layout.names();
        return row.count() == names.size()
                && row.end(source) - row.start(source) == names.get(source).length()
                && row.bytes()[row.start(source)] == names.get(source).charAt(0)
                && row.texts().equals(names);
    }

    private Fault misshapen() {
        String found = "found " + Words.count(row.count(), "cell") + " in "
                + Words.quote(String.join(String.valueOf((char) separator.symbol()), row.texts()));
        if (row.count() <= layout.width()) {
            return row.fault(found + ", but a link needs a source in " + layout.label(source) + " and a target in "
                    + layout.label(target)
                    + "; complete or remove this row, or give --format adjacency-list if rows list neighbours");
        }
        return row.fault(found + ", more than the table has columns; put names and numbers that hold a "
                + Words.key(separator) + " in quotes, or give --format adjacency-list if rows list neighbours");
    }

    /** Reads the time, type, groups and dictionary that a row may have, and returns its weight. */
    private double parseExtras() {
        int type = layout.column(Layout.Role.TYPE);
        if (!row.isEmpty(type)) {
            if (!row.is(type, "directed") && !row.is(type, "undirected") && !row.is(type, "mutual")) {
                throw row.fault("the type " + Words.quote(row.text(type))
                        + " is neither Directed nor Undirected; correct it, or leave the column out with --columns");
            }
            (row.is(type, "directed") ? arcs : edges).set(records);
        }
        if (layout.has(Layout.Role.SOURCE_GROUP)) {
            codes.add(code(layout.column(Layout.Role.SOURCE_GROUP)));
            codes.add(code(layout.column(Layout.Role.TARGET_GROUP)));
        }
        int time = layout.column(Layout.Role.TIME);
        if (time != Layout.ABSENT) {
            long digest = 0;
            for (int at = row.isEmpty(time) ? 0 : row.start(time); !row.isEmpty(time) && at < row.end(time); at++) {
                digest = 131 * digest + row.bytes()[at];
            }
            times.add(digest);
        }
        double value = layout.has(Layout.Role.DICTIONARY) ? parseDictionary() : parser.parse(row, weight);
        return time != Layout.ABSENT && weight == Layout.ABSENT ? 1 : value;
    }

    private double parseDictionary() {
        int first = layout.column(Layout.Role.DICTIONARY);
        if (row.isEmpty(first)) {
            return LinkRecords.NO_WEIGHT;
        }
        String dictionary = String.join(
                separator == Separator.SPACE ? " " : ",", row.texts().subList(first, row.count()));
        if (!dictionary.startsWith("{") || !dictionary.endsWith("}")) {
            throw row.fault("expected a dictionary such as {'weight': 2} after the two ends, but found "
                    + Words.quote(dictionary) + "; put names that hold spaces in quotes");
        }
        String best = null;
        for (Matcher item = DICTIONARY_ITEM.matcher(dictionary); item.find(); ) {
            if (item.group(1).equalsIgnoreCase(Objects.requireNonNullElse(settings.weight(), "weight"))
                    || (best == null
                            && settings.weight() == null
                            && item.group(1).equalsIgnoreCase("value"))) {
                best = item.group(2);
            }
        }
        tally.dictionaryWeights += best == null ? 0 : 1;
        return best == null ? LinkRecords.NO_WEIGHT : parser.parse(best, row.line());
    }

    private int code(int cell) {
        int start = row.isEmpty(cell) ? 0 : row.start(cell);
        int end = row.isEmpty(cell) ? 0 : row.end(cell);
        int number = NameTable.numberIn(row.bytes(), start, end);
        if (number >= 0) {
            return number;
        }
        number = layout.hasFloatNames() ? wholeNumber(start, end) : -1;
        if (number >= 0) {
            tally.floatNames++;
            return number;
        }
        if (separator != Separator.SPACE && Escapes.isDisarmed(row.bytes(), start, end)) {
            start++;
            tally.apostrophes++;
        }
        spans.add(start);
        spans.add(end);
        return ~(spans.size() - 2);
    }

    private int wholeNumber(int start, int end) {
        double value = Numerals.parse(row.bytes(), start, end);

        return value >= 0 && value < 1e9 && value == Math.rint(value) ? (int) value : -1;
    }

    Cells rows() {
        return row;
    }

    /** Returns how many lines the chunk has. */
    long lines() {
        return row.nextLine() - 1;
    }

    /** Adds the links, or throws the chunk's fault. Its lines were counted from 1, and this many lie above. */
    void addTo(Draft draft, Preamble preamble, long linesAbove, WeightParser allWeights, Tally total) {
        if (fault != null) {
            throw fault.below(linesAbove);
        }
        if (plain && weights.isEmpty() && !preamble.isTwoMode()) {
            replaceCodesByNodes(draft.names());
            draft.records().addAll(codes, preamble.isDirected() ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE);
        } else {
            addOneByOne(draft, preamble, total);
        }
        allWeights.include(parser, linesAbove);
        total.records += records;
        total.add(tally);
    }

    private void replaceCodesByNodes(NameTable names) {
        int[] code = codes.elements();
        for (int at = 0; at < 2 * records; at++) {
            code[at] = node(names, code[at]);
        }
    }

    private void addOneByOne(Draft draft, Preamble preamble, Tally total) {
        NameTable names = draft.names();
        LinkRecords links = draft.records();
        boolean grouped = layout.has(Layout.Role.SOURCE_GROUP);
        boolean twoMode = preamble.isTwoMode();
        int[] code = codes.elements();
        for (int record = 0; record < records; record++) {
            int at = record * (grouped ? 4 : 2);
            int from = twoMode ? names.add("row " + text(code[at])) : node(names, code[at]);
            int to = twoMode ? names.add("column " + text(code[at + 1])) : node(names, code[at + 1]);
            boolean arc = arcs.get(record) || (preamble.isDirected() && !edges.get(record));
            links.add(
                    from,
                    to,
                    record < weights.size() ? weights.getDouble(record) : LinkRecords.NO_WEIGHT,
                    arc ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE,
                    times.isEmpty() ? 0 : times.getLong(record));
            if (grouped) {
                total.changedGroups += draft.attributes().put("group", from, text(code[at + 2])) ? 1 : 0;
                total.changedGroups += draft.attributes().put("group", to, text(code[at + 3])) ? 1 : 0;
            }
        }
    }

    private int node(NameTable names, int code) {
        return code >= 0 ? names.add(code) : names.add(row.bytes(), spans.getInt(~code), spans.getInt(~code + 1));
    }

    private String text(int code) {
        return code >= 0
                ? Integer.toString(code)
                : new String(row.bytes(), spans.getInt(~code), spans.getInt(~code + 1) - spans.getInt(~code), UTF_8);
    }
}
