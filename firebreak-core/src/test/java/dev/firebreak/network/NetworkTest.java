package dev.firebreak.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.InputException;
import dev.firebreak.internal.graph.CoreDecomposition;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.alg.scoring.Coreness;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkTest {
    @Test
    void repeatsAddUpOnlyWhenThereAreWeights() {
        assertThat(Network.builder()
                        .link("a", "b")
                        .link("a", "b")
                        .link("b", "c")
                        .build()
                        .isWeighted())
                .isFalse();
        Network weighted = Network.builder()
                .link("a", "b", 2)
                .link("b", "a", 0.5)
                .link("b", "c")
                .build();
        assertThat(weighted.weight(1, 0)).isEqualTo(2.5);
        assertThat(weighted.weight(1, 2)).isEqualTo(1);
        assertThat(String.join(" ", weighted.notes()))
                .contains("Merged 1 repeated record", "Gave weight 1 to 1 record", "--directed");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void mirroredRecordsAreOneUndirectedLink(boolean directed) {
        Network network = Network.builder()
                .directed(directed)
                .link("a", "b", 1.5)
                .link("b", "a", 1.5)
                .link("c", "b", 2)
                .link("b", "c", 2)
                .build();
        assertThat(network).hasToString("3 nodes, 2 links, undirected, weighted");
        assertThat(network.weight(0, 1)).isEqualTo(1.5);
    }

    @Test
    void selfLoopsAndZerosLeaveTheirNodes() {
        Network network = Network.builder().link("a", "a", 3).link("b", "c", 0).build();
        assertThat(network).hasToString("3 nodes, 0 links, undirected, unweighted");
        assertThat(network.notes()).hasSize(2);
    }

    @Test
    void namesAreTextInComposedForm() {
        Network network = Network.builder()
                .link("007", "7")
                .link("Zoe\u0308", "7")
                .link("Zo\u00eb", "918273645546")
                .link("999999999", "0")
                .build();
        assertThat(IntStream.range(0, network.nodeCount()).mapToObj(network::name))
                .containsExactly("007", "7", "Zo\u00eb", "918273645546", "999999999", "0");
        assertThat(network.node("Zoe\u0308")).isEqualTo(2);
        assertThat(network.find("8")).isEmpty();
    }

    @Test
    void sparseNumbersKeepTheirNodesAsTheTableOfNamesGrows() {
        int[] sources = new Random(1).ints(700_000, 0, 9_000_000).toArray();
        Network network = Network.builder()
                .links(
                        sources,
                        IntStream.range(0, sources.length)
                                .map(index -> sources[sources.length - 1 - index])
                                .toArray())
                .build();
        assertThat(network.nodeCount())
                .isEqualTo(Arrays.stream(sources).distinct().count());
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
    void impossibleWeightsAreRefused(double weight) {
        assertThatThrownBy(() -> Network.builder().links(new int[] {0}, new int[] {1}, new double[] {weight}))
                .isInstanceOf(InputException.class);
    }

    @Property(tries = 100, seed = "7")
    void theBuilderMatchesADenseMatrix(@ForAll long seed, @ForAll boolean directed) {
        Random random = new Random(seed);
        int nodes = 3 + random.nextInt(50);
        double[][] expected = new double[nodes][nodes];
        Network network = Examples.of(nodes, directed, links -> {
            for (int record = random.nextInt(3000); record >= 0; record--) {
                int source = random.nextInt(nodes);
                int target = random.nextInt(nodes);
                double weight = random.nextInt(1000) / 8.0;
                links.add(source, target, weight);
                expected[source][target] += source == target ? 0 : weight;
                expected[target][source] += source == target || directed ? 0 : weight;
            }
        });
        assertThat(Examples.dense(network)).isDeepEqualTo(expected);
    }

    @Property(tries = 60, seed = "8")
    void structureMatchesJGraphT(@ForAll long seed, @ForAll boolean directed) {
        Network network = Examples.random(seed, 40, 70, directed, 1);
        SimpleGraph<Integer, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
        IntStream.range(0, 40).forEach(graph::addVertex);
        network.forEachLink((source, target, weight) -> graph.addEdge(source, target));
        Structure structure = Structure.of(network);
        assertThat(structure.clustering().orElseThrow())
                .isCloseTo(new ClusteringCoefficient<>(graph).getGlobalClusteringCoefficient(), within(1e-12));
        assertThat(structure.components())
                .isEqualTo(new ConnectivityInspector<>(graph).connectedSets().size());
        assertThat(structure.meanDegree()).isEqualTo(graph.edgeSet().size() / 20.0);
        int[] cores = CoreDecomposition.numbers(network.storage().neighbours());
        new Coreness<>(graph)
                .getScores()
                .forEach((node, core) -> assertThat(List.of(cores[node], network.degree(node)))
                        .containsExactly(core, graph.degreeOf(node)));
    }

    @Test
    void aStarIsPerfectlyDisassortativeAndARingHasNoAssortativity() {
        Structure star = Structure.of(Examples.bipartite(1, 6));
        assertThat(star.assortativity().orElseThrow()).isCloseTo(-1, within(1e-12));
        assertThat(star.degreeClasses())
                .containsExactly(
                        new DegreeClass(1, 6, OptionalDouble.of(6)), new DegreeClass(6, 1, OptionalDouble.of(1)));
        assertThat(Structure.of(Examples.ring(7)).assortativity()).isEmpty();
    }
}
