package dev.firebreak.io.internal.table;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.ReadSettings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which column of an edge table or contact list means what. */
final class ColumnLayout {
    /** What a column holds. */
    enum Role {
        SOURCE,
        TARGET,

        /** Who stays in a place. */
        NODE,

        /** All the columns of all kinds of place. */
        PLACE,

        WEIGHT,
        /** The instant, or the start of a spell. */
        TIME,
        END,
        DURATION,
        LAYER,
        TYPE,
        SOURCE_GROUP,
        TARGET_GROUP,
        DICTIONARY
    }

    static final int ABSENT = Integer.MAX_VALUE;

    private final Map<Role, List<Integer>> columns = new EnumMap<>(Role.class);
    private final List<List<Integer>> places = new ArrayList<>();
    private final List<String> names;
    private final boolean headerRow;
    private final int firstWidth;
    private int width;
    private boolean compactDates;
    private boolean durationInDays;
    private boolean datesAlone;
    private NameSpelling spelling = NameSpelling.EXACT;
    private RowFilter filter = RowFilter.NONE;
    private EndOddities oddities = EndOddities.NONE;

    /** Starts with no roles, for rows of at most this width whose columns have these names, if any. */
    ColumnLayout(List<String> names, boolean headerRow, int width) {
        this.headerRow = headerRow;
        this.names = names;
        this.width = width;
        firstWidth = width;
    }

    /** Gives a role to a column, unless that is negative or taken. */
    void assign(Role role, int column) {
        if (column >= 0 && roleOf(column) == null) {
            assignJoined(role, List.of(column));
        }
    }

    /** Gives a role to some columns, whose cells together make one value. */
    void assignJoined(Role role, List<Integer> joined) {
        columns.put(role, joined);
        width = Math.max(width, Collections.max(joined) + 1);
    }

    /** Adds a kind of place, whose name is in one column or joined from several. */
    void addPlace(List<Integer> joined) {
        places.add(joined);
        assignJoined(
                Role.PLACE, places.stream().flatMap(List::stream).distinct().toList());
    }

    List<List<Integer>> places() {
        return places;
    }

    boolean isOfStays() {
        return has(Role.NODE);
    }

    /** Returns the columns that name nodes. */
    List<Integer> nameColumns() {
        return isOfStays() ? List.of(column(Role.NODE)) : List.of(column(Role.SOURCE), column(Role.TARGET));
    }

    RowFilter filter() {
        return filter;
    }

    void keepOnly(RowFilter rows) {
        filter = rows;
    }

    EndOddities oddities() {
        return oddities;
    }

    void expect(EndOddities found) {
        oddities = found;
    }

    /** Returns whether stays end on dates without a time of day, and so include their last day. */
    boolean hasDatesAlone() {
        return datesAlone;
    }

    void takeDatesAlone() {
        datesAlone = true;
    }

    /** Takes two columns as the groups of the source and the target, if both are there and free. */
    void assignGroups(int ofSource, int ofTarget) {
        if (Math.min(ofSource, ofTarget) >= 0 && roleOf(ofSource) == null && roleOf(ofTarget) == null) {
            assign(Role.SOURCE_GROUP, ofSource);
            assign(Role.TARGET_GROUP, ofTarget);
        }
    }

    /** Returns the column with a role, the last if several are joined, or {@link #ABSENT}, which is past the end of every row. */
    int column(Role role) {
        List<Integer> joined = columns(role);
        return joined.isEmpty() ? ABSENT : joined.get(joined.size() - 1);
    }

    List<Integer> columns(Role role) {
        return columns.getOrDefault(role, List.of());
    }

    int lastAssigned() {
        return columns.values().stream()
                .flatMap(List::stream)
                .mapToInt(column -> column)
                .max()
                .orElse(-1);
    }

    boolean has(Role role) {
        return column(role) != ABSENT;
    }

    @Nullable
    Role roleOf(int column) {
        return Arrays.stream(Role.values())
                .filter(role -> columns(role).contains(column))
                .findFirst()
                .orElse(null);
    }

    /** Returns whether the names come from a row, rather than from a comment. */
    boolean hasHeaderRow() {
        return headerRow;
    }

    NameSpelling spelling() {
        return spelling;
    }

    void spell(NameSpelling found) {
        spelling = found;
    }

    /** Returns whether a time such as 20240301 is a date. */
    boolean hasCompactDates() {
        return compactDates;
    }

    void takeCompactDates() {
        compactDates = true;
    }

    /** Returns whether the durations are a workbook's, which stores 0:15 as a part of a day. */
    boolean hasDurationInDays() {
        return durationInDays;
    }

    void takeDurationInDays() {
        durationInDays = true;
    }

    int width() {
        return width;
    }

    List<String> names() {
        return names;
    }

    /** Returns the option that gives these roles, as a shell takes it. A column whose name would not do goes by its number. */
    static String option(List<String> names, List<Integer> sources, List<Integer> targets, Map<Role, Integer> more) {
        Map<Role, List<Integer>> roles = new EnumMap<>(Map.of(Role.SOURCE, sources, Role.TARGET, targets));
        more.forEach((role, column) -> {
            if (!sources.contains(column) && !targets.contains(column)) {
                roles.put(role, List.of(column));
            }
        });
        return option(names, roles);
    }

    private static String option(List<String> names, Map<Role, List<Integer>> roles) {
        return option(names, roles, List.of());
    }

    private static String option(List<String> names, Map<Role, List<Integer>> roles, List<List<Integer>> places) {
        boolean spells = roles.containsKey(Role.END) || roles.containsKey(Role.DURATION);
        List<String> items = new ArrayList<>();
        roles.forEach((role, joined) -> {
            for (List<Integer> each : role == Role.PLACE ? places : List.of(joined)) {
                items.add((role == Role.TIME && spells ? "start" : Words.key(role)) + "="
                        + each.stream().map(column -> reference(names, column)).collect(Collectors.joining("+")));
            }
        });
        return "--columns " + String.join(",", items);
    }

    /** Returns how an option names a column. */
    static String reference(List<String> names, int column) {
        boolean byName = column < names.size()
                && names.get(column).matches("[A-Za-z_][\\w.-]*")
                && names.stream().filter(names.get(column)::equalsIgnoreCase).count() == 1;
        return byName ? names.get(column) : Integer.toString(column + 1);
    }

    /** Returns the option that gives this layout of stays. */
    String option() {
        return optionWith(places);
    }

    /** Returns the same with other places. */
    String optionWith(List<List<Integer>> others) {
        Map<Role, List<Integer>> kept = new EnumMap<>(columns);
        kept.put(Role.PLACE, List.of());
        kept.remove(Role.LAYER);
        return option(names, kept, others);
    }

    /** Returns what to give in order to keep this layout but for its weight. */
    String withoutWeight(ReadSettings settings) {
        Map<Role, List<Integer>> kept = new EnumMap<>(columns);
        kept.keySet().retainAll(Set.of(Role.SOURCE, Role.TARGET, Role.TIME, Role.END, Role.DURATION));
        return option(names, kept) + (settings.weight() == null ? "" : " in place of --weight");
    }

    static String forShell(String word) {
        return word.matches("[\\w.-]+") ? word : "'" + Words.printable(word).replace("'", "'\\''") + "'";
    }

    String label(int column) {
        return label(names, column);
    }

    static String label(List<String> names, int column) {
        return column < names.size() && !names.get(column).isEmpty()
                ? Words.quote(names.get(column))
                : "column " + (column + 1);
    }

    /** Says which columns are used, and for what. Tables that agree in this can be read as one. */
    String describeUsed() {
        return columns.entrySet().stream()
                .filter(each -> each.getKey() != Role.WEIGHT
                        || !names.isEmpty()
                        || each.getValue().get(0) < firstWidth)
                .map(each -> each.getValue().stream().map(this::label).collect(Collectors.joining(" + ")) + " = "
                        + Words.key(each.getKey()).replace('-', ' '))
                .collect(Collectors.joining(", "));
    }

    /** Says what each of the first columns became. */
    String describe(int shown) {
        return IntStream.range(0, shown)
                .mapToObj(column -> {
                    Role role = roleOf(column);
                    return label(column) + " = "
                            + (role == null
                                    ? "ignored"
                                    : role == Role.TIME && (has(Role.END) || has(Role.DURATION))
                                            ? "start"
                                            : Words.key(role).replace('-', ' '));
                })
                .collect(Collectors.joining(", "));
    }
}
