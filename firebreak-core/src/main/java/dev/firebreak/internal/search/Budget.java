package dev.firebreak.internal.search;

import dev.firebreak.Note;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a plan may spend: a number of items, all of which it uses, or a sum of their costs. */
public final class Budget {
    /** Costs such as 0.1 and 0.2 must fit a budget of 0.3. */
    private static final double ROUNDING = 1 + 1e-12;

    private final double limit;
    private final double @Nullable [] costs;

    private Budget(double limit, double @Nullable [] costs) {
        this.limit = limit;
        this.costs = costs;
    }

    public static Budget ofCount(int count) {
        return new Budget(count, null);
    }

    /** Returns a sum of costs, or the number of candidates that it buys if all cost the same. */
    public static Budget ofCost(double limit, double[] costs, int[] candidates) {
        boolean uniform = candidates.length > 0
                && costs[candidates[0]] > 0
                && Arrays.stream(candidates).allMatch(item -> costs[item] == costs[candidates[0]]);
        return uniform
                ? ofCount((int) Math.min(candidates.length, limit * ROUNDING / costs[candidates[0]]))
                : new Budget(limit, costs);
    }

    /** Warns if a sum of costs buys no candidate, as when it was meant as a number of nodes. */
    public static Optional<Note> warning(double limit, double[] costs, int[] candidates) {
        double cheapest =
                Arrays.stream(candidates).mapToDouble(item -> costs[item]).min().orElse(0);
        return limit == 0 || cheapest <= limit * ROUNDING
                ? Optional.empty()
                : Optional.of(Note.warning(
                        "budget-buys-nothing",
                        "With costs the budget is a sum of them, and " + Words.number(limit)
                                + " buys nothing, as the cheapest node that may be chosen costs "
                                + Words.number(cheapest)
                                + "; raise " + Setting.BUDGET + "."));
    }

    public boolean isCount() {
        return costs == null;
    }

    public double limit() {
        return limit;
    }

    public double cost(int item) {
        return costs == null ? 1 : costs[item];
    }

    public double cost(int[] plan) {
        return Arrays.stream(plan).mapToDouble(this::cost).sum();
    }

    public boolean covers(double sum) {
        return sum <= limit * ROUNDING;
    }

    /** Returns whether a plan is on equal terms with those that are made for this budget. */
    public boolean suits(int[] plan) {
        return isCount() ? plan.length == limit : covers(cost(plan));
    }

    /** Returns a benefit for its cost. What is free comes first, if it has any. */
    public double perCost(double benefit, int item) {
        return benefit == 0 ? 0 : benefit / cost(item);
    }

    /** Takes items in order, and passes over those that no longer fit. */
    public int[] spendOn(int[] order) {
        IntArrayList plan = new IntArrayList();
        double spent = 0;
        for (int item : order) {
            if (covers(spent + cost(item))) {
                spent += cost(item);
                plan.add(item);
            }
        }
        return plan.toIntArray();
    }
}
