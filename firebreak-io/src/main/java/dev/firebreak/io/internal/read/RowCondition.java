package dev.firebreak.io.internal.read;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.Numerals;
import java.io.Serializable;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A test that a table's rows must pass, such as action=ACCEPT,ALLOW or bytes&gt;=900.
 *
 * @param column its name, or its number from 1
 * @param values texts, of which the empty one stands for any missing value; or one number
 */
public record RowCondition(String column, String operator, List<String> values) implements Serializable {
    private static final Pattern FORM = Pattern.compile("(?s)\\s*+(.+?)\\s*(!=|<=|>=|==?|<|>)(.*)");

    public static RowCondition parse(String text) {
        Matcher parts = FORM.matcher(Normalizer.normalize(text, Normalizer.Form.NFC));
        if (!parts.matches()) {
            throw new InputException(
                    "--where needs a column, one of = != < <= > >=, and a value, as in 'action=ACCEPT,ALLOW' or 'bytes>=900'; "
                            + Words.quote(text) + " is not that. In a shell, put it in quotes");
        }
        RowCondition condition = new RowCondition(
                parts.group(1),
                parts.group(2).replace("==", "="),
                Stream.of(parts.group(3).split(",", -1)).map(String::strip).toList());
        if (condition.compares()
                && (condition.values.size() > 1 || Double.isNaN(Numerals.parse(condition.values.get(0))))) {
            throw new InputException(
                    "--where " + Words.quote(text)
                            + " compares numbers; give one, with a point for decimals. To keep a span of dates, use --from and --to");
        }
        return condition;
    }

    /** Returns whether it is about the size of a number, and not about being one of some texts. */
    public boolean compares() {
        return !operator.endsWith("=") || operator.charAt(0) == '<' || operator.charAt(0) == '>';
    }

    /** Returns the place among its values of the one that a cell holds, or -1. A program may have written 7 as 7.0. */
    public int find(String cell) {
        int place = values.indexOf(Normalizer.normalize(cell, Normalizer.Form.NFC));
        if (place < 0 && cell.endsWith(".0")) {
            return values.indexOf(cell.substring(0, cell.length() - 2));
        }
        return place < 0 && Numerals.isMissing(cell) ? values.indexOf("") : place;
    }

    /** Returns whether a number passes. One that is missing, as NaN, never does. */
    public boolean admits(double number) {
        double bound = Numerals.parse(values.get(0));
        return (operator.charAt(0) == '<' ? number < bound : number > bound)
                || (operator.length() == 2 && number == bound);
    }

    @Override
    public String toString() {
        return column + operator + String.join(",", values);
    }
}
