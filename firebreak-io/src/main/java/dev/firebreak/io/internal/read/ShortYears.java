package dev.firebreak.io.internal.read;

import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.TimeParser;
import dev.firebreak.io.internal.text.FileFault;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates such as 24-03-01, whose year could stand first or last. A record has more different days than years, which tells whether to doubt. */
public final class ShortYears {
    private static final Pattern DATE = Pattern.compile("(\\d\\d)([-/.])(\\d\\d)\\2(\\d\\d)(?!\\d)");

    private final BitSet firsts = new BitSet();
    private final BitSet lasts = new BitSet();
    private @Nullable FileFault doubt;
    private boolean hasDashes;
    private boolean isYearLast;

    static boolean isOne(String text) {
        return DATE.matcher(text).lookingAt();
    }

    /** Returns a date with its first number as a whole year. */
    public static String yearFirst(String text) {
        return isOne(text) ? TimeParser.year(text.substring(0, 2)) + text.substring(2) : text;
    }

    void add(String text, long line) {
        Matcher date = text.length() > 7 && !Character.isDigit(text.charAt(2)) ? DATE.matcher(text) : null;
        if (date == null || !date.lookingAt()) {
            // 1/3/24 has no year first, and says so of the whole column.
            isYearLast |= text.length() > 1 && !Character.isDigit(text.charAt(1));
            return;
        }
        firsts.set(Integer.parseInt(date.group(1)));
        lasts.set(Integer.parseInt(date.group(4)));
        hasDashes |= date.group(2).equals("-");
        isYearLast |= Integer.parseInt(date.group(3)) > 12 || lasts.get(0) || lasts.length() > 32;
        if (doubt == null) {
            doubt = new FileFault(
                    line,
                    "the date " + Words.quote(text)
                            + " could have its year first or last; give --date-order ymd, dmy or mdy");
        }
    }

    void include(ShortYears later, long linesAbove) {
        firsts.or(later.firsts);
        lasts.or(later.lasts);
        hasDashes |= later.hasDashes;
        isYearLast |= later.isYearLast;
        doubt = doubt == null && later.doubt != null ? later.doubt.below(linesAbove) : doubt;
    }

    /** Throws if the year may well be the first number. Those who put it there mostly write dashes. */
    void check() {
        if (doubt != null && !isYearLast && lasts.cardinality() + (hasDashes ? 1 : 0) > firsts.cardinality()) {
            throw doubt;
        }
    }
}
