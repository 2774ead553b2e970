package dev.firebreak.io.internal.side;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.ByteSource;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.io.internal.text.Separator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Opens a file through the same stages as a network's, so that it may be packed or in any encoding. */
public final class SideFiles {
    /** Reads a text. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(DecodedText text) throws IOException;
    }

    private SideFiles() {}

    public static <T> T read(Path file, Parser<T> parser) {
        return FileFault.naming(file.toString(), () -> {
            try (ByteSource source = new ByteSource()) {
                source.load(file);
                if (source.workbook() != null) {
                    throw new FileFault("this file must be text; save it as CSV");
                }
                return parser.parse(new DecodedText(source, null));
            }
        });
    }

    /** Opens a table whose first line shows its separator. */
    static RowReader rows(DecodedText text) throws IOException {
        String first = text.head()
                .lines()
                .filter(line -> !line.isBlank() && !line.strip().matches("[#%].*"))
                .findFirst()
                .orElse("");
        return new RowReader(
                text,
                Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
                        .filter(symbol -> first.indexOf(symbol.symbol()) >= 0)
                        .findFirst()
                        .orElse(Separator.SPACE));
    }

    /** Returns the number of 0 or more in a cell, with either decimal mark. */
    static double amount(CellScanner row, int cell, String what) {
        double value = Numerals.parse(row.text(cell).replace(',', '.'));
        if (!(value >= 0 && Double.isFinite(value))) {
            throw row.fault("expected " + what + " of 0 or more in column " + (cell + 1) + ", but found "
                    + Words.quote(row.text(cell)) + "; correct it");
        }
        return value;
    }
}
