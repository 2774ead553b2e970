package dev.firebreak.protection;

import dev.firebreak.Annotated;
import dev.firebreak.ConvergenceException;
import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.Note;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.Background;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Linearization;
import dev.firebreak.internal.search.RemovableItems;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Count;
import dev.firebreak.model.Model;
import dev.firebreak.network.Network;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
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
public final class Protection implements Annotated {

    private final PlanSearch search;
    private final RemovableItems items;
    private final ProtectionOptions options;
    private final List<Plan> plans;
    private final int budget;
    private final double costBudget;
    private final boolean triedAll;
    private final @Nullable Model contained;
    private final @Nullable CaseComparison cases;
    private final List<Note> notes;

    /**
     * One point of a plan's curve.
     *
     * @param removed how many of its nodes or links are removed, from the first on
     * @param value the objective after that
     */
    public record Step(int removed, double value) {}

    private Protection(
            PlanSearch search, PlanSearch.Found found, int budget, double costBudget, @Nullable Model contained) {
        this.search = search;
        this.budget = budget;
        this.costBudget = costBudget;
        this.contained = contained;
        items = search.items();
        options = search.options();
        plans = found.plans();
        triedAll = found.triedAll();
        cases = found.cases();
        notes = new PlanNotes(this, items).all(options, found.notes());
    }

    /**
     * Compares the strategies at one budget. A share is of all nodes, or of all links. With costs it is a sum of those, or a share of all.
     *
     * @throws InputException if the budget is larger than what may be removed, or the options do not fit the network
     * @throws ConvergenceException if a solver cannot reach the accuracy asked
     */
    public static Protection of(Network network, Count budget, ProtectionOptions options) {
        PlanSearch search = new PlanSearch(network, options);
        if (options.costAttribute().isPresent()) {
            return spending(
                    search, budget.exactlyOf(0) > 0 ? budget.exactlyOf(0) : budget.exactlyOf(1) * search.totalCost());
        }
        RemovableItems items = search.items();
        long wanted = budget.exactlyOf(items.count()) == 0 ? 0 : budget.wholeOf(items.count());
        if (wanted > items.candidates().length) {
            throw new InputException("the budget is " + Words.count(wanted, items.noun()) + ", but only "
                    + Words.whole(items.candidates().length) + " can be removed; lower it");
        }
        return new Protection(search, search.ofSize((int) wanted, List.of()), (int) wanted, Double.NaN, null);
    }

    /**
     * Compares the strategies for a sum of costs that need not be whole.
     *
     * @throws InputException if the options have no costs, or the budget is negative
     */
    public static Protection forCost(Network network, double budget, ProtectionOptions options) {
        if (options.costAttribute().isEmpty()) {
            throw new InputException("a sum of costs needs the nodes' costs; name them with " + Setting.COST);
        }
        return spending(new PlanSearch(network, options), budget);
    }

    private static Protection spending(PlanSearch search, double limit) {
        if (!(limit >= 0 && Double.isFinite(limit))) {
            throw new InputException("the budget must be 0 or more, not " + Words.number(limit));
        }
        PlanSearch.Found found = search.forCost(limit);
        int largest = found.plans().stream()
                .filter(plan -> plan.strategy() != Strategy.OWN)
                .mapToInt(Plan::size)
                .max()
                .orElse(0);
        return new Protection(search, found, largest, limit, null);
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
        PlanSearch search = new PlanSearch(network, options.withObjective(Objective.THRESHOLD));
        int[] smallest = search.smallestBelow(radiusToReach(disease), List.of())
                .orElseThrow(
                        () -> new InputException("no plan puts this disease below the threshold, not even removing all "
                                + Words.count(
                                        search.items().candidates().length,
                                        search.items().noun())
                                + " that may be removed; allow more, or give a budget"));
        return new Protection(
                search, search.ofSize(smallest.length, List.of(smallest)), smallest.length, Double.NaN, disease);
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
        return search.after(new int[0]);
    }

    /** Returns one plan for each strategy, best first. Among equals, {@link Strategy#OPTIMIZE} comes first. */
    public List<Plan> plans() {
        return plans;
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
        List<int[]> starts = search.starts(plan);
        List<Double> left = cases == null ? search.objectiveAfter(starts) : cases.measure(plan, starts);
        return IntStream.range(0, starts.size())
                .mapToObj(step -> new Step(starts.get(step).length, left.get(step)))
                .toList();
    }

    /**
     * Searches, whatever the budget, for the smallest plan that puts a disease below the threshold. It is empty
     * if even removing every candidate is not enough.
     *
     * @throws InputException if the disease has no {@link #criticalRadius}
     */
    public Optional<Plan> smallestToContain(Model disease) {
        return search.smallestBelow(
                        radiusToReach(disease),
                        plans.stream().map(Plan::removed).toList())
                .map(plan -> search.measured(Strategy.OPTIMIZE, List.of(plan)));
    }

    private static double radiusToReach(Model disease) {
        return criticalRadius(disease)
                .orElseThrow(
                        () -> new InputException(
                                "the model " + Words.quote(disease.name())
                                        + " has no threshold that the spectral radius decides, so no plan can be searched to put it below one; give a budget"));
    }

    /** Returns the spectral radius below which a disease cannot persist: δ/β for SIS and SIR. It is empty if there is none, or if something else spreads among the healthy, so that the radius does not decide. */
    public static OptionalDouble criticalRadius(Model disease) {
        CompiledModel rules = new CompiledModel(disease);
        Linearization early = new Linearization(rules);
        double radius = early.applies() && Background.of(rules).isEmpty() ? 1 / early.reproduction() : Double.NaN;
        return radius > 0 && Double.isFinite(radius) ? OptionalDouble.of(radius) : OptionalDouble.empty();
    }

    /** Returns what to keep in mind when reading the results. */
    @Override
    public List<Note> codedNotes() {
        return notes;
    }

    @Override
    public String toString() {
        return "best of " + Words.count(plans.size(), "plan") + ": " + best();
    }
}
