package dev.firebreak.protection;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.cases.CaseOptimizer;
import dev.firebreak.internal.cases.CaseProblem;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Lazy;
import dev.firebreak.internal.scenario.NodeAmounts;
import dev.firebreak.internal.search.Budget;
import dev.firebreak.internal.search.PlanOptimizer;
import dev.firebreak.internal.search.PlanScorer;
import dev.firebreak.internal.search.RemovableItems;
import dev.firebreak.internal.search.RuleOfThumb;
import dev.firebreak.internal.search.RulesOfThumb;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds and measures the plans of a {@link Protection}. */
final class PlanSearch {
    /** Each step is a whole assessment, which above this size takes seconds. */
    private static final long LARGEST_FOR_FINE_CURVE = 400_000;

    private final RemovableItems items;
    private final ProtectionOptions options;
    private final Set<Strategy> strategies;
    private final List<int[]> own;
    private final PlanScorer scorer;
    private final double @Nullable [] costs;

    /** The rules for a budget that counts items, whatever they cost. */
    private final Lazy<RulesOfThumb> plainRules;

    /**
     * The plans for one budget.
     *
     * @param plans one for each strategy, best first
     * @param triedAll whether the search tried every plan
     * @param notes what must be said of the budget and the rules of thumb
     */
    record Found(
            List<Plan> plans, boolean triedAll, @Nullable CaseComparison cases, List<Note> notes) {}

    PlanSearch(Network network, ProtectionOptions options) {
        this.options = options;
        items = new RemovableItems(network, options.removal() == Removal.NODES, options.touchable(network));
        strategies = options.builtInStrategies();
        own = options.ownPlan(items).stream().toList();
        scorer = new PlanScorer(items, options.tolerance(), options.execution());
        plainRules = new Lazy<>(() -> rules(Budget.ofCount(0)));
        if (options.costAttribute().isPresent() && !items.areNodes()) {
            throw new InputException(Setting.COST
                    + " says what each node costs, and links have no attributes; remove nodes, or leave it out");
        }
        BitSet removable = new BitSet();
        Stream.concat(Stream.of(items.candidates()), own.stream())
                .flatMapToInt(Arrays::stream)
                .forEach(removable::set);
        costs = options.costAttribute()
                .map(attribute -> NodeAmounts.of(network, attribute, Setting.COST, removable::get))
                .orElse(null);
        boolean isUnderWay = options.caseObjective().map(CaseObjective::present).isPresent();
        for (int node : isUnderWay ? new int[0] : options.knownCases(network)) {
            if (items.areNodes() && removable.get(node)) {
                throw new InputException("the node " + Words.quote(network.name(node))
                        + " is a first case, so it is too late to immunize it; take it out of your plan");
            }
        }
    }

    RemovableItems items() {
        return items;
    }

    ProtectionOptions options() {
        return options;
    }

    double totalCost() {
        return Arrays.stream(requireNonNull(costs)).sum();
    }

    /** Compares the plans of one size. The search also starts from those that are given. */
    Found ofSize(int size, List<int[]> given) {
        return compare(Budget.ofCount(size), plainRules.get(), given);
    }

    Found forCost(double limit) {
        Budget budget = Budget.ofCost(limit, requireNonNull(costs), items.candidates());
        Found found = compare(budget, rules(budget), List.of());
        List<Note> notes = Notes.joined(
                found.notes(),
                Budget.warning(limit, costs, items.candidates()).stream().toList());
        return new Found(found.plans(), found.triedAll(), found.cases(), notes);
    }

    private RulesOfThumb rules(Budget budget) {
        return new RulesOfThumb(
                items, budget, options.knownCases(items.network()), options.seed(), options.execution());
    }

    private PlanOptimizer optimizer(RulesOfThumb rules) {
        return new PlanOptimizer(items, scorer, rules, options.effort(), options.seed(), options.execution());
    }

    private Found compare(Budget budget, RulesOfThumb rules, List<int[]> given) {
        CaseObjective aim = options.caseObjective().orElse(null);
        CaseProblem problem = aim == null ? null : problem(aim);
        Map<Strategy, List<int[]>> chosen = new EnumMap<>(Strategy.class);
        boolean triedAll = false;
        if (strategies.contains(Strategy.OPTIMIZE)) {
            PlanOptimizer.Best best = optimize(budget, rules, problem, given);
            chosen.put(Strategy.OPTIMIZE, List.of(best.plan()));
            triedAll = best.triedAll();
        }
        int draws = problem == null ? rules.assessedDraws() : rules.countedDraws();
        strategies.forEach(strategy ->
                strategy.rule().ifPresent(rule -> chosen.put(strategy, rules.plans(rule, budget, draws))));
        if (!own.isEmpty()) {
            chosen.put(Strategy.OWN, own);
        }
        CaseComparison cases = aim == null
                ? null
                : new CaseComparison(aim, requireNonNull(problem), items, chosen, options.execution());
        List<Plan> plans = new ArrayList<>();
        (cases == null ? chosen : cases.plans())
                .forEach((strategy, each) ->
                        plans.add(measured(strategy, each.subList(0, Math.min(each.size(), rules.assessedDraws())))));
        plans.sort(Comparator.comparingDouble(plan -> cases == null
                ? plan.after().of(options.objective())
                : cases.after(plan).value()));
        return new Found(List.copyOf(plans), triedAll, cases, rules.notes());
    }

    private PlanOptimizer.Best optimize(
            Budget budget, RulesOfThumb rules, @Nullable CaseProblem problem, List<int[]> given) {
        List<int[]> starts = Stream.concat(given.stream(), own.stream())
                .filter(plan -> budget.suits(plan) && items.areCandidates(plan))
                .toList();
        if (problem == null) {
            return optimizer(rules).best(options.objective().target(), budget, starts);
        }
        int[] plan = new CaseOptimizer(problem, budget, options.effort(), options.execution())
                .best(Stream.concat(starts.stream(), rules.firstPlans(budget).stream())
                        .toList());
        // Drawn cases prove nothing.
        return new PlanOptimizer.Best(plan, false);
    }

    private CaseProblem problem(CaseObjective aim) {
        Network network = items.network();
        double[] values = aim.valueAttribute()
                .map(attribute -> NodeAmounts.of(network, attribute, Setting.VALUE, node -> true))
                .orElseGet(() -> Vectors.filled(network.nodeCount(), 1));
        return new CaseProblem(items, aim.on(network), values, options.seed());
    }

    /** Returns the smallest plan found that brings the spectral radius below a limit. It starts from the user's plan unless others are given. */
    synchronized Optional<int[]> smallestBelow(double limit, List<int[]> given) {
        return optimizer(plainRules.get())
                .smallestBelow(
                        limit,
                        (given.isEmpty() ? own : given)
                                .stream().filter(items::areCandidates).toList());
    }

    Vulnerability after(int[] plan) {
        return Vulnerability.from(measure -> scorer.value(measure.target(), plan));
    }

    /** Measures a strategy's plan, or each of its draws. */
    Plan measured(Strategy strategy, List<int[]> draws) {
        List<Vulnerability> results = scorer.each("Measuring " + Words.key(strategy), draws, this::after);
        if (strategy.rule().filter(RuleOfThumb::isRandom).isEmpty()) {
            return new Plan(items, strategy, draws.get(0), cost(draws.get(0)), results.get(0), null);
        }
        Objective objective = options.objective();
        Vulnerability mean = DrawStatistics.mean(results);
        Vulnerability typical = Collections.min(
                results, Comparator.comparingDouble(each -> Math.abs(each.of(objective) - mean.of(objective))));
        int[] listed = draws.get(results.indexOf(typical));
        return new Plan(
                items,
                strategy,
                listed,
                cost(listed),
                mean,
                new Plan.Draws(draws.size(), DrawStatistics.deviation(results), typical));
    }

    private OptionalDouble cost(int[] plan) {
        double[] known = costs;
        return known == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        Arrays.stream(plan).mapToDouble(node -> known[node]).sum());
    }

    /** Returns ever longer starts of a plan, from none of it to all. */
    List<int[]> starts(Plan plan) {
        int steps = items.passWork() > LARGEST_FOR_FINE_CURVE ? 5 : 10;
        return IntStream.rangeClosed(0, steps)
                .map(step -> (int) ((long) plan.size() * step / steps))
                .distinct()
                .mapToObj(size -> Arrays.copyOf(plan.removed(), size))
                .toList();
    }

    List<Double> objectiveAfter(List<int[]> plans) {
        return scorer.each(
                "Measuring smaller budgets",
                plans,
                plan -> scorer.value(options.objective().target(), plan));
    }
}
