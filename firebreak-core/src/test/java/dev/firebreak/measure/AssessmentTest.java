package dev.firebreak.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssessmentTest {
    private static Assessment assess(Network network, Measure... measures) {
        return Assessment.of(network, AssessmentOptions.defaults().withMeasures(measures));
    }

    private static void assertCovers(double value, double error, double exact, double tolerance) {
        assertThat(error).isLessThanOrEqualTo(tolerance * value);
        // The second term is for the twin's own error and the radius's.
        assertThat(value).isCloseTo(exact, within(error + 2e-11 * exact));
    }

    @Test
    void regularNetworksMatchTheirClosedForms() {
        for (Network network : List.of(Examples.path(2), Examples.ring(101), Examples.complete(12))) {
            Assessment result = Assessment.of(network);
            int degree = network.degree(0);
            assertCovers(
                    result.viralConductance().value(),
                    result.viralConductance().error(),
                    ClosedForms.regularViralConductance(degree),
                    1e-6);
            assertCovers(
                    result.sirVulnerability().value(),
                    result.sirVulnerability().error(),
                    ClosedForms.regularSirVulnerability(degree),
                    1e-6);
            assertThat(result.viralConductance().heuristic().orElseThrow())
                    .isEqualTo(new Heuristic(
                            degree / 2.0,
                            result.viralConductance().heuristic().orElseThrow().lowerBound(),
                            degree / 2.0));
        }
    }

    @ParameterizedTest
    @CsvSource({"2,8,1e-3", "2,8,1e-10", "1,5000,1e-6", "30,31,1e-8", "3,400,1e-4"})
    void bipartiteNetworksMatchTheirClosedFormAtEveryTolerance(int m, int n, double tolerance) {
        Assessment result = Assessment.of(
                Examples.bipartite(m, n),
                AssessmentOptions.defaults()
                        .withMeasures(Measure.VC, Measure.CURVES)
                        .withTolerance(tolerance));
        assertThat(result.spectralRadius()).isCloseTo(Math.sqrt(m * n), withinPercentage(1e-8));
        assertCovers(
                result.viralConductance().value(),
                result.viralConductance().error(),
                ClosedForms.bipartiteViralConductance(m, n),
                tolerance);
        result.curves()
                .forEach(point -> assertThat(point.prevalence())
                        .isCloseTo(ClosedForms.bipartitePrevalence(m, n, point.s()), within(1e-7)));
    }

    @Test
    void closedFormsGiveTheCorrectedPublishedValues() {
        assertThat(ClosedForms.bipartiteViralConductance(2, 8)).isCloseTo(1.772102, within(1e-6));
        double highest = IntStream.range(1, 1000)
                .mapToDouble(m -> ClosedForms.bipartitePrevalence(m, 1000 - m, m * (1000.0 - m) / 1000))
                .max()
                .orElseThrow();
        assertThat(highest).isCloseTo(0.5147, within(5e-5));
    }

    @Test
    void theHeuristicIsTheAreaUnderThePapersCurves() {
        double k = 3.2;
        double radius = 4;
        double a = -2 / k * Math.log(radius / (2 * radius - k));
        double c = Math.sqrt(1 / (radius * k)) / 2;
        GaussIntegratorFactory rules = new GaussIntegratorFactory();
        double first = rules.legendre(20, 0, radius).integrate(s -> (radius - s) / radius * Math.exp(-a * s));
        double third = rules.legendre(20, k / 2, radius)
                .integrate(s -> Math.exp(c * k / 2) / (2 * radius - k) * (radius - s) * Math.exp(-c * s));
        Heuristic found = assess(Examples.bipartite(2, 8), Measure.VC)
                .viralConductance()
                .heuristic()
                .orElseThrow();
        assertThat(found.value()).isCloseTo((first + 3 * k / 8 + third) / 2, within(1e-12));
        assertThat(found.lowerBound()).isCloseTo((1 / 0.425 + 3 * k) / 8, within(1e-12));
        assertThat(found.upperBound()).isCloseTo(1.8, within(1e-12));
    }

    @Property(tries = 120, seed = "1")
    void theFastPathMatchesThePlainTwinWithinItsOwnErrorEstimate(
            @ForAll long seed, @ForAll @IntRange(min = 3, max = 9) int digits) {
        Network network = Examples.any(seed);
        double tolerance = Math.pow(10, -digits);
        PlainTwin twin = new PlainTwin(Examples.dense(network));
        Assessment result = Assessment.of(
                network,
                AssessmentOptions.defaults().withExtraMeasures(Measure.SHARES).withTolerance(tolerance));
        assertThat(result.spectralRadius()).isCloseTo(twin.radius(), within(1e-10 * twin.radius()));
        assertThat(assess(network).spectralRadius()).isCloseTo(twin.radius(), within(1e-10 * twin.radius()));
        assertCovers(
                result.viralConductance().value(), result.viralConductance().error(), twin.area(false), tolerance);
        assertCovers(
                result.sirVulnerability().value(), result.sirVulnerability().error(), twin.area(true), tolerance);
        double s = 0.37 * twin.radius() + 1e-12;
        assertThat(result.disease(1, s).prevalence()).isCloseTo(twin.mean(s, false), within(1e-7));
        assertThat(result.disease(1, s).finalSize()).isCloseTo(twin.mean(s, true), within(1e-7));
    }

    @Property(tries = 40, seed = "2")
    void conductanceScalesWithTheWeightsAndIgnoresTheOrderOfNodes(
            @ForAll long seed, @ForAll @IntRange(min = -9, max = 9) int power) {
        Network network = Examples.any(seed);
        double factor = 1.7 * Math.pow(10, power);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, network.nodeCount()).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        Network changed = Examples.of(
                network.nodeCount(),
                network.isDirected(),
                links -> network.forEachLink(
                        (source, target, weight) -> links.add(order.get(source), order.get(target), factor * weight)));
        double expected =
                factor * assess(network, Measure.VC).viralConductance().value();
        assertThat(assess(changed, Measure.VC).viralConductance().value()).isCloseTo(expected, within(2e-6 * expected));
    }

    @Property(tries = 25, seed = "3")
    void sharesAreTheDerivativesOfConductanceAndAddUpToIt(@ForAll long seed) {
        Network network = Examples.any(seed);
        Assessment result = Assessment.of(network);
        double vc = result.viralConductance().value();
        List<Shares.Node> nodes = result.shares().topNodes(network.nodeCount());
        assertThat(nodes.stream().mapToDouble(Shares.Node::share).sum()).isCloseTo(vc, within(1e-12 * vc));
        assertThat(nodes.stream().mapToDouble(Shares.Node::exposure).average().orElseThrow())
                .isCloseTo(vc, within(1e-12 * vc));
        double exposure = new PlainTwin(Examples.dense(network)).exposure(0);
        assertThat(result.shares().node(0).exposure()).isCloseTo(exposure, within(1e-3 * Math.max(exposure, vc / 10)));
        network.forEachLink((source, target, weight) -> {
            // Where two strong components tie for a radius there is no derivative, so ties are left to the sums above.
            if (source == 0 && (network.isWeighted() || !network.isDirected())) {
                double slope = (conductanceWith(network, source, target, 1.001)
                                - conductanceWith(network, source, target, 0.999))
                        / 0.002;
                assertThat(result.shares().link(source, target))
                        .isCloseTo(slope, within(1e-3 * Math.max(slope, vc / network.nodeCount() / 10)));
            }
        });
    }

    private static double conductanceWith(Network network, int source, int target, double factor) {
        double[][] weights = Examples.dense(network);
        weights[source][target] *= factor;
        weights[target][source] *= network.isDirected() ? 1 : factor;
        return new PlainTwin(weights).area(false);
    }

    @Test
    void groupsAddUpTheirNodes() {
        Network network = Network.builder()
                .link("a", "b")
                .link("b", "c")
                .attribute("a", "side", "end")
                .attribute("c", "side", "end")
                .build();
        Assessment result = Assessment.of(network);
        List<Shares.Group> groups = result.shares().groups("side");
        assertThat(groups)
                .extracting(Shares.Group::name, Shares.Group::nodes)
                .containsExactlyInAnyOrder(tuple("end", 2), tuple("", 1));
        groups.forEach(group ->
                assertThat(group.share()).isCloseTo(result.viralConductance().value() / 2, within(1e-9)));
        assertThatThrownBy(() -> result.shares().groups("role"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("'side'");
    }

    @Test
    void networksWithoutACycleAreNotVulnerable() {
        for (Network network : List.of(Examples.of(3, false, links -> {}), Examples.of(3, true, links -> {
            links.add(0, 1);
            links.add(1, 2);
        }))) {
            Assessment result =
                    Assessment.of(network, AssessmentOptions.defaults().withExtraMeasures(Measure.CURVES));
            assertThat(result.spectralRadius()).isZero();
            assertThat(result.viralConductance().value()).isZero();
            assertThat(result.sirVulnerability().value()).isZero();
            assertThat(result.threshold(Threshold.NODE)).isEmpty();
            assertThat(result.shares().node(1).share()).isZero();
            assertThat(result.curves()).containsExactly(new CurvePoint(0, 0, 0));
            assertThat(result.notes()).isNotEmpty();
        }
    }

    @Test
    void aChainOfEqualCyclesHasASingularCurveAndStillConverges() {
        Network network = Examples.of(8, true, links -> {
            for (int node = 0; node < 8; node += 2) {
                links.add(node, node + 1);
                links.add(node + 1, node);
                if (node > 0) {
                    links.add(node - 1, node);
                }
            }
        });
        ViralConductance found = assess(network, Measure.SHARES).viralConductance();
        assertCovers(found.value(), found.error(), new PlainTwin(Examples.dense(network)).area(false), 1e-6);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theNumberOfThreadsChangesNoBit(boolean directed) {
        Network network = Examples.random(5, 30_000, 130_000, directed, 0.3);
        List<List<Object>> results = Stream.of(1, 3)
                .map(threads -> {
                    Assessment result = Assessment.of(
                            network,
                            AssessmentOptions.defaults()
                                    .withMeasures(Measure.VC)
                                    .withTolerance(1e-4)
                                    .withExecution(Execution.defaults().withThreads(threads)));
                    return List.<Object>of(result.spectralRadius(), result.viralConductance());
                })
                .toList();
        assertThat(results.get(0)).isEqualTo(results.get(1));
    }

    @Test
    void comparisonRanksByConductanceAndNamesWhatTheThresholdReverses() {
        Map<String, Assessment> results = new LinkedHashMap<>();
        results.put("star", assess(Examples.bipartite(1, 99), Measure.VC));
        results.put("ring", assess(Examples.ring(9), Measure.VC));
        results.put("clique", assess(Examples.complete(7), Measure.VC));
        Comparison comparison = Comparison.of(results);
        assertThat(comparison.ranking()).extracting(Comparison.Entry::name).containsExactly("clique", "star", "ring");
        assertThat(comparison.reversals()).containsExactly(new Comparison.Reversal("clique", "star"));
    }

    @Test
    void aMeasureThatWasLeftOutIsAnErrorAndNotANumber() {
        assertThatThrownBy(() -> assess(Examples.ring(4)).viralConductance())
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("VC");
    }
}
