package dev.firebreak.io.internal.write;

import dev.firebreak.io.internal.table.CommentHeader;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.network.Network;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Writes edge lists and CSV. An isolated node is a comment line in the first, and a row with no target in the second, as readers of CSV know no comments. */
final class EdgeTableWriter {
    private static final Pattern NEEDS_QUOTES = Pattern.compile("^[#%\\ufeff]|[\\s\"\\u00a0\\x1a]");

    private EdgeTableWriter() {}

    static void writeList(Network network, Writer out) throws IOException {
        out.write("# " + CommentHeader.OWN_MARK + "\n# " + (network.isDirected() ? "Directed" : "Undirected")
                + " graph\n");
        writeIsolated(network, out);
        out.write(network.isWeighted() ? "# source target weight\n" : "# source target\n");
        String[] names = LinkLines.names(
                network, name -> NEEDS_QUOTES.matcher(name).find() ? '"' + name.replace("\"", "\"\"") + '"' : name);
        LinkLines.write(
                network, out, (source, target, weight) -> LinkLines.spaced(names[source], names[target], weight));
    }

    private static void writeLayers(Network network, Writer out) {
        CsvTable table = CsvTable.start(out, List.of("Source", "Target", "Type", "Weight", "layer"));
        network.storage()
                .layers()
                .links(network.nodeCount())
                .forEach(link -> table.row(List.of(
                        network.name(link[1]),
                        network.name(link[2]),
                        "Undirected",
                        "1",
                        network.layerNames().get(link[0]))));
        IntStream.range(0, network.nodeCount())
                .filter(node -> network.degree(node) == 0)
                .forEach(node -> table.row(List.of(network.name(node), "", "Undirected", "", "")));
    }

    static void writeCsv(Network network, Writer out) {
        if (LinkLines.hasLayers(network)) {
            writeLayers(network, out);
            return;
        }
        int columns = network.isWeighted() ? 4 : 3;
        CsvTable table = CsvTable.start(
                out, List.of("Source", "Target", "Type", "Weight").subList(0, columns));
        String type = network.isDirected() ? "Directed" : "Undirected";
        network.forEachLink(
                (source, target, weight) -> table.row(List.of(network.name(source), network.name(target), type, weight)
                        .subList(0, columns)));
        IntStream.range(0, network.nodeCount())
                .filter(node -> network.degree(node) == 0)
                .forEach(node ->
                        table.row(List.of(network.name(node), "", type, "").subList(0, columns)));
    }

    private static void writeIsolated(Network network, Writer out) throws IOException {
        for (int node = 0; node < network.nodeCount(); node++) {
            if (network.degree(node) == 0) {
                out.write("# " + CommentHeader.ISOLATED_NODE + Escapes.toComment(network.name(node)) + "\n");
            }
        }
    }
}
