package dev.firebreak.internal.text;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Texts that are numbers or hold them, such as an age or an age group. */
public final class NumberedText {
    private static final String NUMBER = "(-?\\d++(?:\\.\\d++)?+)";
    private static final Pattern RANGE = Pattern.compile(NUMBER + "? ?\\.\\. ?" + NUMBER + "?");
    private static final Pattern VALUE = Pattern.compile(NUMBER + "(?: ?(?:[-–]|to) ?" + NUMBER + "| ?(\\+))?");
    private static final Pattern DIGITS = Pattern.compile("\\d++");
    /** As many digits as any identifier is likely to have. */
    private static final int WIDTH = 24;

    private NumberedText() {}

    /** Returns texts as people sort them, with 5-17 before 18-39 and bed 2 before bed 10. */
    public static List<String> sorted(Stream<String> texts) {
        return texts.map(text -> Map.entry(key(text), text))
                .sorted(Map.Entry.<String, String>comparingByKey().thenComparing(Map.Entry.comparingByValue()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private static String key(String text) {
        String bounded = text.matches("<=? ?\\d.*") ? "0" + text : text.replaceFirst("^>=? ?(?=\\d)", "");
        return DIGITS.matcher(bounded)
                .replaceAll(digits -> digits.start() > 1
                                && bounded.charAt(digits.start() - 1) == '.'
                                && Character.isDigit(bounded.charAt(digits.start() - 2))
                        ? digits.group()
                        : "0".repeat(Math.max(0, WIDTH - digits.group().length())) + digits.group());
    }

    /** Returns whether a text is a range such as 5..17, 65.. or ..4. */
    public static boolean isRange(String text) {
        return text.length() > 2 && RANGE.matcher(text).matches();
    }

    /** Returns whether a text is a number or a group of numbers. */
    public static boolean isNumbered(String text) {
        return VALUE.matcher(text.strip()).matches();
    }

    /** Returns whether a text is a group such as 5-17 or 65+. */
    public static boolean isGroup(String text) {
        Matcher found = VALUE.matcher(text);
        return found.matches() && (found.group(2) != null || found.group(3) != null);
    }

    /**
     * Returns whether a number or a group lies in a range, whose ends count.
     *
     * @param cutting what to throw if the range cuts through the group
     */
    public static boolean isWithin(String value, String range, Supplier<RuntimeException> cutting) {
        Matcher ends = RANGE.matcher(range);
        Matcher own = VALUE.matcher(value.strip());
        if (!ends.matches() || !own.matches()) {
            return false;
        }
        double low = number(ends, 1, Double.NEGATIVE_INFINITY);
        double high = number(ends, 2, Double.POSITIVE_INFINITY);
        double from = number(own, 1, 0);
        double to = number(own, 2, own.group(3) == null ? from : Double.POSITIVE_INFINITY);
        if (from <= high && to >= low && (from < low || to > high)) {
            throw cutting.get();
        }
        return from >= low && to <= high;
    }

    private static double number(Matcher found, int group, double otherwise) {
        return found.group(group) == null ? otherwise : Double.parseDouble(found.group(group));
    }
}
