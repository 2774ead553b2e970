package dev.firebreak.io.internal.text;

import dev.firebreak.internal.text.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What stands between the cells of a row. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    /** Any run of spaces and tabs. */
    SPACE(' '),
    /** A tab, in a log of Zeek's. It has no quoting, and writes - or (empty) for a cell with no value. */
    ZEEK('\t'),

    /** Nothing: the whole line is one cell, quotes and all. */
    NONE('\n');

    private final byte symbol;

    Separator(char symbol) {
        this.symbol = (byte) symbol;
    }

    public byte symbol() {
        return symbol;
    }

    /** Returns what people call it. */
    public String word() {
        return Words.key(this == ZEEK ? TAB : this);
    }

    public static @Nullable Separator of(char symbol) {
        return Arrays.stream(values())
                .filter(known -> known != NONE && known.symbol == symbol)
                .findFirst()
                .orElse(null);
    }
}
