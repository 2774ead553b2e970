package dev.firebreak.io.internal.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.Numerals;
import java.io.Writer;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Writes rows of CSV in which text stays text: no cell is a live formula, and names read back unchanged. */
public final class CsvTable {
    private static final Pattern NEEDS_QUOTES =
            Pattern.compile("^[#%{\\s\\u00a0\\ufeff\\x1a]|[\\s\\u00a0\\x1a]$|[;|\\t]");

    private final CsvWriter writer;

    private CsvTable(Writer out) {
        writer = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .bufferSize(0)
                .quoteStrategy(new QuoteStrategy() {
                    @Override
                    public boolean quoteValue(int line, int field, String value) {
                        return NEEDS_QUOTES.matcher(value).find();
                    }
                })
                .build(out);
    }

    /** Starts a table with its header. */
    public static CsvTable start(Writer out, List<String> header) {
        CsvTable table = new CsvTable(out);
        table.row(header);
        return table;
    }

    /** Writes texts and numbers. A number that is not finite, or an empty optional one, is an empty cell. */
    public void row(List<?> cells) {
        writer.writeRecord(cells.stream().map(CsvTable::text).toList());
    }

    private static String text(Object cell) {
        if (cell instanceof OptionalDouble optional) {
            return text(optional.orElse(Double.NaN));
        }
        if (cell instanceof Double number) {
            return Double.isFinite(number) ? Numerals.format(number) : "";
        }
        return cell instanceof String text ? Escapes.disarm(text) : cell.toString();
    }
}
