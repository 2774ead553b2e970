package dev.firebreak.internal.build;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.timed.TimedContacts;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A network's links by the setting in which they take place. The network is their sum.
 *
 * @param outgoing for each layer, the matrix whose row i holds the nodes that i can infect in it
 * @param contacts the timed contacts with the layer of each, if the network has times
 */
public record Layers(
        List<String> names,
        List<SparseMatrix> outgoing,
        @Nullable TimedContacts contacts) implements Serializable {
    /** A set of layers is one long. */
    public static final int MOST = Long.SIZE;

    public static final Layers NONE = new Layers(List.of(), List.of(), null);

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
