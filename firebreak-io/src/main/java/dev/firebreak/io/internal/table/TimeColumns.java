package dev.firebreak.io.internal.table;

import dev.firebreak.internal.timed.TimeParser;
import dev.firebreak.internal.timed.WrittenTime;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.RowTimes;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what else belongs to a table's times when they are kept: the end of a spell, and the date beside a time of day. */
final class TimeColumns {
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d\\d?:\\d\\d.*");
    private static final Pattern COMPACT_DATE =
            Pattern.compile("(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])(\\d{4}|\\d{6})?");
    /** Day and month before the year, or a year and a month. */
    private static final Pattern DATE_AS_NUMBER =
            Pattern.compile("[0-3]?\\d[0-3]\\d(19|20)\\d\\d|(19|20)\\d\\d(0[1-9]|1[0-2])");

    private static final Set<String> CALENDAR_PARTS =
            ColumnName.set("year month week day date hour minute second time");

    private final Columns columns;
    private final ColumnLayout layout;
    private final NetworkDraft draft;

    TimeColumns(Columns columns, ColumnLayout layout, NetworkDraft draft) {
        this.columns = columns;
        this.layout = layout;
        this.draft = draft;
    }

    private IntStream free() {
        return columns.all().filter(column -> layout.roleOf(column) == null);
    }

    private int firstFree(IntPredicate test) {
        return free().filter(test).findFirst().orElse(-1);
    }

    private int called(String name) {
        return firstFree(column -> columns.name(column).plain().equals(name));
    }

    private boolean isClock(int column) {
        return isClock(columns.content(column));
    }

    static boolean isClock(ColumnContent content) {
        return content.all(CLOCK.asMatchPredicate());
    }

    /** Returns whether every value is a date without a time of day. */
    static boolean isBareDate(ColumnContent content) {
        return content.filled() > 0
                && content.values().stream()
                        .filter(value -> !RowTimes.isOpenEnd(value))
                        .allMatch(value -> {
                            WrittenTime time = TimeParser.parse(
                                    value,
                                    value.length() == 8
                                            && COMPACT_DATE.matcher(value).matches());
                            // What is no time at all is refused later, with its line.
                            return time == null
                                    ? content.kind() == ColumnContent.Kind.DATE
                                    : time.wholeDay() && time.kind() == WrittenTime.Kind.DATE;
                        });
    }

    /** Returns whether a column says which day it is, and no more. */
    private boolean isDay(int column) {
        ColumnContent content = columns.content(column);
        return !columns.name(column).isLifeEvent()
                && (content.all(value -> value.length() == 8
                                && COMPACT_DATE.matcher(value).matches())
                        || (content.kind() == ColumnContent.Kind.DATE
                                ? content.all(value -> !value.contains(":"))
                                : content.kind() == ColumnContent.Kind.WHOLE
                                        && columns.name(column).plain().equals("day")));
    }

    /** Takes the start and the end of spells, before the other roles are settled. */
    void takeSpells(List<Integer> spell, Refusals refusals) {
        if (spell.isEmpty()) {
            int start = firstFree(column -> columns.name(column).startsSpell()
                    && (columns.content(column).isTime()
                            || (columns.content(column).isNumeric()
                                    && (columns.name(column).isTime()
                                            || columns.name(column).plain().matches("start|begin|onset")))));
            if (start >= 0
                    && !layout.has(ColumnLayout.Role.TIME)
                    && (isClock(start)
                            || firstFree(column -> columns.name(column).hasExactTimeName()) < 0)) {
                layout.assign(ColumnLayout.Role.TIME, start);
                layout.assign(
                        ColumnLayout.Role.DURATION,
                        firstFree(column -> columns.name(column).words().contains("duration")));
            }
            return;
        }
        int instant = layout.has(ColumnLayout.Role.TIME)
                ? layout.column(ColumnLayout.Role.TIME)
                : firstFree(column -> columns.name(column).hasExactTimeName());
        if (instant >= 0 && !(isClock(spell.get(0)) && isDay(instant))) {
            List<Integer> source = layout.columns(ColumnLayout.Role.SOURCE);
            List<Integer> target = layout.columns(ColumnLayout.Role.TARGET);
            throw refusals.of(
                    "the contacts could be instants at " + columns.label(instant) + " or spells from "
                            + columns.label(spell.get(0)),
                    List.of(
                            refusals.option(source, target, Map.of(ColumnLayout.Role.TIME, instant)),
                            refusals.option(
                                    source,
                                    target,
                                    Map.of(
                                            ColumnLayout.Role.TIME,
                                            spell.get(0),
                                            ColumnLayout.Role.END,
                                            spell.get(1)))));
        }
        layout.assignJoined(ColumnLayout.Role.TIME, List.of(spell.get(0)));
        layout.assignJoined(ColumnLayout.Role.END, List.of(spell.get(1)));
    }

    /** Joins the columns over which a time is spread, and warns of any that may belong to it still. */
    void joinParts() {
        if (!layout.has(ColumnLayout.Role.TIME)) {
            return;
        }
        boolean isSpell = layout.has(ColumnLayout.Role.END);
        List<Integer> start = parts(layout.column(ColumnLayout.Role.TIME), name -> !isSpell || !name.endsSpell());
        if (isSpell) {
            layout.assignJoined(
                    ColumnLayout.Role.END, parts(layout.column(ColumnLayout.Role.END), name -> !name.startsSpell()));
        }
        layout.assignJoined(ColumnLayout.Role.TIME, start);
        warnOfOtherDates(start);
        boolean isWhole = columns.content(start.get(0)).isTime()
                && !start.stream().allMatch(column -> isDay(column) || (start.size() == 1 && isClock(column)));
        free().filter(column -> !isWhole
                        && CALENDAR_PARTS.contains(columns.name(column).plain())
                        && !columns.content(column).isConstant()
                        && !(columns.content(start.get(0)).isTime()
                                && isDay(start.get(0))
                                && columns.name(column).plain().matches("year|month|week|day")))
                .limit(1)
                .forEach(
                        column -> draft.warn(
                                "time-column-ignored",
                                "The times are from "
                                        + start.stream().map(columns::label).collect(Collectors.joining(" and "))
                                        + ", without " + columns.label(column)
                                        + ". If that is a part of them, join the columns, as in --columns source=...,target=...,time=date+hour, or put the whole time in one."));
    }

    /** A file may say both when a contact took place and when it was reported. */
    private void warnOfOtherDates(List<Integer> start) {
        int other = firstFree(column -> columns.content(column).kind() == ColumnContent.Kind.DATE
                && !isClock(column)
                && !columns.name(column).isLifeEvent()
                && !columns.content(column).isConstant());
        if (other >= 0 && !layout.has(ColumnLayout.Role.END)) {
            draft.warn(
                    "time-column-chosen",
                    "The times are from " + columns.label(start.get(0)) + ", but " + columns.label(other)
                            + " holds dates too. If those say when the contacts took place, give "
                            + ColumnLayout.option(
                                    columns.texts(),
                                    layout.columns(ColumnLayout.Role.SOURCE),
                                    layout.columns(ColumnLayout.Role.TARGET),
                                    layout.has(ColumnLayout.Role.WEIGHT)
                                            ? Map.of(
                                                    ColumnLayout.Role.TIME,
                                                    other,
                                                    ColumnLayout.Role.WEIGHT,
                                                    layout.column(ColumnLayout.Role.WEIGHT))
                                            : Map.of(ColumnLayout.Role.TIME, other))
                            + ".");
        }
    }

    private List<Integer> parts(int taken, Predicate<ColumnName> fits) {
        IntPredicate usable = column -> fits.test(columns.name(column));
        int day = isClock(taken) ? firstFree(usable.and(this::isDay)) : isDay(taken) ? taken : -1;
        int clock = isClock(taken)
                ? taken
                : firstFree(usable.and(
                        column -> isClock(column) && !columns.name(column).isAmount()));
        if (day < 0) {
            return List.of(taken);
        }
        boolean hasCalendar =
                columns.content(day).kind() == ColumnContent.Kind.WHOLE && called("year") >= 0 && called("month") >= 0;
        return IntStream.of(hasCalendar ? called("year") : -1, hasCalendar ? called("month") : -1, day, clock)
                .filter(column -> column >= 0)
                .boxed()
                .toList();
    }

    /** Settles how the times of a layout are written. */
    void settleForms() {
        settleCompactDates();
        int duration = layout.column(ColumnLayout.Role.DURATION);
        if (layout.has(ColumnLayout.Role.DURATION)
                && draft.lengthsInDays().get(duration)
                && !draft.lengthsInDays().get(layout.column(ColumnLayout.Role.TIME))) {
            layout.takeDurationInDays();
        }
        if (layout.isOfStays() && layout.has(ColumnLayout.Role.TIME) && !layout.has(ColumnLayout.Role.DURATION)) {
            // Where nobody has left yet, the starts tell.
            boolean byEnd = layout.has(ColumnLayout.Role.END)
                    && columns.content(layout.column(ColumnLayout.Role.END)).filled() > 0;
            List<Integer> telling = layout.columns(byEnd ? ColumnLayout.Role.END : ColumnLayout.Role.TIME);
            ColumnContent content = columns.content(telling.get(0));
            boolean ofParts = telling.size() == 3
                    && telling.stream()
                            .allMatch(column -> columns.content(column).isNumeric());
            if (ofParts
                    || (telling.size() == 1
                            && isBareDate(content)
                            && (!content.isNumeric() || layout.hasCompactDates()))) {
                layout.takeDatesAlone();
            }
        }
    }

    /** Takes numbers such as 20240301 for dates, unless the user has said what they count. */
    private void settleCompactDates() {
        if (layout.has(ColumnLayout.Role.TIME)
                && (draft.settings().times().unit() == null || layout.has(ColumnLayout.Role.DURATION))
                && columns.content(layout.columns(ColumnLayout.Role.TIME).get(0))
                        .all(COMPACT_DATE.asMatchPredicate())) {
            layout.takeCompactDates();
        }
    }

    /** Warns where numbers may be dates in another order, and where a spell's length would count twice. */
    void warnOfMisreadings() {
        int time = layout.column(ColumnLayout.Role.TIME);
        if (time < columns.width()
                && !layout.hasCompactDates()
                && draft.settings().times().unit() == null
                && columns.name(time).words().stream().anyMatch(word -> word.matches("date|month|datum|fecha"))
                && columns.content(time).all(DATE_AS_NUMBER.asMatchPredicate())) {
            draft.warn(
                    "dates-as-numbers",
                    "The times in " + columns.label(time) + " look like dates, but were read as plain numbers, "
                            + "which gives them the wrong order or spacing. If they are dates, write them as 2024-03-01.");
        }
        int weight = layout.column(ColumnLayout.Role.WEIGHT);
        if (weight < columns.width()
                && layout.has(ColumnLayout.Role.END)
                && columns.name(weight).isLengthOfTime()) {
            draft.warn(
                    "length-counted-twice",
                    "A spell already counts by its length, and the weight " + columns.label(weight)
                            + " multiplies that. If it is the length too, give "
                            + layout.withoutWeight(draft.settings()) + ".");
        }
    }
}
