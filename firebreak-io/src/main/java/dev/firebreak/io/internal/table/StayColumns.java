package dev.firebreak.io.internal.table;

import dev.firebreak.io.internal.text.FileFault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Recognises a table of stays by its header: a person, a place, and times in and out. Where several columns could be one of those, it refuses. */
final class StayColumns {
    private static final int MOST_OFFERED = 4;

    private final Columns columns;
    private final List<Integer> people;
    private final List<Integer> places;
    private final List<List<Integer>> starts;
    private final List<List<Integer>> ends;

    StayColumns(Columns columns) {
        this.columns = columns;
        List<Integer> named = find(column -> StayNames.isPerson(columns.name(column)));
        people = withoutTwins(named.isEmpty() ? find(column -> StayNames.mayBePerson(columns.name(column))) : named);
        List<Integer> plainPlaces = find(column -> StayNames.placeRank(columns.name(column)) >= 0);
        places = withoutTwins((plainPlaces.isEmpty()
                        ? find(column -> StayNames.endsInPlace(columns.name(column)))
                        : plainPlaces)
                .stream()
                        .sorted(Comparator.<Integer>comparingInt(column -> StayNames.placeRank(columns.name(column)))
                                .thenComparingInt(
                                        column -> -columns.content(column).filled()))
                        .toList());
        starts = times(StayNames::isStart);
        ends = times(StayNames::isEnd);
    }

    private List<Integer> find(IntPredicate test) {
        return columns.all()
                .filter(test)
                .filter(column -> columns.content(column).filled() > 0)
                .boxed()
                .toList();
    }

    /** A name and a number for the same things are one column. */
    private List<Integer> withoutTwins(List<Integer> candidates) {
        List<Integer> kept = new ArrayList<>();
        for (int column : candidates) {
            ColumnContent own = columns.content(column);
            if (kept.stream()
                    .map(columns::content)
                    .noneMatch(other -> other.filled() >= own.filled()
                            && own.determines(other)
                            && other.determines(own)
                            && own.shared(other) == 0)) {
                kept.add(column);
            }
        }
        return kept;
    }

    /** Returns the columns with such a name that hold times, with a date and its time of day as one. */
    private List<List<Integer>> times(Predicate<ColumnName> named) {
        List<Integer> found = columns.all()
                .filter(column -> named.test(columns.name(column)) && holdsTimes(column))
                .boxed()
                .toList();
        List<Integer> clocks = found.stream()
                .filter(column -> TimeColumns.isClock(columns.content(column)))
                .toList();
        List<Integer> days =
                found.stream().filter(column -> !clocks.contains(column)).toList();
        if (clocks.size() == 1 && days.isEmpty()) {
            days = find(column -> columns.name(column).plain().matches("date|day|datum"));
        }
        return clocks.size() == 1 && days.size() == 1
                ? List.of(List.of(days.get(0), clocks.get(0)))
                : found.stream().map(List::of).toList();
    }

    private boolean holdsTimes(int column) {
        ColumnContent content = columns.content(column);
        ColumnName name = columns.name(column);
        boolean namesTime = (name.words().size() == 1 && !name.plain().matches("from|to")) || name.isTime();
        return content.kind() == ColumnContent.Kind.DATE
                || (!name.isEntity()
                        && (content.isTime() || (namesTime && (content.isNumeric() || content.filled() == 0))));
    }

    /** Returns whether the header names the things that a stay has, and no two ends of a link. */
    boolean areNamed() {
        List<Integer> times = Stream.concat(starts.stream(), ends.stream())
                .flatMap(List::stream)
                .toList();
        return !people.isEmpty()
                && !places.isEmpty()
                && !starts.isEmpty()
                && !ends.isEmpty()
                && NamedEnds.all(columns.names()).stream()
                        .noneMatch(pair -> pair.points() >= NamedEnds.CONVENTIONAL
                                && !times.contains(pair.source())
                                && !places.contains(pair.target())
                                && columns.content(pair.source()).kind() != ColumnContent.Kind.DATE);
    }

    /** Gives the columns their roles, or refuses if that takes a choice. */
    void assign(ColumnLayout layout, Refusals refusals) {
        int place = places.get(0);
        Optional<Integer> partner = partner();
        if (partner.isPresent()) {
            throw refusals.of(
                    "each row could be a stay in " + columns.label(place) + ", or a contact between "
                            + columns.label(people.get(0)) + " and " + columns.label(partner.get()),
                    List.of(
                            ColumnLayout.option(
                                            columns.texts(), List.of(people.get(0)), List.of(partner.get()), Map.of())
                                    + timesOption() + "   if each row is a contact",
                            option(people.get(0), List.of(place), 0) + "   if each row is a stay"));
        }
        Optional<Integer> site = places.stream()
                .filter(other ->
                        StayNames.placeRank(columns.name(other)) == 1 && StayNames.placeRank(columns.name(place)) == 0)
                .filter(other -> !columns.content(place).determines(columns.content(other))
                        && !columns.content(other).determines(columns.content(place)))
                .findFirst();
        long rivals = places.stream()
                .filter(other -> StayNames.placeRank(columns.name(other)) == StayNames.placeRank(columns.name(place)))
                .count();
        boolean isPlain = StayNames.placeRank(columns.name(place)) >= 0
                && (StayNames.isPerson(columns.name(people.get(0))) || !isKeyOfRows(people.get(0)));
        if (site.isPresent() || rivals > 1 || starts.size() > 1 || ends.size() > 1 || !isPlain) {
            List<String> options = new ArrayList<>();
            site.ifPresent(other -> options.add(option(people.get(0), List.of(other, place), 0) + "   if each "
                    + columns.label(other) + " has its own"));
            options.addAll(options());
            throw refusals.of(
                    "this seems to be a table of stays, but it is unclear which columns say who was where, from when to when",
                    options);
        }
        fill(layout, people.get(0), List.of(place), 0);
    }

    /** A column called id that never repeats may number the rows. */
    private boolean isKeyOfRows(int column) {
        return columns.content(column).isKey()
                && columns.all()
                        .anyMatch(
                                other -> other != column && columns.name(other).isEntity() && !places.contains(other));
    }

    /** Returns another column that names people too. */
    private Optional<Integer> partner() {
        ColumnContent own = columns.content(people.get(0));
        return people.size() > 1
                ? Optional.of(people.get(1))
                : find(column -> column != people.get(0)
                                && !places.contains(column)
                                && EndsScore.against(columns, column) == 0
                                && !StayNames.isKey(columns.name(column))
                                && !StayNames.isStart(columns.name(column))
                                && !StayNames.isEnd(columns.name(column))
                                && own.shared(columns.content(column)) > 0
                                && EndsScore.content(own, columns.content(column)) > (own.isNumeric() ? 4 : 2))
                        .stream()
                        .findFirst();
    }

    /** Returns the likeliest readings as stays, if the header names a person and a place. */
    List<String> options() {
        List<String> options = new ArrayList<>();
        for (int times = Math.max(1, Math.min(starts.size(), ends.size())) - 1;
                times >= 0 && !people.isEmpty();
                times--) {
            for (int place : places) {
                options.add(option(people.get(0), List.of(place), times));
            }
        }
        return options.stream().limit(MOST_OFFERED).toList();
    }

    /** Returns the reading in which one column's nodes stay in another's places. */
    String option(int node, int place, List<Integer> spell) {
        ColumnLayout layout = blank();
        fill(layout, node, List.of(place), 0);
        if (!spell.isEmpty()) {
            layout.assignJoined(ColumnLayout.Role.TIME, spell.subList(0, 1));
            layout.assignJoined(ColumnLayout.Role.END, spell.subList(1, 2));
        }
        return layout.option();
    }

    /** Returns whether the header names a time in and a time out. */
    boolean hasTimes() {
        return !starts.isEmpty() && !ends.isEmpty();
    }

    private ColumnLayout blank() {
        return new ColumnLayout(columns.texts(), true, columns.width());
    }

    private String option(int node, List<Integer> place, int times) {
        ColumnLayout layout = blank();
        fill(layout, node, place, times);
        return layout.option();
    }

    private String timesOption() {
        return option(people.get(0), List.of(places.get(0)), 0).replaceFirst("^.*?(?=,start=)", "");
    }

    private void fill(ColumnLayout layout, int node, List<Integer> place, int times) {
        layout.assignJoined(ColumnLayout.Role.NODE, List.of(node));
        layout.addPlace(place);
        if (hasTimes()) {
            layout.assignJoined(ColumnLayout.Role.TIME, starts.get(times));
            layout.assignJoined(ColumnLayout.Role.END, ends.get(times));
        } else {
            find(column -> TimeColumns.isBareDate(columns.content(column))
                            && columns.name(column).hasExactTimeName())
                    .stream()
                    .limit(1)
                    .forEach(day -> layout.assign(ColumnLayout.Role.TIME, day));
        }
    }

    /** Returns the smaller places that a layout leaves out. */
    List<Integer> roomsBeside(ColumnLayout layout) {
        return places.stream()
                .filter(place -> layout.roleOf(place) == null
                        && StayNames.placeRank(columns.name(place)) == 2
                        && !columns.name(place).plain().contains("bed"))
                .toList();
    }

    /** Takes the times of a table of visits, by their names or else as the two columns after the node. */
    void assignVisits(ColumnLayout layout, int node) {
        layout.assignJoined(ColumnLayout.Role.NODE, List.of(node));
        boolean named = starts.size() == 1 && ends.size() == 1;
        if (!named && columns.width() > node + 3) {
            throw new FileFault(
                    columns.heading().firstLine(),
                    "it is unclear which columns say when a visit starts and ends; call them start and end");
        }
        layout.assignJoined(ColumnLayout.Role.TIME, named ? starts.get(0) : List.of(node + 1));
        layout.assignJoined(ColumnLayout.Role.END, named ? ends.get(0) : List.of(node + 2));
    }
}
