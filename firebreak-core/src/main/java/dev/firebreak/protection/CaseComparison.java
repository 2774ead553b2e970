package dev.firebreak.protection;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.internal.cases.CaseMeans;
import dev.firebreak.internal.cases.CaseMeter;
import dev.firebreak.internal.cases.CaseProblem;
import dev.firebreak.internal.search.RemovableItems;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Estimate;
import dev.firebreak.model.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The cases that the plans of a {@link Protection} leave, or their value. All are measured on the same draws, which the search has not
 * seen. Errors are standard errors, and that of a difference comes from the differences draw by draw.
 */
public final class CaseComparison {
    private static final int MOST_LINKS_FOR_MANY_RUNS = 1_000_000;
    private static final int MOST_RUNS_FOR_CURVE = 4_000;

    private final CaseObjective objective;
    private final CaseProblem problem;
    private final RemovableItems items;
    private final Execution execution;
    private final long runs;
    private final int spares;
    private final Map<Strategy, List<int[]>> plans;

    /** Each strategy's row in the means. Row 0 is for no plan. */
    private final Map<Strategy, Integer> rows = new EnumMap<>(Strategy.class);

    private final CaseMeans means;

    CaseComparison(
            CaseObjective objective,
            CaseProblem problem,
            RemovableItems items,
            Map<Strategy, List<int[]>> plans,
            Execution execution) {
        this.objective = objective;
        this.problem = problem;
        this.items = items;
        this.execution = execution;
        this.plans = new EnumMap<>(plans);
        runs = objective.runs().orElse(items.network().linkCount() > MOST_LINKS_FOR_MANY_RUNS ? 100 : 1_000);
        spares = plans.values().stream()
                .flatMap(List::stream)
                .mapToInt(plan -> plan.length)
                .max()
                .orElse(0);
        List<List<int[]>> measured = new ArrayList<>(List.of(List.of(new int[0])));
        plans.forEach((strategy, each) -> {
            rows.put(strategy, measured.size());
            measured.add(each);
        });
        means = CaseMeter.measure(problem, measured, spares, runs, execution);
        if (plans.containsKey(Strategy.OPTIMIZE)) {
            adoptClearlyBetterRule();
        }
    }

    /** The search chose on other draws, and may have misjudged a rule of thumb. */
    private void adoptClearlyBetterRule() {
        Estimate found = means.cases(row(Strategy.OPTIMIZE));
        plans.keySet().stream()
                .filter(strategy ->
                        strategy.rule().filter(rule -> !rule.isRandom()).isPresent())
                .min(Comparator.comparingDouble(
                        strategy -> means.cases(row(strategy)).value()))
                .filter(best -> means.cases(row(best)).value()
                        < found.value()
                                - Math.min(
                                        found.error(),
                                        2
                                                * means.excess(row(best), row(Strategy.OPTIMIZE))
                                                        .error()))
                .ifPresent(best -> {
                    plans.put(Strategy.OPTIMIZE, plans.get(best));
                    rows.put(Strategy.OPTIMIZE, row(best));
                });
    }

    private int row(Strategy strategy) {
        return requireNonNull(rows.get(strategy));
    }

    private int row(Plan plan) {
        List<int[]> own = plans.getOrDefault(plan.strategy(), List.of());
        if (!plan.items().equals(items) || own.stream().noneMatch(each -> Arrays.equals(each, plan.removed()))) {
            throw new InputException("the plan belongs to another result; take one of this result's plans()");
        }
        return row(plan.strategy());
    }

    /** Returns over how many plans the cases of a random strategy were counted. */
    long randomPlans() {
        return Math.min(runs, plans.values().stream().mapToInt(List::size).max().orElse(1));
    }

    CaseProblem problem() {
        return problem;
    }

    Map<Strategy, List<int[]>> plans() {
        return plans;
    }

    /**
     * Measures ever longer starts of a plan, from none of it to all. With many runs it takes only the first draws, and only to find how far
     * each start lies above the whole plan.
     */
    List<Double> measure(Plan plan, List<int[]> starts) {
        CaseMeans found = CaseMeter.measure(
                problem,
                starts.stream().map(start -> List.of(start)).toList(),
                spares,
                Math.min(runs, MOST_RUNS_FOR_CURVE),
                execution);
        IntToDoubleFunction cases = plan.draws().isPresent()
                ? step -> found.cases(step).value()
                : step -> after(plan).value()
                        + found.excess(step, starts.size() - 1).value();
        return IntStream.range(0, starts.size())
                .mapToObj(step -> step == 0 ? before().value() : cases.applyAsDouble(step))
                .toList();
    }

    /** Returns the disease and its first cases. */
    public CaseObjective objective() {
        return objective;
    }

    /** Returns the outbreak, with the means of any values that are drawn. */
    @Internal
    public Scenario scenario() {
        return problem.scenario();
    }

    /**
     * Returns the mean cases before now, or their value, which every count includes; empty unless the outbreak is under way.
     *
     * @since 0.3.0
     */
    public OptionalDouble pastCases() {
        return problem.pastValue(runs);
    }

    /** Returns the number of draws. */
    public long runs() {
        return runs;
    }

    /** Returns the mean cases with nothing removed. */
    public Estimate before() {
        return means.cases(0);
    }

    /** Returns the mean cases under one of the plans. For a random strategy that is also a mean over its plans, and the error covers which were drawn. */
    public Estimate after(Plan plan) {
        return means.cases(row(plan));
    }

    /** Returns how many fewer those are than with nothing removed. */
    public Estimate averted(Plan plan) {
        return means.excess(0, row(plan));
    }

    /** Returns how many more cases one plan leaves than another. */
    public Estimate excess(Plan one, Plan other) {
        return means.excess(row(one), row(other));
    }

    @Override
    public String toString() {
        return rows.entrySet().stream()
                .map(row -> Words.number(means.cases(row.getValue()).value(), 4) + " with " + Words.key(row.getKey()))
                .collect(Collectors.joining(
                        ", ", "mean cases: " + Words.number(before().value(), 4) + " without a plan, ", ""));
    }
}
