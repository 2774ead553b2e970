package dev.firebreak.internal.search;

import dev.firebreak.Execution;
import dev.firebreak.internal.numeric.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Searches for the best plan for a budget, or the smallest one for a goal. */
public final class PlanOptimizer {
    /** The allowance in visits to a link: a few seconds on any network, and more in step with its size. */
    private static final double BASE_WORK = 1e9;

    private static final double WORK_IN_PASSES = 5_000;
    /** Passes that a guide to VC or Ψ needs to build a useful plan from nothing. */
    private static final long PASSES_TO_BUILD = 20_000;

    /** With costs, a plan is built in one step for so many passes of the allowance. */
    private static final long PASSES_IN_STEP = 1_000;

    /** Each size that is tried may take a quarter of the allowance. */
    private static final int MOST_TRIALS = 10;

    private final RemovableItems items;
    private final PlanScorer scorer;
    private final RulesOfThumb rules;
    private final double effort;
    private final long seed;
    private final Execution execution;
    private final long allowance;

    /** A plan in order of priority, and whether every other was tried. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Best(int[] plan, boolean triedAll) {}

    public PlanOptimizer(
            RemovableItems items,
            PlanScorer scorer,
            RulesOfThumb rules,
            double effort,
            long seed,
            Execution execution) {
        this.items = items;
        this.scorer = scorer;
        this.rules = rules;
        this.effort = effort;
        this.seed = seed;
        this.execution = execution;
        allowance = (long) (effort * (BASE_WORK + WORK_IN_PASSES * (double) items.passWork()));
    }

    private boolean triesAll(SearchTarget objective, int budget) {
        return ExhaustiveSearch.isAffordable(items, objective, budget, allowance);
    }

    /** Returns the best plan found. It is no worse than any rule of thumb, or the plans given. */
    public Best best(SearchTarget objective, Budget budget, List<int[]> given) {
        int[] start = scorer.best(
                objective,
                Stream.concat(given.stream(), rules.allPlans(budget).stream()).toList());
        return budget.isCount()
                ? new Best(bestOfSize(objective, start), triesAll(objective, start.length))
                : bestForCost(objective, budget, start);
    }

    private Best bestForCost(SearchTarget objective, Budget budget, int[] start) {
        Optional<int[]> proven = ExhaustiveSearch.plans(
                        items.candidates(), budget, ExhaustiveSearch.mostPlans(items, objective, allowance))
                .map(plans -> scorer.best(objective, plans));
        if (scorer.value(objective, start) == 0) {
            return new Best(proven.orElse(start), proven.isPresent());
        }
        BudgetSearch search = new BudgetSearch(
                items.candidates(), budget, search(objective, start).appraiser(), seed, execution);
        int steps = (int)
                Vectors.clamp((double) allowance / (double) (PASSES_IN_STEP * items.passWork()), 1, start.length + 1);
        int[] best = proven.orElseGet(() -> {
            search.improve(
                    search.leaders(List.of(start, search.fitted(new int[0], 0, steps)), 1)
                            .get(0),
                    allowance,
                    patience(start.length));
            return scorer.best(
                    objective,
                    Stream.concat(Stream.of(start), search.leaders(List.of(), items.finalists()).stream())
                            .toList());
        });
        return new Best(search.ordered(best, steps), proven.isPresent());
    }

    private int[] bestOfSize(SearchTarget objective, int[] start) {
        int budget = start.length;
        if (budget == 0 || budget == items.candidates().length || scorer.value(objective, start) == 0) {
            return start;
        }
        LocalSearch search = search(objective, start);
        List<int[]> found = new ArrayList<>(List.of(start));
        if (triesAll(objective, budget)) {
            found.add(ExhaustiveSearch.best(items, scorer, objective, budget));
        } else {
            if (objective == SearchTarget.THRESHOLD || allowance > PASSES_TO_BUILD * items.passWork()) {
                found.add(search.greedy(
                        budget, items.candidates(), Math.max(allowance / 3, (long) (effort * BASE_WORK))));
            }
            found.addAll(search.improve(scorer.best(objective, found), allowance, patience(budget), 0));
        }
        return search.greedy(budget, scorer.best(objective, found), allowance / 10);
    }

    private LocalSearch search(SearchTarget objective, int[] typicalPlan) {
        return new LocalSearch(items, objective, typicalPlan, seed, execution);
    }

    private long patience(int budget) {
        return (long) (effort * (300 + 100.0 * budget));
    }

    /**
     * Returns the smallest plan found that brings the spectral radius below a limit, in order of priority, or nothing if no
     * plan can. It starts from the shortest rule of thumb, or a plan given, and bisects on the size with a search at each.
     */
    public Optional<int[]> smallestBelow(double limit, List<int[]> given) {
        if (isBelow(new int[0], limit)) {
            return Optional.of(new int[0]);
        }
        if (!isBelow(items.candidates(), limit)) {
            return Optional.empty();
        }
        int[] best = items.candidates();
        for (int[] order : Stream.concat(
                        given.stream(),
                        rules.usualStrategies().filter(each -> !each.isRandom()).map(rules::order))
                .toList()) {
            best = shorter(best, order, limit);
        }
        LocalSearch search = search(SearchTarget.THRESHOLD, best);
        best = shorter(best, search.greedy(best.length, items.candidates(), allowance / 3), limit);
        double goal = (1 - 1e-4) * limit / items.network().storage().outgoing().scale();
        int failed = 0;
        for (int trial = 0; trial < MOST_TRIALS && best.length > failed + 1; trial++) {
            // The answer is seldom far below the start, and a failure takes all of a trial's work.
            int size = Math.max((best.length + failed) / 2, best.length - 1 - best.length / 8);
            int[] plan = triesAll(SearchTarget.THRESHOLD, size)
                    ? ExhaustiveSearch.best(items, scorer, SearchTarget.THRESHOLD, size)
                    : scorer.best(
                            SearchTarget.THRESHOLD,
                            search.improve(search.shrunk(best, size), allowance / 4, patience(size), goal));
            if (isBelow(plan, limit)) {
                best = plan;
            } else {
                failed = size;
            }
        }
        return Optional.of(shorter(best, search.greedy(best.length, best, allowance / 10), limit));
    }

    /** Returns the shortest start of an order that is enough, or the known plan if that is shorter. */
    private int[] shorter(int[] known, int[] order, double limit) {
        int enough = Math.min(known.length, order.length);
        if (!isBelow(Arrays.copyOf(order, enough), limit)) {
            return known;
        }
        for (int tooFew = 0; enough - tooFew > 1; ) {
            int middle = (tooFew + enough) >>> 1;
            if (isBelow(Arrays.copyOf(order, middle), limit)) {
                enough = middle;
            } else {
                tooFew = middle;
            }
        }
        return Arrays.copyOf(order, enough);
    }

    /** A radius that equals the limit to within its accuracy is not below it. */
    private boolean isBelow(int[] plan, double limit) {
        execution.progress().report("Looking for the smallest plan", Double.NaN);
        return scorer.measure(SearchTarget.THRESHOLD, plan, 0) < limit * (1 - 1e-10);
    }
}
