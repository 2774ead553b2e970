package dev.firebreak.report;

import static dev.firebreak.report.Told.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Period;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import dev.firebreak.protection.CaseObjective;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.ProtectionOptions;
import dev.firebreak.protection.Strategy;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The disease passes every link of a tree from its root, so a plan averts exactly the branches that it cuts off. */
@SuppressWarnings("deprecation") // periods given the released way must still hold
class CaseProtectionDescriptionTest {
    private static final Network TREE = Sketch.network("root-big big-a big-b big-c root-twig");

    private static CaseObjective from(FirstCases firstCases) {
        return CaseObjective.of(Sketch.CERTAIN, firstCases)
                .withPeriod("I", Period.fixed(1))
                .withRuns(400);
    }

    private static ProtectionOptions search(CaseObjective aim) {
        return ProtectionOptions.seeded(7)
                .withStrategies(Strategy.OPTIMIZE, Strategy.DEGREE)
                .withEffort(0.01)
                .withCaseObjective(aim);
    }

    private static ProtectionOptions fromRoot() {
        return search(from(Sketch.from("root")));
    }

    private static Told told(Network network, int budget, ProtectionOptions options) {
        return Told.onPage(Reports.of(Protection.of(network, Count.of(budget), options)));
    }

    @Test
    void thePlanIsToldByTheCasesThatItLeaves() {
        Told told = told(TREE, 1, fromRoot());
        assertThat(told.finding())
                .isEqualTo(
                        "Immunizing 1 of the 6 nodes lowers the cases in an average outbreak from 6 to 2, by 66.7%.");
        assertThat(told.lead())
                .contains(
                        "Start with “big”.",
                        "cannot tell the search's plan from the best rule of thumb, 'degree'.",
                        "Model: SIR, beta = 50.",
                        "First cases: 'root'.",
                        "The time in I is")
                .doesNotContain("did as well as all", "They are drawn");
        assertThat(told.trust()).contains("and these first cases");
        assertThat(told.numbers())
                .containsExactly("Cases averted: 4", "Cases left: 2", "Without a plan: 6", "Nodes to immunize: 1");
        told.hasQuantities(
                "",
                "objective",
                "cases",
                "runs",
                400,
                "candidates",
                5,
                "before/cases",
                6,
                "strategies/0/cases",
                2,
                "strategies/0/averted",
                4,
                "curve/1/cases",
                2,
                "model/parameters",
                Map.of("beta", 50.0));
        told.saves("plan", row("big", 1, 4, 4));
        assertThat(told.report().seed()).hasValue(7);
    }

    @Test
    void theUsersOwnPlanIsHeldAgainstTheSearch() {
        Told told = told(TREE, 1, fromRoot().withOwnNodes(List.of("twig")));
        assertThat(told.finding()).contains("Your plan of immunizing", "from 6 to 5, by 16.7%.");
        assertThat(told.lead()).contains("The search's plan leaves 2, against 5 with your plan.");
        Told.inSummary(told.report())
                .shows(
                        "Strategies, best first",
                        row("optimize", 4 / 6.0, "2", "0"),
                        row("degree", 4 / 6.0, "2", "0"),
                        row("own", 1 / 6.0, "5", "3"),
                        row("no plan", 0, "6", "4"));
    }

    @Test
    void aBudgetThatIsMoreThanEnoughIsSaidToBe() {
        Told told = told(TREE, 3, fromRoot());
        assertThat(told.finding()).contains("from 6 to 1, by 83.3%");
        assertThat(told.lead())
                .contains("the first 2 of the best plan did as well as all 3.")
                .doesNotContain("may find a better plan");
        assertThat(told(TREE, 0, fromRoot()).finding())
                .isEqualTo("The plan removes nothing, and leaves 6 cases in an average outbreak.");
    }

    @Test
    void valuesTakeThePlaceOfCases() {
        NetworkBuilder valued = Sketch.of("root-big big-a root-twig").attribute("twig", "herd", "17");
        Stream.of("root", "big", "a").forEach(node -> valued.attribute(node, "herd", "1"));
        Told told = told(valued.build(), 1, search(from(Sketch.from("root")).withValues("herd")));
        assertThat(told.finding())
                .endsWith("lowers the value of the cases in an average outbreak from 20 to 3, by 85%.");
        assertThat(told.lead())
                .contains("leaves 3, against 18 with the best rule of thumb", "counts for its node's “herd”");
        assertThat(told.numbers()).contains("Value averted: 17", "Value left: 3");
    }

    @Test
    void aPlanThatOnlyMovesOrRemovesTheFirstCaseIsExplained() {
        Network triangleAndLoner = Sketch.network("a-b b-c c-a x");
        Told moved = told(
                triangleAndLoner,
                1,
                search(from(FirstCases.random(Count.of(1)))).withOwnNodes(List.of("x")));
        assertThat(moved.finding()).contains("raises the cases", " to 3, by ", "Immunizing harms nobody.");
        assertThat(moved.lead()).contains("drawn from those whom a plan does not immunize");
        assertThat(moved.trust()).doesNotContain("these first cases");
        assertThat(told(triangleAndLoner, 1, search(from(Sketch.from("a"))).withOwnNodes(List.of("x")))
                        .finding())
                .endsWith("does not clearly lower the cases, of 3 in an average outbreak.");
        assertThat(told(triangleAndLoner, 1, search(from(FirstCases.among(List.of("a"), Count.of(1)))))
                        .finding())
                .contains("only because it takes the nodes that may be first cases", "has 3 cases.");
    }
}
