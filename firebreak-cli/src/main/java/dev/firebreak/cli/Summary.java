package dev.firebreak.cli;

import dev.firebreak.internal.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lays out readable text: headings, wrapped paragraphs and aligned tables. Users' text cannot steer the terminal. */
final class Summary {
    private static final int WIDTH = 92;
    private static final int WIDEST_NAME = 48;
    private static final String INDENT = "  ";

    private final StringBuilder text = new StringBuilder();

    /** Starts a section, with a blank line before it. */
    Summary heading(String title) {
        text.append(text.isEmpty() ? "" : "\n").append(Words.printable(title)).append('\n');
        return this;
    }

    /** Adds a paragraph, unless it is empty. */
    Summary paragraph(String sentences) {
        if (sentences.isEmpty()) {
            return this;
        }
        int column = 0;
        for (String word : Words.printable(sentences).split(" ", -1)) {
            boolean breaks = column > 0 && column + 1 + word.length() > WIDTH;
            text.append(breaks ? "\n" + INDENT : column == 0 ? INDENT : " ").append(word);
            column = (breaks || column == 0 ? INDENT.length() : column + 1) + word.length();
        }
        text.append('\n');
        return this;
    }

    /** Adds rows whose columns line up. The alignment has an l or an r for each column. */
    Summary table(String alignment, List<List<String>> rows) {
        List<List<String>> shown = rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> fit(row.get(column), column == 0))
                        .toList())
                .toList();
        int[] widths = IntStream.range(0, alignment.length())
                .map(column -> shown.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : shown) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.append(INDENT)
                        .append(
                                alignment.charAt(column) == 'r'
                                        ? padding + row.get(column)
                                        : row.get(column) + padding);
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return this;
    }

    Summary table(String alignment, List<String> header, Stream<List<String>> rows) {
        return table(alignment, Stream.concat(Stream.of(header), rows).toList());
    }

    private static String fit(String cell, boolean isName) {
        String shown = Words.printable(cell);
        return isName && shown.length() > WIDEST_NAME
                ? "..." + shown.substring(shown.length() - WIDEST_NAME + 3)
                : shown;
    }

    static String number(OptionalDouble value) {
        return value.isPresent() ? Words.number(value.getAsDouble(), 4) : "none";
    }

    /** Writes a share of 1 as a percentage with two decimals, so that a column of them lines up. */
    static String share(double value) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * value);
    }

    static String percent(double value, OptionalDouble error) {
        return Words.percent(value)
                + (error.isPresent() ? " ± " + Words.number(100 * error.getAsDouble(), 2) + "%" : "");
    }

    /** Writes a value to no more digits than its error allows. */
    static String estimate(double value, double error) {
        int digits = error > 0 && value != 0
                ? (int) Math.floor(Math.log10(Math.abs(value))) - (int) Math.floor(Math.log10(error)) + 1
                : 6;
        return Words.number(value, Math.max(1, Math.min(12, digits)))
                + (error > 0 ? " ± " + Words.number(error, 2) : "");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
