package dev.firebreak.internal.timed;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lengths of time as people and programs write them: 36:00:00, 2 days 01:30, PT15M, 15 mins or 1h 30m. */
public final class LengthParser {
    private static final String NUMBER = "(\\d++(?:[.,]\\d++)?|\\.\\d++)";
    private static final Pattern CLOCK =
            Pattern.compile("(?:(\\d{1,9})(?: days?,? ?| ))?(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d++)?))?");

    /** Years and months have no one length, and so are left out. */
    private static final Pattern ISO =
            Pattern.compile("p(?=.)(?:#w)?(?:#d)?(?:t(?=.)(?:#h)?(?:#m)?(?:#s)?)?".replace("#", NUMBER));

    private static final double[] ISO_SECONDS = {604_800, 86_400, 3600, 60, 1};
    private static final Pattern PART = Pattern.compile("\\G[, ]*+" + NUMBER + " ?([a-zµ]++)\\.?");
    private static final Map<Pattern, Double> UNITS = Map.of(
            Pattern.compile("ns|nanos(econds?)?"), 1e-9,
            Pattern.compile("[uµ]s|micros(econds?)?"), 1e-6,
            Pattern.compile("ms|millis(econds?)?"), 1e-3,
            Pattern.compile("s|sec(ond)?s?"), 1.0,
            Pattern.compile("min(ute)?s?"), 60.0,
            Pattern.compile("h|hrs?|hours?"), 3600.0,
            Pattern.compile("d|days?"), 86_400.0,
            Pattern.compile("w|weeks?"), 604_800.0);

    private LengthParser() {}

    /** Returns the seconds in a text, or NaN if it is no length with a unit. */
    public static double seconds(String written) {
        String text = written.strip().toLowerCase(Locale.ROOT).replace('\u00a0', ' ');
        Matcher found = CLOCK.matcher(text);
        if (found.matches()) {
            return 86_400 * number(found, 1) + 3600 * number(found, 2) + 60 * number(found, 3) + number(found, 4);
        }
        double sum = 0;
        if (found.usePattern(ISO).matches()) {
            for (int part = 0; part < ISO_SECONDS.length; part++) {
                sum += ISO_SECONDS[part] * number(found, part + 1);
            }
            return sum;
        }
        int end = 0;
        for (Matcher part = PART.matcher(text); part.find(); end = part.end()) {
            // A lone m could be months or metres.
            boolean minutes = part.group(2).equals("m") && part.group().length() < text.length();
            sum += number(part, 1) * (minutes ? 60 : unit(part.group(2)));
        }
        return end > 0 && end == text.length() ? sum : Double.NaN;
    }

    /** Returns the seconds in a unit such as min, or NaN if it is none. */
    public static double unit(String word) {
        return UNITS.entrySet().stream()
                .filter(each -> each.getKey().matcher(word).matches())
                .mapToDouble(Map.Entry::getValue)
                .findAny()
                .orElse(Double.NaN);
    }

    private static double number(Matcher found, int group) {
        return found.group(group) == null
                ? 0
                : Double.parseDouble(found.group(group).replace(',', '.'));
    }
}
