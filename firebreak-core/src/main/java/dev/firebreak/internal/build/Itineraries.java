package dev.firebreak.internal.build;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Each node's way through the places of each layer: its stays in the order of their start. Ties go by the end and the place's name. */
public final class Itineraries {
    private final Stays stays;
    private final int[] order;

    /** Receives a move between two places. */
    public interface TransferVisitor {
        void visit(int from, int to, double time);
    }

    public Itineraries(Stays stays) {
        this.stays = stays;
        order = IntStream.range(0, stays.visitStays.size()).toArray();
        IntComparator byTraveller = this::compareTravellers;
        IntArrays.quickSort(order, (one, other) -> {
            int first = byTraveller.compare(one, other);
            first = first != 0 ? first : Double.compare(start(one), start(other));
            first = first != 0 ? first : Double.compare(end(one), end(other));
            return first != 0 ? first : stays.placeName(place(one)).compareTo(stays.placeName(place(other)));
        });
    }

    private int compareTravellers(int one, int other) {
        int byNode = Integer.compare(node(one), node(other));
        return byNode != 0
                ? byNode
                : Integer.compare(stays.placeLayers.getInt(place(one)), stays.placeLayers.getInt(place(other)));
    }

    private int node(int visit) {
        return stays.node(stays.visitStays.getInt(visit));
    }

    private int place(int visit) {
        return stays.visitPlaces.getInt(visit);
    }

    private double start(int visit) {
        return stays.start(stays.visitStays.getInt(visit));
    }

    private double end(int visit) {
        return stays.end(stays.visitStays.getInt(visit));
    }

    /**
     * Visits each stay that begins in another place than its node's last one, within a gap of that one's end, and returns how many begin
     * later. Stays in one place that overlap are one stay.
     */
    public long forEachTransfer(double gap, TransferVisitor visitor) {
        long late = 0;
        double left = Double.NaN;
        for (int index = 0; index < order.length; index++) {
            int visit = order[index];
            boolean follows = index > 0 && compareTravellers(order[index - 1], visit) == 0;
            boolean moves = follows && place(order[index - 1]) != place(visit) && Double.isFinite(start(visit));
            // The slack keeps a gap such as 0.1 from failing by rounding.
            if (moves && start(visit) - left <= gap + 4 * Math.ulp(start(visit))) {
                visitor.visit(place(order[index - 1]), place(visit), start(visit));
            } else if (moves) {
                late++;
            }
            left = follows && !moves ? Math.max(left, end(visit)) : end(visit);
        }
        return late;
    }

    /** Returns the nodes that are in two places of one layer at once for longer than some time, before the record ends. */
    public BitSet inTwoPlaces(double longerThan, double recordEnd) {
        BitSet nodes = new BitSet();
        // Of the traveller's visits so far, the one that ends last, and the last end in any other place.
        int longest = -1;
        double otherEnd = Double.NEGATIVE_INFINITY;
        for (int visit : order) {
            if (longest < 0 || compareTravellers(longest, visit) != 0) {
                longest = visit;
                otherEnd = Double.NEGATIVE_INFINITY;
                continue;
            }
            boolean samePlace = place(longest) == place(visit);
            double sharedEnd = Math.min(Math.min(end(visit), recordEnd), samePlace ? otherEnd : end(longest));
            if (sharedEnd - start(visit) > longerThan) {
                nodes.set(node(visit));
            }
            otherEnd = samePlace ? otherEnd : Math.max(otherEnd, Math.min(end(visit), end(longest)));
            longest = end(visit) > end(longest) ? visit : longest;
        }
        return nodes;
    }
}
