package dev.firebreak.internal.search;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Builds and improves plans within any {@link Budget}, by benefit for the cost. An exchange either takes too much and gives up what
 * matters least, or gives some up and spends anew; it is kept if the plan is better. Each step costs one appraisal of all items.
 */
public final class BudgetSearch {
    /** What ranking a candidate counts for, in visits to a link. */
    private static final int WORK_OF_RANKING = 8;

    private static final int MOST_STEPS_IN_EXCHANGE = 3;
    private static final int FAILURES_TO_BE_BOLD = 12;

    /** Keeps the count of work within a long. */
    private static final double MOST_EFFORT = 1e6;

    private final int[] candidates;
    private final Budget budget;
    private final Appraiser appraiser;
    private final RandomStream dice;
    private final Execution execution;
    private final double cheapest;
    private final Map<IntArrayList, Double> values = new LinkedHashMap<>();

    /** Every exchange starts with the effects of the present plan, so they are kept, by view. */
    private final Map<Integer, double[]> presentEffects = new HashMap<>();

    private int[] present = new int[0];
    private long work;

    /** How a step ranks: in which view, with how much chance, and whether by benefit alone, which lets a dear item in. */
    private record Taste(int view, double noise, boolean ignoresCost) {}

    public BudgetSearch(int[] candidates, Budget budget, Appraiser appraiser, long seed, Execution execution) {
        this.candidates = candidates;
        this.budget = budget;
        this.appraiser = appraiser;
        this.execution = execution;
        dice = new RandomStream(seed, 0);
        cheapest = Arrays.stream(candidates).mapToDouble(budget::cost).min().orElse(0);
    }

    public static double checkEffort(double factor) {
        if (!(factor >= 0 && factor <= MOST_EFFORT)) {
            throw new InputException("the effort must lie between 0 and 1e6, not " + Words.number(factor));
        }
        return factor;
    }

    public long work() {
        return work + appraiser.work();
    }

    /** Makes a plan from any set of candidates: it gives up what does not fit and spends what is left, each in about so many steps. */
    public int[] fitted(int[] start, int view, int steps) {
        Taste plain = new Taste(view, 0, false);
        return filled(trimmed(start, new BitSet(), plain, steps), new BitSet(), plain, steps);
    }

    /** Returns a plan in order of priority, found in so many steps. */
    public int[] ordered(int[] plan, int steps) {
        IntArrayList order = new IntArrayList();
        for (int left = steps; order.size() < plan.length; left--) {
            IntHeapPriorityQueue ranking =
                    ranking(order.toIntArray(), without(plan, bits(order.toIntArray())), new Taste(0, 0, false), 1);
            for (int count = (ranking.size() + left - 1) / left; count > 0; count--) {
                order.add(ranking.dequeueInt());
            }
        }
        return order.toIntArray();
    }

    /** Returns so many of the best plans that have been valued, best first, after valuing these. */
    public List<int[]> leaders(List<int[]> plans, int count) {
        plans.forEach(this::value);
        return values.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .limit(count)
                .map(found -> found.getKey().toIntArray())
                .toList();
    }

    /** Makes exchanges until some work is spent or so many in a row have failed, and returns the best plan. */
    public int[] improve(int[] start, long allowance, long patience) {
        long first = work();
        moveTo(start);
        double widest = Math.max(2, start.length / 3.0);
        for (long failures = 0; work() - first < allowance && failures < patience && value(present) > 0; failures++) {
            double spent = (double) (work() - first) / (double) allowance;
            execution.progress().report("Searching for a better plan", spent);
            // Chance comes in only once the plain advice has failed.
            int[] next = exchanged(
                    (int) Math.round(StrictMath.pow(widest, dice.uniform() * (1 - spent / 2))),
                    Math.min(1, (double) failures / FAILURES_TO_BE_BOLD));
            if (value(next) < value(present)) {
                failures = value(next) < value(present) * (1 - 1e-6) ? 0 : failures;
                moveTo(next);
            }
        }
        return present;
    }

    private void moveTo(int[] plan) {
        present = plan;
        presentEffects.clear();
    }

    private double value(int[] plan) {
        return values.computeIfAbsent(
                IntArrayList.wrap(Arrays.stream(plan).sorted().toArray()), sorted -> appraiser.value(plan));
    }

    private int[] exchanged(int count, double boldness) {
        int view = 2 * dice.uniform() > boldness ? 0 : dice.below(appraiser.views());
        Taste bold = new Taste(view, 2 * StrictMath.pow(boldness * dice.uniform(), 2), dice.below(3) == 0);
        Taste plain = new Taste(view, 0, false);
        int steps = Math.min(count, 1 + dice.below(MOST_STEPS_IN_EXCHANGE));
        // An exchange of few items would mostly undo itself, so those stay as they were first changed.
        boolean binding = count == 1 || dice.below(2) == 0;
        if (dice.below(2) == 0) {
            int[] affordable = Arrays.stream(without(candidates, bits(present)))
                    .filter(item -> budget.covers(budget.cost(item)))
                    .toArray();
            int[] added = first(count, ranking(present, affordable, bold, 1));
            int[] both = IntStream.concat(Arrays.stream(present), Arrays.stream(added))
                    .toArray();
            return filled(trimmed(both, binding ? bits(added) : new BitSet(), plain, steps), new BitSet(), plain, 1);
        }
        BitSet dropped = bits(first(count, ranking(present, present, new Taste(view, 2 * bold.noise(), false), -1)));
        return filled(without(present, dropped), binding ? dropped : new BitSet(), plain, steps);
    }

    /** Spends what is left. A number of items is always used up; money is spent only on what helps. */
    private int[] filled(int[] start, BitSet shunned, Taste taste, int steps) {
        int[] plan = start;
        for (int left = steps; left > -MOST_STEPS_IN_EXCHANGE && budget.covers(budget.cost(plan) + cheapest); left--) {
            double spent = budget.cost(plan);
            double goal = spent + (budget.limit() - spent) / Math.max(1, left);
            double[] effects = effects(plan, taste.view());
            int[] others = without(candidates, bits(plan));
            IntHeapPriorityQueue ranking = ranking(
                    effects,
                    budget.isCount()
                            ? others
                            : Arrays.stream(others)
                                    .filter(item -> effects[item] > 0)
                                    .toArray(),
                    taste,
                    1,
                    shunned);
            IntArrayList longer = new IntArrayList(plan);
            while (!ranking.isEmpty() && (spent < goal || budget.cost(ranking.firstInt()) == 0)) {
                int item = ranking.dequeueInt();
                if (budget.covers(spent + budget.cost(item))) {
                    spent += budget.cost(item);
                    longer.add(item);
                }
            }
            if (longer.size() == plan.length) {
                break;
            }
            plan = longer.toIntArray();
        }
        return plan;
    }

    /** Gives up the items that matter least until the rest fit, and those that are to be kept only last. */
    private int[] trimmed(int[] start, BitSet kept, Taste taste, int steps) {
        int[] plan = start;
        for (int left = steps; !budget.covers(budget.cost(plan)); left--) {
            double spent = budget.cost(plan);
            // What is given up first is easy to choose, so the steps shrink.
            double goal = spent - (spent - budget.limit()) * 2 / (Math.max(1, left) + 1);
            IntHeapPriorityQueue ranking = ranking(
                    effects(plan, taste.view()),
                    Arrays.stream(plan).filter(item -> budget.cost(item) > 0).toArray(),
                    taste,
                    -1,
                    kept);
            BitSet dropped = new BitSet();
            do {
                int item = ranking.dequeueInt();
                dropped.set(item);
                spent -= budget.cost(item);
            } while (spent > goal && !budget.covers(spent) && !ranking.isEmpty());
            plan = without(plan, dropped);
        }
        return plan;
    }

    private double[] effects(int[] plan, int view) {
        execution.progress().report("Searching for a better plan", Double.NaN);
        work += (long) WORK_OF_RANKING * candidates.length;
        return Arrays.equals(plan, present)
                ? presentEffects.computeIfAbsent(view, each -> appraiser.effects(plan, each))
                : appraiser.effects(plan, view);
    }

    private IntHeapPriorityQueue ranking(int[] plan, int[] among, Taste taste, int sign) {
        return ranking(effects(plan, taste.view()), among, taste, sign, new BitSet());
    }

    /** Ranks items by falling effect for the cost, or with the sign −1 by rising. Some come last whatever their effect. */
    private IntHeapPriorityQueue ranking(double[] effects, int[] among, Taste taste, int sign, BitSet last) {
        double[] scores = new double[effects.length];
        for (int item : among) {
            double effect = taste.noise() == 0 ? effects[item] : effects[item] * (1 + taste.noise() * dice.uniform());
            scores[item] = last.get(item)
                    ? Double.NEGATIVE_INFINITY
                    : sign * (taste.ignoresCost() ? effect : budget.perCost(effect, item));
        }
        return new IntHeapPriorityQueue(
                among.clone(),
                (left, right) ->
                        scores[left] != scores[right] ? Double.compare(scores[right], scores[left]) : left - right);
    }

    private static int[] first(int count, IntHeapPriorityQueue ranking) {
        int[] items = new int[Math.min(count, ranking.size())];
        Arrays.setAll(items, place -> ranking.dequeueInt());
        return items;
    }

    private static BitSet bits(int[] items) {
        BitSet bits = new BitSet();
        Arrays.stream(items).forEach(bits::set);
        return bits;
    }

    private static int[] without(int[] items, BitSet leftOut) {
        return Arrays.stream(items).filter(item -> !leftOut.get(item)).toArray();
    }
}
