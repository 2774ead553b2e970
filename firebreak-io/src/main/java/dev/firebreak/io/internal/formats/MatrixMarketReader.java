package dev.firebreak.io.internal.formats;

import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.build.SizeLimits;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.WeightParser;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.io.internal.text.Separator;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads NIST's Matrix Market format: coordinate or array, general or symmetric. Entry (i, j) is a link from i to j. */
public final class MatrixMarketReader {
    /** Starts a comment that gives a node its name, as in "% node 3: Ana". */
    public static final String NODE_COMMENT = "% node ";

    private static final Pattern BANNER =
            Pattern.compile("(?i)%{1,2}\\s*MatrixMarket\\s+(\\S+)\\s+(\\S+)\\s+(\\S+)(?:\\s+(\\S+))?.*");
    private static final Pattern NODE_NAME = Pattern.compile(NODE_COMMENT + "(\\d{1,9}): (.+)", Pattern.DOTALL);

    private final NetworkDraft draft;
    private final WeightParser parser;
    private final Int2ObjectOpenHashMap<String> labels = new Int2ObjectOpenHashMap<>();
    private boolean array;
    private boolean pattern;
    private boolean symmetric;
    private long rows;
    private long columns;

    private MatrixMarketReader(NetworkDraft draft) {
        this.draft = draft;
        parser = new WeightParser(draft.settings());
    }

    public static void read(DecodedText text, NetworkDraft draft) throws IOException {
        try (RowReader reader = new RowReader(text, Separator.SPACE)) {
            new MatrixMarketReader(draft).read(reader);
        }
    }

    private void read(RowReader reader) throws IOException {
        CellScanner row = reader.nextOrComment();
        for (; row != null && row.isComment(); row = reader.nextOrComment()) {
            readComment(row);
        }
        if (row == null) {
            throw new FileFault(
                    "the line with the size of the matrix is missing, so the file is cut short; download it again");
        }
        long entries = readSize(row);
        long count = 0;
        int arrayRow = 0;
        int arrayColumn = 0;
        long line = row.line();
        for (row = reader.next(); row != null; row = reader.next()) {
            line = row.line();
            if (++count > entries) {
                throw row.fault("there are more entries than the " + Words.whole(entries)
                        + " that the size line promises; correct that line");
            }
            if (row.count() < (array ? 1 : pattern ? 2 : 3) || row.count() > (array ? 1 : 3)) {
                throw row.fault("found " + Words.count(row.count(), "number") + ", but the first line promises "
                        + (array ? "one value" : pattern ? "a row and a column" : "a row, a column and a value")
                        + "; correct one or the other");
            }
            if (array) {
                double weight = parser.parse(row, 0);
                if (weight > 0) {
                    add(arrayRow, arrayColumn, weight);
                }
                if (++arrayRow == rows) {
                    arrayRow = symmetric ? arrayColumn + 1 : 0;
                    arrayColumn++;
                }
            } else {
                add(
                        NodeNumbers.read(row, 0, rows, "row"),
                        NodeNumbers.read(row, 1, columns, "column"),
                        parser.parse(row, 2));
            }
        }
        if (count < entries) {
            throw new FileFault(
                    line,
                    "the file ends after " + Words.whole(count) + " of the " + Words.whole(entries)
                            + " entries that its size line promises, so it is cut short; download it again, or correct that line");
        }
        parser.checkMarks(Separator.SPACE, draft);
        if (array) {
            draft.records().forgetUnitWeights();
        }
        draft.useLabels(node -> labels.get(node + 1));
    }

    private void readComment(CellScanner row) {
        Matcher name = NODE_NAME.matcher(row.text(0));
        Matcher banner = BANNER.matcher(row.text(0));
        if (name.matches()) {
            labels.put(Integer.parseInt(name.group(1)), Escapes.fromComment(name.group(2)));
        } else if (banner.matches()) {
            String symmetry = Objects.requireNonNullElse(banner.group(4), "general");
            if (!banner.group(1).equalsIgnoreCase("matrix")
                    || !banner.group(2).matches("(?i)coordinate|array")
                    || !banner.group(3).matches("(?i)real|double|(unsigned-)?integer|pattern")
                    || !symmetry.matches("(?i)general|symmetric|hermitian")) {
                throw row.fault(
                        "this is " + Words.quote(row.text(0).replaceFirst("(?i).*?MatrixMarket\\s*", ""))
                                + ", but a network needs a real, integer or pattern matrix that is general or symmetric; save its absolute values as one");
            }
            array = banner.group(2).equalsIgnoreCase("array");
            pattern = banner.group(3).equalsIgnoreCase("pattern");
            symmetric = !symmetry.equalsIgnoreCase("general");
        }
    }

    /** Reads the size line, and returns how many entries follow. */
    private long readSize(CellScanner row) {
        if (row.count() != (array ? 2 : 3)) {
            throw row.fault(
                    "expected the numbers of rows" + (array ? " and columns" : ", columns and entries") + ", but found "
                            + Words.quote(String.join(" ", row.texts())) + "; add that line, or give --format edges");
        }
        rows = NodeNumbers.count(row, 0);
        columns = NodeNumbers.count(row, 1);
        if (symmetric && rows != columns) {
            throw row.fault(
                    "a symmetric matrix must be square; correct the size, or call it general in the first line");
        }
        long listed = array ? 0 : NodeNumbers.count(row, 2);
        NetworkDraft.checkCount(() -> SizeLimits.checkLinks(listed), row.line());
        if (rows == columns) {
            draft.numberNodes(rows, row.line());
        } else {
            draft.numberSides(rows, columns, row.line());
        }
        return !array ? listed : symmetric ? rows * (rows + 1) / 2 : rows * columns;
    }

    private void add(int row, int column, double weight) {
        boolean twoMode = rows != columns;
        draft.records()
                .add(
                        row,
                        twoMode ? (int) rows + column : column,
                        weight,
                        symmetric || twoMode ? LinkRecords.Kind.EDGE : LinkRecords.Kind.ARC);
        if (symmetric && row != column && draft.settings().direction() == LinkMerger.Reading.DIRECTED) {
            draft.records().add(column, row, weight, LinkRecords.Kind.EDGE);
        }
    }
}
