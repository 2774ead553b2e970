package dev.firebreak.io.internal.read;

import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.FileClock;
import dev.firebreak.internal.timed.LengthParser;
import dev.firebreak.internal.timed.TimeParser;
import dev.firebreak.internal.timed.WrittenTime;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The times of some consecutive rows. Until all rows have been seen it may be open whether day or month comes first, so a row keeps
 * a value for each order where they differ, and each order its first fault.
 */
public final class RowTimes {
    private static final Pattern NO_END =
            Pattern.compile("(?i)\\+?inf(inity)?|na[tn]|9999-12-31.*|31[./]12[./]9999.*|12/31/9999.*");
    private static final Pattern NO_START = Pattern.compile("(?i)[-\u2212]inf(inity)?");

    /** Seconds since 1970 from 1973 to 2100. Smaller numbers more likely count from the start of a study. */
    private static final double EARLIEST_UNIX_TIME = 1e8;

    private static final double LATEST_UNIX_TIME = 4.1e9;

    private static final Pattern COMMA_NUMBER = Pattern.compile("[-+]?\\d++,\\d++");
    private static final Pattern THOUSANDS = Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})++");

    private final ReadSettings settings;
    private final boolean compactDates;
    private final Order dayFirst = new Order();
    private final Order monthFirst = new Order();
    /** Whether the orders differ in some row; until then only the first has the times. */
    private boolean differ;

    private @Nullable Sample first;
    private @Nullable Sample firstOpen;
    private final ShortYears shortYears = new ShortYears();
    private final ClockChanges clockChanges = new ClockChanges();
    private @Nullable ZoneId place;
    private @Nullable Boolean assumedMonthFirst;
    private boolean endsTakeTheirDay;
    private String noun = "contact";
    private boolean zonesDiffer;
    private boolean hasBareDates;
    private boolean hasTimesOfDay;
    private String lastText = "";
    private @Nullable WrittenTime last;

    private record Sample(WrittenTime time, String text, long line) {
        Sample below(long linesAbove) {
            return new Sample(time, text, line + linesAbove);
        }
    }

    private static final class Order {
        final DoubleArrayList starts = new DoubleArrayList();
        final DoubleArrayList ends = new DoubleArrayList();

        @Nullable
        Sample impossible;

        @Nullable
        FileFault backwards;

        void addAll(Order later) {
            starts.addAll(later.starts);
            ends.addAll(later.ends);
        }

        void includeFaults(Order later, long linesAbove) {
            impossible =
                    impossible == null && later.impossible != null ? later.impossible.below(linesAbove) : impossible;
            backwards = backwards == null && later.backwards != null ? later.backwards.below(linesAbove) : backwards;
        }
    }

    /** Starts with no rows. With {@code compactDates}, 20240301 is a date. */
    public RowTimes(ReadSettings settings, boolean compactDates) {
        this.settings = settings;
        this.compactDates = compactDates;
    }

    /** Takes the rows for stays, in which an end that is a date may include that day. */
    public void takeAsStays(boolean datesAlone) {
        noun = "stay";
        endsTakeTheirDay = datesAlone;
    }

    /** Takes the order of day and month from another table, unless these dates tell their own. */
    public void assumeOrder(@Nullable Boolean isMonthFirst) {
        assumedMonthFirst = isMonthFirst;
    }

    /** Takes dates without an offset to be by the clocks of a place. */
    public void setPlace(ZoneId zone) {
        place = zone;
    }

    /** Returns whether a cell says that a spell has no end, or none yet. */
    public static boolean isOpenEnd(String text) {
        return Numerals.isMissing(text) || NO_END.matcher(text).matches();
    }

    /** Returns whether the times so far are plain numbers. */
    public boolean areNumbers() {
        return first != null && first.time.kind() == WrittenTime.Kind.NUMBER;
    }

    /** Reads a time, which must be of the same kind as the others. */
    public WrittenTime read(String text, long line) {
        if (last != null && text.equals(lastText)) {
            return last;
        }
        WrittenTime time = atPlace(
                parse(settings.times().yearFirst() ? ShortYears.yearFirst(text) : text, "time", compactDates, line));
        if (time.kind() == WrittenTime.Kind.DATE) {
            shortYears.add(text, line);
        }
        if (time.zone() != WrittenTime.NO_ZONE && time.dayFirst() == time.monthFirst()) {
            clockChanges.add(time.dayFirst(), time.zone());
        }
        Sample sample = new Sample(time, text, line);
        checkAlike(sample);
        hasBareDates |= time.wholeDay();
        hasTimesOfDay |= !time.wholeDay();
        dayFirst.impossible =
                dayFirst.impossible == null && Double.isNaN(time.dayFirst()) ? sample : dayFirst.impossible;
        monthFirst.impossible =
                monthFirst.impossible == null && Double.isNaN(time.monthFirst()) ? sample : monthFirst.impossible;
        firstOpen = firstOpen == null && time.dayFirst() != time.monthFirst() ? sample : firstOpen;
        lastText = text;
        last = time;
        return time;
    }

    private WrittenTime atPlace(WrittenTime time) {
        if (place == null
                || time.kind() != WrittenTime.Kind.DATE
                || time.zone() != WrittenTime.NO_ZONE
                || Double.isNaN(time.dayFirst())) {
            return time;
        }
        int zone = place.getRules()
                .getOffset(LocalDateTime.ofEpochSecond((long) time.dayFirst(), 0, ZoneOffset.UTC))
                .getTotalSeconds();
        return new WrittenTime(time.kind(), time.dayFirst() - zone, time.monthFirst() - zone, time.wholeDay(), zone);
    }

    /** Reads the start of a spell, which may be open. */
    public WrittenTime readStart(String text, long line) {
        return text.length() > 3
                        && !Character.isDigit(text.charAt(1))
                        && NO_START.matcher(text).matches()
                ? WrittenTime.number(Double.NEGATIVE_INFINITY)
                : read(text, line);
    }

    /** Reads the end of a spell, which may be open. */
    public WrittenTime readEnd(String text, long line) {
        if (isOpenEnd(text.strip())) {
            return WrittenTime.number(Double.POSITIVE_INFINITY);
        }
        WrittenTime end = read(text, line);
        double day = endsTakeTheirDay && end.wholeDay() ? WrittenTime.SECONDS_IN_A_DAY : 0;
        return new WrittenTime(end.kind(), end.dayFirst() + day, end.monthFirst() + day, end.wholeDay(), end.zone());
    }

    private WrittenTime parse(String text, String what, boolean compact, long line) {
        Character mark = settings.decimalMark();
        boolean hasComma = text.indexOf(',') > 0;
        boolean thousands = hasComma && THOUSANDS.matcher(text).matches();
        if (thousands && mark == null) {
            throw new FileFault(
                    line,
                    "the comma in the " + what + " " + Words.quote(text)
                            + " could be a decimal mark or separate thousands; say which mark is decimal with --decimal comma or --decimal point");
        }
        double seconds = what.equals("duration") ? LengthParser.seconds(text) : Double.NaN;
        if (!Double.isNaN(seconds)) {
            return new WrittenTime(WrittenTime.Kind.CLOCK, seconds, seconds, false, WrittenTime.NO_ZONE);
        }
        WrittenTime time = TimeParser.parse(
                thousands && Objects.equals(mark, '.')
                        ? text.replace(",", "")
                        : hasComma && COMMA_NUMBER.matcher(text).matches() ? text.replace(',', '.') : text,
                compact);
        if (time == null) {
            throw new FileFault(
                    line,
                    (Numerals.isMissing(text.strip())
                                    ? "this " + noun + " has no " + what
                                    : "the " + what + " " + Words.quote(text) + " cannot be read")
                            + "; write a number"
                            + (what.equals("time")
                                    ? " or a date such as 2024-03-01 09:30:00+01:00"
                                    : " or a length such as 00:15:00 or 15 min")
                            + (ShortYears.isOne(text) ? ", give --date-order ymd if the year stands first" : "")
                            + ", or remove the row");
        }
        return time;
    }

    private void checkAlike(Sample sample) {
        first = first == null ? sample : first;
        zonesDiffer |= sample.time.zone() != first.time.zone();
        boolean sameKind = sample.time.kind() == first.time.kind();
        if (!sameKind || (sample.time.zone() == WrittenTime.NO_ZONE) != (first.time.zone() == WrittenTime.NO_ZONE)) {
            throw new FileFault(
                    sample.line,
                    "the time " + Words.quote(sample.text) + " cannot be compared with " + Words.quote(first.text)
                            + " above it; "
                            + (sameKind
                                    ? "give every time a zone, or none"
                                    : "write all times as numbers, or all as dates"));
        }
    }

    /** Adds an instant that is a plain number, as the times above it are. */
    public void add(double number) {
        dayFirst.starts.add(number);
    }

    public void add(WrittenTime time) {
        keepOrdersApart(time.dayFirst() != time.monthFirst());
        dayFirst.starts.add(time.dayFirst());
        if (differ) {
            monthFirst.starts.add(time.monthFirst());
        }
    }

    /** Adds a spell. Either all rows are spells, or none. */
    public void add(WrittenTime start, WrittenTime end, long line) {
        keepOrdersApart(end.dayFirst() != end.monthFirst());
        add(start);
        for (Order order : List.of(dayFirst, monthFirst)) {
            if (order == dayFirst || differ) {
                order.ends.add(end.value(order == monthFirst));
            }
            double length = end.value(order == monthFirst) - start.value(order == monthFirst);
            // An end that has taken in its day was the day before the start, if it now equals it.
            if (order.backwards == null && (length < 0 || (length == 0 && endsTakeTheirDay && end.wholeDay()))) {
                order.backwards = new FileFault(
                        line,
                        "this " + noun + " ends before it starts; correct its times, "
                                + (start.kind() == WrittenTime.Kind.NUMBER || start.wholeDay()
                                        ? ""
                                        : "give the end its own date if it is past midnight, ")
                                + "leave it out with --where, or name the columns with --columns");
            }
        }
    }

    /** Returns the time that lies some duration after another. */
    public WrittenTime after(WrittenTime start, String duration, boolean inDays, long line) {
        if (isOpenEnd(duration.strip()) && (noun.equals("stay") || !Numerals.isMissing(duration.strip()))) {
            return WrittenTime.number(Double.POSITIVE_INFINITY);
        }
        WrittenTime length = parse(duration, "duration", false, line);
        if (inDays && length.kind() == WrittenTime.Kind.NUMBER) {
            double seconds = Math.rint(1000.0 * WrittenTime.SECONDS_IN_A_DAY * length.dayFirst()) / 1000;
            length = new WrittenTime(WrittenTime.Kind.CLOCK, seconds, seconds, false, WrittenTime.NO_ZONE);
        }
        Duration unit = settings.times().unit();
        boolean sameUnit = (length.kind() == WrittenTime.Kind.NUMBER) == (start.kind() == WrittenTime.Kind.NUMBER);
        if (length.kind() == WrittenTime.Kind.DATE || (!sameUnit && unit == null)) {
            throw new FileFault(
                    line,
                    length.kind() == WrittenTime.Kind.DATE
                            ? "the duration " + Words.quote(duration)
                                    + " is a date; if it is the end, say so with --columns"
                            : "the duration " + Words.quote(duration)
                                    + " and its start are not in one unit; say what the numbers count, as in --time-unit min");
        }
        double ticks = length.dayFirst()
                * (sameUnit || unit == null
                        ? 1
                        : length.kind() == WrittenTime.Kind.NUMBER ? seconds(unit) : 1 / seconds(unit));
        return new WrittenTime(start.kind(), start.dayFirst() + ticks, start.monthFirst() + ticks, false, start.zone());
    }

    private static double seconds(Duration unit) {
        return (double) unit.toSeconds() + unit.toNanosPart() / 1e9;
    }

    private void keepOrdersApart(boolean needed) {
        if (needed && !differ) {
            differ = true;
            monthFirst.addAll(dayFirst);
        }
    }

    /** Takes in the rows that follow these, whose lines are that many further down. */
    public void include(RowTimes later, long linesAbove) {
        if (later.first != null) {
            checkAlike(later.first.below(linesAbove));
        }
        firstOpen = firstOpen == null && later.firstOpen != null ? later.firstOpen.below(linesAbove) : firstOpen;
        shortYears.include(later.shortYears, linesAbove);
        clockChanges.include(later.clockChanges);
        zonesDiffer |= later.zonesDiffer;
        hasBareDates |= later.hasBareDates;
        hasTimesOfDay |= later.hasTimesOfDay;
        keepOrdersApart(later.differ);
        dayFirst.addAll(later.dayFirst);
        if (differ) {
            monthFirst.addAll(later.differ ? later.monthFirst : later.dayFirst);
        }
        dayFirst.includeFaults(later.dayFirst, linesAbove);
        monthFirst.includeFaults(later.monthFirst, linesAbove);
    }

    /** Settles the order of day and month, hands over the starts and the ends, and returns how they are written. */
    public FileClock settle(BiConsumer<DoubleArrayList, DoubleArrayList> rows, NetworkDraft draft) {
        if (settings.times().monthFirst() == null && !settings.times().yearFirst()) {
            shortYears.check();
        }
        Boolean isMonthFirst = isMonthFirst();
        Order order = Objects.equals(isMonthFirst, true) ? monthFirst : dayFirst;
        if (order.backwards != null) {
            throw order.backwards;
        }
        WrittenTime sample = first == null ? WrittenTime.number(0) : first.time;
        Order kept = differ ? order : dayFirst;
        for (DoubleArrayList column :
                sample.zone() == WrittenTime.NO_ZONE ? List.<DoubleArrayList>of() : List.of(kept.starts, kept.ends)) {
            column.replaceAll((double time) -> time + sample.zone());
        }
        rows.accept(kept.starts, kept.ends);
        noteAssumptions(sample, !kept.ends.isEmpty(), draft);
        if (firstOpen != null) {
            draft.note(
                    "date-order",
                    "Read the dates with the " + (order == monthFirst ? "month" : "day") + " first: "
                            + Words.quote(firstOpen.text) + " is "
                            + LocalDate.ofEpochDay((long) Math.floor((firstOpen.time.value(order == monthFirst)
                                            + (sample.zone() == WrittenTime.NO_ZONE ? 0 : firstOpen.time.zone()))
                                    / WrittenTime.SECONDS_IN_A_DAY))
                            + ".");
        }
        Duration unit = settings.times().unit();
        double ticksInADay = sample.kind() != WrittenTime.Kind.NUMBER
                ? WrittenTime.SECONDS_IN_A_DAY
                : unit == null ? Double.NaN : WrittenTime.SECONDS_IN_A_DAY / seconds(unit);
        boolean unixTimes = sample.kind() == WrittenTime.Kind.NUMBER && unit != null && areUnixTimes(kept.starts, unit);
        if (unixTimes) {
            draft.note(
                    "unix-times",
                    "The times count from 1970, so they are shown as dates in UTC, and you may give dates for them.");
        }
        return new FileClock(
                sample.kind(),
                ticksInADay,
                isMonthFirst,
                sample.zone(),
                compactDates,
                unixTimes,
                clockChanges.seasons());
    }

    private static boolean areUnixTimes(DoubleArrayList times, Duration unit) {
        double seconds = seconds(unit);
        return List.of(1L, 1_000L, 1_000_000L, 1_000_000_000L).contains(seconds > 1 ? 0 : unit.toNanos())
                && times.doubleStream()
                        .filter(Double::isFinite)
                        .allMatch(time -> time * seconds >= EARLIEST_UNIX_TIME && time * seconds <= LATEST_UNIX_TIME);
    }

    private void noteAssumptions(WrittenTime sample, boolean areSpells, NetworkDraft draft) {
        if (zonesDiffer) {
            draft.note(
                    "zones-differ",
                    "The times have several offsets from UTC, and each counts with its own. Times that are printed, and those "
                            + "that you give without an offset, are at that of the first row, "
                            + ZoneOffset.ofTotalSeconds(sample.zone()).getId().replace("Z", "+00:00") + "."
                            + (clockChanges.seasons().isEmpty()
                                    ? ""
                                    : " A date alone is that day by the clocks of its season."));
        }
        if (hasBareDates
                && !endsTakeTheirDay
                && sample.kind() == WrittenTime.Kind.DATE
                && (areSpells || hasTimesOfDay)) {
            draft.note(
                    "dates-at-midnight",
                    "A date without a time of day is read as the midnight with which it begins"
                            + (areSpells
                                    ? ", so a " + (noun.equals("stay") ? noun : "spell")
                                            + " that ends on such a date leaves that day out."
                                    : "."));
        }
    }

    private @Nullable Boolean isMonthFirst() {
        Boolean given = settings.times().monthFirst();
        Sample notDayFirst = dayFirst.impossible;
        Sample notMonthFirst = monthFirst.impossible;
        if (given != null) {
            Sample against = given ? notMonthFirst : notDayFirst;
            if (against != null) {
                throw new FileFault(
                        against.line,
                        "the date " + Words.quote(against.text) + " cannot have its " + (given ? "month" : "day")
                                + " first; correct it, or --date-order");
            }
            return given;
        }
        if (notDayFirst != null && notMonthFirst != null) {
            throw new FileFault(
                    notDayFirst.line,
                    "the date " + Words.quote(notDayFirst.text) + " has its month first, but "
                            + Words.quote(notMonthFirst.text) + " on line " + notMonthFirst.line
                            + " its day; write all dates one way");
        }
        if (notDayFirst == null && notMonthFirst == null && firstOpen != null) {
            if (assumedMonthFirst != null) {
                return assumedMonthFirst;
            }
            throw new FileFault(
                    firstOpen.line,
                    "the date " + Words.quote(firstOpen.text)
                            + " could have its day or its month first, and no other row tells; give --date-order dmy or --date-order mdy");
        }
        return firstOpen == null ? null : notDayFirst != null;
    }
}
