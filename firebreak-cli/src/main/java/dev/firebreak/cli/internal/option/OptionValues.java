package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.table.NameListReader;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.Separator;
import dev.firebreak.model.Count;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.Period;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.write.CommandLineNames;
import dev.firebreak.study.Sweep;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Reads the small languages of option values: counts, lists of names, ranges, and forms such as gamma:mean=5,shape=3. */
public final class OptionValues {
    /** A larger count is a slip, and would run for days. */
    private static final int MOST_IN_RANGE = 10_000;

    private OptionValues() {}

    static double number(String option, String text) {
        try {
            return Converters.number(text);
        } catch (CommandLine.TypeConversionException wrong) {
            throw new InputException(option + ": " + wrong.getMessage(), wrong);
        }
    }

    public static int whole(String option, double value) {
        if (value != (int) value) {
            throw new InputException(option + " needs a whole number here, not " + Words.number(value));
        }
        return (int) value;
    }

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

    /** Reads a,b or @FILE. A text that is itself a node's name stands for that node. */
    public static List<String> names(String option, String text, Network network, Job job) {
        if (network.find(text).isPresent()) {
            return List.of(text);
        }
        if (text.startsWith("@")) {
            return Arrays.stream(NameListReader.read(job.willRead(text.substring(1)), network))
                    .mapToObj(network::name)
                    .toList();
        }
        try {
            return split(text).stream()
                    .map(name -> network.name(network.node(name)))
                    .toList();
        } catch (InputException unknown) {
            boolean likeFile = text.matches("(?i).*\\.(csv|tsv|txt)");
            throw new InputException(
                    option + ": " + unknown.getMessage(CommandLineNames.INSTANCE)
                            + (likeFile ? ". For a file of names, write @" + Words.printable(text) : ""),
                    unknown);
        }
    }

    /** Splits a,b at its commas, but not within quotes. */
    static List<String> split(String text) {
        return Objects.requireNonNullElseGet(
                text.matches("(?s)[#%].*") ? null : CellScanner.split(text, Separator.COMMA),
                () -> List.of(text.split(",")));
    }

    /** Reads 0.1,0.2 or FROM:TO:COUNT. */
    public static List<Double> numbers(String option, String text) {
        String[] range = text.split(":", -1);
        if (range.length == 1) {
            return Arrays.stream(text.split(",", -1))
                    .map(item -> number(option, item))
                    .toList();
        }
        double count = range.length == 3 ? number(option, range[2]) : 0;
        if (count < 2 || count > MOST_IN_RANGE || count % 1 != 0) {
            throw new InputException(option + " takes a list such as 0.1,0.2, or FROM:TO:COUNT with a count from 2 to "
                    + Words.whole(MOST_IN_RANGE));
        }
        return Sweep.range(number(option, range[0]), number(option, range[1]), (int) count);
    }

    static Period period(String option, String text) {
        return switch (kind(text)) {
            case "fixed" -> Period.fixed(values(option, text, "mean")[0]);
            case "exponential" -> Period.exponential(values(option, text, "mean")[0]);
            case "gamma" -> pair(values(option, text, "mean", "shape"), Period::gamma);
            case "lognormal" -> pair(values(option, text, "mean", "sd"), Period::lognormal);
            case "weibull" -> pair(values(option, text, "mean", "shape"), Period::weibull);
            default ->
                throw Converters.unknown(
                        option,
                        text,
                        List.of(
                                "fixed:5",
                                "exponential:mean=5",
                                "gamma:mean=5,shape=3",
                                "lognormal:mean=5,sd=2",
                                "weibull:mean=5,shape=2"));
        };
    }

    private static Period pair(double[] values, BiFunction<Double, Double, Period> factory) {
        return factory.apply(values[0], values[1]);
    }

    /** Returns a distribution in closed form, or null if the text names a file. */
    public static @Nullable DegreeDistribution distribution(String text) {
        if (kind(text).equals("poisson")) {
            return DegreeDistribution.poisson(values("--degrees", text, "mean")[0]);
        }
        if (!kind(text).equals("powerlaw")) {
            if (text.matches("[A-Za-z-]{2,}:[\\w=.,]*")) {
                throw Converters.unknown(
                        "--degrees", text, List.of("powerlaw:gamma=3,min=3,max=1000", "poisson:mean=6", "or a file"));
            }
            return null;
        }
        double[] values = values("--degrees", text, "gamma", "min", "max");
        return DegreeDistribution.powerLaw(values[0], whole("--degrees", values[1]), whole("--degrees", values[2]));
    }

    private static String kind(String text) {
        return text.replaceFirst("(?s):.*", "").toLowerCase(Locale.ROOT);
    }

    /** Returns the values after the colon in the order of their keys. A value without a key belongs to the key in its place. */
    private static double[] values(String option, String text, String... keys) {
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
