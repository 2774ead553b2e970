package dev.firebreak.protection;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.cases.CaseProblem;
import dev.firebreak.internal.past.Present;
import dev.firebreak.internal.search.BudgetSearch;
import dev.firebreak.internal.search.NodeLimits;
import dev.firebreak.internal.search.RemovableItems;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a {@link Protection} may remove, what it aims at, and how hard it searches. Immutable. */
public final class ProtectionOptions {
    private final long seed;
    private Removal removal = Removal.NODES;
    private Objective objective = Objective.VC;
    private @Nullable CaseObjective cases;
    private @Nullable String costAttribute;
    private Set<Strategy> strategies = Set.of();
    private NodeLimits limits = NodeLimits.NONE;
    private @Nullable List<String> ownNodes;
    private @Nullable List<Link> ownLinks;
    private double effort = 1;
    private double tolerance = 1e-6;
    private Execution execution = Execution.defaults();

    private ProtectionOptions(long seed) {
        this.seed = seed;
    }

    /** Returns options that immunize nodes to lower VC, by every strategy. The seed fixes the draws and the search. */
    public static ProtectionOptions seeded(long seed) {
        return new ProtectionOptions(seed);
    }

    /** Returns a copy that removes nodes, or links. */
    public ProtectionOptions withRemoval(Removal what) {
        return copy(options -> options.removal = what);
    }

    /** Returns a copy that searches and ranks by this objective. */
    public ProtectionOptions withObjective(Objective aim) {
        return copy(options -> {
            options.objective = aim;
            options.cases = null;
        });
    }

    /** Returns a copy that searches and ranks by the cases of a real outbreak, in place of an {@link Objective}. */
    public ProtectionOptions withCaseObjective(CaseObjective aim) {
        return copy(options -> options.cases = aim);
    }

    /** Returns a copy in which removing a node costs its value of an attribute, a number of 0 or more. The budget is then a sum of costs. */
    public ProtectionOptions withCosts(String attribute) {
        return copy(options -> options.costAttribute = attribute);
    }

    /** Returns a copy that reports just these strategies, and your own plan if there is one. */
    public ProtectionOptions withStrategies(Strategy first, Strategy... others) {
        return copy(options -> options.strategies = EnumSet.of(first, others));
    }

    /** Returns a copy that removes only nodes with this value of an attribute, or links with both ends among them. */
    public ProtectionOptions withGroup(String attribute, String value) {
        return withGroup(attribute, List.of(value));
    }

    /** Returns a copy that removes only nodes with one of these values of an attribute, or links with both ends among them. */
    public ProtectionOptions withGroup(String attribute, Collection<String> values) {
        return copy(options -> options.limits = limits.within(attribute, values));
    }

    /** Returns a copy that never removes these nodes, or cuts a link of theirs. */
    public ProtectionOptions withExcluded(Collection<String> names) {
        return copy(options -> options.limits = limits.excluding(names));
    }

    /** Returns a copy that scores your own choice of nodes as well, whatever the budget. */
    public ProtectionOptions withOwnNodes(Collection<String> names) {
        return copy(options -> options.ownNodes = List.copyOf(names));
    }

    /** Returns a copy that scores your own choice of links as well, whatever the budget. */
    public ProtectionOptions withOwnLinks(Collection<Link> links) {
        return copy(options -> options.ownLinks = List.copyOf(links));
    }

    /** Returns a copy whose search may do this many times the usual work. Work is counted in steps, so results repeat. */
    public ProtectionOptions withEffort(double factor) {
        return copy(options -> options.effort = BudgetSearch.checkEffort(factor));
    }

    /** Returns a copy with this relative tolerance for VC and Ψ, as in {@link AssessmentOptions#withTolerance}. */
    public ProtectionOptions withTolerance(double relative) {
        AssessmentOptions.defaults().withTolerance(relative);
        return copy(options -> options.tolerance = relative);
    }

    /** Returns a copy that runs this way. */
    public ProtectionOptions withExecution(Execution how) {
        return copy(options -> options.execution = how);
    }

    private ProtectionOptions copy(Consumer<ProtectionOptions> change) {
        ProtectionOptions copy = new ProtectionOptions(seed);
        copy.removal = removal;
        copy.objective = objective;
        copy.cases = cases;
        copy.costAttribute = costAttribute;
        copy.strategies = strategies;
        copy.limits = limits;
        copy.ownNodes = ownNodes;
        copy.ownLinks = ownLinks;
        copy.effort = effort;
        copy.tolerance = tolerance;
        copy.execution = execution;
        change.accept(copy);
        return copy;
    }

    /** Returns the nodes that are in the group, and neither excluded nor, if nodes are removed, known first cases. */
    BitSet touchable(Network network) {
        BitSet touchable = limits.allowed(network);
        if (removal == Removal.NODES) {
            Present present = cases == null ? null : cases.present();
            Arrays.stream(present == null ? knownCases(network) : present.nodesIn(compartment -> true, 1))
                    .forEach(touchable::clear);
        }
        return touchable;
    }

    /** Warns if the group passes over nodes that spell its value another way. */
    Optional<Note> groupWarning(Network network) {
        return limits.warning(network);
    }

    /** Returns the first cases that were named. */
    int[] knownCases(Network network) {
        Present present = cases == null ? null : cases.present();
        if (present != null) {
            return CaseProblem.likelyInfected(present, requireNonNull(cases).disease());
        }
        return cases == null
                ? new int[0]
                : cases.firstCases().names().stream()
                        .mapToInt(network::node)
                        .distinct()
                        .toArray();
    }

    Optional<CaseObjective> caseObjective() {
        return Optional.ofNullable(cases);
    }

    Optional<String> costAttribute() {
        return Optional.ofNullable(costAttribute);
    }

    /** Returns the built-in strategies to report. */
    Set<Strategy> builtInStrategies() {
        Set<Strategy> fitting = EnumSet.complementOf(EnumSet.of(Strategy.OWN));
        fitting.removeIf(strategy -> !strategy.appliesTo(removal));
        for (Strategy strategy : strategies) {
            if (!strategy.appliesTo(removal)) {
                throw new InputException("the strategy " + Words.key(strategy) + " does not choose "
                        + Words.key(removal) + "; choose from "
                        + fitting.stream().map(Words::key).collect(Collectors.joining(", ")));
            }
            if (strategy == Strategy.OWN && ownNodes == null && ownLinks == null) {
                throw new InputException("the strategy own needs a plan; give one with " + Setting.PLAN);
            }
        }
        if (!strategies.isEmpty()) {
            fitting.retainAll(strategies);
        } else if (cases == null || !cases.hasKnownCases()) {
            fitting.remove(Strategy.NEIGHBOURS);
        }
        return fitting;
    }

    /** Returns the user's plan, with each item once. */
    Optional<int[]> ownPlan(RemovableItems items) {
        if (items.areNodes() ? ownLinks != null : ownNodes != null) {
            throw new InputException("your own plan must remove " + Words.key(removal) + ", as the others do");
        }
        return Optional.ofNullable(ownNodes)
                .map(names -> names.stream().mapToInt(items.network()::node))
                .or(() -> Optional.ofNullable(ownLinks)
                        .map(links -> links.stream().mapToInt(link -> items.find(link.source(), link.target()))))
                .map(plan -> plan.distinct().toArray());
    }

    long seed() {
        return seed;
    }

    Removal removal() {
        return removal;
    }

    Objective objective() {
        return objective;
    }

    double effort() {
        return effort;
    }

    double tolerance() {
        return tolerance;
    }

    Execution execution() {
        return execution;
    }

    /** The execution is left out, as it changes no result. */
    private List<@Nullable Object> values() {
        return Arrays.asList(
                seed,
                removal,
                objective,
                cases,
                costAttribute,
                strategies,
                limits,
                ownNodes,
                ownLinks,
                effort,
                tolerance);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ProtectionOptions that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }
}
