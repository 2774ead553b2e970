package dev.firebreak.report;

import static dev.firebreak.report.Told.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.equations.Method;
import dev.firebreak.equations.Prediction;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.generate.Generators;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import org.junit.jupiter.api.Test;

/** On a ring with the first cases spread evenly all nodes are alike, so the node equations are those of a well-mixed population. */
class PredictionDescriptionTest {
    private static final Network RING = Generators.ring(10, 2);
    private static final PredictionOptions USUAL = PredictionOptions.defaults();

    private static Told told(Scenario scenario, PredictionOptions options) {
        return Told.onPage(Reports.of(Prediction.of(scenario, options)));
    }

    @Test
    void siIsToldByTheHalfTimeOfItsLogisticCurve() {
        // The share is 1 / (1 + 9e^−t), which is a half at ln 9.
        Scenario si = Scenario.on(RING, Model.si(0.5));
        Told told = told(si, USUAL.withUntil(5).withPoints(11));
        assertThat(told.finding())
                .isEqualTo(
                        "Half of the nodes are infected after about 2.2 units of time. By time 5 there have been 94.3 cases for every 100 nodes.");
        assertThat(told.lead()).contains("double every 0.693 units of time");
        assertThat(told(si, USUAL.withUntil(6).withPoints(3)).finding()).contains("after 0 to 3 units of time.");
        assertThat(told(si, USUAL.withUntil(2)).finding())
                .startsWith("Fewer than half of the nodes are infected after 2 units of time.");
    }

    @Test
    void sirIsToldByItsPeakAndItsThreshold() {
        // With R = 2 the peak is 1 − (1 + ln 1.8)/2, and the final size solves 1 − r = 0.9e^−2r.
        Told told = told(Scenario.on(RING, Model.sir(1, 1)), USUAL.withUntil(40));
        assertThat(told.finding())
                .startsWith("The infectious share peaks at 20.6% at time ")
                .endsWith("By time 40 there have been 82.8 cases for every 100 nodes.");
        assertThat(told.lead())
                .contains(
                        "by the node method",
                        "on average, spread evenly over all nodes",
                        "The reproduction number is 2: by this method the disease can take hold when β is above 0.5.")
                .doesNotContain("cannot reach");
        assertThat(told.numbers())
                .containsExactly(
                        "Peak: 20.6%",
                        "Cases for every 100 nodes: 82.8", "Reproduction number: 2", "Critical infection rate: 0.5");
        assertThat(told.trust()).contains("it overstates the mean outbreak", "Check with");
        told.hasQuantities(
                "",
                "method",
                "node",
                "peak/value",
                1 - (1 + Math.log(1.8)) / 2,
                "final/R",
                0.8283,
                "growth_rate/node",
                1,
                "critical_beta",
                0.5,
                "reproduction_number",
                2);
        told.marks("How does the outbreak unfold?", row("peak", told.quantity("peak/time")));
    }

    @Test
    void aCourseWithoutATurnHasNoPeak() {
        // The share is 0.5 / (1 + 4e^−t).
        Told rising = told(Scenario.on(RING, Model.sis(1, 1)), USUAL.withUntil(2));
        assertThat(rising.finding()).startsWith("The infectious share rises to 32.4% at the end.");
        rising.marks("How does the outbreak unfold?");
        Told falling = told(Scenario.on(RING, Model.sis(0.25, 1)), USUAL.withUntil(2));
        assertThat(falling.finding()).startsWith("The infectious share never rises above its start of 10%.");
        assertThat(falling.lead()).contains("reproduction number is 0.5:").doesNotContain("double");
    }

    @Test
    void tablesAndChartsHoldTheCourseOfEachNode() {
        // At time 1 the other node has escaped with the chance 1/4.
        double beta = Math.log(4);
        Told told = told(
                Scenario.on(Sketch.network("a-b"), Model.si(beta)).withFirstCases(Sketch.from("a")),
                USUAL.withUntil(1).withPoints(2).withNodeCourses());
        told.saves("series", row(0, 0.5, 0.5, beta / 2, 0.5), row(1, 0.125, 0.875, beta / 8, 0.875));
        told.saves("nodes", row("a", 0, 1), row("b", 0.25, 0.75));
        told.saves("node_series", row("a", 0, 0, 1), row("a", 1, 0, 1), row("b", 0, 1, 0), row("b", 1, 0.25, 0.75));
        told.draws("New cases", "New cases", row(0, beta / 2), row(1, beta / 8));
        told.draws("Cases so far", "Cases so far", row(0, 0.5), row(1, 0.875));
        told.draws("How does the outbreak unfold?", "Susceptible (S)", row(0, 0.5), row(1, 0.125));
    }

    @Test
    void aThresholdThatTheFirstCasesCannotReachIsToldApart() {
        Scenario scenario = Scenario.on(Sketch.network("a-b x-y:4 lone"), Model.sis(0.5, 1));
        assertThat(told(scenario.withFirstCases(Sketch.from("a")), USUAL.withUntil(1))
                        .lead())
                .contains("when β is above 0.25.", "within their reach it takes β above 1.");
        assertThat(told(scenario.withFirstCases(Sketch.from("lone")), USUAL.withUntil(1))
                        .lead())
                .contains("within their reach there is no threshold.");
    }

    @Test
    void aThresholdAboveOneIsNoProbability() {
        // Half a try uses each of 4 links with the chance 1 − √(3/4), so the threshold is 1 / (4 − 2√3).
        Scenario rare =
                Scenario.on(Generators.complete(5), Model.sis(0.5, 1)).inDiscreteTime(Contacts.perStep(0.5), true);
        assertThat(told(rare, USUAL.withUntil(1)).lead()).contains("above 1.866, which no probability is.");
    }

    @Test
    void eachMethodClaimsOnlyWhatHoldsForIt() {
        Scenario sis = Scenario.on(Generators.ring(10, 4), Model.sis(1, 1));
        // For pairs the threshold is 1/(k − 1), and β over it is no count of cases.
        Told pair = told(sis, USUAL.withMethod(Method.PAIR).withUntil(1));
        assertThat(pair.lead()).contains("β is 3 times the threshold:");
        assertThat(pair.numbers()).contains("Times the threshold: 3", "Critical infection rate: 0.3333");
        assertThat(told(sis.withModel(Model.sirs(1, 1, 1)), USUAL.withUntil(1)).trust())
                .contains("can err in either direction");
        Scenario link = Scenario.on(Sketch.network("a-b"), Model.sir(1, 1));
        PredictionOptions exact = USUAL.withMethod(Method.EXACT).withUntil(1);
        assertThat(told(link, exact).trust()).contains("by its own chance", "its means differ");
        assertThat(told(link.withFirstCases(Sketch.from("a")), exact).trust())
                .isEqualTo("The exact method gives the exact means of the real process.");
        assertThat(told(
                                link.withFirstCases(Sketch.from("a")),
                                USUAL.withMethod(Method.DEGREE).withUntil(1))
                        .lead())
                .contains("'a', spread evenly over the nodes of their degrees.");
    }
}
