package dev.firebreak.io.internal.table;

import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.Numerals;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a table writes the names of its nodes.
 *
 * @param exact whether Firebreak wrote it, so that every name stands as it is
 * @param wholeNumbers whether the names are whole numbers, among which R writes 100000 as 1e+05
 * @param floats whether a whole column of them is written as 1.0, as NumPy, pandas and Spark may
 * @param missing the marks that stand for no node, unless they are in quotes
 * @param prefixes what is put before the names of the sources and of the targets, to keep two kinds apart; or none
 */
record NameSpelling(boolean exact, boolean wholeNumbers, boolean floats, Set<String> missing, List<String> prefixes) {
    static final NameSpelling EXACT = new NameSpelling(true, false, false, Set.of(), List.of());

    private static final Pattern WHOLE = Pattern.compile("-?(0|[1-9]\\d*+)");

    /** With few digits, an upper-case E+ is a spreadsheet's rounding, and no way to write a number. */
    private static final Pattern FLOAT = Pattern.compile("\\d++\\.0++|\\d(\\.\\d++)?e\\+\\d\\d|\\d\\.\\d++E\\d\\d?");

    static NameSpelling of(Columns columns, ColumnLayout layout, boolean areDeclared) {
        CommentHeader preamble = columns.sample().preamble();
        List<Integer> ends = layout.nameColumns();
        List<String> prefixes = preamble.isTwoMode()
                ? List.of("row ", "column ")
                : columns.settings().twoMode() ? prefixes(columns, ends) : List.of();
        List<String> header = columns.texts();
        if (areDeclared) {
            return new NameSpelling(true, false, false, Set.of(), prefixes);
        }
        if (preamble.isOwn()
                || header.equals(List.of("Source", "Target", "Type"))
                || header.equals(List.of("Source", "Target", "Type", "Weight"))) {
            return new NameSpelling(
                    layout.has(ColumnLayout.Role.TYPE) || preamble.isOwn(), false, false, Set.of(), prefixes);
        }
        List<ColumnContent> contents = ends.stream().map(columns::content).toList();
        boolean whole = contents.stream()
                .allMatch(content -> content.filled() == 0
                        || content.all(name -> WHOLE.matcher(name).matches() || isWholeFloat(name)));
        // Namibia among other countries.
        boolean codes = contents.stream()
                .allMatch(content ->
                        content.part(name -> name.length() == 2 && name.chars().allMatch(Character::isUpperCase))
                                >= 0.9);
        Set<String> missing = new HashSet<>(Escapes.NO_NAME);
        missing.removeIf(mark -> codes && mark.equals("NA"));
        if (contents.stream().anyMatch(ColumnContent::isAddress)) {
            missing.add("-");
        }
        return new NameSpelling(
                false,
                whole,
                whole && contents.stream().anyMatch(content -> content.all(NameSpelling::isWholeFloat)),
                missing,
                prefixes);
    }

    private static List<String> prefixes(Columns columns, List<Integer> ends) {
        List<String> names = ends.stream()
                .map(columns::name)
                .map(name -> name.isPlaceholder() ? "" : name.text() + " ")
                .toList();
        return names.contains("") || names.get(0).equals(names.get(1)) ? List.of("row ", "column ") : names;
    }

    private static boolean isWholeFloat(String name) {
        return FLOAT.matcher(name).matches() && Numerals.parse(name) % 1 == 0;
    }

    /** Returns the whole number that a name stands for, or null if it stands for itself. */
    @Nullable
    String wholeNumber(String name) {
        return wholeNumbers && (floats || name.contains("e+")) && isWholeFloat(name)
                ? new BigDecimal(name).toBigInteger().toString()
                : null;
    }

    /** Returns the name that a cell of a side table stands for: as it is, or else as a table of links would have taken it. */
    static String inSideTable(String cell, Predicate<String> isNode) {
        String name = Escapes.rearm(cell);
        if (isNode.test(name)) {
            return name;
        }
        String whole = isWholeFloat(name) ? new BigDecimal(name).toBigInteger().toString() : name;
        return isNode.test(whole) ? whole : withPlainSpaces(name);
    }

    /** Returns a name with its no-break spaces as spaces. */
    static String withPlainSpaces(String name) {
        return name.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
    }
}
