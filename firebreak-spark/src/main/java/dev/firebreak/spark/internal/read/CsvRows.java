package dev.firebreak.spark.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.io.internal.text.ByteSource;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.Escapes;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Row;

/** Rows of texts as CSV in UTF-8, made as they are read. A null is an empty cell. */
final class CsvRows extends InputStream {
    private static final int PIECE = 1 << 16;

    private final Iterator<Row> rows;
    private ByteArrayInputStream ready = new ByteArrayInputStream(new byte[0]);

    CsvRows(Iterator<Row> rows) {
        this.rows = rows;
    }

    /** Returns rows as a text that can be read once. */
    static DecodedText text(Iterator<Row> rows) throws IOException {
        // A text is first opened to look for a byte-order mark, which rows do not have.
        Iterator<InputStream> openings =
                List.of(InputStream.nullInputStream(), new CsvRows(rows)).iterator();
        return new DecodedText(
                ByteSource.plain(() -> openings.hasNext() ? openings.next() : InputStream.nullInputStream()), UTF_8);
    }

    @Override
    public int read() {
        refill();
        return ready.read();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        refill();
        return length == 0 ? 0 : ready.read(buffer, offset, length);
    }

    private void refill() {
        if (ready.available() == 0) {
            StringBuilder text = new StringBuilder();
            while (text.length() < PIECE && rows.hasNext()) {
                Row row = rows.next();
                for (int column = 0; column < row.size(); column++) {
                    append(row.isNullAt(column) ? "" : row.getString(column), text);
                    text.append(column + 1 < row.size() ? ',' : '\n');
                }
            }
            ready = new ByteArrayInputStream(text.toString().getBytes(UTF_8));
        }
    }

    /** Quotes keep spaces, comment marks and a name such as NA as they are, but are slower to read. */
    private static void append(String cell, StringBuilder text) {
        boolean plain = !Escapes.NO_NAME.contains(cell);
        for (int at = 0; plain && at < cell.length(); at++) {
            plain = Character.isLetterOrDigit(cell.charAt(at)) || cell.charAt(at) == '.' || cell.charAt(at) == '-';
        }
        text.append(plain ? cell : '"' + cell.replace("\"", "\"\"") + '"');
    }
}
