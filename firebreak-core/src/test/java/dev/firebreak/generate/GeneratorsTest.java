package dev.firebreak.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.internal.random.SeededGenerators;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import dev.firebreak.network.Structure;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
    private static int[] degrees(Network network) {
        return IntStream.range(0, network.nodeCount()).map(network::degree).toArray();
    }

    @Property(tries = 150, seed = "15")
    void generatorsGiveExactlyWhatIsAskedWithNothingMerged(
            @ForAll long seed, @ForAll @IntRange(min = 5, max = 40) int nodes) {
        Random random = new Random(seed);
        int even = 2 + 2 * random.nextInt((nodes - 1) / 2);
        int links = random.nextInt(nodes * (nodes - 1) / 2 + 1);
        assertThat(Generators.erdosRenyi(nodes, links, seed).linkCount()).isEqualTo(links);
        assertThat(degrees(Generators.regular(nodes, even, seed))).containsOnly(even);
        assertThat(Generators.wattsStrogatz(nodes, even, random.nextDouble(), seed)
                        .linkCount())
                .isEqualTo(nodes * even / 2);
        for (Network grown : List.of(
                Generators.barabasiAlbert(nodes, even, seed),
                Generators.correlated(nodes, even, 4 * random.nextDouble() - 2, seed))) {
            assertThat(grown.linkCount()).isEqualTo(even * (even + 1) / 2 + (nodes - even - 1) * even);
            assertThat(grown.notes()).isEmpty();
        }
        int[] uneven = degrees(Examples.random(seed, nodes, links, false, 0));
        assertThat(degrees(Generators.configuration(uneven, seed))).isEqualTo(uneven);
    }

    @Test
    void aSeedDecidesTheNetwork() {
        assertThat(Generators.correlated(3000, 4, 2, 7).storage().outgoing())
                .isEqualTo(Generators.correlated(3000, 4, 2, 7).storage().outgoing())
                .isNotEqualTo(Generators.correlated(3000, 4, 2, 8).storage().outgoing());
    }

    @Test
    void impossibleParametersAreRefusedWithTheReason() {
        assertThatThrownBy(() -> Generators.regular(5, 3, 1)).hasMessageContaining("odd");
        assertThatThrownBy(() -> Generators.configuration(new int[] {3, 3, 1, 1, 0, 0}, 1))
                .hasMessageContaining("no simple network");
        assertThatThrownBy(() -> Generators.erdosRenyi(4, 7, 1)).hasMessageContaining("from 0 to 6 links");
        assertThatThrownBy(() -> Generators.complete(100_000)).hasMessageContaining("limit");
        assertThatThrownBy(() -> Rewiring.toAssortativity(Generators.star(9), 0.5, 1))
                .hasMessageContaining("no nearer");
    }

    @Test
    void attachmentIsInProportionToDegree() {
        // Two thirds of a tree grown so are leaves, against three fifths with degree + 1. The variance is N/9, and the
        // bound five deviations.
        long leaves = Arrays.stream(degrees(Generators.barabasiAlbert(90_000, 1, 1)))
                .filter(degree -> degree == 1)
                .count();
        assertThat(leaves).isCloseTo(60_000, within(500L));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, 2})
    void aHubPicksNeighboursByTheirPresentDegree(double alpha) {
        NeighbourPicker picker = new NeighbourPicker(200, alpha);
        IntStream.rangeClosed(1, 60).forEach(node -> picker.link(0, node));
        IntStream.rangeClosed(1, 60)
                .forEach(node -> IntStream.range(0, node % 9).forEach(extra -> picker.link(node, 100 + extra)));
        UniformRandomProvider random = SeededGenerators.of(1);
        long[] counts = new long[59];
        IntStream.range(0, 100_000).forEach(draw -> counts[picker.pick(0, node -> node == 60, random) - 1]++);
        double[] weights = IntStream.rangeClosed(1, 59)
                .mapToDouble(node -> Math.pow(1 + node % 9, alpha))
                .toArray();
        double total = Arrays.stream(weights).sum();
        double chiSquare = IntStream.range(0, 59)
                .mapToDouble(index -> Math.pow((double) counts[index] - 1e5 * weights[index] / total, 2)
                        / (1e5 * weights[index] / total))
                .sum();
        assertThat(chiSquare).isLessThan(new ChiSquaredDistribution(58).inverseCumulativeProbability(1 - 1e-6));
    }

    @Test
    void blocksFollowTheirProbabilities() {
        Network network = Generators.blocks(new int[] {30, 300}, new double[][] {{1, 0}, {0, 0.1}}, 1);
        assertThat(Arrays.copyOf(degrees(network), 30)).containsOnly(29);
        assertThat(network.linkCount() - 435.0).isCloseTo(4485, within(5 * Math.sqrt(4485 * 0.9)));
        assertThat(network.attribute("block", 30)).hasValue("2");
    }

    @Property(tries = 20, seed = "16")
    void rewiringKeepsWhatItPromises(@ForAll long seed) {
        Network network = Examples.random(seed, 150, 600, false, 0);
        Network assortative = Rewiring.toAssortativity(network, 0.3, seed);
        assertThat(degrees(assortative)).isEqualTo(degrees(network));
        assertThat(Structure.of(assortative).assortativity().orElseThrow()).isCloseTo(0.3, within(1e-3));
        Network even = Rewiring.regularize(network, seed);
        assertThat(Arrays.stream(degrees(even))).allMatch(degree -> Math.abs(degree - network.meanStrength()) < 1);
        assertThat(Stream.of(even, Rewiring.atRandom(network, 500, seed)).map(Network::linkCount))
                .containsOnly(network.linkCount());
        assertThat(Rewiring.towardsHub(Generators.ring(20, 2), "0", 9).degree(0))
                .isEqualTo(11);
    }

    @Test
    void aSurveyLinkHasThePapersWeight() {
        Network network = Survey.network(
                List.of(
                        new Survey.Respondent("a", Set.of("shop", "inn"), List.of(2.0, 0.0)),
                        new Survey.Respondent("b", Set.of("shop"), List.of(1.0, 5.0))),
                List.of(0.3, 0.9));
        assertThat(network.weight(0, 1)).isCloseTo((1 - 0.8 * 0.8) * 0.2 / 2, within(1e-15));
        assertThat(network.attribute("inn", 1)).hasValue("no");
    }
}
