package dev.firebreak.model;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;

/**
 * When something happened: from one time up to but not including another, or at one exact time.
 *
 * @param from the earliest time, which may be negative infinity
 * @param to the end, which may be infinite; the same as {@code from} for an exact time
 * @since 0.3.0
 */
public record TimeRange(double from, double to) implements Serializable {
    /** A time of which nothing is known. */
    public static final TimeRange UNKNOWN = new TimeRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Checks that the range holds a time. */
    public TimeRange {
        if (!(from < to || (from == to && Double.isFinite(from)))) {
            throw new InputException("a range of time must not end before it begins, unlike " + Words.number(from)
                    + ".." + Words.number(to));
        }
    }

    /** Returns one exact time. */
    public static TimeRange exactly(double time) {
        return new TimeRange(time, time);
    }

    /** Returns whether it is one exact time. */
    public boolean isExact() {
        return from == to;
    }
}
