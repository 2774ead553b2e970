package dev.firebreak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.SeededGenerators;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.DegreeDistribution;
import dev.firebreak.model.Diseases;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Mixing;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Statistical bounds here are five standard errors: a false alarm for one seed in 1.7 million. */
@Tag("slow")
@SuppressWarnings("deprecation") // periods given the released way must still hold
class SimulationTest {
    private static final Network NETWORK = Examples.random(2, 300, 900, false, 0);
    private static final FirstCases NODE_ZERO = FirstCases.named(List.of("0"));

    private static List<Object> everything(Simulation result, boolean withNodes) {
        List<Object> all = new ArrayList<>(List.of(
                result.finalSizes(),
                result.meanDuration(),
                result.majorOutbreaks(),
                Arrays.toString(result.times()),
                Arrays.toString(result.cases())));
        result.compartments()
                .forEach(name -> Collections.addAll(
                        all,
                        Arrays.toString(result.series(name)),
                        Arrays.toString(result.quantile(name, 0.25)),
                        result.finalError(name)));
        IntStream.range(0, withNodes ? 300 : 0)
                .forEach(node -> Collections.addAll(all, result.risk(node), result.meanInfectionTime(node)));
        return all;
    }

    @Test
    void runsMergeExactlyHoweverTheyAreSplit() {
        for (Model model : Diseases.all(0.2)) {
            for (int kind = 0; kind < 3; kind++) {
                Scenario scenario = kind == 1
                        ? Scenario.on(NETWORK, model).inDiscreteTime(Contacts.all(), true)
                        : Scenario.on(NETWORK, model);
                SimulationOptions options = kind == 2
                        ? SimulationOptions.seeded(5).withAnnealedNetwork()
                        : SimulationOptions.seeded(5).withNodeRisks();
                options = options.withPoints(12);
                Simulation whole = Simulation.of(
                        scenario,
                        options.withRuns(7).withExecution(Execution.defaults().withThreads(1)));
                Simulation merged = Simulation.of(scenario, options.withRuns(1))
                        .merge(Simulation.of(
                                scenario,
                                options.withFirstRun(1)
                                        .withRuns(6)
                                        .withExecution(Execution.defaults().withThreads(3))));
                assertThat(everything(merged, kind < 2))
                        .as(model.name() + " " + kind)
                        .isEqualTo(everything(whole, kind < 2));
            }
        }
    }

    @Test
    void aCourseWithoutAGivenEndEqualsOneOnTheSameGrid() {
        Scenario scenario = Scenario.on(NETWORK, Model.seir(0.4, 1, 2));
        Simulation open = Simulation.of(scenario, SimulationOptions.seeded(3));
        Simulation closed = Simulation.of(scenario, SimulationOptions.seeded(3).withUntil(open.times()[100]));
        assertThat(everything(open, false)).isEqualTo(everything(closed, false));
        assertThat(open.series("I")[100]).isZero();
    }

    @Test
    void onOneLinkRiskTimeAndDurationHaveClosedForms() {
        int runs = 40_000;
        Simulation result = Simulation.of(
                Scenario.on(Examples.path(2), Model.sir(3, 1)).withFirstCases(NODE_ZERO),
                SimulationOptions.seeded(1).withRuns(runs).withNodeRisks().withMajor(Count.of(0)));
        double error = Math.sqrt(0.75 * 0.25 / runs);
        assertThat(result.risk(1))
                .isCloseTo(0.75, within(5 * error))
                .isEqualTo(result.majorOutbreaks().probability());
        assertThat(result.finalError("R").orElseThrow()).isCloseTo(error / 2, withinPercentage(2));
        assertThat(result.majorOutbreaks().probabilityHigh()
                        - result.majorOutbreaks().probabilityLow())
                .isCloseTo(2 * 1.96 * error, withinPercentage(2));
        assertThat(result.meanInfectionTime(1).orElseThrow())
                .isCloseTo(0.25, within(5 * 0.25 / Math.sqrt(0.75 * runs)));
        assertThat(result.meanDuration().orElseThrow()).isCloseTo(0.25 + 0.75 * 1.5, within(5 * 1.2 / Math.sqrt(runs)));
    }

    @Test
    void periodsHaveTheirMeanAndSpread() {
        Map<Period, Double> deviations = Map.of(
                Period.fixed(2),
                0.0,
                Period.exponential(2),
                2.0,
                Period.gamma(2, 4),
                1.0,
                Period.lognormal(2, 0.5),
                0.5,
                Period.weibull(2, 2),
                2 * Math.sqrt(4 / Math.PI - 1));
        deviations.forEach((period, deviation) -> {
            double[] stays = DoubleStream.generate(period.sampler(SeededGenerators.of(1)))
                    .limit(100_000)
                    .toArray();
            assertThat(Arrays.stream(stays).average().orElseThrow())
                    .isCloseTo(2, within(5 * deviation / Math.sqrt(1e5)));
            // No kurtosis here passes the exponential's 9.
            assertThat(Arrays.stream(stays)
                            .map(stay -> (stay - 2) * (stay - 2))
                            .average()
                            .orElseThrow())
                    .isCloseTo(deviation * deviation, within(5 * deviation * deviation * Math.sqrt(8 / 1e5)));
        });
    }

    @Test
    void infectionsFollowLinksInOrderAndLeaveTheRunsUnchanged() {
        for (Scenario scenario : List.of(
                Scenario.on(NETWORK, Model.sir(0.5, 1)),
                Scenario.on(NETWORK, Model.sis(0.3, 0.5)).inDiscreteTime(Contacts.all(), false),
                Scenario.on(NETWORK, Model.sirs(0.5, 1, 1)))) {
            SimulationOptions options = SimulationOptions.seeded(2).withRuns(9).withUntil(6);
            List<double[]> heard = new ArrayList<>();
            Simulation result = Simulation.of(scenario, options.withListener((run, time, source, target) -> {
                assertThat(source < 0 ? time == 0 : NETWORK.weight(source, target) > 0)
                        .isTrue();
                heard.add(new double[] {(double) run, time});
            }));
            assertThat(heard).isSortedAccordingTo(Arrays::compare).hasSize((int)
                    Math.round(9 * 300 * result.cases()[result.times().length - 1]));
            assertThat(everything(result, false)).isEqualTo(everything(Simulation.of(scenario, options), false));
        }
    }

    @Test
    void aHeavyLinkBetweenTwoCasesCostsNothing() {
        Network network = Examples.of(3, false, links -> {
            links.add(0, 1, 1e15);
            links.add(1, 2, 1e-15);
        });
        Simulation result = Simulation.of(
                Scenario.on(network, Model.sis(1, 1)).withFirstCases(NODE_ZERO), SimulationOptions.seeded(1));
        assertThat(result.finalShare("I")).isEqualTo(2 / 3.0);
        assertThat(result.notes()).anyMatch(note -> note.contains("stop at time 30"));
    }

    @Test
    void aHugePopulationNeedsOnlyItsClasses() {
        int runs = 4000;
        Simulation result = Simulation.of(
                Scenario.on(DegreeDistribution.poisson(3), 1_000_000_000, Model.sir(0.125, 1))
                        .withFirstCases(FirstCases.ofDegree(4, Count.of(1))),
                SimulationOptions.seeded(1).withRuns(runs));
        // A case of degree 4 causes 0.5 others, as does each later one on average.
        assertThat(1e9 * result.meanSize())
                .isCloseTo(2, within(5e9 * result.meanSizeError().orElseThrow()));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theQuasiStationaryStateOfACliqueMatchesItsBirthAndDeathChain(boolean annealed) {
        int size = 12;
        double beta = 0.1;
        double perPair = annealed ? beta * (size - 1) / size : beta;
        double[] chances = Vectors.filled(size + 2, 1);
        for (int round = 0; round < 20_000; round++) {
            double[] old = chances;
            chances = IntStream.range(0, size + 2)
                    .mapToDouble(count -> count == 0 || count > size
                            ? 0
                            : old[count] * (30 - count - perPair * count * (size - count))
                                    + old[count - 1] * perPair * (count - 1) * (size - count + 1)
                                    + (count < size ? old[count + 1] * (count + 1) : 0))
                    .toArray();
            Vectors.multiply(chances, 1 / Vectors.sum(chances));
        }
        double exact = Vectors.dot(
                        chances, IntStream.range(0, size + 2).asDoubleStream().toArray())
                / size;
        SimulationOptions options = SimulationOptions.seeded(1).withRuns(30).withUntil(3000);
        QuasiStationary found = QuasiStationary.of(
                Scenario.on(Examples.complete(size), Model.sis(beta, 1)),
                annealed ? options.withAnnealedNetwork() : options);
        assertThat(found.prevalence()).isCloseTo(exact, within(5 * found.error().orElseThrow()));
    }

    @Test
    void theSusceptibilityPeaksNearTheThreshold() {
        SimulatedDiagram diagram = SimulatedDiagram.of(
                Scenario.on(DegreeDistribution.of(Map.of(10, 1.0)), 3000, Model.sis(0, 1)),
                List.of(0.06, 0.105, 0.16),
                SimulationOptions.seeded(1));
        assertThat(diagram.criticalBeta()).hasValue(0.105);
    }

    private static Simulation part(double weight, double shape, long firstRun) {
        Network network =
                Network.builder().link("a", "b", weight).link("b", "c", 1).build();
        return Simulation.of(
                Scenario.on(network, Model.sir(1, 1))
                        .withFirstCases(FirstCases.named(List.of("a")))
                        .withImmune(List.of("c")),
                SimulationOptions.seeded(1)
                        .withRuns(5)
                        .withFirstRun(firstRun)
                        .withPeriod("I", Period.gamma(1, shape))
                        .withMajor(Count.of(0)));
    }

    @Test
    void runsOfEqualScenariosMergeAndNoOthers() {
        assertThat(part(2, 3, 0).merge(part(2, 3, 5)).runs()).isEqualTo(10);
        assertThatThrownBy(() -> part(2, 3, 0).merge(part(2.5, 3, 5))).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> part(2, 3, 0).merge(part(2, 3 + 1e-9, 5))).isInstanceOf(InputException.class);
    }

    @Test
    void scenariosDifferInEachOfTheirParts() {
        Supplier<List<Scenario>> all = () -> {
            Scenario plain = Scenario.on(Examples.path(3), Model.sir(1, 1));
            Scenario classes = Scenario.on(DegreeDistribution.poisson(3), 3, Model.sir(1, 1));
            return List.of(
                    plain,
                    Scenario.on(Examples.ring(3), plain.model()),
                    plain.withModel(Model.sir(1, 2)),
                    plain.withModel(Model.sis(1, 1)),
                    plain.withFirstCases(NODE_ZERO),
                    plain.withFirstCases(FirstCases.random(Count.share(1))),
                    plain.withImmune(List.of("1")),
                    plain.inDiscreteTime(Contacts.all(), true),
                    plain.inDiscreteTime(Contacts.all(), false),
                    plain.inDiscreteTime(Contacts.fromAttribute("tries"), true),
                    classes,
                    Scenario.on(DegreeDistribution.poisson(4), 3, plain.model()),
                    classes.withMixing(Mixing.assortative(0.1)));
        };
        assertThat(all.get()).isEqualTo(all.get()).hasSameHashCodeAs(all.get()).doesNotHaveDuplicates();
    }

    @Test
    void exactContactsBoundTheCasesOfAStep() {
        Scenario star = Scenario.on(Examples.bipartite(1, 20), Model.sir(1, 1))
                .withFirstCases(NODE_ZERO)
                .inDiscreteTime(Contacts.perStep(1), true);
        SimulationOptions exact = SimulationOptions.seeded(1).withExactContacts();
        assertThat(Simulation.of(star, exact).finalSizes()).isEqualTo(Map.of(2L, 100L));
        assertThat(Simulation.of(star, SimulationOptions.seeded(1)).finalSizes())
                .containsKeys(1L, 3L);
        assertThat(Simulation.of(star.inDiscreteTime(Contacts.all(), true), exact)
                        .finalSizes())
                .isEqualTo(Map.of(21L, 100L));
        assertThatThrownBy(() -> Simulation.of(star.inDiscreteTime(Contacts.perStep(1.5), true), exact))
                .hasMessageContaining("whole number");
    }
}
