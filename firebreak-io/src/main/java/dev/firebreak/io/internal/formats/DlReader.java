package dev.firebreak.io.internal.formats;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.WeightParser;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.io.internal.text.Separator;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads UCINET's DL: full and half matrices, and lists of edges or of nodes, of one mode or two. A tie leads from row to column. */
public final class DlReader {
    private static final Pattern DATA = Pattern.compile("(?i)(^|[\\s,])data\\s*+:(?!\\p{L})");

    private final RowReader lines;
    private final NetworkDraft draft;
    private final WeightParser parser;
    private final Deque<String> waiting = new ArrayDeque<>();
    private final DlHeader header;
    private final boolean twoMode;
    private final Side rows;
    private final Side columns;
    private long line;

    /** The nodes of the rows or of the columns. UCINET does not tell letter cases apart. */
    private final class Side {
        private final int size;
        private final int offset;
        private final List<String> names = new ArrayList<>();
        private final Map<String, Integer> places = new HashMap<>();

        Side(int size, int offset, List<String> labels) {
            this.size = size;
            this.offset = offset;
            labels.forEach(this::named);
        }

        int named(String label) {
            int place = places.computeIfAbsent(label.toLowerCase(Locale.ROOT), key -> {
                names.add(label);
                return names.size() - 1;
            });
            if (place >= size) {
                throw new FileFault(
                        line,
                        "the label " + Words.quote(label) + " is one more than the " + Words.count(size, "node")
                                + " that the file declares; correct the label or the count");
            }
            return offset + place;
        }

        int node(String word, boolean embedded) {
            if (embedded || !word.matches("\\d{1,9}")) {
                return named(word);
            }
            if (Integer.parseInt(word) < 1 || Integer.parseInt(word) > size) {
                throw new FileFault(
                        line,
                        "there is no node " + word + ", as the file declares " + size
                                + "; correct it, or add 'labels embedded'");
            }
            return offset + Integer.parseInt(word) - 1;
        }

        String label(int node, String prefix) {
            return node - offset < names.size() ? names.get(node - offset) : prefix + (node - offset + 1);
        }
    }

    private DlReader(RowReader lines, NetworkDraft draft) throws IOException {
        this.lines = lines;
        this.draft = draft;
        parser = new WeightParser(draft.settings());
        header = readHeader();
        rows = new Side(header.rows(), 0, header.labels("row"));
        twoMode = header.isTwoMode() || embedsOtherLabels();
        columns = twoMode ? new Side(header.columns(), header.rows(), header.labels("col")) : rows;
    }

    public static void read(DecodedText text, NetworkDraft draft) throws IOException {
        try (RowReader lines = new RowReader(text, Separator.NONE)) {
            new DlReader(lines, draft).readData();
        }
    }

    private DlHeader readHeader() throws IOException {
        StringBuilder text = new StringBuilder();
        for (CellScanner row = lines.nextOrComment(); row != null; row = lines.nextOrComment()) {
            line = row.line();
            Matcher data = DATA.matcher(row.text(0));
            if (data.find()) {
                waiting.addAll(DlHeader.words(row.text(0).substring(data.end())));
                return new DlHeader(text + row.text(0).substring(0, data.start()));
            }
            text.append(row.text(0)).append('\n');
        }
        throw new FileFault("this DL file has no line 'data:', so it is cut short; download or save it again");
    }

    /** Returns whether a square matrix has labels in its data, and those of its rows are not those of its columns. */
    private boolean embedsOtherLabels() throws IOException {
        if (!header.countsSidesApart()
                || !header.format().equals("fullmatrix")
                || !header.embeds("row")
                || !header.embeds("col")) {
            return false;
        }
        List<String> words = new ArrayList<>();
        while (words.size() <= header.columns()) {
            words.add(next());
        }
        for (int index = words.size() - 1; index >= 0; index--) {
            waiting.addFirst(words.get(index));
        }
        return words.stream().limit(header.columns()).noneMatch(words.get(header.columns())::equalsIgnoreCase);
    }

    /** Returns whether a word is waiting, once a line has been read if none was. */
    private boolean hasMore() throws IOException {
        while (waiting.isEmpty()) {
            CellScanner row = lines.nextOrComment();
            if (row == null) {
                return false;
            }
            line = row.line();
            waiting.addAll(DlHeader.words(row.text(0)));
        }
        return true;
    }

    private String next() throws IOException {
        if (!hasMore()) {
            throw new FileFault(
                    line,
                    "the data end before the matrix is full; check the size that the file declares, or download it again");
        }
        return waiting.remove();
    }

    private void readData() throws IOException {
        int wanted = wantedMatrix();
        for (int matrix = 0; matrix <= wanted; matrix++) {
            switch (header.format()) {
                case "fullmatrix", "upperhalf", "lowerhalf" -> readMatrix(matrix == wanted);
                case "edgelist1", "edgelist2", "nodelist1", "nodelist2" -> readList(matrix == wanted);
                default ->
                    throw new FileFault("the DL format " + Words.quote(header.format())
                            + " cannot be read; save it as a full matrix or an edge list");
            }
        }
        if (header.matrices() == 1 && hasMore()) {
            throw new FileFault(line, "more data follow the matrix; check the size that the file declares");
        }
        if (!header.format().startsWith("edgelist")) {
            draft.records().forgetUnitWeights();
        }
        parser.checkMarks(Separator.SPACE, draft);
        if (twoMode && rows.names.isEmpty() && columns.names.isEmpty()) {
            draft.numberSides(rows.size, columns.size, 1);
            return;
        }
        draft.numberNodes((long) columns.offset + columns.size, 1);
        draft.useLabels(
                node -> node < rows.size ? rows.label(node, twoMode ? "row " : "") : columns.label(node, "column "));
    }

    private int wantedMatrix() {
        List<String> names = header.labels("matrix");
        String chosen = draft.settings().weight();
        List<String> choices = IntStream.range(0, Math.min(header.matrices(), 1000))
                .mapToObj(index -> index < names.size() ? names.get(index) : Integer.toString(index + 1))
                .toList();
        if (chosen == null && choices.size() > 1) {
            draft.warn(
                    "relation-chosen",
                    "Read the relation " + Words.quote(choices.get(0)) + " of " + Words.quoteSome(choices)
                            + "; choose another with --weight NAME.");
        }
        return IntStream.range(0, choices.size())
                .filter(index -> chosen == null || choices.get(index).equalsIgnoreCase(chosen))
                .findFirst()
                .orElseThrow(() -> new FileFault(
                        "no relation is called that as --weight says; choose from " + Words.quoteSome(choices)));
    }

    private void readMatrix(boolean kept) throws IOException {
        IntArrayList order = new IntArrayList();
        while (header.embeds("col") && order.size() < columns.size) {
            order.add(columns.named(next()));
        }
        boolean full = header.format().equals("fullmatrix");
        for (int row = 0; row < rows.size; row++) {
            int source = header.embeds("row") ? rows.named(next()) : row;
            int last = header.format().equals("lowerhalf") ? row : columns.size - 1;
            for (int column = header.format().equals("upperhalf") ? row : 0; column <= last; column++) {
                double weight = column == row && !header.hasDiagonal() ? 0 : parser.parse(next(), line);
                if (kept && weight > 0) {
                    add(source, order.isEmpty() ? columns.offset + column : order.getInt(column), weight, full);
                }
            }
        }
    }

    private void readList(boolean kept) throws IOException {
        boolean edges = header.format().startsWith("edgelist");
        while (hasMore()) {
            List<String> words = List.copyOf(waiting);
            waiting.clear();
            if (words.get(0).matches("[!|]")) {
                return;
            }
            if (edges && words.size() > 3) {
                throw new FileFault(
                        line,
                        "found " + words.size()
                                + " values, but a row of an edge list has two nodes and perhaps a weight; put labels with spaces in quotes");
            }
            int source = rows.node(words.get(0), header.embeds("row"));
            for (String word : words.subList(1, edges ? Math.min(2, words.size()) : words.size())) {
                int target = columns.node(word, header.embeds("col"));
                if (kept) {
                    add(
                            source,
                            target,
                            edges && words.size() == 3 ? parser.parse(words.get(2), line) : LinkRecords.NO_WEIGHT,
                            true);
                }
            }
        }
    }

    private void add(int source, int target, double weight, boolean oneWay) {
        draft.records()
                .add(
                        source,
                        target,
                        weight,
                        oneWay && columns.offset == 0 ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE);
    }
}
