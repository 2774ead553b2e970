package dev.firebreak.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.Execution;
import dev.firebreak.equations.Prediction;
import dev.firebreak.model.Count;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import dev.firebreak.protection.CaseObjective;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.ProtectionOptions;
import dev.firebreak.protection.Strategy;
import dev.firebreak.protection.Trial;
import dev.firebreak.response.Response;
import dev.firebreak.simulation.EndemicRuns;
import dev.firebreak.simulation.ResponseComparison;
import dev.firebreak.simulation.Simulation;
import dev.firebreak.simulation.SimulationOptions;
import dev.firebreak.simulation.Spreaders;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Periods belong to the scenario, and every kind of work follows them or says that it cannot. */
@SuppressWarnings("deprecation") // periods given the released way must give the same
class PeriodsTest {
    private static final Network CLIQUE = Examples.complete(6);
    private static final Period FIVE = Period.fixed(5);
    private static final Scenario PLAIN = Scenario.on(CLIQUE, Model.sir(0.1, 1));
    private static final Scenario LONG = PLAIN.withPeriod("I", FIVE);
    private static final SimulationOptions RUNS = SimulationOptions.seeded(1).withRuns(40);

    private static Protection protection(ProtectionOptions options) {
        return Protection.of(CLIQUE, Count.of(1), options.withStrategies(Strategy.DEGREE));
    }

    static Stream<Named<BiFunction<Scenario, SimulationOptions, Object>>> works() {
        Protection plans = protection(ProtectionOptions.seeded(1));
        return Stream.of(
                Named.of(
                        "simulation",
                        (scenario, runs) -> Simulation.of(scenario, runs).finalSizes()),
                Named.of(
                        "spreaders",
                        (scenario, runs) -> Spreaders.of(scenario, runs).meanReach()),
                Named.of(
                        "responses",
                        (scenario, runs) -> ResponseComparison.of(scenario, List.of(Response.named("none")), runs)
                                .toString()),
                Named.of(
                        "sweep",
                        (scenario, runs) -> Sweep.of(
                                        scenario, SweepOptions.defaults().withSimulation(runs))
                                .curves()
                                .get(0)
                                .points()),
                Named.of(
                        "trial",
                        (scenario, runs) ->
                                Trial.of(plans.plans(), scenario, runs).toString()),
                Named.of(
                        "study",
                        (scenario, runs) ->
                                DiseaseStudy.of(plans, scenario, runs).toString()));
    }

    @ParameterizedTest
    @MethodSource("works")
    void aScenariosPeriodsAreThoseThatOptionsGave(BiFunction<Scenario, SimulationOptions, Object> work) {
        assertThat(work.apply(LONG, RUNS))
                .isEqualTo(work.apply(PLAIN, RUNS.withPeriod("I", FIVE)))
                .isNotEqualTo(work.apply(PLAIN, RUNS));
    }

    @Test
    void theSearchForTheFewestCasesTakesThem() {
        assertThat(CaseObjective.of(LONG))
                .isEqualTo(CaseObjective.of(PLAIN.model(), PLAIN.firstCases()).withPeriod("I", FIVE))
                .isNotEqualTo(CaseObjective.of(PLAIN));
        assertThatThrownBy(() -> CaseObjective.of(LONG.withImmune(List.of("0"))))
                .hasMessageContaining("immune nodes");
    }

    @Test
    void equationsRefuseThemButTakeTheirMeans() {
        assertThatThrownBy(() -> Prediction.of(LONG)).hasMessageContaining("only exponential periods");
        assertThatThrownBy(() -> Sweep.of(LONG, SweepOptions.defaults()))
                .hasMessageContaining("only exponential periods");
        assertThatThrownBy(() -> EndemicRuns.of(LONG.withModel(Model.sis(1, 1)), RUNS))
                .hasMessageContaining("exponential periods");
        assertThat(Prediction.of(LONG.withMeanPeriods()).finalShare("R"))
                .isCloseTo(Prediction.of(PLAIN.withModel(Model.sir(0.1, 0.2))).finalShare("R"), within(1e-6));
        assertThat(InfectionRates.criticalBeta(LONG, Execution.defaults()))
                .isCloseTo(1 / 25.0, within(1e-9))
                .isEqualTo(InfectionRates.criticalBeta(PLAIN, Map.of("I", FIVE), Execution.defaults()));
    }

    @Test
    void aResultKeepsTheScenarioAsItWasGiven() {
        assertThat(Simulation.of(PLAIN, RUNS.withPeriod("I", FIVE)).scenario())
                .isEqualTo(PLAIN)
                .isNotEqualTo(LONG);
        assertThat(Simulation.of(LONG, RUNS).scenario()).isEqualTo(LONG);
    }
}
