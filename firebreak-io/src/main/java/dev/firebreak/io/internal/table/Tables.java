package dev.firebreak.io.internal.table;

import dev.firebreak.internal.build.LinkRecords;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.Draft;
import dev.firebreak.io.internal.read.Settings;
import dev.firebreak.io.internal.text.Cells;
import dev.firebreak.io.internal.text.Fault;
import dev.firebreak.io.internal.text.RowReader;
import dev.firebreak.io.internal.text.Text;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads text that is a table of some kind, working out which kind unless the user has said. */
public final class Tables {
    /** The kinds of table that hold a network. */
    public enum Kind {
        EDGES,
        CONTACTS,
        MATRIX,
        ADJACENCY_LIST
    }

    private Tables() {}

    /** Fills the draft, and returns the kind that the table was read as. */
    public static Kind read(Text text, @Nullable Kind chosen, Draft draft) throws IOException {
        Settings settings = draft.settings();
        Sample sample = new Sample(text, settings.separator(), draft::note);
        Kind kind = sample.rows().isEmpty() ? Kind.EDGES : read(sample, chosen, draft);
        sample.preamble().isolated().forEach(draft.names()::add);
        if (draft.names().size() == 0) {
            throw new Fault("the file has no links: it holds only comments or a header");
        }
        return kind;
    }

    private static Kind read(Sample sample, @Nullable Kind chosen, Draft draft) throws IOException {
        draft.details().put("separator", Words.key(sample.separator()));
        if (chosen == Kind.ADJACENCY_LIST) {
            readAdjacencyList(sample, draft);
            return chosen;
        }
        Heading heading = Heading.of(sample, draft.settings().header());
        MatrixShape shape = matrixShape(sample, heading, chosen, draft);
        if (shape != null) {
            shape.heading().noteTitles(draft);
            new MatrixReader(sample, shape, draft).read();
            return Kind.MATRIX;
        }
        Layout layout = layout(sample, heading, chosen, draft);
        new EdgeTableReader(sample, heading, layout, draft).read();
        return layout.has(Layout.Role.TIME) ? Kind.CONTACTS : Kind.EDGES;
    }

    /** Returns the shape of the table if it is a matrix. */
    static @Nullable MatrixShape matrixShape(Sample sample, Heading heading, @Nullable Kind chosen, Draft draft)
            throws IOException {
        boolean saysLinks = !draft.settings().columns().isEmpty()
                || draft.settings().weight() != null
                || sample.preamble().isKonect()
                || ColumnNames.namesBothEnds(
                        List.of(sample.preamble().lastComment().split("[\\s,;|]+")))
                || (heading.header() != null
                        && ColumnNames.namesBothEnds(heading.header().cells()));
        return chosen == Kind.MATRIX || (chosen == null && !saysLinks)
                ? MatrixShape.of(sample, chosen != null, draft)
                : null;
    }

    static Layout layout(Sample sample, Heading heading, @Nullable Kind chosen, Draft draft) throws IOException {
        heading.noteTitles(draft);
        Layout layout = LayoutGuess.of(sample, heading, chosen == null ? null : chosen == Kind.CONTACTS, draft);
        if (chosen == Kind.CONTACTS && !layout.has(Layout.Role.TIME)) {
            throw new Fault(
                    heading.firstLine(),
                    "a contact list needs a column of times, and none was found; name it with --columns, or leave --format out");
        }
        return layout;
    }

    /** Each row is a node, perhaps with a colon, and then its neighbours. */
    private static void readAdjacencyList(Sample sample, Draft draft) throws IOException {
        LinkRecords.Kind kind = sample.preamble().isDirected() ? LinkRecords.Kind.ARC : LinkRecords.Kind.EDGE;
        try (RowReader reader = sample.reader()) {
            long firstLine = sample.rows().get(0).line()
                    + (Boolean.TRUE.equals(draft.settings().header()) ? 1 : 0);
            for (Cells row = reader.nextFrom(firstLine); row != null; row = reader.next()) {
                String[] first = row.text(0).split(":(\\s+|$)", 2);
                if (first[0].isEmpty()) {
                    throw row.fault("this row starts with an empty cell; start each row with the name of its node");
                }
                int node = draft.names().add(first[0]);
                if (first.length > 1 && !first[1].isEmpty()) {
                    draft.records().add(node, draft.names().add(first[1]), LinkRecords.NO_WEIGHT, kind);
                }
                for (int cell = 1; cell < row.count(); cell++) {
                    if (!row.isEmpty(cell) && !row.is(cell, ":")) {
                        draft.records()
                                .add(
                                        node,
                                        draft.names().add(row.bytes(), row.start(cell), row.end(cell)),
                                        LinkRecords.NO_WEIGHT,
                                        kind);
                    }
                }
            }
        }
    }
}
