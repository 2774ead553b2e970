package dev.firebreak.report;

import static dev.firebreak.report.Told.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.generate.Generators;
import dev.firebreak.model.Count;
import dev.firebreak.model.Model;
import dev.firebreak.network.Network;
import dev.firebreak.protection.Link;
import dev.firebreak.protection.Objective;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.ProtectionOptions;
import dev.firebreak.protection.Removal;
import dev.firebreak.protection.Strategy;
import dev.firebreak.simulation.SimulationOptions;
import dev.firebreak.study.DiseaseStudy;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A clique of m among N nodes has the radius m − 1, a VC of (m − 1)/2 · m/N, and a Ψ that is 2·ln 2 times its VC. */
class ProtectionDescriptionTest {
    private static final Network CLIQUE = Generators.complete(5);

    /** Each pair adds a quarter of its weight to VC. */
    private static final Network PAIRS = Sketch.network("a-b:3 c-d:1");

    private static final ProtectionOptions SEARCH = ProtectionOptions.seeded(7).withStrategies(Strategy.OPTIMIZE);
    private static final SimulationOptions RUNS = SimulationOptions.seeded(7).withRuns(10);
    private static final double PSI = 2 * Math.log(2);
    private static final String STRATEGIES = "Strategies, best first";

    private static Told told(Network network, int budget, ProtectionOptions options) {
        return Told.onPage(Reports.of(Protection.of(network, Count.of(budget), options)));
    }

    private static Told against(Model disease, Network network, ProtectionOptions options) {
        return Told.onPage(
                Reports.of(DiseaseStudy.of(Protection.of(network, Count.of(1), options), disease, Count.of(1), RUNS)));
    }

    @Test
    void aPlanIsToldWithEachMeasureBeforeAndAfter() {
        Told told = told(CLIQUE, 2, SEARCH.withStrategies(Strategy.OPTIMIZE, Strategy.RANDOM));
        assertThat(told.finding())
                .isEqualTo("Immunizing 2 of the 5 nodes makes this network 70% less vulnerable to an epidemic.");
        assertThat(told.lead())
                .endsWith(
                        "lowers the viral conductance from 2 to 0.6, by 70%, against 70% for 2 nodes chosen at random. No plan of this size lowers it more.");
        assertThat(told.numbers())
                .containsExactly(
                        "Nodes to immunize: 2",
                        "Viral conductance after: 0.6",
                        "SIR vulnerability after: 0.8318",
                        "Epidemic threshold after: 0.5");
        assertThat(told.story().numbers())
                .extracting(number -> number.meaning().replaceFirst(".*It was ", ""))
                .containsExactly("Of 5 to choose from.", "2.", "2.773.", "0.25.");
        told.hasQuantities(
                "",
                "objective",
                "vc",
                "remove",
                "nodes",
                "budget",
                2,
                "candidates",
                5,
                "optimal",
                true,
                "before/viral_conductance",
                2,
                "before/spectral_radius",
                4,
                "strategies/0/sir_vulnerability",
                0.6 * PSI,
                "strategies/1/draws/listed/viral_conductance",
                0.6);
        told.draws("What does the budget buy?", "optimize", row(0, 0), row(1, 0.4), row(2, 0.7));
        Told.inSummary(told.report())
                .shows("The best plan, carried out in order", row(0, 2, 0), row(1, 1.2, 0.4), row(2, 0.6, 0.7));
        assertThat(told.report().seed()).hasValue(7);
    }

    @Test
    void eachObjectiveIsToldInItsOwnTerms() {
        Told threshold = told(CLIQUE, 1, SEARCH.withObjective(Objective.THRESHOLD));
        assertThat(threshold.finding()).endsWith("means that a disease must be 33.3% stronger to persist.");
        assertThat(threshold.lead()).contains("spectral radius from 4 to 3, by 25%");
        threshold.saves("curves", row("optimize", 0, 4), row("optimize", 1, 3));
        assertThat(told(CLIQUE, 1, SEARCH.withObjective(Objective.PSI)).lead())
                .contains("SIR vulnerability from 2.773 to 1.664, by 40%");
    }

    @Test
    void aPlanThatEndsAllOrChangesNothingSaysSo() {
        Told hub = told(Sketch.network("hub-a hub-b hub-c"), 1, SEARCH);
        assertThat(hub.finding()).endsWith("leaves no disease a way to persist.");
        assertThat(hub.lead()).startsWith("Start with “hub”.");
        assertThat(hub.numbers()).contains("Epidemic threshold after: infinite");
        hub.saves("plan", row("hub", 1, 3, 3));
        hub.shows("The plan", row(1, "hub", 3));
        Told twins = told(Sketch.network("a-b c-d"), 1, SEARCH.withObjective(Objective.THRESHOLD));
        assertThat(twins.finding()).endsWith("does not lower the spectral radius.");
        assertThat(twins.lead()).contains("leaves the spectral radius at 1");
        assertThat(told(CLIQUE, 0, SEARCH).finding()).startsWith("The plan removes nothing");
    }

    @Test
    void theUsersOwnPlanIsTheSubjectThoughAnotherIsBetter() {
        Told told = told(PAIRS, 1, SEARCH.withRemoval(Removal.LINKS).withOwnLinks(List.of(new Link("c", "d"))));
        assertThat(told.finding())
                .startsWith("Your plan of cutting 1 of the 2 links makes this network 25% less vulnerable");
        assertThat(told.lead())
                .startsWith(
                        "The best plan found, from the strategy 'optimize', lowers the viral conductance from 1 to 0.25, by 75%.");
        assertThat(told.numbers()).contains("Links to cut: 1", "Viral conductance after: 0.75");
        told.shows("Your plan", row(1, "c", "d", 1));
        told.shows("The best plan found", row(1, "a", "b", 3));
        told.hasQuantities("strategies/", "0/removed", row(row("a", "b")), "1/name", "own");
        told.draws("What does the budget buy?", "own", row(0, 0), row(1, 0.25));
        Told.inSummary(told.report())
                .shows(
                        STRATEGIES,
                        row("optimize", 0.75, 0.25, 0.25 * PSI, 1),
                        row("own", 0.25, 0.75, 0.75 * PSI, 3),
                        row("no plan", 0, 1, PSI, 3));
    }

    @Test
    void aBudgetOfCostsIsToldInCosts() {
        Network priced = Sketch.of("a-b:3 c-d:1")
                .attribute("a", "price", "2.5")
                .attribute("b", "price", "9")
                .attribute("c", "price", "9")
                .attribute("d", "price", "9")
                .build();
        Told told = Told.onPage(Reports.of(Protection.forCost(priced, 4, SEARCH.withCosts("price"))));
        assertThat(told.finding())
                .startsWith("Immunizing 1 of the 4 nodes, at a cost of 2.5, makes this network 75% less");
        assertThat(told.lead()).contains("The budget is a cost of 4.");
        told.shows("The plan", row(1, "a", 1, 3, 2.5));
        told.draws("What does the budget buy?", "optimize", row(0, 0), row(2.5, 0.75));
        told.hasQuantities("", "budget", 4, "strategies/0/cost", 2.5);
        Told.inSummary(told.report())
                .shows(
                        STRATEGIES,
                        row("optimize", 0.75, 1, 2.5, 0.25, 0.25 * PSI, 1),
                        row("no plan", 0, 0, 0, 1, PSI, 3));
    }

    @Test
    void aNarrowedChoiceAndOneWayLinksAreMentioned() {
        assertThat(told(PAIRS, 1, SEARCH.withExcluded(List.of("a", "b"))).lead())
                .contains("by 25%.")
                .endsWith("It could choose from 2.");
        Told told = told(Sketch.network("a>b b>c c>d"), 1, SEARCH.withOwnNodes(List.of("b")));
        assertThat(told.finding()).endsWith("one outbreak can reach 4 of the 4 nodes.");
        assertThat(told.lead()).contains("is 0 already").endsWith("With your plan, the worst can reach 2.");
    }

    @Test
    void aDiseaseIsPlacedBeforeAndAfterThePlan() {
        Told weak = against(Model.sir(0.3, 1), CLIQUE, SEARCH);
        assertThat(weak.lead())
                .contains(
                        "reproduction number is 1.2 now, and 0.9 with the plan, so it cannot persist then.",
                        "at a spectral radius of 3.333.",
                        "below the threshold takes 1 node.");
        weak.hasQuantities("disease/", "critical_radius", 1 / 0.3, "reproduction_number", 1.2, "smallest_plan/size", 1);
        Told strong = against(Model.sir(0.6, 1), CLIQUE, SEARCH);
        assertThat(strong.lead())
                .contains(
                        "2.4 now, and 1.8 with the plan. That is still above 1, so it can persist.", "takes 3 nodes.");
        assertThat(strong.shownRows("The smallest plan found that puts it below the threshold"))
                .hasSize(3);
        assertThat(against(Model.sir(0.2, 1), CLIQUE, SEARCH).lead())
                .contains("0.8 now, and 0.6 with the plan, so it cannot persist. ")
                .doesNotContain("smallest plan");
    }

    @Test
    void simulatedCasesAreToldBesideThePlan() {
        Model certain = Model.sir(1e9, 1);
        Told told = against(certain, CLIQUE, SEARCH);
        assertThat(told.finding()).endsWith("In simulated outbreaks the plan averts 1 of 5 cases.");
        assertThat(told.number("Cases averted").meaning()).startsWith("Of 5 without a plan");
        told.shows("Simulated outbreaks", row("optimize", 4, 0, 1, 0), row("no plan", 5, 0, null, null));
        told.hasQuantities("disease/simulation/", "runs", 10, "before/cases", 5, "strategies/0/averted", 1);
        assertThat(against(Model.sir(1e-9, 1), CLIQUE, SEARCH).finding())
                .endsWith("does not clearly lower the 1 case.");
    }

    @Test
    void aPlanThatOnlyMovesTheFirstCaseIsNotSaidToAvertCases() {
        // The cases rise from 2.5 to 3, which is 11 standard errors.
        Protection loner =
                Protection.of(Sketch.network("a-b b-c c-a x"), Count.of(1), SEARCH.withOwnNodes(List.of("x")));
        assertThat(Reports.of(DiseaseStudy.of(loner, Model.sir(1e9, 1), Count.of(1), RUNS.withRuns(400)))
                        .finding())
                .containsPattern("the plan adds 0\\.\\d+ to the 2\\.\\d cases\\.$");
    }
}
