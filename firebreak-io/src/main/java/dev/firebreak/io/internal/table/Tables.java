package dev.firebreak.io.internal.table;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.read.Draft;
import dev.firebreak.io.internal.read.Settings;
import dev.firebreak.io.internal.text.Fault;
import dev.firebreak.io.internal.text.Text;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads text that is a table of some kind, working out which kind unless the user has said. */
public final class Tables {
    /** The kinds of table that hold a network. */
    public enum Kind {
        EDGES,
        CONTACTS,
        MATRIX,
        ADJACENCY_LIST,
        SIF
    }

    private Tables() {}

    /** Fills the draft, and returns the kind that the table was read as. */
    public static Kind read(Text text, @Nullable Kind chosen, Draft draft) throws IOException {
        Settings settings = draft.settings();
        Sample sample = new Sample(text, settings.separator(), draft::warn);
        Kind kind = sample.rows().isEmpty() ? Kind.EDGES : read(sample, chosen, draft);
        sample.preamble().addNodes(draft);
        if (draft.names().size() == 0) {
            throw new Fault("the file has no links: it holds only comments or a header");
        }
        return kind;
    }

    private static Kind read(Sample sample, @Nullable Kind chosen, Draft draft) throws IOException {
        draft.details().put("separator", Words.key(sample.separator()));
        Heading heading = Heading.of(sample, draft.settings());
        if (chosen == Kind.SIF
                || (chosen == null && draft.settings().columns().isEmpty() && NeighbourLists.isSif(sample, heading))) {
            NeighbourLists.read(sample, sample.rows().get(0).line(), 2, draft);
            return Kind.SIF;
        }
        if (chosen == Kind.ADJACENCY_LIST) {
            // A lone node in the first row is no title.
            boolean hasHeader = heading.header() != null
                    && (heading.titles().isEmpty() || draft.settings().header() != null);
            if (hasHeader && draft.settings().header() == null) {
                draft.note("Skipped the header on line " + sample.rows().get(0).line()
                        + "; if it is a node's row, give --no-header.");
            }
            NeighbourLists.read(sample, sample.rows().get(0).line() + (hasHeader ? 1 : 0), 1, draft);
            return chosen;
        }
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
                || sample.preamble().isZeek()
                || NamedEnds.areIn(sample.preamble().columnNames(sample.separator(), Sample.usualWidth(heading.data())))
                || (heading.header() != null && NamedEnds.areIn(heading.header().cells()));
        return chosen == Kind.MATRIX || (chosen == null && !saysLinks)
                ? MatrixShape.of(sample, chosen != null, draft)
                : null;
    }

    static Layout layout(Sample sample, Heading heading, @Nullable Kind chosen, Draft draft) throws IOException {
        heading.noteTitles(draft);
        Layout layout = LayoutChoice.of(sample, heading, chosen == null ? null : chosen == Kind.CONTACTS, draft);
        if (chosen == Kind.CONTACTS && !layout.has(Layout.Role.TIME)) {
            throw new Fault(
                    heading.firstLine(),
                    "a contact list needs a column of times, and none was found; name it with --columns, or leave --format out");
        }
        return layout;
    }
}
