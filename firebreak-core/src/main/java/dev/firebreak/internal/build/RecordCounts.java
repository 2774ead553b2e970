package dev.firebreak.internal.build;

import java.io.Serializable;

/**
 * All that the merging rules need to know of a source's records as a whole.
 *
 * @param count the records kept, which leaves out self-loops and weights of 0
 * @param asymmetry the sum of a hash of each record less that of its mirror
 */
public record RecordCounts(long count, long arcs, long weighted, long selfLoops, long zeros, long asymmetry)
        implements Serializable {
    public static final RecordCounts NONE = new RecordCounts(0, 0, 0, 0, 0, 0);

    /** Returns the counts of both sets of records, which must identify their nodes alike. */
    public RecordCounts plus(RecordCounts other) {
        return new RecordCounts(
                count + other.count,
                arcs + other.arcs,
                weighted + other.weighted,
                selfLoops + other.selfLoops,
                zeros + other.zeros,
                asymmetry + other.asymmetry);
    }

    /** Returns whether the records pair off with their mirrors (but for a 2^-64 chance). */
    boolean allMirrored() {
        return count > 0 && asymmetry == 0;
    }
}
