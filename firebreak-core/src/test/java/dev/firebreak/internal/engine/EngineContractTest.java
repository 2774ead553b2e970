package dev.firebreak.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.InputException;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Diseases;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Mixing;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.PlainChain;
import dev.firebreak.model.PlainReplay;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.model.Transition;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What every engine must do: give the exact chain's whole distribution for all that it supports, and run nothing
 * else. Each comparison raises a false alarm once in a million seeds.
 */
@Tag("slow")
class EngineContractTest {
    private static final int RUNS = 30_000;
    private static final double FALSE_ALARM = 1e-6;
    private static final int PIECE = 5;

    /** So many separate copies of a network fill many words of bits, the batches of the SIS engine and the buckets of the event queue. */
    private static final int MANY_COPIES = 300;

    /** A disease on five nodes from node 0, in continuous time if the contacts are NaN, and to its end if it has no other. */
    record Case(Network piece, Model model, double contacts, boolean reinfection, double until) {
        Scenario scenario(int copies) {
            Network network = Examples.of(
                    PIECE * copies,
                    piece.isDirected(),
                    links -> IntStream.range(0, copies)
                            .forEach(copy -> piece.forEachLink((source, target, weight) ->
                                    links.add(PIECE * copy + source, PIECE * copy + target, weight))));
            Scenario scenario = Scenario.on(network, model)
                    .withFirstCases(FirstCases.named(IntStream.range(0, copies)
                            .mapToObj(copy -> Integer.toString(PIECE * copy))
                            .toList()));
            return Double.isNaN(contacts) ? scenario : scenario.inDiscreteTime(Contacts.perStep(contacts), reinfection);
        }

        Map<List<Integer>, Double> exact() {
            return Double.isNaN(contacts)
                    ? PlainChain.continuous(piece, model, Math.min(60, until))
                    : PlainChain.discrete(piece, model, contacts, reinfection, (int) until);
        }

        SimulationSetup.Style style(EngineKind kind) {
            return new SimulationSetup.Style(Map.of(), false, false, false, Double.isInfinite(until), Set.of(kind));
        }

        boolean suits(EngineKind kind) {
            return kind.supports(style(kind).features(scenario(1)))
                    && kind.suits(new CompiledModel(model), hosts(scenario(1)));
        }
    }

    private static List<Case> cases() {
        List<Case> cases = new ArrayList<>();
        for (boolean directed : List.of(false, true)) {
            Network kite = Examples.kite(directed);
            Stream.concat(Diseases.all(0.5).stream(), Diseases.all(2.5).stream())
                    .forEach(model -> cases.add(new Case(kite, model, Double.NaN, true, 1.2)));
            Stream.of(Model.sir(0.7, 0.6), Model.si(0.7))
                    .forEach(model -> cases.add(new Case(kite, model, Double.NaN, true, Double.POSITIVE_INFINITY)));
            for (Model model : Diseases.all(0.55)) {
                cases.add(new Case(kite, model, directed ? 2.5 : 1, !directed, 3));
                cases.add(new Case(kite, model, Double.POSITIVE_INFINITY, !directed, 3));
            }
            cases.add(new Case(kite, Model.sis(0.55, 0.4), Double.POSITIVE_INFINITY, directed, 3));
        }
        Stream.of(Model.sis(0.7, 0.6), Model.sir(0.7, 0.6))
                .forEach(model -> cases.add(new Case(Examples.bipartite(2, 3), model, Double.NaN, true, 2)));
        return cases;
    }

    private static Hosts hosts(Scenario scenario) {
        return new Hosts(
                scenario.network().orElseThrow(),
                List.of(),
                NodePartition.identity((int) scenario.size()),
                Workers.SERIAL);
    }

    private static SimulationSetup setup(Scenario scenario, SimulationSetup.Style style, EngineKind expected) {
        SimulationSetup setup = new SimulationSetup(scenario, hosts(scenario), style);
        assertThat(setup.kind()).isEqualTo(expected);
        return setup;
    }

    private static SimulationSetup plan(
            Scenario scenario, Map<String, Period> periods, boolean annealed, EngineKind kind) {
        return setup(
                scenario.withFirstCases(FirstCases.named(List.of("0"))),
                new SimulationSetup.Style(periods, annealed, false, false, false, Set.of(kind)),
                kind);
    }

    /** Returns how often each outcome occurs in each copy, on one engine that is used again and again. */
    private static Map<Object, Integer> sample(
            SimulationSetup plan, int copies, double until, BiFunction<Engine, RunRecord, List<?>> outcomes) {
        RunRecord trace = new RunRecord(plan.rules(), TimeGrid.open(1, 2, false), plan.hostCount(), false, false);
        Engine engine = plan.engine(trace);
        Map<Object, Integer> counts = new HashMap<>();
        for (int run = 0; run < RUNS / copies; run++) {
            RandomStream dice = new RandomStream(17, run);
            trace.begin(plan.size());
            engine.start(plan.firstCases(dice), dice);
            engine.runUntil(until);
            outcomes.apply(engine, trace).forEach(outcome -> counts.merge(outcome, 1, Integer::sum));
        }
        return counts;
    }

    private static List<?> configurations(Engine engine, RunRecord trace, int copies) {
        int[] state = new int[PIECE * copies];
        Arrays.stream(engine.snapshot()).forEach(entry -> state[Engine.host(entry)] = Engine.compartment(entry));
        assertThat(trace.count(0))
                .isEqualTo(Arrays.stream(state)
                        .filter(compartment -> compartment == 0)
                        .count());
        return IntStream.range(0, copies)
                .mapToObj(copy -> Arrays.stream(state, PIECE * copy, PIECE * copy + PIECE)
                        .boxed()
                        .toList())
                .toList();
    }

    /** Engines that run once keep no configuration. They show who was reached, and on one copy how many are still infected. */
    private static List<?> reached(RunRecord trace, int copies) {
        return IntStream.range(0, copies)
                .mapToObj(copy -> List.of(
                        IntStream.range(PIECE * copy, PIECE * copy + PIECE)
                                .mapToObj(trace::hasReached)
                                .toList(),
                        copies == 1 ? trace.count(1) : 0L))
                .toList();
    }

    private static Object reached(List<Integer> state, int copies) {
        return List.of(
                state.stream().map(compartment -> compartment > 0).toList(),
                copies == 1 ? (long) Collections.frequency(state, 1) : 0L);
    }

    @ParameterizedTest
    @EnumSource(
            value = EngineKind.class,
            names = {"DEGREE_CLASS", "REPLAY_SIR"},
            mode = EnumSource.Mode.EXCLUDE)
    void anEngineIsExactForAllThatItSupports(EngineKind kind) {
        List<Case> supported = cases().stream().filter(each -> each.suits(kind)).toList();
        assertThat(supported).hasSizeGreaterThan(1);
        boolean runsOnce = kind == EngineKind.SIR || kind == EngineKind.FINAL_SIZE;
        for (Case each : supported) {
            Map<List<Integer>, Double> exact = each.exact();
            for (int copies : List.of(1, MANY_COPIES)) {
                assertFits(
                        sample(
                                setup(each.scenario(copies), each.style(kind), kind),
                                copies,
                                each.until(),
                                (engine, trace) ->
                                        runsOnce ? reached(trace, copies) : configurations(engine, trace, copies)),
                        exact,
                        state -> runsOnce ? reached(state, copies) : state);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"REPLAY_SIR", "THINNING"})
    void anEngineForReplaysIsExactOnInstantsAndSpells(EngineKind kind) {
        boolean runsOnce = kind == EngineKind.REPLAY_SIR;
        Model rivals = Model.builder("rivals", "S", "I", "J")
                .infected("I", "J")
                .parameter("beta", 0.5)
                .parameter("delta", 0.6)
                .transition(Transition.contact("S", "I", "I", "beta"))
                .transition(Transition.contact("S", "J", "I", "beta").times(0.3))
                .transition(Transition.contact("S", "J", "J", "beta").times(2))
                .transition(Transition.contact("I", "J", "J", "beta").times(0.4))
                .transition(Transition.spontaneous("J", "S", "delta"))
                .build();
        List<Model> models = Stream.of(Diseases.all(0.25), Diseases.all(2), List.of(rivals))
                .flatMap(List::stream)
                .filter(model -> kind.suits(new CompiledModel(model), null))
                .toList();
        assertThat(models).hasSizeGreaterThan(5);
        int seed = 0;
        for (Model model : models) {
            for (int variant = 0; variant < (runsOnce ? 6 : 3); variant++, seed++) {
                PlainReplay record = PlainReplay.random(seed, PIECE, 12, seed % 4 > 1, variant % 3 > 0);
                boolean repeats = seed % 5 > 0;
                double start = List.of(0.0, 0.5, 0.6, 1.3).get(seed / 2 % 4);
                // Some ends fall on an instant, and some within a spell.
                double until = 4.5 + 0.25 * (seed % 3) + (seed % 7 == 0 ? 0.1 : 0);
                Map<List<Integer>, Double> exact = record.exact(model, repeats, start, until);
                int copies = seed % 2 == 0 ? MANY_COPIES : 1;
                Scenario scenario = Scenario.on(record.network(copies), model)
                        .withFirstCases(FirstCases.named(IntStream.range(0, copies)
                                .mapToObj(copy -> Integer.toString(PIECE * copy))
                                .toList()))
                        .withReplay((repeats ? Replay.repeated() : Replay.once())
                                .withCycle(record.cycle())
                                .withStart(start));
                assertFits(
                        sample(
                                setup(
                                        scenario,
                                        new SimulationSetup.Style(Map.of(), false, false, false, false, Set.of(kind)),
                                        kind),
                                copies,
                                until,
                                (engine, trace) ->
                                        runsOnce ? reached(trace, copies) : configurations(engine, trace, copies)),
                        exact,
                        state -> runsOnce ? reached(state, copies) : state);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(EngineKind.class)
    void anEngineRunsNothingElse(EngineKind kind) {
        assertThat(cases().stream().filter(each -> !each.suits(kind)))
                .isNotEmpty()
                .allSatisfy(each -> assertThatThrownBy(() -> setup(each.scenario(1), each.style(kind), kind))
                        .isInstanceOf(InputException.class));
    }

    @Test
    void theTunedEnginesAreChosenWhereTheyFit() {
        Scenario sir = Scenario.on(Examples.kite(false), Model.sir(0.5, 1));
        Scenario sis = sir.withModel(Model.sis(0.5, 1));
        Set<EngineKind> all = EnumSet.allOf(EngineKind.class);
        SimulationSetup.Style plain = new SimulationSetup.Style(Map.of(), false, false, false, false, all);
        setup(sir, new SimulationSetup.Style(Map.of(), false, false, false, true, all), EngineKind.FINAL_SIZE);
        setup(sir, plain, EngineKind.SIR);
        setup(sis, plain, EngineKind.SIS);
        setup(
                sis,
                new SimulationSetup.Style(Map.of("I", Period.fixed(1)), false, false, false, false, all),
                EngineKind.GENERAL);
        setup(sis.withModel(Model.sis(50, 1)), plain, EngineKind.GENERAL);
        setup(sis.inDiscreteTime(Contacts.all(), true), plain, EngineKind.BIT_SIS);
        setup(sis.inDiscreteTime(Contacts.perStep(2), true), plain, EngineKind.DISCRETE_TIME);
        Scenario replayed = Scenario.on(
                        PlainReplay.random(0, PIECE, 8, false, false).network(1), Model.seir(1, 1, 1))
                .withReplay(Replay.repeated());
        setup(replayed, plain, EngineKind.REPLAY_SIR);
        setup(replayed.withModel(Model.sis(1, 1)), plain, EngineKind.THINNING);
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
                            plan(scenario, Map.of(), true, EngineKind.DEGREE_CLASS),
                            1,
                            1.5,
                            (engine, trace) -> List.of(IntStream.range(0, count)
                                    .mapToObj(trace::count)
                                    .toList())),
                    PlainChain.continuous(annealed, model, 1.5),
                    state -> IntStream.range(0, count)
                            .mapToObj(compartment -> (long) Collections.frequency(state, compartment))
                            .toList());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SIR", "GENERAL"})
    void aGammaPeriodIsAChainOfExponentialStages(EngineKind kind) {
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
                Scenario.on(Examples.kite(false), Model.sir(0.7, 1)), Map.of("I", Period.gamma(2, 2)), false, kind);
        assertFits(
                sample(plan, 1, 2.5, (engine, trace) -> reached(trace, 1)),
                PlainChain.continuous(Examples.kite(false), staged, 2.5),
                state -> reached(
                        state.stream()
                                .map(compartment -> compartment == 2 ? 1 : compartment)
                                .toList(),
                        1));
    }
}
