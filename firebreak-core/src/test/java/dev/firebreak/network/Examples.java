package dev.firebreak.network;

import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Synthetic networks for tests. Every node's name is its number. */
public final class Examples {
    private Examples() {}

    public static Network of(int nodes, boolean directed, Consumer<Links> fill) {
        NetworkBuilder builder = Network.builder().directed(directed).nodes(nodes);
        fill.accept(
                (source, target, weight) -> builder.link(Integer.toString(source), Integer.toString(target), weight));
        return builder.build();
    }

    public interface Links {
        void add(int source, int target, double weight);

        default void add(int source, int target) {
            add(source, target, 1);
        }
    }

    public static Network path(int nodes) {
        return of(nodes, false, links -> IntStream.range(1, nodes).forEach(node -> links.add(node - 1, node)));
    }

    public static Network ring(int nodes) {
        return of(
                nodes, false, links -> IntStream.range(0, nodes).forEach(node -> links.add(node, (node + 1) % nodes)));
    }

    public static Network complete(int nodes) {
        return of(
                nodes,
                false,
                links -> IntStream.range(0, nodes)
                        .forEach(node -> IntStream.range(0, node).forEach(other -> links.add(other, node))));
    }

    public static Network bipartite(int left, int right) {
        return of(
                left + right,
                false,
                links ->
                        IntStream.range(0, left * right).forEach(pair -> links.add(pair / right, left + pair % right)));
    }

    public static Network lattice(int side) {
        return of(side * side, false, links -> {
            for (int node = 0; node < side * side; node++) {
                if (node % side > 0) {
                    links.add(node - 1, node);
                }
                if (node >= side) {
                    links.add(node - side, node);
                }
            }
        });
    }

    /** Distinct random links whose weights span some powers of ten each way. Nodes with low numbers get more of them. */
    public static Network random(long seed, int nodes, int tries, boolean directed, double decades) {
        Random random = new Random(seed);
        Set<Long> used = new HashSet<>();
        return of(nodes, directed, links -> {
            for (int link = 0; link < tries; link++) {
                int one = random.nextInt(nodes);
                int other = random.nextInt(1 + random.nextInt(nodes));
                boolean swap = directed ? random.nextBoolean() : other < one;
                int source = swap ? other : one;
                int target = swap ? one : other;
                if (source != target && used.add((long) source * nodes + target)) {
                    links.add(source, target, Math.pow(10, decades * (2 * random.nextDouble() - 1)));
                }
            }
        });
    }

    /** A small network of any kind: often disconnected, and weighted or directed for some seeds. */
    public static Network any(long seed) {
        Random random = new Random(seed);
        int nodes = 2 + random.nextInt(14);
        return random(
                seed,
                nodes,
                1 + random.nextInt(3 * nodes),
                random.nextBoolean(),
                new double[] {0, 0, 1, 9}[random.nextInt(4)]);
    }

    /** Five nodes with unequal weights and cycles of several lengths. */
    public static Network kite(boolean directed) {
        return of(5, directed, links -> {
            links.add(0, 1, 1);
            links.add(1, 2, 2);
            links.add(2, 0, 0.5);
            links.add(2, 3, 1);
            links.add(3, 4, 3);
            links.add(4, 1, 1);
        });
    }

    public static double[][] dense(Network network) {
        double[][] weights = new double[network.nodeCount()][network.nodeCount()];
        for (int source = 0; source < weights.length; source++) {
            for (int target = 0; target < weights.length; target++) {
                weights[source][target] = network.weight(source, target);
            }
        }
        return weights;
    }
}
