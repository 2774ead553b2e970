package dev.firebreak.io.internal.table;

import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.io.internal.text.Separator;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.io.IOException;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a table of node attributes: a name first, then the attributes, called 1, 2, ... where there is no header. */
public final class NodeTableReader {
    private static final Pattern NAME_COLUMN = Pattern.compile("(node|vertex|person)?(id|name|label)?|person|i|index");

    private final NetworkDraft draft;
    private final SampleRows sample;
    private final TableHeading heading;
    private final List<String> header;
    private final int nameColumn;
    private final boolean isFrame;

    /** 1 if the header leaves out the first column, as R writes it. */
    private final int headerShift;

    private final BitSet listed = new BitSet();

    /** By column, the sum of its numbers in the rows so far. */
    private final Int2DoubleOpenHashMap sums = new Int2DoubleOpenHashMap();

    private @Nullable String lastIfSum;
    private long replaced;
    private long totals;

    private NodeTableReader(DecodedText text, @Nullable Separator separator, NetworkDraft draft) throws IOException {
        this.draft = draft;
        isFrame = FrameNames.isFrame(text, this::isNode);
        sample = new SampleRows(text, isFrame ? Separator.COMMA : separator, draft);
        if (sample.rows().isEmpty()) {
            throw new FileFault("the table of attributes is empty");
        }
        heading = isFrame ? TableHeading.split(sample.rows(), 0, true) : heading(sample, draft.names());
        if (heading.data().isEmpty()) {
            throw new FileFault(
                    "the table of attributes has a header and no rows; add a row for each node, or leave --attributes out");
        }
        heading.noteTitles(draft);
        FrameNames frame =
                isFrame ? new FrameNames(header(), sample.evidence(heading.firstLine()), this::isNode) : null;
        header = frame == null ? header() : frame.headings();
        nameColumn = frame == null ? nameColumn(heading, draft.names()) : frame.column(draft::note);
        headerShift = !header.isEmpty() && SampleRows.usualWidth(heading.data()) == header.size() + 1 ? 1 : 0;
    }

    public static void read(DecodedText text, @Nullable Separator separator, NetworkDraft draft) throws IOException {
        new NodeTableReader(text, separator, draft).readRows();
        CommentedNodes.warning(text, name -> draft.names().find(name) >= 0).ifPresent(draft::note);
    }

    private boolean isNode(String name) {
        return draft.names().find(name) >= 0;
    }

    private List<String> header() {
        if (heading.header() != null) {
            return heading.header().cells();
        }
        List<String> commented =
                sample.preamble().columnNames(sample.separator(), SampleRows.usualWidth(sample.rows()));
        return commented.size() > 1
                        && commented.size() >= SampleRows.usualWidth(heading.data())
                        && NAME_COLUMN
                                .matcher(ColumnName.plain(commented.get(0)))
                                .matches()
                ? commented
                : List.of();
    }

    private void readRows() throws IOException {
        int before = draft.names().size();
        try (RowReader reader = sample.reader()) {
            for (CellScanner row = reader.nextFrom(heading.firstLine()); row != null; row = reader.next()) {
                readRow(row);
            }
        }
        finish(before);
    }

    private void readRow(CellScanner row) {
        String name = NameSpelling.inSideTable(row.text(nameColumn), this::isNode);
        if (!isNode(name) && TableHeading.isTotal(name.isEmpty() ? row.text(0) : name)) {
            totals++;
            return;
        }
        if (name.isEmpty()) {
            throw row.fault("this row has no node name; give it one, or remove the row");
        }
        if (!header.isEmpty() && row.count() > header.size() + headerShift) {
            throw row.fault(
                    "found " + Words.count(row.count(), "cell") + ", more than the header has; put values that hold a "
                            + Words.key(sample.separator()) + " in quotes");
        }
        if (draft.settings().dropped().contains(name) && !isNode(name)) {
            return;
        }
        lastIfSum = addToSums(row) && !isNode(name) ? name : null;
        int node = draft.names().add(name);
        for (int cell = isFrame ? 0 : nameColumn + 1; cell < row.count(); cell++) {
            boolean changed =
                    cell != nameColumn && draft.attributes().put(attribute(cell), node, Escapes.rearm(row.text(cell)));
            if (changed && listed.get(node)) {
                throw row.fault("the node " + Words.quote(row.text(nameColumn)) + " is listed again with another "
                        + Words.quote(attribute(cell)) + "; keep one row for each node");
            }
            replaced += changed ? 1 : 0;
        }
        listed.set(node);
    }

    private String attribute(int cell) {
        return header.isEmpty() || header.get(cell - headerShift).isEmpty()
                ? Integer.toString(cell - nameColumn)
                : header.get(cell - headerShift);
    }

    /** Adds a row's numbers to the sums, and returns whether one of them was the sum of several above it. */
    private boolean addToSums(CellScanner row) {
        boolean isSum = false;
        for (int cell = nameColumn + 1; cell < row.count(); cell++) {
            double number = Numerals.parse(row.bytes(), row.start(cell), row.end(cell));
            if (number > 0) {
                isSum |= Math.abs(sums.addTo(cell, number) - number) < 1e-6 * number;
            }
        }
        return isSum && listed.nextSetBit(listed.nextSetBit(0) + 1) >= 0;
    }

    private void finish(int before) {
        int unlisted = before - listed.get(0, before).cardinality();
        if (unlisted == before) {
            throw new FileFault(
                    heading.firstLine(),
                    "none of the names in " + (isFrame ? ColumnLayout.label(header, nameColumn) : "the first column")
                            + " is a node of the network, whose names look like "
                            + Words.quote(draft.names().name(0))
                            + (isFrame ? "; put the nodes in a column called name" : "; put the nodes' names first"));
        }
        if (totals > 0) {
            draft.note(
                    "totals-skipped",
                    "Skipped " + Words.count(totals, "row") + " of totals in the table of attributes.");
        }
        if (lastIfSum != null) {
            draft.warn(
                    "may-be-totals",
                    "The last row of the table of attributes, " + Words.quote(lastIfSum)
                            + ", holds the sum of those above it, and was read as an isolated node. If it is a row of totals, remove it.");
        }
        if (draft.names().size() > before) {
            draft.note(
                    "isolated-nodes-added",
                    "Added " + Words.count(draft.names().size() - before, "isolated node")
                            + " that only the table of attributes has.");
        }
        if (unlisted > 0) {
            draft.note(
                    "attributes-missing",
                    "The table of attributes leaves out " + Words.count(unlisted, "node") + " of the network.");
        }
        if (replaced > 0) {
            draft.note(
                    "attributes-replaced",
                    "The table of attributes replaced " + Words.count(replaced, "value")
                            + " from the network's own file.");
        }
    }

    private static TableHeading heading(SampleRows sample, NameTable nodes) {
        List<SampleRows.Row> rows = sample.rows();
        int titles = nodes.find(rows.get(0).cell(0)) >= 0 ? 0 : TableHeading.countTitles(rows, sample.separator());
        SampleRows.Row first = rows.get(titles);
        List<SampleRows.Row> below = rows.subList(titles + 1, rows.size());
        boolean wordsRecur = IntStream.range(1, first.width())
                .anyMatch(column -> Numerals.isNumber(first.cell(column))
                        || below.stream().anyMatch(row -> row.cell(column).equals(first.cell(column))));
        boolean isData = nodes.find(first.cell(0)) >= 0
                || Numerals.isNumber(first.cell(0))
                || (wordsRecur
                        && !NAME_COLUMN.matcher(ColumnName.plain(first.cell(0))).matches());
        return TableHeading.split(rows, titles, !isData);
    }

    /** The names come first, unless R or pandas numbered the rows in an unnamed column before them. */
    private static int nameColumn(TableHeading heading, NameTable nodes) {
        SampleRows.Row header = heading.header();
        boolean unnamedFirst = header != null
                && (header.cell(0).isEmpty() || SampleRows.usualWidth(heading.data()) == header.width() + 1);
        List<String> firstCells =
                heading.data().stream().map(row -> row.cell(0)).toList();
        List<String> secondCells =
                heading.data().stream().map(row -> row.cell(1)).toList();
        // Sorting or filtering leaves the numbers in any order, so a heading must then vouch for the names.
        boolean numbered = TableHeading.isCounting(firstCells, 0)
                || TableHeading.isCounting(firstCells, 1)
                || (header != null
                        && firstCells.stream().allMatch(cell -> cell.matches("\\d+"))
                        && header.cell(header.cell(0).isEmpty() ? 1 : 0).matches("(?i)name|node|id"));
        boolean namesSecond = new HashSet<>(secondCells).size() == secondCells.size()
                && secondCells.stream().anyMatch(name -> nodes.find(name) >= 0);
        return unnamedFirst && numbered && namesSecond ? 1 : 0;
    }
}
