package dev.firebreak.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.random.SeededGenerators;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Feature;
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
import dev.firebreak.network.NetworkBuilder;
import dev.firebreak.response.Action;
import dev.firebreak.response.Response;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import dev.firebreak.response.Whom;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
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
    private static final Set<Feature> CLOCK = Set.of(Feature.CLOCK);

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

        Set<Feature> wanted() {
            return Double.isInfinite(until) ? Set.of() : CLOCK;
        }

        boolean suits(EngineKind kind) {
            return kind.supports(Feature.of(scenario(1), wanted()))
                    && kind.suits(new CompiledModel(model), prepared(scenario(1)), List.of());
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

    private static PreparedNetwork prepared(Scenario scenario) {
        return PreparedNetwork.of(scenario, Execution.defaults());
    }

    private static SimulationSetup setup(Scenario scenario, Set<Feature> wanted, EngineKind kind) {
        return new SimulationSetup(scenario, prepared(scenario), wanted, Set.of(kind));
    }

    private static SimulationSetup fromNodeZero(Scenario scenario, Set<Feature> wanted, EngineKind kind) {
        return setup(scenario.withFirstCases(FirstCases.named(List.of("0"))), wanted, kind);
    }

    private interface Observer {
        List<?> of(Hosts hosts, Engine engine, RunRecord recorded);
    }

    /** Returns how often each outcome occurs in each copy, on one engine that is used again and again. */
    private static Map<Object, Integer> sample(SimulationSetup setup, int copies, double until, Observer outcomes) {
        RunRecord recorded =
                new RunRecord(setup.disease(), TimeGrid.open(1, 2, false), setup.hostCount(), false, false);
        Engine engine = setup.engine(recorded);
        Map<Object, Integer> counts = new HashMap<>();
        for (int run = 0; run < RUNS / copies; run++) {
            RandomStream dice = new RandomStream(17, run);
            recorded.begin(setup.size());
            engine.start(setup.starts().firstCases(setup.caseCount(), dice), dice);
            engine.runUntil(until);
            outcomes.of(setup.hosts(), engine, recorded).forEach(outcome -> counts.merge(outcome, 1, Integer::sum));
        }
        return counts;
    }

    private static List<?> configurations(Hosts hosts, Engine engine, RunRecord recorded, int copies) {
        int[] state = new int[PIECE * copies];
        Arrays.stream(engine.snapshot())
                .forEach(entry -> state[hosts.node(Engine.host(entry))] = Engine.compartment(entry));
        assertThat(recorded.count(0))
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
    private static List<?> reached(Hosts hosts, RunRecord recorded, int copies) {
        return IntStream.range(0, copies)
                .mapToObj(copy -> List.of(
                        IntStream.range(PIECE * copy, PIECE * copy + PIECE)
                                .mapToObj(node -> recorded.hasReached(hosts.host(node)))
                                .toList(),
                        copies == 1 ? recorded.count(1) : 0L))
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
        boolean runsOnce = kind == EngineKind.SIR || kind == EngineKind.ISOLATION || kind == EngineKind.FINAL_SIZE;
        for (Case each : supported) {
            Map<List<Integer>, Double> exact = each.exact();
            for (int copies : List.of(1, MANY_COPIES)) {
                assertFits(
                        sample(
                                setup(each.scenario(copies), each.wanted(), kind),
                                copies,
                                each.until(),
                                (hosts, engine, recorded) -> runsOnce
                                        ? reached(hosts, recorded, copies)
                                        : configurations(hosts, engine, recorded, copies)),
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
                .filter(model -> kind.suits(new CompiledModel(model), null, List.of()))
                .toList();
        assertThat(models).hasSizeGreaterThan(5);
        int seed = 0;
        for (Model model : models) {
            for (int variant = 0; variant < (runsOnce ? 6 : 3); variant++, seed++) {
                PlainReplay played = PlainReplay.random(seed, PIECE, 12, seed % 4 > 1, variant % 3 > 0);
                boolean repeats = seed % 5 > 0;
                double start = List.of(0.0, 0.5, 0.6, 1.3).get(seed / 2 % 4);
                // Some ends fall on an instant, and some within a spell.
                double until = 4.5 + 0.25 * (seed % 3) + (seed % 7 == 0 ? 0.1 : 0);
                Map<List<Integer>, Double> exact = played.exact(model, repeats, start, until);
                int copies = seed % 2 == 0 ? MANY_COPIES : 1;
                Scenario scenario = Scenario.on(played.network(copies), model)
                        .withFirstCases(FirstCases.named(IntStream.range(0, copies)
                                .mapToObj(copy -> Integer.toString(PIECE * copy))
                                .toList()))
                        .withReplay((repeats ? Replay.repeated() : Replay.once())
                                .withCycle(played.cycle())
                                .withStart(start));
                assertFits(
                        sample(
                                setup(scenario, CLOCK, kind),
                                copies,
                                until,
                                (hosts, engine, recorded) -> runsOnce
                                        ? reached(hosts, recorded, copies)
                                        : configurations(hosts, engine, recorded, copies)),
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
                .allSatisfy(each -> assertThatThrownBy(() -> setup(each.scenario(1), each.wanted(), kind))
                        .isInstanceOf(InputException.class));
    }

    private static SimulationSetup anyEngine(Scenario scenario, Feature... wanted) {
        return new SimulationSetup(scenario, prepared(scenario), Set.of(wanted), EnumSet.allOf(EngineKind.class));
    }

    @Test
    void theTunedEnginesAreChosenWhereTheyFit() {
        Scenario sir = Scenario.on(Examples.kite(false), Model.sir(0.5, 1));
        Scenario sis = sir.withModel(Model.sis(0.5, 1));
        Scenario replayed = Scenario.on(
                        PlainReplay.random(0, PIECE, 8, false, false).network(1), Model.seir(1, 1, 1))
                .withReplay(Replay.repeated());
        assertThat(anyEngine(sir).kind()).isEqualTo(EngineKind.FINAL_SIZE);
        Map.of(
                        sir,
                        EngineKind.SIR,
                        sis,
                        EngineKind.SIS,
                        sis.withPeriod("I", Period.fixed(1)),
                        EngineKind.GENERAL,
                        sis.withModel(Model.sis(50, 1)),
                        EngineKind.GENERAL,
                        sis.inDiscreteTime(Contacts.all(), true),
                        EngineKind.BIT_SIS,
                        sis.inDiscreteTime(Contacts.perStep(2), true),
                        EngineKind.DISCRETE_TIME,
                        replayed,
                        EngineKind.REPLAY_SIR,
                        replayed.withModel(Model.sis(1, 1)),
                        EngineKind.THINNING)
                .forEach((scenario, kind) ->
                        assertThat(anyEngine(scenario, Feature.CLOCK).kind()).isEqualTo(kind));
        Rule isolation = Rule.when(new Trigger.Enters("I"), new Action.Isolate());
        Map.of(isolation, EngineKind.ISOLATION, isolation.withWhom(new Whom.Contacts(1)), EngineKind.THINNING)
                .forEach((rule, kind) -> assertThat(anyEngine(sir)
                                .under(
                                        List.of(
                                                SimulationSetup.NO_RESPONSE,
                                                Response.named("r").with(rule)),
                                        false))
                        .extracting(SimulationSetup::kind)
                        .containsExactly(kind, kind));
    }

    @ParameterizedTest
    @EnumSource(EngineKind.class)
    void onlyTheGeneralEngineOfEventsGoesOnFromAState(EngineKind kind) {
        assertThat(kind.features().contains(Feature.UNDER_WAY)).isEqualTo(kind == EngineKind.THINNING);
        assertThat(anyEngine(Scenario.on(Examples.kite(false), Model.sir(0.5, 1)), Feature.UNDER_WAY)
                        .kind())
                .isEqualTo(EngineKind.THINNING);
    }

    static Stream<Period> periods() {
        return Stream.of(
                Period.fixed(2),
                Period.exponential(2),
                Period.gamma(2, 3),
                Period.lognormal(2, 1),
                Period.weibull(2, 1.5));
    }

    /**
     * On the path 0–1–2–3, node 1 has been infectious for 1.5 and node 2 has recovered. Node 0 escapes with the mean of exp(−0.8 t) over the rest t of that stay,
     * which the twin takes from whole stays that last so long.
     */
    @ParameterizedTest
    @MethodSource("periods")
    void aPeriodUnderWayGoesOnAndDoesNotBeginAgain(Period period) {
        DoubleSummaryStatistics escape = DoubleStream.generate(period.sampler(SeededGenerators.of(1)))
                .filter(stay -> stay > 1.5)
                .limit(10 * RUNS)
                .map(stay -> Math.exp(-0.8 * (stay - 1.5)))
                .summaryStatistics();
        Response testsOfTheRecovered =
                Response.named("tests").with(Rule.when(new Trigger.Enters("R"), new Action.Detect()));
        SimulationSetup setup = anyEngine(
                        Scenario.on(Examples.path(4), Model.sir(0.8, 1)).withPeriod("I", period), Feature.UNDER_WAY)
                .under(List.of(testsOfTheRecovered), true)
                .get(0);
        Hosts hosts = setup.hosts();
        OutbreakState state = new OutbreakState(
                0, new long[] {Engine.entry(hosts.host(2), 2), Engine.entry(hosts.host(1), 1)}, new double[] {9, 1.5});
        RunRecord outcome = setup.newRecord(TimeGrid.open(1, 2, false));
        Engine engine = setup.engine(outcome);
        int escapes = 0;
        for (int run = 0; run < RUNS; run++) {
            outcome.begin(setup.size());
            engine.resume(state, new RandomStream(5, run));
            engine.runUntil(1_000);
            escapes += outcome.hasReached(hosts.host(0)) ? 0 : 1;
            assertThat(outcome.hasReached(hosts.host(3))).isFalse();
            // The node that had recovered before fires no rule.
            assertThat(outcome.costs().tests()).isEqualTo(outcome.count(2) - 1).isEqualTo(outcome.size());
        }
        assertThat((double) escapes / RUNS).isCloseTo(escape.getAverage(), within(5 * 0.5 * Math.sqrt(1.1 / RUNS)));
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
                            fromNodeZero(
                                    scenario, Set.of(Feature.CLOCK, Feature.DEGREES_ONLY), EngineKind.DEGREE_CLASS),
                            1,
                            1.5,
                            (hosts, engine, recorded) -> List.of(IntStream.range(0, count)
                                    .mapToObj(recorded::count)
                                    .toList())),
                    PlainChain.continuous(annealed, model, 1.5),
                    state -> IntStream.range(0, count)
                            .mapToObj(compartment -> (long) Collections.frequency(state, compartment))
                            .toList());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"SIR", "GENERAL", "ISOLATION", "THINNING"})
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
        SimulationSetup setup = fromNodeZero(
                Scenario.on(Examples.kite(false), Model.sir(0.7, 1)).withPeriod("I", Period.gamma(2, 2)), CLOCK, kind);
        assertFits(
                sample(setup, 1, 2.5, (hosts, engine, recorded) -> reached(hosts, recorded, 1)),
                PlainChain.continuous(Examples.kite(false), staged, 2.5),
                state -> reached(
                        state.stream()
                                .map(compartment -> compartment == 2 ? 1 : compartment)
                                .toList(),
                        1));
    }

    @ParameterizedTest
    @EnumSource(names = {"SIR", "GENERAL", "REPLAY_SIR", "ISOLATION", "THINNING", "DISCRETE_TIME"})
    void anEngineTellsOnsetsAndStartsAfreshAfterARunThatWasGivenUp(EngineKind kind) {
        Random random = new Random(1);
        NetworkBuilder contacts = Network.builder().nodes(40);
        IntStream.range(0, 300)
                .forEach(time ->
                        contacts.contact("" + time % 40, "" + (time + 1 + random.nextInt(39)) % 40, time / 50.0, 1));
        Scenario plain = Scenario.on(contacts.build(), Model.seir(0.3, 0.5, 0.6));
        Scenario scenario = kind == EngineKind.REPLAY_SIR
                ? plain.withReplay(Replay.repeated())
                : kind == EngineKind.DISCRETE_TIME ? plain.inDiscreteTime(Contacts.all(), true) : plain;
        SimulationSetup setup = setup(scenario, CLOCK, kind);
        RunRecord reused = new RunRecord(setup.disease(), TimeGrid.open(1, 2, false), 40, true, false);
        reused.keepOnsets(40);
        Engine engine = setup.engine(reused);
        int givenUp = 0;
        for (int run = 0; run < 200; run++) {
            RunRecord fresh = new RunRecord(setup.disease(), TimeGrid.open(1, 2, false), 40, true, false);
            fresh.keepOnsets(40);
            reused.stopAbove(run % 2 == 0 ? 8 : 40);
            try {
                follow(setup, setup.engine(fresh), fresh, run);
                follow(setup, engine, reused, run);
                assertThat(IntStream.range(0, 40).mapToDouble(reused::onset).toArray())
                        .containsExactly(
                                IntStream.range(0, 40).mapToDouble(fresh::onset).toArray());
                assertThat(reused.onsetHosts().size()).isEqualTo(reused.count(2) + reused.count(3));
            } catch (RunRecord.Overgrown enough) {
                givenUp++;
            }
        }
        assertThat(givenUp).isPositive();
    }

    private static void follow(SimulationSetup setup, Engine engine, RunRecord outcome, int run) {
        outcome.begin(setup.size());
        setup.start(engine, setup.values(1, run), new RandomStream(1, run));
        engine.runUntil(8);
    }
}
