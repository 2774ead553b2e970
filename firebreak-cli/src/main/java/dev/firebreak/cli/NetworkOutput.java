package dev.firebreak.cli;

import dev.firebreak.io.Networks;
import dev.firebreak.io.internal.write.NetworkWriter;
import dev.firebreak.network.Network;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the network that --out asks for. */
final class NetworkOutput {
    private NetworkOutput() {}

    /** Checks the name and the place before the long work starts. */
    static void declare(Job job, @Nullable Path file, boolean needsAttributes) {
        if (file != null) {
            NetworkWriter.forFile(file, needsAttributes);
            job.willWrite(file);
        }
    }

    /** Writes the network, and returns its notes with one more if the format loses something. */
    static List<String> write(Network network, Path file) {
        Networks.write(network, file);
        boolean loses = !network.attributeNames().isEmpty() && !NetworkWriter.keepsAttributes(file);
        return Outcome.joined(
                network.notes(),
                loses ? List.of(file + " does not hold the node attributes; .graphml and .gml do.") : List.of());
    }
}
