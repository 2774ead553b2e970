package dev.firebreak.cli;

import dev.firebreak.io.internal.write.NetworkWriter;
import dev.firebreak.network.Network;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the network that --out asks for. */
final class NetworkOutput {
    private NetworkOutput() {}

    /** Checks the name and the place before the long work starts. */
    static void declare(Job job, @Nullable Path file, boolean needsAttributes) {
        if (file != null) {
            NetworkWriter.forFile(withExtension(file, needsAttributes), needsAttributes);
            job.willWrite(file);
        }
    }

    /** Writes the network, and returns its notes with one more if the format loses something. */
    static List<String> write(Network network, Path file, Job job) {
        write(network, Map.of(), file, job);
        boolean loses = !network.attributeNames().isEmpty() && !NetworkWriter.keepsAttributes(file);
        return Outcome.joined(
                network.notes(),
                loses
                        ? List.of((Outputs.isStream(file) ? "An edge list" : file)
                                + " does not hold the node attributes; .graphml and .gml do.")
                        : List.of());
    }

    /** Writes the network with more node attributes. */
    static void write(Network network, Map<String, double[]> nodeValues, Path file, Job job) {
        NetworkWriter writer = NetworkWriter.forFile(withExtension(file, !nodeValues.isEmpty()), !nodeValues.isEmpty());
        job.write(file, out -> writer.write(network, nodeValues, out));
    }

    static String name(Path file) {
        return file.toString().equals("-") ? "to standard output" : file.toString();
    }

    /** A stream gets an edge list, or GraphML if that cannot hold what is to be written. */
    private static Path withExtension(Path file, boolean needsAttributes) {
        return Outputs.isStream(file) && !file.getFileName().toString().contains(".")
                ? Path.of(needsAttributes ? "stream.graphml" : "stream.txt")
                : file;
    }
}
