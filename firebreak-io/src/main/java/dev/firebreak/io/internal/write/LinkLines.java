package dev.firebreak.io.internal.write;

import static java.util.Objects.requireNonNull;

import dev.firebreak.io.internal.text.Numerals;
import dev.firebreak.network.Network;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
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
