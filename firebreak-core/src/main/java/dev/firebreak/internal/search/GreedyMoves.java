package dev.firebreak.internal.search;

import dev.firebreak.internal.random.RandomStream;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Greedy changes to a {@link ResidualNetwork}, as its {@link SearchGuide} advises. Each leaves the guide settled. */
final class GreedyMoves {
    /** Slopes rank only roughly, so more items are weighed than are wanted. */
    private static final int LEAST_SHORTLIST = 12;
    /** What the queue and the draw of an offer count for, in visits to a link. */
    private static final int WORK_OF_OFFER = 40;

    private final ResidualNetwork remnant;
    private final SearchGuide guide;
    private final RandomStream dice;
    private long work;

    /** An item's effect times a random factor, which is negative if the smallest effect is wanted. */
    private record Offer(int item, double factor, double score) {}

    GreedyMoves(ResidualNetwork remnant, SearchGuide guide, RandomStream dice) {
        this.remnant = remnant;
        this.guide = guide;
        this.dice = dice;
    }

    long work() {
        return work + guide.work();
    }

    /** Makes these the removed items. */
    void goTo(int[] plan) {
        flipTo(plan);
        guide.settle();
    }

    /** Returns to the plan at which the guide was last saved. */
    void revertTo(int[] plan) {
        flipTo(plan);
        guide.revert();
    }

    private void flipTo(int[] plan) {
        BitSet differing = new BitSet();
        Arrays.stream(plan).forEach(differing::flip);
        Arrays.stream(remnant.removed()).forEach(differing::flip);
        differing.stream().forEach(item -> remnant.flip(item, guide));
    }

    /** Removes the most harmful of some items, and returns them in order. There must be enough that are present. */
    int[] remove(int count, int[] among, double noise) {
        double[] slopes = guide.slopes();
        int length = LEAST_SHORTLIST + 3 * count;
        IntHeapPriorityQueue shortlist =
                new IntHeapPriorityQueue((left, right) -> Double.compare(slopes[left], slopes[right]));
        for (int item : among) {
            if (!remnant.isRemoved(item)
                    && (shortlist.size() < length || slopes[item] > slopes[shortlist.firstInt()])) {
                shortlist.enqueue(item);
                if (shortlist.size() > length) {
                    shortlist.dequeueInt();
                }
            }
        }
        work += 2L * among.length;
        int[] listed = new int[shortlist.size()];
        Arrays.setAll(listed, place -> shortlist.dequeueInt());
        return flipBest(count, listed, 1, noise);
    }

    /** Puts the least harmful of some removed items back, and returns them. */
    int[] restore(int count, int[] among, double noise) {
        return flipBest(count, Arrays.stream(among).filter(remnant::isRemoved).toArray(), -1, noise);
    }

    private int[] flipBest(int count, int[] among, int sign, double noise) {
        PriorityQueue<Offer> offers = new PriorityQueue<>(
                Comparator.comparingDouble((Offer offer) -> -offer.score()).thenComparingInt(Offer::item));
        for (int item : among) {
            offers.add(offer(item, sign * StrictMath.exp(noise * (dice.uniform() - 0.5))));
        }
        IntArrayList flipped = new IntArrayList();
        while (flipped.size() < count) {
            // Earlier items of the batch may have made this one less attractive.
            Offer top = offers.remove();
            Offer now = flipped.isEmpty() ? top : offer(top.item(), top.factor());
            if (offers.isEmpty() || !(now.score() < offers.element().score())) {
                remnant.flip(top.item(), guide);
                flipped.add(top.item());
            } else {
                offers.add(now);
            }
        }
        guide.settle();
        return flipped.toIntArray();
    }

    private Offer offer(int item, double factor) {
        work += WORK_OF_OFFER;
        return new Offer(item, factor, factor * guide.effect(item));
    }

    /** Removes so many of some items, in batches as small as the work allows, and returns them in order. */
    int[] removeGreedily(int count, int[] among, long allowance) {
        IntArrayList order = new IntArrayList();
        long start = work();
        for (int round = 0; order.size() < count; round++) {
            int left = count - order.size();
            double roundsLeft =
                    round == 0 ? count : (double) (start + allowance - work()) * round / (double) (work() - start);
            int batch = (int) Math.ceil(left / Math.max(1, roundsLeft));
            guide.look(batch == 1 ? SearchGuide.View.SHARP : SearchGuide.View.WIDE);
            order.addElements(order.size(), remove(batch, among, 0));
        }
        return order.toIntArray();
    }
}
