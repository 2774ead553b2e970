package dev.firebreak.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the best plan by measuring them all.
 *
 * <p>That is one measurement for each way to choose the budget from the candidates, so it serves only small
 * problems.
 */
public final class ExhaustiveSearch {
    /** All plans are listed before they are measured, so this bounds the memory. */
    private static final int MOST_ITEMS_LISTED = 2_000_000;

    private ExhaustiveSearch() {}

    /** Returns whether all plans can be measured within some work. */
    static boolean isAffordable(RemovableItems items, SearchTarget objective, int budget, long allowance) {
        return areFew(items.candidates().length, budget, mostPlans(items, objective, allowance));
    }

    /** Returns how many plans can be measured within some work. */
    static double mostPlans(RemovableItems items, SearchTarget objective, long allowance) {
        double workOfOne = (objective == SearchTarget.THRESHOLD ? 60.0 : 1_500.0)
                * (double) (items.passWork() + 400)
                * (items.network().isDirected() ? 8 : 1);
        return (double) allowance / workOfOne;
    }

    private static boolean areFew(int candidates, int size, double most) {
        double plans = 1;
        for (int taken = 0; taken < Math.min(size, candidates - size) && plans <= MOST_ITEMS_LISTED; taken++) {
            plans *= (candidates - taken) / (taken + 1.0);
        }
        return plans == 1 || (plans * size <= MOST_ITEMS_LISTED && plans <= most);
    }

    /** Lists every plan that suits a budget, the cheapest first, unless there are more than some. */
    public static Optional<List<int[]>> plans(int[] candidates, Budget budget, double most) {
        if (budget.isCount()) {
            int size = (int) budget.limit();
            return areFew(candidates.length, size, most)
                    ? Optional.of(combinations(candidates, size))
                    : Optional.empty();
        }
        List<int[]> plans = new ArrayList<>(List.of(new int[0]));
        long listed = 0;
        for (int item : candidates) {
            for (int index = plans.size() - 1; index >= 0 && budget.covers(budget.cost(item)); index--) {
                int[] longer = Arrays.copyOf(plans.get(index), plans.get(index).length + 1);
                longer[longer.length - 1] = item;
                if (budget.covers(budget.cost(longer))) {
                    plans.add(longer);
                }
                listed += longer.length;
            }
            if (plans.size() > Math.max(1, most) || listed > MOST_ITEMS_LISTED) {
                return Optional.empty();
            }
        }
        plans.sort(Comparator.comparingDouble(budget::cost));
        return Optional.of(plans);
    }

    static int[] best(RemovableItems items, PlanScorer scorer, SearchTarget objective, int budget) {
        return scorer.best(objective, combinations(items.candidates(), budget));
    }

    private static List<int[]> combinations(int[] candidates, int size) {
        List<int[]> all = new ArrayList<>();
        int[] places = IntStream.range(0, size).toArray();
        while (true) {
            all.add(Arrays.stream(places).map(place -> candidates[place]).toArray());
            int last = size - 1;
            while (last >= 0 && places[last] == candidates.length - size + last) {
                last--;
            }
            if (last < 0) {
                return all;
            }
            places[last]++;
            for (int later = last + 1; later < size; later++) {
                places[later] = places[later - 1] + 1;
            }
        }
    }
}
