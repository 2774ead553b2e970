package dev.firebreak.report;

import static dev.firebreak.report.Told.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.generate.Generators;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Comparison;
import dev.firebreak.measure.Measure;
import dev.firebreak.network.Network;
import dev.firebreak.report.internal.content.NetworkDrawing;
import dev.firebreak.report.internal.content.Slider;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/**
 * Where every node has the degree k, VC is k/2 and Ψ is k·ln 2. On a star of n leaves, the hub stays infected with the chance
 * (n − s²)/(n + s) and a leaf with (n − s²)/(n + ns), up to s = √n; the exposures are the areas under these.
 */
class AssessmentDescriptionTest {
    private static final Network STAR = Sketch.withRoles("hub-a hub-b hub-c hub-d", "nurse hub a", "patient b c d");
    private static final double HUB = 6 - 12 * Math.log(1.5);
    private static final double LEAF = 0.75 * Math.log(3);
    private static final double STAR_VC = (HUB + 4 * LEAF) / 5;

    /** The root of r = 1 − e^(−2r). */
    private static final double FINAL_SIZE_AT_TWO = 0.796812;

    private static final String CURVES = "How far would a disease reach?";

    private static Told told(Network network, AssessmentView view) {
        return Told.onPage(Reports.of(Assessment.of(network), view));
    }

    private static Told told(Network network) {
        return told(network, AssessmentView.defaults());
    }

    private static Told compared(Map<String, Network> networks) {
        Map<String, Assessment> assessments = new LinkedHashMap<>();
        networks.keySet().stream().sorted().forEach(name -> assessments.put(name, Assessment.of(networks.get(name))));
        return Told.onPage(Reports.of(Comparison.of(assessments)));
    }

    @Test
    void anEvenNetworkHasItsClosedForms() {
        Told told = told(Generators.complete(5));
        assertThat(told.finding())
                .isEqualTo(
                        "This network is as vulnerable to an epidemic as it would be with its contacts spread evenly.");
        assertThat(told.lead())
                .contains(
                        "No node stands out",
                        "twice the threshold. By the equations, 50% of the nodes stay infected",
                        "one epidemic reaches 79.7%.");
        assertThat(told.numbers())
                .containsExactly(
                        "Viral conductance (VC): 2",
                        "SIR vulnerability (Ψ): 2.773",
                        "Epidemic threshold: 0.25",
                        "Reach of an epidemic: 79.7%");
        assertThat(told.number("Epidemic threshold").exact()).isEqualTo("0.25 (spectral radius 4)");
        assertThat(told.trust()).contains("node equations");
        told.hasQuantities(
                "",
                "spectral_radius",
                4,
                "viral_conductance/value",
                2,
                "viral_conductance/mean_prevalence",
                0.5,
                "sir_vulnerability/value",
                4 * Math.log(2));
        assertThat(told.points(CURVES, "Stays infected (SIS)"))
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point[1]).isCloseTo(1 - point[0] / 4, within(1e-5)));
        assertThat(told.report().table("curves").rows())
                .isNotEmpty()
                .allSatisfy(cells ->
                        assertThat((Double) cells.get(1)).isCloseTo(1 - (Double) cells.get(0) / 4, within(1e-5)));
        // Without going back, a path has 3 ways on, so the chance β/(β + δ) must pass 1/3.
        told.marks(
                CURVES,
                row("epidemic threshold", 4),
                row("even network's threshold", 4),
                row("sharpest SIR threshold", 2));
    }

    @Test
    void aStarIsComparedWithAnEvenNetworkAndItsHubIsBlamed() {
        Told told = told(STAR);
        // 0.8861 against 0.8, for the mean degree 1.6. Every link has the hub at one end, which so gets half of every
        // share.
        assertThat(told.finding()).contains("10.8% more vulnerable to an epidemic than");
        assertThat(told.lead())
                .contains(
                        "Of its 5 nodes, “hub” matters most: it causes 50% of the vulnerability.",
                        "42% of the nodes stay infected");
        assertThat(told.number("Viral conductance (VC)").meaning()).endsWith("has 0.8.");
        assertThat(told.number("SIR vulnerability (Ψ)").meaning()).endsWith("has 1.109.");
        List<List<Object>> nodes = told.shownRows("Nodes by their part in the vulnerability");
        Told.assertClose(
                "nodes",
                nodes.subList(0, 2),
                List.of(row("hub", 0.5, STAR_VC / 2, HUB, 4), row("a", 0.125, STAR_VC / 8, LEAF, 1)));
        told.saves(
                "links",
                row("hub", "a", 1, STAR_VC / 4),
                row("hub", "b", 1, STAR_VC / 4),
                row("hub", "c", 1, STAR_VC / 4),
                row("hub", "d", 1, STAR_VC / 4));
        told.hasQuantities("", "top_nodes/0/exposure", HUB, "thresholds/node", 0.5, "thresholds/homogeneous", 1 / 1.6);
        Told.assertClose(
                "thresholds",
                told.shownRows("Estimates of the epidemic threshold").subList(0, 3),
                List.of(
                        row("From the node equations", 0.5, 2),
                        row("The even network's", 1 / 1.6, 1.6),
                        row("From the degrees, SIS", 0.4, 2.5)));
    }

    @Test
    void aLargerNetworkHasThreeNodesNamed() {
        assertThat(told(Generators.bipartite(3, 9)).lead())
                .contains("“0”", "“1”", "“2”", "together they cause 50% of the vulnerability");
    }

    @Test
    void groupsAddUpTheSharesOfTheirNodes() {
        Told told = told(STAR, AssessmentView.defaults().withGroups("role").withTop(1));
        String title = "How much each role adds to the vulnerability";
        Told.inSummary(told.report())
                .shows(
                        title,
                        row("nurse", 2, 0.4, 0.625 * STAR_VC, 0.625),
                        row("patient", 3, 0.6, 0.375 * STAR_VC, 0.375));
        told.hasBars(title, "Part of the vulnerability", row("nurse", 0.625), row("patient", 0.375));
        told.hasBars(title, "Part of the nodes", row("nurse", 0.4), row("patient", 0.6));
        told.hasQuantities("groups/0/", "name", "nurse", "share", 0.625 * STAR_VC);
        assertThat((List<?>) told.quantity("top_nodes")).hasSize(1);
        NetworkDrawing.Groups drawn =
                (NetworkDrawing.Groups) told.exhibit("Who matters most?").data().get("groups");
        assertThat(drawn).isEqualTo(new NetworkDrawing.Groups(List.of("nurse", "patient"), List.of(0, 0, 1, 1, 1)));
    }

    @Test
    void aDiseaseIsPlacedOnItsSideOfTheThreshold() {
        Told strong = told(Generators.complete(5), AssessmentView.defaults().withDisease(1.5, 3));
        assertThat(strong.lead())
                .contains("Your disease, with β/δ = 0.5, is at 2 times the threshold. By the equations, 50%");
        strong.hasQuantities(
                "disease/",
                "beta",
                1.5,
                "delta",
                3,
                "reproduction_number",
                2,
                "s",
                2,
                "prevalence",
                0.5,
                "final_size",
                FINAL_SIZE_AT_TWO);
        Slider slider = (Slider) strong.exhibit(CURVES).data().get("slider");
        Slider.Stop start = slider.stops().get(slider.start());
        assertThat(start.text()).isEqualTo("yours, 2 × threshold (β/δ = 0.5)");
        Told.assertClose("slider", start.shares(), row(FINAL_SIZE_AT_TWO, 0.5));

        Told weak = told(Generators.complete(5), AssessmentView.defaults().withDisease(0.249999, 1));
        assertThat(weak.lead()).contains("is at 0.999996 times the threshold. It is too weak to persist");
        assertThat(weak.numbers()).noneMatch(number -> number.startsWith("Reach"));
    }

    @Test
    void theRadiusAloneGivesTheThresholdAsTheFinding() {
        Report report = Reports.of(Assessment.of(
                Sketch.network("a-b:4"), AssessmentOptions.defaults().withMeasures(Measure.RADIUS)));
        assertThat(report.finding()).startsWith("A disease cannot persist here if β/δ is below 0.25,");
        assertThat(Told.inSummary(report).number("Epidemic threshold").meaning())
                .contains("for each unit of weight");
        assertThat(report.quantities()).doesNotContainKeys("viral_conductance", "top_nodes");
    }

    @Test
    void oneWayLinksGiveNoFalseComfort() {
        Told chain = told(Sketch.network("a>b b>c d"));
        assertThat(chain.finding())
                .isEqualTo("No disease can persist here, but one outbreak can reach 3 of the 4 nodes.");
        assertThat(chain.lead())
                .contains(
                        "No chain of links leads back",
                        "The worst first case, 'a', can reach 3 of the 4 nodes, itself included.");
        chain.hasQuantities("worst_first_case/", "name", "a", "reachable_nodes", 3, "proven", true);
        assertThat(chain.noteCodes()).doesNotContain("no-worst-first-case");
        assertThat(chain.numbers()).isEmpty();
        // Only the cycle stays infected, which gives 2/3 of a VC of 1/2. The even network has the strength 1, and so
        // all of it.
        assertThat(told(Sketch.network("a>b b>a c>a")).finding())
                .contains("33.3% less vulnerable to a lasting epidemic than");
        assertThat(told(Sketch.network("a b")).finding()).isEqualTo("Nothing can spread: the network has no links.");
    }

    @Test
    void twoNetworksAreComparedByTheRatioOfTheirConductances() {
        Network ring = Generators.ring(6, 2);
        Told told = compared(Map.of("in/a", ring, "in/b", Generators.complete(4)));
        assertThat(told.finding()).isEqualTo("b is 50% more vulnerable to an epidemic than a.");
        assertThat(told.lead()).endsWith("ranks no pair the other way.");
        assertThat(told.numbers()).containsExactly("1. b: 1.5", "2. a: 1");
        told.shows(
                "All measures, most vulnerable first",
                row("b", 4, 6, 1.5, 1, 3 * Math.log(2), 1 / 3.0),
                row("a", 6, 6, 1, 1, 2 * Math.log(2), 0.5));
        told.hasBars("Most vulnerable first", "Viral conductance", row("b", 1.5), row("a", 1));
        told.hasBars(
                "Most vulnerable first", "SIR vulnerability", row("b", 3 * Math.log(2)), row("a", 2 * Math.log(2)));
        told.hasQuantities("networks/", "0/name", "in/b", "0/spectral_radius", 3, "1/viral_conductance/value", 1);
        assertThat(told.report()
                        .table("ranking")
                        .rows()
                        .map(cells -> row(cells.get(0), Math.round((Double) cells.get(6)))))
                .containsExactly(row("in/b", 3L), row("in/a", 2L));
        assertThat(told.points("Stays infected (SIS)", "a"))
                .isNotEmpty()
                .allSatisfy(point -> assertThat(point[1]).isCloseTo(1 - point[0] / 2, within(1e-5)));
        assertThat(compared(Map.of("old/a", ring, "new/a", Generators.complete(6)))
                        .finding())
                .isEqualTo("new/a is 2.5 times as vulnerable to an epidemic as old/a.");
    }

    @Test
    void aPairThatTheThresholdRanksTheOtherWayIsPointedOut() {
        // The star has a VC of 1.329 and the radius 4; the clique has 1.5 and 3.
        Told told = compared(Map.of("star", Generators.star(17), "clique", Generators.complete(4)));
        assertThat(told.lead())
                .endsWith(
                        "would rank 1 pair the other way: weaker diseases survive in star, but over all diseases more of clique is infected.");
        told.hasQuantities("reversals/0/", "higher_conductance", "clique", "lower_threshold", "star");
    }

    @Test
    void networksThatTieHaveNoWinner() {
        Network ring = Generators.ring(6, 2);
        Network triangle = Generators.complete(3);
        Network pair = Sketch.network("a-b");
        assertThat(compared(Map.of("a", ring, "b", triangle)).finding())
                .isEqualTo("These networks are about equally vulnerable.");
        assertThat(compared(Map.of("a", ring, "b", triangle, "c", pair)).finding())
                .endsWith(" is among the most vulnerable of these 3 networks.");
        assertThat(compared(Map.of("a", pair, "b", triangle, "c", pair)).finding())
                .isEqualTo("b is the most vulnerable of these 3 networks.");
    }

    @Test
    void aComparisonWarnsOfUnitsAndOfOneWayLinks() {
        Told told = compared(Map.of("chain", Sketch.network("a>b:2 b>c"), "lone", Sketch.network("a b")));
        assertThat(told.finding()).startsWith("No disease can persist in any of these networks");
        assertThat(told.lead()).contains("in the same unit", "chain has one-way links", "can reach 3 of the 3 nodes");
        assertThat(told.noteCodes()).contains("units-must-agree");
    }
}
