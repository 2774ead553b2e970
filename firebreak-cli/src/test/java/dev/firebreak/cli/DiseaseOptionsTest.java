package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.firebreak.model.Period;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each option on the disease and its runs must change the answer as it says, in every command that takes it. */
class DiseaseOptionsTest {
    private static final String PATH = "a b\nb c\n";
    private static final String PAIR = "a b\n";
    private static final String CASES =
            "protect - --budget 1 --objective cases --strategy degree --seed 1 --runs 50 --json ";
    private static final String SIMULATE = "simulate - --seed 1 --runs 20 --json ";
    private static final String PREDICT = "predict - --until 1 --points 2 --json ";

    /** With β = 1 a link passes the disease on with the chance 1 − e^−50 in this period, and with 1/2 without it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "--infectious-period fixed:50",
                "--period I=fixed:50",
                "--model seir --latent-period fixed:2 --infectious-period fixed:50"
            })
    void aPeriodDecidesTheCasesInEveryCommand(String period) {
        String disease = "--beta 1 " + period;
        assertThat(Run.with(PATH, CASES + disease + " --infected-nodes a").number("/before/cases"))
                .isEqualTo(3);
        assertThat(Run.with(PATH, SIMULATE + disease).number("/final_sizes/mean"))
                .isEqualTo(1);
        assertThat(Run.with(PATH, "spreaders - --seed 1 --runs 20 --json " + disease)
                        .number("/mean_reach"))
                .isEqualTo(3);
        assertThat(Run.with(PATH, "sweep - --method simulation --seed 1 --runs 20 --major 0 --json " + disease)
                        .number("/rows/0/simulation"))
                .isEqualTo(1);
    }

    @Test
    void theLatentAndTheInfectiousPeriodEachGoToTheirCompartment() {
        String periods =
                "--model seir --beta 1e9 --latent-period fixed:2 --infectious-period fixed:5 --infected-nodes a";
        // The second case is infected at once, and then passes through both.
        assertThat(Run.with(PAIR, SIMULATE + periods).number("/duration/mean")).isCloseTo(7, within(1e-6));
        JsonNode planned = Run.with(PATH, CASES + periods).json().at("/model/periods");
        assertThat(List.of(planned.get("E").asText(), planned.get("I").asText()))
                .containsExactly(Period.fixed(2).toString(), Period.fixed(5).toString());
    }

    @ParameterizedTest
    @ValueSource(strings = {"--infectious-period fixed:4", "--delta 1/4"})
    void aReproductionNumberIsDividedByTheMeanPeriod(String period) {
        // One link has the radius 1.
        for (String command : List.of(CASES, SIMULATE)) {
            Run run = Run.with(PAIR, command + "--r0 2 " + period);
            assertThat(run.number("/model/parameters/beta")).isCloseTo(0.5, within(1e-9));
            assertThat(run.json().get("notes").toString())
                    .contains("An R0 of 2 stands for β = 0.5, by the node equations");
        }
        assertThat(Run.with(PAIR, "sweep - --method simulation --runs 2 --seed 1 --json --r0 0,2 " + period)
                        .number("/rows/1/beta"))
                .isCloseTo(0.5, within(1e-9));
    }

    @Test
    void aChanceIsSpreadOverTheCycleOrTheGivenSpan() {
        String meeting = "source,target,time\na,b,0\na,b,1\n";
        Run spread = Run.with(meeting, PREDICT + "--chance 0.5 --cycle 4");
        assertThat(spread.number("/model/parameters/beta")).isCloseTo(Math.log(2) / 4, within(1e-12));
        assertThat(spread.json().get("notes").toString())
                .contains("A chance of 0.5 stands for β = 0.173287", "a cycle of 4.");
        Run played = Run.with(meeting, SIMULATE + "--replay --chance 0.5 --time-unit h --cycle 12h");
        assertThat(played.number("/replay/cycle")).isEqualTo(0.5);
        assertThat(played.number("/replay/chance")).isCloseTo(0.5, within(1e-12));

        String spell = "source,target,start,end\na,b,0,2\n";
        Run whole = Run.with(spell, PREDICT + "--chance 0.5");
        Run quarter = Run.with(spell, PREDICT + "--chance 0.5 --chance-per 0.25");
        assertThat(quarter.number("/model/parameters/beta"))
                .isCloseTo(4 * whole.number("/model/parameters/beta"), within(1e-12));
        assertThat(whole.json().get("notes").toString()).contains("a whole unit of time of contact");
        assertThat(quarter.json().get("notes").toString()).doesNotContain("a whole unit");
    }

    @ParameterizedTest
    @CsvSource({
        "--model si, SI, beta, 3",
        "--model SIS --gamma 2, SIS, delta, 2",
        "--model sirs --omega 5, SIRS, omega, 5",
        "--model seir --sigma 7, SEIR, sigma, 7",
        "--model rumour --mu 2, rumor, delta, 2",
        "--set delta=4, SIR, delta, 4",
        "--model ../examples/hospital.model --set admission=6, hospital stays, admission, 6"
    })
    void eachRateReachesTheModel(String options, String name, String parameter, double value) {
        JsonNode model = Run.with(PAIR, PREDICT + "--beta 3 " + options).json().get("model");
        assertThat(model.get("name").asText()).isEqualTo(name);
        assertThat(model.at("/parameters/beta").asDouble()).isEqualTo(3);
        assertThat(model.at("/parameters/" + parameter).asDouble()).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({
        "--delta 2 --period I=fixed:1, delta",
        "--set delta=2 --period I=fixed:1, delta",
        "--model seir --sigma 2 --period E=fixed:1, sigma",
        "--model sirs --omega 2 --period R=fixed:1 --until 1, omega"
    })
    void aRateThatAPeriodReplacesIsPointedOut(String options, String parameter) {
        assertThat(Run.with(PAIR, SIMULATE + "--beta 1 " + options)
                        .json()
                        .get("notes")
                        .toString())
                .contains("given for " + parameter + " plays no part");
        String withoutRate = options.replaceFirst("--(set )?" + parameter + "[ =]2 ", "");
        assertThat(Run.with(PAIR, SIMULATE + "--beta 1 " + withoutRate)
                        .json()
                        .get("notes")
                        .toString())
                .doesNotContain("plays no part");
    }

    @Test
    void protectTakesTheFirstCasesTheValuesAndTheRuns(@TempDir Path folder) throws IOException {
        String pieces = "a b\nb c\nx y\n";
        String certain = CASES + "--beta 1e9 ";
        assertThat(Run.with(pieces, certain + "--infected-among x,y").number("/before/cases"))
                .isEqualTo(2);
        assertThat(Run.with(pieces, certain + "--infected-among a,x --infected 2")
                        .number("/before/cases"))
                .isEqualTo(5);
        assertThat(Run.with(pieces, certain + "--infected 4").number("/before/cases"))
                .isEqualTo(5);
        Path herds = Files.writeString(folder.resolve("herds.csv"), "name,herd\na,1\nb,10\nc,100\nx,0\ny,0\n");
        Run valued = Run.with(pieces, certain + "--infected-nodes a --value herd --attributes " + herds);
        assertThat(valued.number("/before/cases")).isEqualTo(111);
        assertThat(valued.number("/runs")).isEqualTo(50);

        // By so early an end only the first cases are infected.
        Run trial = Run.with(
                pieces,
                "protect - --budget 1 --strategy degree --seed 1 --json --beta 1 --infected 3 --until 1e-12 --runs 2");
        assertThat(trial.number("/disease/simulation/before/cases")).isEqualTo(3);
        assertThat(trial.number("/disease/simulation/runs")).isEqualTo(2);
    }

    @Test
    void theOptionsOfARunReachIt() {
        Run run = Run.with(PATH, SIMULATE + "--beta 1 --until 3 --points 2 --major 1");
        assertThat(List.of(run.number("/runs"), run.number("/series/time/1"), run.number("/major_outbreaks/more_than")))
                .containsExactly(20.0, 3.0, 1.0);
        // Degree classes know nothing of pieces, so an outbreak leaves its pair.
        assertThat(Run.with("a b\nx y\n", SIMULATE + "--beta 1e9 --annealed").number("/final_sizes/mean"))
                .isEqualTo(1);
        // A lone case that waits its mean time recovers at 1/δ.
        assertThat(Run.with(PATH, SIMULATE + "--beta 0 --delta 4 --annealed --mean-steps")
                        .number("/duration/mean"))
                .isCloseTo(0.25, within(1e-12));
        // One try with the chance 1 infects exactly one leaf.
        assertThat(Run.with(
                                "hub a\nhub b\nhub c\n",
                                SIMULATE
                                        + "--beta 1 --infected-nodes hub --time discrete --contacts 1 --exact-contacts")
                        .json()
                        .at("/final_sizes/nodes"))
                .hasToString("[2]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            protect - --budget 1 --infected 2                                  | needs a disease
            protect - --budget 1 --runs 5                                      | needs a disease
            protect - --budget 1 --until 5                                     | needs a disease
            protect - --budget 1 --delta 2                                     | needs --beta
            protect - --budget 1 --sigma 2                                     | needs --beta
            protect - --budget 1 --omega 2                                     | needs --beta
            protect - --budget 1 --set delta=2                                 | needs --beta
            protect - --budget 1 --model sis                                   | needs --beta
            protect - --budget 1 --beta 1 --runs 1                             | at least 2
            protect - --budget 1 --beta 1 --infected 4                         | more than the network's 3 nodes
            protect - --budget 1 --beta 1 --infected-nodes a --infected 1      | names the first cases
            protect - --budget 1 --beta 1 --infected-nodes a --infected-among b | says where the first cases are drawn
            protect - --budget 1 --beta 1 --objective cases --until 2          | whole outbreaks
            protect - --budget 1 --beta 1 --objective vc --period I=fixed:1    | knows nothing
            protect - --budget 1 --beta 1 --objective vc --latent-period fixed:1 | knows nothing
            protect - --budget 1 --beta 1 --objective vc --infected-among a    | knows nothing
            protect - --budget 1 --beta 1 --objective vc --value herd          | knows nothing
            protect - --budget 1 --beta 1 --delta 1 --infectious-period fixed:1 | replaces its rate
            simulate - --beta 1 --delta 1 --infectious-period fixed:1          | replaces its rate
            simulate - --beta 1 --model seir --sigma 1 --latent-period fixed:1 | replaces its rate
            simulate - --beta 1 --latent-period fixed:1                        | fits no compartment
            simulate - --model ../examples/hospital.model --infectious-period fixed:1 | several compartments (I, H)
            simulate - --beta 1 --model seir                                   | needs --sigma
            simulate - --beta 1 --model sirs                                   | needs --omega
            simulate - --beta 1 --delta 1 --set delta=2                        | cannot stand beside
            simulate - --beta 1 --r0 2                                         | give one of them
            simulate - --r0 1,2                                                | takes a list for --r0
            simulate - --r0=-1                                                 | 0 or more
            simulate - --beta 1 --chance-per 2                                 | what --chance is for
            simulate - --beta 1 --cycle 2                                      | --cycle is the period
            sweep - --runs 2                                                   | add --method simulation
            sweep - --until 2                                                  | add --method simulation
            sweep - --major 2                                                  | add --method simulation
            sweep - --annealed                                                 | add --method simulation
            sweep - --mean-steps                                               | add --method simulation
            sweep - --exact-contacts                                           | add --method simulation
            sweep - --infectious-period fixed:1                                | add --method simulation
            sweep - --rule x                                                   | acts on single outbreaks
            """)
    void anOptionThatWouldBeDroppedIsRefused(String command, String words) {
        Run.with(PATH, command).refused(words);
    }
}
