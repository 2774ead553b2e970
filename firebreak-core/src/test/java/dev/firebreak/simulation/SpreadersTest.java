package dev.firebreak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.Execution;
import dev.firebreak.measure.Estimate;
import dev.firebreak.model.Count;
import dev.firebreak.model.ExactOutbreaks;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.model.Transition;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import dev.firebreak.response.Action;
import dev.firebreak.response.Response;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation") // periods given the released way must still hold
class SpreadersTest {
    private static final int DRAWS = 40_000;
    private static final SimulationOptions OPTIONS =
            SimulationOptions.seeded(1).withRuns(DRAWS).withMajor(Count.of(2));

    /** A fifth of the cases are twice as infectious for half as long again, after a stage that infects too. */
    private static final Model BRANCHING = Model.builder("branching", "S", "P", "I", "R")
            .infected("P", "I")
            .firstCases("P")
            .parameter("beta", 0.5)
            .parameter("delta", 1)
            .transition(Transition.contact("S", "P", "P", "beta"))
            .transition(Transition.contact("S", "P", "I", "beta").times(2))
            .transition(Transition.spontaneous("P", "I", "delta").times(0.4))
            .transition(Transition.spontaneous("P", "R", "delta").times(1.6))
            .transition(Transition.spontaneous("I", "R", "delta"))
            .build();

    private static void isExact(Spreaders result, DoubleUnaryOperator escape, int immune) {
        Network network = result.scenario().network().orElseThrow();
        ExactOutbreaks exact = new ExactOutbreaks(network, escape);
        int[] hosts = IntStream.range(0, network.nodeCount())
                .filter(node -> (immune & (1 << node)) == 0)
                .toArray();
        for (int node : hosts) {
            Spreaders.Node found = result.node(node);
            double reach = exact.mean(1 << node, from -> ~immune, Integer::bitCount);
            double error = Math.sqrt(exact.mean(
                            1 << node, from -> ~immune, cases -> Math.pow(Integer.bitCount(cases) - reach, 2))
                    / DRAWS);
            assertThat(found.reach().value()).isCloseTo(reach, within(4.5 * error + 1e-9));
            assertThat(found.reach().error()).isCloseTo(error, within(0.05 * error + 1e-9));
            assertThat(found.majorProbability())
                    .isCloseTo(
                            exact.mean(1 << node, from -> ~immune, cases -> Integer.bitCount(cases) > 3 ? 1 : 0),
                            within(4.5 * 0.5 / Math.sqrt(DRAWS)));
            double risk = Arrays.stream(hosts)
                    .mapToDouble(first -> exact.mean(1 << first, from -> ~immune, cases -> (cases >> node) & 1))
                    .average()
                    .orElseThrow();
            assertThat(found.risk().value())
                    .isCloseTo(risk, within(4.5 * found.risk().error() + 1e-9));
        }
        assertThat(IntStream.range(0, network.nodeCount())
                        .mapToDouble(node -> result.node(node).risk().value())
                        .sum())
                .isCloseTo(result.meanReach().value(), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void randomGraphsGiveTheExactValues(boolean directed) {
        Network kite = Examples.kite(directed);
        Spreaders sir = Spreaders.of(Scenario.on(kite, Model.sir(0.8, 1)), OPTIONS);
        assertThat(sir.isSimulated()).isFalse();
        isExact(sir, weight -> 1 / (1 + 0.8 * weight), 0);
        isExact(
                Spreaders.of(
                        Scenario.on(kite, Model.seir(0.4, 1, 3)).withImmune(List.of(kite.name(1))),
                        OPTIONS.withPeriod("I", Period.fixed(2))),
                weight -> Math.exp(-0.8 * weight),
                2);
        Spreaders branching = Spreaders.of(Scenario.on(kite, BRANCHING), OPTIONS);
        assertThat(branching.isSimulated()).isFalse();
        isExact(branching, weight -> 2 / (2 + 0.5 * weight) * (0.8 + 0.2 / (1 + weight)), 0);
    }

    @Test
    void aResponseIsSimulatedFromEachNode() {
        Scenario scenario = Scenario.on(Examples.kite(true), Model.sir(0.8, 1));
        Spreaders late = Spreaders.of(scenario, OPTIONS.withUntil(1e3));
        assertThat(late.isSimulated()).isTrue();
        isExact(late, weight -> 1 / (1 + 0.8 * weight), 0);
        Response isolation = Response.named("isolation")
                .with(Rule.when(new Trigger.Enters("I"), new Action.Isolate()).withDelay(Period.exponential(1)));
        isExact(Spreaders.of(scenario, OPTIONS.withResponse(isolation)), weight -> 2 / (2 + 0.8 * weight), 0);
    }

    @Test
    void aDiseaseThatNeverEndsReachesItsWholeComponent() {
        Spreaders result = Spreaders.of(
                Scenario.on(
                        Examples.of(4, true, links -> {
                            links.add(0, 1);
                            links.add(1, 2);
                        }),
                        Model.si(0.1)),
                SimulationOptions.seeded(1));
        assertThat(result.topNodes(4))
                .extracting(Spreaders.Node::reach)
                .containsExactly(new Estimate(3, 0), new Estimate(2, 0), new Estimate(1, 0), new Estimate(1, 0));
    }

    @Test
    void threadsChangeNothing() {
        for (Model model : List.of(Model.sir(0.3, 1), Model.sis(0.3, 1))) {
            Scenario scenario = Scenario.on(Examples.random(1, 60, 150, true, 1), model);
            SimulationOptions options = SimulationOptions.seeded(2).withRuns(21);
            assertThat(Spreaders.of(
                                    scenario,
                                    options.withExecution(Execution.defaults().withThreads(3)))
                            .topNodes(60))
                    .isEqualTo(Spreaders.of(
                                    scenario,
                                    options.withExecution(Execution.defaults().withThreads(1)))
                            .topNodes(60));
        }
    }

    @Test
    void chosenFirstCasesAndASingleDrawAreRefused() {
        Scenario scenario = Scenario.on(Examples.path(3), Model.sir(1, 1));
        assertThatThrownBy(() -> Spreaders.of(scenario.withFirstCases(FirstCases.random(Count.of(2))), OPTIONS))
                .hasMessageContaining("each node in turn");
        assertThatThrownBy(() -> Spreaders.of(scenario, OPTIONS.withRuns(1))).hasMessageContaining("at least 2");
    }
}
