package dev.firebreak.model;

import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Every random graph of transmissions on a tiny network, with its exact chance. Sets of nodes are bits. */
public final class ExactOutbreaks {
    private final int size;
    private final List<int[]> graphs = new ArrayList<>();
    private final List<Double> chances = new ArrayList<>();

    /** The escape is the chance that a case transmits along none of some links, by their total weight. */
    public ExactOutbreaks(Network network, DoubleUnaryOperator escape) {
        size = network.nodeCount();
        enumerate(network, escape, new int[size], 0, 1);
    }

    private void enumerate(Network network, DoubleUnaryOperator escape, int[] targets, int node, double chance) {
        if (node == size) {
            graphs.add(targets.clone());
            chances.add(chance);
            return;
        }
        int linked = IntStream.range(0, size)
                .filter(other -> network.weight(node, other) > 0)
                .map(other -> 1 << other)
                .sum();
        for (int hit = 0; hit < 1 << size; hit++) {
            if ((hit & ~linked) != 0) {
                continue;
            }
            double exactly = 0;
            for (int part = 0; part <= hit; part++) {
                int spared = (linked & ~hit) | part;
                double weight = IntStream.range(0, size)
                        .filter(other -> (spared & (1 << other)) != 0)
                        .mapToDouble(other -> network.weight(node, other))
                        .sum();
                exactly += (part & ~hit) != 0
                        ? 0
                        : (Integer.bitCount(part) % 2 == 0 ? 1 : -1) * escape.applyAsDouble(weight);
            }
            targets[node] = hit;
            enumerate(network, escape, targets, node + 1, chance * exactly);
        }
    }

    /** Returns the mean of a function of the set that is infected, if each node can infect only some others. */
    public double mean(int firstCases, IntUnaryOperator open, IntToDoubleFunction ofCases) {
        double mean = 0;
        for (int index = 0; index < graphs.size(); index++) {
            int cases = firstCases;
            for (int before = 0; before != cases; ) {
                before = cases;
                for (int node = 0; node < size; node++) {
                    cases |= (cases & (1 << node)) == 0 ? 0 : graphs.get(index)[node] & open.applyAsInt(node);
                }
            }
            mean += chances.get(index) * ofCases.applyAsDouble(cases);
        }
        return mean;
    }
}
