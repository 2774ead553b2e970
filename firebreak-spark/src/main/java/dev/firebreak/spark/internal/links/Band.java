package dev.firebreak.spark.internal.links;

import dev.firebreak.internal.graph.Rows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The links of some consecutive nodes, which is what one task holds. */
final class Band implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int first;
    private final Block incoming;
    /** Null where it equals the incoming block. */
    private final @Nullable Block outgoing;

    Band(int first, Block incoming, @Nullable Block outgoing) {
        this.first = first;
        this.incoming = incoming;
        this.outgoing = outgoing;
    }

    int first() {
        return first;
    }

    int size() {
        return incoming.rows().size();
    }

    boolean isSymmetric() {
        return outgoing == null;
    }

    /** Returns the rows that hold, for each node, the nodes that it infects, or else those that infect it. */
    Block block(boolean outward) {
        return outward && outgoing != null ? outgoing : incoming;
    }

    /** Returns how many neighbours each node has, whichever way its links point. */
    int[] degrees() {
        Rows in = incoming.rows();
        Rows out = block(true).rows();
        int[] degrees = new int[size()];
        for (int row = 0; row < degrees.length; row++) {
            degrees[row] = in.length(row);
            for (int entry = out.start(row); outgoing != null && entry < out.end(row); entry++) {
                degrees[row] += in.find(row, out.column(entry)) < 0 ? 1 : 0;
            }
        }
        return degrees;
    }

    /** Returns what this band gives to each target of a selection. */
    Map<Integer, Band> split(Selection selection) {
        Map<Integer, IntArrayList> members = new HashMap<>();
        IntStream.range(first, first + size())
                .filter(node -> selection.target(node) >= 0)
                .forEach(node -> members.computeIfAbsent(selection.target(node), target -> new IntArrayList())
                        .add(node));
        Map<Integer, Band> parts = new HashMap<>();
        members.forEach((target, list) -> {
            int[] nodes = list.toIntArray();
            parts.put(
                    target,
                    new Band(
                            selection.position(nodes[0]),
                            incoming.select(first, nodes, selection),
                            outgoing == null ? null : outgoing.select(first, nodes, selection)));
        });
        return parts;
    }
}
