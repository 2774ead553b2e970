package dev.firebreak.measure;

import static java.util.stream.Collectors.joining;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.steady.SteadyStates;
import dev.firebreak.internal.text.Words;
import dev.firebreak.network.Network;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Viral conductance divided among links, nodes and groups. A link's share is w·∂VC/∂w: weakening it by 1% lowers VC by 1%
 * of its share. A node's share is half the sum over its links. Each kind adds up to VC.
 *
 * <p>A node's share and exposure are good to 1e-3 of themselves, or of a tenth of their component's mean if that is more.
 */
public final class Shares implements Serializable {
    /** Three digits rank nodes, and each further one costs many more solves. */
    private static final double TOLERANCE = 1e-3;

    private final Network network;
    private final double[] entryShares;
    private final double[] nodeShares;
    private final double[] exposure;

    /**
     * One node's part in the network's vulnerability.
     *
     * @param name its name
     * @param share how much of VC its links cause
     * @param exposure the area under its own probability of being infected; the mean over nodes is VC
     * @param degree its number of neighbours
     */
    public record Node(String name, double share, double exposure, int degree) {}

    /**
     * The nodes with one value of an attribute.
     *
     * @param name the value, or the empty text for the nodes that have none
     * @param nodes how many they are
     * @param share the sum of their shares
     */
    public record Group(String name, int nodes, double share) {}

    Shares(Network network, SteadyStates states, double viralConductance) {
        this.network = network;
        SteadyStates.Attribution attribution = states.attribution(TOLERANCE);
        entryShares = attribution.entryShares();
        exposure = attribution.exposure();
        if (viralConductance > 0) {
            // Both totals are known more exactly than their parts.
            Vectors.multiply(entryShares, totalCorrection(viralConductance, Vectors.sum(entryShares)));
            Vectors.multiply(exposure, totalCorrection(viralConductance, Vectors.sum(exposure) / exposure.length));
        }
        nodeShares = new double[network.nodeCount()];
        SparseMatrix incoming = network.storage().incoming();
        for (int node = 0; node < nodeShares.length; node++) {
            for (int entry = incoming.start(node); entry < incoming.end(node); entry++) {
                nodeShares[node] += entryShares[entry] / 2;
                nodeShares[incoming.column(entry)] += entryShares[entry] / 2;
            }
        }
    }

    private static double totalCorrection(double exact, double found) {
        if (!(Math.abs(found / exact - 1) < TOLERANCE)) {
            throw new ConvergenceException("the shares do not add up to the viral conductance");
        }
        return exact / found;
    }

    /** Returns the share and exposure of a node, by its number. */
    public Node node(int node) {
        return new Node(network.name(node), nodeShares[node], exposure[node], network.degree(node));
    }

    /** Returns the share of the link between two nodes, by their numbers, or 0 if there is none. */
    public double link(int source, int target) {
        return entry(source, target) + (network.isDirected() ? 0 : entry(target, source));
    }

    private double entry(int from, int to) {
        int entry = network.storage().incoming().find(to, from);
        return entry < 0 ? 0 : entryShares[entry];
    }

    /** Returns the nodes with the largest shares, largest first. */
    public List<Node> topNodes(int count) {
        // Shares that differ only by rounding keep the nodes' own order.
        return Arrays.stream(Vectors.falling(
                        Arrays.stream(nodeShares).map(Vectors::coarse).toArray()))
                .limit(count)
                .mapToObj(this::node)
                .toList();
    }

    /**
     * Returns the groups that a node attribute forms, largest share first.
     *
     * @throws dev.firebreak.InputException if the network has no such attribute
     */
    public List<Group> groups(String attribute) {
        Map<String, Group> groups = new TreeMap<>();
        for (int node = 0; node < nodeShares.length; node++) {
            String name = network.attribute(attribute, node).orElse("");
            groups.merge(
                    name,
                    new Group(name, 1, nodeShares[node]),
                    (known, added) -> new Group(name, known.nodes() + 1, known.share() + added.share()));
        }
        return groups.values().stream()
                .sorted(Comparator.comparingDouble(Group::share).reversed())
                .toList();
    }

    @Override
    public String toString() {
        return topNodes(3).stream()
                .map(node -> Words.quote(node.name()) + " " + Words.number(node.share(), 3))
                .collect(joining(", ", "largest shares: ", ""));
    }
}
