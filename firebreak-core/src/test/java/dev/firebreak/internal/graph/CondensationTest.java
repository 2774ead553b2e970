package dev.firebreak.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.BitSet;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class CondensationTest {
    @Property(tries = 200, seed = "1")
    void countsAreThoseOfASearchFromEachNode(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 60) int nodes,
            @ForAll @IntRange(min = 1, max = 150) int links) {
        Network network = Examples.random(seed, nodes, links, true, 0);
        double[] values =
                IntStream.range(0, nodes).mapToDouble(node -> node % 3).toArray();
        Condensation condensed = new Condensation(network.storage().outgoing());
        for (int node = 0; node < nodes; node++) {
            BitSet below = Descendants.of(network.storage().outgoing(), new int[] {node});
            int component = condensed.component(node);
            assertThat(condensed.descendants()[component]).isEqualTo(below.cardinality());
            assertThat(condensed.descendants(values)[component])
                    .isEqualTo(below.stream().map(other -> other % 3).sum());
            assertThat(condensed.ancestors()[component])
                    .isEqualTo(Descendants.of(network.storage().incoming(), new int[] {node})
                            .cardinality());
        }
    }
}
