package dev.firebreak.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads the rows of a text one after another. */
public final class RowReader implements Closeable {
    private final RowChunks chunks;
    private CellScanner cells = new CellScanner(new byte[0], 0, Separator.NONE, 1);

    public RowReader(DecodedText text, Separator separator) throws IOException {
        chunks = new RowChunks(text, separator);
    }

    /** Returns the next row, comment or not, or null at the end. It is valid until the next call. */
    public @Nullable CellScanner nextOrComment() throws IOException {
        while (!cells.next()) {
            CellScanner more = chunks.next(cells.nextLine());
            if (more == null) {
                chunks.checkEnd(cells.nextLine());
                return null;
            }
            cells = more;
        }
        return cells;
    }

    /** Returns the next row that is not a comment, or null at the end. */
    public @Nullable CellScanner next() throws IOException {
        return nextFrom(1);
    }

    /** Returns the next row on or after a line that is not a comment, or null at the end. */
    public @Nullable CellScanner nextFrom(long line) throws IOException {
        CellScanner row = nextOrComment();
        while (row != null && (row.isComment() || row.line() < line)) {
            row = nextOrComment();
        }
        return row;
    }

    @Override
    public void close() throws IOException {
        chunks.close();
    }
}
