package dev.firebreak.spark.internal.links;

import dev.firebreak.internal.graph.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The links of some consecutive nodes, which is what one task holds. */
final class LinkBand implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int first;
    private final RowBlock incoming;
    /** Null where it equals the incoming block. */
    private final @Nullable RowBlock outgoing;

    LinkBand(int first, RowBlock incoming, @Nullable RowBlock outgoing) {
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
    RowBlock block(boolean outward) {
        return outward && outgoing != null ? outgoing : incoming;
    }

    /** Returns how many neighbours each node has, whichever way its links point. */
    int[] degrees() {
        SparseMatrix in = incoming.rows();
        SparseMatrix out = block(true).rows();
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
    Map<Integer, LinkBand> split(GroupSelection selection) {
        Map<Integer, IntArrayList> members = new HashMap<>();
        IntStream.range(first, first + size())
                .filter(node -> selection.target(node) >= 0)
                .forEach(node -> members.computeIfAbsent(selection.target(node), target -> new IntArrayList())
                        .add(node));
        Map<Integer, LinkBand> parts = new HashMap<>();
        members.forEach((target, list) -> {
            int[] nodes = list.toIntArray();
            parts.put(
                    target,
                    new LinkBand(
                            selection.position(nodes[0]),
                            incoming.select(first, nodes, selection),
                            outgoing == null ? null : outgoing.select(first, nodes, selection)));
        });
        return parts;
    }
}
