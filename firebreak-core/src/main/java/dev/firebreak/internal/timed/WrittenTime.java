package dev.firebreak.internal.timed;

/**
 * A time as people write it. A date counts seconds from 1970, in UTC if it has a zone; where day and month could be either way
 * round it has two values, of which an impossible one is NaN.
 *
 * @param wholeDay whether it is a date without a time of day
 * @param zone its seconds ahead of UTC, or {@link #NO_ZONE}
 */
public record WrittenTime(Kind kind, double dayFirst, double monthFirst, boolean wholeDay, int zone) {
    public static final int NO_ZONE = Integer.MIN_VALUE;
    public static final int SECONDS_IN_A_DAY = 86_400;

    /** What a time is counted in. */
    public enum Kind {
        NUMBER,
        DATE,
        /** A time of day, perhaps after a count of days. It is in seconds. */
        CLOCK
    }

    public static WrittenTime number(double value) {
        return new WrittenTime(Kind.NUMBER, value, value, false, NO_ZONE);
    }

    public double value(boolean isMonthFirst) {
        return isMonthFirst ? monthFirst : dayFirst;
    }
}
