package dev.firebreak.io.internal.table;

import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.io.internal.text.Separator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The first rows of a table, split at the separator that fits them, from which its layout is worked out. */
final class SampleRows {
    /** Enough to tell the separator and the header, and little beside reading the file. */
    private static final int MOST_ROWS = 200;

    private static final int MOST_BYTES = 4 << 20;
    /** The content of the columns is judged from this many rows, or cells. Every reader of a table must see just these. */
    static final int EVIDENCE_ROWS = 20_000;

    private static final int EVIDENCE_CELLS = 200_000;
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*");

    private final DecodedText text;
    private final CommentHeader preamble = new CommentHeader();
    private final List<Row> rows = new ArrayList<>();
    private final Separator separator;
    private boolean complete = true;

    /** One row of the sample. */
    record Row(long line, List<String> cells) {
        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }

        int width() {
            return cells.size();
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    SampleRows(DecodedText text, @Nullable Separator chosen, NetworkDraft draft) throws IOException {
        this.text = text;
        List<String> lines = new ArrayList<>();
        Separator declared = chosen;
        long firstLine = 1;
        try (RowReader reader = new RowReader(text, Separator.NONE)) {
            int bytes = 0;
            for (CellScanner row = reader.nextOrComment();
                    row != null && lines.size() < MOST_ROWS && bytes < MOST_BYTES;
                    row = reader.nextOrComment()) {
                Matcher hint = SEPARATOR_LINE.matcher(row.text(0));
                if (row.isComment()) {
                    if (lines.size() <= 1) {
                        preamble.read(row);
                    }
                } else if (lines.isEmpty() && hint.matches()) {
                    declared =
                            chosen != null ? chosen : Separator.of(hint.group(1).charAt(0));
                    firstLine = row.line() + 1;
                } else {
                    lines.add(row.text(0));
                    bytes += row.end(0) - row.start(0);
                }
            }
        }
        if (preamble.isZeek() && (declared == null || declared == Separator.TAB)) {
            separator = Separator.ZEEK;
        } else if (declared != null) {
            separator = declared;
        } else if (preamble.isOwn()) {
            separator = Separator.SPACE;
        } else {
            separator = SeparatorGuess.of(lines, sentence -> draft.warn("separator-in-doubt", sentence));
        }
        readRows(firstLine);
    }

    private void readRows(long firstLine) throws IOException {
        try (RowReader reader = reader()) {
            int cells = 0;
            for (CellScanner row = reader.nextFrom(firstLine); row != null && complete; row = reader.next()) {
                rows.add(new Row(row.line(), row.texts()));
                cells += row.count();
                complete = rows.size() < MOST_ROWS && (cells < 200_000 || rows.size() < 4);
            }
        }
    }

    /** Returns the rows from a line on by which the columns are judged. */
    List<Row> evidence(long firstLine) throws IOException {
        return evidence(firstLine, row -> true);
    }

    /** Returns the same of the rows that pass a test. If none does they are those of the sample, so that the user hears of the test and not of the columns. */
    List<Row> evidence(long firstLine, Predicate<Row> test) throws IOException {
        List<Row> sampled = rows.stream().filter(row -> row.line() >= firstLine).toList();
        List<Row> passing = complete ? sampled.stream().filter(test).toList() : readOn(firstLine, test);
        return passing.isEmpty() ? sampled : passing;
    }

    private List<Row> readOn(long firstLine, Predicate<Row> test) throws IOException {
        List<Row> more = new ArrayList<>();
        try (RowReader reader = reader()) {
            int cells = 0;
            for (CellScanner row = reader.nextFrom(firstLine);
                    row != null && more.size() < EVIDENCE_ROWS && (cells < EVIDENCE_CELLS || more.size() < 4);
                    row = reader.next()) {
                Row next = new Row(row.line(), row.texts());
                if (test.test(next)) {
                    more.add(next);
                    cells += row.count();
                }
            }
        }
        return more;
    }

    RowReader reader() throws IOException {
        return new RowReader(text, separator);
    }

    DecodedText text() {
        return text;
    }

    CommentHeader preamble() {
        return preamble;
    }

    Separator separator() {
        return separator;
    }

    List<Row> rows() {
        return rows;
    }

    /** Counts the rows of the whole table from a line on, stopping once there are more than a limit. */
    long countRows(long firstLine, long limit) throws IOException {
        if (complete) {
            return rows.stream().filter(row -> row.line() >= firstLine).count();
        }
        long count = 0;
        try (RowReader reader = reader()) {
            while (count <= limit && reader.nextFrom(firstLine) != null) {
                count++;
            }
        }
        return count;
    }

    /** Returns the most common width of some rows, the larger on a tie. */
    static int usualWidth(List<Row> rows) {
        Map<Integer, Long> counts = rows.stream().collect(Collectors.groupingBy(Row::width, Collectors.counting()));
        return counts.keySet().stream()
                .max(Comparator.<Integer, Long>comparing(width -> counts.getOrDefault(width, 0L))
                        .thenComparing(width -> width))
                .orElse(0);
    }

    /** Returns the part of a column's values that are numbers, or NaN if it has no values. */
    static double numericPart(List<Row> rows, int column) {
        return rows.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Numerals.isMissing(cell))
                .mapToInt(cell -> Numerals.isNumber(cell) || cell.matches("(?i)[-+]?(nan|inf|infinity)") ? 1 : 0)
                .average()
                .orElse(Double.NaN);
    }
}
