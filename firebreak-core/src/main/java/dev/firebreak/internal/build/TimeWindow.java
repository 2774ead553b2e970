package dev.firebreak.internal.build;

import dev.firebreak.InputException;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.timed.FileClock;
import dev.firebreak.internal.timed.WrittenTime;
import org.jspecify.annotations.Nullable;

/**
 * The part of a record that is kept, in ticks. An open side is infinite.
 *
 * @param endsAtMidnight whether a date was given as the end, so that {@code to} is the next midnight and is left out
 */
public record TimeWindow(double from, double to, boolean endsAtMidnight) {
    public static final TimeWindow WHOLE = new TimeWindow(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

    /** Reads the ends that were given, in the source's terms. */
    public static TimeWindow of(FileClock clock, @Nullable String from, @Nullable String to) {
        double first = from == null
                ? WHOLE.from
                : clock.read(Setting.FROM.toString(), from).ticks();
        FileClock.Moment last =
                to == null ? new FileClock.Moment(WHOLE.to, false) : clock.read(Setting.TO.toString(), to);
        TimeWindow window = new TimeWindow(
                first, last.ticks() + (last.wholeDay() ? WrittenTime.SECONDS_IN_A_DAY : 0), last.wholeDay());
        if (from != null && !window.meets(first, first)) {
            throw new InputException(
                    "the window ends before it begins; give an earlier " + Setting.FROM + " or a later " + Setting.TO);
        }
        return window;
    }

    /** Returns whether a spell is on at the window's last instant. */
    boolean closesDuring(double start, double end) {
        return !endsAtMidnight && start <= to && to < end;
    }

    /** Returns whether an instant lies in it, or some length of a spell. */
    boolean meets(double start, double end) {
        return end > start
                ? Math.min(end, to) > Math.max(start, from)
                : start >= from && (endsAtMidnight ? start < to : start <= to);
    }
}
