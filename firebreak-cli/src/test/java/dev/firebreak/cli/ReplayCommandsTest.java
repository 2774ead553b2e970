package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplayCommandsTest {
    private static final String BACKWARDS = "source,target,date\nb,c,2024-03-01\na,b,2024-03-05\n";
    private static final String SPELLS = "source,target,start,end\na,b,0,3600\nb,c,7200,9000\n";
    private static final String CERTAIN =
            "simulate - --directed --model si --infected-nodes a --runs 3 --replay --chance 1 --json";

    @Test
    void anOutbreakNeverGoesBackInTimeButARepeatLetsItThrough() {
        Run once = Run.with(BACKWARDS, CERTAIN + " --no-repeat");
        assertThat(once.number("/final/I")).isCloseTo(2 / 3.0, within(1e-12));
        assertThat(once.json().at("/model/parameters/beta").isNull()).isTrue();
        assertThat(once.json().at("/warnings")).isEmpty();
        assertThat(Run.with(BACKWARDS, CERTAIN).number("/final/I")).isEqualTo(1);
        assertThat(Run.with(BACKWARDS, CERTAIN + " --no-repeat --start 2024-03-06")
                        .number("/final/I"))
                .isCloseTo(1 / 3.0, within(1e-12));
    }

    @Test
    void aChanceStandsForOneBetaWithAndWithoutAReplay() {
        String command = "predict - --time-unit s --chance 0.1 --chance-per 15min --cycle 7 --until 1 --json";
        double beta = -Math.log(0.9) * 96 / 7;
        assertThat(Run.with(SPELLS, command + " --replay").number("/model/parameters/beta"))
                .isCloseTo(beta, withinPercentage(1e-10));
        Run summed = Run.with(SPELLS, command);
        assertThat(summed.number("/model/parameters/beta")).isCloseTo(beta, withinPercentage(1e-10));
        assertThat(summed.number("/critical_beta")).isCloseTo(48 / Math.sqrt(5), withinPercentage(1e-7));
        assertThat(summed.json().at("/warnings").toString()).contains("--replay");
    }

    @Test
    void r0IsAMultipleOfTheNodeThresholdInEveryCommand() {
        String triangle = "a,b\nb,c\nc,a\n";
        assertThat(Run.with(triangle, "predict - --r0 3 --delta 0.5 --immune-nodes a --json")
                        .number("/model/parameters/beta"))
                .isCloseTo(0.75, within(1e-9));
        assertThat(Run.with(triangle, "simulate - --r0 3 --infectious-period fixed:4 --json")
                        .number("/model/parameters/beta"))
                .isCloseTo(0.375, within(1e-9));
        assertThat(Run.with(triangle, "sweep - --r0 1,4 --json").number("/rows/1/beta"))
                .isCloseTo(2, within(1e-9));
        assertThat(Run.with(triangle, "assess - --r0 3 --json").number("/disease/reproduction_number"))
                .isCloseTo(3, within(1e-9));
        assertThat(Run.with(triangle, "protect - --r0 3 --budget 1 --json").number("/disease/model/parameters/beta"))
                .isCloseTo(1.5, within(1e-9));
    }

    @Test
    void infoDescribesTimesOrSaysWhyItCannot() {
        assertThat(Run.with(BACKWARDS, "info - --json").json().at("/times").toString())
                .isEqualTo(
                        "{\"records\":2,\"first\":\"2024-03-01\",\"last\":\"2024-03-05\",\"cycle\":8.0,\"unit\":\"day\",\"spells\":false}");
        JsonNode unclear = Run.with("source,target,date\na,b,02/03/2024\n", "info - --json")
                .json();
        assertThat(unclear.at("/times").isNull()).isTrue();
        assertThat(unclear.at("/notes").toString()).contains("--date-order");
        assertThat(Run.with("a,b\n", "info - --json").json().has("times")).isFalse();
    }

    @Test
    void traceGivesTimesInTheFilesTerms() {
        assertThat(Run.with(BACKWARDS, "trace - --directed --node b --csv -")
                        .succeeded()
                        .out())
                .isEqualToNormalizingNewlines(
                        "direction,name,time,via,steps\noutgoing,c,2024-03-01,b,1\ningoing,a,2024-03-05,b,1\n");
        assertThat(Run.with("t,i,j\n0.1,a,b\n0.3,b,c\n", "trace - --time-unit 7min --node a --json")
                        .number("/outgoing/nodes/1/time"))
                .isEqualTo(0.3);
    }

    @Test
    void theHeadlineSaysWhenTheOrderLowersTheThreshold() {
        // The node b has one partner at a time, at twice the mean rate.
        String rota = "t,i,j\n"
                + IntStream.range(0, 400)
                        .mapToObj(time -> time + (time < 200 ? ",a,b\n" : ",b,c\n"))
                        .collect(Collectors.joining());
        Run run = Run.with(rota, "assess - --replay --delta 0.05").succeeded();
        JsonNode json = Run.with(rota, "assess - --replay --delta 0.05 --json").json();
        assertThat(json.at("/replay/critical_beta").asDouble())
                .isLessThan(0.05 / json.at("/spectral_radius").asDouble());
        assertThat(run.out().replaceAll("\\s+", " "))
                .contains("but it lets weaker diseases persist", "below the static threshold");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        simulate - --beta 1 --no-repeat                     | add --replay
        simulate - --beta 1 --cycle 9                       | --cycle
        simulate - --beta 1 --chance 0.1                    | give one of them
        simulate - --chance 1                               | --replay
        simulate - --replay --chance 1.5                    | between 0 and 1
        simulate - --replay --chance 0.1 --chance-per 1h    | instants
        simulate - --replay --chance 0.1 --unweighted       | --unweighted
        simulate - --replay --beta 1 --cycle 2              | give a longer one
        simulate - --replay --beta 1 --start 2025-01-01     | outside the cycle
        simulate - --replay --beta 1 --start 3              | --start
        simulate - --replay --beta 0.1 --time discrete      | continuous time
        simulate - --replay --beta 1 --annealed             | --annealed
        predict - --replay --chance 1                       | simulations only
        predict - --replay --beta 1 --start random          | simulations only
        predict - --replay --beta 1 --method degree         | --method node
        assess - --replay                                   | --delta
        info - --from 2024-03-02 --to 2024-03-03            | holds no contact
        trace - --node z                                    | no node called 'z'
        """)
    void whatCannotBeMeantIsRefused(String command, String mend) {
        Run.with(BACKWARDS, command).refused(mend);
    }

    @Test
    void aStartWithoutContactsAndAChanceOnWeightsAreWarnedOf() {
        String command = "simulate - --directed --replay --chance 0.5 --delta 0.25 --json";
        assertThat(Run.with(BACKWARDS, command).json().at("/warnings")).isEmpty();
        assertThat(Run.with(BACKWARDS, command + " --from 2024-01-01")
                        .json()
                        .at("/warnings")
                        .toString())
                .contains("comes 60 days later");
        assertThat(Run.with(BACKWARDS, command + " --to 2024-12-31 --start random")
                        .json()
                        .at("/warnings")
                        .toString())
                .contains("outside the record");
        assertThat(Run.with(BACKWARDS, command + " --no-repeat --start 2024-03-06")
                        .json()
                        .at("/warnings")
                        .toString())
                .contains("no contact is left");
        assertThat(Run.with("source,target,time,weight\na,b,0,2\nb,c,1,2\n", command)
                        .json()
                        .at("/warnings")
                        .toString())
                .contains("a chance of 75%");
    }
}
