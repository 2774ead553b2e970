package dev.firebreak.internal.search;

import dev.firebreak.Execution;
import dev.firebreak.protection.Objective;
import dev.firebreak.protection.Removal;
import dev.firebreak.protection.Strategy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The strategy {@link Strategy#OPTIMIZE}: the best plan for a budget, or the smallest one for a goal. */
public final class PlanOptimizer {
    /** The allowance in visits to a link: a few seconds on any network, and more in step with its size. */
    private static final double BASE_WORK = 1e9;

    private static final double WORK_IN_PASSES = 5_000;
    /** Passes that a guide to VC or Ψ needs to build a useful plan from nothing. */
    private static final long PASSES_TO_BUILD = 20_000;

    /** Each size that is tried may take a quarter of the allowance. */
    private static final int MOST_TRIALS = 10;

    private final RemovableItems items;
    private final PlanScorer scorer;
    private final RulesOfThumb rules;
    private final double effort;
    private final long seed;
    private final Execution execution;
    private final long allowance;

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

    public boolean triesAll(Objective objective, int budget) {
        return ExhaustiveSearch.isAffordable(items, objective, budget, allowance);
    }

    /** Returns the best plan found, in order of priority. It is no worse than any rule of thumb, or the plans given. */
    public int[] best(Objective objective, int budget, List<int[]> given) {
        List<int[]> plans = new ArrayList<>(given);
        usualStrategies().forEach(strategy -> plans.addAll(rules.plans(strategy, budget)));
        int[] start = scorer.best(objective, plans);
        if (budget == 0 || budget == items.candidates().length || scorer.value(objective, start) == 0) {
            return start;
        }
        LocalSearch search = search(objective, start);
        List<int[]> found = new ArrayList<>(List.of(start));
        if (triesAll(objective, budget)) {
            found.add(ExhaustiveSearch.best(items, scorer, objective, budget));
        } else {
            if (objective == Objective.THRESHOLD || allowance > PASSES_TO_BUILD * items.passWork()) {
                found.add(search.greedy(
                        budget, items.candidates(), Math.max(allowance / 3, (long) (effort * BASE_WORK))));
            }
            found.addAll(search.improve(scorer.best(objective, found), allowance, patience(budget), 0));
        }
        return search.greedy(budget, scorer.best(objective, found), allowance / 10);
    }

    private Stream<Strategy> usualStrategies() {
        return Arrays.stream(Strategy.values())
                .filter(strategy -> RulesOfThumb.includes(strategy)
                        && strategy.appliesTo(items.areNodes() ? Removal.NODES : Removal.LINKS));
    }

    private LocalSearch search(Objective objective, int[] typicalPlan) {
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
                        usualStrategies()
                                .filter(each -> !RulesOfThumb.isRandom(each))
                                .map(rules::order))
                .toList()) {
            best = shorter(best, order, limit);
        }
        LocalSearch search = search(Objective.THRESHOLD, best);
        best = shorter(best, search.greedy(best.length, items.candidates(), allowance / 3), limit);
        double goal = (1 - 1e-4) * limit / items.network().storage().outgoing().scale();
        int failed = 0;
        for (int trial = 0; trial < MOST_TRIALS && best.length > failed + 1; trial++) {
            // The answer is seldom far below the start, and a failure takes all of a trial's work.
            int size = Math.max((best.length + failed) / 2, best.length - 1 - best.length / 8);
            int[] plan = triesAll(Objective.THRESHOLD, size)
                    ? ExhaustiveSearch.best(items, scorer, Objective.THRESHOLD, size)
                    : scorer.best(
                            Objective.THRESHOLD,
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
        return scorer.measure(Objective.THRESHOLD, plan, 0) < limit * (1 - 1e-10);
    }
}
