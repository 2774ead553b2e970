package dev.firebreak.io.internal.write;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Writes a network in one format. */
@FunctionalInterface
public interface NetworkWriter {
    /** Writes the network, and where the format has node attributes, these numbers among them. */
    void write(Network network, Map<String, double[]> nodeValues, Writer out) throws IOException;

    /** Returns the writer for a file's extension, or throws with the choices. */
    static NetworkWriter forFile(Path file, boolean needsAttributes) {
        NetworkWriter writer =
                switch (extension(file)) {
                    case "txt", "edges", "edgelist" ->
                        (network, values, out) -> EdgeTableWriter.writeList(network, out);
                    case "csv" -> (network, values, out) -> EdgeTableWriter.writeCsv(network, out);
                    case "net" -> (network, values, out) -> PajekWriter.write(network, out);
                    case "mtx" -> (network, values, out) -> MatrixMarketWriter.write(network, out);
                    case "graphml" -> GraphMlWriter::write;
                    case "gml" -> GmlWriter::write;
                    default -> null;
                };
        if (writer == null || (needsAttributes && !keepsAttributes(file))) {
            throw new InputException("cannot write " + Words.printable(file.toString()) + ": end its name in "
                    + (needsAttributes
                            ? ".graphml or .gml, which can hold the nodes' results"
                            : ".txt (edge list), .csv, .graphml, .gml, .net (Pajek) or .mtx (Matrix Market)")
                    + ", with .gz after that to pack it");
        }
        return writer;
    }

    static boolean keepsAttributes(Path file) {
        return extension(file).matches("graphml|gml");
    }

    private static String extension(Path file) {
        return file.toString()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.gz$", "")
                .replaceFirst("(?s).*\\.", "");
    }
}
