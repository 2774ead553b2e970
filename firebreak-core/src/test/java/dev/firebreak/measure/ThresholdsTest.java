package dev.firebreak.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ThresholdsTest {
    private static Assessment thresholds(Network network) {
        return Assessment.of(network, AssessmentOptions.defaults().withMeasures(Measure.THRESHOLDS));
    }

    private static void assertRadius(Network network, double exact) {
        assertThat(thresholds(network).spectralRadius()).isCloseTo(exact, within(1e-10 * exact));
    }

    @Test
    void pathsAndLatticesHaveTheirExactRadius() {
        assertRadius(Examples.path(300), 2 * Math.cos(Math.PI / 301));
        assertRadius(Examples.path(30_000), 2 * Math.cos(Math.PI / 30_001));
        assertRadius(Examples.lattice(150), 4 * Math.cos(Math.PI / 151));
    }

    @ParameterizedTest
    @CsvSource({"30,0.5", "400,9", "5000,2"})
    void aWeightedDirectedRingHasTheGeometricMeanAsItsRadius(int nodes, double decades) {
        double[] logs = new Random(nodes).doubles(nodes, -decades, decades).toArray();
        assertRadius(
                Examples.of(
                        nodes,
                        true,
                        links -> IntStream.range(0, nodes)
                                .forEach(node -> links.add(node, (node + 1) % nodes, Math.pow(10, logs[node])))),
                Math.pow(10, Arrays.stream(logs).average().orElseThrow()));
    }

    @Property(tries = 30, seed = "4")
    void krylovMethodsMatchDenseBisection(
            @ForAll long seed, @ForAll boolean directed, @ForAll @IntRange(max = 9) int decades) {
        Network network = Examples.random(seed, 90, 260, directed, decades);
        assertRadius(network, PlainTwin.radius(Examples.dense(network)));
    }

    @Test
    void aCompleteBipartiteNetworkHasAllSevenInClosedForm() {
        Assessment result = thresholds(Examples.bipartite(2, 8));
        double[] exact = {1 / 4.0, 1 / 3.2, 1 / 5.0, 1 / 4.0, 1 / 4.0, 1 / Math.sqrt(7), 1 / (Math.sqrt(7) - 1)};
        int index = 0;
        for (Threshold kind : Threshold.values()) {
            assertThat(result.threshold(kind).orElseThrow()).as(kind.name()).isCloseTo(exact[index++], within(1e-11));
        }
    }

    @Property(tries = 60, seed = "5")
    void theNonBacktrackingThresholdMatchesItsMatrix(
            @ForAll long seed, @ForAll @IntRange(min = 8, max = 35) int tries) {
        Network network = Examples.random(seed, 16, tries, false, 0);
        List<int[]> arcs = new ArrayList<>();
        network.forEachLink((source, target, weight) ->
                Collections.addAll(arcs, new int[] {source, target}, new int[] {target, source}));
        double radius = PlainTwin.radius(arcs.stream()
                .map(one -> arcs.stream()
                        .mapToDouble(next -> one[1] == next[0] && next[1] != one[0] ? 1 : 0)
                        .toArray())
                .toArray(double[][]::new));
        OptionalDouble found = thresholds(network).threshold(Threshold.NON_BACKTRACKING);
        assertThat(found.isPresent()).isEqualTo(radius > 1 + 1e-9);
        found.ifPresent(value -> assertThat(value).isCloseTo(1 / (radius - 1), withinPercentage(1e-8)));
    }

    @Test
    void twoLongRingsThatShareANodeKeepTheDigitsOfTheirThreshold() {
        int length = 3000;
        Network eight = Examples.of(
                2 * length - 1,
                false,
                links -> IntStream.range(0, length).forEach(step -> {
                    links.add(step, (step + 1) % length);
                    links.add(step == 0 ? 0 : length - 1 + step, step == length - 1 ? 0 : length + step);
                }));
        // A walk has three ways on after every lap.
        assertThat(thresholds(eight).threshold(Threshold.NON_BACKTRACKING).orElseThrow())
                .isCloseTo(1 / Math.expm1(Math.log(3) / length), withinPercentage(1e-8));
    }

    @Test
    void thresholdsThatDoNotApplyAreEmptyWithANote() {
        Assessment result = thresholds(Examples.kite(false));
        assertThat(result.threshold(Threshold.HOMOGENEOUS)).hasValue(1 / 3.4);
        assertThat(result.threshold(Threshold.DEGREE_SIS)).isEmpty();
        assertThat(result.notes()).singleElement().asString().contains("unweighted, undirected");
    }
}
