package dev.firebreak.io.internal.write;

import dev.firebreak.io.internal.formats.MatrixMarketReader;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.network.Network;
import java.io.IOException;
import java.io.Writer;

/** Writes Matrix Market. The format only numbers the nodes, so other names go into comments. */
final class MatrixMarketWriter {
    private MatrixMarketWriter() {}

    static void write(Network network, Writer out) throws IOException {
        out.write("%%MatrixMarket matrix coordinate " + (network.isWeighted() ? "real" : "pattern")
                + (network.isDirected() ? " general\n" : " symmetric\n"));
        for (int node = 0; node < network.nodeCount(); node++) {
            if (!network.name(node).equals(Integer.toString(node + 1))) {
                out.write(MatrixMarketReader.NODE_COMMENT + (node + 1) + ": " + Escapes.toComment(network.name(node))
                        + "\n");
            }
        }
        out.write(network.nodeCount() + " " + network.nodeCount() + " " + network.linkCount() + "\n");
        // A symmetric matrix is stored as its lower triangle.
        LinkLines.write(
                network,
                out,
                (source, target, weight) -> network.isDirected()
                        ? LinkLines.spaced(source + 1, target + 1, weight)
                        : LinkLines.spaced(target + 1, source + 1, weight));
    }
}
