package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Outbreaks whose posterior is known in closed form, line lists as people save them, and what goes on from a fit. */
class InferTest {
    private static final String PAIR = "source,target\na,b\n";
    private static final String PATH = "source,target\na,b\nb,c\nc,d\n";
    private static final String FIT = " --cases $c.csv --seed 1 --json";

    /** Four standard errors of a chance from 4,000 draws, at most. */
    private static final double CHANCE_ERROR = 4 * 0.5 / Math.sqrt(4_000);

    @TempDir
    Path folder;

    /** In the text, | ends a line. */
    private void save(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n");
    }

    private Run run(String network, String command) {
        return Run.with(network, command.replace("$", folder + File.separator));
    }

    private static double of(JsonNode rows, String name, String key) {
        return rows.valueStream()
                .filter(row -> row.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow()
                .get(key)
                .asDouble();
    }

    @Test
    void anEscapeTurnsTheDefaultPriorIntoAnotherExponential() throws IOException {
        save("c.csv", "name,onset,recovered|a,0.5,2.5|b,12.5,");
        JsonNode fit =
                run(PAIR, "infer - --delta 0.5 --now 10.25 --draws 4000" + FIT).json();
        assertThat(of(fit.get("parameters"), "beta", "mean")).isCloseTo(1 / 2.4, within(4 / 2.4 / Math.sqrt(4_000)));
        assertThat(fit.at("/cases/high").asInt()).isOne();
        assertThat(fit.get("notes").toString()).contains("later than --now: 1 listed case");
    }

    @Test
    void completeDataGiveTheLikeliestRateAndItsProfileInterval() throws IOException {
        // Two infections in 1 + 2 + 0.5 units of exposure.
        save("c.csv", "name,onset,recovered|a,0.25,1.5|b,1.25,4|c,3.25,3.75");
        JsonNode fit = run(PATH, "infer - --draws 100" + FIT).json().get("maximum_likelihood");
        DoubleUnaryOperator logLikelihood = beta -> 2 * Math.log(beta) - 3.5 * beta;
        assertThat(of(fit.get("parameters"), "beta", "value")).isCloseTo(2 / 3.5, within(1e-6));
        assertThat(fit.get("log_likelihood").asDouble()).isCloseTo(logLikelihood.applyAsDouble(2 / 3.5), within(1e-6));
        for (String end : List.of("low", "high")) {
            assertThat(2
                            * (logLikelihood.applyAsDouble(2 / 3.5)
                                    - logLikelihood.applyAsDouble(of(fit.get("parameters"), "beta", end))))
                    .isCloseTo(3.841459, within(1e-5));
        }
    }

    @Test
    void contactsOfOneInstantShareAnInfectionByTheirDoses() throws IOException {
        save("c.csv", "name,onset,recovered|a,0.5,9.5|b,1.5,9.5|c,2.5,");
        run(
                        "time,source,target,weight\n0.5,a,d,1\n1.5,a,b,1\n2.5,a,c,3\n2.5,b,c,1\n",
                        "infer - --replay --no-repeat --chance 0.2 --delta 0.1 --draws 100 --links-csv $l.csv" + FIT)
                .json();
        assertThat(Files.readAllLines(folder.resolve("l.csv")).stream()
                        .skip(1)
                        .map(line -> line.substring(0, 4) + (float) Double.parseDouble(line.substring(4))))
                .containsExactly("a,b,1.0", "a,c,0.75", "b,c,0.25");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            Patient ID;Ward;Date of onset|a;X;28.02.2024|b;X;29.02.2024|c;Y;01.03.2024
            name,onset|c,2024-03-01|b,2024-02-29|a,2024-02-28|a,2024-02-28
            Line list, ward 3||id,symptom_onset,age|a,2/28/2024,70|b,2/29/2024,81|c,3/1/2024,NA
            ,case,OnsetDate|0,a,2024-02-28 00:00:00|1,b,2024-02-29 00:00:00|2,c,2024-03-01 00:00:00
            name,onset,recovered|a,20240228,|b,20240229,NA|c,20240301,NaT|Total,,
            a,28 Feb 2024|b,29 Feb 2024|c,1 Mar 2024
            name,onset|a,2024-02-28..2024-02-28|b,2024-02-29|c,2024-03-01
            """)
    void howAListIsSavedChangesNothing(String list) throws IOException {
        String command = "infer - --beta 0..2 --delta 0.5 --reported 0.7 --draws 100" + FIT;
        save("c.csv", "name,onset|a,2024-02-28|b,2024-02-29|c,2024-03-01");
        JsonNode plain = run(PATH, command).json();
        save("c.csv", list);
        JsonNode saved = run(PATH, command).json();
        assertThat(saved.get("now").asText()).isEqualTo("2024-03-02");
        assertThat(List.of(saved.get("parameters"), saved.get("nodes")))
                .isEqualTo(List.of(plain.get("parameters"), plain.get("nodes")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            name,onset|a,0|zed,2                  # --delta 1                          # line 3      # 'zed'
            name,onset|a,0|B,2                    # --delta 1                          # line 3      # spell it 'b'
            name,onset|a,0|a,2                    # --delta 1                          # line 3      # line 2
            name,onset,recovered|a,3,1            # --delta 1                          # line 2      # recovers before
            name,onset|a,soon                     # --delta 1                          # line 2      # 'soon'
            name,onset|a,3..1                     # --delta 1                          # line 2      # turn it round
            name,onset|a,1/2/2024                 # --delta 1                          # line 2      # --date-order
            name,onset|a,2024-03-01               # --delta 1 --now 5                  # --now       # a date
            name,onset|a,0|d,2                    # --delta 1                          # 'd'         # --reported
            name,onset|a,0|d,0                    # --delta 1                          # no one      # --outside
            name,onset|a,0.5|b,0.5                # --delta 1                          # no one      # --outside
            name,onset|a,0|b,5                    # --infectious-period fixed:2        # 'b'         # --outside
            name,onset|a,0                        # --beta 1                           # --delta     # recoveries
            name,onset|a,0                        # --model si                         # --start     # nobody recovers
            name,onset,recovered|a,0,2            # --model si --start 0               # 'a'         # --model sir
            name,onset|a,0                        # --delta 1 --model sis              # twice       # sir
            name,onset|a,0                        # --delta 1 --infected 2             # one first   # --outside
            name,onset|a,0                        # --delta 1 --immune-nodes a         # 'a'         # --immune-nodes
            name,onset|a,0                        # --delta 1 --start 2 --now 5        # first case  # --start
            name,onset|a,0                        # --delta 1 --sensitivity 0.9        # --tests     # leave
            name|a                                # --delta 1                          # no          # --now
            """)
    void whatCannotBeIsRefusedWithItsMend(String list, String options, String cause, String mend) throws IOException {
        save("c.csv", list);
        run(PATH, "infer - " + options + FIT).refused(cause, mend);
    }

    @Test
    void anOnsetAfterDischargeNeedsALatentPeriod() throws IOException {
        String stays = "patient,ward,in,out\na,x,0,9\nb,x,0,3\n";
        save("c.csv", "name,onset|a,1|b,5");
        run(stays, "infer - --replay --delta 0.2" + FIT).refused("'b' was not present", "--model seir");
        assertThat(of(
                        run(stays, "infer - --replay --delta 0.2 --model seir --sigma 0.5 --draws 100" + FIT)
                                .json()
                                .get("nodes"),
                        "b",
                        "infector_chance"))
                .isOne();
    }

    @Test
    void aTestWithoutErrorsMustAgreeWithACompleteList() throws IOException {
        save("c.csv", "name,onset|a,0");
        save("t.csv", "name,time,result|a,1,+|b,1,Detected|c,1,not detected|d,1,pending");
        run(PATH, "infer - --delta 1 --tests $t.csv" + FIT).refused("'b'", "--reported", "--specificity");
        JsonNode fit = run(PATH, "infer - --delta 1 --reported 0.5 --draws 100 --tests $t.csv" + FIT)
                .json();
        assertThat(of(fit.get("nodes"), "b", "ever")).isOne();
        assertThat(fit.get("notes").toString()).contains("1 test without a clear result");
    }

    @Test
    void theTestsOfTheImmuneTellOfTheSpecificity() throws IOException {
        // One false positive and two true negatives turn a flat prior into Beta(3, 2).
        save("t.csv", "name,time,result|d,1,+|d,2,-|d,3,-");
        JsonNode fit = run(
                        PATH,
                        "infer - --tests $t.csv --immune-nodes d --beta 1 --delta 1 --start 0 --specificity 0..1 --draws 4000 --seed 1 --json")
                .json();
        assertThat(of(fit.get("parameters"), "specificity", "mean")).isCloseTo(0.6, within(4 * 0.2 / Math.sqrt(4_000)));
    }

    @Test
    void aContactAtTheStartOfADayComesBeforeItsOnsets() throws IOException {
        String contacts = "source,target,time\na,b,2024-03-01\nb,c,2024-03-03\nc,d,2024-03-05\n";
        String command = "infer - --replay --delta 0.2 --chance 0.5 --draws 100" + FIT;
        save("c.csv", "name,onset|b,2024-03-03|c,2024-03-03");
        run(contacts, command).refused("--onset-delay");
        assertThat(run(contacts, command + " --outside 0.001")
                        .json()
                        .get("notes")
                        .toString())
                .contains("infects nobody on that of its onset");
        assertThat(run(contacts, command + " --onset-delay exponential:mean=1")
                        .json()
                        .get("converged")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void whatIsLeftOutChangesNothing() throws IOException {
        save("c.csv", "name,onset,infected|a,2024-03-01,yes|b,2024-03-03,yes");
        save("t.csv", "name,time,result|c,2024-03-02,neg|d,2024-03-30,pending");
        JsonNode fit = run(PATH, "infer - --tests $t.csv --delta 0.2 --beta 0.3 --draws 100" + FIT)
                .json();
        assertThat(fit.get("now").asText()).isEqualTo("2024-03-04");
        assertThat(fit.get("notes").toString()).contains("at the end of 2024-03-03");
    }

    @Test
    void aRateThatNobodyEscapedLeavesTheLikelihoodAtItsSupremum() throws IOException {
        save("c.csv", "name,onset,recovered|a,0.5,4.5|b,1,3.5|c,3,5.5");
        String contacts = "source,target,time,layer\na,b,1,home\nb,c,3,work\nc,d,5,home\nd,e,9,work\na,e,0,work\n";
        JsonNode fit = run(
                        contacts,
                        "infer - --layer layer --replay --delta 0.3 --chance home=0..1,work=0..1 --draws 100" + FIT)
                .json();
        assertThat(fit.at("/maximum_likelihood/log_likelihood").asDouble()).isCloseTo(2 * Math.log(0.5), within(1e-9));
    }

    @Test
    void aSourceIsNamedOnlyAsFirmlyAsItsChanceAllows() throws IOException {
        String triangle = "source,target\na,b\nb,c\nc,a\n";
        String command = "infer - --cases $c.csv --beta 1 --delta 0.5 --seed 1";
        save("c.csv", "name,onset|a,0|b,1|c,1");
        assertThat(run(triangle, command).out()).containsIgnoringWhitespaces("almost certainly “a”");
        save("c.csv", "name,onset|a,0|b,0|c,0");
        assertThat(run(triangle, command).out())
                .containsIgnoringWhitespaces("do not tell who was the first case")
                .doesNotContain("“");
    }

    @Test
    void aFitThatGaveUpSaysSoFirstAndNamesNobody() throws IOException {
        save("c.csv", "name,onset|b,0|c,1");
        String fit = " --cases $c.csv --delta 1 --reported 0.5 --patience 1e-9 --seed 1";
        assertThat(run(PATH, "infer -" + fit).out().lines().skip(2).findFirst().orElseThrow())
                .contains("has not converged");
        assertThat(run(PATH, "infer -" + fit).out()).contains("nobody can be named");
        assertThat(run(PATH, "simulate -" + fit)
                        .out()
                        .lines()
                        .skip(2)
                        .findFirst()
                        .orElseThrow())
                .contains("has not converged");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            name,onset|a,0.5                      # --infectious-period fixed:3 # 0.632121
            name,onset,recovered|a,0.5,2.499..3.5 # --delta 1e-6                 # 0.367879
            name,onset,isolated|a,0.5,1.5         # --infectious-period fixed:3 # 0
            """)
    void aPeriodUnderWayGoesOn(String list, String period, double chance) throws IOException {
        // In the second row the rest of the period is uniform from 0 to 1.
        save("c.csv", list);
        String from = " --beta 1 --now 2.5 --runs 4000 --draws 100 " + period + FIT;
        JsonNode ahead = run(PAIR, "simulate -" + from).json();
        assertThat(ahead.get("past_cases").asDouble()).isOne();
        assertThat(2 * ahead.at("/final_sizes/mean").asDouble() - 1).isCloseTo(chance, within(CHANCE_ERROR));
        JsonNode plans =
                run(PAIR, "protect - --budget 1 --strategy degree" + from).json();
        assertThat(plans.at("/before/cases").asDouble() - 1).isCloseTo(chance, within(CHANCE_ERROR));
        assertThat(plans.at("/strategies/0/removed").toString()).isEqualTo("[\"b\"]");
    }

    @Test
    void immunizingACaseDoesNothing() throws IOException {
        save("c.csv", "name,onset|a,0.5");
        JsonNode plans = run(PATH, "protect - --plan a --strategy own --beta 1 --delta 0.1 --now 1 --draws 100" + FIT)
                .json();
        assertThat(plans.at("/strategies/0/cases").asDouble())
                .isEqualTo(plans.at("/before/cases").asDouble())
                .isGreaterThan(2);
    }

    @Test
    void seenCasesAreDetectedAtOnceAndPastOnesCount() throws IOException {
        save("c.csv", "name,onset,recovered|a,0.5,1.5|b,1.25,");
        save("seen.yaml", "firebreak-response: 1|rules:|  - {when: detected, do: isolate}");
        save("second.yaml", "firebreak-response: 1|rules:|  - {when: cases 2, do: isolate}");
        JsonNode compared = run(
                        PATH,
                        "whatif - $seen.yaml $second.yaml --beta 1 --infectious-period gamma:mean=4,shape=2 --now 2 --draws 100"
                                + FIT)
                .json();
        assertThat(Drawn.column(compared.get("scenarios"), "cases")).endsWith(2, 2);
        assertThat(compared.at("/scenarios/0/cases").asDouble()).isGreaterThan(3);
    }

    @ParameterizedTest
    @CsvSource({"'name,onset|a,0.5', 2", "'name,onset,recovered|a,0.5,|c,0.75,9.5', 1"})
    void contactsAtNowAreTheFuturesUnlessSomethingExactLiesThere(String list, int sure) throws IOException {
        // Only at 9.5 do a and b meet, and that contact is as good as certain.
        save("c.csv", list);
        JsonNode ahead = run(
                        "time,source,target,weight\n0.5,a,d,1e-9\n0.75,a,c,1e-9\n9.5,a,b,30\n",
                        "simulate - --replay --no-repeat --chance 0.5 --delta 1e-3 --now 9.5 --reported 0.5 --start 0.5 --infected-nodes a --draws 100"
                                + FIT)
                .json();
        assertThat(4 * ahead.at("/final_sizes/mean").asDouble()
                        - ahead.get("past_cases").asDouble())
                .isCloseTo(sure - 1, within(0.1));
    }

    @Test
    void threadsChangeNothing() throws IOException {
        save("c.csv", "name,onset|a,0|d,2");
        String command = "infer - --delta 0.5 --reported 0.5 --draws 200" + FIT + " --threads ";
        assertThat(run(PATH, command + 1).json())
                .isEqualTo(run(PATH, command + 3).json());
    }
}
