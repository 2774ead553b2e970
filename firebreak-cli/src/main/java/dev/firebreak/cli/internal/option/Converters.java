package dev.firebreak.cli.internal.option;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.Numerals;
import java.math.BigDecimal;
import java.util.List;
import picocli.CommandLine;

/** Reads option values, with messages that say what was expected. */
public final class Converters {
    private Converters() {}

    public static void register(CommandLine line) {
        line.registerConverter(Double.class, Converters::number).registerConverter(double.class, Converters::number);
        line.registerConverter(Integer.class, Converters::smallWhole)
                .registerConverter(int.class, Converters::smallWhole);
        line.registerConverter(Long.class, Converters::whole).registerConverter(long.class, Converters::whole);
    }

    static double number(String text) {
        double value = Numerals.parseFraction(text.strip());
        if (!Double.isFinite(value)) {
            throw new CommandLine.TypeConversionException(
                    Words.quote(text) + " is not a number such as 0.25, 1/4 or 1e-3");
        }
        return value;
    }

    static long whole(String text) {
        try {
            // The exponent is checked first, as 1e999999999 would take long to write out.
            number(text);
            return new BigDecimal(text.strip()).longValueExact();
        } catch (NumberFormatException | ArithmeticException | CommandLine.TypeConversionException other) {
            throw new CommandLine.TypeConversionException(Words.quote(text) + " is not a whole number");
        }
    }

    private static int smallWhole(String text) {
        long value = whole(text);
        if (value != (int) value) {
            throw new CommandLine.TypeConversionException(Words.quote(text) + " is too large");
        }
        return (int) value;
    }

    /** Returns the constant that the user typed for an option. */
    public static <T extends Enum<T>> T choice(String option, String text, Class<T> kind) {
        List<T> all = List.of(kind.getEnumConstants());
        return all.stream()
                .filter(constant ->
                        Words.key(constant).equalsIgnoreCase(text.strip().replace('_', '-')))
                .findFirst()
                .orElseThrow(
                        () -> unknown(option, text, all.stream().map(Words::key).toList()));
    }

    public static InputException unknown(String option, String text, List<String> choices) {
        return new InputException(
                option + " cannot be " + Words.quote(text) + "; choose from " + String.join(", ", choices));
    }
}
