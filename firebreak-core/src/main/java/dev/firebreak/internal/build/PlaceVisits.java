package dev.firebreak.internal.build;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.timed.Headcount;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The stays in each place, cut to a window and in the order of their start. Those of one node that overlap or touch are joined. */
final class PlaceVisits {
    private final int[] offsets;
    private final int[] nodes;
    private final double[] starts;
    private final double[] ends;

    /** Receives two nodes that are in one place from a start up to an end. */
    interface OverlapVisitor {
        void visit(int one, int other, double start, double end);
    }

    /** Takes the visits of the stays for which there is a span, given by each stay's start and end. */
    PlaceVisits(Stays stays, double[] stayStarts, double[] stayEnds) {
        int[] order = IntStream.range(0, stays.visitStays.size())
                .filter(visit -> stayStarts[stays.visitStays.getInt(visit)] < stayEnds[stays.visitStays.getInt(visit)])
                .toArray();
        int[] stayOf = stays.visitStays.elements();
        int[] placeOf = stays.visitPlaces.elements();
        IntComparator byPlace = (one, other) -> Integer.compare(placeOf[one], placeOf[other]);
        IntComparator byNode = (one, other) -> Integer.compare(stays.node(stayOf[one]), stays.node(stayOf[other]));
        IntComparator byStart = (one, other) -> Double.compare(stayStarts[stayOf[one]], stayStarts[stayOf[other]]);
        IntComparator byPlaceAndNode = byPlace.thenComparing(byNode);
        IntArrays.quickSort(order, byPlaceAndNode.thenComparing(byStart));

        double[] joinedEnds = new double[stays.visitStays.size()];
        IntArrayList kept = new IntArrayList();
        for (int visit : order) {
            boolean goesOn = !kept.isEmpty()
                    && byPlaceAndNode.compare(kept.topInt(), visit) == 0
                    && stayStarts[stayOf[visit]] <= joinedEnds[kept.topInt()];
            if (!goesOn) {
                kept.add(visit);
            }
            joinedEnds[kept.topInt()] =
                    goesOn ? Math.max(joinedEnds[kept.topInt()], stayEnds[stayOf[visit]]) : stayEnds[stayOf[visit]];
        }
        kept.unstableSort(byPlace.thenComparing(byStart).thenComparing(byNode));

        offsets = new int[stays.placeNames.size() + 1];
        kept.forEach(visit -> offsets[placeOf[visit] + 1]++);
        SparseMatrix.accumulate(offsets);
        nodes = kept.intStream().map(visit -> stays.node(stayOf[visit])).toArray();
        starts =
                kept.intStream().mapToDouble(visit -> stayStarts[stayOf[visit]]).toArray();
        ends = kept.intStream().mapToDouble(visit -> joinedEnds[visit]).toArray();
    }

    int places() {
        return offsets.length - 1;
    }

    Headcount headcount(int place) {
        return new Headcount(
                Arrays.copyOfRange(starts, offsets[place], offsets[place + 1]),
                Arrays.copyOfRange(ends, offsets[place], offsets[place + 1]));
    }

    /** Returns a step for each time at which any visit starts or ends. */
    Headcount headcount() {
        return new Headcount(starts, ends);
    }

    /** Returns the time that all nodes together spend in a place. */
    double timeSpent(int place) {
        return IntStream.range(offsets[place], offsets[place + 1])
                .mapToDouble(visit -> ends[visit] - starts[visit])
                .sum();
    }

    /** Counts the overlaps in a place without visiting them. */
    long overlaps(int place) {
        long count = 0;
        for (int visit = offsets[place]; visit < offsets[place + 1]; visit++) {
            int low = visit + 1;
            for (int high = offsets[place + 1]; low < high; ) {
                int middle = (low + high) >>> 1;
                if (starts[middle] < ends[visit]) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            count += low - visit - 1;
        }
        return count;
    }

    /** Visits the overlaps in a place, each with its lower node first. It takes one step for each, and one for each visit. */
    void forEachOverlap(int place, OverlapVisitor visitor) {
        int last = offsets[place + 1];
        for (int visit = offsets[place]; visit < last; visit++) {
            for (int later = visit + 1; later < last && starts[later] < ends[visit]; later++) {
                visitor.visit(
                        Math.min(nodes[visit], nodes[later]),
                        Math.max(nodes[visit], nodes[later]),
                        starts[later],
                        Math.min(ends[visit], ends[later]));
            }
        }
    }
}
