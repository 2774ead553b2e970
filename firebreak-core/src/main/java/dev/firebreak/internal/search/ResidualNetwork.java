package dev.firebreak.internal.search;

import dev.firebreak.internal.graph.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** A network during a search: items are taken out and put back in place. Weights are scaled so that the largest is near 1. */
public final class ResidualNetwork {
    /** Hears that the weight from one node to another has changed by some amount. */
    @FunctionalInterface
    interface Listener {
        void changed(int from, int to, double change);
    }

    private final RemovableItems items;
    private final boolean symmetric;
    private final SparseMatrix wholeOutgoing;
    private final SparseMatrix wholeIncoming;
    private final double[] outgoingWeights;
    private final double[] incomingWeights;
    private final IntArrayList removed = new IntArrayList();
    /** Each item's place in the list of removed ones, or -1. */
    private final int[] places;

    public ResidualNetwork(RemovableItems items) {
        this.items = items;
        symmetric = !items.network().isDirected();
        double scale = items.network().storage().outgoing().scale();
        wholeOutgoing = items.network().storage().outgoing().dividedBy(scale);
        wholeIncoming =
                symmetric ? wholeOutgoing : items.network().storage().incoming().dividedBy(scale);
        outgoingWeights = weights(wholeOutgoing);
        incomingWeights = symmetric ? outgoingWeights : weights(wholeIncoming);
        places = new int[items.count()];
        Arrays.fill(places, -1);
    }

    private static double[] weights(SparseMatrix matrix) {
        double[] weights = new double[matrix.entries()];
        Arrays.setAll(weights, matrix::weight);
        return weights;
    }

    RemovableItems items() {
        return items;
    }

    boolean isSymmetric() {
        return symmetric;
    }

    /** Returns a live view, in which the links that are gone have weight 0. */
    SparseMatrix outgoing() {
        return wholeOutgoing.withWeights(outgoingWeights);
    }

    /** Returns a live view, in which the links that are gone have weight 0. */
    SparseMatrix incoming() {
        return wholeIncoming.withWeights(incomingWeights);
    }

    SparseMatrix wholeOutgoing() {
        return wholeOutgoing;
    }

    SparseMatrix wholeIncoming() {
        return wholeIncoming;
    }

    /** Returns a link's weight, whether it is there or not. */
    double weight(int link) {
        return wholeOutgoing.weight(items.entry(link));
    }

    boolean isRemoved(int item) {
        return places[item] >= 0;
    }

    int removedCount() {
        return removed.size();
    }

    int[] removed() {
        return removed.toIntArray();
    }

    /** Takes an item out, or puts it back. */
    public void flip(int item, Listener listener) {
        boolean back = isRemoved(item);
        if (back) {
            int last = removed.popInt();
            if (last != item) {
                removed.set(places[item], last);
                places[last] = places[item];
            }
            places[item] = -1;
        } else {
            places[item] = removed.size();
            removed.add(item);
        }
        if (!items.areNodes()) {
            set(items.source(item), items.target(item), back, listener);
            if (symmetric) {
                set(items.target(item), items.source(item), back, listener);
            }
            return;
        }
        for (int entry = wholeOutgoing.start(item); entry < wholeOutgoing.end(item); entry++) {
            if (!isRemoved(wholeOutgoing.column(entry))) {
                set(item, wholeOutgoing.column(entry), back, listener);
            }
        }
        for (int entry = wholeIncoming.start(item); entry < wholeIncoming.end(item); entry++) {
            if (!isRemoved(wholeIncoming.column(entry))) {
                set(wholeIncoming.column(entry), item, back, listener);
            }
        }
    }

    private void set(int from, int to, boolean present, Listener listener) {
        int entry = wholeOutgoing.find(from, to);
        double weight = wholeOutgoing.weight(entry);
        outgoingWeights[entry] = present ? weight : 0;
        if (!symmetric) {
            incomingWeights[wholeIncoming.find(to, from)] = outgoingWeights[entry];
        }
        listener.changed(from, to, present ? weight : -weight);
    }
}
