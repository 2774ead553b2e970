package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatIfTest {
    private static final String WARD =
            Run.WARD + " --attributes ../examples/ward-roles.csv --beta 0.07 --delta 0.25 --seed 1 ";
    private static final String EXAMPLES = "../examples/responses/";

    @TempDir
    Path folder;

    private Path response(String name, String... rules) throws IOException {
        return Files.writeString(
                folder.resolve(name + ".yaml"),
                "firebreak-response: 1\nrules:\n"
                        + Arrays.stream(rules).map(rule -> "  - " + rule + "\n").collect(Collectors.joining()));
    }

    private static String summary(String options) {
        return Run.of("whatif " + WARD + options).succeeded().out().replaceAll("\\s+", " ");
    }

    @Test
    void groupsAddUpAndEachScenarioIsItsOwnSimulation() {
        JsonNode scenarios = Run.of(
                        "whatif " + WARD + EXAMPLES + "test-and-trace.yaml --group-by role --runs 200 --json")
                .json()
                .get("scenarios");
        JsonNode traced = scenarios.get(1);
        for (String key : List.of("cases", "averted")) {
            assertThat(traced.get("groups").findValues(key).stream()
                            .mapToDouble(JsonNode::asDouble)
                            .sum())
                    .isCloseTo(traced.get(key).asDouble(), within(1e-9));
        }
        assertThat(traced.get("averted").asDouble())
                .isCloseTo(
                        scenarios.at("/0/cases").asDouble()
                                - traced.get("cases").asDouble(),
                        within(1e-9));
        assertThat(Run.of("simulate " + WARD + "--response " + EXAMPLES + "test-and-trace.yaml --runs 200 --json")
                        .number("/response/cases"))
                .isEqualTo(traced.get("cases").asDouble());
    }

    @Test
    void theHeadlineClaimsOnlyWhatTheRunsShow() throws IOException {
        Path early = response("early", "{when: enters I, do: isolate, after: 0.5, for: 30}");
        Path twin = response("twin", "{when: enters I, do: isolate, after: 0.5, for: 30}");
        Path late = response("late", "{when: enters I, do: isolate, after: 6}");
        Path party = response("party", "{when: at 0, do: scale, by: 2}");
        Path idle = response("idle", "{when: enters I, do: detect}");
        Path pause = response("pause", "{when: at 0, do: scale, by: 0.5}");
        assertThat(summary(early + " " + late + " --node-word patient --time-unit d --title Ward"))
                .startsWith("Ward ")
                .contains("“early” works best.", "among 37 patients", "patient-days in isolation");
        assertThat(summary(early + " " + twin))
                .contains("The runs cannot tell it from “twin”.")
                .doesNotContain("works best");
        assertThat(summary(party + " " + idle))
                .contains(
                        "No response clearly lowers", "“party” makes it worse", "cannot tell “idle” from no response");
        assertThat(summary(pause + " --until 3"))
                .contains(" by time 3 ", "may only have been put off", "not all that “pause” would take");
        assertThat(summary(early + " --runs 1")).contains("One run cannot show what works.");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{when: enters I, do: isolat}|'isolate'", "{when: enters I, do: isolate, aftr: 2}|'after'",
                        "{when: entres I, do: isolate}|'enters'",
                "{when: enters Q, do: isolate}|'Q'", "{when: at 1, whom: role=nurze, do: isolate}|'nurse'",
                        "{when: at 1, whom: contacts, do: isolate}|change 'when' or 'whom'",
                "{when: at 1, do: isolate, chance: 80}|between 0 and 1", "{when: at 1, do: scale}|'by'",
                        "{when: at 1, do: isolate, layers: [home]}|layer",
                "{when: at 1, do: move, to: I}|--until", "{when: at 1, do: isolate, do: detect}|'do'",
                        "{when: at 1, do: isolate, whom: [[[[[[[[[[a]]]]]]]]]]}|nest"
            })
    void aBadRuleIsRefusedWithItsFileItsLineAndTheMend(String rule, String advice) throws IOException {
        Run.of("whatif " + WARD + response("bad", "{when: detected, do: isolate}", rule))
                .refused("bad.yaml", "line 4", advice);
    }

    @Test
    void aLaterVersionAndAHugeFileAreRefused() throws IOException {
        Run.of("whatif " + WARD + Files.writeString(folder.resolve("later.yaml"), "firebreak-response: 2\nrules: []\n"))
                .refused("version");
        Run.of("whatif " + WARD + Files.writeString(folder.resolve("huge.yaml"), "# long\n".repeat(200_000)))
                .refused("huge.yaml", "MB");
    }

    @Test
    void firstCasesAreDrawnFromTheirGroupAlone() {
        JsonNode groups = Run.of(
                        "simulate " + WARD.replace("0.07", "0")
                                + "--infected 2 --infected-among role=doctor --immune-nodes role=nurse,support --group-by role --json")
                .json()
                .get("groups");
        assertThat(groups.findValuesAsText("name")).containsExactly("doctor", "nurse", "patient", "support");
        assertThat(groups.findValues("cases").stream().map(JsonNode::asDouble)).containsExactly(2.0, 0.0, 0.0, 0.0);
    }

    @Test
    void anSiPageGivesTheTimeToHalf() {
        // The logistic curve from 1% at the rate 1 reaches half at ln 99.
        assertThat(Run.of(
                                "predict --degrees poisson:mean=4 --model si --method homogeneous --beta 0.25 --infected 1% --until 20")
                        .succeeded()
                        .out())
                .contains("Half of the nodes are infected after about 4.6 units");
    }

    @Test
    void eachRuleIsPutInWords() throws IOException {
        Path rules = response(
                "all",
                "{when: detections 3, whom: role=nurse, do: scale, by: 0.3, side: out, for: 30}",
                "{when: every 1, from: 10, count: 5, do: vaccinate, efficacy: 0.9}",
                "{when: detected, whom: contacts 2, do: isolate, chance: 0.6, after: \"gamma:mean=2,shape=3\"}");
        assertThat(Run.of("simulate " + WARD + "--response " + rules)
                        .succeeded()
                        .out()
                        .replaceAll("\\s+", " "))
                .contains(
                        "At detection number 3, cut transmission from the nodes whose role is “nurse” by 70% for 30 time units.",
                        "Every time unit from time 10, vaccinate up to 5 of the nodes, at random (it works on 90%).",
                        "When any node is detected, wait 2 time units on average and then isolate that node's contacts and the contacts of those for good (60% take part).");
    }

    @Test
    void aUnitOtherThanDaysIsNotTakenForThatOfTheRatesInSilence() {
        String command = "whatif " + WARD + EXAMPLES + "isolation.yaml --runs 10 --time-unit ";
        assertThat(Run.of(command + "h").succeeded().err()).contains("WARNING: --time-unit");
        assertThat(Run.of(command + "day").succeeded().err()).doesNotContain("WARNING: --time-unit");
    }
}
