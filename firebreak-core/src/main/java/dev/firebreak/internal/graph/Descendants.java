package dev.firebreak.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** What a walk along the links can reach. */
public final class Descendants {
    private Descendants() {}

    /** Returns the nodes that some starts can reach, themselves included, in linear time. */
    public static BitSet of(SparseMatrix outgoing, int... starts) {
        BitSet seen = new BitSet(outgoing.size());
        IntArrayList waiting = new IntArrayList(starts);
        Arrays.stream(starts).forEach(seen::set);
        while (!waiting.isEmpty()) {
            int node = waiting.popInt();
            for (int entry = outgoing.start(node); entry < outgoing.end(node); entry++) {
                if (!seen.get(outgoing.column(entry))) {
                    seen.set(outgoing.column(entry));
                    waiting.add(outgoing.column(entry));
                }
            }
        }
        return seen;
    }
}
