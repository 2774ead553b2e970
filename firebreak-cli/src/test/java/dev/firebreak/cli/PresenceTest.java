package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Outbreaks and responses among nodes that come and go. */
class PresenceTest {
    /** Two share a ward until time 4. Later three others do, and one is alone elsewhere. */
    private static final String STAYS = "patient,ward,in,out\na,x,0,4\nb,x,0,4\nc,x,5,9\nd,x,6,9\ne,x,6,9\nf,y,2,9\n";

    private static final int RUNS = 4000;
    private static final String SIMULATE = "simulate - --replay --seed 1 --json --runs " + RUNS;
    private static final String HARMLESS = SIMULATE + " --beta 0 --delta 0.001 --until 9";

    private static Run run(String command) {
        return Run.with(STAYS, command);
    }

    private static double cases(String command) {
        return 6 * run(command).number("/final_sizes/mean");
    }

    /** Four standard errors of a mean whose terms have at most this deviation. */
    private static Offset<Double> noise(double deviation) {
        return within(4 * deviation / Math.sqrt(RUNS));
    }

    @Test
    void firstCasesAreDrawnFromThosePresent() {
        assertThat(cases(SIMULATE + " --model si --chance 1")).isCloseTo(2, within(1e-9));
        assertThat(cases(SIMULATE + " --model si --chance 1 --start 7")).isCloseTo(0.75 * 3 + 0.25, noise(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--model si", "--model sis --delta 0.0000001"})
    void eachNewcomerIsACaseWithTheChanceGiven(String model) {
        assertThat(cases(SIMULATE + " --beta 0 --infected 0 --imported 0.25 --start 1 --until 8 " + model))
                .isCloseTo(4 * 0.25, noise(1));
        // From time 5 on, one import infects all three in the ward.
        assertThat(cases(SIMULATE + " --chance 1 --infected 0 --imported 0.25 --start 5 --until 4 " + model))
                .isCloseTo(3 * (1 - Math.pow(0.75, 3)), noise(1.5));
    }

    private static double cost(String rule, String key) {
        return run(HARMLESS + " --rule " + rule).number("/response/" + key);
    }

    @Test
    void onlyThosePresentAreTestedAndCharged() {
        assertThat(cost("{\"when\":\"at\\u00203\",\"do\":\"detect\"}", "tests")).isEqualTo(3);
        assertThat(cost("{\"when\":\"arrives\",\"do\":\"detect\"}", "tests")).isEqualTo(4);
        assertThat(cost("{\"when\":\"at\\u00200\",\"do\":\"isolate\"}", "isolated_time"))
                .isCloseTo(4 + 4 + 4 + 3 + 3 + 7, within(1e-6));
    }

    @Test
    void aStayWithoutAnEndGoesOnAfterTheRecord() {
        String open = "patient,ward,in,out\na,x,0,\nb,x,0,\nc,y,0,2\n";
        assertThat(Run.with(open, SIMULATE + " --model si --chance 0.1 --infected-nodes a --until 10")
                                .number("/final_sizes/mean")
                        * 3)
                .isCloseTo(2 - Math.pow(0.9, 10), noise(0.5));
    }

    @Test
    void theSummarySaysHowManyWereThere() {
        assertThat(run("simulate - --replay --chance 0.1 --imported 0.5 --infected 0 --seed 1")
                        .succeeded()
                        .out()
                        .replaceAll("\\s+", " "))
                .contains(
                        "First cases: none. Each newcomer is a case on arrival with a chance of 50%.",
                        "about 3 are present at a time, and 2 at the start");
    }

    @Test
    void whatNeedsACycleOrEquationsIsRefused() {
        run("assess - --replay --delta 1").refused("stays");
        run("predict - --replay --chance 0.1 --imported 0.1").refused("imported");
    }

    @Test
    void theChoiceOfDirectionStandsFirstWithBothResults() {
        String summary =
                Run.of("trace ../examples/movements.csv").succeeded().out().replaceAll("\\s+", " ");
        String directed = Run.of("trace ../examples/movements.csv --directed")
                .succeeded()
                .out()
                .replaceAll("\\s+", " ");
        assertThat(directed).contains("up to 40 of the 60").doesNotContain("WARNING");
        assertThat(summary)
                .containsSubsequence("give --directed", "Read as directed", "up to 40 of the 60", "up to 59 of the 60");
    }
}
