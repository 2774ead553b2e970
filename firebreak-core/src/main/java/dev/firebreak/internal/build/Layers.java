package dev.firebreak.internal.build;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.timed.TimedContacts;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A network's links by the setting in which they take place. The network is their sum.
 *
 * @param outgoing for each layer, the matrix whose row i holds the nodes that i can infect in it
 * @param contacts the timed contacts with the layer of each, if the network has times
 * @param areWritten whether files get a link for each layer, in place of the sum
 */
public record Layers(
        List<String> names,
        List<SparseMatrix> outgoing,
        @Nullable TimedContacts contacts,
        boolean areWritten) implements Serializable {
    /** A set of layers is one long. */
    public static final int MOST = Long.SIZE;

    public static final Layers NONE = new Layers(List.of(), List.of(), null);

    public Layers(List<String> names, List<SparseMatrix> outgoing, @Nullable TimedContacts contacts) {
        this(names, outgoing, contacts, false);
    }

    public Layers toBeWritten() {
        return new Layers(names, outgoing, contacts, true);
    }

    /** Returns each undirected link once for each of its layers, as the layer and the two ends. */
    public Stream<int[]> links(int nodes) {
        return IntStream.range(0, names.size()).boxed().flatMap(layer -> {
            SparseMatrix links = outgoing.get(layer);
            return IntStream.range(0, nodes).boxed().mapMulti((source, each) -> {
                for (int entry = links.start(source); entry < links.end(source); entry++) {
                    if (source < links.column(entry)) {
                        each.accept(new int[] {layer, source, links.column(entry)});
                    }
                }
            });
        });
    }

    /** Returns how many undirected links a layer has. */
    public long linkCount(int layer, int nodes) {
        return outgoing.get(layer).end(nodes - 1) / 2;
    }

    /** Returns the same layers with the contacts behind them. */
    Layers withContacts(TimedContacts timed) {
        return new Layers(names, outgoing, timed);
    }

    /** Returns the layers among some nodes, which must be rising. */
    public Layers among(int[] nodes) {
        return new Layers(
                names,
                outgoing.stream()
                        .map(layer -> layer.among(nodes, Workers.SERIAL))
                        .toList(),
                contacts == null
                        ? null
                        : contacts.among(nodes.length, node -> Math.max(-1, Arrays.binarySearch(nodes, node))));
    }
}
