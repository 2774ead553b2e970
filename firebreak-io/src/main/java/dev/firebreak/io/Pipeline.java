package dev.firebreak.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.io.internal.formats.DlReader;
import dev.firebreak.io.internal.formats.DotReader;
import dev.firebreak.io.internal.formats.GexfReader;
import dev.firebreak.io.internal.formats.GmlReader;
import dev.firebreak.io.internal.formats.GraphMlReader;
import dev.firebreak.io.internal.formats.JsonReader;
import dev.firebreak.io.internal.formats.JsonRecords;
import dev.firebreak.io.internal.formats.MatrixMarketReader;
import dev.firebreak.io.internal.formats.PajekReader;
import dev.firebreak.io.internal.formats.Workbooks;
import dev.firebreak.io.internal.memory.ColumnTable;
import dev.firebreak.io.internal.memory.HeldGraph;
import dev.firebreak.io.internal.memory.NumberedLinks;
import dev.firebreak.io.internal.read.DroppedNodes;
import dev.firebreak.io.internal.read.NetworkDraft;
import dev.firebreak.io.internal.read.ReadSettings;
import dev.firebreak.io.internal.read.TimeSettings;
import dev.firebreak.io.internal.side.SideFiles;
import dev.firebreak.io.internal.table.NodeTableReader;
import dev.firebreak.io.internal.table.PresenceTable;
import dev.firebreak.io.internal.table.Tables;
import dev.firebreak.io.internal.text.ByteSource;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.text.NetworkBundle;
import dev.firebreak.io.internal.text.Separator;
import dev.firebreak.io.internal.text.ZipArchive;
import dev.firebreak.network.Network;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes any input through the same stages: bytes, text, records, merging rules. */
final class Pipeline {
    /** Points a source at the input. */
    @FunctionalInterface
    interface Input {
        void loadInto(ByteSource source) throws IOException;
    }

    private NetworkDraft draft;
    private final Format format;

    /** Whether the links were read one by one, which leaves out the nodes to drop. */
    private boolean byRows;

    private Pipeline(Consumer<NetworkDraft> filler, ReadOptions options) {
        draft = new NetworkDraft(options.settings(true));
        format = Format.EDGES;
        byRows = true;
        filler.accept(draft);
    }

    /** Reads a source, after some preparation of the draft. */
    private Pipeline(ByteSource source, ReadOptions options, Consumer<NetworkDraft> preparation) throws IOException {
        ZipArchive workbook = source.workbook();
        if (workbook == null && options.sheet() != null) {
            throw new FileFault("this is not a workbook, so it has no sheets; leave --sheet out");
        }
        DecodedText original = workbook == null ? new DecodedText(source, options.encoding()) : null;
        Format known = original == null ? options.format() : formatOf(original, options);
        boolean records = known == Format.JSON_LINES && original != null;
        draft = new NetworkDraft((records ? options.withHeader(true) : options).settings(workbook != null || records));
        preparation.accept(draft);
        if (!source.packing().isEmpty()) {
            draft.details().put("compression", String.join(", ", source.packing()));
        }
        if (workbook != null) {
            Workbooks.convert(source, workbook, options.sheet(), draft);
        }
        if (records && original != null) {
            JsonRecords.convert(source, original);
        }
        DecodedText text = original == null || records ? new DecodedText(source, UTF_8) : original;
        format = checked(records ? readRecords(text) : read(text, known));
        if (draft.settings().times().use() == TimeSettings.Use.DESCRIBED && draft.hasTimes() && !draft.hasStays()) {
            describeTimes(text, records, known);
        }
        if (original == null || records) {
            draft.details().remove("separator");
        }
        if (original != null) {
            draft.details().put("encoding", original.encoding());
            noteEncoding(original, "The file");
        }
        addNodeTable(source, options);
    }

    /** Returns the format that the user or the content tells, or null for a table. */
    static @Nullable Format formatOf(DecodedText text, ReadOptions options) throws IOException {
        String head = text.head();
        return options.format() != null ? options.format() : FormatDetector.of(head);
    }

    static NetworkFile load(String name, Input input, ReadOptions options) {
        Pipeline pipeline = FileFault.naming(name, () -> {
            try (ByteSource source = new ByteSource()) {
                input.loadInto(source);
                return new Pipeline(source, options, draft -> {});
            }
        });
        return completed(name, pipeline, options);
    }

    /** Reads links from memory as a table. With a graph, they are that one's. */
    static NetworkFile load(String name, ColumnTable links, @Nullable HeldGraph graph, ReadOptions options) {
        Optional<NumberedLinks> numbered =
                graph == null ? NumberedLinks.of(links, options.settings(true)) : Optional.empty();
        if (numbered.isPresent()) {
            return completed(name, new Pipeline(numbered.get()::fill, options).noteDays(links), options);
        }
        ReadOptions table =
                options.withHeader(true).withSeparator(',').withDecimalMark('.').withEncoding(UTF_8);
        return completed(
                name,
                FileFault.naming(name, () -> {
                    try (ByteSource source = new ByteSource()) {
                        source.replace(links::writeCsv);
                        Pipeline pipeline = new Pipeline(source, table, draft -> {
                            List<String> columns = List.copyOf(links.columns().keySet());
                            IntStream.range(0, columns.size())
                                    .filter(column -> links.isInDays(columns.get(column)))
                                    .forEach(draft.lengthsInDays()::set);
                            if (graph != null) {
                                graph.declareNodes(draft);
                            }
                        });
                        pipeline.noteDays(links);
                        pipeline.draft.details().keySet().retainAll(Set.of("columns", "layers", "weight"));
                        if (graph != null) {
                            graph.checkNames(pipeline.draft);
                        }
                        return pipeline;
                    }
                }),
                options);
    }

    static NetworkFile load(String name, HeldGraph held, ReadOptions options) {
        HeldGraph graph = held.readWith(options.settings(true));
        return graph.isPlain(options.settings(true))
                ? completed(
                        name,
                        FileFault.naming(name, () -> new Pipeline(graph::fill, options))
                                .noteDays(graph.links()),
                        options)
                : load(name, graph.linksByName(), graph, options);
    }

    private Pipeline noteDays(ColumnTable links) {
        List<String> lengths =
                links.columns().keySet().stream().filter(links::isInDays).toList();
        if (!lengths.isEmpty()) {
            draft.note("lengths-in-days", "The lengths of time in " + Words.quoteSome(lengths) + " count in days.");
        }
        return this;
    }

    private static NetworkFile completed(String name, Pipeline pipeline, ReadOptions options) {
        Path attributes = options.attributes();
        NetworkDraft draft = attributes == null
                ? pipeline.draft
                : FileFault.naming(attributes.toString(), () -> {
                    try (ByteSource source = new ByteSource()) {
                        source.load(attributes);
                        return pipeline.withAttributes(source, options);
                    }
                });
        Path presence = options.presence();
        if (presence != null) {
            SideFiles.read(presence, text -> PresenceTable.read(text, draft));
        }
        return new NetworkFile(
                FileFault.naming(name, pipeline::finish),
                pipeline.format,
                Collections.unmodifiableMap(draft.details()));
    }

    private Network finish() {
        Set<String> dropped = draft.settings().dropped();
        return byRows || dropped.isEmpty() ? draft.finish() : DroppedNodes.from(draft.finish(), dropped);
    }

    private Format read(DecodedText text, @Nullable Format known) throws IOException {
        if (known == null) {
            return readTable(text, null);
        }
        switch (known) {
            case EDGES, CSV, JSON_LINES -> {
                return readTable(text, Tables.Kind.EDGES);
            }
            case CONTACTS, STAYS, MATRIX, ADJACENCY_LIST, SIF -> {
                return readTable(text, Tables.Kind.valueOf(known.name()));
            }
            case PAJEK -> PajekReader.read(text, draft);
            case GML -> GmlReader.read(text, draft);
            case GRAPHML -> GraphMlReader.read(text, draft);
            case GEXF -> GexfReader.read(text, draft);
            case MATRIX_MARKET -> MatrixMarketReader.read(text, draft);
            case JSON -> JsonReader.read(text, draft);
            case DOT -> DotReader.read(text, draft);
            case DL -> DlReader.read(text, draft);
        }
        return known;
    }

    /** Reads the text again for its times, since spells make another network, and bad times must not stop a reading without them. */
    private void describeTimes(DecodedText text, boolean records, @Nullable Format known) throws IOException {
        NetworkDraft plain = draft;
        draft = new NetworkDraft(plain.settings().keepingTimes());
        draft.lengthsInDays().or(plain.lengthsInDays());
        try {
            if (records) {
                readRecords(text);
            } else {
                read(text, known);
            }
            plain.describeTimesOf(draft);
        } catch (FileFault | InputException unusable) {
            plain.note(
                    TimelineStorage.UNREADABLE,
                    "The times cannot be used as they are: "
                            + (unusable instanceof FileFault fault
                                    ? fault.located()
                                    : ((InputException) unusable).getMessage(Notes.UNNAMED))
                            + ".");
        } finally {
            draft = plain;
        }
    }

    private Format readRecords(DecodedText converted) throws IOException {
        try {
            readTable(converted, Tables.Kind.EDGES);
        } catch (FileFault fault) {
            // The header has moved every row down by one.
            throw fault.below(-1);
        }
        return Format.JSON_LINES;
    }

    private Format readTable(DecodedText text, Tables.@Nullable Kind kind) throws IOException {
        Tables.Kind found = Tables.read(text, kind, draft);
        byRows = found == Tables.Kind.EDGES || found == Tables.Kind.CONTACTS || found == Tables.Kind.STAYS;
        return Format.valueOf(found.name());
    }

    /** Refuses options that the format would silently ignore. */
    private Format checked(Format found) {
        ReadSettings settings = draft.settings();
        boolean hasAttributes = byRows
                || EnumSet.of(Format.GML, Format.GRAPHML, Format.GEXF, Format.JSON, Format.DOT, Format.DL)
                        .contains(found);
        String misplaced = null;
        if (!settings.columns().isEmpty() && !byRows) {
            misplaced = "--columns";
        } else if (!settings.where().isEmpty() && !byRows) {
            misplaced = "--where";
        } else if (settings.stays().optionForStays() != null && !byRows) {
            misplaced = settings.stays().optionForStays();
        } else if (settings.weight() != null && !hasAttributes) {
            misplaced = "--weight";
        } else if (settings.layer() != null && (!hasAttributes || found == Format.DL)) {
            misplaced = "--layer";
        } else if (settings.twoMode() && !byRows && found != Format.MATRIX) {
            misplaced = "--two-mode";
        }
        if (misplaced != null) {
            throw new FileFault("the format is " + Words.key(found) + ", where " + misplaced
                    + " has no meaning; leave that option out");
        }
        return found;
    }

    /** Reads the table of nodes that came with the links. It declares them, so its labels name them as in any such format. */
    private void addNodeTable(ByteSource source, ReadOptions options) throws IOException {
        ByteSource table = source.nodeTable();
        NetworkBundle bundle = source.bundle();
        if (table == null || bundle == null) {
            return;
        }
        String name = requireNonNull(bundle.nodes());
        draft.note(
                "bundle-read",
                "The links are from " + Words.quote(bundle.links()) + " and the nodes from " + Words.quote(name) + ".");
        FileFault.naming(name, () -> withAttributes(table, options));
        Stream.of("label", "name")
                .flatMap(
                        wanted -> draft.attributes().columns().keySet().stream().filter(wanted::equalsIgnoreCase))
                .findFirst()
                .ifPresent(
                        attribute -> draft.useLabels(node -> draft.attributes().get(attribute, node)));
    }

    private NetworkDraft withAttributes(ByteSource source, ReadOptions options) throws IOException {
        boolean isWorkbook = source.workbook() != null;
        DecodedText text = Workbooks.sideTable(source, options.encoding(), draft);
        if (FormatDetector.of(text.head()) != null) {
            throw new FileFault("this is a network file, but --attributes needs a table with one row for each node");
        }
        NodeTableReader.read(text, isWorkbook ? Separator.TAB : null, draft);
        noteEncoding(text, "The table of attributes");
        return draft;
    }

    private void noteEncoding(DecodedText text, String subject) {
        if (text.isAssumedWindows()) {
            draft.note("encoding-assumed", DecodedText.windowsNote(subject));
        }
    }
}
