package dev.firebreak.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The node from which the links lead to the most nodes. Only components that nothing leads to can hold it. They are searched
 * in the order of an upper bound, until none can win; what the largest component reaches is counted only once (Ohsaka, Akiba,
 * Yoshida and Kawarabayashi 2014). That takes linear time on trees and on networks with one core. No such method is known
 * for all networks, so the search has a budget.
 *
 * @param count how many nodes it reaches, itself included
 * @param proven whether the search ended within its budget, so that no node reaches more
 */
public record WidestReach(int node, int count, boolean proven) {
    /** Links looked at: a fraction of a second, or on large networks so many passes. */
    private static final long LEAST_BUDGET = 50_000_000;

    /** The budget in passes over the links, which keeps the search a small part of an assessment. */
    private static final int PASSES = 10;

    public static WidestReach of(SparseMatrix outgoing, SparseMatrix incoming) {
        return of(outgoing, incoming, Math.max(LEAST_BUDGET, (long) PASSES * outgoing.entries()));
    }

    static WidestReach of(SparseMatrix outgoing, SparseMatrix incoming, long budget) {
        NodePartition strong = Components.strong(outgoing, incoming);
        int core = IntStream.range(0, outgoing.size()).reduce(0, (best, node) -> {
            int larger = Integer.compare(strong.size(strong.label(node)), strong.size(strong.label(best)));
            return larger > 0 || (larger == 0 && outgoing.length(node) > outgoing.length(best)) ? node : best;
        });
        BitSet belowCore = Descendants.of(outgoing, core);
        BitSet aboveCore = Descendants.of(incoming, core);
        int shared = belowCore.cardinality();
        BitSet nothing = new BitSet();
        double[] bounds = bounds(outgoing, strong, nothing);
        double[] beside = bounds(outgoing, strong, belowCore);
        Arrays.setAll(bounds, group -> Math.min(bounds[group], shared + beside[group]));
        for (int node = 0; node < outgoing.size(); node++) {
            for (int entry = outgoing.start(node); entry < outgoing.end(node); entry++) {
                int target = strong.label(outgoing.column(entry));
                bounds[target] = target == strong.label(node) ? bounds[target] : 0;
            }
        }
        Search search = new Search(outgoing);
        WidestReach best = new WidestReach(core, shared, true);
        for (int group : falling(bounds)) {
            if (bounds[group] <= best.count() || search.work > budget) {
                return new WidestReach(best.node(), best.count(), bounds[group] <= best.count());
            }
            int start = strong.member(group, 0);
            int count = aboveCore.get(start) ? shared + search.count(start, belowCore) : search.count(start, nothing);
            best = count > best.count() ? new WidestReach(start, count, true) : best;
        }
        return best;
    }

    private static int[] falling(double[] bounds) {
        int[] groups = IntStream.range(0, bounds.length)
                .filter(group -> bounds[group] > 0)
                .toArray();
        IntArrays.mergeSort(groups, (one, other) -> Double.compare(bounds[other], bounds[one]));
        return groups;
    }

    /** Returns for each component a bound on what it reaches outside a set that no link leaves: as if paths never met again. */
    private static double[] bounds(SparseMatrix outgoing, NodePartition strong, BitSet leftOut) {
        double[] bounds = new double[strong.count()];
        int[] countedBy = new int[strong.count()];
        int most = outgoing.size() - leftOut.cardinality();
        for (int group = strong.count() - 1; group >= 0; group--) {
            double sum = strong.size(group);
            for (int node : strong.members(group)) {
                for (int entry = outgoing.start(node); entry < outgoing.end(node); entry++) {
                    int target = strong.label(outgoing.column(entry));
                    sum += countedBy[target] == group + 1 ? 0 : bounds[target];
                    countedBy[target] = group + 1;
                }
            }
            bounds[group] = leftOut.get(strong.member(group, 0)) ? 0 : Math.min(most, sum);
        }
        return bounds;
    }

    /** Searches from one start after another, each at the cost of what it reaches. */
    private static final class Search {
        private final SparseMatrix outgoing;
        private final int[] seenFrom;
        private final IntArrayList waiting = new IntArrayList();
        private long work;

        Search(SparseMatrix outgoing) {
            this.outgoing = outgoing;
            seenFrom = new int[outgoing.size()];
        }

        int count(int start, BitSet leftOut) {
            int count = 0;
            for (visit(start, start, leftOut); !waiting.isEmpty(); count++) {
                int node = waiting.popInt();
                work += outgoing.length(node);
                for (int entry = outgoing.start(node); entry < outgoing.end(node); entry++) {
                    visit(outgoing.column(entry), start, leftOut);
                }
            }
            return count;
        }

        private void visit(int node, int start, BitSet leftOut) {
            if (seenFrom[node] != start + 1 && !leftOut.get(node)) {
                seenFrom[node] = start + 1;
                waiting.add(node);
            }
        }
    }
}
