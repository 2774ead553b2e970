package dev.firebreak.internal.search;

import dev.firebreak.Execution;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.random.RandomStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Improves a plan by exchanges. One kind removes too many items and puts the least harmful back; the other puts
 * some back and removes as many anew. Exchanges grow while they pay and shrink while they fail, and a slightly
 * worse plan is accepted early on, to leave a local optimum. It stops when its work is spent or nothing has
 * improved for long.
 *
 * <p>This is a large-neighbourhood search (Shaw 1998). An exchange costs a local update of the guide.
 */
public final class LocalSearch {
    /** How much worse an accepted plan is at first, on average, as a part of the objective for each item. */
    private static final double SLACK = 0.05;

    /** A plan shrinks in a few batches, with the guide settled between them. */
    private static final int MOST_ROUNDS = 4;

    private static final List<SearchGuide.View> VIEWS = List.of(SearchGuide.View.values());

    private final RemovableItems items;
    private final Execution execution;
    private final ResidualNetwork remnant;
    private final SearchGuide guide;
    private final RandomStream dice;
    private final GreedyMoves moves;
    private final List<Found> finalists = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Found(int[] plan, double value) {}

    /** The typical plan must leave the objective above 0. */
    public LocalSearch(
            RemovableItems items, SearchTarget objective, int[] typicalPlan, long seed, Execution execution) {
        this.items = items;
        this.execution = execution;
        remnant = new ResidualNetwork(items);
        Arrays.stream(typicalPlan).forEach(item -> remnant.flip(item, (from, to, change) -> {}));
        Workers workers = Workers.of(execution);
        guide = objective == SearchTarget.THRESHOLD
                ? new ThresholdGuide(remnant, workers)
                : new OutbreakGuide(remnant, objective, typicalPlan, workers);
        dice = new RandomStream(seed, 0);
        moves = new GreedyMoves(remnant, guide, dice);
    }

    /** Returns its guide for a search with costs. */
    Appraiser appraiser() {
        return new GuideAppraiser(items, guide, moves);
    }

    /** Returns a plan that is built from nothing, in order of priority. */
    int[] greedy(int count, int[] among, long allowance) {
        moves.goTo(new int[0]);
        return moves.removeGreedily(count, among, allowance);
    }

    /** Returns a plan less its least useful items. */
    int[] shrunk(int[] plan, int size) {
        moves.goTo(plan);
        guide.look(SearchGuide.View.WIDE);
        for (int rounds = MOST_ROUNDS; remnant.removedCount() > size; rounds--) {
            moves.restore(batch(remnant.removedCount() - size, rounds), plan, 0);
        }
        return remnant.removed();
    }

    /**
     * Returns the best plans met, by the guide's estimate. The start has at least one item, and lacks a candidate.
     *
     * @param patience how many exchanges in a row may fail
     * @param goal a value of the guide below which the search ends
     */
    public List<int[]> improve(int[] start, long allowance, long patience, double goal) {
        long first = moves.work();
        finalists.clear();
        moves.goTo(start);
        guide.save();
        Found current = record(Double.POSITIVE_INFINITY);
        int widest = Math.min(
                Math.max(2, start.length / 2), Math.min(start.length, items.candidates().length - start.length));
        double width = widest / 2.0;
        long failures = 0;
        while (moves.work() - first < allowance
                && failures++ < patience
                && finalists.get(0).value() > goal) {
            double spent = (double) (moves.work() - first) / (double) allowance;
            execution.progress().report("Searching for a better plan", spent);
            double best = finalists.get(0).value();
            double limit = current.value() + SLACK * (1 - spent) * dice.exponential() * best / start.length;
            guide.look(VIEWS.get(dice.below(VIEWS.size())));
            exchange(Math.min(widest, (int) Math.ceil(width * (0.5 + dice.uniform()))));
            Found next = record(limit);
            if (next.value() < best * (1 - 1e-6)) {
                failures = 0;
            }
            // The fewer exchanges the work allows, the sooner their size must adapt.
            double cost = (double) (moves.work() - first) / (double) allowance - spent;
            width = next.value() < current.value() * (1 - 1e-6)
                    ? Math.min(widest, 1.2 * width)
                    : 0.8 * width / (1 + 10 * cost);
            if (width < 0.2) {
                width = StrictMath.pow(widest, dice.uniform());
            }
            if (next.value() <= limit) {
                current = next;
                guide.save();
            } else {
                moves.revertTo(current.plan());
            }
        }
        return finalists.stream().map(Found::plan).toList();
    }

    private void exchange(int count) {
        double noise = 2 * StrictMath.pow(dice.uniform(), 3) / Math.sqrt(count);
        // An exchange of few items would mostly undo itself, so those stay as they were first changed.
        boolean binding = count <= 2 || dice.below(4) == 0;
        int[] before = remnant.removed();
        if (dice.below(2) == 0) {
            for (int left = count, rounds = MOST_ROUNDS; left > 0; rounds--) {
                left -= moves.remove(batch(left, rounds), items.candidates(), noise).length;
            }
            int[] among = binding ? before : remnant.removed();
            for (int left = count, rounds = MOST_ROUNDS; left > 0; rounds--) {
                left -= moves.restore(batch(left, rounds), among, noise).length;
            }
        } else {
            int[] back = moves.restore(count, dice.below(2) == 0 ? before : sample(before, count), noise);
            int[] among = binding ? without(items.candidates(), back) : items.candidates();
            for (int left = count, rounds = 2 * MOST_ROUNDS; left > 0; rounds--) {
                left -= moves.remove(batch(left, rounds), among, noise).length;
            }
        }
    }

    private static int batch(int left, int rounds) {
        return (left + rounds - 1) / rounds;
    }

    /** Returns at least so many of the items, at random. */
    private int[] sample(int[] all, int least) {
        int[] shuffled = all.clone();
        int count = Math.min(all.length, least * (1 + dice.below(4)));
        for (int place = 0; place < count; place++) {
            int other = place + dice.below(all.length - place);
            int item = shuffled[other];
            shuffled[other] = shuffled[place];
            shuffled[place] = item;
        }
        return Arrays.copyOf(shuffled, count);
    }

    private static int[] without(int[] all, int[] some) {
        BitSet leftOut = new BitSet();
        Arrays.stream(some).forEach(leftOut::set);
        return Arrays.stream(all).filter(item -> !leftOut.get(item)).toArray();
    }

    /** Notes the present plan. The guide can misjudge close plans, so several are kept where measuring them is cheap. */
    private Found record(double limit) {
        int[] plan = remnant.removed();
        Arrays.sort(plan);
        Found found = new Found(plan, guide.value(limit));
        if (finalists.stream().noneMatch(known -> Arrays.equals(known.plan(), plan))) {
            finalists.add(found);
            finalists.sort(Comparator.comparingDouble(Found::value));
            if (finalists.size() > items.finalists()) {
                finalists.remove(finalists.size() - 1);
            }
        }
        return found;
    }
}
