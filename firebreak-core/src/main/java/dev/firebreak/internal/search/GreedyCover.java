package dev.firebreak.internal.search;

import dev.firebreak.internal.graph.SparseMatrix;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Takes, again and again, the node whose remaining links are worth most. With a link worth its weight this is
 * adaptive degree. With w·u_i·u_j for the leading eigenvector u, a node is worth 2ρ·u_j² less its links to those
 * already taken, which is NetShield's score.
 *
 * <p>NetShield is from Tong et al. (2010).
 */
final class GreedyCover {
    /** What a unit of weight from one node to another is worth. */
    @FunctionalInterface
    interface Worth {
        double of(int from, int to);
    }

    private record Offer(int place, double worth) {}

    private GreedyCover() {}

    /** Returns the candidates in the order they are taken, by worth for the cost. Ties keep the order given. */
    static int[] order(int[] candidates, SparseMatrix incoming, SparseMatrix outgoing, Worth worth, Budget budget) {
        BitSet taken = new BitSet();
        PriorityQueue<Offer> offers = new PriorityQueue<>(
                Comparator.comparingDouble((Offer offer) -> -offer.worth()).thenComparingInt(Offer::place));
        for (int place = 0; place < candidates.length; place++) {
            offers.add(new Offer(
                    place,
                    budget.perCost(remaining(candidates[place], incoming, outgoing, worth, taken), candidates[place])));
        }
        int[] order = new int[candidates.length];
        double spent = 0;
        for (int count = 0; count < order.length; ) {
            // A node's worth only falls, so an offer that is still true is the best.
            Offer top = offers.remove();
            int node = candidates[top.place()];
            double now = budget.perCost(remaining(node, incoming, outgoing, worth, taken), node);
            if (now < top.worth()) {
                offers.add(new Offer(top.place(), now));
            } else {
                // A node that is too dear stays, and so do its links.
                if (budget.isCount() || budget.covers(spent + budget.cost(node))) {
                    spent += budget.cost(node);
                    taken.set(node);
                }
                order[count++] = node;
            }
        }
        return order;
    }

    private static double remaining(int node, SparseMatrix incoming, SparseMatrix outgoing, Worth worth, BitSet taken) {
        double sum = 0;
        for (int entry = outgoing.start(node); entry < outgoing.end(node); entry++) {
            sum += taken.get(outgoing.column(entry))
                    ? 0
                    : outgoing.weight(entry) * worth.of(node, outgoing.column(entry));
        }
        for (int entry = incoming.start(node); entry < incoming.end(node); entry++) {
            sum += taken.get(incoming.column(entry))
                    ? 0
                    : incoming.weight(entry) * worth.of(incoming.column(entry), node);
        }
        return sum;
    }
}
