package dev.firebreak.internal.past;

import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.FileClock;
import dev.firebreak.internal.timed.WrittenTime;
import java.io.Serializable;
import java.time.LocalDate;

/**
 * How the times of an outbreak are written for people.
 *
 * @param origin what time 0 is in the clock's ticks
 */
public record Calendar(FileClock clock, double origin) implements Serializable {
    /** Returns whether people see the times as dates. */
    public boolean hasDates() {
        return clock.kind() == WrittenTime.Kind.DATE || clock.unixTimes();
    }

    /** Returns whether the files write them as numbers. */
    public boolean hasNumbers() {
        return clock.kind() == WrittenTime.Kind.NUMBER;
    }

    public boolean isInDays() {
        return clock.isInDays();
    }

    public double ticks(double time) {
        return origin + time * clock.ticksInAUnit();
    }

    /** Returns a time in days since 1970, or NaN if it has no date. */
    public double days(double time) {
        return hasDates() ? ticks(time) / clock.ticksInADay() : Double.NaN;
    }

    public String shown(double time) {
        return clock.shown(origin, time * clock.ticksInAUnit());
    }

    /** Returns a time for programs: the files' own number, or an ISO date. */
    public Object value(double time) {
        return hasNumbers() ? (Object) ticks(time) : clock.text(origin, time * clock.ticksInAUnit());
    }

    /** Returns a time that is not known well: its day, or a few digits. */
    public String rough(double time) {
        return hasDates()
                ? LocalDate.ofEpochDay((long) Math.floor(days(time))).toString()
                : hasNumbers() ? Words.number(Math.rint(100 * ticks(time)) / 100, 12) : shown(time);
    }

    /** Returns where something ends, as in "the end of 2024-03-01" or "time 5". */
    public String end(double time) {
        if (Math.abs(days(time) - Math.rint(days(time))) < 1e-7) {
            return "the end of " + rough(time - 0.5);
        }
        return (hasNumbers() && !hasDates() ? "time " : "") + shown(time);
    }
}
