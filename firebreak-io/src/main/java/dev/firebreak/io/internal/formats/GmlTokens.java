package dev.firebreak.io.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.FileLimits;
import dev.firebreak.io.internal.text.LineCounter;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** Splits GML into words, strings and brackets. */
final class GmlTokens {
    enum Token {
        WORD,
        STRING,
        OPEN,
        CLOSE,
        END
    }

    private final InputStream in;
    private final LineCounter lines = new LineCounter();
    private final byte[] buffer = new byte[1 << 16];
    private int at;
    private int limit;
    private byte[] token = new byte[64];
    private int length;
    private long line = 1;

    GmlTokens(InputStream in) {
        this.in = in;
    }

    Token next() throws IOException {
        length = 0;
        boolean inComment = false;
        for (int letter = peek(); letter >= 0 && (inComment || letter <= ' ' || letter == '#'); letter = peek()) {
            inComment = letter == '#' || (inComment && letter != '\n' && letter != '\r');
            skip();
        }
        line = lines.line();
        int first = peek();
        if (first < 0) {
            return Token.END;
        }
        if (first == '[' || first == ']') {
            skip();
            return first == '[' ? Token.OPEN : Token.CLOSE;
        }
        if (first != '"') {
            while (peek() > ' ' && peek() != '[' && peek() != ']' && peek() != '"') {
                keep();
            }
            return Token.WORD;
        }
        skip();
        while (peek() != '"') {
            if (peek() < 0) {
                throw new FileFault(
                        line, "a string is opened and never closed, so the file is cut short or a quote is missing");
            }
            keep();
        }
        skip();
        return Token.STRING;
    }

    String text() {
        return new String(token, 0, length, UTF_8);
    }

    long line() {
        return line;
    }

    private int peek() throws IOException {
        if (at == limit) {
            at = 0;
            limit = in.readNBytes(buffer, 0, buffer.length);
        }
        return at < limit ? buffer[at] & 0xFF : -1;
    }

    private void skip() {
        lines.pass(buffer[at++]);
    }

    private void keep() {
        if (length == token.length) {
            if (length >= FileLimits.LINE) {
                throw FileLimits.tooLong(line, "word or string");
            }
            token = Arrays.copyOf(token, 2 * length);
        }
        token[length++] = buffer[at];
        skip();
    }
}
