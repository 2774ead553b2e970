package dev.firebreak.internal.search;

import dev.firebreak.ConvergenceException;
import dev.firebreak.Execution;
import dev.firebreak.Note;
import dev.firebreak.internal.graph.CoreDecomposition;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.note.Notes;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.Shares;
import dev.firebreak.network.Network;
import dev.firebreak.protection.Objective;
import dev.firebreak.protection.Strategy;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The usual strategies. Each puts all candidates in order, so its plan for any budget is the start of that order. */
public final class RulesOfThumb {
    /** The size up to which an assessment gives shares by default. */
    private static final int MOST_LINKS_FOR_EXACT_SHARES = 300_000;
    /** Each draw is measured in full, so large networks, whose draws differ least, get few. */
    private static final long WORK_FOR_DRAWS = 200_000;

    private final RemovableItems items;
    private final Network network;
    private final long seed;
    private final Execution execution;
    private final SparseMatrix outgoing;
    private final SparseMatrix incoming;
    private final double[] strength;
    private final Map<Strategy, int[]> orders = new EnumMap<>(Strategy.class);
    private final Set<Note> notes = new LinkedHashSet<>();
    private @Nullable LeadingVectors leading;

    public RulesOfThumb(RemovableItems items, long seed, Execution execution) {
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

    /** Returns a strategy's plan, or each of its draws: from 20 on small networks down to 3 on large ones. */
    public List<int[]> plans(Strategy strategy, int budget) {
        if (!RulesOfThumb.isRandom(strategy)) {
            return List.of(Arrays.copyOf(order(strategy), budget));
        }
        int draws = (int) Math.max(3, Math.min(20, WORK_FOR_DRAWS / items.passWork()));
        IntToDoubleFunction rate = strategy == Strategy.RANDOM ? item -> 1 : chanceOfBeingNamed();
        return IntStream.range(0, draws)
                .mapToObj(draw -> {
                    // The order in which independent exponential clocks ring is a draw without replacement.
                    RandomStream dice = new RandomStream(seed, 2L * draw + (strategy == Strategy.RANDOM ? 1 : 2));
                    return Arrays.copyOf(falling(item -> rate.applyAsDouble(item) / dice.exponential()), budget);
                })
                .toList();
    }

    private IntToDoubleFunction chanceOfBeingNamed() {
        SparseMatrix neighbours = network.storage().neighbours();
        double[] chance = new double[neighbours.size()];
        Arrays.setAll(chance, node -> 1.0 / neighbours.length(node));
        return node -> neighbours.dot(node, chance);
    }

    int[] order(Strategy strategy) {
        return orders.computeIfAbsent(strategy, items.areNodes() ? this::nodeOrder : this::linkOrder);
    }

    private int[] nodeOrder(Strategy strategy) {
        return switch (strategy) {
            case DEGREE -> falling(node -> strength[node]);
            case ADAPTIVE_DEGREE ->
                GreedyCover.order(falling(node -> strength[node]), incoming, outgoing, (from, to) -> 1);
            case EIGENVECTOR -> falling(node -> coupling(node, node));
            case NETSHIELD -> GreedyCover.order(falling(node -> strength[node]), incoming, outgoing, this::coupling);
            case CORE -> {
                int[] cores = CoreDecomposition.numbers(network.storage().neighbours());
                yield falling(node -> cores[node]);
            }
            default -> throw new IllegalArgumentException(strategy + " has no order of nodes");
        };
    }

    private int[] linkOrder(Strategy strategy) {
        return switch (strategy) {
            case WEIGHT -> falling(this::weight);
            case DEGREE -> falling(this::usualScore);
            case EIGENVECTOR -> falling(link -> weight(link) * coupling(items.source(link), items.target(link)));
            case SHARE -> falling(shares());
            default -> throw new IllegalArgumentException(strategy + " has no order of links");
        };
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
                new OutbreakGuide(new ResidualNetwork(items), Objective.VC, new int[0], Workers.of(execution));
        guide.settle();
        double[] estimates = guide.slopes();
        return link -> estimates[link];
    }

    /** Returns the candidates by falling score. Ties go to the higher strength, and then to the lower number. */
    private int[] falling(IntToDoubleFunction score) {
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

    public static boolean includes(Strategy strategy) {
        return strategy != Strategy.OPTIMIZE && strategy != Strategy.OWN;
    }

    public static boolean isRandom(Strategy strategy) {
        return strategy == Strategy.RANDOM || strategy == Strategy.ACQUAINTANCE;
    }
}
