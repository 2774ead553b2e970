package dev.firebreak.io.internal.read;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.Separator;
import java.io.Serializable;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads weights, refusing what cannot be one. Unless the user names the decimal mark, both are accepted, and
 * {@link #checkMarks} refuses a file in which a mark could as well separate thousands.
 */
public final class WeightParser implements Serializable {
    private static final Pattern THOUSANDS_BY_COMMA = Pattern.compile("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
    private static final Pattern THOUSANDS_BY_POINT = Pattern.compile("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d*)?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf|infinity)");

    private final boolean unweighted;
    private final char mark;
    private final String otherMend;
    private boolean sawPoint;
    private boolean sawSurePoint;
    private boolean sawSureComma;
    private @Nullable FileFault firstPoint;
    private @Nullable FileFault firstComma;

    public WeightParser(ReadSettings settings) {
        this(settings, "");
    }

    /** Prepares for weights that the user may not have meant as such; the text says how to leave them out. */
    public WeightParser(ReadSettings settings, String otherMend) {
        this.otherMend = otherMend;
        unweighted = settings.unweighted();
        mark = Objects.requireNonNullElse(settings.decimalMark(), '?');
    }

    /** Returns the weight in a cell, or {@link LinkRecords#NO_WEIGHT} if it gives none. */
    public double parse(CellScanner row, int cell) {
        if (row.isEmpty(cell)) {
            return LinkRecords.NO_WEIGHT;
        }
        double value = Numerals.parse(row.bytes(), row.start(cell), row.end(cell));
        if (!(value > 0 && value < Double.POSITIVE_INFINITY) || mark == ',') {
            return value == 0 && row.end(cell) - row.start(cell) == 1 ? 0 : parse(row.text(cell), row.line());
        }
        for (int at = row.start(cell); !sawSurePoint && mark != '.' && at < row.end(cell); at++) {
            if (row.bytes()[at] == '.') {
                seePoint(row, cell, at);
            }
        }
        return value;
    }

    private void seePoint(CellScanner row, int cell, int at) {
        sawPoint = true;
        sawSurePoint = at != row.end(cell) - 4
                || at == row.start(cell)
                || row.bytes()[row.start(cell)] == '0'
                || at - row.start(cell) > 3;
        if (firstPoint == null) {
            firstPoint = unclear("point", row.text(cell), row.line());
        }
    }

    private static FileFault unclear(String mark, String weight, long line) {
        return new FileFault(
                line,
                "the " + mark + " in the weight " + Words.quote(weight)
                        + " could be a decimal mark or separate thousands, going by the other weights; say which mark is decimal with --decimal comma or --decimal point");
    }

    /** Returns the weight in a text, or {@link LinkRecords#NO_WEIGHT} if it gives none. */
    public double parse(String cell, long line) {
        String text = cell.strip();
        if (Numerals.isMissing(text)) {
            return LinkRecords.NO_WEIGHT;
        }
        if (text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")) {
            return text.equalsIgnoreCase("true") ? 1 : 0;
        }
        double value = Numerals.parse(withPoint(text, line));
        if (value == 0 && text.matches("[^eE]*[1-9].*")) {
            throw new FileFault(
                    line,
                    "the weight " + Words.quote(text)
                            + " is too small to compute with; multiply all weights by one number");
        }
        if (value >= 0 && value < Double.POSITIVE_INFINITY) {
            return value;
        }
        if (unweighted) {
            return 1;
        }
        String found = value < 0
                ? "negative"
                : Double.isInfinite(value) || NOT_FINITE.matcher(text).matches() ? "not finite" : "not a number";
        String mend =
                Double.isNaN(value) && Numerals.isNumber(text) ? "name the decimal mark with --decimal" : "correct it";
        throw new FileFault(
                line,
                "the weight " + Words.quote(text) + " is " + found + ", but a weight is a rate of contact, 0 or more; "
                        + mend + otherMend + ", or ignore all weights with --unweighted");
    }

    private String withPoint(String text, long line) {
        if (mark == '.') {
            return THOUSANDS_BY_COMMA.matcher(text).matches() ? text.replace(",", "") : text;
        }
        if (mark == ',') {
            return (THOUSANDS_BY_POINT.matcher(text).matches() ? text.replace(".", "") : text.replace('.', '?'))
                    .replace(',', '.');
        }
        sawPoint |= text.indexOf('.') >= 0;
        if (text.indexOf(',') >= 0) {
            sawSureComma |= !THOUSANDS_BY_COMMA.matcher(text).matches();
            if (firstComma == null) {
                firstComma = unclear("comma", text, line);
            }
        }
        return text.replace(',', '.');
    }

    /** Takes in what another parser saw in a later chunk, whose lines are that many further down. */
    public void include(WeightParser later, long linesAbove) {
        sawPoint |= later.sawPoint;
        sawSurePoint |= later.sawSurePoint;
        sawSureComma |= later.sawSureComma;
        if (firstPoint == null && later.firstPoint != null) {
            firstPoint = later.firstPoint.below(linesAbove);
        }
        if (firstComma == null && later.firstComma != null) {
            firstComma = later.firstComma.below(linesAbove);
        }
    }

    /** Throws if a mark was read as decimal without good evidence, and records decimal commas. */
    public void checkMarks(Separator separator, NetworkDraft draft) {
        if (firstComma != null && !unweighted) {
            if (sawPoint || !(sawSureComma || separator == Separator.SEMICOLON)) {
                throw firstComma;
            }
            draft.details().put("decimal_mark", "comma");
        }
        // Semicolons come from the places where 1.200 is a thousand and two hundred.
        if (firstPoint != null && !sawSurePoint && !unweighted && separator == Separator.SEMICOLON) {
            throw firstPoint;
        }
    }
}
