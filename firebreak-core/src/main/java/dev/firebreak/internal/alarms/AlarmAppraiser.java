package dev.firebreak.internal.alarms;

import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.search.Appraiser;
import dev.firebreak.internal.search.Budget;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The loss that a plan leaves on stored outbreaks, and what each node adds to it or would save. Both are kept up to date as nodes come and
 * go, at the cost of the outbreaks in which they would raise the first or the second alarm. The sums are whole numbers, and so exact.
 */
final class AlarmAppraiser implements Appraiser {
    private final List<AlarmList> draws;

    /** For each node, the draws that list it, each with its place there. */
    private final int[] offsets;

    private final int[] listingDraws;
    private final int[] listingPlaces;

    /** For each draw, the place of its second watched node, behind which no change matters. */
    private final int[] seconds;

    private final boolean[] watched;
    private final IntOpenHashSet present = new IntOpenHashSet();
    private final long[] effects;
    private long total;
    private long work;

    AlarmAppraiser(List<AlarmList> draws, int nodes) {
        this.draws = draws;
        offsets = new int[nodes + 1];
        for (AlarmList draw : draws) {
            for (int node : draw.nodes) {
                offsets[node + 1]++;
            }
        }
        SparseMatrix.accumulate(offsets);
        listingDraws = new int[offsets[nodes]];
        listingPlaces = new int[offsets[nodes]];
        seconds = new int[draws.size()];
        watched = new boolean[nodes];
        effects = new long[nodes];
        int[] next = offsets.clone();
        for (int draw = 0; draw < draws.size(); draw++) {
            int[] listed = draws.get(draw).nodes;
            for (int place = 0; place < listed.length; place++) {
                listingDraws[next[listed[place]]] = draw;
                listingPlaces[next[listed[place]]++] = place;
            }
            credit(draw, 1);
        }
    }

    /** Adds a draw to the sums, or with the sign −1 takes it out. */
    private void credit(int index, long sign) {
        AlarmList draw = draws.get(index);
        int first = draw.firstWatched(watched, 0);
        int second = draw.firstWatched(watched, first + 1);
        int loss = draw.loss(first);
        for (int place = 0; place < first && draw.losses[place] < loss; place++) {
            effects[draw.nodes[place]] += sign * (loss - draw.losses[place]);
        }
        if (first < draw.nodes.length) {
            effects[draw.nodes[first]] += sign * (draw.loss(second) - loss);
        }
        total += sign * loss;
        seconds[index] = second;
        work += second + 1;
    }

    private void toggle(int node) {
        boolean was = watched[node];
        for (int listing = offsets[node]; listing < offsets[node + 1]; listing++) {
            int draw = listingDraws[listing];
            if (listingPlaces[listing] <= seconds[draw]) {
                watched[node] = was;
                credit(draw, -1);
                watched[node] = !was;
                credit(draw, 1);
            }
        }
        work += offsets[node + 1] - offsets[node] + 1;
        watched[node] = !was;
        if (!present.remove(node)) {
            present.add(node);
        }
    }

    /** New nodes come first, so that alarms stay early and the walks to them short. */
    private void moveTo(int[] plan) {
        Arrays.stream(plan).filter(node -> !watched[node]).forEach(this::toggle);
        IntOpenHashSet wanted = new IntOpenHashSet(plan);
        Arrays.stream(present.toIntArray())
                .filter(node -> !wanted.contains(node))
                .sorted()
                .forEach(this::toggle);
    }

    /**
     * Takes, again and again, the node that saves most for its cost, or most in all. What a node saves only falls, so an offer that is still
     * true is the best (CELF: Leskovec et al. 2007). Ties keep the order given. A number is always used up, and money only on what helps.
     */
    int[] greedy(int[] among, Budget budget, boolean forCost) {
        moveTo(new int[0]);
        IntToDoubleFunction worth = place ->
                forCost ? budget.perCost((double) effects[among[place]], among[place]) : (double) effects[among[place]];
        double[] offers = IntStream.range(0, among.length).mapToDouble(worth).toArray();
        IntHeapPriorityQueue queue = new IntHeapPriorityQueue(
                NodePartition.identity(among.length),
                (one, other) ->
                        offers[one] != offers[other] ? Double.compare(offers[other], offers[one]) : one - other);
        IntArrayList plan = new IntArrayList();
        double spent = 0;
        while (!queue.isEmpty() && !(budget.isCount() && spent >= budget.limit())) {
            int place = queue.dequeueInt();
            double now = worth.applyAsDouble(place);
            if (now < offers[place]) {
                offers[place] = now;
                queue.enqueue(place);
            } else if (budget.covers(spent + budget.cost(among[place])) && (now > 0 || budget.isCount())) {
                spent += budget.cost(among[place]);
                plan.add(among[place]);
                toggle(among[place]);
            }
        }
        return plan.toIntArray();
    }

    /** Returns how many alarms are stored. */
    int entries() {
        return listingDraws.length;
    }

    @Override
    public double value(int[] plan) {
        moveTo(plan);
        return (double) total / draws.size();
    }

    @Override
    public int views() {
        return 1;
    }

    @Override
    public double[] effects(int[] plan, int view) {
        moveTo(plan);
        return Arrays.stream(effects)
                .mapToDouble(sum -> (double) sum / draws.size())
                .toArray();
    }

    @Override
    public long work() {
        return work;
    }
}
