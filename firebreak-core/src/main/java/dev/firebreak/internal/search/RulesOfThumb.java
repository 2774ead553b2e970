package dev.firebreak.internal.search;

import dev.firebreak.ConvergenceException;
import dev.firebreak.Execution;
import dev.firebreak.Note;
import dev.firebreak.internal.graph.CoreDecomposition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.sampling.Streams;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.Shares;
import dev.firebreak.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The usual strategies. Each puts all candidates in order, so its plan for any budget is the start of that order. */
public final class RulesOfThumb {
    /** Above this, exact shares would take longer than the search. */
    private static final int MOST_LINKS_FOR_EXACT_SHARES = 300_000;
    /** Each draw is measured in full, so large networks, whose draws differ least, get few. */
    private static final long WORK_FOR_DRAWS = 200_000;

    /** About a second of sorting. */
    private static final int CANDIDATES_TO_SORT = 5_000_000;

    private final RemovableItems items;
    private final Network network;
    private final Budget costs;
    private final int[] firstCases;
    private final long seed;
    private final Execution execution;
    private final SparseMatrix outgoing;
    private final SparseMatrix incoming;
    private final double[] strength;
    private final Map<RuleOfThumb, int[]> orders = new EnumMap<>(RuleOfThumb.class);
    private final Set<Note> notes = new LinkedHashSet<>();
    private @Nullable LeadingVectors leading;

    /** Prepares the strategies that rank by benefit for the costs of a budget, whose size plays no part. The first cases are those that are known, if any. */
    public RulesOfThumb(RemovableItems items, Budget costs, int[] firstCases, long seed, Execution execution) {
        this.costs = costs;
        this.firstCases = firstCases;
        this.items = items;
        this.seed = seed;
        this.execution = execution;
        network = items.network();
        double scale = network.storage().outgoing().scale();
        outgoing = network.storage().outgoing().dividedBy(scale);
        incoming = network.isDirected() ? network.storage().incoming().dividedBy(scale) : outgoing;
        strength = new double[network.nodeCount()];
        Arrays.setAll(strength, node -> outgoing.sum(node) + incoming.sum(node));
    }

    /** Returns how many draws of a random strategy get every measure: from 20 on small networks down to 3 on large ones. */
    public int assessedDraws() {
        return (int) Math.max(3, Math.min(20, WORK_FOR_DRAWS / items.passWork()));
    }

    /** Returns over how many its cases are counted. They differ much from plan to plan, and a further plan costs only a sort. */
    public int countedDraws() {
        return Math.max(
                Math.max(8, assessedDraws()),
                Math.min(256, CANDIDATES_TO_SORT / Math.max(1, items.candidates().length)));
    }

    /** Returns a strategy's plan, or so many of its draws. */
    public List<int[]> plans(RuleOfThumb rule, Budget budget, int draws) {
        if (!rule.isRandom()) {
            return List.of(budget.spendOn(order(rule)));
        }
        IntToDoubleFunction rate = rule == RuleOfThumb.RANDOM ? item -> 1 : chanceOfBeingNamed();
        return IntStream.range(0, draws)
                .mapToObj(draw -> {
                    // The order in which independent exponential clocks ring is a draw without replacement.
                    RandomStream dice = (rule == RuleOfThumb.RANDOM ? Streams.RANDOM_PLANS : Streams.ACQUAINTANCE_PLANS)
                            .of(seed, draw);
                    return budget.spendOn(sorted(item -> rate.applyAsDouble(item) / dice.exponential()));
                })
                .toList();
    }

    private IntToDoubleFunction chanceOfBeingNamed() {
        SparseMatrix neighbours = network.storage().neighbours();
        double[] chance = new double[neighbours.size()];
        Arrays.setAll(chance, node -> 1.0 / neighbours.length(node));
        return node -> neighbours.dot(node, chance);
    }

    int[] order(RuleOfThumb rule) {
        return orders.computeIfAbsent(rule, items.areNodes() ? this::nodeOrder : this::linkOrder);
    }

    private int[] nodeOrder(RuleOfThumb rule) {
        return switch (rule) {
            case DEGREE -> falling(node -> strength[node]);
            case ADAPTIVE_DEGREE ->
                GreedyCover.order(falling(node -> strength[node]), incoming, outgoing, (from, to) -> 1, costs);
            case EIGENVECTOR -> falling(node -> coupling(node, node));
            case NETSHIELD ->
                GreedyCover.order(falling(node -> strength[node]), incoming, outgoing, this::coupling, costs);
            case NEIGHBOURS -> nearestFirst(falling(node -> strength[node]), steps());
            case CORE -> {
                int[] cores = CoreDecomposition.numbers(network.storage().neighbours());
                yield falling(node -> cores[node]);
            }
            default -> throw new IllegalArgumentException(rule + " has no order of nodes");
        };
    }

    private int[] linkOrder(RuleOfThumb rule) {
        return switch (rule) {
            case WEIGHT -> falling(this::weight);
            case DEGREE -> falling(this::usualScore);
            case EIGENVECTOR -> falling(link -> weight(link) * coupling(items.source(link), items.target(link)));
            case NEIGHBOURS -> {
                IntUnaryOperator steps = steps();
                yield nearestFirst(
                        falling(link -> weight(link)
                                * strength[
                                        steps.applyAsInt(items.source(link)) > steps.applyAsInt(items.target(link))
                                                        && !network.isDirected()
                                                ? items.source(link)
                                                : items.target(link)]),
                        link -> stepsToCross(
                                steps.applyAsInt(items.source(link)), steps.applyAsInt(items.target(link))));
            }
            case SHARE -> falling(shares());
            default -> throw new IllegalArgumentException(rule + " has no order of links");
        };
    }

    /** Returns each node's distance from the known first cases, which is the same for all if there are none. */
    private IntUnaryOperator steps() {
        int[] steps = new int[network.nodeCount()];
        Arrays.fill(steps, Integer.MAX_VALUE);
        IntArrayList queue = new IntArrayList(firstCases);
        Arrays.stream(firstCases).forEach(node -> steps[node] = 0);
        for (int place = 0; place < queue.size(); place++) {
            int node = queue.getInt(place);
            for (int entry = outgoing.start(node); entry < outgoing.end(node); entry++) {
                if (steps[outgoing.column(entry)] == Integer.MAX_VALUE) {
                    steps[outgoing.column(entry)] = steps[node] + 1;
                    queue.add(outgoing.column(entry));
                }
            }
        }
        return node -> steps[node];
    }

    /** A link that leads no further from the first cases comes last. */
    private int stepsToCross(int source, int target) {
        boolean leadsOn = source < target || (source > target && !network.isDirected());
        return leadsOn ? Math.max(source, target) : Integer.MAX_VALUE;
    }

    private static int[] nearestFirst(int[] order, IntUnaryOperator steps) {
        IntArrays.mergeSort(order, (left, right) -> Integer.compare(steps.applyAsInt(left), steps.applyAsInt(right)));
        return order;
    }

    /** Returns the plans of all that can choose these items. Without known first cases, their neighbours are left out. */
    public List<int[]> allPlans(Budget budget) {
        return usualStrategies()
                .flatMap(rule -> plans(rule, budget, assessedDraws()).stream())
                .toList();
    }

    /** Returns the same, with only one draw of each random strategy. */
    public List<int[]> firstPlans(Budget budget) {
        return usualStrategies().map(rule -> plans(rule, budget, 1).get(0)).toList();
    }

    Stream<RuleOfThumb> usualStrategies() {
        return Arrays.stream(RuleOfThumb.values())
                .filter(rule ->
                        (rule != RuleOfThumb.NEIGHBOURS || firstCases.length > 0) && rule.chooses(items.areNodes()));
    }

    private double weight(int link) {
        return outgoing.weight(items.entry(link));
    }

    private double usualScore(int item) {
        return items.areNodes() ? strength[item] : strength[items.source(item)] * strength[items.target(item)];
    }

    /** Returns how fast the spectral radius grows with the weight from one node to another, up to a factor. */
    private double coupling(int from, int to) {
        if (leading == null) {
            leading = new LeadingVectors(incoming, outgoing, !network.isDirected(), 1e-9, 2_000, Workers.of(execution));
            leading.dropBelow(1e-8);
            if (!leading.converged()) {
                notes.add(
                        Note.remark(
                                "eigenvector-estimated",
                                "The leading eigenvector did not settle, so the strategies that use it rank by an estimate. Their plans are measured as exactly as the others."));
            }
        }
        return leading.exposure()[from] * leading.influence()[to];
    }

    private IntToDoubleFunction shares() {
        String reason = "the network is large";
        if (network.linkCount() <= MOST_LINKS_FOR_EXACT_SHARES) {
            try {
                Shares shares = Assessment.of(
                                network,
                                AssessmentOptions.defaults()
                                        .withMeasures(Measure.SHARES)
                                        .withExecution(execution))
                        .shares();
                return link -> shares.link(items.source(link), items.target(link));
            } catch (ConvergenceException failed) {
                reason = failed.getMessage(Notes.UNNAMED);
            }
        }
        notes.add(Note.remark(
                "shares-estimated",
                "The share strategy ranks by estimated shares, as " + reason
                        + ". Its plan is measured as exactly as the others."));
        SearchGuide guide =
                new OutbreakGuide(new ResidualNetwork(items), SearchTarget.VC, new int[0], Workers.of(execution));
        guide.settle();
        double[] estimates = guide.slopes();
        return link -> estimates[link];
    }

    /** Returns the weight of all a node's links, in some unit. */
    public double strength(int node) {
        return strength[node];
    }

    /** Returns the candidates by falling benefit for the cost. */
    public int[] falling(IntToDoubleFunction benefit) {
        return sorted(item -> costs.perCost(benefit.applyAsDouble(item), item));
    }

    /** Returns the candidates by falling score. Ties go to the higher strength, and then to the lower number. */
    private int[] sorted(IntToDoubleFunction score) {
        double[] scores = new double[items.count()];
        int[] order = items.candidates().clone();
        for (int item : order) {
            scores[item] = score.applyAsDouble(item);
        }
        IntArrays.mergeSort(
                order,
                (left, right) -> scores[left] != scores[right]
                        ? Double.compare(scores[right], scores[left])
                        : Double.compare(usualScore(right), usualScore(left)));
        return order;
    }

    public List<Note> notes() {
        return List.copyOf(notes);
    }
}
