package dev.firebreak.io.internal.table;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import dev.firebreak.internal.text.Words;
/** Which column of an edge table or contact list means what. */
final class Layout {
    /** What a column holds. */
    enum Role { SOURCE, TARGET, WEIGHT, TIME, TYPE, SOURCE_GROUP, TARGET_GROUP, DICTIONARY }

    static final int ABSENT = Integer.MAX_VALUE;

    private final int[] columns = new int[Role.values().length];
    private final List<String> names;
    private final boolean headerRow;
    private int width;

    /** Starts with no roles, for rows of at most this width whose columns have these names, if any. */
    Layout(List<String> names, boolean headerRow, int width) {
        this.headerRow = headerRow;
        this.names = names;
        this.width = width;
        Arrays.fill(columns, ABSENT);
    }

    /** Gives a role to a column, unless that is negative or taken. */
    void assign(Role role, int column) {
        if (column >= 0 && roleOf(column) == null) {
            columns[role.ordinal()] = column;
            width = Math.max(width, column + 1);
        }
    }

    /** Returns the column with a role, or {@link #ABSENT}, which is past the end of every row. */
    int column(Role role) { return columns[role.ordinal()]; }

    boolean has(Role role) { return column(role) != ABSENT; }

    @Nullable Role roleOf(int column) { return Arrays.stream(Role.values()).filter(role -> column(role) == column).findFirst().orElse(null); }

    /** Returns whether the names come from a row, rather than from a comment. */
    boolean hasHeaderRow() { return headerRow; }

    int width() { return width; }

    List<String> names() { return names; }

    String label(int column) { return column < names.size() && !names.get(column).isEmpty() ? Words.quote(names.get(column)) : "column " + (column + 1); }

    /** Says what each of the first columns became. */
    String describe(int shown) {
        return IntStream.range(0, shown).mapToObj(column -> {
            Role role = roleOf(column);
            return label(column) + " = " + (role == null ? "ignored" : Words.key(role).replace('-', ' '));
        }).collect(Collectors.joining(", "));
    }
}
