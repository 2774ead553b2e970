package dev.firebreak.internal.build;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/** Links as a source lists them, before any merging. They are kept in pages, so growing never copies them. */
public final class LinkRecords {
    /** The weight of a record that gives none. */
    public static final double NO_WEIGHT = Double.NaN;

    /** Small enough for the collector to treat as an ordinary object. */
    private static final int PAGE = 1 << 14;

    private final boolean ignoreWeights;
    private final List<Page> pages = new ArrayList<>();
    private Page last = new Page(new int[0]);
    private long count;
    private long arcs;
    private long weighted;
    private long selfLoops;
    private long zeros;
    /** Sums a hash of each record less that of its mirror, so it is zero when the records pair off (but for a 2^-64 chance). */
    private long asymmetry;

    private @Nullable IntToLongFunction identity;

    private RecordCounts passedOver = RecordCounts.NONE;

    /** What a record says of its own direction. */
    public enum Kind {
        EDGE,
        ARC
    }

    /** Receives records. One without a weight has weight 1. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int source, int target, double weight, boolean arc);
    }

    private static final class Page {
        /** Source and target in turn; the source of an arc is complemented. */
        final int[] ends;

        double @Nullable [] weights;
        int size;

        Page(int[] ends) {
            this.ends = ends;
        }

        void forEach(Visitor visitor) {
            for (int index = 0; index < size; index++) {
                int source = ends[2 * index];
                visitor.visit(
                        source < 0 ? ~source : source,
                        ends[2 * index + 1],
                        weights == null ? 1 : weights[index],
                        source < 0);
            }
        }
    }

    /** With {@code ignoreWeights}, every weight but 0 counts as none. */
    public LinkRecords(boolean ignoreWeights) {
        this.ignoreWeights = ignoreWeights;
    }

    boolean ignoresWeights() {
        return ignoreWeights;
    }

    /** Tells mirrors by a key for each node, not by its number, so that the counts of several sets can be added. */
    public void identifyNodesBy(IntToLongFunction key) {
        identity = key;
    }

    /** Throws unless the number can be a link's weight. */
    public static void checkWeight(double weight) {
        if (!(weight >= 0) || weight == Double.POSITIVE_INFINITY) {
            throw new InputException(
                    "the weight " + Words.number(weight) + " is " + (weight < 0 ? "negative" : "not a finite number")
                            + ", but a weight is a rate of contact, 0 or more");
        }
    }

    public void add(int source, int target, double weight, Kind kind) {
        add(source, target, weight, kind, 0);
    }

    /**
     * Adds a record whose weight has been checked, or is {@link #NO_WEIGHT}.
     *
     * @param time any digest of the record's time: contacts at different times do not mirror each other
     */
    public void add(int source, int target, double weight, Kind kind, long time) {
        if (source == target) {
            selfLoops += weight == 0 ? 0 : 1;
            return;
        }
        if (weight == 0) {
            zeros++;
            return;
        }
        if (2 * last.size == last.ends.length) {
            SizeLimits.checkLinks(count + 1);
            last = new Page(new int[2 * (int) Math.min(Math.min(PAGE, count + 16), SizeLimits.LINKS - count)]);
            pages.add(last);
        }
        double kept = 1;
        if (!ignoreWeights && !Double.isNaN(weight)) {
            weighted++;
            kept = weight;
        }
        if (kept != 1) {
            if (last.weights == null) {
                last.weights = new double[last.ends.length / 2];
                Arrays.fill(last.weights, 1);
            }
            last.weights[last.size] = kept;
        }
        last.ends[2 * last.size] = kind == Kind.ARC ? ~source : source;
        last.ends[2 * last.size++ + 1] = target;
        arcs += kind == Kind.ARC ? 1 : 0;
        count++;
        asymmetry += signedHash(source, target, kept, time);
    }

    /** Counts a contact that is not kept, so that the merging rules still see the whole source. */
    void passOver(int source, int target, double weight, Kind kind, long time) {
        boolean weighs = !ignoreWeights && !Double.isNaN(weight);
        passedOver = passedOver.plus(new RecordCounts(
                1,
                kind == Kind.ARC ? 1 : 0,
                weighs ? 1 : 0,
                0,
                0,
                signedHash(source, target, weighs ? weight : 1, time)));
    }

    /** Adds records without weights or times. It takes over the list, which holds source and target in turn. */
    public void addAll(IntArrayList ends, Kind kind) {
        Page page = new Page(ends.elements());
        int flip = kind == Kind.ARC ? -1 : 0;
        for (int at = 0; at < ends.size(); at += 2) {
            int source = page.ends[at];
            int target = page.ends[at + 1];
            if (source != target) {
                page.ends[2 * page.size] = source ^ flip;
                page.ends[2 * page.size++ + 1] = target;
                asymmetry += signedHash(source, target, 1, 0);
            }
        }
        SizeLimits.checkLinks(count + page.size);
        count += page.size;
        arcs += kind == Kind.ARC ? page.size : 0;
        selfLoops += ends.size() / 2 - page.size;
        pages.add(page);
        last = new Page(new int[0]);
    }

    private long signedHash(int source, int target, double weight, long time) {
        long from = identity == null ? source : identity.applyAsLong(source);
        long to = identity == null ? target : identity.applyAsLong(target);
        long pair = HashCommon.murmurHash3(Long.rotateLeft(Math.min(from, to), 32) ^ Math.max(from, to));
        long hash = HashCommon.murmurHash3(
                pair + HashCommon.mix(time) + HashCommon.mix(Double.doubleToRawLongBits(weight)) * 3);
        return from < to ? hash : -hash;
    }

    /** Takes the records as unweighted if every weight is 1, as in a matrix of zeros and ones. */
    public void forgetUnitWeights() {
        if (pages.stream().allMatch(page -> page.weights == null)) {
            weighted = 0;
        }
    }

    /** Frees the memory of the records; their counts stay. */
    void release() {
        pages.clear();
        last = new Page(new int[0]);
    }

    public void forEach(Visitor visitor) {
        forShare(0, 1, visitor);
    }

    /** Visits one of several shares of the records, which together hold each record once. */
    void forShare(int share, int shares, Visitor visitor) {
        for (int page = pages.size() * share / shares; page < pages.size() * (share + 1) / shares; page++) {
            pages.get(page).forEach(visitor);
        }
    }

    /** Returns the number of records kept, which leaves out self-loops and weights of 0. */
    public long count() {
        return count;
    }

    public RecordCounts counts() {
        return new RecordCounts(count, arcs, weighted, selfLoops, zeros, asymmetry);
    }

    /** Returns the merging rules for these records, settled by them and by those that were passed over. */
    LinkMerger merger(LinkMerger.Reading reading) {
        return new LinkMerger(counts(), counts().plus(passedOver), reading);
    }
}
