package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.firebreak.generate.Census;
import dev.firebreak.network.Network;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A synthetic population against the census that it was made from. */
class PopulationTest {
    private static final Map<String, Double> AGES = Map.of("young", 1.0, "old", 3.0);
    private static final Census TOWN = Census.of(AGES, Map.of(1, 1.0, 3, 1.0));
    private static final String CENSUS =
            "generate population --nodes 500 --seed 1 --ages @ages.csv --households @households.csv --contacts school=@school.csv --places school=25 --out "
                    .replace("@", "../examples/census/");

    @TempDir
    Path folder;

    private static Map<String, Map<String, Double>> matrix(double young, double up, double down, double old) {
        return Map.of("young", Map.of("young", young, "old", up), "old", Map.of("young", down, "old", old));
    }

    private static List<int[]> links(Network town, String layer) {
        return town.storage()
                .layers()
                .links(town.nodeCount())
                .filter(link -> town.layerNames().get(link[0]).equals(layer))
                .toList();
    }

    private static Map<Long, Long> byYoungEnds(Network town, String layer) {
        return links(town, layer).stream()
                .collect(Collectors.groupingBy(
                        link -> IntStream.of(link[1], link[2])
                                .filter(node -> town.attribute("age", node)
                                        .orElseThrow()
                                        .equals("young"))
                                .count(),
                        Collectors.counting()));
    }

    private static boolean isInside(Network town, String attribute, int[] link) {
        return town.attribute(attribute, link[1]).isPresent()
                && town.attribute(attribute, link[1]).equals(town.attribute(attribute, link[2]));
    }

    @Test
    void groupsAndTheirLinksAreMetExactly() {
        Network town = TOWN.withContacts("other", matrix(8, 4, 1, 2)).network(400, 1);
        assertThat(town.select("age", List.of("young"))).hasSize(100);
        assertThat(byYoungEnds(town, "other")).isEqualTo(Map.of(2L, 400L, 1L, 350L, 0L, 300L));
        assertThat(links(town, "home")).hasSize(300).allMatch(link -> isInside(town, "household", link));
    }

    @Test
    void householdsComeNearTheirMatrix() {
        // 100 households of one child and two adults fit it exactly.
        Map<Long, Long> links = byYoungEnds(
                TOWN.withContacts("home", matrix(0, 2, 2.0 / 3, 2.0 / 3)).network(400, 1), "home");
        assertThat(links).isEqualTo(Map.of(1L, 200L, 0L, 100L));
    }

    @Test
    void placesHoldTheirLayerAndChangeNoOther() {
        Census plain = TOWN.withContacts("other", matrix(1, 1, 1, 1));
        Network town = plain.withContacts("school", matrix(10, 0.9, 0.3, 0))
                .withPlaces("school", 25)
                .network(4000, 1);
        assertThat(byYoungEnds(town, "school")).isEqualTo(Map.of(2L, 5000L, 1L, 900L));
        assertThat(links(town, "school")).allMatch(link -> isInside(town, "school", link));
        assertThat(town.select("school", List.of("1")).size()).isBetween(24, 26);
        assertThat(links(town, "other")).containsExactlyElementsOf(links(plain.network(4000, 1), "other"));
    }

    @Test
    void everyFormatThatIsTakenKeepsAgesAndLayers() {
        List<JsonNode> results = Stream.of("a.graphml", "b.gml", "c.csv")
                .map(name -> {
                    Run.of(CENSUS + folder.resolve(name)).succeeded();
                    return Run.of(
                                    "simulate " + folder.resolve(name)
                                            + (name.endsWith("csv")
                                                    ? " --attributes " + folder.resolve("c-nodes.csv")
                                                    : "")
                                            + " --layer layer --model si --until 99 --beta home=0,school=9 --infected-nodes age=5..17 --group-by age --json --runs 1")
                            .json()
                            .get("groups");
                })
                .toList();
        assertThat(results).containsOnly(results.get(0));
        assertThat(results.get(0).findValues("nodes")).map(JsonNode::asInt).containsExactly(30, 80, 145, 155, 90);
        assertThat(results.get(0).at("/2/cases").asDouble()).isBetween(1.0, 10.0);
        Run.of(CENSUS + folder.resolve("d.txt")).refused(".graphml");
    }

    @Test
    void whatCannotFitIsRefused() {
        assertThatThrownBy(() -> TOWN.withContacts("other", matrix(50, 0, 0, 0)).network(100, 1))
                .hasMessageContaining("too few");
        assertThatThrownBy(() -> TOWN.withContacts("other", Map.of("all", Map.of("all", 1.0))))
                .hasMessageContaining("same groups");
    }
}
