package dev.firebreak.report.internal.write;

import dev.firebreak.internal.text.Words;
import java.util.List;
import java.util.stream.IntStream;

/** Lays out readable text: headings, wrapped paragraphs and aligned tables. Users' text cannot steer the terminal. */
public final class TextLayout {
    /** Fits a terminal of 100 columns, which the help assumes too. */
    private static final int WIDTH = 92;

    private static final int WIDEST_NAME = 48;
    private static final String INDENT = "  ";

    private final StringBuilder text = new StringBuilder();

    /** Starts a section, with a blank line before it. */
    TextLayout heading(String title) {
        text.append(text.isEmpty() ? "" : "\n").append(Words.printable(title)).append('\n');
        return this;
    }

    /** Starts a section with sentences in place of a title. */
    TextLayout opening(String sentences) {
        text.append(text.isEmpty() ? "" : "\n");
        return wrapped(sentences, "");
    }

    /** Adds a paragraph, unless it is empty. */
    TextLayout paragraph(String sentences) {
        return sentences.isEmpty() ? this : wrapped(sentences, INDENT);
    }

    private TextLayout wrapped(String sentences, String indent) {
        int column = 0;
        for (String word : Words.printable(sentences).split(" ", -1)) {
            boolean breaks = column > 0 && column + 1 + word.length() > WIDTH;
            text.append(breaks ? "\n" + indent : column == 0 ? indent : " ").append(word);
            column = (breaks || column == 0 ? indent.length() : column + 1) + word.length();
        }
        text.append('\n');
        return this;
    }

    /** Adds rows whose columns line up. The alignment has an l or an r for each column. */
    TextLayout table(String alignment, List<List<String>> rows) {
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

    private static String fit(String cell, boolean isName) {
        String shown = Words.printable(cell);
        return isName && shown.length() > WIDEST_NAME
                ? "..." + shown.substring(shown.length() - WIDEST_NAME + 3)
                : shown;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
