package dev.firebreak.io.internal.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Two columns whose names are a matching pair, as src_ip and dst_ip are: the same but for a marker of each side.
 *
 * @param points how surely that makes them the ends, on the scale of {@link EndsScore}
 * @param stem what the names have in common
 * @param oneWay whether the markers imply that links lead from the first to the second
 * @param numbered whether the markers only count, as 1 and 2 or a and b do
 */
record NamedEnds(int source, int target, int points, ColumnName stem, boolean oneWay, boolean numbered) {
    /** From here on, a pair is taken for a header even with nothing else to show that it is one. */
    static final int CONVENTIONAL = 8;

    /** Any of these goes with any target. */
    private static final Set<String> SOURCES = ColumnName.set(
            "source src from origin orig originator departure dep sender sending caller infector donor giver abgang seller supplier lender regulator shipper exporter initiator actor "
                    + "groomer aggressor winner follower citing ego focal referring quelle von absender herkunft origen origem origine remitente emetteur expediteur");

    private static final Set<String> TARGETS = ColumnName.set(
            "target tgt trg dst dest destination to arrival arr resp responder receiver receiving recipient recipients callee called infectee acceptor taker zugang buyer customer borrower "
                    + "importer consignee reactor groomee loser followee followed cited alter sink ziel nach empfanger destino destinazione destinatario destinataire cible");

    /** These say where a link is written, and not which way infection goes. */
    private static final Set<String> UNDIRECTED =
            ColumnName.set("source target tgt trg from to ego alter focal quelle ziel von nach cible");

    /** Markers that go only with each other, in turn. */
    private static final List<String> NUMBERED = ColumnName.list("1 2 a b i j u v x y one two first second left right");

    private static final List<String> ONE_WAY = ColumnName.list(
            "start end start stop off on out in s d o d client server home work parent child pickup dropoff pu do");

    /** Markers of a move or an infection that go only with each other, in turn. They are as sure as origin and destination. */
    private static final List<String> MOVES = ColumnName.list(
            "prev curr prev current prev next previous current previous next previous curr old new before after current next curr next inf sus infector infected infector susceptible");

    /** Words that can follow a name to say whom that node named, as in an adjacency list. */
    private static final Set<String> LISTED =
            ColumnName.set("nomination nominee nom friend contact alter choice neighbor neighbour partner");

    private static final Set<String> NAMES_THE_SOURCE = ColumnName.set(
            "infectedby infector infectorid source sourcecase sourceid parent parentid contractedfrom index indexcase");

    /** Without a common stem to confirm it, a marker this short is no marker inside a word. */
    private static final int LEAST_GLUED = 2;

    /** A wider row is no header of an edge table, and would be slow to search. */
    private static final int MOST_COLUMNS = 2_000;

    private static final Set<String> MARKERS = Stream.of(
                    SOURCES, TARGETS, NUMBERED, ONE_WAY, MOVES, List.of("3", "c", "head", "tail"))
            .flatMap(Collection::stream)
            .collect(Collectors.toSet());

    /** One way to see a name as a marker and the rest. */
    private record Marked(int column, String marker, ColumnName stem) {}

    /** Returns whether a row has a pair of names that only a header has. */
    static boolean areIn(List<String> row) {
        return surest(row).isPresent();
    }

    /** Returns the surest such pair, unless the names run on as those above a matrix do. */
    static Optional<NamedEnds> surest(List<String> row) {
        if (row.stream()
                        .filter(cell -> !cell.isEmpty() && !Character.isDigit(cell.charAt(0)))
                        .count()
                < 2) {
            return Optional.empty();
        }
        List<ColumnName> names =
                row.stream().limit(MOST_COLUMNS).map(ColumnName::of).toList();
        Set<String> plain = names.stream().map(ColumnName::plain).collect(Collectors.toSet());
        boolean alphabet = Stream.of("h i j", "i j k l", "u v w x", "s t u v")
                .anyMatch(letters -> plain.containsAll(ColumnName.list(letters)));
        return all(names).stream()
                .filter(pair -> pair.points >= CONVENTIONAL && !(pair.numbered && (alphabet || pair.runsOn(names))))
                .max(Comparator.comparingInt(NamedEnds::points));
    }

    /** Returns every matching pair. */
    static List<NamedEnds> all(List<ColumnName> names) {
        List<Marked> marked = IntStream.range(0, Math.min(names.size(), MOST_COLUMNS))
                .filter(column -> !names.get(column).isPlaceholder()
                        || names.get(column).plain().equals("v"))
                .boxed()
                .flatMap(column -> markings(column, names.get(column)).stream())
                .toList();
        Map<String, List<Marked>> byStem = marked.stream()
                .collect(Collectors.groupingBy(each -> each.stem.plain(), LinkedHashMap::new, Collectors.toList()));
        List<NamedEnds> pairs = new ArrayList<>();
        for (List<Marked> alike : byStem.values()) {
            alike.forEach(one -> alike.stream()
                    .filter(other -> other.column != one.column)
                    .forEach(other -> matching(one, other).ifPresent(pairs::add)));
        }
        List<Marked> whole = marked.stream()
                .filter(each -> each.marker.length() > LEAST_GLUED
                        || each.stem.plain().isEmpty()
                        || names.get(each.column).words().contains(each.marker))
                .toList();
        for (Marked one : whole.stream()
                .filter(each -> SOURCES.contains(each.marker) && isNode(each.stem))
                .limit(10)
                .toList()) {
            whole.stream()
                    .filter(other -> TARGETS.contains(other.marker) && isNode(other.stem) && other.column != one.column)
                    .limit(10)
                    .forEach(other -> pairs.add(new NamedEnds(
                            one.column, other.column, CONVENTIONAL, one.stem, isOneWay(one, other), false)));
        }
        return pairs;
    }

    private static List<Marked> markings(int column, ColumnName name) {
        List<Marked> markings = new ArrayList<>(List.of(new Marked(column, "", name)));
        List<String> words = name.words();
        for (int place = 0; place < words.size() && words.size() < 10; place++) {
            String word = words.get(place);
            for (int cut = 1; cut <= Math.min(word.length(), 24); cut++) {
                mark(column, name, place, word.substring(0, cut), word.substring(cut), markings);
                if (cut < word.length() && !Character.isDigit(word.charAt(0))) {
                    mark(
                            column,
                            name,
                            place,
                            word.substring(word.length() - cut),
                            word.substring(0, word.length() - cut),
                            markings);
                }
            }
        }
        return markings;
    }

    private static void mark(
            int column, ColumnName name, int place, String marker, String rest, List<Marked> markings) {
        if (MARKERS.contains(marker) && (rest.isEmpty() || !Character.isDigit(rest.charAt(0)))) {
            List<String> others = new ArrayList<>(name.words());
            others.set(place, rest);
            others.removeIf(String::isEmpty);
            markings.add(new Marked(column, marker, new ColumnName(name.text(), others)));
        }
    }

    private static Optional<NamedEnds> matching(Marked one, Marked other) {
        ColumnName stem = one.stem;
        boolean bare = stem.words().isEmpty();
        if (SOURCES.contains(one.marker) && TARGETS.contains(other.marker)) {
            int ofMarker =
                    switch (one.marker) {
                        case "source" -> 14;
                        case "from" -> 11;
                        default -> 12;
                    };
            int ofNode = bare ? ofMarker : 12;
            int points = isNode(stem) ? ofNode : 6;
            return Optional.of(new NamedEnds(one.column, other.column, points, stem, isOneWay(one, other), false));
        }
        if (follows(MOVES, one, other)) {
            // Old and new go with prices and states too, and those are numbers or kinds.
            boolean ofPlaces =
                    stem.isEntity() || stem.isPlace() || StayNames.placeRank(stem) >= 0 || one.marker.startsWith("inf");
            return Optional.of(new NamedEnds(one.column, other.column, ofPlaces ? 10 : 5, stem, true, false));
        }
        if (!bare
                && ((one.marker.isEmpty() && other.marker.matches("to|dest"))
                        || (other.marker.isEmpty() && one.marker.equals("from")))) {
            return Optional.of(new NamedEnds(one.column, other.column, 5, stem, true, false));
        }
        if (follows(ONE_WAY, one, other)) {
            return Optional.of(new NamedEnds(
                    one.column,
                    other.column,
                    stem.isEntity() ? 10 : bare && one.marker.length() > 1 ? 5 : 3,
                    stem,
                    true,
                    false));
        }
        if (Set.of("head", "tail").equals(new HashSet<>(List.of(one.marker, other.marker)))
                && one.column < other.column) {
            return Optional.of(new NamedEnds(one.column, other.column, isNode(stem) ? 10 : 3, stem, false, false));
        }
        // R and pandas tell a repeated name by a number after the second.
        boolean repeated =
                one.marker.isEmpty() && other.marker.matches("[12]") && stem.isEntity() && one.column < other.column;
        if (repeated || (follows(NUMBERED, one, other) && !(bare && one.marker.equals("x")))) {
            int points;
            if (repeated) {
                points = 5;
            } else if (stem.isEntity()) {
                points = 10;
            } else if (bare) {
                points = one.marker.matches("[iu]") ? CONVENTIONAL : 5;
            } else {
                points = 3;
            }
            return Optional.of(new NamedEnds(one.column, other.column, points, stem, false, true));
        }
        return Optional.empty();
    }

    private static boolean follows(List<String> inTurn, Marked one, Marked other) {
        return IntStream.range(0, inTurn.size() / 2)
                .anyMatch(pair -> inTurn.get(2 * pair).equals(one.marker)
                        && inTurn.get(2 * pair + 1).equals(other.marker));
    }

    private static boolean isNode(ColumnName stem) {
        return stem.words().isEmpty() || stem.isEntity();
    }

    /** From one farm to another is a movement, where from one node to another is only how links are written. */
    private static boolean isOneWay(Marked one, Marked other) {
        return !UNDIRECTED.contains(one.marker)
                || !UNDIRECTED.contains(other.marker)
                || !(one.marker.equals("ego") || one.stem.plain().matches("(node|vertex)?(id|name|label|key)?"));
    }

    /** Returns whether a name alone says that its column holds who infected, or gave rise to, the node of its row. */
    static boolean namesTheSource(ColumnName name) {
        return NAMES_THE_SOURCE.contains(name.plain());
    }

    /** Returns whether the numbered names go on to a third, as friend1, friend2, friend3 do. */
    boolean runsOn(List<ColumnName> names) {
        return numbered
                && !stem.words().isEmpty()
                && IntStream.range(0, Math.min(names.size(), MOST_COLUMNS))
                        .filter(column -> column != source && column != target)
                        .boxed()
                        .flatMap(column -> markings(column, names.get(column)).stream())
                        .anyMatch(each -> each.stem.plain().equals(stem.plain())
                                && each.marker.equals(names.get(source).words().contains("1") ? "3" : "c"));
    }

    /** Returns whether the names could be those of the first two nodes that each row's own node lists. */
    boolean mayBeListed() {
        return numbered && stem.words().stream().anyMatch(LISTED::contains);
    }
}
