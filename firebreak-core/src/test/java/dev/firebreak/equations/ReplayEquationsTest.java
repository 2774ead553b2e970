package dev.firebreak.equations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.firebreak.Execution;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.TimedAssessment;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Diseases;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.PlainReplay;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplayEquationsTest {
    private static final int NODES = 5;

    private static PlainReplay record(int seed) {
        return PlainReplay.random(seed, NODES, 12, seed % 4 > 1, seed % 3 > 0);
    }

    private static Scenario scenario(PlainReplay record, Model model) {
        return Scenario.on(record.network(1), model)
                .withReplay(Replay.repeated().withCycle(record.cycle()));
    }

    private static double[] fromNodeZero(Model model) {
        int count = model.compartments().size();
        return IntStream.range(0, NODES * count)
                .mapToDouble(place -> place == model.compartments().indexOf(model.firstCases())
                                || (place >= count && place % count == 0)
                        ? 1
                        : 0)
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void theCourseIsThatOfThePlainEquations(int seed) {
        PlainReplay record = record(seed);
        boolean repeats = seed != 4;
        double start = 0.3 * seed / 2;
        for (Model model : Diseases.all(0.6)) {
            Prediction course = Prediction.of(
                    scenario(record, model)
                            .withFirstCases(FirstCases.named(List.of("0")))
                            .withReplay((repeats ? Replay.repeated() : Replay.once())
                                    .withCycle(record.cycle())
                                    .withStart(start)),
                    PredictionOptions.defaults().withUntil(5));
            double[] plain = record.equations(model, fromNodeZero(model), repeats, start, 5);
            int count = model.compartments().size();
            for (int compartment = 0; compartment < count; compartment++) {
                double total = 0;
                for (int node = 0; node < NODES; node++) {
                    assertThat(course.probability(node, model.compartments().get(compartment)))
                            .isCloseTo(plain[node * count + compartment], within(1e-8));
                    total += plain[node * count + compartment] / NODES;
                }
                assertThat(course.finalShare(model.compartments().get(compartment)))
                        .isCloseTo(total, within(1e-8));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void thePeakIsFoundBetweenTheReportedTimes(int seed) {
        Scenario scenario = scenario(record(seed), Model.seir(1.5, 0.4, 0.9));
        Prediction.Peak peak = Prediction.of(
                        scenario, PredictionOptions.defaults().withUntil(9).withPoints(2))
                .peak();
        double[] fine = Prediction.of(
                        scenario, PredictionOptions.defaults().withUntil(9).withPoints(9001))
                .series("I");
        assertThat(peak.value()).isBetween(Vectors.max(fine) - 1e-9, Vectors.max(fine) + 1e-6);
        assertThat(peak.time()).isCloseTo(Vectors.falling(fine)[0] / 1000.0, within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void atTheCriticalBetaATraceNeitherGrowsNorFades(int seed) {
        PlainReplay record = record(seed);
        for (Model model : List.of(Model.sis(1, 0.4), Model.sir(1, 1e-3), Model.seir(1, 0.3, 0.8))) {
            Prediction course = Prediction.of(
                    scenario(record, model), PredictionOptions.defaults().withUntil(1));
            double critical = course.criticalBeta().orElseThrow();
            assertThat(record.growth(model.with("beta", critical * (1 - 1e-6)))).isLessThan(1);
            assertThat(record.growth(model.with("beta", critical * (1 + 1e-6)))).isGreaterThan(1);
            assertThat(course.growthRates().node().orElseThrow())
                    .isCloseTo(Math.log(record.growth(model)) / record.cycle(), within(1e-7));
        }
    }

    @Test
    void aPairThatMeetsOnceInACycleHasAThresholdInClosedFormOrNone() {
        Network pair = Network.builder().contact("a", "b", 0, 1).build();
        // A trace grows by (1 + c)·exp(−δ), and c is at most 1.
        assertThat(TimedAssessment.of(pair, 0.5).criticalChance().orElseThrow())
                .isCloseTo(Math.expm1(0.5), within(1e-8));
        assertThat(TimedAssessment.of(pair, 0.7).criticalBeta()).isEmpty();
        assertThat(TimedAssessment.of(pair, 0.7).viralConductance().value()).isZero();
    }

    @Test
    void aRecordOfThousandsOfStaysDoesNotOverflow() {
        NetworkBuilder builder = Network.builder();
        IntStream.range(0, 5_000).forEach(time -> builder.contact("a", "b", time, 1));
        assertThat(TimedAssessment.of(builder.build(), 0.5).criticalChance().orElseThrow())
                .isCloseTo(Math.expm1(0.5), within(1e-8));
    }

    @Test
    void theThresholdIsThatOfTheBestPartWhereTheStrongestIsTooBursty() {
        NetworkBuilder builder = Network.builder()
                .directed(true)
                .contact("a", "b", 0, 100)
                .contact("b", "a", 0, 100)
                .contact("b", "c", 1, 1);
        IntStream.range(0, 10)
                .forEach(time -> builder.contact("c", "d", time, 1).contact("d", "c", time, 1));
        assertThat(TimedAssessment.of(builder.build(), 0.2).criticalChance().orElseThrow())
                .isCloseTo(Math.expm1(0.2), within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void theEndemicPrevalenceIsTheMeanOverThePeriodicState(int seed) {
        PlainReplay record = record(seed);
        for (Model model : List.of(Model.sis(1.5, 0.5), Model.sirs(2, 0.5, 1.5))) {
            double[] state = record.equations(model, fromNodeZero(model), true, 0, 40 * record.cycle() - 1e-9);
            // The midpoint rule, on a grid that has every instant as an edge.
            int steps = 450;
            double mean = 0;
            for (int step = 0; step < steps; step++) {
                double[] at = record.equations(
                        model, state, true, step == 0 ? 0 : (step - 0.5) * 0.005, step == 0 ? 0.0025 : 0.005);
                mean += IntStream.range(0, NODES)
                                .mapToDouble(
                                        node -> at[node * model.compartments().size() + 1])
                                .sum()
                        / NODES
                        / steps;
                state = at;
            }
            assertThat(PhaseDiagram.of(scenario(record, model), PredictionOptions.defaults())
                            .at(model.parameters().get("beta"))
                            .orElseThrow())
                    .isCloseTo(mean, within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void theTimedViralConductanceIsTheAreaUnderThosePrevalences(int seed) {
        PlainReplay record = record(seed);
        TimedAssessment timed = TimedAssessment.of(
                record.network(1), Replay.repeated().withCycle(record.cycle()), 0.5, Execution.defaults());
        PhaseDiagram diagram = PhaseDiagram.of(scenario(record, Model.sis(1, 0.5)), PredictionOptions.defaults());
        double width = 0.5 / timed.criticalBeta().orElseThrow() / 200;
        double area = IntStream.range(0, 200)
                .mapToDouble(
                        step -> width * diagram.at(0.5 / ((step + 0.5) * width)).orElseThrow())
                .sum();
        assertThat(timed.viralConductance().value()).isCloseTo(area, withinPercentage(0.1));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void asTheCycleGetsShortAReplayTendsToTheStaticResult(int seed) {
        PlainReplay record = record(seed);
        Network network = record.network(1);
        Assessment fixed = Assessment.of(network);
        for (double delta : new double[] {1e-2, 1e-4}) {
            double allowed = 100 * delta * record.cycle();
            TimedAssessment timed = TimedAssessment.of(
                    network, Replay.repeated().withCycle(record.cycle()), delta, Execution.defaults());
            assertThat(timed.criticalBeta().orElseThrow())
                    .isCloseTo(delta / fixed.spectralRadius(), withinPercentage(allowed));
            assertThat(timed.viralConductance().value())
                    .isCloseTo(fixed.viralConductance().value(), withinPercentage(allowed + 0.1));
            Scenario scenario = scenario(record, Model.seir(2 * delta / fixed.spectralRadius(), delta, delta));
            PredictionOptions options = PredictionOptions.defaults().withUntil(3 / delta);
            assertThat(Prediction.of(scenario, options).finalShare("R"))
                    .isCloseTo(
                            Prediction.of(scenario.withoutReplay(), options).finalShare("R"),
                            withinPercentage(allowed));
        }
    }

    @Test
    void whatEquationsCannotFollowIsRefused() {
        Scenario scenario = scenario(record(0), Model.sir(0.5, 0.5));
        assertThatThrownBy(() ->
                        Prediction.of(scenario.withReplay(Replay.repeated().withRandomStart())))
                .hasMessageContaining("simulations only");
        assertThatThrownBy(() -> Prediction.of(scenario.inDiscreteTime(Contacts.all(), true)))
                .hasMessageContaining("continuous time");
        assertThatThrownBy(() -> PhaseDiagram.of(scenario.withReplay(Replay.once()), PredictionOptions.defaults()))
                .hasMessageContaining("played once");
        assertThatThrownBy(() -> Prediction.of(
                        Scenario.on(Examples.ring(4), scenario.model()).withReplay(Replay.repeated())))
                .hasMessageContaining("no times");
    }
}
