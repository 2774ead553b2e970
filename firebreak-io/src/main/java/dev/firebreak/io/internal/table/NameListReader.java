package dev.firebreak.io.internal.table;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.ByteSource;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.io.internal.text.Separator;
import dev.firebreak.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a list of node names: one to a line, or the first column of a table whose header says "name" or "node". */
public final class NameListReader {
    private static final Pattern HEADER = Pattern.compile("(?i)\"?(?:name|node|id)\"?\\s*(?:([,;\\t]).*)?");

    /**
     * The nodes of a list, and if it is a table the row of each.
     *
     * @param names the column that names them
     */
    record Listed(
            IntArrayList nodes, List<String> headings, List<SampleRows.Row> rows, int names, Consumer<Note> notes) {
        /** Returns the other columns that hold times. */
        IntStream timeColumns() {
            return IntStream.range(0, headings.size())
                    .filter(column -> column != names && holdsTimes(ColumnName.of(headings.get(column)), rows, column));
        }
    }

    private NameListReader() {}

    /** Returns the nodes that the file names, in its order. Its warnings call it by a label. */
    public static int[] read(Path file, String label, Network network, Consumer<Note> notes) {
        return read(file, label, network, notes, heading -> false, list -> {
            warnOfTimes(list);
            return list.nodes.toIntArray();
        });
    }

    /**
     * Reads a list, and makes something of it. A fault in that is told with the file's name too.
     *
     * @param isKnown tells the headings that mark a header, whose column of names may then be called anything
     */
    static <T> T read(
            Path file,
            String label,
            Network network,
            Consumer<Note> notes,
            Predicate<String> isKnown,
            Function<Listed, T> use) {
        return FileFault.naming(file.toString(), () -> {
            try (ByteSource source = new ByteSource()) {
                source.load(file);
                DecodedText text = new DecodedText(source, null);
                Predicate<String> isNode = name -> network.find(name).isPresent();
                boolean isFrame = FrameNames.isFrame(text, isNode);
                Separator separator = isFrame ? Separator.COMMA : separatorOfHeader(text, isNode, isKnown);
                Consumer<Note> labelled = note -> notes.accept(note.about(Words.printable(label)));
                CommentedNodes.warning(text, isNode).ifPresent(labelled);
                return use.apply(
                        separator == null
                                ? new Listed(
                                        IntArrayList.wrap(readLines(text, network)), List.of(), List.of(), 0, labelled)
                                : readTable(rows(text, separator), isFrame, isKnown, network, labelled));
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

    /** Returns the separator if the first line is a header, and otherwise null. */
    private static @Nullable Separator separatorOfHeader(
            DecodedText text, Predicate<String> isNode, Predicate<String> isKnown) throws IOException {
        try (RowReader reader = new RowReader(text, Separator.NONE)) {
            CellScanner first = reader.next();
            String line = first == null ? "" : first.text(0);
            Matcher header = HEADER.matcher(line);
            if (!header.matches() || (header.group(1) == null && isNode.test(line))) {
                return Stream.of(Separator.TAB, Separator.SEMICOLON, Separator.COMMA)
                        .filter(separator -> {
                            List<String> cells = CellScanner.split(line, separator);
                            return cells != null
                                    && cells.size() > 1
                                    && cells.stream().anyMatch(isKnown)
                                    && cells.stream().noneMatch(isNode);
                        })
                        .findFirst()
                        .orElse(null);
            }
            return header.group(1) == null
                    ? Separator.COMMA
                    : Separator.of(header.group(1).charAt(0));
        }
    }

    private static List<SampleRows.Row> rows(DecodedText text, Separator separator) throws IOException {
        List<SampleRows.Row> rows = new ArrayList<>();
        try (RowReader reader = new RowReader(text, separator)) {
            for (CellScanner row = reader.next(); row != null; row = reader.next()) {
                rows.add(new SampleRows.Row(row.line(), row.texts()));
            }
        }
        return rows;
    }

    private static Listed readTable(
            List<SampleRows.Row> rows,
            boolean isFrame,
            Predicate<String> isKnown,
            Network network,
            Consumer<Note> notes) {
        List<SampleRows.Row> data = rows.subList(1, rows.size());
        FrameNames frame = new FrameNames(
                rows.get(0).cells(), data, name -> network.find(name).isPresent());
        int names = isFrame ? frame.column(notes) : namesColumn(rows, isKnown, network);
        return new Listed(
                IntArrayList.toList(data.stream().mapToInt(row -> node(row.cell(names), row.line(), network))),
                frame.headings(),
                data,
                names,
                notes);
    }

    /** Returns the column that is headed as one of names, or else the only other one that holds nodes. */
    private static int namesColumn(List<SampleRows.Row> rows, Predicate<String> isKnown, Network network) {
        List<String> header = rows.get(0).cells();
        Predicate<String> isNode = name -> network.find(name).isPresent();
        OptionalInt headed = IntStream.range(0, header.size())
                .filter(column -> HEADER.matcher(header.get(column)).matches())
                .findFirst();
        if (headed.isPresent() || header.stream().noneMatch(isKnown)) {
            return headed.orElse(0);
        }
        int[] holding = IntStream.range(0, header.size())
                .filter(column -> !isKnown.test(header.get(column))
                        && rows.stream()
                                .skip(1)
                                .anyMatch(row -> isNode.test(NameSpelling.inSideTable(row.cell(column), isNode))))
                .toArray();
        if (holding.length != 1) {
            throw new FileFault(
                    rows.get(0).line(),
                    (holding.length == 0
                                    ? "no column holds nodes of the network"
                                    : "several columns could hold the nodes")
                            + "; call the right one name");
        }
        return holding[0];
    }

    private static void warnOfTimes(Listed list) {
        List<String> times = list.timeColumns().mapToObj(list.headings::get).toList();
        if (!times.isEmpty()) {
            list.notes.accept(
                    Note.warning(
                            "list-times-ignored",
                            "The times in " + Words.quoteSome(times)
                                    + " play no part: all the nodes of this list are treated alike, whenever their cases or doses were. List only those that apply at the start, without the times."));
        }
    }

    private static boolean holdsTimes(ColumnName name, List<SampleRows.Row> data, int column) {
        Optional<String> first = data.stream()
                .map(row -> row.cell(column))
                .filter(cell -> !Numerals.isMissing(cell))
                .findFirst();
        return first.isPresent()
                && !name.isLifeEvent()
                && (name.hasExactTimeName()
                        || name.isPointInTime()
                        || name.words().contains("onset")
                        || ColumnContent.isDate(first.get()));
    }

    private static int[] readLines(DecodedText text, Network network) throws IOException {
        IntArrayList nodes = new IntArrayList();
        try (RowReader reader = new RowReader(text, Separator.NONE)) {
            for (CellScanner row = reader.next(); row != null; row = reader.next()) {
                String line = row.text(0);
                List<String> cells =
                        network.find(line.strip()).isPresent() ? null : CellScanner.split(line, Separator.COMMA);
                for (String name : cells != null ? cells : List.of(line.strip())) {
                    nodes.add(node(name, row.line(), network));
                }
            }
        }
        return nodes.toIntArray();
    }

    private static int node(String cell, long line, Network network) {
        try {
            return network.node(
                    NameSpelling.inSideTable(cell, name -> network.find(name).isPresent()));
        } catch (InputException unknown) {
            throw new FileFault(
                    line,
                    unknown.getMessage(Notes.UNNAMED)
                            + (cell.matches("(?s).*[;\\t].*")
                                    ? ". If this is a table, give it a header whose first column is called name"
                                    : ""));
        }
    }
}
