package dev.firebreak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.Execution;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.measure.Estimate;
import dev.firebreak.model.Contacts;
import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Prior;
import dev.firebreak.model.Replay;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sentinels against brute force over all choices, on outbreaks that are solved exactly. Bounds are five standard errors. */
class SentinelsTest {
    private static final int SIZE = 6;
    private static final int RUNS = 20_000;
    private static final SentinelOptions OPTIONS =
            SentinelOptions.seeded(3).withRuns(RUNS).withEffort(0.1);

    private static Network network(int seed, boolean directed) {
        Random random = new Random(seed);
        NetworkBuilder builder = Network.builder().directed(directed).nodes(SIZE);
        for (int node = 0; node < SIZE; node++) {
            builder.attribute("" + node, "price", "" + (1 + random.nextInt(3)));
            for (int other = directed ? 0 : node + 1; other < SIZE; other++) {
                if (other != node && (other == node + 1 || random.nextInt(4) == 0)) {
                    builder.link("" + node, "" + other, 0.25 + 2 * random.nextDouble());
                }
            }
        }
        return builder.build();
    }

    /** The jump chain of SEIR at β = 0.8 and δ = 1, followed to the alarm. Without a latent rate it is SIR. */
    private record Exact(Network network, double sigma, int watched, Map<String, double[]> known) {
        static double[] of(Network network, double sigma, int watched) {
            Exact exact = new Exact(network, sigma, watched, new HashMap<>());
            double[] mean = new double[3];
            for (int first = 0; first < SIZE; first++) {
                Vectors.add(mean, 1.0 / SIZE, exact.after("S".repeat(SIZE), first, 'I'));
            }
            return mean;
        }

        /** Returns the cases, the chance of an alarm, and that chance times the time to it. */
        double[] after(String before, int moved, char to) {
            String state = before.substring(0, moved) + to + before.substring(moved + 1);
            double cases =
                    (double) state.chars().filter(letter -> letter != 'S').count();
            if (to == 'I' && (watched >> moved & 1) == 1) {
                return new double[] {cases, 1, 0};
            }
            if (!known.containsKey(state)) {
                double[] sum = new double[3];
                double total = 0;
                for (int node = 0; node < SIZE; node++) {
                    double rate = rate(state, node);
                    if (rate > 0) {
                        Vectors.add(
                                sum,
                                rate,
                                after(
                                        state,
                                        node,
                                        state.charAt(node) == 'I'
                                                ? 'R'
                                                : state.charAt(node) == 'S' && sigma > 0 ? 'E' : 'I'));
                        total += rate;
                    }
                }
                known.put(
                        state,
                        total == 0
                                ? new double[] {cases, 0, 0}
                                : new double[] {sum[0] / total, sum[1] / total, (sum[2] + sum[1] / total) / total});
            }
            return known.get(state);
        }

        double rate(String state, int node) {
            return switch (state.charAt(node)) {
                case 'S' ->
                    IntStream.range(0, SIZE)
                            .filter(other -> state.charAt(other) == 'I')
                            .mapToDouble(other -> 0.8 * network.weight(other, node))
                            .sum();
                case 'E' -> sigma;
                case 'I' -> 1;
                default -> 0;
            };
        }
    }

    private static int mask(List<String> names) {
        return names.stream().mapToInt(name -> 1 << Integer.parseInt(name)).sum();
    }

    private static SentinelChoice of(Sentinels result, SentinelStrategy strategy) {
        return result.choices().stream()
                .filter(choice -> choice.strategy() == strategy)
                .findFirst()
                .orElseThrow();
    }

    private static void assertNear(Estimate found, double exact) {
        assertThat(found.value()).isCloseTo(exact, within(5 * found.error() + 1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "1,false,0,CASES,false",
        "2,true,0,CHANCE,false",
        "3,true,0.7,CASES,true",
        "4,false,0.7,CHANCE,true",
        "5,false,2,CASES,false"
    })
    void theSearchFindsTheBestOfAllChoicesAndMeasuresEachRightly(
            int seed, boolean directed, double sigma, SentinelObjective objective, boolean priced) {
        Network network = network(seed, directed);
        SentinelOptions options = (priced ? OPTIONS.withCosts("price") : OPTIONS)
                .withObjective(objective)
                .withOwnNodes(List.of("5", "0", "3"));
        Sentinels result = Sentinels.of(
                Scenario.on(network, sigma > 0 ? Model.seir(0.8, 1, sigma) : Model.sir(0.8, 1)),
                Count.of(priced ? 4 : 2),
                options);
        boolean byChance = objective == SentinelObjective.CHANCE;
        IntToDoubleFunction value = watched -> Exact.of(network, sigma, watched)[byChance ? 1 : 0];

        assertNear(result.before(), Exact.of(network, sigma, 0)[0]);
        for (SentinelChoice choice : result.choices().stream()
                .filter(each -> !each.strategy().isRandom())
                .toList()) {
            double[] exact = Exact.of(network, sigma, mask(choice.nodes()));
            assertNear(choice.cases(), exact[0]);
            assertNear(choice.chance(), exact[1]);
            // No time here has a standard deviation above 3.
            assertThat(choice.time().orElseThrow())
                    .isCloseTo(exact[2] / exact[1], within(5 * 3 / Math.sqrt(RUNS * exact[1])));
            for (int count = 1; count <= choice.nodes().size(); count++) {
                assertThat(choice.curve().get(count - 1))
                        .isCloseTo(
                                value.applyAsDouble(mask(choice.nodes().subList(0, count))),
                                within(5 * (byChance ? 0.5 : 2.5) / Math.sqrt(RUNS)));
            }
        }
        DoubleSummaryStatistics all = IntStream.range(0, 1 << SIZE)
                .filter(watched -> !priced
                        ? Integer.bitCount(watched) == 2
                        : IntStream.range(0, SIZE)
                                        .map(node -> (watched >> node & 1)
                                                * Integer.parseInt(network.attribute("price", node)
                                                        .orElseThrow()))
                                        .sum()
                                <= 4)
                .mapToDouble(value)
                .summaryStatistics();
        double best = byChance ? all.getMax() : all.getMin();
        SentinelChoice searched = of(result, SentinelStrategy.OPTIMIZE);
        double error = 5 * (byChance ? searched.chance() : searched.cases()).error();
        assertThat(value.applyAsDouble(mask(searched.nodes()))).isCloseTo(best, within(error));
        assertThat((byChance ? 1 : -1) * (result.bound().orElseThrow() - best)).isBetween(-error, 0.1 * best);
        assertThat(result.searchRuns()).isGreaterThanOrEqualTo(RUNS);
        if (!priced) {
            assertNear(
                    byChance
                            ? of(result, SentinelStrategy.RANDOM).chance()
                            : of(result, SentinelStrategy.RANDOM).cases(),
                    all.getAverage());
            assertThat(of(result, SentinelStrategy.PLAN).isAllowed()).isFalse();
            assertThat(result.best().nodes()).hasSize(2);
        }
    }

    @Test
    void threadsChangeNothingAndARangeIsDrawnForEachOutbreak() {
        Network network = network(1, false);
        Scenario scenario = Scenario.on(Network.builder().link("a", "b").build(), Model.sir(1, 1))
                .withFirstCases(FirstCases.named(List.of("a")))
                .withPrior("beta", Prior.range(0.1, 10));
        Sentinels ranged = Sentinels.of(scenario, Count.of(1), OPTIONS.withExcluded(List.of("a")));
        Simulation simulated = Simulation.of(
                scenario, SimulationOptions.seeded(9).withRuns(RUNS).withNodeRisks());
        assertThat(ranged.best().chance().value())
                .isCloseTo(simulated.totalCases().value() - 1, within(5 * Math.sqrt(0.5 / RUNS)));
        assertThat(ranged.best().nodes()).containsExactly("b");

        List<List<Object>> found = Stream.of(1, 3)
                .map(threads -> Sentinels.of(
                        Scenario.on(network, Model.sir(0.8, 1)),
                        Count.of(2),
                        OPTIONS.withRuns(500).withExecution(Execution.defaults().withThreads(threads))))
                .map(result -> List.<Object>of(
                        result.bound(),
                        result.choices().stream()
                                .map(choice -> List.of(choice.nodes(), choice.cases(), choice.time(), choice.curve()))
                                .toList()))
                .toList();
        assertThat(found.get(0)).isEqualTo(found.get(1));
    }

    private static Network moves(int from, int to) {
        Random random = new Random(5);
        NetworkBuilder builder = Network.builder().directed(true).nodes(30);
        for (int day = 0; day < 40; day++) {
            for (int move = 0; move < 3; move++) {
                int source = random.nextInt(30);
                int target = (source + 1 + random.nextInt(29)) % 30;
                if (day >= from && day < to) {
                    builder.contact("" + source, "" + target, day, 1);
                }
            }
        }
        return builder.build();
    }

    private static Scenario replayed(Network network, Replay replay, double chance) {
        return Scenario.on(network, Model.sir(replay.beta(network, chance), 0.05))
                .withReplay(replay);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSplitRecordIsLikeTwoRecordsAtOneChance(boolean repeats) {
        Replay replay = repeats ? Replay.repeated().withRandomStart() : Replay.once();
        SentinelOptions options = OPTIONS.withRuns(4_000).withOwnNodes(List.of("1", "2", "3"));
        Sentinels split = Sentinels.of(replayed(moves(0, 40), replay, 0.6), Count.of(3), options.withCheckFrom(15));
        Sentinels earlier = Sentinels.of(replayed(moves(0, 15), replay, 0.6), Count.of(3), options);
        Sentinels later = Sentinels.of(replayed(moves(15, 40), replay, 0.6), Count.of(3), options);

        assertThat(of(split, SentinelStrategy.PLAN).cases())
                .isEqualTo(of(later, SentinelStrategy.PLAN).cases());
        assertThat(of(split, SentinelStrategy.PLAN).earlier())
                .contains(of(earlier, SentinelStrategy.PLAN).cases());
        assertThat(split.before()).isEqualTo(later.before()).isNotEqualTo(earlier.before());
        for (SentinelChoice choice : earlier.choices()) {
            assertThat(of(split, choice.strategy()).nodes()).isEqualTo(choice.nodes());
        }
        assertThat(split.choices()).extracting(SentinelChoice::strategy).contains(SentinelStrategy.INGOING_CHAIN);
    }

    @Test
    void allWhoAreInfectedAtTheInstantOfTheAlarmCount() {
        Network day = Network.builder()
                .directed(true)
                .contact("a", "b", 1, 1)
                .contact("a", "c", 1, 1)
                .contact("a", "d", 1, 1)
                .contact("c", "e", 2, 1)
                .contact("x", "a", 0, 1)
                .build();
        Scenario onReplay = Scenario.on(day, Model.si(Replay.CERTAIN))
                .withReplay(Replay.once())
                .withFirstCases(FirstCases.named(List.of("a")));
        Scenario inSteps = Scenario.on(day, Model.si(1))
                .inDiscreteTime(Contacts.all(), true)
                .withFirstCases(FirstCases.named(List.of("a")));
        for (Scenario scenario : List.of(onReplay, inSteps)) {
            for (String name : List.of("b", "c", "d")) {
                SentinelChoice own = of(
                        Sentinels.of(
                                scenario,
                                Count.of(1),
                                OPTIONS.withRuns(5).withEffort(0).withOwnNodes(List.of(name))),
                        SentinelStrategy.PLAN);
                assertThat(List.of(own.cases().value(), own.time().orElseThrow()))
                        .containsExactly(4.0, 1.0);
            }
        }
    }

    @Test
    void manySentinelsAreLookedUpToTheSameEffect() {
        NetworkBuilder pairs = Network.builder();
        IntStream.range(0, 200).forEach(pair -> pairs.link("a" + pair, "b" + pair));
        List<String> half = IntStream.range(0, 100).mapToObj(pair -> "b" + pair).toList();
        SentinelChoice own = of(
                Sentinels.of(
                        Scenario.on(pairs.build(), Model.si(1)),
                        Count.of(100),
                        OPTIONS.withOwnNodes(half).withStrategies(SentinelStrategy.DEGREE)),
                SentinelStrategy.PLAN);
        assertNear(own.chance(), 0.5);
        assertNear(own.cases(), 1.75);
        assertThat(own.curve().get(49)).isCloseTo(1.875, within(5 * 0.5 / Math.sqrt(RUNS)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0,5|2|2.5", "1,250|0,25|1.5", "1.250|3|4.25", "1.200|800|", "1,200|3|"})
    void costsTakeEitherDecimalMarkButNoneThatMayBeForThousands(String one, String other, Double sum) {
        Scenario pair = Scenario.on(
                Network.builder()
                        .link("a", "b")
                        .attribute("a", "price", one)
                        .attribute("b", "price", other)
                        .build(),
                Model.sir(1, 1));
        Supplier<Sentinels> all = () -> Sentinels.of(
                pair, Count.share(1), OPTIONS.withRuns(9).withEffort(0).withCosts("price"));
        if (sum == null) {
            assertThatThrownBy(all::get).hasMessageContaining("decimals or thousands");
        } else {
            assertThat(all.get().budget()).isEqualTo(sum);
        }
    }

    @Test
    void anImmuneNodeIsNoCandidateAndWhatCannotBeDoneIsRefused() {
        Scenario scenario = Scenario.on(network(1, false), Model.sir(0.8, 1)).withImmune(List.of("2"));
        SentinelOptions few = OPTIONS.withRuns(50).withEffort(0);
        assertThat(Sentinels.of(scenario, Count.of(5), few).choices())
                .allSatisfy(choice -> assertThat(choice.nodes()).hasSize(5).doesNotContain("2"));
        assertThatThrownBy(() -> Sentinels.of(scenario, Count.of(6), few))
                .hasMessageContaining("only 5 can be watched");
        assertThatThrownBy(() -> Sentinels.of(scenario.withModel(Model.sis(1, 1)), Count.of(1), few))
                .hasMessageContaining("nobody twice");
        assertThatThrownBy(() -> Sentinels.of(scenario, Count.of(1), few.withCheckFrom(3)))
                .hasMessageContaining("splits a record");
        assertThatThrownBy(() ->
                        Sentinels.of(replayed(moves(0, 40), Replay.once(), 0.5), Count.of(1), few.withCheckFrom(39.5)))
                .hasMessageContaining("both before it and from then on");
    }
}
