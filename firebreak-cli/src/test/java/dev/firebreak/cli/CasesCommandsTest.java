package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.firebreak.io.Networks;
import dev.firebreak.network.Network;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CasesCommandsTest {
    private static final String OUTBREAK = Run.WARD + " --beta 0.05 --delta 0.25 --seed 1";
    private static final String PRICED = OUTBREAK + " --attributes ../examples/ward-costs.csv";

    @TempDir
    Path folder;

    @Test
    void aPlanGoesIntoImmuneNodesAndIntoAResponseAndLeavesItsCasesThere() throws IOException {
        Path plan = folder.resolve("plan.csv");
        String start = " --infected-nodes patient-01 --runs 20000 --json";
        JsonNode best = Run.of("protect " + PRICED
                        + " --cost cost --budget 7.5 --effort 0.05 --strategy optimize --csv " + plan + start)
                .json()
                .at("/strategies/0");
        assertThat(best.get("cost").asDouble()).isBetween(6.0, 7.5);
        Path response = Files.writeString(
                folder.resolve("plan.yaml"),
                "firebreak-response: 1\nrules:\n  - {when: at 0, do: isolate, whom: \"@plan.csv\"}\n");
        for (String how : List.of(" --immune-nodes @" + plan, " --response " + response)) {
            JsonNode sizes = Run.of("simulate " + OUTBREAK + " --final-only" + how + start)
                    .json()
                    .get("final_sizes");
            assertThat(37 * sizes.get("mean").asDouble())
                    .isCloseTo(
                            best.get("cases").asDouble(),
                            within(4.5 * Math.sqrt(2) * best.get("cases_error").asDouble()));
        }
    }

    @Test
    void spreadersWritesItsValuesIntoTheNetwork() {
        Path file = folder.resolve("ward.graphml");
        JsonNode first =
                Run.of("spreaders " + OUTBREAK + " --json --out " + file).json().at("/top_nodes/0");
        Network network = Networks.read(file);
        for (String key : List.of("reach", "reach_error", "major_probability", "risk", "risk_error")) {
            assertThat(Double.parseDouble(network.attribute(
                                    key, network.node(first.get("name").asText()))
                            .orElseThrow()))
                    .isCloseTo(first.get(key).asDouble(), within(1e-9));
        }
    }

    @Test
    void theSummarySaysWhichRanksAreClear() throws IOException {
        Path chain = Files.writeString(folder.resolve("chain.txt"), "a b\nb c\nb d\n");
        assertThat(Run.of("spreaders " + chain + " --directed --model si --beta 1")
                        .succeeded()
                        .out()
                        .replaceAll("\\s+", " "))
                .contains(
                        "“a” starts the largest outbreaks: 4 of the 4 nodes",
                        "a clear gap after ranks 1 and 2.",
                        "3–4");
        assertThat(Run.of("spreaders " + chain + " --beta 0").succeeded().out())
                .contains("no first case infected another node");
    }

    @Test
    void theSummaryDoesNotPassOffWhereAnOutbreakStartsAsProtection() {
        String cases = "protect " + Run.WARD
                + " --objective cases --seed 1 --effort 0.02 --strategy optimize --attributes ../examples/ward-";
        Run walled = Run.of(cases + "roles.csv --r0 2 --budget 3 --infected-among role=doctor --within role=doctor")
                .succeeded();
        assertThat(walled.out().replaceAll("\\s+", " "))
                .contains("only because it takes the nodes that may be first cases")
                .doesNotContain("higher --effort");
        assertThat(walled.err()).contains("WARNING: The best plan immunizes every node that may be a first case");
        assertThat(Run.of(cases + "costs.csv --r0 0.3 --value frailty --plan doctor-1,doctor-2,doctor-3")
                        .succeeded()
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("only because the first cases are then drawn from the other nodes");
        assertThat(Run.of(cases + "roles.csv --r0 2 --budget 12 --infected-nodes patient-01")
                        .succeeded()
                        .out()
                        .replaceAll("\\s+", " "))
                .contains("did as well as all 12");
    }

    @Test
    void aSettingWithADigitIsNamed() {
        assertThat(Run.of("spreaders " + Run.WARD + " --model si --r0 2").err()).contains("so --r0 stands for no rate");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--budget 2 --objective cases --replay | leave --replay out",
                "--budget 2 --objective cases --model sis | infects nobody twice",
                "--budget 2 --objective cases --until 3 | leave --until out",
                "--objective cases | needs a --budget",
                "--budget 2 --objective vc --infected-nodes nurse-1 | use --objective cases",
                "--cost cost | give a --budget",
                "--budget 2 --cost cost --remove links | links have no attributes",
                "--budget 2 --cost price | no attribute 'price'"
            })
    void whatDoesNotFitIsRefused(String options, String mend) {
        Run run = Run.of("protect " + PRICED + " " + options);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(mend);
    }
}
