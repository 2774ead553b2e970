package dev.firebreak.cli;

import static dev.firebreak.cli.Drawn.BLACK;
import static dev.firebreak.cli.Drawn.BLUE;
import static dev.firebreak.cli.Drawn.VERMILION;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.firebreak.internal.text.Words;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

@EnabledIf(Browser.INSTALLED)
@Tag("slow")
class AssessReportTest {
    private static final String CURVES = "How far would a disease reach?";
    private static final String MARKUP = "</script><img src=x onerror=alert(1)>";
    /** Every node has two neighbours, so the prevalence is 1 − s/2. */
    private static final String RING = "a b\nb c\nc d\nd e\ne a\n";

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
    void thereWasNoErrorAndNoRequest() {
        assertThat(browser.problems()).isEmpty();
    }

    @Test
    void errorsAndRequestsWouldBeNoticed() throws IOException {
        browser.open(
                Files.writeString(folder.resolve("faulty.html"), "<img src=absent.png><script>unknown()</script>"));
        assertThat(browser.problems())
                .anyMatch(each -> each.matches("request: file:.*absent.png"))
                .anyMatch(each -> each.contains("unknown is not defined"));
    }

    @Test
    void theCurvesAreTheComputedOnesAndTheShadedAreasAreTheMeasures() {
        JsonNode json = browser.report("assess " + Run.WARD + " --measures curves,thresholds");
        Drawn drawn = browser.drawn(CURVES);
        double[] s = Drawn.column(json.get("curves"), "s");
        drawn.hasLine(BLUE, s, Drawn.column(json.get("curves"), "prevalence"));
        drawn.hasLine(VERMILION, s, Drawn.column(json.get("curves"), "final_size"));
        List<Double> areas = drawn.shapes()
                .valueStream()
                .filter(shape -> shape.get("corners").size() > 150)
                .map(shape -> Drawn.area(shape.get("corners")))
                .toList();
        double vc = json.at("/viral_conductance/value").asDouble();
        assertThat(areas).hasSize(2);
        assertThat(areas.get(0)).isCloseTo(json.at("/sir_vulnerability/value").asDouble(), withinPercentage(0.2));
        assertThat(areas.get(1)).isCloseTo(vc, withinPercentage(0.2));
        assertThat(Drawn.x(drawn.line(BLACK).get(0)))
                .isCloseTo(json.get("spectral_radius").asDouble(), withinPercentage(0.5));
        assertThat(browser.texts(".numbers .value")).startsWith(Words.number(vc, 4));
    }

    @Test
    void theSliderShowsTheExactReachAndMovesTheCursor() {
        browser.report(RING, "assess -");
        assertThat(browser.texts(".slider output")).containsExactly("2 × threshold (β/δ = 1)", "79.7%", "50%");
        assertThat(browser.find("h1").getText()).contains("as vulnerable to an epidemic as");
        assertThat(browser.find(".lead").getText()).contains("No node stands out");
        browser.find(".slider input").sendKeys(Keys.END);
        assertThat(browser.texts(".slider output")).containsExactly("1 × threshold (β/δ = 0.5)", "0%", "0%");
        browser.find(".slider input").sendKeys(Keys.PAGE_DOWN, Keys.PAGE_DOWN, Keys.PAGE_DOWN);
        JsonNode cursor = browser.drawn(CURVES).with("fill", BLUE).get(0).get("centre");
        assertThat(Drawn.x(cursor)).isBetween(1.1, 1.5);
        assertThat(Drawn.y(cursor)).isCloseTo(1 - Drawn.x(cursor) / 2, within(Drawn.CLOSE));
        assertThat(Double.parseDouble(browser.texts(".meters output").get(1).replace("%", "")) / 100)
                .isCloseTo(Drawn.y(cursor), within(Drawn.CLOSE));
    }

    @Test
    void theSliderStartsAtTheUsersDisease() {
        browser.report(RING, "assess - --beta 4 --delta 2");
        assertThat(browser.texts(".slider output")).containsExactly("yours, 4 × threshold (β/δ = 2)", "98%", "75%");
        browser.report(RING, "assess - --beta 0.25");
        assertThat(browser.texts(".slider output")).containsExactly("yours, 0.5 × threshold (β/δ = 0.25)", "0%", "0%");
        assertThat(browser.find(".lead").getText()).contains("too weak");
    }

    @Test
    void theTableSortsAndSearchesAndTheGroupsAreDrawn() {
        JsonNode json =
                browser.report("assess " + Run.WARD + " --attributes ../examples/ward-roles.csv --group-by role");
        WebElement table = browser.block("Nodes by");
        assertThat(browser.texts(table, "td:first-child"))
                .isEqualTo(json.get("top_nodes").findValuesAsText("name"));
        table.findElement(By.xpath(".//button[.='Show more']")).click();
        assertThat(browser.texts(table, "tbody tr")).hasSize(37);
        WebElement degree = table.findElement(By.xpath(".//button[.='Degree']"));
        degree.click();
        assertThat(browser.texts(table, "td.whole").stream()
                        .map(Integer::valueOf)
                        .toList())
                .startsWith(17)
                .isSortedAccordingTo((one, other) -> other - one);
        degree.click();
        assertThat(browser.texts(table, "td.whole").stream()
                        .map(Integer::valueOf)
                        .toList())
                .endsWith(17)
                .isSorted();
        table.findElement(By.tagName("input")).sendKeys("DOCTOR");
        assertThat(browser.texts(table, "td:first-child"))
                .containsExactlyInAnyOrder("doctor-1", "doctor-2", "doctor-3");

        List<JsonNode> bars = browser.drawn("How much each role adds").with("fill", VERMILION);
        assertThat(bars.stream()
                        .mapToDouble(bar -> Drawn.x(bar.get("topRight"))
                                * json.at("/viral_conductance/value").asDouble())
                        .toArray())
                .containsExactly(Drawn.column(json.get("groups"), "share"), within(0.01));
        assertThat(browser.drawn("Who matters most?").with("stroke", "#6f7b88")).hasSize(151);
        browser.checkLayout();
    }

    @Test
    void namesStayTextEverywhere() throws Exception {
        Path roles = Files.writeString(
                folder.resolve("roles.csv"),
                "name,<b>role\n" + MARKUP + "," + MARKUP + "\n{{b}}&amp;," + MARKUP + "\n");
        browser.report(
                "source,target\n" + MARKUP + ",=1+1\n" + MARKUP + ",<!--<script>\n" + MARKUP + ",{{b}}&amp;\n",
                "assess - --attributes " + roles + " --group-by <b>role");
        assertThat(browser.find(".lead").getText()).contains(MARKUP);
        assertThat(browser.texts(browser.block("Nodes by"), "td:first-child"))
                .containsExactlyInAnyOrder(MARKUP, "=1+1", "<!--<script>", "{{b}}&amp;");
        WebElement drawing = browser.block("Who matters most?");
        assertThat(browser.tooltip(drawing, "path[fill='" + VERMILION + "'][d^='M1 0A']"))
                .startsWith(MARKUP);
        assertThat(browser.tooltip(browser.block("How much each <b>role adds"), "path[fill='" + VERMILION + "']"))
                .startsWith(MARKUP);
        assertThat(browser.texts("img")).isEmpty();
        assertThat(browser.save(drawing, "who-matters-most.csv")).contains("\n\"" + MARKUP + "\",", "\n'=1+1,");
        assertThat(parse(browser.save(drawing, "who-matters-most.svg")).getTextContent())
                .contains("<!--<script>", "{{b}}&amp;");
    }

    @Test
    void aFigureIsSavedAsSvgAndItsDataAsCsv() throws Exception {
        browser.report(RING, "assess -");
        Element svg = parse(browser.save(browser.block(CURVES), "how-far-would-a-disease-reach.svg"));
        assertThat(svg.getNamespaceURI()).isEqualTo("http://www.w3.org/2000/svg");
        assertThat(svg.getTextContent())
                .contains("Cure ratio s = δ/β (links)", "Share of all nodes", "Stays infected (SIS)");
        List<String> lines = browser.save(browser.block(CURVES), "how-far-would-a-disease-reach.csv")
                .lines()
                .toList();
        assertThat(lines.stream().filter(line -> line.contains("SIS")).map(line -> line.split(",", -1)))
                .hasSize(101)
                .allSatisfy(cells -> assertThat(Double.parseDouble(cells[2]))
                        .isCloseTo(1 - Double.parseDouble(cells[1]) / 2, within(1e-7)));
    }

    @Test
    void aLargeNetworkIsShownInPartAndSaysSo() {
        browser.report(
                IntStream.range(1, 6000)
                        .mapToObj(node -> node + " " + node / 8 + "\n")
                        .collect(joining()),
                "assess - --measures vc --tolerance 0.01");
        assertThat(browser.texts("h3")).contains("Who has the most contacts? (150 of 6,000 nodes)");
        assertThat(browser.block("Nodes by").getText()).contains("only the first 5,000 of 6,000 rows");
        browser.checkLayout();
    }

    @Test
    void oddNetworksFitAPhone() {
        browser.resize(360);
        try {
            for (String links : List.of(
                    "a a\n",
                    "a b\nb c\n",
                    "a b 2\nb c 0.001\nc a 1000\nd a 1\n",
                    "x".repeat(300) + " y\ny " + "x".repeat(300) + "\n")) {
                browser.report(links, "assess - --directed --format edges");
                browser.checkLayout();
            }
        } finally {
            browser.resize(1280);
        }
    }

    private static Element parse(String svg) throws Exception {
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)))
                .getDocumentElement();
    }
}
