package dev.firebreak.internal.timed;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads times as ISO 8601, R, pandas, SAS, spreadsheets and logs write them. The calendar is that of {@code java.time}; its
 * formatters are not used, as one column may mix layouts, and trying each in turn costs an exception for every miss.
 */
public final class TimeParser {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)(e[-+]?\\d++)?");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})([-/. ])(\\d\\d?)(?:\\2(\\d\\d?))?(?!\\d)");
    private static final Pattern WEEK_DATE = Pattern.compile("(\\d{4})-?w(\\d\\d)(?:-?([1-7]))?(?!\\d)");
    private static final Pattern ORDINAL_DATE = Pattern.compile("(\\d{4})-(\\d{3})(?!\\d)");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4}|\\d\\d)(?!\\d)");
    private static final String WEEKDAY = "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*+\\.?,? ++)?";
    private static final Pattern DAY_THEN_NAME =
            Pattern.compile(WEEKDAY + "(\\d\\d?)(?:st|nd|rd|th)?[-/. ]*+([a-z]{3,9})[-/., ]*+(\\d{4}|\\d\\d)(?!\\d)");
    private static final Pattern NAME_THEN_DAY =
            Pattern.compile(WEEKDAY + "([a-z]{3,9})\\.?[- ]++(\\d\\d?)(?:st|nd|rd|th)?[-, ]++(\\d{4})(?!\\d)");
    /** As C's ctime and Twitter write it, with the year after the time of day. */
    private static final Pattern YEAR_AFTER_CLOCK =
            Pattern.compile(WEEKDAY + "([a-z]{3}) ++(\\d\\d?) (\\d\\d?:.*) (\\d{4})");

    private static final Pattern DAY_COUNT = Pattern.compile("(\\d{1,6})(?: days?,?|(?= \\d\\d?:))");
    private static final Pattern CLOCK = Pattern.compile(
            "[t_:, ]*+(?:(\\d\\d?)(?::?(\\d\\d)(?::?(\\d\\d(?:[.,]\\d++)?))?)?)? ?([ap]m)? ?(?:(?:utc|gmt)?([-+])(\\d\\d?):?(\\d\\d)?(?: ?\\[.*\\]| [a-z]{1,5})?|([a-z]{1,4}))?");
    private static final List<String> MONTHS = List.of(
            "january february march april may june july august september october november december".split(" ", -1));

    /** Hours ahead of UTC. Abbreviations that stand for several zones, such as CST, IST and BST, are left out. */
    private static final Map<String, Integer> ZONES = Map.ofEntries(
            Map.entry("z", 0),
            Map.entry("utc", 0),
            Map.entry("gmt", 0),
            Map.entry("wet", 0),
            Map.entry("west", 1),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("eet", 2),
            Map.entry("eest", 3),
            Map.entry("est", -5),
            Map.entry("edt", -4),
            Map.entry("mst", -7),
            Map.entry("mdt", -6),
            Map.entry("pst", -8),
            Map.entry("pdt", -7),
            Map.entry("jst", 9),
            Map.entry("aest", 10),
            Map.entry("aedt", 11),
            Map.entry("nzst", 12),
            Map.entry("nzdt", 13));

    /** Two-digit years from here on are of the twentieth century, as in POSIX. */
    private static final int CENTURY_TURN = 69;

    private TimeParser() {}

    /**
     * Returns the time in a text, or null if there is none.
     *
     * @param compactDates whether 20240301 is a date, and not a number
     */
    public static @Nullable WrittenTime parse(String written, boolean compactDates) {
        WrittenTime usual = isoWithoutZone(written);
        if (usual != null) {
            return usual;
        }
        String text = written.strip()
                .toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replace('\u202f', ' ')
                .replace('\u00a0', ' ');
        Matcher compact = COMPACT.matcher(text);
        if (compact.lookingAt() && (compactDates || text.startsWith("t", compact.end()))) {
            return dated(whole(compact, 1), whole(compact, 2), whole(compact, 3), false, text.substring(compact.end()));
        }
        if (NUMBER.matcher(text).matches()) {
            double value = Double.parseDouble(text);
            return Double.isFinite(value) ? WrittenTime.number(value) : null;
        }
        return calendarOrClock(text);
    }

    /** Reads 2024-03-01 and 2024-03-01 09:30:00, which most large files have, without a pattern. */
    private static @Nullable WrittenTime isoWithoutZone(String text) {
        String layout = text.length() == 10 ? "0000-00-00" : "0000-00-00 00:00:00";
        boolean fits = text.length() == layout.length();
        for (int at = 0; fits && at < layout.length(); at++) {
            char letter = text.charAt(at);
            fits = layout.charAt(at) == '0'
                    ? letter >= '0' && letter <= '9'
                    : letter == layout.charAt(at) || (at == 10 && letter == 'T');
        }
        if (!fits) {
            return null;
        }
        double seconds = midnight(
                        Integer.parseInt(text, 0, 4, 10),
                        Integer.parseInt(text, 5, 7, 10),
                        Integer.parseInt(text, 8, 10, 10))
                + (text.length() == 10
                        ? 0
                        : seconds(
                                Integer.parseInt(text, 11, 13, 10),
                                Integer.parseInt(text, 14, 16, 10),
                                Integer.parseInt(text, 17, 19, 10)));
        return Double.isNaN(seconds)
                ? null
                : new WrittenTime(WrittenTime.Kind.DATE, seconds, seconds, text.length() == 10, WrittenTime.NO_ZONE);
    }

    private static @Nullable WrittenTime calendarOrClock(String text) {
        Matcher days = DAY_COUNT.matcher(text);
        if (days.lookingAt()) {
            return clock(whole(days, 1), text.substring(days.end()));
        }
        Matcher date = WEEK_DATE.matcher(text);
        if (date.lookingAt()) {
            LocalDate fourth = LocalDate.of(whole(date, 1), 1, 4);
            LocalDate day = fourth.with(DayOfWeek.MONDAY)
                    .plusWeeks(whole(date, 2) - 1L)
                    .plusDays(Math.max(0, whole(date, 3) - 1));
            return day.get(IsoFields.WEEK_BASED_YEAR) == fourth.getYear()
                    ? dated(day, text.substring(date.end()))
                    : null;
        }
        if (date.usePattern(ORDINAL_DATE).lookingAt()) {
            LocalDate day = LocalDate.of(whole(date, 1), 1, 1).plusDays(whole(date, 2) - 1L);
            return day.getYear() == whole(date, 1) ? dated(day, text.substring(date.end())) : null;
        }
        if (date.usePattern(YEAR_FIRST).lookingAt()) {
            return dated(
                    whole(date, 1),
                    whole(date, 3),
                    date.group(4) == null ? 1 : whole(date, 4),
                    false,
                    text.substring(date.end()));
        }
        if (date.usePattern(YEAR_LAST).lookingAt()) {
            return dated(year(date.group(4)), whole(date, 3), whole(date, 1), true, text.substring(date.end()));
        }
        if (date.usePattern(DAY_THEN_NAME).lookingAt()) {
            return dated(year(date.group(3)), month(date.group(2)), whole(date, 1), false, text.substring(date.end()));
        }
        if (date.usePattern(NAME_THEN_DAY).lookingAt()) {
            return dated(whole(date, 3), month(date.group(1)), whole(date, 2), false, text.substring(date.end()));
        }
        if (date.usePattern(YEAR_AFTER_CLOCK).matches()) {
            return dated(whole(date, 4), month(date.group(1)), whole(date, 2), false, date.group(3));
        }
        return text.matches("\\d\\d?:.*") ? clock(0, text) : null;
    }

    private static @Nullable WrittenTime clock(int days, String rest) {
        WrittenTime time = dated(1970, 1, 1, false, rest);
        double seconds = time == null ? 0 : time.dayFirst() + (double) days * WrittenTime.SECONDS_IN_A_DAY;
        return time == null
                ? null
                : new WrittenTime(WrittenTime.Kind.CLOCK, seconds, seconds, time.wholeDay(), time.zone());
    }

    private static @Nullable WrittenTime dated(LocalDate day, String rest) {
        return dated(day.getYear(), day.getMonthValue(), day.getDayOfMonth(), false, rest);
    }

    /** Joins a date to the time of day and the zone in the rest of its text. */
    private static @Nullable WrittenTime dated(int year, int month, int day, boolean maySwap, String rest) {
        Matcher clock = CLOCK.matcher(rest);
        if (!clock.matches() || (clock.group(8) != null && !ZONES.containsKey(clock.group(8)))) {
            return null;
        }
        int hour = whole(clock, 1);
        if (clock.group(4) != null) {
            hour = hour < 1 || hour > 12 ? -1 : hour % 12 + (clock.group(4).equals("pm") ? 12 : 0);
        }
        int zone = clock.group(5) != null
                ? (clock.group(5).equals("-") ? -60 : 60) * (60 * whole(clock, 6) + whole(clock, 7))
                : clock.group(8) != null ? 3600 * ZONES.getOrDefault(clock.group(8), 0) : WrittenTime.NO_ZONE;
        if (zone != WrittenTime.NO_ZONE
                && (Math.abs(zone) > ZoneOffset.MAX.getTotalSeconds() || whole(clock, 7) >= 60)) {
            return null;
        }
        double seconds = seconds(
                        hour,
                        whole(clock, 2),
                        clock.group(3) == null
                                ? 0
                                : Double.parseDouble(clock.group(3).replace(',', '.')))
                - (zone == WrittenTime.NO_ZONE ? 0 : zone);
        double asGiven = midnight(year, month, day) + seconds;
        double swapped = maySwap ? midnight(year, /* month= */ day, /* day= */ month) + seconds : asGiven;
        return Double.isNaN(asGiven) && Double.isNaN(swapped)
                ? null
                : new WrittenTime(WrittenTime.Kind.DATE, asGiven, swapped, clock.group(1) == null, zone);
    }

    private static double midnight(int year, int month, int day) {
        return month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).length(Year.isLeap(year))
                ? (double) LocalDate.of(year, month, day).toEpochDay() * WrittenTime.SECONDS_IN_A_DAY
                : Double.NaN;
    }

    /** A day may end at 24:00, and a minute may have a leap second. */
    private static double seconds(int hour, int minute, double second) {
        boolean possible =
                hour >= 0 && minute < 60 && second < 61 && (hour < 24 || (hour == 24 && minute + second == 0));
        return possible ? 3600 * hour + 60 * minute + second : Double.NaN;
    }

    private static int whole(Matcher found, int group) {
        return found.group(group) == null ? 0 : Integer.parseInt(found.group(group));
    }

    /** Returns the year that two or four digits stand for. */
    public static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : year + (year >= CENTURY_TURN ? 1900 : 2000);
    }

    private static int month(String name) {
        return 1
                + IntStream.range(0, MONTHS.size())
                        .filter(index -> MONTHS.get(index).startsWith(name))
                        .findFirst()
                        .orElse(-1);
    }

    /** Returns whether some dates have the month first, by the first that can be read only one way; null if none tells. */
    public static @Nullable Boolean monthFirst(Stream<String> texts) {
        return texts.map(text -> parse(text, false))
                .filter(Objects::nonNull)
                .filter(time -> Double.isNaN(time.dayFirst() + time.monthFirst()))
                .map(time -> Double.isNaN(time.dayFirst()))
                .findFirst()
                .orElse(null);
    }
}
