package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small inputs at the edges of the features, whose answers can be worked out by hand. */
class EdgeCasesTest {
    private static final String PATH = "source,target;a,b;b,c;c,d";
    private static final String AWARENESS =
            "firebreak-model 1;name: UAU;compartments: US AS AI;infected: AI;beta = 0.3;lam = 0.15;"
                    + "US -> AI at beta by AI;AS -> AI at 0.1 * beta by AI;US -> AS at lam by AS AI;AS -> US at 0.6;AI -> AS at 0.4";

    @TempDir
    Path folder;

    /** Writes a file, in whose text ; ends a line. */
    private String file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "input", ".txt"), text.replace(';', '\n') + "\n")
                .toString();
    }

    private String response(String... rules) throws IOException {
        return file("firebreak-response: 1;rules:;- " + String.join(";- ", rules));
    }

    private String cliqueOfEight() throws IOException {
        return file(IntStream.range(0, 64)
                .filter(pair -> pair / 8 < pair % 8)
                .mapToObj(pair -> pair / 8 + "," + pair % 8)
                .collect(Collectors.joining(";", "source,target;", "")));
    }

    /** Awareness lasts above 0.6 / 7, and leaves u = 0.6 / (7 lam) unaware. The threshold is 0.4 / (7 (u + 0.1 (1 − u))). */
    @ParameterizedTest
    @CsvSource({"0.15, 0.09302325581395347", "0.6, 0.25", "0.08, 0.05714285714285714"})
    void theThresholdIsThatOfTheTrueDiseaseFreeState(double awareness, double threshold) throws IOException {
        String disease = cliqueOfEight() + " --model " + file(AWARENESS) + " --set lam=" + awareness;
        Run sweep = Run.of("sweep " + disease + " --beta 0.05,0.3 --method node,degree --json");
        assertThat(sweep.number("/critical_beta/node")).isCloseTo(threshold, withinPercentage(1e-3));
        assertThat(sweep.number("/critical_beta/degree")).isCloseTo(threshold, withinPercentage(1e-3));
        assertThat(Run.of("predict " + disease + " --r0 1.2 --until 3000 --json")
                        .number("/final/AI"))
                .isGreaterThan(0.01);
        assertThat(Run.of("predict " + disease + " --r0 0.9 --until 3000 --json")
                        .number("/final/AI"))
                .isLessThan(1e-6);
    }

    @Test
    void aStrainThatNobodyHasLeavesTheThresholdOfTheOther() throws IOException {
        String strains = file(
                "firebreak-model 1;name: two;compartments: S A B R;infected: A B;beta = 0.3;S -> A at beta by A;S -> B at 0.4 by B;A -> R at 1;B -> R at 1");
        Run sweep = Run.of("sweep " + cliqueOfEight() + " --model " + strains + " --beta 0.02,0.05 --json");
        assertThat(sweep.number("/critical_beta/node")).isCloseTo(1 / 7.0, withinPercentage(1e-4));
        assertThat(sweep.json().at("/warnings/0").asText()).contains("nothing leads from there to 'B'");
    }

    @Test
    void aSpellThatStartsAsTheWindowEndsCarriesAChain() throws IOException {
        String spells = file("source,target,start,end;a,b,0,2;b,c,4,6");
        assertThat(Run.of("trace " + spells + " --directed --node a --to 4 --json")
                        .number("/outgoing/count"))
                .isEqualTo(2);
        assertThat(Run.of("trace " + spells + " --directed --node a --to 3.9 --json")
                        .number("/outgoing/count"))
                .isEqualTo(1);
        assertThat(Run.of("trace " + spells + " --directed --node a --from 1.9 --json")
                        .number("/outgoing/count"))
                .isEqualTo(2);
    }

    /** One case recovers at the instant at which the other falls ill. */
    @Test
    void aTestDoesNotRaiseThePeak() throws IOException {
        Run compared = Run.of(
                "whatif " + file("time,source,target;0,a,b") + " " + response("{when: enters I, do: detect, after: 1}")
                        + " --model seir --latent-period fixed:2 --infectious-period fixed:2 --directed --replay --no-repeat --chance 1 --infected-nodes a --runs 10 --seed 1 --json");
        assertThat(compared.number("/scenarios/0/peak")).isEqualTo(1);
        assertThat(compared.number("/scenarios/1/peak")).isEqualTo(1);
    }

    /** Immunizing b, c or d leaves 1, 3/2 or 7/4 cases. Among 40 errors that hold, 12 or more pass 2 with a chance below 1e-6. */
    @Test
    void theErrorOfARandomPlanCoversWhichPlansWereDrawn() throws IOException {
        String command = "protect " + file(PATH)
                + " --objective cases --budget 1 --beta 1 --infected-nodes a --strategy random --runs 4000 --json --seed ";
        double[] scores = IntStream.range(0, 40)
                .mapToObj(seed -> Run.of(command + seed))
                .mapToDouble(run -> Math.abs(run.number("/strategies/0/cases") - 17 / 12.0)
                        / run.number("/strategies/0/cases_error"))
                .toArray();
        assertThat(Arrays.stream(scores).filter(score -> score > 2).count()).isLessThan(12);
        assertThat(Arrays.stream(scores).filter(score -> score > 0.5).count()).isGreaterThan(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Total,4", "TOTAL,4", "Grand Total,4", "Sum,4", "Total:,4", "Gesamt,4"})
    void aRowOfTotalsIsNoNode(String totals) throws IOException {
        Run plan = Run.of("protect " + file(PATH) + " --attributes " + file("name,cost;a,1;b,1;c,1;d,1;" + totals)
                + " --cost cost --budget 50% --strategy degree --seed 1 --json");
        assertThat(plan.number("/budget")).isEqualTo(2);
        assertThat(plan.number("/network/nodes")).isEqualTo(4);
    }

    @Test
    void aNodeMayBeCalledTotal() throws IOException {
        assertThat(Run.of("protect " + file("source,target;Shell,Total") + " --attributes "
                                + file("name,cost;Shell,1;Total,3")
                                + " --cost cost --budget 50% --strategy degree --seed 1 --json")
                        .number("/budget"))
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,role;a,;b,nurse;c,;d,",
                "name\trole;a\t;c\t;d\t;b\tnurse",
                ",name,role;3,d,;1,b,nurse;0,a,;2,c,"
            })
    void anAttributeMayBeMostlyBlank(String roles) throws IOException {
        Run runs = Run.of("simulate " + file(PATH) + " --attributes " + file(roles)
                + " --immune-nodes role=nurse --infected-nodes c --model si --beta 1 --seed 1 --json");
        assertThat(runs.number("/final/immune")).isEqualTo(0.25);
        assertThat(runs.number("/final/I")).isEqualTo(0.5);
    }

    @Test
    void attributesWithoutRowsAreRefusedForThat() throws IOException {
        Run.of("info " + file(PATH) + " --attributes " + file("name,cost")).refused("a header and no rows");
    }

    /** A cycle multiplies the infection by e^-21 times the larger root of x² − (2 + β²) x + 1, so β = 2 sinh(10.5). */
    @Test
    void slowOneWaySpellsHaveAThreshold() throws IOException {
        Run assessed = Run.of("assess " + file("source,target,start,end;a,b,0,1;b,a,1,2")
                + " --directed --replay --cycle 21 --delta 1 --measures vc --json");
        assertThat(assessed.number("/replay/critical_beta") * 21)
                .isCloseTo(2 * Math.sinh(10.5), withinPercentage(1e-3));
    }

    @Test
    void movesThatMultiplyEachOtherAreRefusedByName() throws IOException {
        String rules = response(
                "{when: enters I, whom: everyone, do: move, to: S, after: \"exponential:mean=1\"}",
                "{when: enters S, whom: everyone, do: move, to: I, after: \"exponential:mean=1\"}");
        Run.of("simulate " + file(PATH) + " --beta 1 --until 1000 --runs 2 --seed 1 --response " + rules)
                .refused(rules + ", line ");
    }
}
