package dev.firebreak.internal.timed;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * How a source writes its times. They are counted in ticks: its own numbers, or seconds on the wall clock of its first date.
 *
 * @param ticksInADay NaN if the unit is not known
 * @param monthFirst which way round its dates have day and month; null if none of them tells
 * @param zone the seconds by which its first date is ahead of UTC, or {@link WrittenTime#NO_ZONE}
 * @param compactDates whether 20240301 is a date
 */
public record FileClock(
        WrittenTime.Kind kind, double ticksInADay, @Nullable Boolean monthFirst, int zone, boolean compactDates)
        implements Serializable {
    public static final FileClock PLAIN_NUMBERS =
            new FileClock(WrittenTime.Kind.NUMBER, Double.NaN, null, WrittenTime.NO_ZONE, false);

    /** A time that the user gave, and whether it is a date without a time of day. */
    public record Moment(double ticks, boolean wholeDay) {}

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
        if (time == null || time.kind() != kind) {
            throw new InputException(
                    subject + " " + Words.quote(text) + " is not a time as the contacts have them; give "
                            + switch (kind) {
                                case NUMBER -> "a number, as they do";
                                case DATE -> "a date such as 2024-03-01 or 2024-03-01T09:30";
                                case CLOCK -> "a time of day such as 09:30";
                            });
        }
        if (time.zone() != WrittenTime.NO_ZONE && zone == WrittenTime.NO_ZONE) {
            throw new InputException(
                    subject + " " + Words.quote(text) + " has a time zone, and the contacts have none; leave it out");
        }
        double ticks = monthFirst != null ? time.value(monthFirst) : onlyReading(time);
        if (Double.isNaN(ticks)) {
            throw new InputException("the day and month of " + subject + " " + Words.quote(text)
                    + " are unclear; write it year first, as in 2024-03-01");
        }
        return new Moment(ticks + (time.zone() == WrittenTime.NO_ZONE ? 0 : zone), time.wholeDay());
    }

    /** Writes the time that lies so many ticks after an origin, without the noise that a change of unit leaves in them. */
    public String text(double origin, double ticksLater) {
        BigDecimal ticks = new BigDecimal(ticksLater).round(new MathContext(14)).add(BigDecimal.valueOf(origin));
        if (kind == WrittenTime.Kind.NUMBER) {
            // Taking the origin off a time has cost the digits below the origin's last.
            return ticks.round(new MathContext(16)).stripTrailingZeros().toPlainString();
        }
        LocalDateTime time =
                LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(1000 * ticks.doubleValue())), ZoneOffset.UTC);
        long days = time.toLocalDate().toEpochDay();
        return kind == WrittenTime.Kind.CLOCK
                ? (days == 0 ? "" : Words.count(days, "day") + " ") + time.toLocalTime()
                : time.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? time.toLocalDate().toString()
                        : time.toString();
    }

    /** Returns NaN for a date that means two different days. */
    private static double onlyReading(WrittenTime time) {
        if (Double.isNaN(time.dayFirst())) {
            return time.monthFirst();
        }
        return Double.isNaN(time.monthFirst()) || time.dayFirst() == time.monthFirst() ? time.dayFirst() : Double.NaN;
    }
}
