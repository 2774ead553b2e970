package dev.firebreak.simulation;

import dev.firebreak.ConvergenceException;
import dev.firebreak.Execution;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.Shares;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How well the first nodes of a ranking do by their real reach. A ranking that needs no disease misleads where its nodes reach clearly
 * fewer than those of {@link Basis#REACH}. Chance favours that one, as it was chosen by the same draws. Immutable.
 *
 * @since 0.3.0
 */
public final class RivalRanking {
    /** An assessment of a larger network takes more than seconds. */
    private static final int MOST_LINKS_FOR_SHARES = 300_000;

    private static final int MOST_FIRST_NODES = 10;

    /** What the nodes are ranked by. */
    public enum Basis {
        REACH,
        DEGREE,
        STRENGTH,
        /** The share of viral conductance. */
        SHARE
    }

    private final Basis basis;
    private final double[] scores;
    private final List<Integer> firstNodes;
    private final int alsoFirstByReach;
    private final DoubleSummaryStatistics reach;

    private RivalRanking(Basis basis, IntToDoubleFunction score, double[] reaches) {
        this.basis = basis;
        scores = IntStream.range(0, reaches.length).mapToDouble(score).toArray();
        firstNodes = first(scores, reaches);
        alsoFirstByReach = (int)
                first(reaches, reaches).stream().filter(firstNodes::contains).count();
        reach = firstNodes.stream().mapToDouble(node -> reaches[node]).summaryStatistics();
    }

    static Optional<RivalRanking> of(Basis basis, Network network, double[] reaches, Execution execution) {
        Optional<IntToDoubleFunction> score =
                switch (basis) {
                    case REACH -> Optional.of(node -> reaches[node]);
                    case DEGREE -> Optional.of(network::degree);
                    case STRENGTH -> Optional.of(network::strength);
                    case SHARE ->
                        shares(network, execution)
                                .map(shares -> node -> shares.node(node).share());
                };
        return score.map(found -> new RivalRanking(basis, found, reaches));
    }

    /** Picks without sorting all nodes; ties go to the lower number. Only an immune node has a reach of 0. */
    private static List<Integer> first(double[] scores, double[] reaches) {
        long hosts = Arrays.stream(reaches).filter(reach -> reach > 0).count();
        int wanted = (int) Math.max(1, Math.min(MOST_FIRST_NODES, hosts / 4));
        List<Integer> first = new ArrayList<>();
        for (int node = 0; node < scores.length; node++) {
            if (reaches[node] > 0 && (first.size() < wanted || scores[node] > scores[first.get(wanted - 1)])) {
                first.add(node);
                first.sort(Comparator.comparingDouble(each -> -scores[each]));
                first.subList(Math.min(wanted, first.size()), first.size()).clear();
            }
        }
        return List.copyOf(first);
    }

    private static Optional<Shares> shares(Network network, Execution execution) {
        if (network.linkCount() > MOST_LINKS_FOR_SHARES) {
            return Optional.empty();
        }
        try {
            Shares shares = Assessment.of(
                            network,
                            AssessmentOptions.defaults()
                                    .withMeasures(Measure.SHARES)
                                    .withExecution(execution))
                    .shares();
            return Optional.of(shares).filter(found -> found.topNodes(1).get(0).share() > 0);
        } catch (ConvergenceException unsolved) {
            return Optional.empty();
        }
    }

    /** Returns what it ranks by. */
    public Basis basis() {
        return basis;
    }

    /** Returns the value by which a node is ranked. */
    public double score(int node) {
        return scores[node];
    }

    /** Returns the numbers of its first ten nodes that are not immune, or of the first quarter if there are fewer than 40. */
    public List<Integer> firstNodes() {
        return firstNodes;
    }

    /** Returns how many of those are also among the first by reach. */
    public int alsoFirstByReach() {
        return alsoFirstByReach;
    }

    /** Returns their mean reach. */
    public double meanReach() {
        return reach.getAverage();
    }

    /** Returns their least reach. */
    public double leastReach() {
        return reach.getMin();
    }

    @Override
    public String toString() {
        return "the first " + Words.count(firstNodes.size(), "node") + " by " + Words.key(basis) + " reach "
                + Words.number(meanReach(), 3) + " on average";
    }
}
