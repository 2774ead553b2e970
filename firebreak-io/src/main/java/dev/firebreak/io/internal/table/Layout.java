package dev.firebreak.io.internal.table;

import dev.firebreak.internal.text.Words;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which column of an edge table or contact list means what. */
final class Layout {
    /** What a column holds. */
    enum Role {
        SOURCE,
        TARGET,
        WEIGHT,
        TIME,
        TYPE,
        SOURCE_GROUP,
        TARGET_GROUP,
        DICTIONARY
    }

    static final int ABSENT = Integer.MAX_VALUE;

    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final List<String> names;
    private final boolean headerRow;
    private int width;
    private boolean floatNames;

    /** Starts with no roles, for rows of at most this width whose columns have these names, if any. */
    Layout(List<String> names, boolean headerRow, int width) {
        this.headerRow = headerRow;
        this.names = names;
        this.width = width;
    }

    /** Gives a role to a column, unless that is negative or taken. */
    void assign(Role role, int column) {
        if (column >= 0 && roleOf(column) == null) {
            columns.put(role, column);
            width = Math.max(width, column + 1);
        }
    }

    /** Returns the column with a role, or {@link #ABSENT}, which is past the end of every row. */
    int column(Role role) {
        return columns.getOrDefault(role, ABSENT);
    }

    boolean has(Role role) {
        return column(role) != ABSENT;
    }

    @Nullable
    Role roleOf(int column) {
        return Arrays.stream(Role.values())
                .filter(role -> column(role) == column)
                .findFirst()
                .orElse(null);
    }

    /** Returns whether the names come from a row, rather than from a comment. */
    boolean hasHeaderRow() {
        return headerRow;
    }

    /** Returns whether a column of ends holds whole numbers written as 1.0 or 1.0e+00, as NumPy and pandas may. */
    boolean hasFloatNames() {
        return floatNames;
    }

    void expectFloatNames() {
        floatNames = true;
    }

    int width() {
        return width;
    }

    List<String> names() {
        return names;
    }

    String label(int column) {
        return column < names.size() && !names.get(column).isEmpty()
                ? Words.quote(names.get(column))
                : "column " + (column + 1);
    }

    /** Says what each of the first columns became. */
    String describe(int shown) {
        return IntStream.range(0, shown)
                .mapToObj(column -> {
                    Role role = roleOf(column);
                    return label(column) + " = "
                            + (role == null ? "ignored" : Words.key(role).replace('-', ' '));
                })
                .collect(Collectors.joining(", "));
    }
}
