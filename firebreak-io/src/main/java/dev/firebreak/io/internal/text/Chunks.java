package dev.firebreak.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Cuts a text into buffers of whole rows, which can then be parsed apart from each other. */
public final class Chunks implements Closeable {
    private static final int FIRST_SIZE = 1 << 16;
    private static final int FULL_SIZE = 1 << 20;

    private final InputStream in;
    private final Separator separator;
    private byte[] leftOver = new byte[0];
    private int size = FIRST_SIZE;
    private boolean ended;
    private boolean overlong;

    public Chunks(Text text, Separator separator) throws IOException {
        this.in = text.open();
        this.separator = separator;
    }

    /** Returns the next rows, counting their lines from the one given, or null at the end or at a row past the limit. */
    public @Nullable Cells next(long firstLine) throws IOException {
        while (!ended && !overlong) {
            byte[] buffer = Arrays.copyOf(leftOver, Math.min(FileLimits.LINE + 2, Math.max(size, 2 * leftOver.length)));
            size = Math.min(FULL_SIZE, 2 * size);
            int filled = leftOver.length + in.readNBytes(buffer, leftOver.length, buffer.length - leftOver.length);
            ended = filled < buffer.length;
            int end = ended ? filled : lastRowEnd(buffer);
            leftOver = Arrays.copyOfRange(buffer, end, filled);
            if (end > 0) {
                return new Cells(buffer, end, separator, firstLine);
            }
            overlong = filled > FileLimits.LINE;
        }
        return null;
    }

    /** Throws if the rows stopped at one past the limit, which starts on this line. */
    public void checkEnd(long line) {
        if (overlong) {
            throw FileLimits.tooLong(line, "line");
        }
    }

    private int lastRowEnd(byte[] buffer) {
        // A CR in the last place may be half of a CRLF.
        int end = buffer.length - (buffer[buffer.length - 1] == '\r' ? 1 : 0);
        while (end > 0 && buffer[end - 1] != '\n' && buffer[end - 1] != '\r') {
            end--;
        }
        // String.indexOf is vectorised, and a Latin-1 string is a plain copy.
        boolean quoted = separator != Separator.NONE
                && new String(buffer, 0, end, StandardCharsets.ISO_8859_1).indexOf('"') >= 0;
        return quoted ? Cells.lastRowEnd(buffer, end, separator) : end;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
