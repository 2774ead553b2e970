package dev.firebreak.simulation;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.Note;
import dev.firebreak.internal.alarms.AlarmSearch;
import dev.firebreak.internal.alarms.Outbreaks;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.scenario.NodeAmounts;
import dev.firebreak.internal.search.Budget;
import dev.firebreak.internal.search.RemovableItems;
import dev.firebreak.internal.search.RuleOfThumb;
import dev.firebreak.internal.search.RulesOfThumb;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.ChainCounts;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.model.Count;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The nodes that may be watched, what they cost, and the plan of each strategy for a budget. */
final class SentinelPlans {
    /** Counting all chains takes a pass over the records for every 256 nodes. So many visits take about half a minute. */
    private static final double MOST_VISITS_FOR_CHAINS = 3e9;

    /** Each plan of a random strategy costs a sort of the candidates. */
    private static final int CANDIDATES_TO_SORT = 1_000_000;

    private static final int FEWEST_RANDOM_PLANS = 8;
    private static final int MOST_RANDOM_PLANS = 20_000;

    private final Scenario scenario;
    private final Network network;
    private final SentinelOptions options;
    private final RemovableItems items;
    private final int @Nullable [] own;
    private final double @Nullable [] costs;
    private final List<Note> notes = new ArrayList<>();

    /**
     * The plans for one budget.
     *
     * @param plans for each strategy its nodes in order of priority, and for a random one many such
     * @param bound the least loss that any plan could leave, or NaN without a search
     */
    record Chosen(Map<SentinelStrategy, List<int[]>> plans, double bound, long searchRuns) {}

    /** Takes the scenario on the record that plans are chosen by. */
    SentinelPlans(Scenario scenario, SentinelOptions options) {
        this.scenario = scenario;
        this.options = options;
        network = scenario.network().orElseThrow();
        BitSet allowed = options.limits().allowed(network);
        scenario.immune().forEach(name -> allowed.clear(network.node(name)));
        items = new RemovableItems(network, true, allowed);
        own = options.ownNodes()
                .map(names -> names.stream().mapToInt(network::node).distinct().toArray())
                .orElse(null);
        BitSet priced = (BitSet) allowed.clone();
        Arrays.stream(own == null ? new int[0] : own).forEach(priced::set);
        costs = options.costAttribute()
                .map(attribute -> NodeAmounts.of(network, attribute, Setting.COST, priced::get))
                .orElse(null);
        options.limits().warning(network).ifPresent(notes::add);
    }

    int candidates() {
        return items.candidates().length;
    }

    /** Returns the budget of a number of nodes, or with costs that of a sum or a share of all costs. */
    double amount(Count count) {
        if (costs != null) {
            return count.exactlyOf(0) > 0 ? count.exactlyOf(0) : count.exactlyOf(1) * Vectors.sum(costs);
        }
        long wanted = count.wholeOf(network.nodeCount());
        if (wanted > candidates()) {
            throw new InputException("the budget is " + Words.count(wanted, "node") + ", but only "
                    + Words.whole(candidates()) + " can be watched; lower it");
        }
        return (double) wanted;
    }

    Budget budget(double amount) {
        if (!(amount >= 0 && Double.isFinite(amount))) {
            throw new InputException(Setting.BUDGET + " must be a sum of 0 or more, not " + Words.number(amount));
        }
        if (costs == null) {
            return Budget.ofCount((int) amount);
        }
        Budget.warning(amount, costs, items.candidates()).ifPresent(notes::add);
        return Budget.ofCost(amount, costs, items.candidates());
    }

    OptionalDouble cost(int[] plan) {
        double[] known = costs;
        return known == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        Arrays.stream(plan).mapToDouble(node -> known[node]).sum());
    }

    /** Returns whether a plan keeps to a budget and to the nodes that may be watched. */
    boolean allows(int[] plan, Budget budget) {
        return budget.covers(budget.cost(plan)) && items.areCandidates(plan);
    }

    List<Note> notes() {
        return notes;
    }

    Chosen choose(Budget budget, Outbreaks outbreaks, long runs) {
        Execution execution = options.simulation().execution();
        Set<SentinelStrategy> wanted = wanted();
        RulesOfThumb rules = new RulesOfThumb(items, budget, new int[0], options.seed(), execution);
        SparseMatrix partners = network.storage().neighbours();
        Map<SentinelStrategy, int[]> orders = new EnumMap<>(SentinelStrategy.class);
        orders.put(SentinelStrategy.DEGREE, rules.falling(partners::length));
        orders.put(SentinelStrategy.STRENGTH, rules.falling(rules::strength));
        if (wanted.contains(SentinelStrategy.INGOING_CHAIN)) {
            orders.put(
                    SentinelStrategy.INGOING_CHAIN,
                    rules.falling(new ChainCounts(timeline().chained(), false, execution)::ingoing));
        }
        Map<SentinelStrategy, List<int[]>> plans = new EnumMap<>(SentinelStrategy.class);
        double bound = Double.NaN;
        long searchRuns = 0;
        if (wanted.contains(SentinelStrategy.OPTIMIZE) || wanted.contains(SentinelStrategy.RISK)) {
            AlarmSearch search = new AlarmSearch(
                    outbreaks,
                    orders.values().stream().map(budget::spendOn).toList(),
                    options.objective() == SentinelObjective.CHANCE,
                    runs,
                    options.effort(),
                    execution);
            orders.put(SentinelStrategy.RISK, rules.falling(search::risk));
            if (wanted.contains(SentinelStrategy.OPTIMIZE)) {
                AlarmSearch.Found found = search.best(
                        List.copyOf(orders.values()),
                        own != null && budget.suits(own) && items.areCandidates(own) ? List.of(own) : List.of(),
                        budget);
                plans.put(SentinelStrategy.OPTIMIZE, List.of(found.plan));
                bound = found.bound;
            }
            searchRuns = search.drawn();
        }
        orders.forEach((strategy, order) -> plans.put(strategy, List.of(budget.spendOn(order))));
        int draws = (int) Math.min(runs, (long) Vectors.clamp(
                (double) CANDIDATES_TO_SORT / Math.max(1, candidates()), FEWEST_RANDOM_PLANS, MOST_RANDOM_PLANS));
        wanted.stream()
                .filter(SentinelStrategy::isRandom)
                .forEach(strategy ->
                        plans.put(strategy, rules.plans(RuleOfThumb.valueOf(strategy.name()), budget, draws)));
        plans.keySet().retainAll(wanted);
        if (own != null) {
            plans.put(SentinelStrategy.PLAN, List.of(own));
        }
        return new Chosen(plans, bound, searchRuns);
    }

    private TimelineStorage timeline() {
        return TimelineStorage.playable(network.storage().timeline());
    }

    private Set<SentinelStrategy> wanted() {
        boolean hasChains =
                scenario.replay().isPresent() && timeline().contacts().isOneWay();
        Set<SentinelStrategy> asked = options.strategies();
        if (asked.contains(SentinelStrategy.INGOING_CHAIN) && !hasChains) {
            throw new InputException("the strategy ingoing-chain needs one-way records in their order; give "
                    + Setting.DIRECTED + " and " + Setting.REPLAY + ", or leave it out");
        }
        if (asked.contains(SentinelStrategy.PLAN) && own == null) {
            throw new InputException("there is no choice of your own to measure; give one with " + Setting.PLAN);
        }
        if (!asked.isEmpty()) {
            return asked;
        }
        Set<SentinelStrategy> all = EnumSet.complementOf(EnumSet.of(SentinelStrategy.INGOING_CHAIN));
        if (hasChains && network.nodeCount() / 256.0 * timeline().contacts().size() > MOST_VISITS_FOR_CHAINS) {
            notes.add(Note.remark(
                    "chains-left-out",
                    "The strategy ingoing-chain is left out, as counting the chains of so many nodes takes long. To get it, name it in "
                            + Setting.STRATEGY + "."));
        } else if (hasChains) {
            all.add(SentinelStrategy.INGOING_CHAIN);
        }
        return all;
    }
}
