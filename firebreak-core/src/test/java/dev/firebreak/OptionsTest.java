package dev.firebreak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.chains.ChainOptions;
import dev.firebreak.equations.Method;
import dev.firebreak.equations.PredictionOptions;
import dev.firebreak.generate.Generators;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Measure;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.protection.CaseObjective;
import dev.firebreak.protection.Link;
import dev.firebreak.protection.Objective;
import dev.firebreak.protection.ProtectionOptions;
import dev.firebreak.protection.Removal;
import dev.firebreak.protection.Strategy;
import dev.firebreak.response.Response;
import dev.firebreak.simulation.InfectionListener;
import dev.firebreak.simulation.SimulationOptions;
import dev.firebreak.study.Sweep;
import dev.firebreak.study.SweepOptions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** Options are copied field by field, so a field that a copy or a comparison forgets would be dropped in silence. */
@SuppressWarnings("deprecation") // periods given the released way must still hold
class OptionsTest {
    private static final Execution ONE_THREAD = Execution.defaults().withThreads(1);

    /** Checks that each change counts, alone and among all others, and that their order does not. */
    private static <T> void assertNoneIsLost(T start, UnaryOperator<T> neutral, List<UnaryOperator<T>> changes) {
        T all = applied(start, changes);
        List<UnaryOperator<T>> backwards = new ArrayList<>(changes);
        Collections.reverse(backwards);
        assertThat(neutral.apply(applied(start, backwards))).isEqualTo(all).hasSameHashCodeAs(all);
        for (int index = 0; index < changes.size(); index++) {
            List<UnaryOperator<T>> others = new ArrayList<>(changes);
            assertThat(others.remove(index).apply(start))
                    .as("change %d alone", index)
                    .isNotEqualTo(start);
            assertThat(applied(start, others)).as("all but change %d", index).isNotEqualTo(all);
        }
    }

    private static <T> T applied(T start, List<UnaryOperator<T>> changes) {
        T options = start;
        for (UnaryOperator<T> change : changes) {
            options = change.apply(options);
        }
        return options;
    }

    @Test
    void aSimulationKeepsEveryOption() {
        InfectionListener deaf = (run, time, source, target) -> {};
        assertNoneIsLost(
                SimulationOptions.seeded(1),
                options -> options.withExecution(ONE_THREAD),
                List.of(
                        options -> options.withRuns(3),
                        options -> options.withFirstRun(5),
                        options -> options.withUntil(2),
                        options -> options.withPoints(4),
                        options -> options.withPeriod("E", Period.fixed(1)),
                        options -> options.withPeriod("I", Period.fixed(2)),
                        SimulationOptions::withFinalOnly,
                        SimulationOptions::withAnnealedNetwork,
                        SimulationOptions::withMeanSteps,
                        SimulationOptions::withExactContacts,
                        SimulationOptions::withNodeRisks,
                        options -> options.withMajor(Count.of(2)),
                        options -> options.withResponse(Response.named("none")),
                        options -> options.withGroups("role"),
                        options -> options.withListener(deaf)));
    }

    @Test
    void aPredictionKeepsEveryOption() {
        assertNoneIsLost(
                PredictionOptions.defaults(),
                options -> options.withExecution(ONE_THREAD),
                List.of(
                        options -> options.withMethod(Method.PAIR),
                        PredictionOptions::withExcessDegree,
                        PredictionOptions::withSecondOrder,
                        options -> options.withUntil(2),
                        options -> options.withPoints(4),
                        PredictionOptions::withNodeCourses));
    }

    @Test
    void aSweepKeepsEveryOption() {
        assertNoneIsLost(
                SweepOptions.defaults(),
                options -> options.withExecution(ONE_THREAD),
                List.of(
                        options -> options.withBetas(List.of(1.0)),
                        options -> options.withMethods(Method.PAIR),
                        options -> options.withSimulation(SimulationOptions.seeded(1)),
                        options -> options.withContacts(List.of(Contacts.all())),
                        SweepOptions::withExcessDegree,
                        SweepOptions::withSecondOrder));
    }

    @Test
    void aProtectionKeepsEveryOption() {
        List<UnaryOperator<ProtectionOptions>> aims = List.of(
                options -> options.withObjective(Objective.PSI),
                options ->
                        options.withCaseObjective(CaseObjective.of(Model.sir(1, 1), FirstCases.random(Count.of(1)))));
        for (UnaryOperator<ProtectionOptions> aim : aims) {
            assertNoneIsLost(
                    ProtectionOptions.seeded(1),
                    options -> options.withExecution(ONE_THREAD),
                    List.of(
                            aim,
                            options -> options.withRemoval(Removal.LINKS),
                            options -> options.withCosts("price"),
                            options -> options.withStrategies(Strategy.DEGREE),
                            options -> options.withGroup("role", "nurse"),
                            options -> options.withExcluded(List.of("a")),
                            options -> options.withOwnNodes(List.of("b")),
                            options -> options.withOwnLinks(List.of(new Link("a", "b"))),
                            options -> options.withEffort(2),
                            options -> options.withTolerance(0.01)));
        }
    }

    @Test
    void assessmentsAndChainsKeepEveryOption() {
        assertNoneIsLost(
                AssessmentOptions.defaults(),
                options -> options.withExecution(ONE_THREAD),
                List.of(options -> options.withMeasures(Measure.VC), options -> options.withTolerance(0.01)));
        assertNoneIsLost(
                AssessmentOptions.defaults(),
                options -> options.withExecution(ONE_THREAD),
                List.of(
                        options -> options.withExtraMeasures(Measure.VC),
                        options -> options.withExtraMeasures(Measure.CURVES)));
        assertNoneIsLost(
                ChainOptions.defaults(),
                options -> options.withExecution(ONE_THREAD),
                List.of(ChainOptions::withStrictOrder));
    }

    @Test
    void theEndsOfEachRangeAreAllowedAndNothingBeyond() {
        SimulationOptions runs = SimulationOptions.seeded(1);
        assertThat(runs.runs()).isEmpty();
        assertThat(runs.withRuns(1).runs()).hasValue(1);
        assertThat(runs.withRuns(2_000_000_000).runs()).hasValue(2_000_000_000);
        AssessmentOptions measures = AssessmentOptions.defaults();
        assertThat(measures.withTolerance(1e-10)).isNotEqualTo(measures.withTolerance(0.1));
        ProtectionOptions search = ProtectionOptions.seeded(1);
        assertThat(search.withEffort(0)).isNotEqualTo(search.withEffort(1e6));
        List<Runnable> refused = List.of(
                () -> runs.withRuns(0),
                () -> runs.withRuns(2_000_000_001),
                () -> measures.withTolerance(0.11),
                () -> measures.withTolerance(9e-11),
                () -> search.withEffort(-1),
                () -> search.withEffort(1.1e6),
                () -> search.withTolerance(1));
        assertThat(refused).allSatisfy(call -> assertThatThrownBy(call::run).isInstanceOf(InputException.class));
    }

    @Test
    void aSweepGivesAVariantToTheMethodsThatHaveItAndRefusesItIfNoneHas() {
        // With 4 neighbours the threshold is 1/4, or 1/3 if a case cannot infect its source.
        Scenario sir = Scenario.on(Generators.ring(10, 4), Model.sir(0, 1));
        SweepOptions excess = SweepOptions.defaults().withBetas(List.of(1.0)).withExcessDegree();
        assertThat(Sweep.of(sir, excess.withMethods(Method.DEGREE, Method.CORRELATED, Method.NODE)).curves().stream()
                        .mapToDouble(curve -> curve.criticalBeta().orElseThrow())
                        .toArray())
                .containsExactly(new double[] {1 / 3.0, 1 / 3.0, 0.25}, within(1e-8));
        assertThatThrownBy(() -> Sweep.of(sir, excess.withMethods(Method.NODE))).isInstanceOf(InputException.class);
        SimulationOptions runs = SimulationOptions.seeded(1).withRuns(2);
        assertThatThrownBy(() -> Sweep.of(sir, excess.withSimulation(runs))).hasMessageContaining("only simulates");
        assertThatThrownBy(() -> Sweep.of(
                        sir,
                        SweepOptions.defaults()
                                .withMethods(Method.NODE)
                                .withSimulation(runs.withPeriod("I", Period.fixed(1)))))
                .hasMessageContaining("only exponential periods");
    }
}
