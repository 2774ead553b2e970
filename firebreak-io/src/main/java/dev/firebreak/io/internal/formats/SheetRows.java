package dev.firebreak.io.internal.formats;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.TabSeparated;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;

/** Reads the cells of one sheet of a workbook. A row or a cell that does not say where it stands follows the one before. */
final class SheetRows {
    /** The size of a sheet in ECMA-376. */
    private static final int MOST_ROWS = 1 << 20;

    private static final int MOST_COLUMNS = 1 << 14;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern LENGTH_OF_TIME = Pattern.compile("(?i).*(duration|weight|length|value).*");

    private final List<String> strings;
    private final CellFormats formats;
    private final boolean uncalculated;
    private final TabSeparated table;

    /** The columns that are headed as lengths of time, which spreadsheets show like times of day. */
    private final BitSet lengths = new BitSet();

    /** Is told the columns in which a length of time was written out as its number of days. */
    private final BitSet lengthsInDays;

    private int rowNumber;
    private int widest;

    /** With {@code uncalculated}, the workbook asks to be calculated when it is opened, and a stored 0 is only a placeholder. */
    SheetRows(
            List<String> strings, CellFormats formats, boolean uncalculated, TabSeparated table, BitSet lengthsInDays) {
        this.lengthsInDays = lengthsInDays;
        this.strings = strings;
        this.formats = formats;
        this.uncalculated = uncalculated;
        this.table = table;
    }

    void read(XmlWalker xml) throws XMLStreamException {
        while (xml.nextChild()) {
            if (xml.is("sheetData")) {
                read(xml);
            } else if (xml.is("row")) {
                readRow(xml);
            } else {
                xml.skip();
            }
        }
    }

    private void readRow(XmlWalker xml) throws XMLStreamException {
        rowNumber = whole(xml.attribute("r", Integer.toString(rowNumber + 1)), MOST_ROWS + 1);
        List<String> cells = new ArrayList<>();
        while (xml.nextChild()) {
            if (!xml.is("c")) {
                xml.skip();
                continue;
            }
            String letters = xml.attribute("r", "").replaceAll("[\\d$]", "").toUpperCase(Locale.ROOT);
            int column = letters.isEmpty()
                    ? cells.size()
                    : letters.chars().reduce(0, (sum, letter) -> 26 * sum + letter - 'A' + 1) - 1;
            if (letters.length() > 3 || column < cells.size() || column >= MOST_COLUMNS) {
                throw Workbooks.damaged();
            }
            cells.addAll(Collections.nCopies(column - cells.size(), ""));
            cells.add(readCell(xml, column));
        }
        write(cells);
    }

    private void write(List<String> cells) {
        int[] filled = IntStream.range(0, cells.size())
                .filter(column -> !cells.get(column).isBlank())
                .toArray();
        if (filled.length == 0) {
            return;
        }
        // Blank cells at the end of a row are not stored, and the row is not too short for that.
        widest = Math.max(widest, filled[filled.length - 1] + 1);
        cells.addAll(Collections.nCopies(Math.max(0, widest - cells.size()), ""));
        try {
            if (filled.length == 1 && cells.get(0).matches("[#%].*")) {
                table.line(rowNumber, cells.get(0));
            } else {
                table.row(rowNumber, cells.subList(0, widest));
            }
        } catch (IOException failed) {
            throw new UncheckedIOException(failed);
        }
    }

    private String readCell(XmlWalker xml, int column) throws XMLStreamException {
        String type = xml.attribute("t", "n");
        String place = xml.attribute("r", "number " + (column + 1));
        CellFormats.Shown shown = formats.shown(whole(xml.attribute("s", "0"), Integer.MAX_VALUE));
        String value = null;
        boolean formula = false;
        while (xml.nextChild()) {
            formula |= xml.is("f");
            if (xml.is("v")) {
                value = xml.content().text();
            } else if (xml.is("is")) {
                value = richText(xml);
            } else {
                xml.skip();
            }
        }
        if (formula
                && (value == null || (value.isEmpty() && !type.equals("str")) || (uncalculated && value.equals("0")))) {
            throw new FileFault(
                    rowNumber,
                    "the formula in cell " + Words.printable(place)
                            + " has no stored result; open the workbook in a spreadsheet program and save it again");
        }
        if (value == null || value.isBlank()) {
            return "";
        }
        if (type.equals("n")) {
            double number = Numerals.parse(value.strip());
            boolean isTime =
                    shown == CellFormats.Shown.DATE || (shown == CellFormats.Shown.CLOCK && !lengths.get(column));
            if (!isTime && shown != CellFormats.Shown.NUMBER) {
                lengthsInDays.set(column);
            }
            if (Double.isNaN(number)) {
                return value;
            }
            if (isTime) {
                return formats.asTime(number, shown);
            }
            return number == Math.rint(number) && Math.abs(number) < 1e20
                    ? new BigDecimal(value.strip()).toBigInteger().toString()
                    : Numerals.format(number);
        }
        String text =
                switch (type) {
                    case "s" -> strings.get(whole(value.strip(), strings.size()));
                    case "b" -> value.equals("1") ? "TRUE" : "FALSE";
                    default -> value;
                };
        lengths.set(column, lengths.get(column) || LENGTH_OF_TIME.matcher(text).matches());
        return text.replace('\u00a0', ' ');
    }

    private static int whole(String text, int limit) {
        if (!text.matches("\\d{1,9}") || Integer.parseInt(text) >= limit) {
            throw Workbooks.damaged();
        }
        return Integer.parseInt(text);
    }

    /** Returns the text of a string in all its runs, without the guides to its pronunciation. */
    static String richText(XmlWalker xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        while (xml.nextChild()) {
            if (xml.is("t")) {
                text.append(ESCAPE.matcher(xml.content().text())
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16)))));
            } else if (xml.is("r")) {
                text.append(richText(xml));
            } else {
                xml.skip();
            }
        }
        return text.toString();
    }
}
