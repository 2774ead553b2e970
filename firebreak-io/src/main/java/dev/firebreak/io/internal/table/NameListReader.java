package dev.firebreak.io.internal.table;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.io.internal.text.ByteSource;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.io.internal.text.Separator;
import dev.firebreak.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a list of node names: one to a line, or the first column of a table whose header says "name" or "node". */
public final class NameListReader {
    private NameListReader() {}

    /** Returns the nodes that the file names, in its order. */
    public static int[] read(Path file, Network network) {
        return FileFault.naming(file.toString(), () -> {
            try (ByteSource source = new ByteSource()) {
                source.load(file);
                return read(new DecodedText(source, null), network);
            }
        });
    }

    /** Returns the names in a file with one to a line, for a network that is yet to be read. */
    public static List<String> lines(Path file) {
        return FileFault.naming(file.toString(), () -> {
            try (ByteSource source = new ByteSource()) {
                source.load(file);
                List<String> names = new ArrayList<>();
                try (RowReader reader = new RowReader(new DecodedText(source, null), Separator.NONE)) {
                    for (CellScanner row = reader.next(); row != null; row = reader.next()) {
                        names.add(row.text(0).strip());
                    }
                }
                return names;
            }
        });
    }

    private static int[] read(DecodedText text, Network network) throws IOException {
        IntArrayList nodes = new IntArrayList();
        Separator separator = Separator.NONE;
        long firstLine = 1;
        try (RowReader reader = new RowReader(text, Separator.NONE)) {
            CellScanner first = reader.next();
            Matcher header = Pattern.compile("(?i)\"?(?:name|node|id)\"?\\s*(?:([,;\\t]).*)?")
                    .matcher(first == null ? "" : first.text(0));
            if (first != null
                    && header.matches()
                    && (header.group(1) != null || network.find(first.text(0)).isEmpty())) {
                separator = header.group(1) == null
                        ? Separator.COMMA
                        : requireNonNull(Separator.of(header.group(1).charAt(0)));
                firstLine = first.line() + 1;
            }
        }
        try (RowReader reader = new RowReader(text, separator)) {
            for (CellScanner row = reader.nextFrom(firstLine); row != null; row = reader.next()) {
                String line = row.text(0);
                boolean whole = separator != Separator.NONE
                        || network.find(line.strip()).isPresent();
                List<String> cells = whole ? null : CellScanner.split(line, Separator.COMMA);
                for (String name : cells != null ? cells : List.of(separator == Separator.NONE ? line.strip() : line)) {
                    try {
                        String exact = Escapes.rearm(name);
                        nodes.add(
                                network.find(exact).orElseGet(() -> network.node(NameSpelling.withPlainSpaces(exact))));
                    } catch (InputException unknown) {
                        throw row.fault(unknown.getMessage(Notes.UNNAMED));
                    }
                }
            }
        }
        return nodes.toIntArray();
    }
}
