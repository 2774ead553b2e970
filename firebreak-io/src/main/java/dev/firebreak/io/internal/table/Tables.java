package dev.firebreak.io.internal.table;

import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.ReadSettings;
import dev.firebreak.io.internal.read.StaySettings;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads text that is a table of some kind, working out which kind unless the user has said. */
public final class Tables {
    /** The kinds of table that hold a network. */
    public enum Kind {
        EDGES,
        CONTACTS,
        STAYS,
        MATRIX,
        ADJACENCY_LIST,
        SIF
    }

    private Tables() {}

    /** Fills the draft, and returns the kind that the table was read as. */
    public static Kind read(DecodedText text, @Nullable Kind chosen, NetworkDraft draft) throws IOException {
        ReadSettings settings = draft.settings();
        SampleRows sample = new SampleRows(text, settings.separator(), draft);
        Kind kind = sample.rows().isEmpty() ? Kind.EDGES : read(sample, chosen, draft);
        sample.preamble().addNodes(draft);
        if (draft.names().size() == 0) {
            throw new FileFault("the file has no links: it holds only comments or a header");
        }
        return kind;
    }

    private static Kind read(SampleRows sample, @Nullable Kind chosen, NetworkDraft draft) throws IOException {
        ReadSettings settings = draft.settings();
        draft.details().put("separator", sample.separator().word());
        TableHeading heading = TableHeading.of(sample, draft.settings());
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
                draft.note(
                        "header-skipped",
                        "Skipped the header on line " + sample.rows().get(0).line()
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
        ColumnLayout layout = layout(sample, heading, chosen, draft);
        boolean timedByVisits = settings.stays().present() == StaySettings.Present.BY_TABLE;
        if (settings.times().areKept() && !timedByVisits && !layout.has(ColumnLayout.Role.TIME)) {
            throw new FileFault("times are needed, and no column of them was found; name "
                    + (layout.isOfStays()
                            ? "them, as in " + layout.option() + ",start=3,end=4"
                            : "it, as in --columns source=1,target=2,time=3, or give start and end for spells"));
        }
        if (layout.isOfStays()) {
            StayReader.read(sample, heading, layout, draft);
            return Kind.STAYS;
        }
        new EdgeTableReader(sample, heading, layout, draft).read();
        return layout.has(ColumnLayout.Role.TIME) ? Kind.CONTACTS : Kind.EDGES;
    }

    /** Returns the shape of the table if it is a matrix. */
    static @Nullable MatrixShape matrixShape(
            SampleRows sample, TableHeading heading, @Nullable Kind chosen, NetworkDraft draft) throws IOException {
        boolean saysLinks = !draft.settings().columns().isEmpty()
                || draft.settings().weight() != null
                || draft.settings().layer() != null
                || !draft.settings().where().isEmpty()
                || sample.preamble().isKonect()
                || sample.preamble().isZeek()
                || NamedEnds.areIn(
                        sample.preamble().columnNames(sample.separator(), SampleRows.usualWidth(heading.data())))
                || (heading.header() != null && NamedEnds.areIn(heading.header().cells()));
        return chosen == Kind.MATRIX || (chosen == null && !saysLinks)
                ? MatrixShape.of(sample, chosen != null, draft)
                : null;
    }

    static ColumnLayout layout(SampleRows sample, TableHeading heading, @Nullable Kind chosen, NetworkDraft draft)
            throws IOException {
        heading.noteTitles(draft);
        ColumnLayout layout = LayoutChoice.of(
                sample, heading, (chosen == null || chosen == Kind.STAYS) ? null : chosen == Kind.CONTACTS, draft);
        if (chosen == Kind.STAYS && !layout.isOfStays()) {
            throw new FileFault(
                    heading.firstLine(),
                    "the header does not plainly say who was where; name the columns, as in --columns node=1,place=2,start=3,end=4");
        }
        if (chosen == Kind.CONTACTS && !layout.has(ColumnLayout.Role.TIME)) {
            throw new FileFault(
                    heading.firstLine(),
                    "a contact list needs a column of times, and none was found; name it with --columns, or leave --format out");
        }
        return layout;
    }
}
