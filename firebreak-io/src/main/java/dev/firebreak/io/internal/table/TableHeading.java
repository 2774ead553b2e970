package dev.firebreak.io.internal.table;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.ReadSettings;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.Separator;
import java.util.HashSet;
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
record TableHeading(List<SampleRows.Row> titles, SampleRows.@Nullable Row header, List<SampleRows.Row> data) {
    private static final int MOST_TITLES = 8;
    private static final int ENOUGH_ROWS = 5;
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(grand |sub)?totals?( general| costs?| ?\\(.*\\))?:?|sum:?|summe:?|gesamt(summe|ergebnis)?:?|totale|totaal");
    private static final Pattern PAIRED_NAME = Pattern.compile("(.+?)(1|2|a|b)");

    /** Finds the titles and the header. The user may have said whether there is one. */
    static TableHeading of(SampleRows sample, ReadSettings settings) {
        Boolean hasHeader = settings.header();
        List<SampleRows.Row> rows = sample.rows();
        if (rows.isEmpty() || sample.preamble().isOwn() || sample.preamble().isZeek()) {
            return new TableHeading(List.of(), null, rows);
        }
        boolean mayHaveHeader = !Boolean.FALSE.equals(hasHeader);
        for (int index = 0; mayHaveHeader && index < Math.min(rows.size(), MOST_TITLES); index++) {
            if (GivenColumns.areNamedIn(settings.columns(), rows.get(index)) || namesEnds(rows, index)) {
                return split(rows, index, true);
            }
        }
        int titles = countTitles(rows, sample.separator());
        return split(
                rows,
                titles,
                hasHeader != null ? hasHeader : standsOut(rows.get(titles), rows.subList(titles + 1, rows.size())));
    }

    static TableHeading split(List<SampleRows.Row> rows, int titles, boolean hasHeader) {
        return new TableHeading(
                rows.subList(0, titles),
                hasHeader ? rows.get(titles) : null,
                rows.subList(titles + (hasHeader ? 1 : 0), rows.size()));
    }

    /** Returns whether a row names source and target, and is not just a link between nodes with such names. */
    private static boolean namesEnds(List<SampleRows.Row> rows, int index) {
        SampleRows.Row row = rows.get(index);
        if (index == 0 && isPandasSeries(row.cells())) {
            return true;
        }
        NamedEnds ends = NamedEnds.surest(row.cells()).orElse(null);
        if (ends == null
                || row.cells().stream()
                        .anyMatch(cell -> ColumnContent.isDate(cell)
                                || (Numerals.isNumber(cell) && (row.width() <= 3 || ends.numbered())))) {
            return false;
        }
        if (index == 0 && ColumnName.plain(row.cell(ends.source())).matches("source|from")) {
            return true;
        }
        List<SampleRows.Row> below = rows.subList(index + 1, rows.size());
        String stem = ends.stem().plain();
        boolean likeTheNodes = !stem.isEmpty()
                && ends.numbered()
                && below.stream()
                        .anyMatch(other -> !other.cells().equals(row.cells())
                                && ColumnName.plain(other.cell(ends.source())).startsWith(stem));
        Set<String> names = new HashSet<>(List.of(row.cell(ends.source()), row.cell(ends.target())));
        boolean recur = rows.stream()
                .anyMatch(other -> !other.cells().equals(row.cells())
                        && (names.contains(other.cell(ends.source())) || names.contains(other.cell(ends.target()))));
        if (recur || (likeTheNodes && wordsAboveValues(row, below) == 0)) {
            return false;
        }
        return rows.subList(0, index).stream()
                .noneMatch(title ->
                        title.filled() > 1 && title.width() == row.width() && (ends.numbered() || recurs(title, rows)));
    }

    /** Returns whether this is how pandas heads values that are indexed by pairs: their column is called 0. */
    static boolean isPandasSeries(List<String> header) {
        List<String> index = header.subList(0, Math.max(0, header.size() - 1));
        return index.size() >= 2
                && header.get(index.size()).equals("0")
                && (index.stream().allMatch(name -> name.matches("|level_[01]"))
                        || (NamedEnds.areIn(index) && index.stream().noneMatch(name -> name.matches(".|.*\\d"))));
    }

    /** Returns in how many columns a word stands above nothing but numbers, dates or addresses. */
    private static long wordsAboveValues(SampleRows.Row row, List<SampleRows.Row> below) {
        return IntStream.range(0, row.width())
                .filter(column -> {
                    String cell = row.cell(column);
                    boolean word = !Numerals.isMissing(cell)
                            && !cell.matches("(?i)nan|inf")
                            && !Numerals.isNumber(cell)
                            && !ColumnContent.isDate(cell);
                    return word
                            && (SampleRows.numericPart(below, column) == 1
                                    || (!below.isEmpty()
                                            && below.stream()
                                                    .allMatch(other -> ColumnContent.isDate(other.cell(column)))));
                })
                .count();
    }

    /** Returns whether a word of this row is also a cell of a row that differs from it. */
    private static boolean recurs(SampleRows.Row row, List<SampleRows.Row> rows) {
        Set<String> words = row.cells().stream().filter(cell -> !cell.isEmpty()).collect(Collectors.toSet());
        return rows.stream()
                .anyMatch(other -> !other.cells().equals(row.cells())
                        && other.cells().stream().anyMatch(words::contains));
    }

    static int countTitles(List<SampleRows.Row> rows, Separator separator) {
        int titles = 0;
        while (titles < Math.min(MOST_TITLES, rows.size() - 1)
                && isTitle(rows.get(titles), rows.subList(titles + 1, rows.size()), separator)) {
            titles++;
        }
        return titles;
    }

    private static boolean isTitle(SampleRows.Row row, List<SampleRows.Row> below, Separator separator) {
        int width = SampleRows.usualWidth(below);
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
                && (setOff || SampleRows.numericPart(below, 0) > 0.9)
                && !recurs(row, below);
    }

    /** Returns whether a first row with unknown names differs in kind from all the rows below it. */
    private static boolean standsOut(SampleRows.Row row, List<SampleRows.Row> below) {
        if (below.isEmpty()) {
            return false;
        }
        if (row.cell(0).isEmpty() && !below.get(0).cell(0).isEmpty()) {
            return true;
        }
        if (isCounting(row.cells(), 0) && row.width() > 1) {
            return (SampleRows.numericPart(below, 0) == 0 && SampleRows.numericPart(below, 1) == 0)
                    || below.stream()
                            .allMatch(other -> other.cell(0).endsWith(".0")
                                    && other.cell(1).endsWith(".0"));
        }
        if (Numerals.isNumber(row.cell(0)) && Numerals.isNumber(row.cell(1))) {
            // Years can head the two ends, as in a table of moves between two counts.
            return SampleRows.numericPart(below, 0) == 0
                    && SampleRows.numericPart(below, 1) == 0
                    && wordsAboveValues(row, below) > 0;
        }
        if (row.cells().stream()
                .anyMatch(cell -> Numerals.isNumber(cell) || cell.startsWith("{") || ColumnContent.isDate(cell))) {
            return false;
        }
        long aboveValues = wordsAboveValues(row, below);
        if (recurs(row, below)) {
            return aboveValues > 1;
        }
        long headerWords = row.cells().stream()
                .map(ColumnName::of)
                .filter(name -> name.soundsLikeHeader() || NamedEnds.namesTheSource(name))
                .count();
        boolean lacksDigits = below.size() >= ENOUGH_ROWS
                && row.cells().stream().noneMatch(TableHeading::hasDigit)
                && below.stream()
                        .allMatch(other -> hasDigit(other.cell(0))
                                && (hasDigit(other.cell(1)) || Numerals.isMissing(other.cell(1))));
        Matcher first = PAIRED_NAME.matcher(ColumnName.plain(row.cell(0)));
        Matcher second = PAIRED_NAME.matcher(ColumnName.plain(row.cell(1)));
        boolean paired = first.matches()
                && second.matches()
                && first.group(1).equals(second.group(1))
                && first.group(2).matches("[1a]")
                && second.group(2).matches("[2b]")
                && below.stream()
                        .noneMatch(other -> other.cells().stream()
                                .anyMatch(cell -> ColumnName.plain(cell).startsWith(first.group(1))));
        return aboveValues > 0
                || paired
                || lacksDigits
                || (headerWords > 1 && 2 * headerWords >= row.width() && below.size() > 1);
    }

    private static boolean hasDigit(String cell) {
        return cell.chars().anyMatch(Character::isDigit);
    }

    /** Returns whether the cells are the whole numbers from a first one on. */
    static boolean isCounting(List<String> cells, int first) {
        return IntStream.range(0, cells.size())
                .allMatch(index -> cells.get(index).equals(Integer.toString(first + index)));
    }

    /** Returns whether a cell is what a row of totals starts with. */
    static boolean isTotal(String cell) {
        return TOTAL.matcher(cell).matches();
    }

    /** Returns the line on which the data starts. */
    long firstLine() {
        return data.isEmpty() ? Long.MAX_VALUE : data.get(0).line();
    }

    void noteTitles(NetworkDraft draft) {
        if (!titles.isEmpty()) {
            draft.note(
                    "titles-skipped",
                    "Skipped " + Words.count(titles.size(), "title line") + " above the table, starting with "
                            + Words.quote(
                                    String.join(" ", titles.get(0).cells()).strip()) + ".");
        }
    }
}
