package dev.firebreak.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CondensationTest {
    @Property(tries = 200, seed = "1")
    void countsAreThoseOfASearchFromEachNode(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 60) int nodes,
            @ForAll @IntRange(min = 1, max = 150) int links) {
        Network network = Examples.random(seed, nodes, links, true, 0);
        double[] values =
                IntStream.range(0, nodes).mapToDouble(node -> node % 3).toArray();

        RandomStream dice = new RandomStream(1, 0);
        Condensation condensed = new Condensation(network.storage().outgoing());
        for (int node = 0; node < nodes; node++) {
            BitSet below = Descendants.of(network.storage().outgoing(), new int[] {node});
            int component = condensed.component(node);
            assertThat(condensed.descendants(dice).values()[component]).isEqualTo(below.cardinality());
            assertThat(condensed.descendants(values, dice).values()[component])
                    .isEqualTo(below.stream().map(other -> other % 3).sum());
            assertThat(condensed.ancestors(dice).values()[component])
                    .isEqualTo(Descendants.of(network.storage().incoming(), new int[] {node})
                            .cardinality());
        }
    }

    @Test
    void onADeepSupplyChainLargeCountsAreEstimatedWithoutBias() {
        int width = 300;
        Random random = new Random(1);
        Network network = Examples.of(
                12 * width,
                true,
                links -> IntStream.range(0, 3 * 11 * width)
                        .forEach(link ->
                                links.add(link / 3, (link / 3 / width + 1) * width + random.nextInt(width), 1)));
        Condensation condensed = new Condensation(network.storage().outgoing());
        double[] values = IntStream.range(0, network.nodeCount())
                .mapToDouble(node -> node % 3)
                .toArray();
        int draws = 150;
        List<Condensation.Reach> reaches = IntStream.range(0, draws)
                .mapToObj(draw -> condensed.descendants(values, new RandomStream(1, draw)))
                .toList();
        assertThat(reaches.get(0).estimated().cardinality()).isGreaterThan(width);
        for (int node = 0; node < network.nodeCount(); node += 41) {
            BitSet below = Descendants.of(network.storage().outgoing(), node);
            double exact = below.stream().map(other -> other % 3).sum();
            int component = condensed.component(node);
            boolean estimated = reaches.get(0).estimated().get(component);
            // Four standard errors, where an estimate's variance is its square over 30.
            assertThat(reaches.stream()
                            .mapToDouble(reach -> reach.values()[component])
                            .average()
                            .orElseThrow())
                    .isCloseTo(exact, within(estimated ? 4 * exact / Math.sqrt(30 * draws) : 0));
            assertThat(estimated && below.cardinality() <= Condensation.ALWAYS_EXACT)
                    .isFalse();
        }
    }
}
