package dev.firebreak.io.internal.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.ReadSettings;
import dev.firebreak.io.internal.read.RowTimes;
import dev.firebreak.io.internal.read.WeightParser;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Separator;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The links in one chunk of an edge table. Chunks are parsed side by side, and then added to the draft in order. */
final class LinkChunk {
    private static final Pattern DICTIONARY_ITEM =
            Pattern.compile("['\"]([^'\"]++)['\"]\\s*+:\\s*+(?:np\\.\\w++\\()?['\"]?([^,'\")}]*+)");

    private final CellScanner row;
    private final ColumnLayout layout;
    private final Separator separator;
    private final ReadSettings settings;
    private final WeightParser parser;
    private final int[] sources;
    private final int[] targets;
    private final int source;
    private final int lastEnd;
    private final int width;
    private final int weight;
    private final int type;
    private final int time;
    private final int dictionary;
    private final int layer;
    private final int sourceGroup;
    private final int targetGroup;
    private final boolean plain;
    /** The ends of each record, and then their groups if there are any, as {@link NameCodes} gives them. */
    private final IntArrayList codes;

    private final NameCodes names;
    private final DoubleArrayList weights = new DoubleArrayList();
    private final LongArrayList times = new LongArrayList();
    private final @Nullable TimeCells keptTimes;
    /** With those, the records that are no contact, and so need no time. */
    private final BitSet untimed = new BitSet();

    /** The layer of each record, as {@link NameCodes} gives it. */
    private final IntArrayList layers = new IntArrayList();

    private final BitSet arcs = new BitSet();
    private final BitSet edges = new BitSet();
    private final RowTally tally = new RowTally();
    private int records;
    private @Nullable FileFault fault;

    /** Parses the rows from a line on. A fault is kept until the lines above the chunk have been counted. */
    LinkChunk(CellScanner rows, long firstLine, ColumnLayout layout, Separator separator, ReadSettings settings) {
        this.row = rows;
        this.layout = layout;
        this.separator = separator;
        this.settings = settings;
        weight = layout.column(ColumnLayout.Role.WEIGHT);
        parser = new WeightParser(
                settings,
                weight == ColumnLayout.ABSENT || layout.names().isEmpty()
                        ? ""
                        : ", leave that column out with " + layout.withoutWeight(settings));
        names = new NameCodes(row, layout.spelling(), settings.dropped(), separator, tally);
        sources = layout.columns(ColumnLayout.Role.SOURCE).stream()
                .mapToInt(column -> column)
                .toArray();
        targets = layout.columns(ColumnLayout.Role.TARGET).stream()
                .mapToInt(column -> column)
                .toArray();
        source = layout.column(ColumnLayout.Role.SOURCE);
        lastEnd = IntStream.concat(Arrays.stream(sources), Arrays.stream(targets))
                .max()
                .orElse(0);
        width = layout.has(ColumnLayout.Role.DICTIONARY) ? Integer.MAX_VALUE : layout.width();
        type = layout.column(ColumnLayout.Role.TYPE);
        time = layout.column(ColumnLayout.Role.TIME);
        keptTimes = settings.times().areKept() && time != ColumnLayout.ABSENT
                ? new TimeCells(row, layout, new RowTimes(settings, layout.hasCompactDates()))
                : null;
        dictionary = layout.column(ColumnLayout.Role.DICTIONARY);
        layer = layout.column(ColumnLayout.Role.LAYER);
        sourceGroup = layout.column(ColumnLayout.Role.SOURCE_GROUP);
        targetGroup = layout.column(ColumnLayout.Role.TARGET_GROUP);
        plain = Stream.of(
                        ColumnLayout.Role.TIME,
                        ColumnLayout.Role.LAYER,
                        ColumnLayout.Role.TYPE,
                        ColumnLayout.Role.SOURCE_GROUP,
                        ColumnLayout.Role.DICTIONARY)
                .noneMatch(layout::has);
        boolean pairs = plain
                && Arrays.equals(sources, new int[] {0})
                && Arrays.equals(targets, new int[] {1})
                && names.takesNumbersAsTheyAre()
                && layout.filter().isEmpty();
        codes = pairs && firstLine <= 1 ? row.nextNumberPairs() : new IntArrayList();
        records = codes.size() / 2;
        try {
            while (row.next()) {
                if (row.isComment()) {
                    checkComment();
                } else if (row.line() >= firstLine) {
                    parseRow();
                }
            }
        } catch (FileFault found) {
            fault = found;
        }
        countCommonEnds();
    }

    private void countCommonEnds() {
        int stride = sourceGroup == ColumnLayout.ABSENT ? 2 : 4;
        for (int side = 0; side < 2 && fault == null; side++) {
            String common = layout.oddities().common().get(side);
            byte[] bytes = common.getBytes(UTF_8);
            int number = common.isEmpty() ? -1 : NameTable.numberIn(bytes, 0, bytes.length);
            for (int at = 0; !common.isEmpty() && at < stride * records; at += stride) {
                int code = codes.getInt(at + side);
                boolean isCommon = code >= 0
                        ? code == number
                        : number < 0 && names.text(code).equals(common);
                tally.withCommonEnd[side] += isCommon && codes.getInt(at) != codes.getInt(at + 1) ? 1 : 0;
            }
        }
    }

    /** Counts comments that look like a link whose first name starts with # or %. */
    private void checkComment() {
        String comment = row.text(0);
        if (comment.length() > 1
                && !comment.matches(
                        "#(separator|set_separator|empty_field|unset_field|path|open|fields|types|close)\\s.*")
                && Character.isLetterOrDigit(comment.charAt(1))) {
            List<String> cells = CellScanner.split(comment.substring(1), separator);
            tally.rowLikeComments +=
                    cells != null && cells.size() >= 2 && cells.size() <= layout.width() && !NamedEnds.areIn(cells)
                            ? 1
                            : 0;
        }
    }

    private void parseRow() {
        if (row.written() <= lastEnd || row.count() > width) {
            if (isTotal()) {
                return;
            }
            throw misshapen();
        }
        long droppedBefore = tally.droppedEnds;
        int from = names.ofEnd(sources, 0);
        if (from < 0 && layout.hasHeaderRow() && isHeader()) {
            tally.repeatedHeaders++;
            return;
        }
        int to = names.ofEnd(targets, 1);
        boolean alone = from == NameCodes.NOBODY || to == NameCodes.NOBODY;
        if ((alone || (from < 0 && layout.spelling().wholeNumbers())) && isTotal()) {
            return;
        }
        boolean passes = tally.passes(layout.filter(), row);
        if (alone && passes && tally.droppedEnds == droppedBefore) {
            tally.withoutNames += from == to ? 1 : 0;
            tally.withoutPartner += from == to ? 0 : 1;
        }
        if (!layout.oddities().hasLists()) {
            addRow(from, to, passes);
            return;
        }
        int[] listedTargets = listed(to, targets[0], 1);
        for (int listedSource : listed(from, source, 0)) {
            for (int listedTarget : listedTargets) {
                addRow(listedSource, listedTarget, passes);
            }
        }
    }

    /** Returns the codes of the nodes that an end's cell lists, which may be just its own. */
    private int[] listed(int code, int cell, int side) {
        String symbol = layout.oddities().lists().get(side);
        if (symbol.isEmpty() || code == NameCodes.NOBODY || !row.text(cell).contains(symbol)) {
            return new int[] {code};
        }
        tally.listsOfPartners++;
        int[] parts = EndOddities.parts(row.text(cell), symbol).stream()
                .mapToInt(part -> names.ofName(part, side))
                .toArray();
        return parts.length == 0 ? new int[] {NameCodes.NOBODY} : parts;
    }

    /** Adds a row's link if it passes the filter, and otherwise only its nodes. */
    private void addRow(int from, int to, boolean passes) {
        if (passes) {
            addRecord(from, to);
        } else {
            addRecord(from, NameCodes.NOBODY);
            addRecord(NameCodes.NOBODY, to);
        }
    }

    private void addRecord(int from, int to) {
        boolean alone = from == NameCodes.NOBODY || to == NameCodes.NOBODY;
        if (alone && from == to) {
            return;
        }
        // A self-loop of weight 0 gives a node and nothing else.
        codes.add(from == NameCodes.NOBODY ? to : from);
        codes.add(to == NameCodes.NOBODY ? from : to);
        if (sourceGroup != ColumnLayout.ABSENT) {
            codes.add(names.ofCell(from == NameCodes.NOBODY ? targetGroup : sourceGroup));
            codes.add(names.ofCell(to == NameCodes.NOBODY ? sourceGroup : targetGroup));
        }
        if (time != ColumnLayout.ABSENT && keptTimes == null) {
            times.add(digest(time));
        }
        double value = alone ? 0 : plain ? parser.parse(row, weight) : parseExtras();
        tally.zeroWeights += value == 0 && !alone ? 1 : 0;
        if (layer != ColumnLayout.ABSENT) {
            if (row.isEmpty(layer) && value != 0) {
                throw row.fault("this link has no layer in " + layout.label(layer) + "; give it one, such as 'other'");
            }
            // A row that fails the filter must not bring in its layer.
            layers.add(names.ofCell(alone && !layout.filter().isEmpty() ? ColumnLayout.ABSENT : layer));
        }
        if (keptTimes != null && value == 0) {
            untimed.set(records);
        } else if (keptTimes != null) {
            keptTimes.read();
        }
        if (!Double.isNaN(value)) {
            while (weights.size() < records) {
                weights.add(LinkRecords.NO_WEIGHT);
            }
            weights.add(value);
        }
        records++;
    }

    /** Counts the row if it starts with a word for a total. Only rows that are no proper link are asked, so a node may have that name. */
    private boolean isTotal() {
        boolean total = !layout.spelling().exact()
                && row.count() <= width
                && TableHeading.isTotal(row.texts().stream()
                        .filter(cell -> !cell.isEmpty())
                        .findFirst()
                        .orElse(""));
        tally.totals += total ? 1 : 0;
        return total;
    }

    private boolean isHeader() {
        List<String> header = layout.names();
        return row.count() == header.size()
                && row.end(source) - row.start(source) == header.get(source).length()
                && !row.isEmpty(source)
                && row.bytes()[row.start(source)] == header.get(source).charAt(0)
                && row.texts().equals(header);
    }

    private long digest(int cell) {
        long digest = 0;
        for (int at = row.isEmpty(cell) ? 0 : row.start(cell); !row.isEmpty(cell) && at < row.end(cell); at++) {
            digest = 131 * digest + row.bytes()[at];
        }
        return digest;
    }

    private FileFault misshapen() {
        String found = "found " + Words.count(row.count(), "cell") + " in "
                + Words.quote(String.join(
                        separator.symbol() == '\t' ? " " : String.valueOf((char) separator.symbol()), row.texts()));
        if (row.count() <= layout.width()) {
            return row.fault(found + ", but a link needs a source in " + layout.label(source) + " and a target in "
                    + layout.label(layout.column(ColumnLayout.Role.TARGET))
                    + "; complete or remove this row, or give --format adjacency-list if rows list neighbours");
        }
        return row.fault(found + ", more than the table has columns; put names and numbers that hold a "
                + separator.word() + " in quotes, or give --format adjacency-list if rows list neighbours");
    }

    /** Reads the type and dictionary that a row may have, and returns its weight. */
    private double parseExtras() {
        if (!row.isEmpty(type)) {
            if (!row.is(type, "directed") && !row.is(type, "undirected") && !row.is(type, "mutual")) {
                throw row.fault("the type " + Words.quote(row.text(type))
                        + " is neither Directed nor Undirected; correct it, or leave the column out with --columns");
            }
            (row.is(type, "directed") ? arcs : edges).set(records);
        }
        double value = dictionary != ColumnLayout.ABSENT ? parseDictionary() : parser.parse(row, weight);
        return time != ColumnLayout.ABSENT && weight == ColumnLayout.ABSENT && keptTimes == null ? 1 : value;
    }

    private double parseDictionary() {
        if (row.isEmpty(dictionary)) {
            return LinkRecords.NO_WEIGHT;
        }
        String items = String.join(
                separator == Separator.SPACE ? " " : ",", row.texts().subList(dictionary, row.count()));
        if (!items.startsWith("{") || !items.endsWith("}")) {
            throw row.fault("expected a dictionary such as {'weight': 2} after the two ends, but found "
                    + Words.quote(items) + "; put names that hold spaces in quotes");
        }
        String best = null;
        for (Matcher item = DICTIONARY_ITEM.matcher(items); item.find(); ) {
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

    CellScanner rows() {
        return row;
    }

    /** Returns how many lines the chunk has. */
    long lines() {
        return row.nextLine() - 1;
    }

    /** Adds the links, or throws the chunk's fault. Its lines were counted from 1, and this many lie above. */
    void addTo(NetworkDraft draft, CommentHeader preamble, long linesAbove, WeightParser allWeights, RowTally total) {
        if (fault != null) {
            throw fault.below(linesAbove);
        }
        if (plain && weights.isEmpty()) {
            replaceCodesByNodes(draft.names());
            draft.records().addAll(codes, preamble.isDirected() ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE);
        } else {
            addOneByOne(draft, preamble, total);
        }
        if (keptTimes != null) {
            draft.times(layout.hasCompactDates()).include(keptTimes.times(), linesAbove);
        }
        allWeights.include(parser, linesAbove);
        total.records += records;
        total.add(tally);
    }

    private void replaceCodesByNodes(NameTable nodes) {
        int[] code = codes.elements();
        for (int at = 0; at < 2 * records; at++) {
            code[at] = names.node(nodes, code[at]);
        }
    }

    private void addOneByOne(NetworkDraft draft, CommentHeader preamble, RowTally total) {
        NameTable nodes = draft.names();
        boolean grouped = layout.has(ColumnLayout.Role.SOURCE_GROUP);

        int[] code = codes.elements();
        for (int record = 0; record < records; record++) {
            int at = record * (grouped ? 4 : 2);
            int from = names.node(nodes, code[at]);
            int to = names.node(nodes, code[at + 1]);
            boolean arc = arcs.get(record) || (preamble.isDirected() && !edges.get(record));
            double value = record < weights.size() ? weights.getDouble(record) : LinkRecords.NO_WEIGHT;
            LinkRecords.Kind kind = arc ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE;
            String layerName = layers.isEmpty() ? "" : names.text(layers.getInt(record));
            int place = layerName.isEmpty() ? -1 : draft.layer(layerName, 0);
            if (keptTimes == null || untimed.get(record)) {
                LinkRecords links = place < 0 ? draft.records() : draft.records(place);
                links.add(from, to, value, kind, times.isEmpty() ? 0 : times.getLong(record));
            } else {
                draft.timedRows().add(from, to, value, kind);
                if (place >= 0) {
                    draft.timedRows().addLayer(place);
                }
            }
            if (grouped) {
                total.changedGroups += draft.attributes().put("group", from, names.text(code[at + 2])) ? 1 : 0;
                total.changedGroups += draft.attributes().put("group", to, names.text(code[at + 3])) ? 1 : 0;
            }
        }
    }
}
