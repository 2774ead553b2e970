package dev.firebreak.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.numeric.Probabilities;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Diseases;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Courses in which the infected all but vanish, and what is said of them. */
class LongCoursesTest {
    private static final FirstCases NODE_ZERO = FirstCases.named(List.of("0"));

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void slowWaningEndsAtTheEndemicState(boolean discrete) {
        Scenario scenario = Scenario.on(Examples.complete(11), Model.sirs(0.15, 0.5, 0.00025));
        Prediction course = Prediction.of(discrete ? scenario.inDiscreteTime(Contacts.all(), true) : scenario);
        // In a step the chance of infection is not quite linear in the prevalence.
        assertThat(course.finalShare("S")).isCloseTo(1 / 3.0, within(discrete ? 2e-4 : 1e-6));
        assertThat(course.notes())
                .anyMatch(note -> note.contains("below one node"))
                .noneMatch(note -> note.contains("too faint") || note.contains("not settled"));
    }

    @Test
    void theWaveAfterADeepTroughComesOnTime() {
        OrdinaryDifferentialEquation inLogs = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return 2;
            }

            @Override
            public double[] computeDerivatives(double time, double[] state) {
                double infected = Math.exp(state[1]);
                return new double[] {0.0005 * (1 - state[0] - infected) - 3 * state[0] * infected, 3 * state[0] - 1};
            }
        };
        double[] exact = new DormandPrince853Integrator(1e-9, 1, 1e-13, 1e-13)
                .integrate(inLogs, new ODEState(0, new double[] {10 / 11.0, -Math.log(11)}), 2000)
                .getPrimaryState();
        Prediction course = Prediction.of(
                Scenario.on(Examples.complete(11), Model.sirs(0.3, 1, 0.0005)),
                PredictionOptions.defaults().withUntil(2000));
        assertThat(course.cases()[100]).isGreaterThan(1.2);
        assertThat(course.finalShare("S")).isCloseTo(exact[0], within(1e-7));
    }

    @Test
    void aTroughDeeperThanCanBeFollowedIsReportedAndSurvived() {
        Prediction course = Prediction.of(
                Scenario.on(Examples.complete(3), Model.sirs(1.5, 1, 0.0001)),
                PredictionOptions.defaults().withUntil(9000));
        assertThat(course.cases()[100]).isGreaterThan(1.2);
        assertThat(course.notes()).anyMatch(note -> note.contains("too faint to follow"));
    }

    private static Scenario bridge(double weight, Model model) {
        return Scenario.on(
                        Examples.of(4, true, links -> {
                            links.add(0, 1, weight);
                            links.add(1, 2, 1);
                            links.add(2, 1, 1);
                            links.add(3, 0, 1);
                        }),
                        model)
                .withFirstCases(NODE_ZERO);
    }

    @Test
    void aCourseDoesNotSettleWhileATraceIsGrowing() {
        for (Model model : List.of(Model.sir(2, 1), Model.seir(2, 1, 3))) {
            Prediction course = Prediction.of(bridge(1e-35, model));
            // The pair's final size solves r = 1 − exp(−2r).
            assertThat(course.finalShare("R")).isCloseTo((1 + 2 * 0.7968121300) / 4, within(1e-6));
            assertThat(course.notes())
                    .anyMatch(note -> note.contains("below one node"))
                    .noneMatch(note -> note.contains("too faint"));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-56, 1e-200})
    void aTraceBelowTheFollowedLimitIsReported(double weight) {
        assertThat(Prediction.of(bridge(weight, Model.sir(2, 1))).notes()).anyMatch(note -> note.contains("too faint"));
    }

    @Test
    void anOrdinaryCourseGetsNoSuchWarning() {
        for (Model model : List.of(
                Model.sir(0.6, 1),
                Model.sis(0.6, 1),
                Model.seir(0.6, 1, 1),
                Model.sirs(0.6, 1, 0.5),
                Model.sirs(0.1, 1, 0.01))) {
            assertThat(Prediction.of(Scenario.on(Examples.lattice(12), model)
                                    .withFirstCases(FirstCases.named(List.of("77"))))
                            .notes())
                    .noneMatch(note -> note.contains("too faint")
                            || note.contains("below one node")
                            || note.contains("not settled"));
        }
    }

    @Test
    void aSweepCountsANodeOnceHoweverOftenItIsInfected() {
        Scenario scenario =
                Scenario.on(Examples.complete(200), Diseases.mortal(0).with("delta", 1));
        assertThat(PhaseDiagram.of(scenario, PredictionOptions.defaults())
                        .at(0.008)
                        .orElseThrow())
                .isCloseTo(0.84048547067, within(1e-6));
    }

    @Test
    void theDoublingTimeIsThatOfWhatTheFirstCasesCanReach() {
        Network pieces = Examples.of(
                60,
                false,
                links -> IntStream.range(0, 60)
                        .forEach(node ->
                                IntStream.range(node < 20 ? 0 : 20, node).forEach(other -> links.add(other, node))));
        Prediction course = Prediction.of(Scenario.on(pieces, Model.sir(0.2, 1)).withFirstCases(NODE_ZERO));
        assertThat(course.doublingTime().orElseThrow()).isCloseTo(Math.log(2) / (0.2 * 19 - 1), within(1e-9));
        assertThat(course.notes()).anyMatch(note -> note.contains("only 20 nodes"));
        assertThat(Prediction.of(Scenario.on(pieces, Model.sir(0.04, 1)).withFirstCases(NODE_ZERO))
                        .doublingTime())
                .isEmpty();
    }

    @Test
    void onlyRoundingIsTrimmedOffAShare() {
        assertThat(Probabilities.trimmed(1 + 1e-9)).isEqualTo(1);
        assertThatThrownBy(() -> Probabilities.trimmed(1.2)).isInstanceOf(ConvergenceException.class);
    }
}
