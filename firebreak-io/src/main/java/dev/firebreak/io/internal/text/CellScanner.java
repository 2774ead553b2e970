package dev.firebreak.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.internal.build.NameTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Walks over the rows in a buffer of UTF-8 and shows each row's cells as ranges of it, making no objects. Blank rows are
 * passed over. A cell may be quoted as in CSV, and is otherwise trimmed. A row that starts with # or % is a comment.
 */
public final class CellScanner {
    /** After so many numbers, the room for the rest of the buffer is estimated. */
    private static final int SAMPLED_NUMBERS = 1024;

    private final byte[] bytes;
    private final int limit;
    private final Separator separator;
    private final byte symbol;
    private final boolean spaced;
    private int[] starts = new int[8];
    private int[] ends = new int[8];
    private boolean[] quoted = new boolean[8];
    private int count;
    private int written;
    private boolean comment;
    private boolean probing;
    private int at;
    private long line;
    private long nextLine;

    /** Walks over whole rows, the first of which has this line number. Quoted cells are unescaped in the buffer. */
    public CellScanner(byte[] bytes, int limit, Separator separator, long firstLine) {
        this.bytes = bytes;
        this.limit = limit;
        this.separator = separator;
        this.symbol = separator.symbol();
        this.spaced = separator == Separator.SPACE;
        this.nextLine = firstLine;
    }

    /** Returns the cells of one line, or null if its quotes do not fit this separator. */
    public static @Nullable List<String> split(String line, Separator separator) {
        byte[] bytes = line.getBytes(UTF_8);
        CellScanner cells = new CellScanner(bytes, bytes.length, separator, 1);
        try {
            return cells.next() ? cells.texts() : List.of();
        } catch (FileFault badQuotes) {
            return null;
        }
    }

    /** Returns where the last row ends whose quotes are all closed within a buffer that ends at a line end. */
    static int lastRowEnd(byte[] bytes, int limit, Separator separator) {
        CellScanner cells = new CellScanner(bytes, limit, separator, 1);
        cells.probing = true;
        int end = 0;
        while (cells.next() && cells.at <= limit) {
            end = cells.at;
        }
        return cells.at <= limit ? limit : end;
    }

    /** Moves to the next row that is not blank, and returns whether there is one. */
    public boolean next() {
        while (at < limit) {
            line = nextLine;
            count = 0;
            written = 0;
            skipPadding();
            comment = at < limit && (bytes[at] == '#' || bytes[at] == '%');
            if (comment || separator == Separator.NONE) {
                int start = at;
                skipLine();
                add(start, at);
            } else {
                readRow();
            }
            endLine();
            written = Math.max(written, count);
            while (count > 0 && starts[count - 1] == ends[count - 1]) {
                count--;
            }
            if (count > 0) {
                return true;
            }
        }
        return false;
    }

    /**
     * Passes over the next rows for as long as each is just two plain whole numbers, as most large files have, and returns
     * those numbers. {@link #next} reads such rows alike, but takes several times as long.
     */
    public IntArrayList nextNumberPairs() {
        int start = at;
        int[] numbers = new int[SAMPLED_NUMBERS];
        int filled = 0;
        while (separator != Separator.NONE && readNumberPair(numbers, filled)) {
            filled += 2;
            if (filled == numbers.length) {
                long expected = (long) (1.02 * filled * (limit - start) / (at - start));
                numbers = Arrays.copyOf(numbers, (int) (expected & ~1) + SAMPLED_NUMBERS);
            }
        }
        nextLine += filled / 2;
        return IntArrayList.wrap(numbers, filled);
    }

    private boolean readNumberPair(int[] numbers, int place) {
        int middle = readNumber(at, numbers, place);
        if (middle < 0 || !(bytes[middle] == symbol || (spaced && bytes[middle] == '\t'))) {
            return false;
        }
        int end = readNumber(middle + 1, numbers, place + 1);
        end += end >= 0 && end + 1 < limit && bytes[end] == '\r' ? 1 : 0;
        if (end < 0 || bytes[end] != '\n') {
            return false;
        }
        at = end + 1;
        return true;
    }

    /** Stores a number as {@link NameTable#numberIn} gives it, and returns the place of the byte after it, or -1. */
    private int readNumber(int from, int[] numbers, int place) {
        int number = 0;
        int end = from;
        while (end < limit && (char) (bytes[end] - '0') <= 9) {
            number = 10 * number + bytes[end++] - '0';
        }
        numbers[place] = number;
        return end < limit && NameTable.isPlainLength(bytes, from, end) ? end : -1;
    }

    private void readRow() {
        while (!isLineEnd(at)) {
            if (separator == Separator.ZEEK) {
                readPlain();
                ends[count - 1] = is(count - 1, "-") || is(count - 1, "(empty)") ? starts[count - 1] : ends[count - 1];
            } else if (bytes[at] == '"') {
                readQuoted();
            } else if (spaced && bytes[at] == '#' && (isLineEnd(at + 1) || isPadding(bytes[at + 1]))) {
                skipLine();
            } else {
                readPlain();
            }
            if (!spaced && at < limit && bytes[at] == symbol) {
                at++;
                written = count + 1;
            }
            skipPadding();
        }
    }

    private void readPlain() {
        int start = at;
        int end = start;
        byte other = spaced ? (byte) '\t' : symbol;
        for (; end < limit; end++) {
            byte letter = bytes[end];
            if (letter == symbol || (letter < ' ' && (letter == '\n' || letter == '\r' || letter == other))) {
                break;
            }
        }
        at = end;
        while (end > start && isPadding(bytes[end - 1])) {
            end--;
        }
        if (end > start && (bytes[start] < 0 || bytes[end - 1] < 0)) {
            addWithoutInvisibles(start, end);
        } else {
            add(start, end);
        }
    }

    /** Also trims no-break spaces, and the byte-order marks left where files were joined. */
    private void addWithoutInvisibles(int from, int to) {
        int start = from;
        int end = to;
        if (end - start >= 3
                && bytes[start] == (byte) 0xEF
                && bytes[start + 1] == (byte) 0xBB
                && bytes[start + 2] == (byte) 0xBF) {
            start += 3;
        }
        while (start < end && (isPadding(bytes[start]) || isNoBreakSpace(start, end))) {
            start += bytes[start] < 0 ? 2 : 1;
        }
        while (start < end && (isPadding(bytes[end - 1]) || (end - 2 >= start && isNoBreakSpace(end - 2, end)))) {
            end -= bytes[end - 1] < 0 ? 2 : 1;
        }
        if (start < end || !spaced) {
            add(start, end);
        }
    }

    private boolean isNoBreakSpace(int place, int end) {
        return place + 1 < end && bytes[place] == (byte) 0xC2 && bytes[place + 1] == (byte) 0xA0;
    }

    private void readQuoted() {
        int start = ++at;
        int end = start;
        for (; at < limit && (bytes[at] != '"' || (at + 1 < limit && bytes[at + 1] == '"')); at++) {
            at += bytes[at] == '"' ? 1 : 0;
            nextLine += bytes[at] == '\n' || (bytes[at] == '\r' && (at + 1 == limit || bytes[at + 1] != '\n')) ? 1 : 0;
            if (!probing) {
                bytes[end] = bytes[at];
            }
            end++;
        }
        boolean closed = at++ < limit;
        add(start, end);
        quoted[count - 1] = true;
        int afterQuote = at;
        skipPadding();
        if (!probing && !(closed && (isLineEnd(at) || (spaced ? at > afterQuote : bytes[at] == symbol)))) {
            throw new FileFault(
                    line,
                    (closed ? "text follows a closing quote" : "a quote is opened and never closed")
                            + "; put the whole cell in quotes, and double any quote inside it");
        }
    }

    private boolean isPadding(byte letter) {
        return letter == ' ' || (letter == '\t' && symbol != '\t') || letter == 0x1A;
    }

    private boolean isLineEnd(int place) {
        return place >= limit || bytes[place] == '\n' || bytes[place] == '\r';
    }

    private void skipPadding() {
        while (at < limit && isPadding(bytes[at])) {
            at++;
        }
    }

    private void skipLine() {
        while (!isLineEnd(at)) {
            at++;
        }
    }

    private void endLine() {
        if (at < limit) {
            at += bytes[at] == '\r' && at + 1 < limit && bytes[at + 1] == '\n' ? 2 : 1;
        }
        nextLine++;
    }

    private void add(int start, int end) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            ends = Arrays.copyOf(ends, 2 * count);
            quoted = Arrays.copyOf(quoted, 2 * count);
        }
        quoted[count] = false;
        starts[count] = start;
        ends[count++] = end;
    }

    /** Returns whether this row is a comment, whose whole text is cell 0. */
    public boolean isComment() {
        return comment;
    }

    /** Returns the number of cells, not counting empty ones at the end. */
    public int count() {
        return count;
    }

    /** Returns the number of cells that the separators mark, empty ones at the end too. */
    public int written() {
        return written;
    }

    public boolean isQuoted(int cell) {
        return cell < count && quoted[cell];
    }

    public long line() {
        return line;
    }

    /** Returns the number of the line after this row, or after the buffer once all rows are read. */
    public long nextLine() {
        return nextLine;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int start(int cell) {
        return starts[cell];
    }

    public int end(int cell) {
        return ends[cell];
    }

    public boolean isEmpty(int cell) {
        return cell >= count || starts[cell] == ends[cell];
    }

    /** Returns whether a cell is this lower-case ASCII word, in any letter case. */
    public boolean is(int cell, String word) {
        if (cell >= count || ends[cell] - starts[cell] != word.length()) {
            return false;
        }
        for (int index = 0; index < word.length(); index++) {
            if (Character.toLowerCase(bytes[starts[cell] + index]) != word.charAt(index)) {
                return false;
            }
        }
        return true;
    }

    public String text(int cell) {
        return isEmpty(cell) ? "" : new String(bytes, starts[cell], ends[cell] - starts[cell], UTF_8);
    }

    public List<String> texts() {
        return IntStream.range(0, count).mapToObj(this::text).toList();
    }

    public FileFault fault(String message) {
        return new FileFault(line, message);
    }
}
