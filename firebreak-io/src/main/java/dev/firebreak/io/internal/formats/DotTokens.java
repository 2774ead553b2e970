package dev.firebreak.io.internal.formats;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.FileLimits;
import dev.firebreak.io.internal.text.LineCounter;
import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;

/** Splits Graphviz's DOT into ids and punctuation, without its comments. */
final class DotTokens {
    private final PushbackReader in;
    private final LineCounter lines = new LineCounter();
    private boolean startsLine = true;
    private String text = "";
    private boolean isId;
    private boolean bare;

    DotTokens(Reader source) throws IOException {
        in = new PushbackReader(source, 1);
        advance();
    }

    long line() {
        return lines.line();
    }

    /** Returns the present token; at the end of the file, an empty one that is no id. */
    String text() {
        return text;
    }

    boolean isId() {
        return isId;
    }

    /** Returns whether the present token is this sign or keyword. */
    boolean is(String word) {
        return (!isId || bare) && text.equalsIgnoreCase(word);
    }

    /** Moves past a sign or keyword if it is there. */
    boolean skip(String word) throws IOException {
        boolean found = is(word);
        if (found) {
            advance();
        }
        return found;
    }

    /** Returns the present id, with any strings that + joins to it, and moves on. */
    String id(String what) throws IOException {
        if (!isId) {
            throw unexpected(what);
        }
        String id = text;
        advance();
        return skip("+") ? id + id(what) : id;
    }

    void expect(String sign) throws IOException {
        if (!skip(sign)) {
            throw unexpected("'" + sign + "'");
        }
    }

    FileFault unexpected(String expected) {
        return new FileFault(
                line(),
                text.isEmpty() && !isId
                        ? "the DOT file ends before its braces are closed, so it is cut short; download or save it again"
                        : "expected " + expected + " in this DOT file, but found " + Words.quote(text)
                                + "; check the braces and quotes here");
    }

    private int peek() throws IOException {
        int letter = in.read();
        if (letter >= 0) {
            in.unread(letter);
        }
        return letter;
    }

    private int read() throws IOException {
        int letter = in.read();
        lines.pass(letter);
        startsLine = letter == '\n' || letter == '\r' || (startsLine && Character.isWhitespace(letter));
        return letter;
    }

    private void advance() throws IOException {
        int letter = skipBlanks();
        bare = isWordLetter(letter) || (letter == '-' && peek() != '-' && peek() != '>');
        isId = bare || letter == '"' || letter == '<';
        StringBuilder token = new StringBuilder();
        if (letter == '"' || letter == '<') {
            readQuoted(letter == '<', token);
        } else if (letter >= 0) {
            token.append((char) letter);
            if (letter == '-' && !bare) {
                token.append((char) read());
            }
            while (bare && isWordLetter(peek())) {
                append(token, read());
            }
        }
        text = token.toString();
    }

    private static boolean isWordLetter(int letter) {
        return letter >= 128 || letter == '_' || letter == '.' || Character.isLetterOrDigit(letter);
    }

    private int skipBlanks() throws IOException {
        while (true) {
            boolean first = startsLine;
            int letter = read();
            if ((letter == '#' && first) || (letter == '/' && peek() == '/')) {
                while (letter >= 0 && letter != '\n' && letter != '\r') {
                    letter = read();
                }
            } else if (letter == '/' && peek() == '*') {
                read();
                do {
                    letter = read();
                } while (letter >= 0 && !(letter == '*' && peek() == '/'));
                read();
            } else if (!Character.isWhitespace(letter)) {
                return letter;
            }
        }
    }

    private void readQuoted(boolean html, StringBuilder token) throws IOException {
        for (int depth = 1, letter = read(); letter >= 0; letter = read()) {
            depth += html && letter == '<' ? 1 : 0;
            depth -= letter == (html ? '>' : '"') ? 1 : 0;
            if (depth == 0) {
                return;
            }
            if (html || letter != '\\') {
                append(token, letter);
            } else if (peek() == '\n' || peek() == '\r') {
                if (read() == '\r' && peek() == '\n') {
                    read();
                }
            } else {
                // Only a quote loses its backslash.
                append(token.append(peek() == '"' ? "" : "\\"), read());
            }
        }
        throw new FileFault(
                line(), "a quote in this DOT file is never closed, so it is cut short; download or save it again");
    }

    private void append(StringBuilder token, int letter) {
        if (token.append((char) letter).length() > FileLimits.LINE) {
            throw FileLimits.tooLong(line(), "name");
        }
    }
}
