package dev.firebreak.internal.timed;

import dev.firebreak.internal.graph.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** When each node is present: its visits in time order, each from a start up to an end. Visits neither overlap nor touch, and may be endless. */
public final class Presence implements Serializable {
    private final int[] offsets;
    private final double[] starts;
    private final double[] ends;
    private transient volatile @Nullable Headcount headcount;

    /** Collects spans of time in any order. Those of one node that overlap or touch become one visit, and empty ones none. */
    public static final class Builder {
        private final IntArrayList nodes = new IntArrayList();
        private final DoubleArrayList starts = new DoubleArrayList();
        private final DoubleArrayList ends = new DoubleArrayList();

        public void add(int node, double start, double end) {
            if (start < end) {
                nodes.add(node);
                // Adding 0 turns -0 into 0, which would sort apart.
                starts.add(start + 0);
                ends.add(end + 0);
            }
        }

        public Presence build(int nodeCount) {
            int[] order = IntStream.range(0, nodes.size()).toArray();
            IntArrays.quickSort(
                    order,
                    (one, other) -> nodes.getInt(one) != nodes.getInt(other)
                            ? Integer.compare(nodes.getInt(one), nodes.getInt(other))
                            : Double.compare(starts.getDouble(one), starts.getDouble(other)));
            int[] offsets = new int[nodeCount + 1];
            DoubleArrayList firsts = new DoubleArrayList();
            DoubleArrayList lasts = new DoubleArrayList();
            for (int span : order) {
                int node = nodes.getInt(span);
                if (offsets[node + 1] > 0 && starts.getDouble(span) <= lasts.topDouble()) {
                    lasts.add(Math.max(lasts.popDouble(), ends.getDouble(span)));
                } else {
                    offsets[node + 1]++;
                    firsts.add(starts.getDouble(span));
                    lasts.add(ends.getDouble(span));
                }
            }
            SparseMatrix.accumulate(offsets);
            return new Presence(offsets, firsts.toDoubleArray(), lasts.toDoubleArray());
        }
    }

    /** Receives a span of time. */
    public interface SpanVisitor {
        void visit(double start, double end);
    }

    private Presence(int[] offsets, double[] starts, double[] ends) {
        this.offsets = offsets;
        this.starts = starts;
        this.ends = ends;
    }

    public int nodes() {
        return offsets.length - 1;
    }

    /** Returns the number of a node's first visit. Its last is the one before the first of the next node. */
    public int firstVisit(int node) {
        return offsets[node];
    }

    public int visits() {
        return starts.length;
    }

    public double start(int visit) {
        return starts[visit];
    }

    public double end(int visit) {
        return ends[visit];
    }

    /** Returns a node's first visit that ends after a time. */
    private int firstLasting(int node, double time) {
        int place = Arrays.binarySearch(ends, offsets[node], offsets[node + 1], time + 0);
        return place >= 0 ? place + 1 : -place - 1;
    }

    public boolean isPresent(int node, double time) {
        int visit = firstLasting(node, time);
        return visit < offsets[node + 1] && starts[visit] <= time;
    }

    /** Visits the parts of a span in which a node is present. */
    public void forEachPart(int node, double from, double to, SpanVisitor visitor) {
        for (int visit = firstLasting(node, from); visit < offsets[node + 1] && starts[visit] < to; visit++) {
            visitor.visit(Math.max(from, starts[visit]), Math.min(to, ends[visit]));
        }
    }

    /** Returns for how much of a span a node is present. */
    public double timePresent(int node, double from, double to) {
        double sum = 0;
        for (int visit = firstLasting(node, from); visit < offsets[node + 1] && starts[visit] < to; visit++) {
            sum += Math.min(to, ends[visit]) - Math.max(from, starts[visit]);
        }
        return sum;
    }

    public Headcount headcount() {
        // Threads may each make one, which are all alike.
        Headcount known = headcount == null ? new Headcount(starts, ends) : headcount;
        headcount = known;
        return known;
    }

    /** Returns the visits with their starts and ends moved, as by a change of unit. */
    public Presence moved(DoubleUnaryOperator start, DoubleUnaryOperator end) {
        return rebuilt(nodes(), node -> node, start, end);
    }

    /** Returns the visits of so many nodes, given each node's new number, or -1 for one that is left out. */
    public Presence among(int count, IntUnaryOperator place) {
        return count == nodes() && IntStream.range(0, count).allMatch(node -> place.applyAsInt(node) == node)
                ? this
                : rebuilt(count, place, time -> time, time -> time);
    }

    private Presence rebuilt(int count, IntUnaryOperator place, DoubleUnaryOperator start, DoubleUnaryOperator end) {
        Builder builder = new Builder();
        for (int node = 0; node < nodes(); node++) {
            for (int visit = offsets[node]; visit < offsets[node + 1] && place.applyAsInt(node) >= 0; visit++) {
                builder.add(place.applyAsInt(node), start.applyAsDouble(starts[visit]), end.applyAsDouble(ends[visit]));
            }
        }
        return builder.build(count);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Presence that
                && Arrays.equals(offsets, that.offsets)
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(ends, that.ends);
    }

    @Override
    public int hashCode() {
        return 31 * nodes() + visits();
    }
}
