package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.firebreak.generate.Generators;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Results in the reader's own terms: words, units, ranges of ages, and dates. */
class HandOverTest {
    private static final String LAYERS = "source,target,layer\na,b,school\nb,c,home\nc,d,home\n";

    @TempDir
    Path folder;

    private String ages(String rows) throws IOException {
        return " --attributes " + Files.writeString(folder.resolve("ages.csv"), "name,age\n" + rows);
    }

    @Test
    void aClosureIsChargedToThoseWhoGoThere() {
        Run run = Run.with(
                LAYERS,
                "simulate - --layer layer --beta 1 --until 9 --json --rule {\"when\":\"at\\u00200\",\"do\":\"isolate\",\"layers\":[\"school\"],\"for\":\"36h\"}");
        assertThat(run.number("/response/isolated_time")).isEqualTo(4 * 1.5);
        assertThat(run.number("/response/effective_isolated_time")).isEqualTo(2 * 1.5);
        assertThat(run.err()).contains("in days");
    }

    @Test
    void groupsSortByTheirNumbersAndRangesChooseThem() throws IOException {
        String command = "simulate - --beta 0 --json --group-by age" + ages("a,18-39\nb,5-17\nc,65+\nd,0-4\n")
                + " --infected-nodes age=";
        JsonNode groups = Run.with(LAYERS, command + "5..39").json().get("groups");
        assertThat(groups.findValuesAsText("name")).containsExactly("0-4", "5-17", "18-39", "65+");
        assertThat(groups.findValues("cases")).map(JsonNode::asInt).containsExactly(0, 1, 1, 0);
        Run.with(LAYERS, command + "5..20").refused("cuts through", "18-39");
    }

    @Test
    void aRangeHoldsItsEnds() throws IOException {
        assertThat(Run.with(
                                LAYERS,
                                "simulate - --beta 0 --json" + ages("a,4.9\nb,5\nc,17\nd,170\n")
                                        + " --infected-nodes age=5..17")
                        .number("/final_sizes/mean"))
                .isEqualTo(0.5);
    }

    @Test
    void theWordForANodeLeavesNamesAndMethodsAlone() {
        String links = "source,target\nnode 1,node\nnode,x\n";
        assertThat(Run.with(links, "simulate - --beta 1 --infected-nodes node --node-word animal")
                        .out())
                .containsIgnoringWhitespaces("3 animals", "First cases: 'node'")
                .doesNotContain("nodes");
        assertThat(Run.with(links, "sweep - --node-word calf").out())
                .contains("3 calves", "  node")
                .doesNotContain("  calf");
        assertThat(Run.with(links, "spreaders - --beta 1 --node-word calf").out())
                .contains("node 1");
    }

    @Test
    void aCourseIsToldInCountsAndDates() {
        assertThat(Run.with(
                                "date,source,target\n2024-02-28,a,b\n2024-03-01,b,c\n",
                                "simulate - --replay --model si --chance 1 --infected-nodes a --until 3 --points 4")
                        .out())
                .containsIgnoringWhitespaces("1 2024-02-29 1 2", "3 2024-03-02 0 3");
    }

    @Test
    void aCloserLookShowsTheSameRuns() {
        Simulation runs = Simulation.of(
                Scenario.on(Generators.ring(30, 4), Model.sir(1, 1)),
                SimulationOptions.seeded(1).withRuns(200));
        Simulation closer = runs.closeUp(runs.times()[10]);
        assertThat(closer.finalSizes()).isEqualTo(runs.finalSizes());
        assertThat(closer.series("I")[150]).isEqualTo(runs.series("I")[5]);
    }
}
