package dev.firebreak.io.internal.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names that people and programs give to columns. Letter case, spaces and punctuation do not matter. */
final class ColumnNames {
    /** Names of the two ends in turn, the surest first. */
    private static final List<String> ENDS = words(
            "source target fromnodeid tonodeid src dst src trg src tgt src dest source destination source dest "
                    + "origin destination origin dest sourceid targetid sourcenode targetnode fromid toid fromnode tonode person1 person2 user1 user2 usera userb caller callee from to sender receiver sender recipient "
                    + "node1 node2 nodea nodeb nodei nodej vertex1 vertex2 id1 id2 ego alter infector infectee i j u v");

    private static final List<String> WEIGHTS =
            words("weight weights value count duration w wt freq frequency strength contacts");
    private static final List<String> TIMES =
            words("time t date timestamp datetime ts unixts unixtime day contacttime");
    private static final List<String> GROUPS =
            words("ci cj classi classj groupi groupj si sj statusa statusb group1 group2 sourcegroup targetgroup");
    private static final Pattern PLACEHOLDER = Pattern.compile("(v|x|var|col|column|field|unnamed)?\\d*");
    private static final Pattern PUNCTUATION = Pattern.compile("\\(.*\\)|[^\\p{L}\\p{N}]");

    /** A wider row is no header of an edge table, and would be slow to search. */
    private static final int MOST_COLUMNS = 20_000;

    private ColumnNames() {}

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }

    static String plain(String name) {
        return PUNCTUATION.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    static boolean namesBothEnds(List<String> header) {
        return !ends(header).isEmpty();
    }

    /** Returns the columns of source and target, or an empty list. */
    static List<Integer> ends(List<String> header) {
        if (header.size() > MOST_COLUMNS
                || header.stream().map(ColumnNames::plain).noneMatch(ENDS::contains)
                || isSeries(header)) {
            return List.of();
        }
        List<Integer> paired = pair(header, ENDS);
        if (!paired.isEmpty()) {
            return paired;
        }
        int source = first(
                header,
                IntStream.range(0, ENDS.size() / 2)
                        .mapToObj(pair -> ENDS.get(2 * pair))
                        .filter(name -> name.length() > 1)
                        .toList());
        int target = first(
                header,
                IntStream.range(0, ENDS.size() / 2)
                        .mapToObj(pair -> ENDS.get(2 * pair + 1))
                        .filter(name -> name.length() > 1)
                        .toList());
        return source < 0 || target < 0 ? List.of() : List.of(source, target);
    }

    /** Returns whether the names run on past two, as id1, id2, id3 or h, i, j do above a matrix. */
    private static boolean isSeries(List<String> header) {
        Set<String> names = header.stream().map(ColumnNames::plain).collect(Collectors.toSet());
        return !names.contains("source")
                && Stream.of(
                                "node1 node2 node3",
                                "nodea nodeb nodec",
                                "vertex1 vertex2 vertex3",
                                "id1 id2 id3",
                                "person1 person2 person3",
                                "user1 user2 user3",
                                "usera userb userc",
                                "h i j",
                                "i j k l",
                                "u v w x",
                                "s t u v")
                        .anyMatch(series -> names.containsAll(words(series)));
    }

    /** Returns whether this is how pandas heads values that are indexed by pairs: their column is called 0. */
    static boolean isPandasSeries(List<String> header) {
        List<String> index = header.subList(0, Math.max(0, header.size() - 1));
        return index.size() >= 2
                && header.get(index.size()).equals("0")
                && (index.stream().allMatch(name -> name.matches("|level_[01]"))
                        || (namesBothEnds(index) && index.stream().noneMatch(name -> name.matches(".|.*\\d"))));
    }

    /** Returns the columns of the groups of source and target, or an empty list. */
    static List<Integer> groups(List<String> header) {
        return pair(header, GROUPS);
    }

    static int weight(List<String> header) {
        return first(header, WEIGHTS);
    }

    static int time(List<String> header) {
        return first(header, TIMES);
    }

    /** Returns whether a name is one that a program makes up, such as V1 or 0, and so says nothing. */
    static boolean isPlaceholder(String name) {
        return PLACEHOLDER.matcher(plain(name)).matches();
    }

    /** Returns the column of the first of some names that is in the header, or -1. */
    static int first(List<String> header, List<String> names) {
        List<String> plain = header.stream().map(ColumnNames::plain).toList();
        return names.stream()
                .mapToInt(plain::indexOf)
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    }

    private static List<Integer> pair(List<String> header, List<String> pairs) {
        List<String> plain = header.stream().map(ColumnNames::plain).toList();
        for (int index = 0; index < pairs.size(); index += 2) {
            if (plain.contains(pairs.get(index)) && plain.contains(pairs.get(index + 1))) {
                return List.of(plain.indexOf(pairs.get(index)), plain.indexOf(pairs.get(index + 1)));
            }
        }
        return List.of();
    }
}
