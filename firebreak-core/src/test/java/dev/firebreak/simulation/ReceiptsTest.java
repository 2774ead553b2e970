package dev.firebreak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import dev.firebreak.response.Action;
import dev.firebreak.response.Response;
import dev.firebreak.response.Rule;
import dev.firebreak.response.Trigger;
import dev.firebreak.response.Whom;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules that fire as a node receives a record: against a plain replay, and put off against taken at once. */
class ReceiptsTest {
    private static final int NODES = 25;
    private static final int DAYS = 30;
    private static final Trigger RECEIVES = new Trigger.Receives();
    private static final Rule STANDSTILL =
            Rule.when(RECEIVES, new Action.Scale(0, Action.Side.OUT)).withSpan(Period.fixed(4));

    private record Move(int day, int source, int target) {}

    private static List<Move> moves(int seed) {
        Random random = new Random(seed);
        return IntStream.range(0, 4 * DAYS)
                .mapToObj(index -> {
                    int source = random.nextInt(NODES);
                    return new Move(index / 4, source, (source + 1 + random.nextInt(NODES - 1)) % NODES);
                })
                .distinct()
                .toList();
    }

    private static Network network(List<Move> moves, double length) {
        NetworkBuilder builder = Network.builder().directed(true).nodes(NODES);
        moves.forEach(move -> {
            if (length > 0) {
                builder.spell("" + move.source, "" + move.target, move.day, move.day + length, 1);
            } else {
                builder.contact("" + move.source, "" + move.target, move.day, 1);
            }
        });
        return builder.build();
    }

    /** Plays two cycles from a day on, in which node 1 is immune. */
    private static long plainCases(List<Move> moves, int first, int start, int delay) {
        Set<Integer> infected = new HashSet<>(Set.of(first));
        List<Move> received = new ArrayList<>();
        for (int day = start; day <= start + 2 * DAYS; day++) {
            int today = day;
            List<Move> made =
                    moves.stream().filter(move -> move.day == today % DAYS).toList();
            infected.addAll(made.stream()
                    .filter(move -> infected.contains(move.source)
                            && move.target != 1
                            && received.stream()
                                    .noneMatch(old -> old.target == move.source
                                            && old.day + delay <= today
                                            && today < old.day + delay + 4))
                    .map(Move::target)
                    .toList());
            made.forEach(move -> received.add(new Move(today, move.source, move.target)));
        }
        return infected.size();
    }

    @Test
    void aStandstillStopsJustWhatAPlainReplayStops() {
        Set<Long> sizes = new HashSet<>();
        for (int seed = 0; seed < 40; seed++) {
            List<Move> moves = moves(seed);
            int first = 2 + seed % 20;
            Scenario scenario = Scenario.on(network(moves, 0), Model.si(Replay.CERTAIN))
                    .withReplay(Replay.repeated().withStart(seed % 7))
                    .withImmune(List.of("1"))
                    .withFirstCases(FirstCases.named(List.of("" + first)));
            Rule rule = seed % 3 == 0 ? STANDSTILL : STANDSTILL.withDelay(Period.fixed(seed % 3));
            long expected = plainCases(moves, first, seed % 7, seed % 3);
            sizes.add(expected);
            for (Rule each : List.of(rule, atOnce(rule))) {
                assertThat(run(scenario, SimulationOptions.seeded(1).withRuns(2).withUntil(2 * DAYS), each)
                                .totalCases()
                                .value())
                        .as("seed " + seed)
                        .isEqualTo((double) expected);
            }
        }
        assertThat(sizes).hasSizeGreaterThan(5);
    }

    /** A count changes nothing for one node, but keeps the rule from being put off. */
    private static Rule atOnce(Rule rule) {
        return rule.withCount(Count.of(1));
    }

    private static Simulation run(Scenario scenario, SimulationOptions options, Rule... rules) {
        Response response = Response.named("rules");
        for (Rule rule : rules) {
            response = response.with(rule);
        }
        return Simulation.of(scenario, options.withResponse(response));
    }

    @ParameterizedTest
    @CsvSource({"0,true,true", "0,false,false", "0,true,false", "1.5,true,true", "1.5,false,true"})
    void puttingARuleOffChangesNoRun(double length, boolean repeats, boolean hasEnd) {
        Network network = network(moves(7), length);
        Replay replay = (repeats ? Replay.repeated() : Replay.once()).withRandomStart();
        Scenario scenario = Scenario.on(network, Model.seir(replay.beta(network, 0.9), 0.04, 0.5))
                .withReplay(replay);
        SimulationOptions options = hasEnd
                ? SimulationOptions.seeded(1).withRuns(400).withUntil(50)
                : SimulationOptions.seeded(1).withRuns(400);
        Rule isolation = Rule.when(new Trigger.Detected(), new Action.Isolate()).withSpan(Period.fixed(5));
        Rule test = Rule.when(RECEIVES, new Action.Detect()).withEfficacy(0.5);
        for (Rule rule : List.of(
                STANDSTILL.withChance(0.7).withWindow(2, 40),
                STANDSTILL
                        .withSpan(Period.exponential(3))
                        .withDelay(Period.exponential(2))
                        .withCompartments(List.of("S", "E")),
                Rule.when(RECEIVES, new Action.Scale(0.3, Action.Side.BOTH)).withSpan(Period.fixed(3)),
                test,
                test.withDelay(Period.fixed(2)).withWindow(3, 20))) {
            Simulation putOff = run(scenario, options, rule, isolation);
            Simulation plain = run(scenario, options, atOnce(rule), isolation);
            assertThat(putOff.totalCases().value())
                    .as(rule.toString())
                    .isEqualTo(plain.totalCases().value())
                    .isGreaterThan(2);
            assertThat(putOff.costs()).as(rule.toString()).isEqualTo(plain.costs());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "0,true,true,false",
        "0,false,false,false",
        "0,true,false,false",
        "1.5,true,true,false",
        "1.5,false,true,false",
        "0,false,false,true",
        "0,true,true,true"
    })
    void theIsolationOfThoseWhomNoOutbreakMeetsIsCountedOnce(
            double length, boolean repeats, boolean hasEnd, boolean lasting) {
        Network network = network(moves(7), length);
        Replay replay = (repeats ? Replay.repeated() : Replay.once()).withRandomStart();
        double beta = replay.beta(network, 0.9);
        Scenario scenario = Scenario.on(network, lasting ? Model.si(beta) : Model.seir(beta, 0.04, 0.5))
                .withReplay(replay)
                .withImmune(List.of("1"));
        SimulationOptions runs = SimulationOptions.seeded(1).withRuns(200);
        SimulationOptions options = hasEnd ? runs.withUntil(75) : runs;
        Rule quarantine = Rule.when(RECEIVES, new Action.Isolate()).withSpan(Period.fixed(3));
        Rule closure = Rule.when(new Trigger.At(6), new Action.Isolate())
                .withWhom(new Whom.Listed(List.of("2", "3", "4", "5")))
                .withSpan(Period.fixed(4));
        Rule ofCases = Rule.when(RECEIVES, new Action.Isolate()).withCompartments(List.of("I"));
        for (List<Rule> rules : List.of(
                List.of(quarantine),
                List.of(quarantine.withDelay(Period.fixed(2)).withWindow(3, 20)),
                List.of(quarantine.withSpan(Period.fixed(45))),
                List.of(quarantine, quarantine.withDelay(Period.fixed(1.5))),
                List.of(ofCases.withChance(0.5), quarantine.withSpan(Period.fixed(1))),
                List.of(ofCases.withDelay(Period.fixed(2))),
                List.of(Rule.when(RECEIVES, new Action.Move(lasting ? "S" : "R"))
                        .withCompartments(List.of("I"))
                        .withChance(0.3)))) {
            Simulation putOff = run(
                    scenario,
                    options,
                    Stream.concat(Stream.of(closure), rules.stream()).toArray(Rule[]::new));
            Simulation plain = run(
                    scenario,
                    options,
                    Stream.concat(Stream.of(closure), rules.stream().map(ReceiptsTest::atOnce))
                            .toArray(Rule[]::new));
            assertThat(putOff.totalCases().value())
                    .as(rules.toString())
                    .isEqualTo(plain.totalCases().value())
                    .isGreaterThan(1);
            assertThat(putOff.costs().orElseThrow().isolatedTime())
                    .as(rules.toString())
                    .isCloseTo(plain.costs().orElseThrow().isolatedTime(), within(1e-6))
                    .isPositive();
        }
    }

    @Test
    void withLastingCasesTheCostsAreCountedUpToTheLastTest() {
        Network network = Network.builder()
                .directed(true)
                .contact("a", "b", 0, 1)
                .contact("x", "y", 10, 1)
                .contact("x", "y", 100, 1)
                .build();
        Scenario scenario = Scenario.on(network, Model.si(Replay.CERTAIN))
                .withReplay(Replay.once())
                .withFirstCases(FirstCases.named(List.of("a")));
        Rule test = Rule.when(RECEIVES, new Action.Detect()).withDelay(Period.fixed(3));
        for (Rule rule : List.of(test, atOnce(test))) {
            ResponseCosts costs = run(
                            scenario,
                            SimulationOptions.seeded(1).withRuns(2),
                            rule,
                            Rule.when(new Trigger.Detected(), new Action.Isolate()),
                            STANDSTILL.withDelay(Period.fixed(50)))
                    .costs()
                    .orElseThrow();
            assertThat(List.of(costs.tests(), costs.isolatedTime())).containsExactly(3.0, 100.0);
        }
    }

    @Test
    void theTestsOfThoseWhomNoOutbreakMeetsAreCounted() {
        List<Move> moves = moves(3);
        Scenario scenario = Scenario.on(network(moves, 0), Model.sir(0, 1)).withReplay(Replay.once());
        Simulation runs = run(
                scenario,
                SimulationOptions.seeded(1).withRuns(400).withUntil(DAYS),
                Rule.when(RECEIVES, new Action.Detect()).withChance(0.3));
        assertThat(runs.costs().orElseThrow().tests())
                .isCloseTo(0.3 * moves.size(), within(5 * Math.sqrt(0.21 * moves.size() / 400)));
    }

    @Test
    void anActionComesAfterTheContactsOfItsInstant() {
        Network network = Network.builder()
                .directed(true)
                .contact("x", "b", 0, 1)
                .contact("b", "c", 0, 1)
                .contact("a", "x", 5, 1)
                .build();
        Scenario scenario = Scenario.on(network, Model.si(Replay.CERTAIN)).withReplay(Replay.once());
        Rule infects = Rule.when(RECEIVES, new Action.Move("I")).withWindow(0, 1);
        assertThat(run(
                                scenario.withFirstCases(FirstCases.named(List.of("b"))),
                                SimulationOptions.seeded(1).withRuns(2).withUntil(9),
                                Rule.when(RECEIVES, new Action.Isolate()))
                        .totalCases()
                        .value())
                .isEqualTo(2);
        Network onward = Network.builder()
                .directed(true)
                .contact("x", "b", 0, 1)
                .contact("b", "c", 0, 1)
                .contact("a", "y", 5, 1)
                .build();
        Scenario shielded = Scenario.on(onward, Model.si(Replay.CERTAIN))
                .withReplay(Replay.once())
                .withFirstCases(FirstCases.named(List.of("y")));
        assertThat(run(
                                shielded,
                                SimulationOptions.seeded(1).withRuns(2).withUntil(9),
                                infects.withWhom(new Whom.Listed(List.of("b"))))
                        .totalCases()
                        .value())
                .isEqualTo(2);
    }
}
