package dev.firebreak.io.internal.text;

/** Counts lines that end in LF, CRLF or a bare CR. */
public final class LineCounter {
    private long line = 1;
    private boolean afterReturn;

    public void pass(int letter) {
        line += letter == '\r' || (letter == '\n' && !afterReturn) ? 1 : 0;
        afterReturn = letter == '\r';
    }

    void pass(byte[] bytes) {
        for (byte letter : bytes) {
            pass(letter);
        }
    }

    public long line() {
        return line;
    }
}
