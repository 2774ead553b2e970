package dev.firebreak.io.internal.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Cuts a text into buffers of whole rows, which can then be parsed apart from each other. */
public final class RowChunks implements Closeable {
    /** Chunks start small, so that a small file takes little memory, and grow to a size worth a thread. */
    private static final int FIRST_SIZE = 1 << 16;

    private static final int FULL_SIZE = 1 << 20;

    private final InputStream in;
    private final Separator separator;
    private final Queue<byte[]> spare = new ArrayDeque<>();
    private byte[] leftOver = new byte[0];
    private int size = FIRST_SIZE;
    private boolean ended;
    private boolean overlong;

    public RowChunks(DecodedText text, Separator separator) throws IOException {
        this.in = text.open();
        this.separator = separator;
    }

    /** Returns the next rows, counting their lines from the one given, or null at the end or at a row past the limit. */
    public @Nullable CellScanner next(long firstLine) throws IOException {
        while (!ended && !overlong) {
            byte[] buffer = bufferOf(Math.min(FileLimits.LINE + 2, Math.max(size, 2 * leftOver.length)));
            System.arraycopy(leftOver, 0, buffer, 0, leftOver.length);
            size = Math.min(FULL_SIZE, 2 * size);
            int filled = leftOver.length + in.readNBytes(buffer, leftOver.length, buffer.length - leftOver.length);
            ended = filled < buffer.length;
            int end = ended ? filled : lastRowEnd(buffer);
            leftOver = Arrays.copyOfRange(buffer, end, filled);
            if (end > 0) {
                return new CellScanner(buffer, end, separator, firstLine);
            }
            overlong = filled > FileLimits.LINE;
        }
        return null;
    }

    private byte[] bufferOf(int length) {
        byte[] used = length == FULL_SIZE ? spare.poll() : null;
        return used == null ? new byte[length] : used;
    }

    /** Takes back rows that will not be read again, since fresh memory is slow to touch. */
    public void recycle(CellScanner rows) {
        if (rows.bytes().length == FULL_SIZE) {
            spare.add(rows.bytes());
        }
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
        boolean quoted = separator != Separator.NONE && ByteScan.hasQuote(buffer, end);
        return quoted ? CellScanner.lastRowEnd(buffer, end, separator) : end;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
