package dev.firebreak.internal.build;

import dev.firebreak.InputException;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.timed.FileClock;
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
                to == null ? new FileClock.Moment(WHOLE.to, WHOLE.to) : clock.read(Setting.TO.toString(), to);
        TimeWindow window = new TimeWindow(first, last.end(), last.isWholeDay());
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
        return end > start ? Math.min(end, to) > Math.max(start, from) : start >= from && isOpenAt(start);
    }

    /** Returns whether a time does not lie after it. */
    boolean isOpenAt(double time) {
        return endsAtMidnight ? time < to : time <= to;
    }

    /** Returns the window with each open side closed where a record begins or ends. */
    TimeWindow closedAt(double first, double last, boolean lastIsMidnight) {
        return new TimeWindow(
                Double.isFinite(from) ? from : first,
                Double.isFinite(to) ? to : last,
                Double.isFinite(to) ? endsAtMidnight : lastIsMidnight);
    }
}
