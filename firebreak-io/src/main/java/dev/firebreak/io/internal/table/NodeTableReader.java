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

    private NodeTableReader() {}

    public static void read(DecodedText text, @Nullable Separator separator, NetworkDraft draft) throws IOException {
        SampleRows sample = new SampleRows(text, separator, draft);
        if (sample.rows().isEmpty()) {
            throw new FileFault("the table of attributes is empty");
        }
        TableHeading heading = heading(sample, draft.names());
        heading.noteTitles(draft);
        List<String> commented =
                sample.preamble().columnNames(sample.separator(), SampleRows.usualWidth(sample.rows()));
        List<String> header = heading.header() != null
                ? heading.header().cells()
                : commented.size() > 1
                                && commented.size() >= SampleRows.usualWidth(heading.data())
                                && NAME_COLUMN
                                        .matcher(ColumnName.plain(commented.get(0)))
                                        .matches()
                        ? commented
                        : List.of();
        int nameColumn = nameColumn(heading, draft.names());
        int headerShift = !header.isEmpty() && SampleRows.usualWidth(heading.data()) == header.size() + 1 ? 1 : 0;
        int before = draft.names().size();
        BitSet listed = new BitSet();
        long replaced = 0;
        try (RowReader reader = sample.reader()) {
            for (CellScanner row = reader.nextFrom(heading.firstLine()); row != null; row = reader.next()) {
                if (row.isEmpty(nameColumn)) {
                    throw row.fault("this row has no node name; start every row with one");
                }
                if (!header.isEmpty() && row.count() > header.size() + headerShift) {
                    throw row.fault("found " + Words.count(row.count(), "cell")
                            + ", more than the header has; put values that hold a " + Words.key(sample.separator())
                            + " in quotes");
                }
                String name = Escapes.rearm(row.text(nameColumn));
                if (draft.settings().dropped().contains(name) && draft.names().find(name) < 0) {
                    continue;
                }
                int node = draft.names().add(draft.names().find(name) >= 0 ? name : NameSpelling.withPlainSpaces(name));
                for (int cell = nameColumn + 1; cell < row.count(); cell++) {
                    String attribute =
                            header.isEmpty() || header.get(cell - headerShift).isEmpty()
                                    ? Integer.toString(cell - nameColumn)
                                    : header.get(cell - headerShift);
                    boolean changed = draft.attributes().put(attribute, node, Escapes.rearm(row.text(cell)));
                    if (changed && listed.get(node)) {
                        throw row.fault(
                                "the node " + Words.quote(row.text(nameColumn)) + " is listed again with another "
                                        + Words.quote(attribute) + "; keep one row for each node");
                    }
                    replaced += changed ? 1 : 0;
                }
                listed.set(node);
            }
        }
        int unlisted = before - listed.get(0, before).cardinality();
        if (unlisted == before) {
            throw new FileFault(
                    heading.firstLine(),
                    "none of the names in the first column is a node of the network, whose names look like "
                            + Words.quote(draft.names().name(0)) + "; put the nodes' names first");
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
        boolean numbered = TableHeading.isCounting(firstCells, 0) || TableHeading.isCounting(firstCells, 1);
        boolean namesSecond = new HashSet<>(secondCells).size() == secondCells.size()
                && secondCells.stream().anyMatch(name -> nodes.find(name) >= 0);
        return unnamedFirst && numbered && namesSecond ? 1 : 0;
    }
}
