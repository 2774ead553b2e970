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

/** Ranges, rates by layer, the outside and the secondary cases, against closed forms. */
class UnknownValuesTest {
    private static final String PAIR = "source,target\na,b\n";
    private static final String LAYERS = "source,target,layer\na,b,home\na,b,work\nc,d,home\n";
    private static final int RUNS = 20_000;
    private static final String FROM_A =
            "simulate - --infected-nodes a --seed 1 --json --final-only --runs " + RUNS + " ";

    /** Four standard errors of a share of the runs, at most. */
    private static final double BOUND = 2 / Math.sqrt(RUNS);

    @TempDir
    Path folder;

    private static double chanceOfB(String options) {
        return 2 * Run.with(PAIR, FROM_A + options).number("/final_sizes/mean") - 1;
    }

    @Test
    void aRangeIsAveragedOver() {
        assertThat(chanceOfB("--beta 0..4")).isCloseTo(1 - Math.log(5) / 4, within(BOUND));
        assertThat(chanceOfB("--beta 1 --delta 0..4")).isCloseTo(Math.log(5) / 4, within(BOUND));
        assertThat(chanceOfB("--beta exponential:mean=2 --infectious-period fixed:1"))
                .isCloseTo(2.0 / 3, within(BOUND));
    }

    @Test
    void betaFollowsEachDrawOfTheOtherRates() {
        assertThat(chanceOfB("--secondary 0.3 --delta 0.1..5")).isCloseTo(0.3, within(BOUND));
        assertThat(chanceOfB("--secondary 0.1..0.7")).isCloseTo(0.4, within(BOUND));
        assertThat(chanceOfB("--r0 3 --delta 0.1..5")).isCloseTo(0.75, within(BOUND));
    }

    @Test
    void aRangeOfChancesIsUniformInTheChance() {
        Run run = Run.with(
                "time,source,target\n0,a,b\n1,b,a\n",
                FROM_A + "--directed --replay --no-repeat --model si --until 5 --chance 0.1..0.9");
        assertThat(run.number("/replay/chance")).isCloseTo(0.5, within(1e-12));
        assertThat(2 * run.number("/final_sizes/mean") - 1).isCloseTo(0.5, within(BOUND));
    }

    @Test
    void aRangeOfOneValueAndTheOrderOfTheOptionsChangeNothing() {
        assertThat(chanceOfB("--beta 2..2 --delta 3..3")).isEqualTo(chanceOfB("--beta 2 --delta 3"));
        assertThat(Run.with(LAYERS, FROM_A + "--layer layer --beta home=0..1,work=gamma:mean=1,shape=2")
                        .json()
                        .get("final_sizes"))
                .isEqualTo(Run.with(LAYERS, FROM_A + "--layer layer --beta work=gamma:mean=1,shape=2 --beta home=0..1")
                        .json()
                        .get("final_sizes"));
    }

    @Test
    void layersAddUp() {
        Run run = Run.with(LAYERS, FROM_A + "--layer layer --beta home=0.5,work=2.5");
        assertThat(4 * run.number("/final_sizes/mean") - 1).isCloseTo(0.75, within(BOUND));
        assertThat(run.json().at("/model/parameters").fieldNames())
                .toIterable()
                .containsExactly("delta", "beta_home", "beta_work");
    }

    @Test
    void theOutsideInfectsAtItsRate() {
        assertThat(Run.with(
                                PAIR,
                                "simulate - --beta 0 --infected 0 --outside 0.5 --until 2 --seed 1 --json --runs "
                                        + RUNS)
                        .number("/final_sizes/mean"))
                .isCloseTo(1 - Math.exp(-1), within(BOUND));
    }

    @Test
    void anR0SaysHowManyAFirstCaseInfects() {
        assertThat(Run.with(PAIR, "simulate - --r0 3").succeeded().err())
                .contains("infects 0.75 others", "--secondary");
    }

    @Test
    void theBestResponseChangesWhereItsCurveIsCrossed() throws IOException {
        String head = "firebreak-response: 1\nrules:\n  - ";
        Path quick =
                Files.writeString(folder.resolve("quick.yaml"), head + "{when: enters I, do: isolate, after: 0.2}");
        Path vaccine =
                Files.writeString(folder.resolve("vaccine.yaml"), head + "{when: at 0, do: vaccinate, efficacy: 0.6}");
        String command = "whatif - " + quick + " " + vaccine
                + " --beta 0..8 --infectious-period fixed:1 --infected-nodes a --seed 1 --runs " + RUNS;
        // The chances 1 − exp(−0.2β) and 0.4·(1 − exp(−β)) cross near β = 2.2.
        assertThat(Run.with(PAIR, command + " --json")
                        .json()
                        .at("/by_value/0/bands")
                        .findValuesAsText("best"))
                .containsExactly("quick", "vaccine", "vaccine", "vaccine");
        assertThat(Run.with(PAIR, command).out())
                .containsIgnoringWhitespaces("Better than “vaccine” is “quick” where beta is 0 to 2.");
    }

    @Test
    void spreadersAndPlansDrawTheValuesToo() {
        double chance = 1 - Math.log(5) / 4;
        assertThat(Run.with(PAIR, "spreaders - --beta 0..4 --seed 1 --json --runs " + RUNS)
                        .number("/mean_reach"))
                .isCloseTo(1 + chance, within(BOUND));
        assertThat(Run.with(
                                PAIR,
                                "protect - --objective cases --budget 1 --infected-nodes a --beta 0..4 --seed 1 --json --runs "
                                        + RUNS)
                        .number("/before/cases"))
                .isCloseTo(1 + chance, within(BOUND));
    }

    @Test
    void aSweepVariesAnyRateOnSeveralNetworks() throws IOException {
        Path ring = Files.writeString(folder.resolve("ring.csv"), "source,target\na,b\nb,c\nc,a\n");
        Run run = Run.with(PAIR, "sweep - " + ring + " --model sis --beta 2 --delta 0.5,1 --json");
        assertThat(run.json().get("rows").findValues("node").stream()
                        .mapToDouble(JsonNode::asDouble)
                        .toArray())
                .containsExactly(new double[] {0.75, 0.5, 0.875, 0.75}, within(1e-6));
        assertThat(run.number("/thresholds/3/critical_beta")).isCloseTo(0.5, within(1e-9));
    }

    @Test
    void aRateMayBeAProductOfParameters() throws IOException {
        Path model = Files.writeString(
                folder.resolve("m.model"),
                Files.readString(Path.of("../examples/hospital.model"))
                        .replace("0.1 * beta", "0.2 * mild * beta")
                        .replace("admission =", "mild = 1\nadmission ="));
        String command = "predict " + Run.WARD + " --json --model ";
        assertThat(Run.of(command + model + " --set mild=0.5").json().get("final"))
                .isEqualTo(Run.of(command + "../examples/hospital.model").json().get("final"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
      predict - --beta 1..2                         | sweep
      predict - --beta 1 --delta gamma:1,2          | sweep
      assess - --beta 1..2                          | sweep
      assess - --r0 1..2                            | sweep
      protect - --beta 1..2 --budget 1              | sweep
      sweep - --delta 1..2                          | FROM:TO:COUNT
      simulate - --beta 2..1                        | upwards
      simulate - --beta 1...2                       | two dots
      simulate - --beta 1 --delta 0,5               | point for decimals
      simulate - --secondary 1..3                   | --secondary
      simulate - --beta home=1                      | --layer
      simulate - --layer layer --beta home=1        | 'work'
      simulate - --layer layer --beta home=1,home=2 | twice
      simulate - --beta 1 --outside 0.1             | --until
      """)
    void whatCannotBeMeantIsRefused(String command, String mend) {
        Run.with(LAYERS, command).refused(mend);
    }
}
