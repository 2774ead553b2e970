package dev.firebreak.io.internal.table;

import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where an adjacency matrix lies in a table.
 *
 * @param heading the titles, the row of column names if there is one, and the first rows of numbers
 * @param margin the number of empty columns on the left
 * @param rowNames whether each row starts with a name
 * @param columnNames the names above the numbers, or none
 * @param columns how many numbers a row has
 */
record MatrixShape(TableHeading heading, int margin, boolean rowNames, List<String> columnNames, int columns) {
    /** Three rows of three numbers are as likely three weighted links. */
    private static final int SURELY_SQUARE = 4;

    private static final int TOO_WIDE_FOR_LINKS = 9;

    /** Returns the shape if the table is a matrix, or null. {@code forced} is the user's word that it is one. */
    static @Nullable MatrixShape of(SampleRows sample, boolean forced, NetworkDraft draft) throws IOException {
        MatrixShape shape = locate(sample, draft.settings().header(), forced);
        if (forced) {
            return shape;
        }
        List<SampleRows.Row> data = shape.heading.data();
        if (data.isEmpty() || shape.columns < 2 || !shape.holdsOnlyNumbers()) {
            return null;
        }
        long rows = sample.countRows(shape.heading.firstLine(), shape.columns + 1L);
        if (shape.rowNames
                && !shape.columnNames.isEmpty()
                && shape.namesMatch()
                && (rows == shape.columns || shape.columns > 2)) {
            return shape;
        }
        if (shape.isIncidence(sample)) {
            return shape;
        }
        if (rows == shape.columns) {
            return shape.columns >= SURELY_SQUARE ? shape : shape.ifSmallSquare(draft);
        }
        List<String> top = data.get(0).cells();
        if (shape.isBare()
                && rows == shape.columns + 1
                && shape.columns >= SURELY_SQUARE
                && (TableHeading.isCounting(top, 0)
                        || TableHeading.isCounting(top, 1)
                        || (areIds(top) && shape.hasEmptyDiagonal(1, 0)))) {
            draft.note("numbered-columns", "The first row numbers the columns, so it was taken for their names.");
            return locate(sample, true, true);
        }
        if (shape.isBare()
                && rows == shape.columns - 1
                && rows >= SURELY_SQUARE
                && areIds(data.stream().map(row -> shape.entry(row, 0)).toList())
                && shape.hasEmptyDiagonal(0, 1)) {
            draft.note("numbered-rows", "The first column numbers the rows, so it was taken for their names.");
            return new MatrixShape(shape.heading, shape.margin, true, List.of(), shape.columns - 1);
        }
        boolean binary = data.stream()
                .allMatch(row -> IntStream.range(0, 2)
                        .allMatch(column -> shape.entry(row, column).matches("[01]?(\\.0*)?(e\\+00)?")));
        if (shape.columns >= TOO_WIDE_FOR_LINKS || (binary && rows > 2 && shape.columns >= SURELY_SQUARE)) {
            throw new FileFault(
                    shape.heading.firstLine(),
                    "this looks like a matrix, but its " + shape.columns
                            + " columns do not match its number of rows; for a two-mode matrix give --format matrix, and for an edge table give --columns");
        }
        return null;
    }

    private static MatrixShape locate(SampleRows sample, @Nullable Boolean hasHeader, boolean forced) {
        List<SampleRows.Row> rows = sample.rows();
        int titles = TableHeading.countTitles(rows, sample.separator());
        List<SampleRows.Row> table = rows.subList(titles, rows.size());
        int margin = table.stream()
                                .anyMatch(row ->
                                        row.cell(0).isEmpty() && row.cell(1).isEmpty() && !isEntry(row.cell(2)))
                        || table.stream().allMatch(row -> row.cell(0).isEmpty())
                ? table.stream()
                        .mapToInt(row -> (int)
                                row.cells().stream().takeWhile(String::isEmpty).count())
                        .min()
                        .orElse(0)
                : 0;
        List<String> top = table.get(0).cells().subList(margin, table.get(0).width());
        List<SampleRows.Row> below = table.subList(1, table.size());
        int width = below.stream().mapToInt(SampleRows.Row::width).max().orElse(0) - margin;
        boolean textOnLeft = below.stream().anyMatch(row -> !isEntry(row.cell(margin)));
        List<String> left = below.stream().map(row -> row.cell(margin)).toList();
        boolean namesRepeat =
                left.size() > 1 && new HashSet<>(top).containsAll(left) && new HashSet<>(left).size() == left.size();
        boolean cornered = top.get(0).isEmpty()
                && left.stream().noneMatch(String::isEmpty)
                && (namesRepeat || TableHeading.isCounting(left, 0) || TableHeading.isCounting(left, 1));
        boolean header = hasHeader != null
                ? hasHeader
                : top.stream().skip(textOnLeft ? 1 : 0).anyMatch(cell -> !isEntry(cell))
                        || cornered
                        || (namesRepeat && (width == top.size() + 1 || !isEntry(top.get(0))));
        if (!header) {
            boolean rowNames = textOnLeft || !isEntry(top.get(0));
            int columns = Math.max(width, top.size()) - (rowNames ? 1 : 0);
            // Empty cells at the end of every row leave no trace.
            boolean ragged = forced
                    && table.stream()
                            .anyMatch(row -> row.width() != table.get(0).width());
            return new MatrixShape(
                    TableHeading.split(rows, titles, false),
                    margin,
                    rowNames,
                    List.of(),
                    ragged ? Math.max(columns, table.size()) : columns);
        }
        boolean noCorner = width == top.size() + 1;
        boolean rowNames = noCorner || textOnLeft || top.get(0).isEmpty() || namesRepeat;
        List<String> names = top.stream()
                .skip(rowNames && !noCorner ? 1 : 0)
                .map(Escapes::rearm)
                .toList();
        return new MatrixShape(TableHeading.split(rows, titles, true), margin, rowNames, names, names.size());
    }

    private static boolean isEntry(String cell) {
        return Numerals.isMissing(cell) || Numerals.isNumber(cell) || cell.matches("(?i)true|false|nan|-?inf|-");
    }

    int firstNumber() {
        return margin + (rowNames ? 1 : 0);
    }

    private String entry(SampleRows.Row row, int column) {
        return row.cell(firstNumber() + column);
    }

    private boolean isBare() {
        return !rowNames && columnNames.isEmpty();
    }

    /** Returns whether the cells are numbers, but for a few that the reader will then point out. */
    private boolean holdsOnlyNumbers() {
        long others = heading.data().stream()
                .mapToLong(row -> row.cells().stream()
                        .skip(firstNumber())
                        .filter(cell -> !isEntry(cell))
                        .count())
                .sum();
        return others == 0 || (others <= 2 && heading.data().size() >= SURELY_SQUARE && columns >= SURELY_SQUARE);
    }

    /** Returns whether this is zeros and ones under an empty corner, with names on both sides: who attended what. */
    private boolean isIncidence(SampleRows sample) {
        SampleRows.Row header = heading.header();
        return rowNames
                && columns > 2
                && header != null
                && (header.cell(margin).isEmpty() || header.width() < SampleRows.usualWidth(heading.data()))
                && sample.rows().size() > 2
                && columnNames.stream().noneMatch(name -> ColumnName.of(name).isPlaceholder())
                && heading.data().stream()
                        .allMatch(row -> !Numerals.isNumber(row.cell(margin))
                                && IntStream.range(0, columns)
                                        .allMatch(column -> entry(row, column).matches("[01]?(\\.0)?")));
    }

    private boolean namesMatch() {
        Set<String> names = new HashSet<>(columnNames);
        return heading.data().stream().allMatch(row -> names.contains(Escapes.rearm(row.cell(margin))));
    }

    private static boolean areIds(List<String> cells) {
        return cells.stream().allMatch(cell -> cell.matches("\\d+")) && new HashSet<>(cells).size() == cells.size();
    }

    /** Returns whether the diagonal that starts in this row and column holds no link, as far as it was sampled. */
    private boolean hasEmptyDiagonal(int row, int column) {
        return IntStream.range(0, Math.min(heading.data().size() - row, columns - column))
                .mapToObj(index -> entry(heading.data().get(row + index), column + index))
                .allMatch(cell -> Numerals.isMissing(cell) || Numerals.parse(cell) == 0);
    }

    /** Two or three rows of as many numbers are usually a short edge table. */
    private @Nullable MatrixShape ifSmallSquare(NetworkDraft draft) {
        boolean emptyDiagonal = hasEmptyDiagonal(0, 0);
        if (emptyDiagonal && !columnNames.isEmpty()) {
            return this;
        }
        if (emptyDiagonal && columns == 3) {
            throw new FileFault(
                    heading.firstLine(),
                    "three rows of three numbers with a zero diagonal could be a matrix or an edge table; say which with --format matrix or --format edges");
        }
        if (isBare()) {
            draft.warn(
                    "may-be-matrix",
                    "The table is square, so it could be a matrix; it was read as links, one to a row. For a matrix, give --format matrix.");
        }
        return null;
    }
}
