package dev.firebreak.protection;

import dev.firebreak.ConvergenceException;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Linearization;
import dev.firebreak.internal.search.PlanOptimizer;
import dev.firebreak.internal.search.PlanScorer;
import dev.firebreak.internal.search.RemovableItems;
import dev.firebreak.internal.search.RulesOfThumb;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Count;
import dev.firebreak.model.Model;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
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
    private final RulesOfThumb rules;
    private final PlanOptimizer optimizer;
    private final List<Plan> plans = new ArrayList<>();
    private final List<Note> notes = new ArrayList<>();
    private int budget;
    private @Nullable Model contained;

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
        strategies = options.builtInStrategies();
        own = options.ownPlan(items).stream().toList();
        scorer = new PlanScorer(items, options.tolerance(), options.execution());
        rules = new RulesOfThumb(items, options.seed(), options.execution());
        optimizer = new PlanOptimizer(items, scorer, rules, options.effort(), options.seed(), options.execution());
    }

    /**
     * Compares the strategies at one budget. A share is of all nodes, or of all links.
     *
     * @throws InputException if the budget is larger than what may be removed, or the options do not fit the network
     * @throws ConvergenceException if a solver cannot reach the accuracy asked
     */
    public static Protection of(Network network, Count budget, ProtectionOptions options) {
        Protection result = new Protection(network, options);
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
     * Finds the smallest budget at which the search puts a disease below the threshold, and compares the strategies there.
     * The objective is the threshold, whatever the options say.
     *
     * @throws InputException if even removing all that may be removed is not enough
     */
    public static Protection toContain(Network network, Model disease, ProtectionOptions options) {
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

    private void compare(int size, List<int[]> given) {
        budget = size;
        for (Strategy strategy : strategies) {
            plans.add(measured(
                    strategy,
                    strategy == Strategy.OPTIMIZE
                            ? List.of(optimizer.best(
                                    objective(),
                                    size,
                                    given.stream()
                                            .filter(plan -> plan.length == size && items.areCandidates(plan))
                                            .toList()))
                            : rules.plans(strategy, size)));
        }
        for (int[] plan : own) {
            plans.add(measured(Strategy.OWN, own));
            if (plan.length != size) {
                notes.add(Note.remark(
                        "own-plan-size",
                        "Your own plan removes " + Words.count(plan.length, items.noun()) + " and the others "
                                + Words.whole(size) + ", so they are not compared on equal terms."));
            }
            if (!items.areCandidates(plan)) {
                notes.add(Note.remark(
                        "own-plan-untouchable",
                        "Your own plan removes " + items.noun() + "s that the others may not touch."));
            }
        }
        plans.sort(Comparator.comparingDouble(plan -> plan.after().of(objective())));
        notes.addAll(rules.notes());
        plans.stream()
                .flatMap(plan -> plan.draws().stream())
                .findFirst()
                .ifPresent(draws -> notes.add(Note.remark(
                        "random-plans-averaged",
                        "A random strategy's measures are means over " + draws.count()
                                + " draws; its plan is the draw closest to the mean.")));
        if (before().spectralRadius() == 0) {
            notes.add(
                    Note.remark(
                            "all-plans-tie",
                            "No disease can persist in this network as it is, so all plans tie"
                                    + (network().linkCount() == 0
                                            ? "."
                                            : " on these measures. They do not see an outbreak that runs down one-way links; compare plans by their simulated cases.")));
        }
    }

    private Plan measured(Strategy strategy, List<int[]> draws) {
        List<Vulnerability> results = scorer.each("Measuring " + Words.key(strategy), draws, scorer::all);
        if (!RulesOfThumb.isRandom(strategy)) {
            return new Plan(items, strategy, draws.get(0), results.get(0), null);
        }
        Vulnerability mean = over(results, Protection::mean);
        Vulnerability typical = Collections.min(
                results, Comparator.comparingDouble(each -> Math.abs(each.of(objective()) - mean.of(objective()))));
        return new Plan(
                items,
                strategy,
                draws.get(results.indexOf(typical)),
                mean,
                new Plan.Draws(draws.size(), over(results, Protection::deviation), typical));
    }

    private static Vulnerability over(List<Vulnerability> results, ToDoubleFunction<double[]> statistic) {
        ToDoubleFunction<Objective> of = measure -> statistic.applyAsDouble(
                results.stream().mapToDouble(each -> each.of(measure)).toArray());
        return new Vulnerability(
                of.applyAsDouble(Objective.VC), of.applyAsDouble(Objective.PSI), of.applyAsDouble(Objective.THRESHOLD));
    }

    /** Counts from the least value, so that rounding cannot put the mean below every draw. */
    private static double mean(double[] values) {
        double least = Arrays.stream(values).min().orElseThrow();
        return least
                + Arrays.stream(values).map(value -> value - least).average().orElseThrow();
    }

    private static double deviation(double[] values) {
        double mean = mean(values);
        return Arrays.stream(values).map(value -> value - mean).reduce(0, Math::hypot) / Math.sqrt(values.length - 1.0);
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

    /** Returns what the plans are ranked by. */
    public Objective objective() {
        return options.objective();
    }

    /** Returns how many nodes or links each built-in strategy removes. */
    public int budget() {
        return budget;
    }

    /** Returns the disease that the budget was chosen to contain, if this result is from {@link #toContain}. */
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

    /** Returns whether {@link Strategy#OPTIMIZE} ran and no plan of its size can beat it, as when it tried them all. */
    public boolean isOptimal() {
        return plans.stream()
                .anyMatch(plan -> plan.strategy() == Strategy.OPTIMIZE
                        && (plan.after().of(objective()) == 0 || optimizer.triesAll(objective(), budget)));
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
                .orElseThrow(() -> new InputException("the model " + Words.quote(disease.name())
                        + " has no threshold with these rates, so no plan can put it below one; give a budget"));
        return optimizer.smallestBelow(
                limit, given.stream().filter(items::areCandidates).toList());
    }

    /** Returns the spectral radius below which a disease cannot persist: δ/β for SIS and SIR. It is empty if there is none. */
    public static OptionalDouble criticalRadius(Model disease) {
        Linearization early = new Linearization(new CompiledModel(disease));
        double radius = early.applies() ? 1 / early.reproduction() : Double.NaN;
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
