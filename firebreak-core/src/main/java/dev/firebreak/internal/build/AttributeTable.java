package dev.firebreak.internal.build;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Node attributes as they are collected: one column of text for each attribute, in which equal values are shared. */
public final class AttributeTable {
    /** More distinct values are ids and not groups, so sharing them saves nothing. */
    private static final int MOST_SHARED_VALUES = 10_000;

    private final Map<String, @Nullable String[]> columns = new LinkedHashMap<>();
    private final Map<String, String> shared = new HashMap<>();

    /** Sets a value, and returns whether it replaced a different one. An empty value is no value. */
    public boolean put(String attribute, int node, String value) {
        if (value.isEmpty()) {
            return false;
        }
        @Nullable String[] column = columns.get(attribute);
        if (column == null || node >= column.length) {
            column = column == null
                    ? new String[node + 1]
                    : Arrays.copyOf(column, Math.max(node + 1, 2 * column.length));
            columns.put(attribute, column);
        }
        String composed = Normalizer.normalize(value, Normalizer.Form.NFC);
        if (shared.size() < MOST_SHARED_VALUES) {
            shared.putIfAbsent(composed, composed);
        }
        String old = column[node];
        column[node] = shared.getOrDefault(composed, composed);
        return old != null && !old.equals(composed);
    }

    public @Nullable String get(String attribute, int node) {
        @Nullable String[] column = columns.get(attribute);
        return column == null || node >= column.length ? null : column[node];
    }

    /** Returns the columns, which may be shorter or longer than the list of nodes. */
    public Map<String, @Nullable String[]> columns() {
        return columns;
    }
}
