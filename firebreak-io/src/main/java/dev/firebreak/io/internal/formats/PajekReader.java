package dev.firebreak.io.internal.formats;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.WeightParser;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.io.internal.text.Separator;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Set;

/** Reads Pajek's .net and .paj files: arcs, edges, their lists and matrices, two-mode networks, partitions and vectors. */
public final class PajekReader {
    private enum Section {
        PREFACE,
        VERTICES,
        ARCS,
        EDGES,
        ARCSLIST,
        EDGESLIST,
        MATRIX,
        VALUES,
        IGNORED
    }

    private final NetworkDraft draft;
    private final WeightParser parser;
    private final Int2ObjectOpenHashMap<String> labels = new Int2ObjectOpenHashMap<>();
    private final Set<String> relations = new LinkedHashSet<>();
    private Section section = Section.PREFACE;
    private int nodes = -1;
    private int firstMode;
    private boolean onlyMatrices = true;
    private String valuesName = "";
    /** How many values of the present matrix, partition or vector have been read. */
    private long position;

    private long surplus;
    private long timed;
    private long laterNetworks;

    private PajekReader(NetworkDraft draft) {
        this.draft = draft;
        parser = new WeightParser(draft.settings());
    }

    public static void read(DecodedText text, NetworkDraft draft) throws IOException {
        PajekReader pajek = new PajekReader(draft);
        long line = 1;
        try (RowReader reader = new RowReader(text, Separator.SPACE)) {
            for (CellScanner row = reader.next(); row != null; row = reader.next()) {
                line = row.line();
                if (!row.isEmpty(0) && row.bytes()[row.start(0)] == '*') {
                    pajek.open(row);
                } else {
                    pajek.readRow(row);
                }
            }
        }
        pajek.finish(line);
    }

    private void open(CellScanner row) {
        closeMatrix(row.line());
        String keyword = row.text(0).substring(1).replaceFirst(":.*", "").toLowerCase(Locale.ROOT);
        if (keyword.equals("network") && nodes >= 0) {
            laterNetworks++;
        }
        if (laterNetworks > 0) {
            section = Section.IGNORED;
            return;
        }
        position = 0;
        switch (keyword) {
            case "network", "description" -> section = nodes < 0 ? Section.PREFACE : Section.IGNORED;
            case "vertices" -> openVertices(row);
            case "arcs", "edges", "arcslist", "edgeslist", "matrix" -> {
                if (nodes < 0) {
                    throw row.fault(
                            "links come before the number of nodes; add a line such as '*Vertices 10' above them");
                }
                section = Section.valueOf(keyword.toUpperCase(Locale.ROOT));
                if (row.text(1).startsWith(":")) {
                    relations.add(row.text(1));
                }
            }
            case "partition", "vector" -> {
                section = nodes < 0 ? Section.IGNORED : Section.VALUES;
                valuesName = row.count() > 1 ? String.join(" ", row.texts().subList(1, row.count())) : keyword;
            }
            case "permutation", "cluster", "hierarchy" -> section = Section.IGNORED;
            default ->
                throw row.fault("the section " + Words.quote(row.text(0))
                        + " is not known; expected *Vertices, *Arcs, *Edges, *Arcslist, *Edgeslist or *Matrix");
        }
    }

    private void openVertices(CellScanner row) {
        if (section == Section.VALUES || section == Section.IGNORED) {
            section =
                    section == Section.VALUES && NodeNumbers.count(row, 1) == nodes ? Section.VALUES : Section.IGNORED;
            return;
        }
        if (nodes >= 0) {
            throw row.fault("a second *Vertices starts here; keep one network in each file");
        }
        draft.numberNodes(NodeNumbers.count(row, 1), row.line());
        nodes = draft.names().size();
        firstMode = row.count() > 2 && NodeNumbers.count(row, 2) > 0
                ? NodeNumbers.read(row, 2, nodes, "size of the first mode") + 1
                : 0;
        for (int node = 0; firstMode > 0 && node < nodes; node++) {
            draft.attributes().put("mode", node, node < firstMode ? "1" : "2");
        }
        section = Section.VERTICES;
    }

    private void readRow(CellScanner row) {
        LinkRecords.Kind kind =
                section == Section.ARCS || section == Section.ARCSLIST ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE;
        switch (section) {
            case VERTICES -> {
                if (labels.put(node(row, 0), Escapes.fromEntities(row.text(1))) != null) {
                    throw row.fault("the node " + row.text(0) + " is declared twice; keep one line for it");
                }
            }
            case ARCS, EDGES -> readLink(row, kind);
            case ARCSLIST, EDGESLIST -> {
                int source = node(row, 0);
                for (int cell = 1; cell < row.count(); cell++) {
                    draft.records().add(source, node(row, cell), LinkRecords.NO_WEIGHT, kind);
                }
            }
            case MATRIX -> readMatrixRow(row);
            case VALUES -> {
                for (int cell = 0; cell < row.count() && position < nodes; cell++) {
                    draft.attributes().put(valuesName, (int) position++, row.text(cell));
                }
            }
            case PREFACE, IGNORED -> {}
        }
    }

    private void readLink(CellScanner row, LinkRecords.Kind kind) {
        // A relation's number may come first, as in "2: 1 5".
        int first = !row.isEmpty(0) && row.bytes()[row.end(0) - 1] == ':' ? 1 : 0;
        if (first == 1) {
            relations.add(":" + row.text(0).replace(":", ""));
        }
        int third = first + 2;
        // Drawing parameters follow the weight, or stand in its place, as a name and a value.
        boolean weighted = !row.isEmpty(third)
                && row.bytes()[row.start(third)] != '['
                && (!Character.isLetter(row.bytes()[row.start(third)])
                        || row.count() == third + 1
                        || row.is(third, "nan")
                        || row.is(third, "inf"));
        timed += row.bytes()[row.end(row.count() - 1) - 1] == ']' ? 1 : 0;
        onlyMatrices = false;
        draft.records()
                .add(
                        node(row, first),
                        node(row, first + 1),
                        weighted ? parser.parse(row, third) : LinkRecords.NO_WEIGHT,
                        kind);
    }

    private void readMatrixRow(CellScanner row) {
        int width = nodes - firstMode;
        int cells = row.count();
        if (firstMode > 0 && width > 0 && position % width == 0 && cells > width) {
            surplus += cells - width;
            cells = width;
        }
        if (width == 0 || position + cells > matrixSize() || position % width + cells > width) {
            throw row.fault("the matrix has more values here than its " + Words.count(width, "column") + " and "
                    + Words.count(firstMode > 0 ? firstMode : nodes, "row")
                    + " allow; correct it or the count after *Vertices");
        }
        for (int cell = 0; cell < cells; cell++, position++) {
            double weight = parser.parse(row, cell);
            if (weight > 0) {
                draft.records()
                        .add(
                                (int) (position / width),
                                firstMode + (int) (position % width),
                                weight,
                                firstMode > 0 ? LinkRecords.Kind.EDGE : LinkRecords.Kind.ARC);
            }
        }
    }

    private long matrixSize() {
        return (long) (firstMode > 0 ? firstMode : nodes) * (nodes - firstMode);
    }

    private void closeMatrix(long line) {
        if (section == Section.MATRIX && position < matrixSize()) {
            throw new FileFault(
                    line,
                    "the matrix ends after " + Words.whole(position) + " of its " + Words.whole(matrixSize())
                            + " values; complete it, or correct the count after *Vertices");
        }
    }

    private int node(CellScanner row, int cell) {
        return NodeNumbers.read(row, cell, nodes, "node");
    }

    private void finish(long lastLine) {
        closeMatrix(lastLine);
        if (nodes < 0) {
            throw new FileFault("a Pajek file needs a line such as '*Vertices 10', and this has none; check --format");
        }
        parser.checkMarks(Separator.SPACE, draft);
        if (onlyMatrices) {
            draft.records().forgetUnitWeights();
        }
        if (surplus > 0) {
            draft.note(
                    "surplus-values-ignored",
                    "Ignored " + Words.count(surplus, "value") + " past the last column of the two-mode matrix.");
        }
        if (timed > 0) {
            draft.note("times-dropped", "Ignored the time intervals of " + Words.count(timed, "link") + ".");
        }
        if (relations.size() > 1) {
            draft.note("relations-joined", "Joined the file's " + relations.size() + " relations into one network.");
        }
        if (laterNetworks > 0) {
            draft.note(
                    "later-graphs-ignored",
                    "Read the first network and ignored " + Words.count(laterNetworks, "later one") + ".");
        }
        draft.useLabels(labels::get);
    }
}
