package dev.firebreak.protection;

import dev.firebreak.ConvergenceException;
import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.Note;
import dev.firebreak.internal.cases.CaseOptimizer;
import dev.firebreak.internal.cases.CaseProblem;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.Background;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.FirstCaseRounding;
import dev.firebreak.internal.scenario.Linearization;
import dev.firebreak.internal.search.Budget;
import dev.firebreak.internal.search.PlanOptimizer;
import dev.firebreak.internal.search.PlanScorer;
import dev.firebreak.internal.search.RemovableItems;
import dev.firebreak.internal.search.RulesOfThumb;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Count;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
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

/**
 * Whom to immunize or which links to cut: one plan for each strategy, measured and ranked.
 *
 * <pre>{@code
 * Protection result = Protection.of(network, Count.of(50), ProtectionOptions.seeded(1));
 * List<String> names = result.best().nodes();
 * }</pre>
 *
 * <p>A search is steered by estimates, but every plan is then measured as an assessment would measure what it leaves.
 * Results depend on the seed and the effort, and never on the number of threads.
 */
public final class Protection {
    /** Each step is a whole assessment, which above this size takes seconds. */
    private static final long LARGEST_FOR_FINE_CURVE = 400_000;

    private final RemovableItems items;
    private final ProtectionOptions options;
    private final Set<Strategy> strategies;
    private final List<int[]> own;
    private final PlanScorer scorer;
    private final double @Nullable [] costs;
    private final List<Plan> plans = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private int budget;
    private double costBudget = Double.NaN;
    private boolean triedAll;
    private @Nullable Model contained;
    private @Nullable CaseComparison cases;

    /** The smallest plan counts nodes, whatever they cost. */
    private @Nullable RulesOfThumb plainRules;

    /**
     * One point of a plan's curve.
     *
     * @param removed how many of its nodes or links are removed, from the first on
     * @param value the objective after that
     */
    public record Step(int removed, double value) {}

    private Protection(Network network, ProtectionOptions options) {
        this.options = options;
        items = new RemovableItems(network, options.removal(), options.touchable(network));
        options.groupWarning(network).ifPresent(notes::add);
        strategies = options.builtInStrategies();
        own = options.ownPlan(items).stream().toList();
        scorer = new PlanScorer(items, options.tolerance(), options.execution());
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
        for (int node : options.knownCases(network)) {
            if (items.areNodes() && removable.get(node)) {
                throw new InputException("the node " + Words.quote(network.name(node))
                        + " is a first case, so it is too late to immunize it; take it out of your plan");
            }
        }
    }

    /**
     * Compares the strategies at one budget. A share is of all nodes, or of all links. With costs it is a sum of those, or a share of all.
     *
     * @throws InputException if the budget is larger than what may be removed, or the options do not fit the network
     * @throws ConvergenceException if a solver cannot reach the accuracy asked
     */
    public static Protection of(Network network, Count budget, ProtectionOptions options) {
        Protection result = new Protection(network, options);
        if (result.costs != null) {
            return result.spend(
                    budget.exactlyOf(0) > 0
                            ? budget.exactlyOf(0)
                            : budget.exactlyOf(1) * Arrays.stream(result.costs).sum());
        }
        RemovableItems items = result.items;
        long wanted = budget.exactlyOf(items.count()) == 0 ? 0 : budget.wholeOf(items.count());
        if (wanted > items.candidates().length) {
            throw new InputException("the budget is " + Words.count(wanted, items.noun()) + ", but only "
                    + Words.whole(items.candidates().length) + " can be removed; lower it");
        }
        result.compare((int) wanted, result.own);
        return result;
    }

    /**
     * Compares the strategies for a sum of costs that need not be whole.
     *
     * @throws InputException if the options have no costs, or the budget is negative
     */
    public static Protection forCost(Network network, double budget, ProtectionOptions options) {
        return new Protection(network, options).spend(budget);
    }

    private Protection spend(double limit) {
        if (costs == null || !(limit >= 0 && Double.isFinite(limit))) {
            throw new InputException(
                    costs == null
                            ? "a sum of costs needs the nodes' costs; name them with " + Setting.COST
                            : "the budget must be 0 or more, not " + Words.number(limit));
        }
        costBudget = limit;
        Budget allowed = Budget.ofCost(limit, costs, items.candidates());
        compare(allowed, rules(allowed), own);
        budget = plans.stream()
                .filter(plan -> plan.strategy() != Strategy.OWN)
                .mapToInt(Plan::size)
                .max()
                .orElse(0);
        return this;
    }

    /**
     * Finds the smallest budget at which the search puts a disease below the threshold, and compares the strategies there.
     * The objective is the threshold, whatever the options say.
     *
     * @throws InputException if even removing all that may be removed is not enough
     */
    public static Protection toContain(Network network, Model disease, ProtectionOptions options) {
        if (options.costAttribute().isPresent()) {
            throw new InputException("the smallest plan counts nodes, and not what they cost; give a " + Setting.BUDGET
                    + ", or leave " + Setting.COST + " out");
        }
        Protection result = new Protection(network, options.withObjective(Objective.THRESHOLD));
        int[] smallest = result.smallest(disease, result.own)
                .orElseThrow(
                        () -> new InputException("no plan puts this disease below the threshold, not even removing all "
                                + Words.count(result.candidates(), result.items.noun())
                                + " that may be removed; allow more, or give a budget"));
        result.contained = disease;
        result.compare(
                smallest.length,
                Stream.concat(Stream.of(smallest), result.own.stream()).toList());
        return result;
    }

    private RulesOfThumb rules(Budget allowed) {
        return new RulesOfThumb(items, allowed, options.knownCases(network()), options.seed(), options.execution());
    }

    private PlanOptimizer optimizer(RulesOfThumb rules) {
        return new PlanOptimizer(items, scorer, rules, options.effort(), options.seed(), options.execution());
    }

    private RulesOfThumb plainRules() {
        if (plainRules == null) {
            plainRules = rules(Budget.ofCount(0));
        }
        return plainRules;
    }

    private void compare(int size, List<int[]> given) {
        budget = size;
        compare(Budget.ofCount(size), plainRules().ofSize(size), given);
    }

    private void compare(Budget allowed, RulesOfThumb rules, List<int[]> given) {
        Optional<CaseProblem> problem = options.caseObjective().map(this::problem);
        List<int[]> starts = given.stream()
                .filter(plan -> allowed.suits(plan) && items.areCandidates(plan))
                .toList();
        Map<Strategy, List<int[]>> chosen = new EnumMap<>(Strategy.class);
        for (Strategy strategy : strategies) {
            chosen.put(
                    strategy,
                    strategy != Strategy.OPTIMIZE
                            ? rules.plans(strategy, problem.isEmpty() ? rules.assessedDraws() : rules.countedDraws())
                            : List.of(
                                    problem.isEmpty()
                                            ? optimizer(rules).best(objective(), allowed, starts)
                                            : new CaseOptimizer(
                                                            problem.get(),
                                                            allowed,
                                                            options.effort(),
                                                            options.execution())
                                                    .best(Stream.concat(starts.stream(), rules.firstPlans().stream())
                                                            .toList())));
        }
        triedAll = problem.isEmpty() && optimizer(rules).triesAll(objective(), allowed);
        if (!own.isEmpty()) {
            chosen.put(Strategy.OWN, own);
        }
        CaseComparison counted = problem.map(each -> new CaseComparison(
                        options.caseObjective().orElseThrow(), each, items, chosen, options.execution()))
                .orElse(null);
        cases = counted;
        (counted == null ? chosen : counted.plans())
                .forEach((strategy, draws) ->
                        plans.add(measured(strategy, draws.subList(0, Math.min(draws.size(), rules.assessedDraws())))));
        plans.sort(Comparator.comparingDouble(plan -> counted == null
                ? plan.after().of(objective())
                : counted.after(plan).value()));
        PlanNotes caveats = new PlanNotes(this, items);
        notes.addAll(caveats.onOwnPlan());
        problem.ifPresent(each -> notes.addAll(caveats.onLostFirstCases(each)));
        notes.addAll(rules.notes());
        notes.addAll(caveats.onRanking());
    }

    private CaseProblem problem(CaseObjective aim) {
        double[] values = aim.valueAttribute()
                .map(attribute -> NodeAmounts.of(network(), attribute, Setting.VALUE, node -> true))
                .orElseGet(() -> Vectors.filled(network().nodeCount(), 1));
        Scenario scenario = Scenario.on(network(), aim.disease()).withFirstCases(aim.firstCases());
        CaseProblem problem = new CaseProblem(items, scenario, aim.periods(), values, options.seed());
        FirstCaseRounding.note(scenario, problem.firstCases()).ifPresent(notes::add);
        return problem;
    }

    private OptionalDouble cost(int[] plan) {
        double[] known = costs;
        return known == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        Arrays.stream(plan).mapToDouble(node -> known[node]).sum());
    }

    private Plan measured(Strategy strategy, List<int[]> draws) {
        List<Vulnerability> results = scorer.each("Measuring " + Words.key(strategy), draws, scorer::all);
        if (!RulesOfThumb.isRandom(strategy)) {
            return new Plan(items, strategy, draws.get(0), cost(draws.get(0)), results.get(0), null);
        }
        Vulnerability mean = DrawStatistics.mean(results);
        Vulnerability typical = Collections.min(
                results, Comparator.comparingDouble(each -> Math.abs(each.of(objective()) - mean.of(objective()))));
        int[] listed = draws.get(results.indexOf(typical));
        return new Plan(
                items,
                strategy,
                listed,
                cost(listed),
                mean,
                new Plan.Draws(draws.size(), DrawStatistics.deviation(results), typical));
    }

    /** Returns the network as it was given. */
    public Network network() {
        return items.network();
    }

    /** Returns the seed of the draws and the search. */
    public long seed() {
        return options.seed();
    }

    /** Returns whether the plans remove nodes or links. */
    public Removal removal() {
        return options.removal();
    }

    /** Returns what the plans are ranked by, unless that is their {@link #cases}. */
    public Objective objective() {
        return options.objective();
    }

    /** Returns the cases that each plan leaves, if the options had a {@link CaseObjective}. */
    public Optional<CaseComparison> cases() {
        return Optional.ofNullable(cases);
    }

    /** Returns the attribute that holds the nodes' costs, if there is one. */
    public Optional<String> costAttribute() {
        return options.costAttribute();
    }

    /** Returns the sum of costs that a plan may have, if the nodes have costs. */
    public OptionalDouble costBudget() {
        return Vectors.optional(costBudget);
    }

    /** Returns how many nodes or links each built-in strategy removes; with costs, the most that any does. */
    public int budget() {
        return budget;
    }

    /** Returns the disease that the budget was chosen to contain, if this result is from {@link #toContain}. */
    @Internal
    public Optional<Model> containedDisease() {
        return Optional.ofNullable(contained);
    }

    /** Returns how many nodes or links they could choose from. */
    public int candidates() {
        return items.candidates().length;
    }

    /** Returns the measures with nothing removed. */
    public Vulnerability before() {
        return scorer.all(new int[0]);
    }

    /** Returns one plan for each strategy, best first. Among equals, {@link Strategy#OPTIMIZE} comes first. */
    public List<Plan> plans() {
        return Collections.unmodifiableList(plans);
    }

    /** Returns the first of the plans. */
    public Plan best() {
        return plans.get(0);
    }

    /** Returns whether {@link Strategy#OPTIMIZE} ran and no plan within the budget can beat it, as when it tried them all. Drawn cases prove nothing. */
    public boolean isOptimal() {
        return cases == null
                && plans.stream()
                        .anyMatch(plan -> plan.strategy() == Strategy.OPTIMIZE
                                && (plan.after().of(objective()) == 0 || triedAll));
    }

    /**
     * Measures the objective as one of these plans is carried out in order, in up to 10 even steps (5 on large networks).
     * A search for a smaller budget may do better than the start of a larger plan.
     */
    public List<Step> curve(Plan plan) {
        if (!plan.items().equals(items)) {
            throw new InputException("the plan belongs to another result");
        }
        int steps = items.passWork() > LARGEST_FOR_FINE_CURVE ? 5 : 10;
        List<int[]> starts = IntStream.rangeClosed(0, steps)
                .map(step -> (int) ((long) plan.size() * step / steps))
                .distinct()
                .mapToObj(size -> Arrays.copyOf(plan.removed(), size))
                .toList();
        if (cases != null) {
            List<Double> left = cases.measure(plan, starts);
            return IntStream.range(0, starts.size())
                    .mapToObj(step -> new Step(starts.get(step).length, left.get(step)))
                    .toList();
        }
        return scorer.each(
                "Measuring smaller budgets", starts, start -> new Step(start.length, scorer.value(objective(), start)));
    }

    /**
     * Searches, whatever the budget, for the smallest plan that puts a disease below the threshold. It is empty
     * if even removing every candidate is not enough.
     *
     * @throws InputException if the disease has no {@link #criticalRadius}
     */
    public synchronized Optional<Plan> smallestToContain(Model disease) {
        return smallest(disease, plans.stream().map(Plan::removed).toList())
                .map(plan -> measured(Strategy.OPTIMIZE, List.of(plan)));
    }

    private Optional<int[]> smallest(Model disease, List<int[]> given) {
        double limit = criticalRadius(disease)
                .orElseThrow(
                        () -> new InputException(
                                "the model " + Words.quote(disease.name())
                                        + " has no threshold that the spectral radius decides, so no plan can be searched to put it below one; give a budget"));
        return optimizer(plainRules())
                .smallestBelow(
                        limit, given.stream().filter(items::areCandidates).toList());
    }

    /** Returns the spectral radius below which a disease cannot persist: δ/β for SIS and SIR. It is empty if there is none, or if something else spreads among the healthy, so that the radius does not decide. */
    public static OptionalDouble criticalRadius(Model disease) {
        CompiledModel rules = new CompiledModel(disease);
        Linearization early = new Linearization(rules);
        double radius = early.applies() && Background.of(rules).isEmpty() ? 1 / early.reproduction() : Double.NaN;
        return radius > 0 && Double.isFinite(radius) ? OptionalDouble.of(radius) : OptionalDouble.empty();
    }

    /** Returns what to keep in mind when reading the results, as sentences. */
    public List<String> notes() {
        return Notes.texts(codedNotes());
    }

    /** Returns the same notes with their codes and levels. */
    public List<Note> codedNotes() {
        return Collections.unmodifiableList(notes);
    }

    @Override
    public String toString() {
        return "best of " + Words.count(plans.size(), "plan") + ": " + best();
    }
}
