package dev.firebreak.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads and writes numbers as text, the same way in every locale and on every Java version. */
public final class Numerals {
    private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?(\\d[\\d.,]*+|[.,]\\d++)([eEdD][-+]?\\d++)?");
    /** Any whole number of so many digits is exact in a double. */
    private static final int MOST_EXACT_DIGITS = 15;

    private Numerals() {}

    /** Returns whether a text looks like a number, with either decimal mark. */
    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Returns whether a text is one of the usual ways to say that there is no value. */
    public static boolean isMissing(String text) {
        return text.isEmpty()
                || (text.length() <= 4
                        && Set.of("na", "n/a", "#n/a", "null", "none", "\\n").contains(text.toLowerCase(Locale.ROOT)));
    }

    /** Returns the value of a number with a decimal point, or NaN if the text is anything else. */
    public static double parse(String text) {
        byte[] bytes =
                text.replace('\u2212', '-').replace('D', 'e').replace('d', 'e').getBytes(UTF_8);
        return parse(bytes, 0, bytes.length);
    }

    /** Returns the value of a number or of a fraction such as 1/7, or NaN if the text is anything else. */
    public static double parseFraction(String text) {
        String[] parts = text.split("/", 2);
        return parse(parts[0]) / (parts.length > 1 ? parse(parts[1]) : 1);
    }

    /** Returns the value of a number with a decimal point, or NaN if the bytes are anything else. */
    public static double parse(byte[] bytes, int from, int to) {
        long whole = 0;
        boolean plain = to > from && to - from <= MOST_EXACT_DIGITS;
        for (int at = from; at < to; at++) {
            byte letter = bytes[at];
            if (letter >= '0' && letter <= '9') {
                whole = 10 * whole + letter - '0';
            } else if (letter == '.' || letter == '-' || letter == '+' || letter == 'e' || letter == 'E') {
                plain = false;
            } else {
                return Double.NaN;
            }
        }
        try {
            return plain ? (double) whole : JavaDoubleParser.parseDouble(bytes, from, to - from);
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }

    /** Returns the shortest text that reads back as the same number, without a decimal point if it is whole. */
    public static String format(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : NumberOutput.toString(value, true);
    }
}
