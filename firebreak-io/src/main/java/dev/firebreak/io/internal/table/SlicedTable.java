package dev.firebreak.io.internal.table;

import dev.firebreak.Note;
import dev.firebreak.internal.build.LinkMerger;
import dev.firebreak.internal.build.NameTable;
import dev.firebreak.internal.build.Provenance;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.ReadSettings;
import dev.firebreak.io.internal.text.CellScanner;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.RowChunks;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An edge table or contact list that several processes read in slices of whole lines. Each works out the same layout from
 * the top of the table, and reports on its slice in a {@link SliceReport}.
 */
public final class SlicedTable {
    /** About how many records are handed over at a time. */
    private static final int BATCH = 500_000;

    /** How many rows a source must show for its layout to be worked out as a file's would. */
    public static final int EVIDENCE_ROWS = SampleRows.EVIDENCE_ROWS;

    private final ReadSettings settings;
    private final NetworkDraft top;
    private final SampleRows sample;
    private final TableHeading heading;
    private final ColumnLayout layout;

    /**
     * Works out the layout, from as many rows as one machine would.
     */
    public SlicedTable(DecodedText text, Tables.@Nullable Kind chosen, ReadSettings settings) throws IOException {
        this.settings = settings;
        top = new NetworkDraft(settings);
        sample = new SampleRows(text, settings.separator(), top);
        heading = TableHeading.of(sample, settings);
        if (sample.rows().isEmpty()) {
            layout = new ColumnLayout(List.of(), false, 0);
        } else if (chosen == null && settings.columns().isEmpty() && NeighbourLists.isSif(sample, heading)) {
            throw unsliceable("sif");
        } else if (Tables.matrixShape(sample, heading, chosen, top) == null) {
            layout = Tables.layout(sample, heading, chosen, top);
            if (layout.isOfStays()) {
                throw new FileFault("this is a table of stays, which executors do not read; give " + layout.option()
                        + ", and the driver reads it");
            }
        } else {
            throw unsliceable("matrix");
        }
    }

    /** Returns the fault of a file in another format. */
    public static FileFault unsliceable(String format) {
        return new FileFault(
                "the format is " + format
                        + ", but executors read only edge tables, contact lists, JSON Lines, Parquet and ORC; convert it with 'firebreak info FILE --out links.csv', or run without Spark");
    }

    /** Returns whether a column, counted from 0, may matter to the links. */
    public boolean uses(int column) {
        return layout.roleOf(column) != null || layout.has(ColumnLayout.Role.DICTIONARY);
    }

    public LinkMerger.Reading direction() {
        return settings.direction();
    }

    /** Returns an empty draft for a batch of records. */
    public NetworkDraft newBatch() {
        return new NetworkDraft(settings);
    }

    /** Starts to read some lines of the table, which are either its first or lie below its heading. */
    public Slice slice(DecodedText lines, boolean first) throws IOException {
        return new Slice(lines, first);
    }

    /** How a table's rows are written. */
    public record Shape(char separator, boolean header) {
        /** Looks at the top of a table, which need not have all its columns. */
        public static Shape of(DecodedText text, ReadSettings settings) throws IOException {
            SampleRows sample = new SampleRows(text, settings.separator(), new NetworkDraft(settings));
            return new Shape(
                    (char) sample.separator().symbol(),
                    TableHeading.of(sample, settings).header() != null);
        }
    }

    /** Takes the report on the whole table and its nodes, to which it adds those that only the comments tell of. */
    public void finish(SliceReport whole, NameTable names) {
        top.useNames(names);
        if (!heading.data().isEmpty()) {
            new EdgeTableReader(sample, heading, layout, top).finish(whole.tally());
        }
        sample.preamble().addNodes(top);
    }

    /** Returns all notes, given what came of merging the records. */
    public Provenance provenance(List<Note> merging, IntUnaryOperator degree) {
        return top.provenance(merging, degree);
    }

    /** Reads one slice, batch by batch. */
    public final class Slice implements Closeable {
        private final DecodedText text;
        private final RowChunks chunks;
        private final boolean first;
        private final RowFindings findings = new RowFindings(settings);
        private @Nullable FileFault fault;

        private Slice(DecodedText text, boolean first) throws IOException {
            this.text = text;
            this.first = first;
            chunks = new RowChunks(text, sample.separator());
        }

        /** Adds the next records to a batch, and returns whether more may follow. A bad row ends the slice. */
        public boolean fill(NetworkDraft batch) throws IOException {
            try {
                while (batch.records().count() < BATCH) {
                    CellScanner rows = chunks.next(1);
                    if (rows == null) {
                        end(batch);
                        return false;
                    }
                    long firstLine = first ? heading.firstLine() - findings.lines() : 1;
                    findings.add(
                            new LinkChunk(rows, firstLine, layout, sample.separator(), settings),
                            sample.preamble(),
                            batch);
                }
                return true;
            } catch (FileFault found) {
                fault = found;
                return false;
            }
        }

        private void end(NetworkDraft batch) {
            chunks.checkEnd(findings.lines() + 1);
            if (first) {
                sample.preamble().isolated().forEach(batch.names()::add);
                boolean headed = heading.header() != null || !heading.titles().isEmpty();
                if (headed
                        && findings.lines()
                                < sample.rows()
                                        .get(sample.rows().size()
                                                - heading.data().size()
                                                - 1)
                                        .line()) {
                    throw new FileFault("the comments above the header are too long to be split off; remove them");
                }
            }
        }

        public SliceReport report() {
            String reading = sample.separator().word() + " between " + layout.describeUsed();
            return new SliceReport(settings, findings, fault, sample.separator(), reading, text.guessedEncoding());
        }

        @Override
        public void close() throws IOException {
            chunks.close();
        }
    }
}
