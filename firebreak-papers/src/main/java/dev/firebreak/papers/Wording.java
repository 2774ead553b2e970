package dev.firebreak.papers;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers as a finding shows them, in every locale. */
final class Wording {
    private Wording() {}

    @FormatMethod
    static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    /** Returns numbers with so many decimals, between commas. */
    static String list(int decimals, double... values) {
        String format = "%." + decimals + "f";
        return Arrays.stream(values)
                .mapToObj(value -> String.format(Locale.ROOT, format, value))
                .collect(Collectors.joining(", "));
    }

    /** Returns a setting just as it was typed: 0.0001, 16. */
    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** Returns how far a ratio is from 1, as a signed percentage. */
    static String change(double ratio) {
        return text("%+.1f%%", 100 * (ratio - 1));
    }
}
