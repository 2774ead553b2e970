package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProtectCommandTest {
    private static final String WARD = "protect " + Run.WARD + " --seed 1 --effort 0.01 ";
    private static final String STAR = "source,target\n\"=hub, 1\",x\n\"=hub, 1\",y\n\"=hub, 1\",z\nx,y\n";

    @Test
    void theWrittenPlanGivesTheSameCasesInSimulate(@TempDir Path folder) {
        String disease = " --beta 0.05 --delta 0.25 --runs 300 --json";
        JsonNode plan = Run.of(WARD + "--budget 4 --strategy optimize --csv " + folder + "/plan.csv" + disease)
                .json();
        JsonNode runs = Run.of("simulate " + Run.WARD + " --seed 1 --final-only --immune-nodes @" + folder + "/plan.csv"
                        + disease)
                .json();
        JsonNode trial = plan.at("/disease/simulation/strategies/0");
        assertThat(37 * runs.at("/final/immune").asDouble()).isCloseTo(4, within(1e-12));
        assertThat(37 * runs.at("/final_sizes/mean").asDouble())
                .isCloseTo(trial.get("cases").asDouble(), within(1e-12));
        assertThat(trial.get("averted").asDouble())
                .isGreaterThan(4 * trial.get("averted_error").asDouble());
        assertThat(plan.at("/disease/smallest_plan/spectral_radius").asDouble()).isStrictlyBetween(0.0, 5.0);
    }

    @ParameterizedTest
    @CsvSource({"nodes", "links"})
    void aWrittenPlanAndItsNetworkReadBack(String what, @TempDir Path folder) throws IOException {
        String command = "protect - --json --remove " + what;
        JsonNode best = Run.with(
                        STAR,
                        command + " --budget 1 --csv " + folder + "/p.csv --out " + folder
                                + "/left.graphml --curve-csv " + folder + "/c.csv")
                .json()
                .at("/strategies/0");
        JsonNode own = Run.with(STAR, command + " --strategy own --plan @" + folder + "/p.csv")
                .json()
                .at("/strategies/0");
        assertThat(own.get("removed")).isEqualTo(best.get("removed"));
        assertThat(own.get("viral_conductance")).isEqualTo(best.get("viral_conductance"));
        assertThat(Run.of("assess --json " + folder + "/left.graphml").number("/viral_conductance/value"))
                .isCloseTo(best.get("viral_conductance").asDouble(), within(1e-5));
        assertThat(Files.readString(folder.resolve("p.csv"))).contains("'=hub, 1");
        assertThat(Files.readAllLines(folder.resolve("c.csv")))
                .startsWith("strategy,removed,viral_conductance")
                .hasSize(what.equals("nodes") ? 17 : 13);
    }

    @Test
    void aGroupBindsEveryStrategy() {
        JsonNode json = Run.of(
                        WARD
                                + "--budget 2 --attributes ../examples/ward-roles.csv --within role=patient --exclude patient-01 --json")
                .json();
        assertThat(json.get("strategies"))
                .hasSize(8)
                .allSatisfy(plan -> assertThat(plan.get("removed"))
                        .hasSize(2)
                        .allSatisfy(name ->
                                assertThat(name.asText()).startsWith("patient-").isNotEqualTo("patient-01")));
    }

    @Test
    void aDiseaseAloneSetsTheBudget() {
        assertThat(Run.with(STAR, "protect - --beta 0.9").succeeded().out())
                .contains("Immunizing 1 of the 4 nodes", "=hub, 1", "below the threshold takes 1 node.", "Averted");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --json                                          | --budget
            --budget 38                                     | only 37
            --budget 1 --strategy weight                    | does not choose nodes
            --budget 1 --strategy own                       | --plan
            --budget 1 --within role                        | ATTRIBUTE=VALUE
            --budget 1 --within role=nurse                  | --attributes
            --budget 1 --exclude nobody                     | nobody
            --budget 1 --runs 10                            | --beta
            --budget 1 --beta 1 --runs 1                    | at least 2
            --beta 1 --objective vc                         | needs a --budget
            --remove links --plan nurse-1                   | @FILE
            --remove links --plan @../examples/ward-roles.csv | line 2
            """)
    void misuseIsRefusedWithItsMend(String options, String words) {
        Run.of(WARD + options).refused(words);
    }
}
