package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.firebreak.io.Networks;
import dev.firebreak.measure.Assessment;
import dev.firebreak.network.Network;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Opens synthetic files that releases 0.1.0 and 0.2.0 wrote or accepted. They must never be written anew. */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/dev/firebreak/cli/stored-by-0.1.0");
    private static final String NETWORK = STORED.resolve("undirected.csv").toString();
    private static final Path SECOND = STORED.resolveSibling("stored-by-0.2.0");
    private static final String PRICED = NETWORK + " --attributes " + SECOND.resolve("costs.csv");
    private static final Map<List<String>, Double> LINKS = Map.of(
            List.of("Zoë", "Ward 3, bed 2"), 2.5,
            List.of("Ward 3, bed 2", "007"), 1.0,
            List.of("007", "7"), 0.125,
            List.of("7", "Q&A"), 3.0,
            List.of("Q&A", "=SUM(A1)"), 0.5,
            List.of("=SUM(A1)", "Zoë"), 4.0,
            List.of("#tag", "Zoë"), 1e-7,
            List.of("say \"hi\"", "7"), 6.0);

    private static void assertWhole(Network network, boolean directed) {
        assertThat(network.nodeCount()).isEqualTo(9);
        assertThat(network.degree(network.node("alone at home"))).isZero();
        assertThat(network.isDirected()).isEqualTo(directed);
        assertThat(network.linkCount()).isEqualTo(LINKS.size());
        LINKS.forEach((ends, weight) -> assertThat(network.weight(network.node(ends.get(0)), network.node(ends.get(1))))
                .as("%s", ends)
                .isEqualTo(weight));
    }

    @ParameterizedTest
    @ValueSource(strings = {"txt", "csv", "graphml", "gml", "net", "mtx", "txt.gz"})
    void networksOpenWhole(String extension) {
        assertWhole(Networks.read(STORED.resolve("undirected." + extension)), false);
        assertWhole(Networks.read(STORED.resolve("directed." + extension)), true);
    }

    @ParameterizedTest
    @ValueSource(strings = {"undirected.graphml", "directed.gml", "assessed.graphml"})
    void attributesOpenWhole(String file) {
        Network network = Networks.read(STORED.resolve(file));
        assertThat(network.attribute("role", network.node("007"))).hasValue("R&D");
        assertThat(network.attribute("role", network.node("alone at home"))).hasValue("visitor");
        assertThat(network.attribute("role", network.node("7"))).isEmpty();
    }

    @Test
    void anAssessedNetworkKeepsItsResults() {
        Network network = Networks.read(STORED.resolve("assessed.graphml"));
        assertWhole(network, false);
        double shares = IntStream.range(0, network.nodeCount())
                .mapToDouble(node ->
                        Double.parseDouble(network.attribute("share", node).orElseThrow()))
                .sum();
        assertThat(shares).isCloseTo(Assessment.of(network).viralConductance().value(), withinPercentage(1e-3));
    }

    @Test
    void aModelGivesTheCourseThatItGave() {
        JsonNode end = Run.of("predict " + NETWORK + " --model " + STORED.resolve("hospital.model")
                        + " --beta 0.3 --until 10 --json")
                .json()
                .at("/final");
        Map.of("S", 0.28781992, "E", 0.10500293, "I", 0.16340213, "H", 0.09868000, "R", 0.34509502)
                .forEach((compartment, share) ->
                        assertThat(end.at("/" + compartment).asDouble()).isCloseTo(share, within(2e-7)));
    }

    @Test
    void aPlanOfNodesKeepsItsNamesAndOrder() {
        assertThat(ownPlan("nodes")).hasToString("[\"7\",\"Ward 3, bed 2\",\"=SUM(A1)\"]");
        assertThat(Run.of("predict " + NETWORK + " --beta 1 --json --immune-nodes @" + STORED.resolve("nodes-plan.csv"))
                        .number("/final/immune"))
                .isCloseTo(3 / 9.0, within(1e-12));
    }

    @Test
    void aPlanOfLinksKeepsItsEndsAndOrder() {
        assertThat(ownPlan("links")).hasToString("[[\"7\",\"say \\\"hi\\\"\"],[\"Zoë\",\"=SUM(A1)\"],[\"7\",\"Q&A\"]]");
    }

    private static JsonNode ownPlan(String kind) {
        JsonNode strategies = Run.of("protect " + NETWORK + " --remove " + kind + " --plan @"
                        + STORED.resolve(kind + "-plan.csv") + " --strategy degree --json")
                .json()
                .at("/strategies");
        return strategies
                .valueStream()
                .filter(plan -> plan.at("/name").asText().equals("own"))
                .findFirst()
                .orElseThrow()
                .at("/removed");
    }

    @Test
    void aPlanWithCostsKeepsItsNamesAndOrder() {
        JsonNode own = Run.of("protect " + PRICED + " --cost cost --plan @" + SECOND.resolve("priced-plan.csv")
                        + " --strategy own --json")
                .json()
                .at("/strategies/0");
        assertThat(own.at("/removed")).hasToString("[\"Ward 3, bed 2\",\"=SUM(A1)\",\"#tag\",\"7\"]");
        assertThat(own.at("/cost").asDouble()).isEqualTo(4);
    }

    @Test
    void rankedSpreadersKeepTheirResults() {
        Network network = Networks.read(SECOND.resolve("spreaders.graphml"));
        assertWhole(network, false);
        assertThat(Stream.of("reach", "reach_error", "major_probability", "risk", "risk_error")
                        .map(result ->
                                network.attribute(result, network.node("Zoë")).orElseThrow()))
                .containsExactly("3.5955", "0.0404877698169753", "0", "0.39266666666666666", "0.004058353744753995");
    }

    /** Release 0.2.0 gave these means over two million runs. The bound is five errors for a deviation of up to 5. */
    @Test
    void aResponseDoesWhatItDid() {
        JsonNode response = Run.of("simulate " + PRICED
                        + " --beta 1 --infected-nodes Zoë --runs 200000 --seed 2 --json --response "
                        + SECOND.resolve("response.yaml"))
                .json()
                .at("/response");
        assertThat(response.at("/name").asText()).isEqualTo("all kinds: NO 007");
        Map.of("cases", 2.0217, "detections", 0.7022, "tests", 2.6356, "doses", 4.6609, "isolated_time", 0.6611)
                .forEach((key, mean) ->
                        assertThat(response.at("/" + key).asDouble()).as(key).isCloseTo(mean, within(0.06)));
    }
}
