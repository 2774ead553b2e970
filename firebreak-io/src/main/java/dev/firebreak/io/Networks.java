package dev.firebreak.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.firebreak.Internal;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.formats.JsonRecords;
import dev.firebreak.io.internal.table.SlicedTable;
import dev.firebreak.io.internal.table.Tables;
import dev.firebreak.io.internal.text.ByteSource;
import dev.firebreak.io.internal.text.DecodedText;
import dev.firebreak.io.internal.text.FileFault;
import dev.firebreak.io.internal.write.NetworkWriter;
import dev.firebreak.io.internal.write.OutputFile;
import dev.firebreak.network.Network;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Map;

/**
 * Reads and writes network files.
 *
 * <pre>{@code
 * Network ward = Networks.read(Path.of("ward.csv"));
 * }</pre>
 *
 * <p>Formats, compression and encoding are recognised by content. Whatever is wrong with a file, a missing one included,
 * is an {@link dev.firebreak.InputException} that names the file, the line, the cause and the mend. Time and memory are linear in its size.
 */
public final class Networks {
    private Networks() {}

    /** Reads a network. */
    public static Network read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a network with options. */
    public static Network read(Path file, ReadOptions options) {
        return load(file, options).network();
    }

    /** Reads a network, and tells how the file was understood. */
    public static NetworkFile load(Path file, ReadOptions options) {
        return Pipeline.load(file.toString(), source -> source.load(file), options);
    }

    /** Reads a network from the rest of a stream, which stays open. The name is for messages. */
    public static NetworkFile load(InputStream stream, String name, ReadOptions options) {
        return Pipeline.load(name, source -> source.load(stream), options);
    }

    /** Decodes a source as the options say. JSON records become a table. */
    @Internal
    public static DecodedText text(ByteSource source, ReadOptions options) throws IOException {
        if (source.workbook() != null) {
            throw SlicedTable.unsliceable("xlsx");
        }
        if (source.bundle() != null) {
            throw SlicedTable.unsliceable("a table of links with one of nodes");
        }
        DecodedText text = new DecodedText(source, options.encoding());
        if (Pipeline.formatOf(text, options) != Format.JSON_LINES) {
            return text;
        }
        JsonRecords.convert(source, text);
        return new DecodedText(source, UTF_8);
    }

    /** Finds how the rows of a table are written, for another reader. */
    @Internal
    public static SlicedTable.Shape shape(DecodedText text, ReadOptions options) throws IOException {
        return SlicedTable.Shape.of(text, options.settings(false));
    }

    /** Works out the layout of an edge table that is to be read in slices. */
    @Internal
    public static SlicedTable sliced(DecodedText text, ReadOptions options) throws IOException {
        if (options.attributes() != null || options.sheet() != null) {
            throw new FileFault(
                    "executors read only the links; leave --attributes and --sheet out, or run without Spark");
        }
        Format format = Pipeline.formatOf(text, options);
        Tables.Kind kind = format == null
                ? null
                : switch (format) {
                    case EDGES, CSV, JSON_LINES -> Tables.Kind.EDGES;
                    case CONTACTS -> Tables.Kind.CONTACTS;
                    default -> throw SlicedTable.unsliceable(Words.key(format));
                };
        return new SlicedTable(text, kind, options.settings(false));
    }

    /**
     * Writes a network, whole or not at all, so that it reads back with the same names, weights, direction and isolated
     * nodes. The extension chooses the format: .txt, .edges or .edgelist, .csv, .graphml, .gml, .net or .mtx, and .gz
     * after any of them. GraphML and GML also keep the node attributes.
     *
     * @throws dev.firebreak.InputException if the extension is not known, or the file cannot be created
     * @throws java.io.UncheckedIOException if writing fails
     */
    public static void write(Network network, Path file) {
        write(network, Map.of(), file);
    }

    /** Writes a network with more node attributes, one number for each node. Only GraphML and GML can hold them. */
    public static void write(Network network, Map<String, double[]> nodeValues, Path file) {
        NetworkWriter writer = NetworkWriter.forFile(file, !nodeValues.isEmpty());
        OutputFile.write(file, out -> writer.write(network, nodeValues, out));
    }
}
