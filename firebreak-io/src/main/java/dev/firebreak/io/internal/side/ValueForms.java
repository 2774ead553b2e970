package dev.firebreak.io.internal.side;

import dev.firebreak.InputException;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.model.Count;
import dev.firebreak.model.Period;
import dev.firebreak.model.Prior;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Reads the short forms that options and response files share: counts, and distributions such as gamma:mean=5,shape=3. */
public final class ValueForms {
    private ValueForms() {}

    /** Reads 25, 10% or 0.1. */
    public static Count count(String option, String text) {
        boolean percent = text.endsWith("%");
        double value =
                Numerals.parse(percent ? text.substring(0, text.length() - 1).strip() : text);
        if (!(value >= 0 && value < 1e18) || (percent ? value > 100 : (value > 1 && value % 1 != 0))) {
            throw new InputException(option + " must be a whole number such as 25, or a share such as 10% or 0.1, not "
                    + Words.quote(text));
        }
        return percent ? Count.share(value / 100) : value % 1 == 0 ? Count.of((long) value) : Count.share(value);
    }

    /** Reads 0.02 or 2%. */
    public static double chance(String option, String text) {
        boolean percent = text.endsWith("%");
        double value = Numerals.parseFraction(
                        percent ? text.substring(0, text.length() - 1).strip() : text)
                / (percent ? 100 : 1);
        if (!(value >= 0 && value <= 1)) {
            throw new InputException(
                    option + " must be a chance between 0 and 1, such as 0.02 or 2%, not " + Words.quote(text));
        }
        return value;
    }

    /** Reads 2, 1/4, 1.5..3 or a distribution. */
    public static Prior prior(String option, String text) {
        return isDistribution(text)
                ? Prior.distributedAs(period(option, text))
                : range(option, text, end -> {
                    double value = Numerals.parseFraction(end);
                    if (!Double.isFinite(value)) {
                        throw new InputException(
                                option + ": " + Words.quote(text)
                                        + " is not a number such as 0.25, 1/4 or 1e-3, a range such as 1.5..3, or a distribution such as gamma:mean=2,shape=4");
                    }
                    return value;
                });
    }

    /** Reads 0.02, 2% or 1%..5%. */
    public static Prior chancePrior(String option, String text) {
        if (isDistribution(text)) {
            throw new InputException(
                    option + " is a chance, so it takes a number or a range within 0..1, and no distribution");
        }
        if (text.endsWith("%") && text.contains("..") && !text.matches("0\\.\\..*|.*%\\s*\\.\\..*")) {
            throw new InputException(option + " needs % at both ends of a range or at neither, as in 1%..5%");
        }
        return range(option, text, end -> chance(option, end));
    }

    private static Prior range(String option, String text, ToDoubleFunction<String> number) {
        String[] ends = text.split("\\.\\.", 2);
        double low = number.applyAsDouble(ends[0].strip());
        double high = number.applyAsDouble(ends[ends.length - 1].strip());
        if (text.contains("...") || low < 0 || low > high) {
            throw new InputException(option
                    + (ends.length == 1
                            ? " must be 0 or more"
                            : " takes a range from 0 or more upwards, with two dots as in 1.5..3")
                    + ", not " + Words.quote(text));
        }
        return Prior.range(low, high);
    }

    /** Returns whether a text starts as a distribution does. */
    public static boolean isDistribution(String text) {
        return text.contains(":") && kind(text).matches("fixed|exponential|gamma|lognormal|weibull");
    }

    public static Period period(String option, String text) {
        return switch (kind(text)) {
            case "fixed" -> Period.fixed(values(option, text, "mean")[0]);
            case "exponential" -> Period.exponential(values(option, text, "mean")[0]);
            case "gamma" -> pair(values(option, text, "mean", "shape"), Period::gamma);
            case "lognormal" -> pair(values(option, text, "mean", "sd"), Period::lognormal);
            case "weibull" -> pair(values(option, text, "mean", "shape"), Period::weibull);
            default ->
                throw new InputException(
                        option + " cannot be " + Words.quote(text)
                                + "; choose from fixed:5, exponential:mean=5, gamma:mean=5,shape=3, lognormal:mean=5,sd=2, weibull:mean=5,shape=2");
        };
    }

    private static Period pair(double[] values, BiFunction<Double, Double, Period> factory) {
        return factory.apply(values[0], values[1]);
    }

    public static String kind(String text) {
        return text.replaceFirst("(?s):.*", "").toLowerCase(Locale.ROOT);
    }

    /** Returns the values after the colon in the order of their keys. A value without a key belongs to the key in its place. */
    public static double[] values(String option, String text, String... keys) {
        String[] items = text.substring(text.indexOf(':') + 1).split(",", -1);
        double[] values = Vectors.filled(keys.length, Double.NaN);
        for (int index = 0; index < items.length && items.length == keys.length; index++) {
            String[] sides = items[index].split("=", 2);
            int place = sides.length == 1
                    ? index
                    : List.of(keys).indexOf(sides[0].strip().toLowerCase(Locale.ROOT));
            if (place >= 0) {
                values[place] = Numerals.parse(sides[sides.length - 1].strip());
            }
        }
        if (Arrays.stream(values).anyMatch(Double::isNaN)) {
            throw new InputException(option + " " + Words.quote(text)
                    + " is not complete or has an unknown part; write " + kind(text) + ":"
                    + Arrays.stream(keys).map(key -> key + "=NUMBER").collect(Collectors.joining(",")));
        }
        return values;
    }
}
