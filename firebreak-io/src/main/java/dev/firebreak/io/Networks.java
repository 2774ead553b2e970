package dev.firebreak.io;

import dev.firebreak.Internal;
import dev.firebreak.io.internal.memory.ColumnTable;
import dev.firebreak.io.internal.memory.HeldGraph;
import dev.firebreak.io.internal.table.TableSlicer;
import dev.firebreak.io.internal.write.NetworkWriter;
import dev.firebreak.io.internal.write.OutputFile;
import dev.firebreak.network.Network;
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

    /** Reads a table that another program has handed over. */
    @Internal
    public static NetworkFile load(ColumnTable links, String name, ReadOptions options) {
        return Pipeline.load(name, links, null, options);
    }

    /** Reads a graph that another program has handed over. */
    @Internal
    public static NetworkFile load(HeldGraph graph, String name, ReadOptions options) {
        return Pipeline.load(name, graph, options);
    }

    /** Returns what opens tables for slicing with these options. */
    @Internal
    public static TableSlicer slicer(ReadOptions options) {
        return new OptionsSlicer(options);
    }
}
