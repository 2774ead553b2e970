package dev.firebreak.internal.search;

import dev.firebreak.protection.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Finds the best plan by measuring them all.
 *
 * <p>That is one measurement for each way to choose the budget from the candidates, so it serves only small
 * problems.
 */
final class ExhaustiveSearch {
    /** All plans are listed before they are measured, so this bounds the memory. */
    private static final int MOST_ITEMS_LISTED = 2_000_000;

    private ExhaustiveSearch() {}

    /** Returns whether all plans can be measured within some work. */
    static boolean isAffordable(RemovableItems items, Objective objective, int budget, long allowance) {
        double workOfOne = (objective == Objective.THRESHOLD ? 60.0 : 1_500.0)
                * (double) (items.passWork() + 400)
                * (items.network().isDirected() ? 8 : 1);
        int candidates = items.candidates().length;
        double plans = 1;
        for (int taken = 0; taken < Math.min(budget, candidates - budget) && plans <= MOST_ITEMS_LISTED; taken++) {
            plans *= (candidates - taken) / (taken + 1.0);
        }
        return plans == 1 || (plans * budget <= MOST_ITEMS_LISTED && plans * workOfOne <= (double) allowance);
    }

    static int[] best(RemovableItems items, PlanScorer scorer, Objective objective, int budget) {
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
