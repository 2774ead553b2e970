package dev.firebreak.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.formats.GexfReader;
import dev.firebreak.io.internal.formats.GmlReader;
import dev.firebreak.io.internal.formats.GraphMlReader;
import dev.firebreak.io.internal.formats.JsonReader;
import dev.firebreak.io.internal.formats.MatrixMarketReader;
import dev.firebreak.io.internal.formats.PajekReader;
import dev.firebreak.io.internal.read.Draft;
import dev.firebreak.io.internal.table.NodeTableReader;
import dev.firebreak.io.internal.table.Tables;
import dev.firebreak.io.internal.table.Workbooks;
import dev.firebreak.io.internal.text.Fault;
import dev.firebreak.io.internal.text.Separator;
import dev.firebreak.io.internal.text.Source;
import dev.firebreak.io.internal.text.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import org.jspecify.annotations.Nullable;

/** Takes any input through the same stages: bytes, text, records, merging rules. */
final class Pipeline {
    /** Points a source at the input. */
    @FunctionalInterface
    interface Input {
        void loadInto(Source source) throws IOException;
    }

    private final Draft draft;
    private final Format format;

    private Pipeline(Source source, ReadOptions options) throws IOException {
        Path workbook = source.workbook();
        draft = new Draft(options.settings(workbook != null));
        if (!source.packing().isEmpty()) {
            draft.details().put("compression", String.join(", ", source.packing()));
        }
        if (workbook != null) {
            Workbooks.convert(source, workbook, options.sheet(), draft);
        }
        if (workbook == null && options.sheet() != null) {
            throw new Fault("this is not a workbook, so it has no sheets; leave --sheet out");
        }
        Text text = new Text(source, workbook != null ? UTF_8 : options.encoding());
        String head = text.head();
        format = read(text, options.format() != null || workbook != null ? options.format() : FormatDetector.of(head));
        if (workbook == null) {
            draft.details().put("encoding", text.encoding());
        } else {
            draft.details().remove("separator");
        }
        noteEncoding(text, "The file");
    }

    static NetworkFile load(String name, Input input, ReadOptions options) {
        Pipeline pipeline = Fault.naming(name, () -> {
            try (Source source = new Source()) {
                input.loadInto(source);
                return new Pipeline(source, options);
            }
        });
        Path attributes = options.attributes();
        Draft draft = attributes == null
                ? pipeline.draft
                : Fault.naming(attributes.toString(), () -> pipeline.withAttributes(attributes, options));
        return new NetworkFile(
                Fault.naming(name, draft::finish), pipeline.format, Collections.unmodifiableMap(draft.details()));
    }

    private Format read(Text text, @Nullable Format known) throws IOException {
        if (known == null) {
            return readTable(text, null);
        }
        switch (known) {
            case EDGES, CSV -> {
                return readTable(text, Tables.Kind.EDGES);
            }
            case CONTACTS, MATRIX, ADJACENCY_LIST -> {
                return readTable(text, Tables.Kind.valueOf(known.name()));
            }
            case PAJEK -> PajekReader.read(text, draft);
            case GML -> GmlReader.read(text, draft);
            case GRAPHML -> GraphMlReader.read(text, draft);
            case GEXF -> GexfReader.read(text, draft);
            case MATRIX_MARKET -> MatrixMarketReader.read(text, draft);
            case JSON -> JsonReader.read(text, draft);
        }
        return checked(known);
    }

    private Format readTable(Text text, Tables.@Nullable Kind kind) throws IOException {
        return checked(Format.valueOf(Tables.read(text, kind, draft).name()));
    }

    /** Refuses options that the format would silently ignore. */
    private Format checked(Format found) {
        boolean hasColumns = found == Format.EDGES || found == Format.CONTACTS;
        boolean hasAttributes = hasColumns
                || EnumSet.of(Format.GML, Format.GRAPHML, Format.GEXF, Format.JSON)
                        .contains(found);
        boolean misplacedColumns = !draft.settings().columns().isEmpty() && !hasColumns;
        if (misplacedColumns || (draft.settings().weight() != null && !hasAttributes)) {
            throw new Fault("the format is " + Words.key(found) + ", where "
                    + (misplacedColumns ? "--columns" : "--weight") + " has no meaning; leave that option out");
        }
        return found;
    }

    private Draft withAttributes(Path table, ReadOptions options) throws IOException {
        try (Source source = new Source()) {
            source.load(table);
            Path workbook = source.workbook();
            if (workbook != null) {
                Workbooks.convert(source, workbook, null, draft);
            }
            Text text = new Text(source, workbook != null ? UTF_8 : options.encoding());
            if (FormatDetector.of(text.head()) != null) {
                throw new Fault("this is a network file, but --attributes needs a table with one row for each node");
            }
            NodeTableReader.read(text, workbook != null ? Separator.TAB : null, draft);
            noteEncoding(text, "The table of attributes");
        }
        return draft;
    }

    private void noteEncoding(Text text, String subject) {
        if (text.isAssumedWindows()) {
            draft.note(Text.windowsNote(subject));
        }
    }
}
