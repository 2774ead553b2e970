package dev.firebreak.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Collectors;

/** Writes the text in which workbooks and JSON records reach the readers of tables. Each row keeps the number of its line. */
public final class TabSeparated {
    /** What stands in a cell for a list of values, which is no name. */
    public static final String LIST = "[...]";

    private final OutputStream out;
    private final boolean hasOwnNull;
    private long line = 1;

    /** Starts a text. Where the source has a missing value of its own, its NA is a name. */
    public TabSeparated(OutputStream out, boolean hasOwnNull) {
        this.out = out;
        this.hasOwnNull = hasOwnNull;
    }

    /** Writes a row on a line, or on the next free one. Line ends within cells become spaces. */
    public void row(long wantedLine, List<String> cells) throws IOException {
        line(wantedLine, cells.stream().map(this::cell).collect(Collectors.joining("\t")));
    }

    /** Writes a line as it is. */
    public void line(long wantedLine, String text) throws IOException {
        for (; line < wantedLine; line++) {
            out.write('\n');
        }
        out.write((text + "\n").getBytes(UTF_8));
        line++;
    }

    /** Quotes only where it must, as an NA in quotes is a name. */
    private String cell(String value) {
        String text = value.replace('\r', ' ').replace('\n', ' ').strip();
        boolean plain = text.indexOf('"') < 0
                && text.indexOf('\t') < 0
                && !text.startsWith("#")
                && !text.startsWith("%")
                && !(hasOwnNull && Escapes.NO_NAME.contains(text));
        return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }
}
