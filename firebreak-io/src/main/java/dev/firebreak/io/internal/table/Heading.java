package dev.firebreak.io.internal.table;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.Draft;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.Separator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The top of a table, taken apart.
 *
 * @param titles the rows above the header or the data
 * @param header the row that names the columns, if there is one
 * @param data the sampled rows below
 */
record Heading(List<Sample.Row> titles, Sample.@Nullable Row header, List<Sample.Row> data) {
    private static final int MOST_TITLES = 8;
    private static final Pattern PAIRED_NAME = Pattern.compile("(.+?)(1|2|a|b)");

    /** Finds the titles and the header. The user may have said whether there is one. */
    static Heading of(Sample sample, @Nullable Boolean hasHeader) {
        List<Sample.Row> rows = sample.rows();
        if (rows.isEmpty() || sample.preamble().isOwn()) {
            return new Heading(List.of(), null, rows);
        }
        boolean mayHaveHeader = !Boolean.FALSE.equals(hasHeader);
        for (int index = 0; mayHaveHeader && index < Math.min(rows.size(), MOST_TITLES); index++) {
            if (namesEnds(rows, index)) {
                return split(rows, index, true);
            }
        }
        int titles = countTitles(rows, sample.separator());
        return split(
                rows,
                titles,
                hasHeader != null ? hasHeader : standsOut(rows.get(titles), rows.subList(titles + 1, rows.size())));
    }

    static Heading split(List<Sample.Row> rows, int titles, boolean hasHeader) {
        return new Heading(
                rows.subList(0, titles),
                hasHeader ? rows.get(titles) : null,
                rows.subList(titles + (hasHeader ? 1 : 0), rows.size()));
    }

    /** Returns whether a row names source and target, and is not just a link between nodes with such names. */
    private static boolean namesEnds(List<Sample.Row> rows, int index) {
        Sample.Row row = rows.get(index);
        if (index == 0 && ColumnNames.isPandasSeries(row.cells())) {
            return true;
        }
        List<Integer> ends = ColumnNames.ends(row.cells());
        if (ends.isEmpty() || row.cells().stream().anyMatch(cell -> Numerals.isNumber(cell) && row.width() <= 3)) {
            return false;
        }
        String source = row.cell(ends.get(0));
        if (index == 0 && ColumnNames.plain(source).matches("source|from")) {
            return true;
        }
        List<Sample.Row> above = rows.subList(0, index);
        List<Sample.Row> below = rows.subList(index + 1, rows.size());
        boolean weak = source.length() == 1 || source.matches(".*\\d");
        if (recurs(row, rows)
                || (weak
                        && below.stream().anyMatch(other -> looksAlike(source, other.cell(ends.get(0))))
                        && row.width() == 2
                        && source.length() > 1)) {
            return false;
        }
        return above.stream()
                .noneMatch(title -> title.filled() > 1
                        && (weak ? title.width() == row.width() : recurs(title, rows) && title.width() == row.width()));
    }

    /** Returns whether two names differ only in a number at the end, as node1 and node7 do. */
    private static boolean looksAlike(String name, String other) {
        return name.replaceFirst("\\d+$", "").equals(other.replaceFirst("\\d+$", ""));
    }

    /** Returns whether a word of this row is also a cell of a row that differs from it. */
    private static boolean recurs(Sample.Row row, List<Sample.Row> rows) {
        Set<String> words = row.cells().stream().filter(cell -> !cell.isEmpty()).collect(Collectors.toSet());
        return rows.stream()
                .anyMatch(other -> !other.cells().equals(row.cells())
                        && other.cells().stream().anyMatch(words::contains));
    }

    static int countTitles(List<Sample.Row> rows, Separator separator) {
        int titles = 0;
        while (titles < Math.min(MOST_TITLES, rows.size() - 1)
                && isTitle(rows.get(titles), rows.subList(titles + 1, rows.size()), separator)) {
            titles++;
        }
        return titles;
    }

    private static boolean isTitle(Sample.Row row, List<Sample.Row> below, Separator separator) {
        int width = Sample.usualWidth(below);
        if (row.filled() == 1) {
            return width > 1 && row.cells().stream().noneMatch(Numerals::isNumber) && !recurs(row, below);
        }
        // Where spaces separate, a title has many cells too.
        boolean setOff = below.get(0).line() > row.line() + 1
                && below.size() > 1
                && below.get(1).line() == below.get(0).line() + 1;
        boolean isSentence =
                row.cells().stream().limit(3).noneMatch(cell -> Numerals.isNumber(cell) || cell.startsWith("{"));
        boolean misfits = row.width() > width || row.width() < width - 1;
        return separator == Separator.SPACE
                && isSentence
                && misfits
                && (setOff || Sample.numericPart(below, 0) > 0.9)
                && !recurs(row, below);
    }

    /** Returns whether a first row with unknown names differs in kind from all the rows below it. */
    private static boolean standsOut(Sample.Row row, List<Sample.Row> below) {
        if (below.isEmpty()) {
            return false;
        }
        if (row.cell(0).isEmpty() && !below.get(0).cell(0).isEmpty()) {
            return true;
        }
        if (isCounting(row.cells(), 0) && row.width() > 1) {
            return (Sample.numericPart(below, 0) == 0 && Sample.numericPart(below, 1) == 0)
                    || below.stream()
                            .allMatch(other -> other.cell(0).endsWith(".0")
                                    && other.cell(1).endsWith(".0"));
        }
        if (row.cells().stream().anyMatch(cell -> Numerals.isNumber(cell) || cell.startsWith("{"))
                || recurs(row, below)) {
            return false;
        }
        boolean textAboveNumbers = IntStream.range(0, row.width())
                .anyMatch(column -> !Numerals.isMissing(row.cell(column))
                        && !row.cell(column).matches("(?i)nan|inf")
                        && Sample.numericPart(below, column) == 1);
        Matcher first = PAIRED_NAME.matcher(ColumnNames.plain(row.cell(0)));
        Matcher second = PAIRED_NAME.matcher(ColumnNames.plain(row.cell(1)));
        boolean paired = first.matches()
                && second.matches()
                && first.group(1).equals(second.group(1))
                && first.group(2).matches("[1a]")
                && second.group(2).matches("[2b]")
                && below.stream()
                        .noneMatch(other -> other.cells().stream()
                                .anyMatch(cell -> ColumnNames.plain(cell).startsWith(first.group(1))));
        return textAboveNumbers || paired;
    }

    /** Returns whether the cells are the whole numbers from a first one on. */
    static boolean isCounting(List<String> cells, int first) {
        return IntStream.range(0, cells.size())
                .allMatch(index -> cells.get(index).equals(Integer.toString(first + index)));
    }

    /** Returns the line on which the data starts. */
    long firstLine() {
        return data.isEmpty() ? Long.MAX_VALUE : data.get(0).line();
    }

    void noteTitles(Draft draft) {
        if (!titles.isEmpty()) {
            draft.note("Skipped " + Words.count(titles.size(), "title line") + " above the table, starting with "
                    + Words.quote(String.join(" ", titles.get(0).cells()).strip()) + ".");
        }
    }
}
