package dev.firebreak.io.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the first rows show of the two ends that is no plain name: cells that list several partners, and one id in most rows.
 *
 * @param lists the symbol between the partners in a cell of the source and in one of the target; empty if they hold no lists
 * @param common the name that most of those rows have as their source, and as their target; empty if there is none
 */
record EndOddities(List<String> lists, List<String> common) {
    static final EndOddities NONE = new EndOddities(List.of("", ""), List.of("", ""));

    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})++");

    static EndOddities of(Columns columns, ColumnLayout layout) {
        if (layout.spelling().exact()
                || layout.columns(ColumnLayout.Role.SOURCE).size()
                                + layout.columns(ColumnLayout.Role.TARGET).size()
                        > 2) {
            return NONE;
        }
        List<ColumnContent> ends =
                layout.nameColumns().stream().map(columns::content).toList();
        boolean zeek = columns.sample().preamble().isZeek();
        return new EndOddities(
                ends.stream()
                        .map(end -> zeek
                                ? ","
                                : Stream.of(",", ";", "|")
                                        .filter(symbol -> holdsLists(end, symbol, ends))
                                        .findFirst()
                                        .orElse(""))
                        .toList(),
                ends.stream().map(ColumnContent::majority).toList());
    }

    /** "2,3" is a list among plain ids, and "Smith, Ann" is not, as its parts are neither names of the table nor of their form. */
    private static boolean holdsLists(ColumnContent end, String symbol, List<ColumnContent> ends) {
        List<String> lists =
                end.values().stream().filter(cell -> cell.contains(symbol)).toList();
        if (lists.isEmpty()) {
            return false;
        }
        List<String> plain = ends.stream()
                .flatMap(each -> each.values().stream())
                .filter(cell -> !cell.contains(symbol))
                .toList();
        List<String> parts =
                lists.stream().flatMap(cell -> parts(cell, symbol).stream()).toList();
        long known = parts.stream()
                .filter(part -> ends.stream().anyMatch(each -> each.count(part) > 0))
                .count();
        if (lists.stream().allMatch(THOUSANDS.asMatchPredicate())) {
            return known == parts.size();
        }
        boolean oneForm = !plain.isEmpty()
                && Stream.concat(plain.stream(), parts.stream())
                                .map(name -> name.replaceAll("\\d++", "9"))
                                .distinct()
                                .count()
                        == 1
                && plain.get(0).matches(".*\\d.*");
        return oneForm || 4 * known > 3L * parts.size();
    }

    static List<String> parts(String cell, String symbol) {
        return Stream.of(cell.split(Pattern.quote(symbol)))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .distinct()
                .toList();
    }

    boolean hasLists() {
        return !lists.equals(NONE.lists);
    }
}
