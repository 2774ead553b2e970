package dev.firebreak.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Writes counts, numbers and users' text into sentences, the same way in every locale. */
public final class Words {
    /** Leaves room for the rest of a sentence on one line. */
    private static final int LONGEST_QUOTE = 60;

    private Words() {}

    /** Returns 1,234. */
    public static String whole(long value) {
        StringBuilder digits = new StringBuilder(Long.toString(value));
        for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** Returns "1 link" or "1,234 links". */
    public static String count(long count, String noun) {
        return whole(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns the value to six significant digits, without trailing zeros. */
    public static String number(double value) {
        return number(value, 6);
    }

    /** Returns the value to some significant digits, without trailing zeros, in powers of ten only if extreme. */
    public static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (value == 0 || (exponent >= -4 && exponent < 10)) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** Returns a share of 1 as a percentage to three significant digits, or more where that would turn nearly all into all. */
    public static String percent(double share) {
        return number(
                        100 * share,
                        share >= 0.9995 && share < 1 - 1e-7 ? 1 - (int) Math.floor(Math.log10(1 - share)) : 3)
                + "%";
    }

    /** Returns a user's text in quotes, shortened if long. */
    public static String quote(String text) {
        boolean isLong = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        return "'" + printable(isLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text)
                + "'";
    }

    /** Returns the first few of some texts, quoted and joined by commas. */
    public static String quoteSome(Collection<String> texts) {
        int most = 12;
        return texts.stream().limit(most).map(Words::quote).collect(Collectors.joining(", "))
                + (texts.size() > most ? ", ..." : "");
    }

    /** Spells out the characters that a terminal would obey: controls, and changes of writing direction. */
    public static String printable(String text) {
        StringBuilder shown = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            if (letter == '\t' || letter == '\n' || letter == '\r') {
                shown.append(letter == '\t' ? "\\t" : letter == '\n' ? "\\n" : "\\r");
            } else if (Character.isISOControl(letter)
                    || (letter >= 0x2028 && letter <= 0x202E)
                    || (letter >= 0x2066 && letter <= 0x2069)) {
                shown.append(String.format(Locale.ROOT, "\\u%04x", (int) letter));
            } else {
                shown.append(letter);
            }
        }
        return shown.toString();
    }

    /** Returns the constant's name as users type it: lower case, with hyphens. */
    public static String key(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the value to some significant digits, or "none". */
    public static String number(OptionalDouble value, int digits) {
        return value.isPresent() ? number(value.getAsDouble(), digits) : "none";
    }

    /** Returns advice for a word that is none of some others: the nearest of them if one is near, or else the list. */
    public static String advice(String word, Collection<String> known) {
        String lower = word.toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(each -> distance(lower, each.toLowerCase(Locale.ROOT))
                        <= Math.min(each.length() - 1, 1 + each.length() / 4))
                .min(Comparator.comparingInt(each -> distance(lower, each.toLowerCase(Locale.ROOT))))
                .map(nearest -> "did you mean " + quote(nearest) + "?")
                .orElse("choose from "
                        + known.stream().limit(20).map(Words::quote).collect(Collectors.joining(", "))
                        + (known.size() > 20 ? ", ..." : ""));
    }

    /** Counts the letters to add, drop, change or swap with their neighbour (Damerau 1964). */
    private static int distance(String one, String other) {
        if (Math.max(one.length(), other.length()) > LONGEST_QUOTE) {
            return Integer.MAX_VALUE;
        }
        int[][] steps = new int[one.length() + 1][other.length() + 1];
        for (int row = 0; row <= one.length(); row++) {
            for (int column = 0; column <= other.length(); column++) {
                if (row == 0 || column == 0) {
                    steps[row][column] = row + column;
                    continue;
                }
                boolean swapped = row > 1
                        && column > 1
                        && one.charAt(row - 1) == other.charAt(column - 2)
                        && one.charAt(row - 2) == other.charAt(column - 1);
                steps[row][column] = Math.min(
                        1 + Math.min(steps[row - 1][column], steps[row][column - 1]),
                        swapped
                                ? steps[row - 2][column - 2] + 1
                                : steps[row - 1][column - 1]
                                        + (one.charAt(row - 1) == other.charAt(column - 1) ? 0 : 1));
            }
        }
        return steps[one.length()][other.length()];
    }
}
