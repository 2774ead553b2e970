package dev.firebreak.internal.engine.links;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.Vectors;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * All links in one row of slots, for the engines that draw from the whole network once many are infected. A link has one slot for each
 * mean weight that it carries, or part of one. A slot takes 8 bytes, and 16 with weights. A link that works both ways is stored once.
 */
public final class PackedLinks {
    /** The slots would then take a gigabyte or two. */
    private static final int MOST_ENTRIES = 1 << 27;

    final int hosts;
    final boolean symmetric;
    final double meanWeight;

    /** The longs in a slot. */
    final int stride;

    /** For each slot its source and target in one long, and with weights the bits of the chance that it is real. */
    final long[] slots;

    public static boolean suits(SparseMatrix outgoing) {
        return outgoing.entries() > 0 && outgoing.entries() <= MOST_ENTRIES;
    }

    public PackedLinks(SparseMatrix outgoing, boolean symmetric) {
        this.symmetric = symmetric;
        hosts = outgoing.size();
        stride = outgoing.weights() == null ? 1 : 2;
        meanWeight = Vectors.sum(outgoing.sums()) / outgoing.entries();
        IntUnaryOperator copies = entry -> stride == 1 ? 1 : (int) Math.ceil(outgoing.weight(entry) / meanWeight);
        slots = new long
                [stride * (IntStream.range(0, outgoing.entries()).map(copies).sum() / (symmetric ? 2 : 1))];
        for (int host = 0, place = 0; host < hosts; host++) {
            for (int entry = outgoing.start(host); entry < outgoing.end(host); entry++) {
                int count = symmetric && outgoing.column(entry) < host ? 0 : copies.applyAsInt(entry);
                for (int copy = 0; copy < count; copy++) {
                    slots[place++] = (long) host << 32 | outgoing.column(entry);
                    if (stride == 2) {
                        slots[place++] = Double.doubleToRawLongBits(outgoing.weight(entry) / meanWeight / count);
                    }
                }
            }
        }
    }
}
