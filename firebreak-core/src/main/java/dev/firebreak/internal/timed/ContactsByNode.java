package dev.firebreak.internal.timed;

import dev.firebreak.internal.graph.SparseMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For each node, the records through which it can infect others, in the order of their start. In a large record an entry takes 5 bytes, or 13 with spells. */
public final class ContactsByNode {
    /** Amounts are summed in blocks of 16 entries, those in blocks of 16 again, and so on. That costs half a byte an entry. */
    private static final int BLOCK_BITS = 4;

    /** A node's time is cut into one stretch for every four entries, which spares most steps of a bisection. */
    private static final int ENTRIES_IN_A_STRETCH = 4;

    /** Up to this many entries keep their own times and partners, at 12 bytes each. Larger records look them up, to spare memory. */
    private static final int MOST_COPIED = 4_000_000;

    private final TimedContacts contacts;
    private final int[] offsets;
    private final int[] records;
    /** The latest end among a node's entries so far, which rises and so can be bisected. */
    private final double @Nullable [] latestEnds;

    private final int @Nullable [] partners;
    private final double[][] blockAmounts;
    /** For each node, the first entry that lasts into each stretch of time, and then its end. */
    private final int[] stretches;

    private final double earliest;
    private final double perSpan;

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
        latestEnds = contacts.hasSpells() || records.length <= MOST_COPIED ? latestEnds() : null;
        partners = records.length <= MOST_COPIED
                ? IntStream.range(0, contacts.nodes())
                        .flatMap(node -> IntStream.range(start(node), end(node))
                                .map(entry -> contacts.partner(records[entry], node)))
                        .toArray()
                : null;
        blockAmounts = contacts.hasAmounts() ? blockAmounts() : new double[0][];
        earliest = contacts.size() == 0 ? 0 : contacts.start(0);
        perSpan = contacts.lastEnd() > earliest ? 1 / (contacts.lastEnd() - earliest) : 0;
        stretches = new int[firstStretch(contacts.nodes())];
        for (int node = 0; node < contacts.nodes(); node++) {
            int entry = start(node);
            for (int stretch = firstStretch(node); stretch < firstStretch(node + 1); stretch++) {
                while (entry < end(node) && stretch(node, lasting(entry)) < stretch) {
                    entry++;
                }
                stretches[stretch] = entry;
            }
        }
    }

    private int firstStretch(int node) {
        return offsets[node] / ENTRIES_IN_A_STRETCH + 2 * node;
    }

    private int stretch(int node, double time) {
        int first = firstStretch(node);
        int last = firstStretch(node + 1) - first - 2;
        return first + Math.max(0, Math.min(last, (int) ((time - earliest) * perSpan * last)));
    }

    /** Returns the latest end among a node's entries up to this one. Without spells that is its own time. */
    public double lasting(int entry) {
        return latestEnds == null ? contacts.start(records[entry]) : latestEnds[entry];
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

    public int partner(int entry, int node) {
        return partners == null ? contacts.partner(records[entry], node) : partners[entry];
    }

    /** Returns a node's first entry that ends at a time or later. Among spells, some of those after it may have ended before. */
    public int firstLasting(int node, double time) {
        int stretch = stretch(node, time);
        int low = stretches[stretch];
        for (int left = stretches[stretch + 1] - low; left > 0; ) {
            int half = left >>> 1;
            boolean over = lasting(low + half) < time;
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
