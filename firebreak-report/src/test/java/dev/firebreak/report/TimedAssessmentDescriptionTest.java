package dev.firebreak.report;

import static dev.firebreak.report.Told.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.equations.Prediction;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.internal.text.Words;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.TimedAssessment;
import dev.firebreak.model.Model;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Two nodes meet once in each unit of time, and infect with the chance p = 1 − e^−β. A trace of infection grows by (1 + p)e^−δ in a
 * cycle, so with δ = ln 1.5 the threshold is p = 1/2. Added up, the contacts are one link of weight 1, with a VC of 1/2.
 */
class TimedAssessmentDescriptionTest {
    private static final Network PAIR =
            Network.builder().contact("a", "b", 0, 1).build();
    private static final Replay DAILY = Replay.repeated().withCycle(1);
    private static final double DELTA = Math.log(1.5);

    private static Told told(double delta, AssessmentView view) {
        return Told.onPage(
                Reports.of(Assessment.of(PAIR), TimedAssessment.of(PAIR, DAILY, delta, Execution.defaults()), view));
    }

    /** Just before a contact the share x has 1 + (1 − x)p = 1.5. Its mean over the cycle is x/(2δ), and VC the area under that. */
    private static double timedConductance() {
        double end = DELTA / Math.log(2);
        return end
                * IntStream.range(0, 1000)
                        .mapToDouble(slice -> end * (slice + 0.5) / 1000)
                        .map(s -> (1 - 0.5 / -Math.expm1(-DELTA / s)) / (2 * DELTA))
                        .average()
                        .orElseThrow();
    }

    @Test
    void theOrderOfContactsIsToldAgainstTheirSum() {
        Told told = told(DELTA, AssessmentView.defaults());
        double conductance = timedConductance();
        assertThat(told.finding())
                .startsWith(
                        "For a disease whose cases last 2.466 units of time, the order of contacts lowers the viral conductance by "
                                + Words.percent(1 - conductance / 0.5) + ", from 0.5 to 0.2")
                .doesNotContain("weaker diseases");
        assertThat(told.lead())
                .startsWith(
                        "In their order, it can persist once β passes 0.6931, a chance of 50% for each contact. That is 71% above the static threshold.")
                .contains("with no order. This network is as vulnerable");
        assertThat(told.numbers()).contains("Timed threshold: 1.71", "Epidemic threshold: 1");
        told.shows(
                "With and without the order",
                row("Viral conductance (VC)", conductance, 0.5),
                row("Critical β", Math.log(2), DELTA),
                row("Critical chance for amount 1", 0.5, 1 / 3.0));
        told.marks("How many stay infected?", row("timed threshold", DELTA / Math.log(2)), row("static threshold", 1));
        told.hasQuantities(
                "replay/",
                "cycle",
                1,
                "delta",
                DELTA,
                "critical_beta",
                Math.log(2),
                "critical_chance",
                0.5,
                "viral_conductance/value",
                conductance);
    }

    @Test
    void aDiseaseIsPlacedAgainstTheTimedThreshold() {
        assertThat(told(DELTA, AssessmentView.defaults().withDisease(Math.log(4), DELTA))
                        .lead())
                .contains("with a chance of 75% for each contact, is at 2 times the timed threshold.");
        assertThatThrownBy(() -> told(DELTA, AssessmentView.defaults().withDisease(1, 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("recovery rate");
    }

    @Test
    void briefCasesNeedFarMoreOrCannotPersistAtAll() {
        // With δ = ln 1.9 the threshold is p = 0.9, and ln 10 / ln 1.9 = 3.59. No p reaches e − 1.
        assertThat(told(Math.log(1.9), AssessmentView.defaults()).lead())
                .contains("That is 3.59 times the static threshold.");
        Told never = told(1, AssessmentView.defaults());
        assertThat(never.finding()).contains("cannot persist here even if every contact infects");
        assertThat(never.numbers()).contains("Timed VC: 0", "Timed threshold: none");
    }

    @Test
    void aReplayedOutbreakSaysHowTheContactsArePlayed() {
        Scenario scenario = Scenario.on(PAIR, Model.sir(Math.log(4), DELTA));
        SimulationOptions runs = SimulationOptions.seeded(7).withRuns(2);
        Told repeated = Told.onPage(Reports.of(Simulation.of(scenario.withReplay(DAILY.withRandomStart()), runs)));
        assertThat(repeated.lead())
                .contains(
                        "over and over, from a random time in each run",
                        "The chance of infection is 75% for each contact.");
        repeated.hasQuantities("replay/", "cycle", 1, "repeats", true, "start", "random", "chance", 0.75);
        Told once = Told.onPage(Reports.of(
                Simulation.of(scenario.withModel(Model.sir(Replay.CERTAIN, 1)).withReplay(Replay.once()), runs)));
        assertThat(once.lead())
                .contains("beta = ∞", "in their order, once, from", "Every contact can infect for certain.");
        assertThat(Told.onPage(Reports.of(Prediction.of(
                                scenario.withModel(Model.sis(Math.log(4), DELTA))
                                        .withReplay(DAILY),
                                PredictionOptions.defaults().withUntil(2))))
                        .lead())
                .contains("β is 2 times the threshold", "above 0.6931, a chance of 50% for each contact.");
    }
}
