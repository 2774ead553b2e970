package dev.firebreak.report;

import static dev.firebreak.report.Told.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Count;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.response.Action;
import dev.firebreak.response.Response;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import dev.firebreak.response.Whom;
import dev.firebreak.simulation.SimulationOptions;
import dev.firebreak.simulation.Spreaders;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // periods given the released way must still hold
class SpreadersDescriptionTest {
    /**
     * With certain infection a node's reach is all that lies downstream: 5 for a, 4 for b, 2 for c and for p to s, and 1 for the rest.
     * The highest degrees are those of z and b, and the highest strengths those of p and b.
     */
    private static final Scenario STREAMS = Scenario.on(
            Sketch.withRoles("a>b b>c c>d b>e p>z:3 q>z r>z s>z", "farm a b c d e", "market p q r s z"),
            Sketch.CERTAIN);

    /** A case that lasts one unit of time infects the other with the chance 1/2. */
    private static final Scenario COIN = Scenario.on(Sketch.network("a-b"), Model.sir(Math.log(2), 1));

    private static final String NODES = "Nodes by the outbreak that they start";

    private static Told told(Scenario scenario, SimulationOptions options) {
        return Told.onPage(Reports.of(Spreaders.of(scenario, options), 2));
    }

    @Test
    void aClearLeaderIsNamedWithItsReach() {
        Told told = told(STREAMS, Sketch.runs(5).withMajor(Count.of(3)));
        assertThat(told.finding())
                .isEqualTo(
                        "“a” starts the largest outbreaks: 5 of the 10 nodes on average, against 2.2 from a node at random.");
        assertThat(told.lead())
                .startsWith("The ranking has a clear gap after ranks 1, 2 and 7.")
                .doesNotContain("halve");
        assertThat(told.numbers()).containsExactly("Largest reach: 5", "Mean reach: 2.2", "Draws: 5");
        told.shows(
                NODES,
                row("a", 5, 0, "1", 1, 0.1, 0, 1, 1),
                row("b", 4, 0, "2", 0, 0.2, 0, 3, 2),
                row("c", 2, 0, "3–7", 0, 0.3, 0, 2, 1),
                row("p", 2, 0, "3–7", 0, 0.1, 0, 1, 3),
                row("q", 2, 0, "3–7", 0, 0.1, 0, 1, 1),
                row("r", 2, 0, "3–7", 0, 0.1, 0, 1, 1),
                row("s", 2, 0, "3–7", 0, 0.1, 0, 1, 1),
                row("d", 1, 0, "8–10", 0, 0.4, 0, 1, 0),
                row("e", 1, 0, "8–10", 0, 0.3, 0, 1, 0),
                row("z", 1, 0, "8–10", 0, 0.5, 0, 4, 0));
        assertThat(told.caption(NODES)).contains("more than 3 others");
        told.hasQuantities("", "method", "percolation", "major_above", 3, "mean_reach", 2.2, "top_nodes/1/name", "b");
        assertThat((List<?>) told.quantity("top_nodes")).hasSize(2);
        assertThat(told.report().seed()).hasValue(7);
    }

    @Test
    void simplerRankingsAreJudgedByTheReachOfTheirFirstNodes() {
        Told told = told(STREAMS, Sketch.runs(5));
        told.shows(
                "The first 2 nodes by other rankings",
                row("reach", 2, 4.5, 4),
                row("degree", 1, 2.5, 1),
                row("strength", 1, 3, 2));
        told.saves("rivals", row("reach", 2, 2, 4.5, 4), row("degree", 2, 1, 2.5, 1), row("strength", 2, 1, 3, 2));
        told.hasQuantities("rivals/1/", "mean_reach", 2.5, "least_reach", 1);
        told.hasQuantities("top_nodes/1/", "best_rank", 2, "worst_rank", 2);
        told.draws("Reach against degree", "The first 2 by reach", row(1, 5), row(3, 4));
        told.draws(
                "Reach against strength",
                "Other nodes",
                row(1, 2),
                row(3, 2),
                row(1, 2),
                row(1, 2),
                row(1, 2),
                row(0, 1),
                row(0, 1),
                row(0, 1));
        assertThat(told.method()).contains("The share of VC is not compared");
    }

    @Test
    void anImmuneHubLeadsNoRanking() {
        // Without its hub the star falls apart, and the triangle comes first by every measure.
        Told told = told(
                Scenario.on(Sketch.network("hub-a hub-b hub-c hub-d x-y y-z z-x"), Sketch.CERTAIN)
                        .withImmune(List.of("hub")),
                Sketch.runs(5));
        assertThat(told.shownRows("The first 1 node by other rankings"))
                .extracting(cells -> row(cells.get(0), cells.get(3)))
                .containsExactly(row("reach", 3.0), row("degree", 3.0), row("share of VC", 3.0));
        assertThat(told.method()).doesNotContain("not compared");
        assertThat(told.finding()).endsWith("but 2 other nodes cannot be told apart from it.");
        assertThat(told.lead()).contains("clear gap after ranks 3 and 7.", "Immune: 1 node.");
    }

    @Test
    void groupsHaveTheMeansOfTheirNodes() {
        Told told = told(STREAMS, Sketch.runs(5).withGroups("role"));
        told.shows("Reach and risk in each role", row("farm", 5, 2.6, 0, 0.26, 0), row("market", 5, 1.8, 0, 0.18, 0));
        told.saves("groups", row("farm", 5, 2.6, 0, 0.26, 0), row("market", 5, 1.8, 0, 0.18, 0));
        told.hasQuantities("groups/1/", "name", "market", "reach", 1.8);
        assertThat(told.shownRows(NODES).get(3)).startsWith("p", "market");
    }

    @Test
    void nodesThatDifferOnlyByLuckAreNotToldApart() {
        Told told = told(COIN, Sketch.runs(400));
        double reach = (double) told.quantity("top_nodes/0/reach");
        double other = (double) told.quantity("top_nodes/1/reach");
        double error = Sketch.errorOfShare(reach - 1, 400);
        assertThat(reach).isCloseTo(1.5, within(5 * 0.025));
        assertThat(told.finding()).endsWith("but 1 other node cannot be told apart from it.");
        assertThat(told.lead()).contains("No rank is clearly above the next.", "four times the --runs halve those");
        assertThat(told.number("Largest reach").exact()).isEqualTo(Words.number(reach, 3) + " ± 0.025");
        assertThat(told.shownRows(NODES)).extracting(cells -> cells.get(3)).containsExactly("1–2", "1–2");
        told.hasQuantities("top_nodes/", "0/reach_error", error, "1/risk", reach / 2, "1/risk_error", error / 2);
        told.hasBars(
                "Who starts the largest outbreaks?",
                "Reach",
                row(told.quantity("top_nodes/0/name"), reach, 2 * error),
                row(told.quantity("top_nodes/1/name"), other, 2 * Sketch.errorOfShare(other - 1, 400)));
    }

    @Test
    void twoDrawsAreCalledRoughUnlessTheyAgree() {
        // One link, one way. Its source has the reach 1 ± 0, 1.5 ± 0.5 or 2 ± 0, and its target always 1.
        Scenario oneWay = Scenario.on(Sketch.withRoles("a>b", "source a", "target b"), COIN.model());
        Map<Double, Told> byReach = new HashMap<>();
        for (int seed = 0; seed < 40; seed++) {
            Told told = told(
                    oneWay,
                    SimulationOptions.seeded(seed)
                            .withRuns(2)
                            .withPeriod("I", Period.fixed(1))
                            .withGroups("role"));
            byReach.put((Double) told.quantity("top_nodes/0/reach"), told);
        }
        assertThat(byReach).containsOnlyKeys(1.0, 1.5, 2.0);
        assertThat(byReach.get(1.0).finding()).isEqualTo("In 2 draws, no first case infected another node.");
        assertThat(byReach.get(2.0).lead()).startsWith("The ranking has a clear gap after rank 1.");
        assertThat(byReach.get(2.0).noteCodes()).doesNotContain("ranking-rough");
        Told rough = byReach.get(1.5);
        assertThat(rough.noteCodes()).contains("ranking-rough");
        assertThat(rough.finding()).contains("cannot be told apart");
        rough.saves("groups", row("source", 1, 1.5, 0.5, 0.5, 0), row("target", 1, 1, 0, 0.75, 0.25));
        rough.hasBars(
                "Which role starts the largest outbreaks?", "Mean reach", row("source", 1.5, 1), row("target", 1, 0));
    }

    @Test
    void aResponseIsNamedAndCounted() {
        Response vaccine = Response.named("vaccine")
                .with(Rule.when(new Trigger.At(0), new Action.Vaccinate()).withWhom(new Whom.Listed(List.of("c"))));
        Told told = told(STREAMS, Sketch.runs(2).withResponse(vaccine));
        assertThat(told.lead()).contains("Response: “vaccine”. At the start, vaccinate “c”.");
        assertThat(told.method()).contains("simulated exactly from each node");
        told.hasQuantities("", "method", "simulation", "top_nodes/0/reach", 3);
    }
}
