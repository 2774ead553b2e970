package dev.firebreak.io.internal.table;

import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.text.NumberedText;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.WeightParser;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.io.internal.text.Separator;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads an adjacency matrix: the entry in row i and column j is the weight with which i can infect j. */
final class MatrixReader {
    /** Single years of age are the finest groups. */
    private static final int MOST_GROUPS = 110;

    private final SampleRows sample;
    private final MatrixShape shape;
    private final NetworkDraft draft;
    private final WeightParser parser;
    private final List<String> rowNames = new ArrayList<>();
    private int rows;
    /** The row and column of each entry that is not zero. */
    private final IntArrayList places = new IntArrayList();

    private final DoubleArrayList weights = new DoubleArrayList();

    MatrixReader(SampleRows sample, MatrixShape shape, NetworkDraft draft) {
        this.sample = sample;
        this.shape = shape;
        this.draft = draft;
        parser = new WeightParser(draft.settings());
    }

    void read() throws IOException {
        try (RowReader reader = sample.reader()) {
            for (CellScanner row = reader.nextFrom(shape.heading().firstLine()); row != null; row = reader.next()) {
                readRow(row);
            }
        }
        parser.checkMarks(sample.separator(), draft);
        boolean twoMode = nameNodes();
        boolean byName = !draft.settings().twoMode()
                && !rowNames.isEmpty()
                && !shape.columnNames().isEmpty()
                && shape.columnNames().stream().allMatch(name -> draft.names().find(name) >= 0);
        int[] columnNodes = IntStream.range(0, shape.columns())
                .map(column ->
                        byName ? draft.names().find(shape.columnNames().get(column)) : twoMode ? rows + column : column)
                .toArray();
        boolean above = false;
        boolean below = false;
        for (int entry = 0; entry < weights.size(); entry++) {
            int source = places.getInt(2 * entry);
            int target = columnNodes[places.getInt(2 * entry + 1)];
            above |= source < target;
            below |= source > target;
            draft.records()
                    .add(
                            source,
                            target,
                            weights.getDouble(entry),
                            twoMode ? LinkRecords.Kind.EDGE : LinkRecords.Kind.ARC);
        }
        draft.records().forgetUnitWeights();
        if (!twoMode) {
            doubtGroups(columnNodes);
        }
        if (!twoMode && above != below && draft.settings().direction() == LinkMerger.Reading.AS_DECLARED) {
            draft.warn(
                    "triangular-matrix",
                    "Only one triangle of the matrix is filled, so the network is directed and has no cycle. If the links work both ways, give --undirected.");
        }
    }

    /** A contact survey's matrix is small, and its groups mostly meet their own. */
    private void doubtGroups(int[] columnNodes) {
        double[] own = new double[rows];
        double[] all = new double[rows];
        for (int entry = 0; rows <= MOST_GROUPS && entry < weights.size(); entry++) {
            int row = places.getInt(2 * entry);
            all[row] += weights.getDouble(entry);
            own[row] += columnNodes[places.getInt(2 * entry + 1)] == row ? weights.getDouble(entry) : 0;
        }
        boolean isHeavy = Arrays.stream(own).distinct().count() > 1
                && 3
                                * IntStream.range(0, rows)
                                        .filter(row -> own[row] * rows > 1.2 * all[row])
                                        .count()
                        >= 2L * rows;
        boolean hasAges = 2
                                * Stream.concat(rowNames.stream(), shape.columnNames().stream())
                                        .filter(name -> NumberedText.isGroup(name.replaceAll("[\\[)(\\]]", "")
                                                .replace(',', '-')))
                                        .count()
                        > rowNames.size() + shape.columnNames().size()
                && Vectors.sum(own) > 0;
        if (rows <= MOST_GROUPS && (isHeavy || hasAges)) {
            draft.warn(
                    "matrix-of-groups",
                    "This looks like a matrix of contacts between groups, but each row was read as one node. If so, make a network from it with 'firebreak generate population'.");
        }
    }

    private void readRow(CellScanner row) {
        int numbers = row.count() - shape.firstNumber();
        if (numbers > shape.columns() || (numbers < shape.columns() && sample.separator() == Separator.SPACE)) {
            throw row.fault("this row of the matrix has " + Words.count(numbers, "number") + " instead of "
                    + shape.columns() + "; give every row one for each column");
        }
        if (shape.rowNames()) {
            if (row.isEmpty(shape.margin())) {
                throw row.fault("this row of the matrix has no name; give every row one");
            }
            rowNames.add(Escapes.rearm(row.text(shape.margin())));
        }
        for (int column = 0; column < numbers; column++) {
            int cell = shape.firstNumber() + column;
            double weight = row.is(cell, "-") ? 0 : parser.parse(row, cell);
            if (weight > 0) {
                places.add(rows);
                places.add(column);
                weights.add(weight);
            }
        }
        rows++;
    }

    /** Adds the nodes, rows first, and returns whether the columns are other nodes than the rows. */
    private boolean nameNodes() {
        List<String> columnNames = shape.columnNames();
        boolean square = rows == shape.columns();
        if (draft.settings().twoMode()) {
            IntFunction<String> ofRow =
                    row -> "row " + (rowNames.isEmpty() ? Integer.toString(row + 1) : rowNames.get(row));
            IntFunction<String> ofColumn = column ->
                    "column " + (columnNames.isEmpty() ? Integer.toString(column + 1) : columnNames.get(column));
            addAll(Stream.concat(
                            IntStream.range(0, rows).mapToObj(ofRow),
                            IntStream.range(0, shape.columns()).mapToObj(ofColumn))
                    .toList());
            draft.note(
                    "two-mode",
                    "The rows and the columns are kept apart by names that start with 'row ' and 'column '.");
            return true;
        }
        if (rowNames.isEmpty() || columnNames.isEmpty()) {
            if (square) {
                if (rowNames.isEmpty() && columnNames.isEmpty()) {
                    draft.numberNodes(shape.columns(), 0);
                } else {
                    addAll(rowNames.isEmpty() ? columnNames : rowNames);
                }
            } else {
                draft.numberSides(rows, shape.columns(), 0);
            }
            return !square;
        }
        boolean countedRows = TableHeading.isCounting(rowNames, 0) || TableHeading.isCounting(rowNames, 1);
        if (square
                && countedRows
                && columnNames.stream().noneMatch(name -> ColumnName.of(name).isPlaceholder())) {
            rowNames.clear();
            return nameNodes();
        }
        addAll(rowNames);
        long shared = columnNames.stream()
                .distinct()
                .filter(name -> draft.names().find(name) >= 0)
                .count();
        if (square
                && (shared == columnNames.size()
                        || IntStream.range(0, shape.columns()).allMatch(this::isSameNode))) {
            return false;
        }
        if (shared > 0) {
            String odd = columnNames.stream()
                    .filter(name -> draft.names().find(name) < 0)
                    .findFirst()
                    .map(name -> " (no row is called " + Words.quote(name) + ")")
                    .orElse("");
            throw new FileFault(
                    shape.heading().firstLine(),
                    "the names of the matrix's " + rows + " rows and " + shape.columns() + " columns match only in part"
                            + odd + "; give both the same names");
        }
        addAll(columnNames);
        draft.note(
                "two-mode",
                "The rows and columns of the matrix have different names, so it was read as a two-mode network.");
        return true;
    }

    /** Allows for how R rewrites column names: V1 for none, X in front of a digit, and dots for spaces. */
    private boolean isSameNode(int index) {
        String column = ColumnName.plain(shape.columnNames().get(index));
        String row = ColumnName.plain(rowNames.get(index));
        return column.equals(row) || column.equals("x" + row) || column.equals("v" + (index + 1));
    }

    private void addAll(List<String> names) {
        for (String name : names) {
            int expected = draft.names().size();
            if (name.isEmpty() || draft.names().add(name) != expected) {
                throw new FileFault(
                        shape.heading().firstLine(),
                        "the name " + Words.quote(name)
                                + " is empty or used twice in the matrix; give every node its own");
            }
        }
    }
}
