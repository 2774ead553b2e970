package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.LengthParser;
import dev.firebreak.io.DateOrder;
import dev.firebreak.io.ReadOptions;
import dev.firebreak.network.Network;
import dev.firebreak.network.Timeline;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a file's times are read, and which of them are kept. */
final class TimeOptions {
    private static final int ORDER = 820;
    private static final Pattern LENGTH = Pattern.compile("(?i)(\\d++\\.?\\d*+|\\.\\d++)? ?([a-zµ]++)");

    @Option(
            names = "--from",
            order = ORDER,
            paramLabel = "TIME",
            description = "Leave out the contacts before this time, written as in the file.")
    @Nullable
    String from;

    @Option(
            names = "--to",
            order = ORDER + 1,
            paramLabel = "TIME",
            description = "Leave out those after it. A date includes its whole day.")
    @Nullable
    String to;

    @Option(
            names = "--time-unit",
            order = ORDER + 2,
            paramLabel = "UNIT",
            description =
                    "What the file's times count: ms, s, min, h, d, or such as 5min. Rates and results are then in days.")
    @Nullable
    String unit;

    @Option(
            names = "--date-order",
            order = ORDER + 3,
            paramLabel = "ORDER",
            description = "dmy, mdy or ymd, where the dates leave that open.")
    @Nullable
    String dateOrder;

    @Nullable
    DateOrder order() {
        return dateOrder == null ? null : Converters.choice("--date-order", dateOrder, DateOrder.class);
    }

    boolean isUsed() {
        return from != null || to != null || unit != null || dateOrder != null;
    }

    ReadOptions addTo(ReadOptions start) {
        ReadOptions options = from == null ? start : start.withFrom(from);
        options = to == null ? options : options.withTo(to);
        options = unit == null ? options : options.withTimeUnit(length("--time-unit", unit));
        DateOrder order = order();
        return order == null ? options : options.withDateOrder(order);
    }

    /** Reads h or 15min. */
    static Duration length(String option, String text) {
        Matcher parts = LENGTH.matcher(text.strip());
        double unit = parts.matches() ? LengthParser.unit(parts.group(2).toLowerCase(Locale.ROOT)) : Double.NaN;
        if (Double.isNaN(unit)) {
            throw Converters.unknown(option, text, List.of("ms", "s", "min", "h", "d", "or a multiple such as 5min"));
        }
        return Duration.ofNanos(
                Math.round(Math.rint(1e9 * unit) * (parts.group(1) == null ? 1 : Double.parseDouble(parts.group(1)))));
    }

    static boolean hasUnit(String text) {
        return LENGTH.matcher(text.strip()).matches();
    }

    /** Returns a number as it is, and a text such as 15min in days. */
    static double numberOrDays(String option, String text) {
        return hasUnit(text)
                ? (double) length(option, text).toNanos()
                        / (double) Duration.ofDays(1).toNanos()
                : OptionValues.number(option, text);
    }

    /** Returns a length of time in the unit of results, from a number in that unit or a text such as 15min. */
    static double inUnitOfResults(String option, String text, Network network) {
        if (hasUnit(text) && network.timeline().filter(Timeline::isInDays).isEmpty()) {
            throw new InputException(option + " " + Words.quote(text)
                    + " has a unit, but that of the file's times is not known; give --time-unit, or a plain number");
        }
        return numberOrDays(option, text);
    }
}
