package dev.firebreak.cli;

import static dev.firebreak.cli.Drawn.BLACK;
import static dev.firebreak.cli.Drawn.BLUE;
import static dev.firebreak.cli.Drawn.CLOSE;
import static dev.firebreak.cli.Drawn.GREEN;
import static dev.firebreak.cli.Drawn.VERMILION;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.firebreak.internal.text.Words;
import dev.firebreak.report.internal.write.Version;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;

@EnabledIf(Browser.INSTALLED)
@Tag("slow")
class OtherReportsTest {
    private static final String OUTBREAK = Run.WARD + " --beta 0.05 --delta 0.25";

    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void start() {
        browser = new Browser(folder);
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    @AfterEach
    void thePageFitsAPhoneWithNoErrorAndNoRequest() {
        browser.resize(360);
        try {
            browser.checkLayout();
        } finally {
            browser.resize(1280);
        }
        assertThat(browser.problems()).isEmpty();
    }

    @Test
    void infoDrawsTheDegreesOfAStar() {
        browser.report("hub a\nhub b\nhub c\nhub d\n", "info -");
        assertThat(browser.find("h1").getText()).contains("5 nodes and 4 links");
        assertThat(centres(browser.drawn("Degree distribution").with("fill", BLUE)))
                .containsExactly(new double[] {1, 0.8, 4, 0.2}, within(0.01));
        assertThat(centres(browser.drawn("Neighbours' degree").with("fill", BLUE)))
                .containsExactly(new double[] {1, 4, 4, 1}, within(0.01));
        assertThat(browser.find("#notes").getText()).contains("Standard input was read as 5 nodes, 4 links");
    }

    @Test
    void timedPagesShowTheContactsTheChainsAndBothCurves() {
        String contacts = "source,target,date\n<b>a,b,2024-03-01\nb,c,2024-03-03\nc,d,2024-03-03\nd,b,2024-03-05\n";
        browser.report(contacts, "info -");
        assertThat(browser.block("When do the contacts take place?").getText()).contains("Days since 2024-03-01");
        browser.report(contacts, "assess - --replay --delta 0.01");
        assertThat(browser.block("How many stay infected?").getText()).contains("timed threshold");
        browser.report(contacts, "trace - --directed");
        assertThat(browser.find("h1").getText()).contains("up to 3 of the 3 other nodes");
        browser.report(contacts, "trace - --directed --node b");
        assertThat(browser.block("The ingoing chains over time").getText().lines())
                .containsSubsequence("b", "<b>a", "d", "c");
    }

    @Test
    void compareOverlaysTheCurvesAndRanks() throws IOException {
        Path pair = Files.writeString(folder.resolve("<i>pair.txt"), "a b\n");
        Path triangle = Files.writeString(folder.resolve("triangle.txt"), "a b\nb c\nc a\n");
        browser.report("compare " + pair + " " + triangle);
        assertThat(browser.find("h1").getText())
                .isEqualTo("triangle.txt is 2 times as vulnerable to an epidemic as <i>pair.txt.");
        Drawn curves = browser.drawn("Stays infected");
        curves.hasLine(BLUE, new double[] {0, 0.5, 2}, new double[] {1, 0.75, 0});
        curves.hasLine(VERMILION, new double[] {0, 0.5, 1}, new double[] {1, 0.5, 0});
        assertThat(browser.drawn("Most vulnerable first").with("fill", BLUE).stream()
                        .mapToDouble(bar -> Drawn.x(bar.get("topRight")))
                        .toArray())
                .containsExactly(new double[] {1, 0.5}, within(CLOSE));
        assertThat(browser.tooltip(browser.block("Most vulnerable first"), "path[fill='" + BLUE + "'] + path"))
                .startsWith("<i>pair.txt", "Viral conductance", "0.5");
    }

    @Test
    void predictDrawsEachCompartment() {
        JsonNode json = browser.report("predict " + OUTBREAK + " --until 40");
        double[] times = Drawn.numbers(json.at("/series/time"));
        Drawn drawn = browser.drawn("How does the outbreak unfold?");
        drawn.hasLine(BLUE, times, Drawn.numbers(json.at("/series/S")));
        drawn.hasLine(VERMILION, times, Drawn.numbers(json.at("/series/I")));
        drawn.hasLine(GREEN, times, Drawn.numbers(json.at("/series/R")));
        browser.drawn("New cases").hasLine(VERMILION, times, Drawn.numbers(json.at("/series/incidence")));
        assertThat(browser.texts(".numbers .value"))
                .startsWith(Words.percent(json.at("/peak/value").asDouble()));
        assertThat(browser.tooltip(browser.block("How does the outbreak unfold?"), ".picture"))
                .contains("Susceptible (S)", "Infectious (I)", "Recovered (R)");
    }

    @Test
    void inferDrawsEveryCaseOnceOnItsCurve() {
        JsonNode json = browser.report(
                "infer ../examples/stays.csv --replay --cases ../examples/outbreak/cases.csv --reported 0.6 --model seir --sigma 0.5 --delta 0.15 --start 2025-02-03 --draws 100 --seed 1");
        Drawn curve = browser.drawn("How has it spread, and what comes next?");
        assertThat(curve.with("fill", BLUE).stream()
                        .mapToDouble(bar -> Drawn.y(bar.get("topRight")))
                        .sum())
                .isCloseTo(
                        json.at("/cases/mean").asDouble()
                                - json.at("/unseen_cases/mean").asDouble(),
                        within(0.1));
    }

    @Test
    void simulateDrawsTheBandsAndTheFinalSizes() {
        JsonNode json = browser.report("simulate " + OUTBREAK + " --runs 200 --until 30 --seed 1");
        JsonNode series = json.get("major_series");
        double[] times = Drawn.numbers(series.get("time"));
        int nodes = json.at("/network/nodes").asInt();
        browser.drawn("The mean course").hasLine(GREEN, times, Drawn.numbers(json.at("/series/R")), nodes);
        browser.drawn("How does a major outbreak unfold?").hasLine(GREEN, times, Drawn.numbers(series.get("R")), nodes);
        Drawn bands = browser.drawn("Recovered (R)");
        bands.hasLine(GREEN, times, Drawn.numbers(series.get("R_q50")), nodes);
        hasBand(bands.with("fill", GREEN).get(0), nodes, series.get("R_q05"), series.get("R_q95"));
        hasBand(bands.with("fill", GREEN).get(1), nodes, series.get("R_q25"), series.get("R_q75"));

        List<JsonNode> bars = browser.drawn("How large do major outbreaks get?").with("fill", BLUE).stream()
                .filter(bar -> Drawn.y(bar.get("topRight")) > CLOSE)
                .toList();
        double[] sizes = Drawn.numbers(json.at("/final_sizes/nodes"));
        int minor = sizes.length - bars.size();
        int major = json.at("/major_outbreaks/count").asInt();
        double[] runs = Arrays.copyOfRange(Drawn.numbers(json.at("/final_sizes/runs")), minor, sizes.length);
        assertThat(Arrays.stream(runs).sum()).isEqualTo(major);
        assertThat(bars.stream().mapToDouble(bar -> Drawn.x(bar.get("centre"))).toArray())
                .containsExactly(Arrays.copyOfRange(sizes, minor, sizes.length), within(0.1));
        assertThat(bars.stream()
                        .mapToDouble(bar -> major * Drawn.y(bar.get("topRight")))
                        .toArray())
                .containsExactly(runs, within(0.1));
        assertThat(browser.find("#reproduce").getText()).contains("from seed 1.", Version.number());
    }

    @Test
    void wideBarsLoseNoRun() {
        browser.report("simulate --degrees poisson:mean=6 --size 2000 --beta 0.5 --runs 50 --final-only --seed 1");
        List<JsonNode> bars = browser.drawn("How large do major outbreaks get?").with("fill", BLUE);
        assertThat(bars).hasSizeBetween(40, 51);
        assertThat(bars.stream()
                        .mapToDouble(bar -> Drawn.y(bar.get("topRight")))
                        .sum())
                .isCloseTo(1, within(0.005));
    }

    @Test
    void whatIfDrawsTheCasesAverted() {
        JsonNode json = browser.report("whatif " + Run.WARD
                + " ../examples/responses/isolation.yaml --beta 0.05 --delta 0.25 --runs 200 --seed 1");
        assertThat(browser.drawn("How many cases does each response avert?").with("fill", BLUE).stream()
                        .mapToDouble(bar -> Drawn.x(bar.get("topRight")))
                        .max()
                        .orElseThrow())
                .isCloseTo(json.at("/scenarios/1/averted").asDouble(), within(0.05));
    }

    @Test
    void spreadersAndCasesAreDrawnAsCounted() {
        JsonNode ranked = browser.report("spreaders " + OUTBREAK + " --top 20 --seed 1");
        assertThat(browser.drawn("Who starts the largest outbreaks?").with("fill", VERMILION).stream()
                        .mapToDouble(bar -> Drawn.x(bar.get("topRight")))
                        .toArray())
                .containsExactly(Drawn.column(ranked.get("top_nodes"), "reach"), within(0.05));
        assertThat(browser.texts(browser.block("The first 9 nodes"), "td:first-child"))
                .containsExactly("reach", "degree", "strength", "share of VC");

        JsonNode plans = browser.report(
                "protect " + OUTBREAK + " --objective cases --budget 3 --effort 0.02 --strategy optimize --seed 1");
        browser.drawn("What does the budget buy?")
                .hasLine(
                        BLUE,
                        Drawn.column(plans.get("curve"), "removed"),
                        Arrays.stream(Drawn.column(plans.get("curve"), "cases"))
                                .map(cases ->
                                        1 - cases / plans.at("/before/cases").asDouble())
                                .toArray());
    }

    @Test
    void anEndemicStateHasAPageToo() {
        JsonNode json = browser.report(
                "simulate " + Run.WARD + " --model sis --beta 0.2 --quasi-stationary --until 30 --seed 1");
        assertThat(Drawn.x(browser.drawn("The endemic state")
                        .with("fill", BLUE)
                        .get(0)
                        .get("topRight")))
                .isCloseTo(json.at("/quasi_stationary/prevalence").asDouble(), within(CLOSE));
    }

    @Test
    void sweepDrawsLinesAndPointsWithErrorBars() {
        JsonNode json = browser.report("sweep " + Run.WARD + " --beta 0.4,0.05,0.2 --method node,simulation --seed 1");
        JsonNode rows = json.get("rows");
        Drawn drawn = browser.drawn("Where does the disease end up?");
        drawn.hasLine(BLUE, Drawn.column(rows, "beta"), Drawn.column(rows, "node"));
        drawn.hasLine(BLUE, new double[] {0.05, json.at("/critical_beta/node").asDouble()}, new double[] {0, 0});
        JsonNode strongest = rows.valueStream()
                .filter(row -> row.get("beta").asDouble() == 0.4)
                .findFirst()
                .orElseThrow();
        double value = strongest.get("simulation").asDouble();
        assertThat(centres(drawn.with("fill", BLACK).subList(2, 3)))
                .containsExactly(new double[] {0.4, value}, within(CLOSE));
        List<JsonNode> errorBars = drawn.with("stroke", BLACK).stream()
                .filter(shape -> shape.get("corners").size() == 6)
                .toList();
        assertThat(Drawn.y(errorBars.get(errorBars.size() - 1).get("topRight")))
                .isCloseTo(value + strongest.get("simulation_error").asDouble(), within(CLOSE));
    }

    @Test
    void protectDrawsEachStrategyAndListsThePlan() {
        JsonNode json =
                browser.report("protect " + OUTBREAK + " --budget 3 --strategy optimize,degree --runs 50 --seed 1");
        double before = json.at("/before/viral_conductance").asDouble();
        Drawn drawn = browser.drawn("What does the budget buy?");
        drawn.hasLine(
                BLUE,
                Drawn.column(json.get("curve"), "removed"),
                Arrays.stream(Drawn.column(json.get("curve"), "viral_conductance"))
                        .map(value -> 1 - value / before)
                        .toArray());
        drawn.hasLine(GREEN, new double[] {0, 3}, new double[] {
            0, 1 - json.at("/strategies/1/viral_conductance").asDouble() / before
        });
        assertThat(browser.texts(browser.block("The plan"), "td.text"))
                .isEqualTo(json.at("/strategies/0/removed")
                        .valueStream()
                        .map(JsonNode::asText)
                        .toList());
        assertThat(browser.texts(browser.block("Simulated outbreaks"), "td"))
                .startsWith(
                        "optimize",
                        Words.number(
                                json.at("/disease/simulation/strategies/0/cases")
                                        .asDouble(),
                                3));
    }

    @Test
    void protectListsLinksAsText() {
        browser.report(
                "<u>a b 9\nb c 1\n",
                "protect - --format edges --remove links --budget 1 --objective threshold --seed 1");
        assertThat(browser.texts(browser.block("The plan"), "td")).containsExactlyInAnyOrder("1", "<u>a", "b", "9");
        assertThat(browser.find("h1").getText())
                .contains("1 of the 2 links", Words.percent(Math.sqrt(82) - 1) + " stronger");
    }

    private static void hasBand(JsonNode band, int nodes, JsonNode low, JsonNode high) {
        double[] outline = IntStream.range(0, 2 * low.size())
                .mapToDouble(index ->
                        (index < low.size() ? low.get(index) : high.get(2 * low.size() - 1 - index)).asDouble())
                .toArray();
        assertThat(band.get("corners")
                        .valueStream()
                        .mapToDouble(corner -> Drawn.y(corner) / nodes)
                        .toArray())
                .containsExactly(outline, within(CLOSE));
    }

    private static double[] centres(List<JsonNode> shapes) {
        return shapes.stream()
                .flatMap(shape -> shape.get("centre").valueStream())
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }
}
