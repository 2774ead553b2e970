package dev.firebreak.io.internal.table;

import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.ReadSettings;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.Separator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table's columns as evidence: the name and the content of each. The content is read only when it is asked for. */
final class Columns {
    private final SampleRows sample;
    private final TableHeading heading;
    private final ReadSettings settings;
    private final List<String> texts;
    private final List<ColumnName> names;
    private final int width;
    private final RowFilter filter;
    private final Map<Integer, ColumnContent> contents = new HashMap<>();
    private @Nullable List<SampleRows.Row> evidence;

    Columns(SampleRows sample, TableHeading heading, NetworkDraft draft) {
        this.sample = sample;
        this.heading = heading;
        settings = draft.settings();
        texts = namesIn(draft);
        names = texts.stream().map(ColumnName::of).toList();
        width = heading.header() != null ? texts.size() : Math.max(texts.size(), SampleRows.usualWidth(heading.data()));
        filter = RowFilter.of(this);
        evidence = areTwoOfNumbers() && filter.isEmpty() ? heading.data() : null;
    }

    /** With two columns of numbers there is no choice to make, and large files of them should not wait for one. */
    boolean areTwoOfNumbers() {
        return width == 2
                && SampleRows.numericPart(heading.data(), 0) == 1
                && SampleRows.numericPart(heading.data(), 1) == 1;
    }

    /** Returns the names from the header or the last comment, or none. */
    private List<String> namesIn(NetworkDraft draft) {
        SampleRows.Row header = heading.header();
        List<SampleRows.Row> data = heading.data();
        int usualWidth = SampleRows.usualWidth(data);
        if (header == null) {
            List<String> words = sample.preamble().columnNames(sample.separator(), usualWidth);
            boolean hasWeight =
                    words.stream().anyMatch(word -> ColumnName.of(word).weightRank() >= 0);
            boolean fits = words.size() == usualWidth
                    || data.isEmpty()
                    || words.size() == (hasWeight ? 3 : 2)
                    || (words.size() > usualWidth && sample.separator() != Separator.SPACE && usualWidth > 1);
            return sample.preamble().isZeek() || (fits && NamedEnds.areIn(words)) ? words : List.of();
        }
        // R's write.table leaves the column of row names out of the header.
        List<String> firstCells = data.stream().map(row -> row.cell(0)).toList();
        boolean rowNames = usualWidth == header.width() + 1
                && data.stream().noneMatch(row -> row.cell(header.width()).startsWith("{"));
        if (rowNames
                && (TableHeading.isCounting(firstCells, 1)
                        || (sample.separator() != Separator.COMMA
                                && firstCells.stream().allMatch(Numerals::isNumber)
                                && new HashSet<>(firstCells).size() == data.size()
                                && data.size() > 3))) {
            draft.note(
                    "row-names-ignored",
                    "The header is one cell short, so the first column was taken for row names and ignored.");
            return Stream.concat(Stream.of(""), header.cells().stream()).toList();
        }
        return header.cells();
    }

    SampleRows sample() {
        return sample;
    }

    TableHeading heading() {
        return heading;
    }

    ReadSettings settings() {
        return settings;
    }

    int width() {
        return width;
    }

    IntStream all() {
        return IntStream.range(0, width);
    }

    /** Returns the names as they are written; none if the table has none. */
    List<String> texts() {
        return texts;
    }

    List<ColumnName> names() {
        return names;
    }

    ColumnName name(int column) {
        return column < names.size() ? names.get(column) : ColumnName.of("");
    }

    boolean areUnnamed() {
        return names.stream().allMatch(ColumnName::isPlaceholder);
    }

    ColumnContent content(int column) {
        return contents.computeIfAbsent(column, key -> new ColumnContent(evidence(), key, settings.dropped()));
    }

    private List<SampleRows.Row> evidence() {
        try {
            evidence = evidence == null ? sample.evidence(heading.firstLine(), this::isKept) : evidence;
            return evidence;
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    RowFilter filter() {
        return filter;
    }

    private boolean isKept(SampleRows.Row row) {
        return filter.isEmpty() || (!row.cells().equals(texts) && filter.passes(row::cell, row.line(), value -> {}));
    }

    /** Returns whether a column is empty, or only numbers the rows as R and pandas do. */
    boolean isFiller(int column) {
        if (!evidence().isEmpty()
                && evidence().stream().allMatch(row -> row.cell(column).isEmpty())) {
            return true;
        }
        if (column > 0 || texts.size() < 3 || texts.equals(List.of("", "", "0"))) {
            return false;
        }
        String name = name(0).plain();
        boolean paired = List.of(name, name(1).plain()).equals(List.of("x", "y"));
        return name.isEmpty()
                || name.equals("unnamed0")
                || (name.matches("index|x|1|row|no|nr|edgeid")
                        && !paired
                        && content(0).isCounter());
    }

    /** Returns the part of the rows that list a pair which an earlier row has listed. */
    double repeats(int source, int target) {
        return 1
                - (double) pairs(source, target).size()
                        / Math.max(1, content(source).rows());
    }

    /** Returns how often each pair of values is listed, in this order. */
    Map<List<String>, Long> pairs(int source, int target) {
        ColumnContent one = content(source);
        ColumnContent other = content(target);
        return IntStream.range(0, one.rows())
                .mapToObj(row -> List.of(one.cell(row), other.cell(row)))
                .collect(Collectors.groupingBy(pair -> pair, Collectors.counting()));
    }

    String label(int column) {
        return ColumnLayout.label(texts, column);
    }
}
