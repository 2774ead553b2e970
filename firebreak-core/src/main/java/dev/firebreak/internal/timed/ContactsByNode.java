package dev.firebreak.internal.timed;

import dev.firebreak.internal.graph.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For each node, the records through which it can infect others, in the order of their start. An entry takes 4 bytes, or 12 with spells. */
public final class ContactsByNode {
    /** Amounts are summed in blocks of 16 entries, those in blocks of 16 again, and so on. That costs half a byte an entry. */
    private static final int BLOCK_BITS = 4;

    private final TimedContacts contacts;
    private final int[] offsets;
    private final int[] records;
    /** With spells, the latest end among a node's entries so far, which rises and so can be bisected. */
    private final double @Nullable [] latestEnds;

    private final double[][] blockAmounts;

    public ContactsByNode(TimedContacts contacts) {
        this.contacts = contacts;
        offsets = new int[contacts.nodes() + 1];
        for (int record = 0; record < contacts.size(); record++) {
            offsets[contacts.source(record) + 1]++;
            offsets[contacts.target(record) + 1] += contacts.isOneWay() ? 0 : 1;
        }
        SparseMatrix.accumulate(offsets);
        records = new int[offsets[contacts.nodes()]];
        int[] next = offsets.clone();
        for (int record = 0; record < contacts.size(); record++) {
            records[next[contacts.source(record)]++] = record;
            if (!contacts.isOneWay()) {
                records[next[contacts.target(record)]++] = record;
            }
        }
        latestEnds = contacts.hasSpells() ? latestEnds() : null;
        blockAmounts = contacts.hasAmounts() ? blockAmounts() : new double[0][];
    }

    private double[] latestEnds() {
        double[] latest = new double[records.length];
        for (int node = 0; node < contacts.nodes(); node++) {
            for (int entry = start(node); entry < end(node); entry++) {
                latest[entry] = Math.max(
                        contacts.end(records[entry]),
                        entry > start(node) ? latest[entry - 1] : Double.NEGATIVE_INFINITY);
            }
        }
        return latest;
    }

    private double[][] blockAmounts() {
        List<double[]> levels = new ArrayList<>();
        for (int count = records.length; count > 1 << BLOCK_BITS; count = levels.get(levels.size() - 1).length) {
            double[] sums = new double[((count - 1) >> BLOCK_BITS) + 1];
            for (int index = 0; index < count; index++) {
                sums[index >> BLOCK_BITS] +=
                        levels.isEmpty() ? contacts.amount(records[index]) : levels.get(levels.size() - 1)[index];
            }
            levels.add(sums);
        }
        return levels.toArray(double[][]::new);
    }

    public TimedContacts contacts() {
        return contacts;
    }

    public int start(int node) {
        return offsets[node];
    }

    public int end(int node) {
        return offsets[node + 1];
    }

    public int record(int entry) {
        return records[entry];
    }

    /** Returns a node's first entry that ends at a time or later. Among spells, some of those after it may have ended before. */
    public int firstLasting(int node, double time) {
        int low = start(node);
        for (int left = end(node) - low; left > 0; ) {
            int half = left >>> 1;
            boolean over = (latestEnds == null ? contacts.start(records[low + half]) : latestEnds[low + half]) < time;
            low = over ? low + left - half : low;
            left = half;
        }
        return low;
    }

    /** Walks along the entries' amounts, laid end to end. One serves one thread. */
    public final class Walker {
        private double part;

        /** Returns the entry that lies some amount past the beginning of another; the limit if that comes first. */
        public int skip(int from, int limit, double amount) {
            if (!contacts.hasAmounts()) {
                int whole = (int) amount;
                part = amount - whole;
                return whole < limit - from ? from + whole : limit;
            }
            double left = amount;
            long entry = from;
            while (entry < limit) {
                int level = Math.min(blockAmounts.length, Long.numberOfTrailingZeros(entry) / BLOCK_BITS);
                while (level > 0 && blockAmounts[level - 1][(int) (entry >> (level * BLOCK_BITS))] > left) {
                    level--;
                }
                double passed = level > 0
                        ? blockAmounts[level - 1][(int) (entry >> (level * BLOCK_BITS))]
                        : contacts.amount(records[(int) entry]);
                if (passed > left) {
                    part = left / passed;
                    return (int) entry;
                }
                left -= passed;
                entry += 1L << (level * BLOCK_BITS);
            }
            return limit;
        }

        /** Returns how far into its entry the last skip ended, from 0 up to 1. */
        public double part() {
            return part;
        }
    }
}
