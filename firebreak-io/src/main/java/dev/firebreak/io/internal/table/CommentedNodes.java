package dev.firebreak.io.internal.table;

import dev.firebreak.Note;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.io.internal.text.Separator;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Watches a table about nodes for a row that passes for a comment, as its node's name starts with # or %. */
final class CommentedNodes {
    private static final Pattern FIRST_CELL = Pattern.compile("[#%][^,;|\\t]*");

    private CommentedNodes() {}

    static Optional<Note> warning(DecodedText text, Predicate<String> isNode) throws IOException {
        try (RowReader reader = new RowReader(text, Separator.NONE)) {
            for (CellScanner row = reader.nextOrComment(); row != null; row = reader.nextOrComment()) {
                Matcher cell = row.isComment() ? FIRST_CELL.matcher(row.text(0)) : null;
                if (cell != null
                        && cell.lookingAt()
                        && (isNode.test(cell.group().strip())
                                || isNode.test(cell.group().split(" ", 2)[0]))) {
                    return Optional.of(
                            Note.warning(
                                    "comments-like-rows",
                                    "Line " + row.line()
                                            + " of the table of nodes was skipped as a comment, though it starts with a node's name. To read a name that starts with # or %, put it in quotes."));
                }
            }
        }
        return Optional.empty();
    }
}
