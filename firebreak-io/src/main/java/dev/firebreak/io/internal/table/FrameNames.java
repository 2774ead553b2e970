package dev.firebreak.io.internal.table;

import dev.firebreak.Note;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Separator;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Chooses the column that names the nodes in a data frame of Python or R. The package puts those that may do so first, with their
 * headings in angle brackets. Row numbers have the heading {@code <>}, and are sent only if there is no other.
 */
final class FrameNames {
    private static final Pattern OFFERED = Pattern.compile("(?s)<(.*)>");
    private static final String ROW_NUMBERS = "<>";

    private final List<String> header;
    private final List<SampleRows.Row> rows;
    private final Predicate<String> isNode;

    FrameNames(List<String> header, List<SampleRows.Row> rows, Predicate<String> isNode) {
        this.header = header;
        this.rows = rows;
        this.isNode = isNode;
    }

    /** Returns whether a text starts as a frame does. */
    static boolean isFrame(DecodedText text, Predicate<String> isNode) throws IOException {
        String first = text.head().lines().findFirst().orElse("");
        List<String> cells = first.startsWith("\"<") ? CellScanner.split(first, Separator.COMMA) : null;
        return cells != null && OFFERED.matcher(cells.get(0)).matches() && !isNode.test(cells.get(0));
    }

    /** Returns the headings without their brackets. */
    List<String> headings() {
        return header.stream()
                .map(heading -> OFFERED.matcher(heading).replaceFirst("$1"))
                .toList();
    }

    /** Returns the column, and refuses where another could be meant as well. */
    int column(Consumer<Note> notes) {
        boolean byRowNumbers = header.get(0).equals(ROW_NUMBERS);
        List<Integer> candidates = IntStream.range(0, header.size())
                .filter(column -> OFFERED.matcher(header.get(column)).matches() || (byRowNumbers && isKey(column)))
                .boxed()
                .toList();
        int best = byRowNumbers ? 0 : Collections.max(candidates, Comparator.comparingLong(this::nodesIn));
        for (int other : candidates) {
            if (nodesIn(other) > 0
                    && 2 * nodesIn(other) >= nodesIn(best)
                    && !names(other).equals(names(best))) {
                throw new FileFault("the nodes could be in " + label(best) + " or in " + label(other)
                        + "; call the right one 'name', and "
                        + (byRowNumbers ? "it will be used" : "drop or rename the other"));
            }
        }
        if (byRowNumbers) {
            notes.accept(
                    Note.warning(
                            "nodes-by-row-number",
                            "A data frame has no column called name, node or id, so the numbers of its rows were taken as the nodes. Sorting or filtering leaves such numbers behind; put the nodes in a column called name."));
        }
        return best;
    }

    private List<String> names(int column) {
        return rows.stream()
                .map(row -> NameSpelling.inSideTable(row.cell(column), isNode))
                .toList();
    }

    private long nodesIn(int column) {
        return names(column).stream().filter(isNode).count();
    }

    private boolean isKey(int column) {
        return Set.copyOf(names(column)).size() == rows.size();
    }

    private String label(int column) {
        return header.get(column).equals(ROW_NUMBERS)
                ? "the row numbers"
                : Words.quote(headings().get(column));
    }
}
