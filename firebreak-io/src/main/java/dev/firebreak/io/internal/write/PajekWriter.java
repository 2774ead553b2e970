package dev.firebreak.io.internal.write;

import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.network.Network;
import java.io.IOException;
import java.io.Writer;

/** Writes Pajek. */
final class PajekWriter {
    private PajekWriter() {}

    static void write(Network network, Writer out) throws IOException {
        out.write("*Vertices " + network.nodeCount() + "\n");
        for (int node = 0; node < network.nodeCount(); node++) {
            out.write((node + 1) + " \"" + Escapes.toFewEntities(network.name(node)) + "\"\n");
        }
        out.write(network.isDirected() ? "*Arcs\n" : "*Edges\n");
        LinkLines.write(network, out, (source, target, weight) -> LinkLines.spaced(source + 1, target + 1, weight));
    }
}
