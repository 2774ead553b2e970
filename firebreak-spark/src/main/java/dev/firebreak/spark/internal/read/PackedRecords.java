package dev.firebreak.spark.internal.read;

import dev.firebreak.internal.build.LinkRecords;
import it.unimi.dsi.fastutil.longs.LongArrayList;

/** Link records packed into one array, as they are stored and shuffled. */
public final class PackedRecords implements LinkRecords.Visitor {
    /** Set in a record's word if the next word is its weight. */
    private static final long WEIGHTED = 1L << 31;

    private final LongArrayList words = new LongArrayList();

    @Override
    public void visit(int source, int target, double weight, boolean arc) {
        words.add((long) (arc ? ~source : source) << 32 | target | (weight == 1 ? 0 : WEIGHTED));
        if (weight != 1) {
            words.add(Double.doubleToRawLongBits(weight));
        }
    }

    public long[] packed() {
        return words.toLongArray();
    }

    public static void forEach(long[] packed, LinkRecords.Visitor visitor) {
        int at = 0;
        while (at < packed.length) {
            long word = packed[at++];
            int source = (int) (word >> 32);
            double weight = (word & WEIGHTED) == 0 ? 1 : Double.longBitsToDouble(packed[at++]);
            visitor.visit(source < 0 ? ~source : source, (int) (word & (WEIGHTED - 1)), weight, source < 0);
        }
    }
}
