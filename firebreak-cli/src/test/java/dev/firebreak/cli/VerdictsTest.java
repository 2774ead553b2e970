package dev.firebreak.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each sentence must follow from the numbers that it describes, in the summary and on the page. */
class VerdictsTest {
    /** A host, its three servers and their twelve PCs. */
    private static final String TREE = IntStream.range(0, 12)
            .mapToObj(pc -> "host s" + pc % 3 + "\ns" + pc % 3 + " pc" + pc + "\n")
            .collect(Collectors.joining());

    private static final String CLIQUE = "a b\na c\na d\na e\nb c\nb d\nb e\nc d\nc e\nd e\n";

    private static String summary(String network, String command) {
        return Run.with(network, command).succeeded().out().replaceAll("\\s+", " ");
    }

    /** Returns the summary and the page. */
    private static List<String> both(String network, String command) {
        return List.of(
                summary(network, command),
                summary(network, command + " --html -").replaceAll("(?s)<script.*?</script>", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"assess", "assess --beta 0.1", "protect --beta 10 --runs 9", "protect --budget 1", "sweep"})
    void oneWayLinksGetNoAllClear(String command) {
        for (String network : List.of(TREE, TREE + "pc0 s0\n")) {
            assertThat(both(network, command + " - --directed --seed 1"))
                    .allSatisfy(text -> assertThat(text)
                            .contains("can reach 16 of the 16 nodes")
                            .doesNotContainIgnoringCase(
                                    "dies out",
                                    "no epidemic can",
                                    "threshold already",
                                    "needs no plan",
                                    "too weak to spread"));
        }
    }

    @Test
    void theWorstFirstCaseIsInTheJson(@TempDir Path folder) throws IOException {
        assertThat(Run.with(TREE, "assess - --directed --json").json().at("/worst_first_case"))
                .hasToString("{\"name\":\"host\",\"reachable_nodes\":16,\"proven\":true}");
        Path other = Files.writeString(folder.resolve("other.txt"), "x y\n");
        assertThat(both(TREE, "compare - " + other + " --directed"))
                .allSatisfy(text -> assertThat(text).contains("can reach 16 of the 16 nodes"));
    }

    @Test
    void aPlanThatLeavesADiseaseAboveTheThresholdSaysSo() {
        assertThat(both(CLIQUE, "protect - --budget 1 --beta 0.5 --runs 9 --seed 1"))
                .allSatisfy(text -> assertThat(text)
                        .contains("2 now, and 1.5 with the plan. That is still above 1, so it can persist."));
        assertThat(both(CLIQUE, "protect - --budget 3 --beta 0.5 --runs 9 --seed 1"))
                .allSatisfy(text -> assertThat(text).contains("0.5 with the plan, so it cannot persist then."));
    }

    @Test
    void aSweepSaysOnWhichSideItsEquationsErr() {
        String sweep = "sweep - --beta 0.3 --method node,simulation --runs 2000 --seed 1 --major ";
        assertThat(both(CLIQUE, sweep + "3"))
                .allSatisfy(text -> assertThat(text).contains("too high at 0 rates, and too low at 1 rate."));
        assertThat(both(CLIQUE, sweep.replace("0.3", "1") + "0"))
                .allSatisfy(text -> assertThat(text).contains("too high at 1 rate, and too low at 0 rates."));
    }

    @Test
    void messagePassingClaimsNoReproductionNumber() {
        assertThat(summary(CLIQUE, "predict - --method message --beta 5"))
                .contains("β is 10 times the threshold")
                .doesNotContain("reproduction number");
        assertThat(Run.with(CLIQUE, "predict - --method message --beta 5 --json")
                        .number("/reproduction_number"))
                .isCloseTo(10, within(1e-9));
    }

    @Test
    void aFirstCaseThatIsSpreadEvenlyIsCalledThat() {
        assertThat(both(CLIQUE, "predict - --method exact --beta 1"))
                .allSatisfy(text -> assertThat(text)
                        .contains("1 on average, spread evenly", "by its own chance")
                        .doesNotContain("at random"));
        assertThat(summary(CLIQUE, "predict - --method exact --beta 1 --infected-nodes a"))
                .contains("the exact means of the real process.");
    }

    @Test
    void aThresholdOutOfReachIsSaidToBe() {
        assertThat(summary(CLIQUE + "x y\n", "predict - --beta 0.9 --infected-nodes x"))
                .contains("cannot reach; within their reach it takes β above 1.")
                .doesNotContain("double");
    }

    @Test
    void noMajorOutbreakIsNoAllClear() {
        assertThat(both(CLIQUE, "simulate - --model si --beta 1 --seed 1"))
                .allSatisfy(text -> assertThat(text).contains("they infected 5 of the 5 nodes on average"));
    }

    @Test
    void onlyRatesThatPlayAPartArePrinted(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("silent.model"), """
        firebreak-model 1
        compartments: S E A I R
        infected: E A I
        beta = 1
        sigma = 2
        delta = 3
        S -> E at beta by I
        E -> A at 1/3 * sigma
        E -> I at 2/3 * sigma
        A -> R at delta
        I -> R at delta
        """);
        Run run = Run.with(
                CLIQUE, "simulate - --model " + model + " --period E=fixed:1 --period I=fixed:4 --set sigma=9 --json");
        assertThat(run.json().at("/model/parameters")).hasToString("{\"beta\":1.0,\"delta\":3.0}");
        assertThat(run.err()).contains("sigma plays no part");
        assertThat(summary(CLIQUE, "sweep - --model seir --period E=fixed:2 --method simulation --seed 1"))
                .contains("The time in E is fixed at 2.")
                .doesNotContain("sigma");
    }

    @Test
    void theRangeOfASweepFollowsThePeriod() {
        String sweep = "sweep - --method simulation --runs 5 --seed 1 --json ";
        assertThat(Run.with(CLIQUE, sweep + "--infectious-period gamma:mean=100,shape=2")
                        .number("/rows/20/beta"))
                .isEqualTo(Run.with(CLIQUE, sweep + "--delta 0.01").number("/rows/20/beta"))
                .isLessThan(0.03);
    }
}
