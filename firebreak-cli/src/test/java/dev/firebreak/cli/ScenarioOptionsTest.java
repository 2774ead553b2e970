package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options on who is there, who starts, how time passes and what is done. The disease passes every link that it meets. */
class ScenarioOptionsTest {
    private static final String PIECES = "a b\nb c\nx y\n";
    private static final String CERTAIN = "simulate - --beta 1e9 --seed 1 --runs 20 --json ";
    private static final String CLASSES = "predict --beta 1 --until 1 --points 2 --json --degrees ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --infected-nodes x                    | 2
            --infected-nodes a,x                  | 5
            --infected 80%                        | 5
            --infected-degree 2                   | 3
            --infected-among x,y                  | 2
            --infected-among a,x --infected 2     | 5
            --infected-nodes a --immune-nodes c   | 2
            """)
    void theStartDecidesTheSizeOfEveryRun(String options, int size) {
        assertThat(Run.with(PIECES, CERTAIN + options).json().at("/final_sizes/nodes"))
                .hasToString("[" + size + "]");
    }

    @Test
    void aReplayStartsWhereItIsToldAndRepeatsUnlessToldNotTo() {
        // From a, the contact with c comes too early, unless it comes round again.
        String contacts = "source,target,time\nb,c,1\na,b,2\nc,d,3\n";
        String replay = "simulate - --replay --chance 1 --model si --infected-nodes a --runs 2 --seed 1 --json";
        assertThat(Run.with(contacts, replay).number("/final_sizes/nodes/0")).isEqualTo(4);
        assertThat(Run.with(contacts, replay + " --no-repeat").number("/final_sizes/nodes/0"))
                .isEqualTo(2);
        assertThat(Run.with(contacts, replay + " --no-repeat --start 3").number("/final_sizes/nodes/0"))
                .isEqualTo(1);
        assertThat(Run.with(contacts, replay + " --start random")
                        .json()
                        .at("/replay/start")
                        .asText())
                .isEqualTo("random");
    }

    @Test
    void reinfectionWithinAStepCanBeForbidden() {
        // Both recover in the first step, and each infects the other in it.
        String step = "simulate - --model sis --beta 1 --time discrete --infected 2 --until 1 --runs 2 --seed 1 --json";
        assertThat(Run.with("a b\n", step).number("/final/I")).isEqualTo(1);
        assertThat(Run.with("a b\n", step + " --no-reinfection").number("/final/I"))
                .isZero();
    }

    @Test
    void degreesGiveThePopulationAndItsThreshold() {
        // The threshold is ⟨k⟩/⟨k²⟩, or ⟨k⟩/(⟨k²⟩ − ⟨k⟩) by the excess degree.
        Run poisson = Run.of(CLASSES + "poisson:mean=4 --size 500");
        assertThat(poisson.number("/network/nodes")).isEqualTo(500);
        assertThat(poisson.number("/critical_beta")).isCloseTo(0.2, within(1e-6));
        assertThat(poisson.json().get("notes").toString()).doesNotContain("give --size");
        Run excess = Run.of(CLASSES + "poisson:mean=4 --excess-degree");
        assertThat(excess.number("/critical_beta")).isCloseTo(0.25, within(1e-6));
        assertThat(excess.json().get("notes").toString()).contains("The population is 1,000,000");
        assertThat(Run.of("sweep --beta 1 --json --degrees poisson:mean=4 --method degree --excess-degree")
                        .number("/critical_beta/degree"))
                .isCloseTo(0.25, within(1e-6));
        // The degrees 2 and 3 have the weights 1/2 and 1/3.
        String powerLaw = CLASSES + "powerlaw:gamma=1,min=2,max=3";
        assertThat(Run.of(powerLaw).number("/critical_beta")).isCloseTo(0.4, within(1e-9));
        // Half of the links stay within a degree, so k·P(k′|k) is [[3/2, 1/2], [3/4, 9/4]].
        assertThat(Run.of(powerLaw + " --mixing 0.5").number("/critical_beta"))
                .isCloseTo(8 / (15 + Math.sqrt(33)), within(1e-9));
    }

    @Test
    void aRangeHoldsBothItsEnds() {
        assertThat(Run.with(PIECES, "sweep - --json --beta 1:2:3")
                        .json()
                        .get("rows")
                        .findValuesAsText("beta"))
                .map(Double::valueOf)
                .containsExactly(1.0, 1.5, 2.0);
        assertThat(Run.with(PIECES, "sweep - --json --beta 1:2:2").json().get("rows"))
                .hasSize(2);
    }

    @Test
    void theRulesOfAFileAndOfTheCommandAllAct(@TempDir Path folder) throws IOException {
        Path roles = Files.writeString(
                folder.resolve("roles.csv"), "name,role\nhub,nurse\na,patient\nb,patient\nc,patient\n");
        Path file = Files.writeString(
                folder.resolve("one.yaml"),
                "firebreak-response: 1\nrules:\n  - {when: at 0, do: vaccinate, whom: [a]}\n");
        // A tab stands for each space within the rule.
        String rule = " --rule {when:\tat\t0,do:\tvaccinate,whom:\t[b]}";
        Run run = Run.with(
                "hub a\nhub b\nhub c\n",
                "simulate - --beta 50 --infectious-period fixed:1 --infected-nodes hub --runs 2 --seed 1 --json --group-by role --attributes "
                        + roles + " --response " + file + rule);
        assertThat(List.of(run.number("/response/cases"), run.number("/response/doses"), run.number("/groups/1/cases")))
                .containsExactly(2.0, 2.0, 1.0);
    }

    @Test
    void theMeasuresAndTheLengthOfTheListAreThoseAskedFor() {
        JsonNode curves = Run.with(PIECES, "assess - --json --measures shares,curves --top 2")
                .json();
        assertThat(curves.get("top_nodes")).hasSize(2);
        assertThat(curves.get("curves")).isNotEmpty();
        assertThat(Run.with(PIECES, "assess - --json --measures psi").json().fieldNames())
                .toIterable()
                .contains("sir_vulnerability")
                .doesNotContain("curves", "viral_conductance");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            - --size 5                                       | --size goes with --degrees
            - --degrees poisson:mean=4                       | either a network file or --degrees
            - --infected-nodes a --infected 1                | names the first cases
            - --infected-nodes a --infected-degree 1         | names the first cases
            - --infected-among a --infected-nodes a          | where the first cases are drawn
            - --infected-among a --infected-degree 1         | where the first cases are drawn
            - --contacts 2                                   | add --time discrete
            - --no-reinfection                               | add --time discrete
            - --time discrete --contacts 1,2                 | takes a list of --contacts
            - --time discrete --replay                       | leave --time discrete out
            - --no-repeat                                    | add --replay
            - --start 1                                      | add --replay
            - --runs 2.5                                     | not a whole number
            - --points 4294967298                            | too large
            --degrees poisson:mean=4 --replay                | leave --degrees out
            --degrees poisson:mean=4 --infected-nodes a      | have no names
            --degrees poisson:mean=4 --infected-among a      | have no names
            --degrees poisson:mean=4 --immune-nodes a        | have no names
            --degrees powerlaw:gamma=3,min=1.5,max=9         | needs a whole number
            """)
    void anOptionThatWouldBeDroppedIsRefused(String options, String words) {
        Run.with(PIECES, "simulate --beta 1 " + options).refused(words);
    }
}
