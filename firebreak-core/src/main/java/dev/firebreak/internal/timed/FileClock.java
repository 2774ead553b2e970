package dev.firebreak.internal.timed;

import dev.firebreak.InputException;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.Map;
import java.util.NavigableMap;
import org.jspecify.annotations.Nullable;

/**
 * How a source writes its times. They are counted in ticks: its own numbers, or seconds on the wall clock of its first date.
 *
 * @param ticksInADay NaN if the unit is not known
 * @param monthFirst which way round its dates have day and month; null if none of them tells
 * @param zone the seconds by which its first date is ahead of UTC, or {@link WrittenTime#NO_ZONE}
 * @param compactDates whether 20240301 is a date
 * @param unixTimes whether its numbers count from 1970, so that people can be shown dates, and give them
 * @param clockChanges from some times on, in seconds of UTC, the offset that its dates have; empty if the clocks never change
 */
public record FileClock(
        WrittenTime.Kind kind,
        double ticksInADay,
        @Nullable Boolean monthFirst,
        int zone,
        boolean compactDates,
        boolean unixTimes,
        NavigableMap<Double, Integer> clockChanges)
        implements Serializable {
    public static final FileClock PLAIN_NUMBERS = new FileClock(
            WrittenTime.Kind.NUMBER,
            Double.NaN,
            null,
            WrittenTime.NO_ZONE,
            false,
            false,
            Collections.emptyNavigableMap());

    /** A time that the user gave, and where it ends: at the next midnight if it is a date without a time of day, and otherwise at once. */
    public record Moment(double ticks, double end) {
        public boolean isWholeDay() {
            return end > ticks;
        }
    }

    public boolean isInDays() {
        return !Double.isNaN(ticksInADay);
    }

    /** Returns the ticks in the unit of results. */
    public double ticksInAUnit() {
        return isInDays() ? ticksInADay : 1;
    }

    /** Reads a time in the source's terms. The subject says in a refusal what it was given for. */
    public Moment read(String subject, String text) {
        WrittenTime time = TimeParser.parse(text, compactDates);
        boolean asUnixTime = unixTimes && time != null && time.kind() == WrittenTime.Kind.DATE;
        if (time == null || (time.kind() != kind && !asUnixTime)) {
            throw new InputException(subject + " " + Words.quote(text)
                    + " is not a time as the contacts have them; give "
                    + switch (kind) {
                        case NUMBER ->
                            "a number, as they do"
                                    + (isInDays()
                                            ? ""
                                            : ". If they are Unix times, " + Setting.TIME_UNIT.is("s")
                                                    + " allows dates");
                        case DATE -> "a date such as 2024-03-01 or 2024-03-01T09:30";
                        case CLOCK -> "a time of day such as 09:30";
                    });
        }
        if (time.zone() != WrittenTime.NO_ZONE && zone == WrittenTime.NO_ZONE && !asUnixTime) {
            throw new InputException(
                    subject + " " + Words.quote(text) + " has a time zone, and the contacts have none; leave it out");
        }
        double ticks = monthFirst != null ? time.value(monthFirst) : onlyReading(time);
        if (Double.isNaN(ticks) || (monthFirst == null && text.strip().matches("\\d\\d-\\d\\d-\\d\\d(\\D.*)?"))) {
            throw new InputException("the day and month of " + subject + " " + Words.quote(text)
                    + " are unclear; write it year first, as in 2024-03-01");
        }
        double end = ticks + (time.wholeDay() ? WrittenTime.SECONDS_IN_A_DAY : 0);
        if (asUnixTime) {
            return new Moment(ticks * ticksInASecond(), end * ticksInASecond());
        }
        if (time.zone() != WrittenTime.NO_ZONE) {
            return new Moment(ticks + zone, end + zone);
        }
        return time.wholeDay() ? new Moment(fromLocal(ticks), fromLocal(end)) : new Moment(ticks, end);
    }

    private double ticksInASecond() {
        return ticksInADay / WrittenTime.SECONDS_IN_A_DAY;
    }

    /** Returns the ticks of a time that is given by the clocks of its season. */
    public double fromLocal(double seconds) {
        Map.Entry<Double, Integer> change = clockChanges.floorEntry(seconds - zone);
        return change == null ? seconds : seconds + zone - change.getValue();
    }

    /** Writes a time for people: as {@link #text} does, but a Unix time as its date in UTC. */
    public String shown(double origin, double ticksLater) {
        return unixTimes ? date((origin + ticksLater) / ticksInASecond()) : text(origin, ticksLater);
    }

    private static LocalDateTime at(double seconds) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(1000 * seconds)), ZoneOffset.UTC);
    }

    private static String date(double seconds) {
        LocalDateTime time = at(seconds);
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    /** Writes the time that lies so many ticks after an origin, without the noise that a change of unit leaves in them. */
    public String text(double origin, double ticksLater) {
        BigDecimal ticks = new BigDecimal(ticksLater).round(new MathContext(14)).add(BigDecimal.valueOf(origin));
        if (kind == WrittenTime.Kind.NUMBER) {
            // Taking the origin off a time has cost the digits below the origin's last.
            return ticks.round(new MathContext(16)).stripTrailingZeros().toPlainString();
        }
        if (kind == WrittenTime.Kind.DATE) {
            return date(ticks.doubleValue());
        }
        LocalDateTime time = at(ticks.doubleValue());
        long days = time.toLocalDate().toEpochDay();
        return (days == 0 ? "" : Words.count(days, "day") + " ") + time.toLocalTime();
    }

    /** Returns NaN for a date that means two different days. */
    private static double onlyReading(WrittenTime time) {
        if (Double.isNaN(time.dayFirst())) {
            return time.monthFirst();
        }
        return Double.isNaN(time.monthFirst()) || time.dayFirst() == time.monthFirst() ? time.dayFirst() : Double.NaN;
    }
}
