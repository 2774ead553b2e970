package dev.firebreak.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WidestReachTest {
    @Property(tries = 300, seed = "3")
    void findsWhatASearchFromEveryNodeDoes(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = 1 + random.nextInt(60);
        Network network = Examples.random(seed, nodes, random.nextInt(2 * nodes), true, 0);
        IntUnaryOperator reach =
                node -> Descendants.of(network.storage().outgoing(), node).cardinality();
        int most = IntStream.range(0, nodes).map(reach).max().orElseThrow();
        WidestReach found =
                WidestReach.of(network.storage().outgoing(), network.storage().incoming());
        assertThat(found).isEqualTo(new WidestReach(found.node(), most, true));
        assertThat(reach.applyAsInt(found.node())).isEqualTo(most);

        WidestReach hurried =
                WidestReach.of(network.storage().outgoing(), network.storage().incoming(), -1);
        assertThat(reach.applyAsInt(hurried.node())).isEqualTo(hurried.count());
        assertThat(!hurried.proven() || hurried.count() == most).isTrue();
    }
}
