package dev.firebreak.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Diseases;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Mixing;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.PlainChain;
import dev.firebreak.model.Scenario;
import dev.firebreak.model.Transition;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each engine against the exact chain, on the whole distribution. Each comparison raises a false alarm once in a million seeds. */
class EnginesTest {
    private static final int RUNS = 30_000;
    private static final double FALSE_ALARM = 1e-6;

    private static SimulationSetup plan(
            Scenario scenario, Map<String, Period> periods, boolean annealed, boolean endOnly, boolean general) {
        Hosts hosts = new Hosts(
                scenario.network().orElseThrow(),
                List.of(),
                NodePartition.identity((int) scenario.size()),
                Workers.SERIAL);
        return new SimulationSetup(
                scenario.withFirstCases(FirstCases.named(List.of("0"))),
                hosts,
                new SimulationSetup.Style(periods, annealed, false, false, endOnly, general));
    }

    /** Returns how often each outcome occurs, on one engine that is used again and again. */
    private static Map<Object, Integer> sample(
            SimulationSetup plan, double until, BiFunction<Engine, RunRecord, Object> outcome) {
        RunRecord trace = new RunRecord(plan.rules(), TimeGrid.open(1, 2, false), plan.hostCount(), false, false);
        Engine engine = plan.engine(trace);
        Map<Object, Integer> counts = new HashMap<>();
        for (int run = 0; run < RUNS; run++) {
            RandomStream dice = new RandomStream(17, run);
            trace.begin(plan.size());
            engine.start(plan.firstCases(dice), dice);
            engine.runUntil(until);
            counts.merge(outcome.apply(engine, trace), 1, Integer::sum);
        }
        return counts;
    }

    private static Object configuration(Engine engine, RunRecord trace) {
        Integer[] state = {0, 0, 0, 0, 0};
        Arrays.stream(engine.snapshot()).forEach(entry -> state[Engine.host(entry)] = Engine.compartment(entry));
        assertThat(trace.count(0))
                .isEqualTo(Arrays.stream(state)
                        .filter(compartment -> compartment == 0)
                        .count());
        return List.of(state);
    }

    private static Object reachedAndInfected(RunRecord trace) {
        return List.of(IntStream.range(0, 5).mapToObj(trace::hasReached).toList(), trace.count(1));
    }

    private static Object reachedAndInfected(List<Integer> state) {
        return List.of(
                state.stream().map(compartment -> compartment > 0).toList(), (long) Collections.frequency(state, 1));
    }

    /** Pearson's test, with the outcomes that are expected fewer than ten times pooled. */
    private static void assertFits(
            Map<Object, Integer> counts, Map<List<Integer>, Double> exact, Function<List<Integer>, Object> outcome) {
        Map<Object, Double> expected = new HashMap<>();
        exact.forEach((state, chance) -> expected.merge(outcome.apply(state), RUNS * chance, Double::sum));
        counts.keySet()
                .forEach(seen -> assertThat(expected.getOrDefault(seen, 0.0))
                        .as("impossible: " + seen)
                        .isGreaterThan(1e-9));
        expected.values().removeIf(count -> count < 10);
        double chiSquare = expected.entrySet().stream()
                .mapToDouble(each ->
                        Math.pow(counts.getOrDefault(each.getKey(), 0) - each.getValue(), 2) / each.getValue())
                .sum();
        double rareExpected =
                RUNS - expected.values().stream().mapToDouble(count -> count).sum();
        double rareSeen = RUNS
                - expected.keySet().stream()
                        .mapToDouble(seen -> counts.getOrDefault(seen, 0))
                        .sum();
        chiSquare += Math.pow(rareSeen - rareExpected, 2) / Math.max(10, rareExpected);
        assertThat(chiSquare)
                .isLessThan(new ChiSquaredDistribution(expected.size()).inverseCumulativeProbability(1 - FALSE_ALARM));
    }

    @ParameterizedTest
    @CsvSource({"false,0.5", "true,0.5", "false,2.5", "true,2.5"})
    void theGeneralEngineIsExactForEveryModelOnLightAndHeavyLinks(boolean directed, double beta) {
        for (Model model : Diseases.all(beta)) {
            SimulationSetup plan = plan(Scenario.on(Examples.kite(directed), model), Map.of(), false, false, true);
            assertFits(
                    sample(plan, 1.2, EnginesTest::configuration),
                    PlainChain.continuous(Examples.kite(directed), model, 1.2),
                    state -> state);
        }
    }

    static Stream<Network> networks() {
        return Stream.of(Examples.kite(false), Examples.kite(true), Examples.bipartite(2, 3));
    }

    @ParameterizedTest
    @MethodSource("networks")
    void theTunedEnginesAreExact(Network network) {
        Model sis = Model.sis(0.7, 0.6);
        assertFits(
                sample(plan(Scenario.on(network, sis), Map.of(), false, false, false), 2, EnginesTest::configuration),
                PlainChain.continuous(network, sis, 2),
                state -> state);
        for (Model model : List.of(Model.sir(0.7, 0.6), Model.si(0.7))) {
            SimulationSetup timed = plan(Scenario.on(network, model), Map.of(), false, false, false);
            assertFits(
                    sample(timed, 1.5, (engine, trace) -> reachedAndInfected(trace)),
                    PlainChain.continuous(network, model, 1.5),
                    EnginesTest::reachedAndInfected);
            SimulationSetup timeless = plan(Scenario.on(network, model), Map.of(), false, true, false);
            assertFits(
                    sample(timeless, Double.POSITIVE_INFINITY, (engine, trace) -> reachedAndInfected(trace)),
                    PlainChain.continuous(network, model, 60),
                    EnginesTest::reachedAndInfected);
        }
    }

    @ParameterizedTest
    @CsvSource({"false,1,true", "true,2.5,false", "false,Infinity,true", "true,Infinity,false"})
    void theDiscreteEnginesAreExact(boolean directed, double contacts, boolean reinfection) {
        for (Model model : Diseases.all(0.55)) {
            Scenario scenario =
                    Scenario.on(Examples.kite(directed), model).inDiscreteTime(Contacts.perStep(contacts), reinfection);
            Map<List<Integer>, Double> exact =
                    PlainChain.discrete(Examples.kite(directed), model, contacts, reinfection, 3);
            for (boolean general : model.name().equals("SIS") ? List.of(false, true) : List.of(true)) {
                assertFits(
                        sample(plan(scenario, Map.of(), false, false, general), 3, EnginesTest::configuration),
                        exact,
                        state -> state);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 0, 0.4})
    void theClassEngineIsExactOnTheNetworkThatItsRatesDescribe(double alpha) {
        // Degrees 3, 3, 2, 2, 2. A negative α stands for the network's own correlations.
        Network network = Examples.bipartite(2, 3);
        Network annealed = Examples.of(
                5,
                false,
                links -> IntStream.range(0, 5)
                        .forEach(one -> IntStream.range(0, one).forEach(other -> {
                            boolean alike = network.degree(one) == network.degree(other);
                            double within = alike ? alpha * network.degree(one) / (5 - network.degree(one)) : 0;
                            links.add(
                                    one,
                                    other,
                                    alpha < 0
                                            ? network.weight(one, other)
                                            : (1 - alpha) * network.degree(one) * network.degree(other) / 12 + within);
                        })));
        for (Model model : List.of(Model.sis(0.7, 0.6), Model.seir(0.7, 0.6, 0.9), Diseases.vaccination(0.7))) {
            Scenario scenario = alpha < 0
                    ? Scenario.on(network, model)
                    : Scenario.on(network, model).withMixing(Mixing.assortative(alpha));
            int count = model.compartments().size();
            assertFits(
                    sample(
                            plan(scenario, Map.of(), true, false, false),
                            1.5,
                            (engine, trace) -> IntStream.range(0, count)
                                    .mapToObj(trace::count)
                                    .toList()),
                    PlainChain.continuous(annealed, model, 1.5),
                    state -> IntStream.range(0, count)
                            .mapToObj(compartment -> (long) Collections.frequency(state, compartment))
                            .toList());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aGammaPeriodIsAChainOfExponentialStages(boolean general) {
        Model staged = Model.builder("staged", "S", "I", "J", "R")
                .infected("I", "J")
                .parameter("beta", 0.7)
                .parameter("stage", 1)
                .transition(Transition.contact("S", "I", "I", "beta"))
                .transition(Transition.contact("S", "I", "J", "beta"))
                .transition(Transition.spontaneous("I", "J", "stage"))
                .transition(Transition.spontaneous("J", "R", "stage"))
                .build();
        SimulationSetup plan = plan(
                Scenario.on(Examples.kite(false), Model.sir(0.7, 1)),
                Map.of("I", Period.gamma(2, 2)),
                false,
                false,
                general);
        assertFits(
                sample(plan, 2.5, (engine, trace) -> reachedAndInfected(trace)),
                PlainChain.continuous(Examples.kite(false), staged, 2.5),
                state -> reachedAndInfected(state.stream()
                        .map(compartment -> compartment == 2 ? 1 : compartment)
                        .toList()));
    }
}
