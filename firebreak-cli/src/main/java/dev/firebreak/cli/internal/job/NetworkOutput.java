package dev.firebreak.cli.internal.job;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.write.CsvTable;
import dev.firebreak.io.internal.write.NetworkWriter;
import dev.firebreak.network.Network;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the network that --out asks for. */
public final class NetworkOutput {
    private NetworkOutput() {}

    /** Checks the name and the place before the long work starts. */
    public static void declare(Job job, @Nullable Path file, boolean needsAttributes) {
        if (file != null) {
            NetworkWriter.forFile(withExtension(file, needsAttributes), needsAttributes);
            job.willWrite(file);
        }
    }

    /** Checks that a file can keep layers, and returns the second file that holds the nodes if it needs one. */
    public static @Nullable Path declareNodes(Job job, Path file) {
        if (job.caller().keeps(file) || NetworkWriter.keepsAttributes(withExtension(file, true))) {
            return null;
        }
        String name = file.getFileName().toString();
        if (!name.matches("(?is).*\\.csv(\\.gz)?")) {
            throw new InputException(Words.printable(name)
                    + " could not keep the ages and the layers; end its name in .graphml, .gml or .csv");
        }
        Path nodes = file.resolveSibling(name.replaceFirst("(?i)\\.csv(\\.gz)?$", "-nodes$0"));
        job.willWrite(nodes);
        return nodes;
    }

    /** Writes the links to one table and the nodes to another, and says how to read them. */
    public static List<Note> writeWithNodes(Network network, Path file, Path nodes, Job job) {
        write(network, file, job);
        job.write(nodes, out -> {
            CsvTable table = CsvTable.start(
                    out,
                    Stream.concat(Stream.of("name"), network.attributeNames().stream())
                            .toList());
            IntStream.range(0, network.nodeCount())
                    .forEach(node -> table.row(Stream.concat(
                                    Stream.of(network.name(node)),
                                    network.attributeNames().stream()
                                            .map(attribute -> network.attribute(attribute, node)
                                                    .orElse("")))
                            .toList()));
        });
        job.wroteNetwork(nodes.toString());
        return List.of(Note.remark(
                "nodes-written", "The ages and places are in a second file; read it with --attributes " + nodes + "."));
    }

    /** Writes the network if that was asked for, and returns notes on what the file lacks. */
    public static List<Note> write(Network network, @Nullable Path file, Job job) {
        return file == null ? List.of() : write(network, Map.of(), file, job);
    }

    /** Writes the network with more node attributes, and returns notes on what the file lacks. */
    public static List<Note> write(Network network, Map<String, double[]> nodeValues, Path file, Job job) {
        if (job.caller().takes(network, file)) {
            return List.of();
        }
        Path named = withExtension(
                file, !nodeValues.isEmpty() || network.storage().layers().areWritten());
        NetworkWriter writer = NetworkWriter.forFile(named, !nodeValues.isEmpty());
        job.write(file, out -> writer.write(network, nodeValues, out));
        List<Note> notes = new ArrayList<>();
        String subject = Outputs.isStream(file) ? "The output" : file.toString();
        if (!network.attributeNames().isEmpty() && !NetworkWriter.keepsAttributes(named)) {
            notes.add(Note.remark(
                    "attributes-not-written", subject + " does not hold the node attributes; .graphml and .gml do."));
        }
        List<String> lost = network.storage().provenance().linkAttributes();
        if (!lost.isEmpty()) {
            notes.add(Note.remark(
                    "attributes-not-written",
                    subject + " holds the links' weights, but not their " + Words.quoteSome(lost) + "."));
        }
        job.wroteNetwork(file.toString().equals("-") ? "to standard output" : file.toString());
        return notes;
    }

    /** A stream gets an edge list, or GraphML if that cannot hold what is to be written. */
    private static Path withExtension(Path file, boolean needsAttributes) {
        return Outputs.isStream(file) && !file.getFileName().toString().contains(".")
                ? Path.of(needsAttributes ? "stream.graphml" : "stream.txt")
                : file;
    }
}
