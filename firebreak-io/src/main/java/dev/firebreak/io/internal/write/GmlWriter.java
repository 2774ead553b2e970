package dev.firebreak.io.internal.write;

import dev.firebreak.internal.build.Provenance;
import dev.firebreak.io.internal.text.Escapes;
import dev.firebreak.network.Network;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes GML, in ASCII as its specification asks. */
final class GmlWriter {
    private GmlWriter() {}

    static void write(Network network, Map<String, double[]> nodeValues, Writer out) throws IOException {
        List<NodeColumn> columns = NodeColumn.of(
                network,
                nodeValues,
                name -> name.replaceAll("[^A-Za-z0-9_]", "_").replaceFirst("^(?![A-Za-z])", "attribute"));
        out.write("graph [\n  directed " + (network.isDirected() ? 1 : 0) + "\n"
                + (LinkLines.hasLayers(network) ? "  multigraph 1\n" : ""));
        for (int node = 0; node < network.nodeCount(); node++) {
            out.write("  node [ id " + node + " label " + string(network.name(node)));
            for (NodeColumn column : columns) {
                String value = column.values().apply(node);
                out.write(value.isEmpty() ? "" : " " + column.name() + " " + value(value, column.type()));
            }
            out.write(" ]\n");
        }
        if (LinkLines.hasLayers(network)) {
            LinkLines.writeLayers(
                    network,
                    out,
                    GmlWriter::string,
                    (source, target, layer) ->
                            "  edge [ source " + source + " target " + target + " weight 1.0 layer " + layer + " ]\n");
        } else {
            LinkLines.write(
                    network,
                    out,
                    (source, target, weight) -> "  edge [ source " + source + " target " + target
                            + (weight.isEmpty() ? "" : " weight " + real(weight)) + " ]\n");
        }
        out.write("]\n");
    }

    /** GML has no booleans, and networkx writes them as 1 and 0. */
    private static String value(String text, Provenance.ValueType type) {
        return switch (type) {
            case WHOLE -> text;
            case REAL -> text.equals("NaN") ? "NAN" : real(text);
            case BOOLEAN -> text.matches("(?i)true|1") ? "1" : "0";
            case TEXT -> string(text);
        };
    }

    private static String string(String text) {
        return '"' + Escapes.toEntities(text, letter -> letter > '~') + '"';
    }

    /** GML's integers have 32 bits, and its reals need a point. */
    private static String real(String number) {
        return number.contains(".") ? number : number.replaceFirst("[eE]|$", ".0$0");
    }
}
