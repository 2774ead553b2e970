package dev.firebreak.io.internal.write;

import static java.util.Objects.requireNonNull;

import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.network.Network;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Writes one piece of text for each link. */
final class LinkLines {
    /** Makes a link's text. The weight is already text, and is empty in an unweighted network. */
    @FunctionalInterface
    interface Line {
        String of(int source, int target, String weight);
    }

    private LinkLines() {}

    static void write(Network network, Writer out, Line line) throws IOException {
        try {
            network.forEachLink((source, target, weight) -> {
                try {
                    out.write(line.of(source, target, network.isWeighted() ? Numerals.format(weight) : ""));
                } catch (IOException failed) {
                    throw new UncheckedIOException(failed);
                }
            });
        } catch (UncheckedIOException failed) {
            throw requireNonNull(failed.getCause());
        }
    }

    /** Returns whether a network's links are written by their layers. */
    static boolean hasLayers(Network network) {
        return network.storage().layers().areWritten();
    }

    /** Writes a piece for each link in each layer, with that layer's name in a format's form in place of a weight. */
    static void writeLayers(Network network, Writer out, UnaryOperator<String> form, Line line) throws IOException {
        List<String> names = network.layerNames().stream().map(form).toList();
        try {
            network.storage().layers().links(network.nodeCount()).forEach(link -> {
                try {
                    out.write(line.of(link[1], link[2], names.get(link[0])));
                } catch (IOException failed) {
                    throw new UncheckedIOException(failed);
                }
            });
        } catch (UncheckedIOException failed) {
            throw requireNonNull(failed.getCause());
        }
    }

    /** Returns a line of two ends and perhaps a weight, with spaces between. */
    static String spaced(Object source, Object target, String weight) {
        return source + " " + target + (weight.isEmpty() ? "\n" : " " + weight + "\n");
    }

    /** Returns the nodes' names in the form that a format needs. */
    static String[] names(Network network, UnaryOperator<String> form) {
        return IntStream.range(0, network.nodeCount())
                .mapToObj(node -> form.apply(network.name(node)))
                .toArray(String[]::new);
    }
}
