package dev.firebreak.internal.alarms;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.search.Budget;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.List;

/**
 * A loss that no plan within a budget can get under, on stored outbreaks.
 *
 * <p>Give each outbreak any level up to its whole loss, and each node the sum of what it would save below those levels. No plan then
 * leaves less than the levels, less the best nodes that the budget buys. With a plan's own losses as the levels this is the bound of CELF
 * (Leskovec et al. 2007), which for cases often says nothing. Subgradient steps on the levels tighten it towards that of the linear
 * programme (Cornuéjols, Fisher and Nemhauser 1977). Every step gives a true bound.
 */
final class AlarmBound {
    private static final int MOST_STEPS = 150;

    /** After so many steps that gain nothing, they are made half as long. */
    private static final int IDLE_STEPS = 4;

    /** A gap of this part of the loss is below any error of the draws. */
    private static final double CLOSE = 1e-4;

    private final List<AlarmList> draws;
    private final int[] candidates;
    private final Budget budget;
    private final double[] levels;
    private final double[] savings;

    /** How much of each node the budget buys. */
    private final double[] bought;

    private long work;

    AlarmBound(List<AlarmList> draws, int nodes, int[] candidates, Budget budget) {
        this.draws = draws;
        this.candidates = Arrays.stream(candidates)
                .filter(node -> budget.covers(budget.cost(node)))
                .toArray();
        this.budget = budget;
        levels = new double[draws.size()];
        savings = new double[nodes];
        bought = new double[nodes];
    }

    /** Returns the bound on the mean loss, found from a good plan within some visits to a stored alarm. */
    double below(int[] plan, long allowance) {
        boolean[] watched = new boolean[savings.length];
        Arrays.stream(plan).forEach(node -> watched[node] = true);
        Arrays.setAll(levels, draw -> draws.get(draw).whole);
        double best = Math.max(atLevels(), (double)
                draws.stream().mapToLong(draw -> draw.loss(0)).sum());
        Arrays.setAll(levels, draw -> draws.get(draw).loss(draws.get(draw).firstWatched(watched, 0)));
        double goal = Vectors.sum(levels);
        // A level moves in step with its size, as the losses of outbreaks differ by orders of magnitude.
        double[] scales = Arrays.stream(levels).map(level -> Math.max(1, level)).toArray();
        double length = 1;
        double highest = Double.NEGATIVE_INFINITY;
        for (int step = 0, idle = 0;
                step < MOST_STEPS && goal - best > CLOSE * goal && (step == 0 || work < allowance);
                step++) {
            double bound = atLevels();
            best = Math.max(best, bound);
            idle = bound > highest ? 0 : idle + 1;
            highest = Math.max(highest, bound);
            length /= idle > 0 && idle % IDLE_STEPS == 0 ? 2 : 1;
            move(length * (goal - bound), scales);
        }
        return Math.min(best, goal) / draws.size();
    }

    private double atLevels() {
        Arrays.fill(savings, 0);
        for (int index = 0; index < levels.length; index++) {
            AlarmList draw = draws.get(index);
            int place = 0;
            for (; place < draw.nodes.length && draw.losses[place] < levels[index]; place++) {
                savings[draw.nodes[place]] += levels[index] - draw.losses[place];
            }
            work += place + 1;
        }
        return Vectors.sum(levels) - buy();
    }

    /** Spends the budget on the best savings for their cost, the last node in part, and returns their sum. */
    private double buy() {
        Arrays.fill(bought, 0);
        work += 8L * candidates.length;
        IntHeapPriorityQueue ranking = new IntHeapPriorityQueue(
                Arrays.stream(candidates).filter(node -> savings[node] > 0).toArray(),
                (one, other) ->
                        Double.compare(budget.perCost(savings[other], other), budget.perCost(savings[one], one)));
        double sum = 0;
        for (double left = budget.limit(); !ranking.isEmpty() && (left > 0 || budget.cost(ranking.firstInt()) == 0); ) {
            int node = ranking.dequeueInt();
            bought[node] = budget.cost(node) <= left ? 1 : left / budget.cost(node);
            sum += bought[node] * savings[node];
            left -= budget.cost(node);
        }
        return sum;
    }

    /** Raises the levels of the outbreaks that no bought node serves, and lowers those that several do, so as to gain about some amount. */
    private void move(double gain, double[] scales) {
        double[] slopes = new double[levels.length];
        double norm = 0;
        for (int index = 0; index < levels.length; index++) {
            AlarmList draw = draws.get(index);
            double slope = 1;
            for (int place = 0; place < draw.nodes.length && draw.losses[place] < levels[index]; place++) {
                slope -= bought[draw.nodes[place]];
            }
            slopes[index] = slope > 0 && levels[index] >= draw.whole ? 0 : slope;
            norm += scales[index] * slopes[index] * slopes[index];
        }
        for (int index = 0; norm > 0 && index < levels.length; index++) {
            levels[index] = Vectors.clamp(
                    levels[index] + gain / norm * scales[index] * slopes[index],
                    draws.get(index).loss(0),
                    draws.get(index).whole);
        }
    }
}
