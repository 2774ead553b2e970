package dev.firebreak.simulation;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.search.BudgetSearch;
import dev.firebreak.internal.search.NodeLimits;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Sentinels} are chosen for, from which nodes, and with how much work. Immutable.
 *
 * @since 0.3.0
 */
public final class SentinelOptions {
    private SimulationOptions simulation;
    private SentinelObjective objective = SentinelObjective.CASES;
    private Set<SentinelStrategy> strategies = Set.of();
    private NodeLimits limits = NodeLimits.NONE;
    private Optional<String> costAttribute = Optional.empty();
    private Optional<List<String>> ownNodes = Optional.empty();
    private OptionalDouble checkFrom = OptionalDouble.empty();
    private double effort = 1;

    private SentinelOptions(SimulationOptions simulation) {
        this.simulation = simulation;
    }

    /** Returns options that choose for the fewest cases, by every strategy. The seed fixes the outbreaks and the search. */
    public static SentinelOptions seeded(long seed) {
        return new SentinelOptions(SimulationOptions.seeded(seed));
    }

    /** Returns a copy that searches and ranks by this objective. */
    public SentinelOptions withObjective(SentinelObjective aim) {
        return copy(options -> options.objective = aim);
    }

    /** Returns a copy that measures the choices on so many outbreaks: by default 10,000, but 1,000 above 20,000 links and 100 above a million. */
    public SentinelOptions withRuns(long count) {
        if (count < 2) {
            throw new InputException(Setting.RUNS + " must be at least 2, so that the results have an error");
        }
        return copy(options -> options.simulation = simulation.withRuns(count));
    }

    /** Returns a copy whose outbreaks end at this time. A later alarm counts as none. */
    public SentinelOptions withUntil(double time) {
        return copy(options -> options.simulation = simulation.withUntil(time));
    }

    /** Returns a copy that reports just these strategies, and your own choice if there is one. */
    public SentinelOptions withStrategies(SentinelStrategy first, SentinelStrategy... others) {
        return copy(options -> options.strategies = EnumSet.of(first, others));
    }

    /** Returns a copy in which watching a node costs its value of an attribute, a number of 0 or more. The budget is then a sum of costs. */
    public SentinelOptions withCosts(String attribute) {
        return copy(options -> options.costAttribute = Optional.of(attribute));
    }

    /** Returns a copy that watches only nodes with one of these values of an attribute. */
    public SentinelOptions withGroup(String attribute, Collection<String> values) {
        return copy(options -> options.limits = limits.within(attribute, values));
    }

    /** Returns a copy that never watches these nodes. */
    public SentinelOptions withExcluded(Collection<String> names) {
        return copy(options -> options.limits = limits.excluding(names));
    }

    /** Returns a copy that measures your own choice as well, whatever the budget. */
    public SentinelOptions withOwnNodes(Collection<String> names) {
        return copy(options -> options.ownNodes = Optional.of(List.copyOf(names)));
    }

    /** Returns a copy that chooses on a replay's record before a time on its timeline, and measures on the record from then on. */
    public SentinelOptions withCheckFrom(double time) {
        if (!Double.isFinite(time)) {
            throw new InputException(Setting.CHECK_FROM + " must be a time, not " + Words.number(time));
        }
        return copy(options -> options.checkFrom = OptionalDouble.of(time));
    }

    /** Returns a copy whose search may do this many times the usual work. Work is counted in steps, so results repeat. */
    public SentinelOptions withEffort(double factor) {
        return copy(options -> options.effort = BudgetSearch.checkEffort(factor));
    }

    /** Returns a copy that runs this way. */
    public SentinelOptions withExecution(Execution how) {
        return copy(options -> options.simulation = simulation.withExecution(how));
    }

    private SentinelOptions copy(Consumer<SentinelOptions> change) {
        SentinelOptions copy = new SentinelOptions(simulation);
        copy.objective = objective;
        copy.strategies = strategies;
        copy.limits = limits;
        copy.costAttribute = costAttribute;
        copy.ownNodes = ownNodes;
        copy.checkFrom = checkFrom;
        copy.effort = effort;
        change.accept(copy);
        return copy;
    }

    /** Returns the seed. */
    public long seed() {
        return simulation.seed();
    }

    /** Returns the objective. */
    public SentinelObjective objective() {
        return objective;
    }

    /** Returns the attribute that says what a node costs, if there is one. */
    public Optional<String> costAttribute() {
        return costAttribute;
    }

    /** Returns the time at which the record is split, if it is. */
    public OptionalDouble checkFrom() {
        return checkFrom;
    }

    SimulationOptions simulation() {
        return simulation;
    }

    /** Returns the strategies that were asked for; none stands for all that suit. */
    Set<SentinelStrategy> strategies() {
        return strategies;
    }

    NodeLimits limits() {
        return limits;
    }

    Optional<List<String>> ownNodes() {
        return ownNodes;
    }

    double effort() {
        return effort;
    }

    private List<Object> values() {
        return List.of(simulation, objective, strategies, limits, costAttribute, ownNodes, checkFrom, effort);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SentinelOptions that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }
}
