package dev.firebreak.internal.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.firebreak.generate.Generators;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WalkCountsTest {
    private static double growthAboveOne(Network network) {
        SparseMatrix links = network.storage().outgoing();
        return WalkCounts.growthAboveOne(links, new SparseOperator(links, Workers.SERIAL));
    }

    /** The power method on the links themselves, each in both directions. */
    private static double plainGrowth(SparseMatrix links) {
        double[] walks = Vectors.filled(links.entries(), 1);
        double growth = 0;
        for (int step = 0; step < 200; step++) {
            double[] longer = new double[walks.length];
            for (int node = 0; node < links.size(); node++) {
                for (int entry = links.start(node); entry < links.end(node); entry++) {
                    int next = links.column(entry);
                    for (int onward = links.start(next); onward < links.end(next); onward++) {
                        longer[entry] += links.column(onward) == node ? 0 : walks[onward];
                    }
                }
            }
            growth = Vectors.sum(longer) / Vectors.sum(walks);
            Vectors.multiply(longer, 1 / growth);
            walks = longer;
        }
        return growth;
    }

    @Test
    void aWellMixedNetworkGrowsAsItsWalksDo() {
        Network network = Generators.barabasiAlbert(400, 10, 1);
        assertThat(growthAboveOne(network))
                .isCloseTo(plainGrowth(network.storage().outgoing()) - 1, withinPercentage(1e-8));
        assertThat(growthAboveOne(Examples.complete(9))).isCloseTo(6, withinPercentage(1e-8));
    }

    @Test
    void aDistantCliqueThatGrowsALittleFasterLeavesTheAnswerOpen() {
        Network network = Examples.of(100, false, links -> {
            IntStream.range(0, 60)
                    .forEach(node -> IntStream.rangeClosed(1, 4).forEach(away -> links.add(node, (node + away) % 60)));
            IntStream.range(59, 90).forEach(node -> links.add(node, node + 1));
            IntStream.range(90, 100)
                    .forEach(node -> IntStream.range(90, node).forEach(other -> links.add(node, other)));
        });
        assertThat(growthAboveOne(network)).isNaN();
        assertThat(NonBacktracking.radiusAboveOne(network.storage().outgoing(), Workers.SERIAL))
                .isCloseTo(7, withinPercentage(1e-8));
    }
}
