package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.cli.internal.job.Job;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.side.Selections;
import dev.firebreak.io.internal.side.ValueForms;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.Prior;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.write.CommandLineNames;
import dev.firebreak.study.Sweep;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** Reads the small languages of option values: numbers, lists of names, ranges, and degree distributions. */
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

    /** Reads a,b or ATTRIBUTE=VALUE,VALUE or @FILE. A text that is itself a node's name stands for that node. */
    public static List<String> names(String option, String text, Network network, Job job) {
        try {
            return job.caller()
                    .names(text)
                    .map(names -> names.stream()
                            .map(name -> network.name(network.node(name)))
                            .toList())
                    .orElseGet(() -> Selections.names(text, network, job.nameSources()));
        } catch (InputException unknown) {
            throw text.startsWith("@")
                    ? unknown
                    : new InputException(option + ": " + unknown.getMessage(CommandLineNames.INSTANCE), unknown);
        }
    }

    /** Reads a length of time, as a number in the unit of results or with a unit of its own. */
    public static double length(String option, String text, Network network) {
        return TimeOptions.inUnitOfResults(option, text, network);
    }

    /** Reads a time as a network's file writes them. */
    public static double time(String option, String text, Network network) {
        try {
            return network.timeline().orElseThrow().parse(text);
        } catch (InputException unread) {
            throw new InputException(option + ": " + unread.getMessage(CommandLineNames.INSTANCE), unread);
        }
    }

    /** Reads 0.1,0.2 or FROM:TO:COUNT. */
    public static List<Double> numbers(String option, String text) {
        if (isUncertain(text)) {
            throw new InputException(
                    option
                            + " takes a list here, and no range or distribution; write 0.1,0.2 or FROM:TO:COUNT, such as 1:3:11");
        }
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

    /** Returns a distribution in closed form, or null if the text names a file. */
    public static @Nullable DegreeDistribution distribution(String text) {
        if (ValueForms.kind(text).equals("poisson")) {
            return DegreeDistribution.poisson(ValueForms.values("--degrees", text, "mean")[0]);
        }
        if (!ValueForms.kind(text).equals("powerlaw")) {
            if (text.matches("[A-Za-z-]{2,}:[\\w=.,]*")) {
                throw Converters.unknown(
                        "--degrees", text, List.of("powerlaw:gamma=3,min=3,max=1000", "poisson:mean=6", "or a file"));
            }
            return null;
        }
        double[] values = ValueForms.values("--degrees", text, "gamma", "min", "max");
        return DegreeDistribution.powerLaw(values[0], whole("--degrees", values[1]), whole("--degrees", values[2]));
    }

    /** Returns whether a rate is written as a list for a sweep. */
    static boolean isList(String text) {
        return !ValueForms.isDistribution(text) && text.matches("[^=]*[,:][^=]*") && !text.matches("[A-Za-z].*");
    }

    /** Returns whether it is a range or a distribution. */
    static boolean isUncertain(String text) {
        return text.contains("..") || ValueForms.isDistribution(text);
    }

    /** Reads one rate, which may be uncertain. */
    static Prior prior(String option, String text) {
        if (isList(text)) {
            throw new InputException("only 'firebreak sweep' takes a list for " + option + ", as " + Words.quote(text)
                    + " is; give one number, with a point for decimals, or a range such as 1.5..3");
        }
        return option.equals("--chance") ? ValueForms.chancePrior(option, text) : ValueForms.prior(option, text);
    }

    /** Reads home=0.3,work=gamma:mean=1,shape=2; nothing if the text names no layer. */
    static Map<String, Prior> byLayer(String option, String text) {
        Map<String, Prior> rates = new LinkedHashMap<>();
        if (!text.contains("=") || text.matches("[A-Za-z]+:(?i:mean|shape|sd)=.*")) {
            return rates;
        }
        for (String item : text.split(",(?=[^,=]+=)(?!\\s*(?i:mean|shape|sd)=)", -1)) {
            String[] sides = item.split("=", 2);
            if (sides.length < 2) {
                throw new InputException(
                        option + " gives " + Words.quote(item) + " no layer; write it as in home=0.3,work=0.1");
            }
            if (rates.put(Normalizer.normalize(sides[0].strip(), Normalizer.Form.NFC), prior(option, sides[1].strip()))
                    != null) {
                throw new InputException(
                        option + " names the layer " + Words.quote(sides[0]) + " twice; give it one rate");
            }
        }
        return rates;
    }
}
