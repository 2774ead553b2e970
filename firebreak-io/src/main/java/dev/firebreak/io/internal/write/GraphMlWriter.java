package dev.firebreak.io.internal.write;

import dev.firebreak.InputException;
import dev.firebreak.internal.build.Provenance;
import dev.firebreak.internal.text.Words;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.network.Network;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes GraphML. A node's name is both its id, for networkx, and its label, for Gephi. */
final class GraphMlWriter {
    private GraphMlWriter() {}

    static void write(Network network, Map<String, double[]> nodeValues, Writer out) throws IOException {
        List<NodeColumn> columns = NodeColumn.of(network, nodeValues, name -> name);
        out.write(
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
        out.write(key("label", "node", "label", Provenance.ValueType.TEXT)
                + (LinkLines.hasLayers(network)
                        ? key("layer", "edge", "layer", Provenance.ValueType.TEXT)
                                + key("weight", "edge", "weight", Provenance.ValueType.REAL)
                        : network.isWeighted() ? key("weight", "edge", "weight", Provenance.ValueType.REAL) : ""));
        for (int index = 0; index < columns.size(); index++) {
            out.write(key(
                    "d" + index,
                    "node",
                    columns.get(index).name(),
                    columns.get(index).type()));
        }
        out.write("  <graph edgedefault=\"" + (network.isDirected() ? "directed" : "undirected") + "\">\n");
        String[] names = LinkLines.names(network, GraphMlWriter::escaped);
        for (int node = 0; node < names.length; node++) {
            out.write("    <node id=\"" + names[node] + "\">" + data("label", names[node]));
            for (int index = 0; index < columns.size(); index++) {
                out.write(data("d" + index, escaped(columns.get(index).values().apply(node))));
            }
            out.write("</node>\n");
        }
        if (LinkLines.hasLayers(network)) {
            LinkLines.writeLayers(
                    network,
                    out,
                    layer -> data("layer", escaped(layer)) + data("weight", "1"),
                    (source, target, layer) -> "    <edge source=\"" + names[source] + "\" target=\"" + names[target]
                            + "\">" + layer + "</edge>\n");
        } else {
            LinkLines.write(
                    network,
                    out,
                    (source, target, weight) -> "    <edge source=\"" + names[source] + "\" target=\"" + names[target]
                            + (weight.isEmpty() ? "\"/>\n" : "\">" + data("weight", weight) + "</edge>\n"));
        }
        out.write("  </graph>\n</graphml>\n");
    }

    private static String key(String id, String owner, String name, Provenance.ValueType type) {
        return "  <key id=\"" + id + "\" for=\"" + owner + "\" attr.name=\"" + escaped(name) + "\" attr.type=\""
                + switch (type) {
                    case TEXT -> "string";
                    case WHOLE -> "long";
                    case REAL -> "double";
                    case BOOLEAN -> "boolean";
                }
                + "\"/>\n";
    }

    private static String data(String key, String value) {
        return value.isEmpty() ? "" : "<data key=\"" + key + "\">" + value + "</data>";
    }

    /** StAX's writer would leave tabs and line ends in attributes bare, and they would read back as spaces. */
    private static String escaped(String text) {
        if (text.chars()
                .anyMatch(letter ->
                        (letter < ' ' && letter != '\t' && letter != '\n' && letter != '\r') || letter >= 0xFFFE)) {
            throw new InputException(
                    "XML cannot hold the control character in " + Words.quote(text) + "; write GML or CSV instead");
        }
        return Escapes.toEntities(text, letter -> letter == '<' || letter == '>');
    }
}
