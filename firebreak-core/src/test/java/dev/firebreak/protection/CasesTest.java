package dev.firebreak.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.Execution;
import dev.firebreak.measure.Estimate;
import dev.firebreak.model.Count;
import dev.firebreak.model.ExactOutbreaks;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CasesTest {
    private static final Model SIR = Model.sir(0.8, 1);
    private static final ProtectionOptions OPTIONS = ProtectionOptions.seeded(1).withEffort(0.05);
    private static final int[] COSTS = {1, 3, 2, 1, 2};
    private static final int[] WORTHS = {1, 0, 1, 6, 9};

    private static Network priced(Network plain, IntUnaryOperator cost, IntUnaryOperator worth) {
        NetworkBuilder builder = Network.builder().directed(plain.isDirected());
        IntStream.range(0, plain.nodeCount())
                .forEach(node -> builder.node(plain.name(node))
                        .attribute(plain.name(node), "cost", Integer.toString(cost.applyAsInt(node)))
                        .attribute(plain.name(node), "worth", Integer.toString(worth.applyAsInt(node))));
        plain.forEachLink((source, target, weight) -> builder.link(plain.name(source), plain.name(target), weight));
        return builder.build();
    }

    private static int sum(int[] amounts, int nodes) {
        return IntStream.range(0, amounts.length)
                .filter(node -> (nodes & (1 << node)) != 0)
                .map(node -> amounts[node])
                .sum();
    }

    private static Plan searched(Protection result) {
        return result.plans().stream()
                .filter(plan -> plan.strategy() == Strategy.OPTIMIZE)
                .findFirst()
                .orElseThrow();
    }

    /** A count of 0 stands for the known first case 0. */
    @ParameterizedTest
    @CsvSource({"false,0", "true,0", "false,1", "true,1", "true,2"})
    void everyPlanHasItsExactCasesAndTheSearchFindsTheBest(boolean directed, int randomCases) {
        Network network = priced(Examples.kite(directed), node -> COSTS[node], node -> WORTHS[node]);
        ExactOutbreaks exact = new ExactOutbreaks(network, weight -> 1 / (1 + 0.8 * weight));
        IntToDoubleFunction left = immune -> IntStream.range(1, 32)
                .filter(first -> (first & immune) == 0
                        && (randomCases == 0 ? first == 1 : Integer.bitCount(first) == randomCases))
                .mapToDouble(first -> exact.mean(first, from -> ~immune, cases -> sum(WORTHS, cases)))
                .average()
                .orElse(Double.POSITIVE_INFINITY);
        ToIntFunction<Plan> bits = plan ->
                plan.nodes().stream().mapToInt(name -> 1 << network.node(name)).sum();
        FirstCases first = randomCases == 0
                ? FirstCases.named(List.of(network.name(0)))
                : FirstCases.random(Count.of(randomCases));

        Protection result = Protection.of(
                network,
                Count.of(3),
                OPTIONS.withCosts("cost")
                        .withCaseObjective(
                                CaseObjective.of(SIR, first).withValues("worth").withRuns(20_000)));

        CaseComparison cases = result.cases().orElseThrow();
        assertThat(cases.before().value())
                .isCloseTo(left.applyAsDouble(0), within(4.5 * cases.before().error()));
        for (Plan plan : result.plans()) {
            assertThat(plan.cost().orElseThrow())
                    .isEqualTo(sum(COSTS, bits.applyAsInt(plan)))
                    .isLessThanOrEqualTo(3);
            if (plan.draws().isEmpty()) {
                assertThat(cases.after(plan).value())
                        .isCloseTo(
                                left.applyAsDouble(bits.applyAsInt(plan)),
                                within(4.5 * cases.after(plan).error() + 1e-9));
            }
        }
        double best = IntStream.range(0, 32)
                .filter(immune -> sum(COSTS, immune) <= 3)
                .mapToDouble(left)
                .min()
                .orElseThrow();
        assertThat(left.applyAsDouble(bits.applyAsInt(searched(result)))).isCloseTo(best, within(1e-9));
        assertThat(result.curve(searched(result)))
                .first()
                .extracting(Protection.Step::value)
                .isEqualTo(cases.before().value());
        assertThat(result.curve(searched(result)))
                .last()
                .extracting(Protection.Step::value)
                .isEqualTo(cases.after(searched(result)).value());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void cutLinksHaveTheirExactCases(boolean directed) {
        Network network = Examples.kite(directed);
        Protection result = Protection.of(
                network,
                Count.of(1),
                OPTIONS.withRemoval(Removal.LINKS)
                        .withCaseObjective(CaseObjective.of(SIR, FirstCases.named(List.of(network.name(2))))
                                .withRuns(20_000)));
        ExactOutbreaks exact = new ExactOutbreaks(network, weight -> 1 / (1 + 0.8 * weight));
        ToDoubleBiFunction<Integer, Integer> left = (source, target) -> exact.mean(
                4,
                from -> from == source ? ~(1 << target) : from == target && !directed ? ~(1 << source) : -1,
                Integer::bitCount);
        List<Double> all = new ArrayList<>();
        network.forEachLink((source, target, weight) -> all.add(left.applyAsDouble(source, target)));
        Link cut = searched(result).links().get(0);
        Estimate found = result.cases().orElseThrow().after(searched(result));
        assertThat(left.applyAsDouble(network.node(cut.source()), network.node(cut.target())))
                .isEqualTo(Collections.min(all))
                .isCloseTo(found.value(), within(4.5 * found.error() + 1e-9));
    }

    /** Nodes 1 to 3 shield 30 together and nothing alone, and each of 200 others shields 5. There are too many plans to try. */
    @Test
    void nodesThatShieldOnlyTogetherAreFound() {
        Network network = Examples.of(34 + 200 * 5, true, links -> {
            IntStream.rangeClosed(1, 3).forEach(gate -> {
                links.add(0, gate);
                IntStream.range(4, 34).forEach(inner -> links.add(gate, inner));
            });
            IntStream.range(34, 34 + 200 * 5).forEach(node -> links.add((node - 34) % 5 == 0 ? 0 : node - 1, node));
        });
        Protection result = Protection.of(
                network,
                Count.of(4),
                OPTIONS.withStrategies(Strategy.OPTIMIZE)
                        .withCaseObjective(CaseObjective.of(Model.si(1), FirstCases.named(List.of(network.name(0))))
                                .withRuns(2)));
        assertThat(result.cases().orElseThrow().averted(result.best())).isEqualTo(new Estimate(33 + 5, 0));
    }

    /** Three groups of 30 hang together by nodes of degree 2, which no rule of thumb would choose. */
    @Test
    void bridgesAreFoundFromARandomFirstCaseOnAnyNumberOfThreads() {
        Network network = Examples.of(92, false, links -> {
            for (int node = 0; node < 90; node++) {
                for (int other = node / 30 * 30; other < node; other++) {
                    links.add(other, node);
                }
            }
            links.add(0, 90);
            links.add(90, 30);
            links.add(31, 91);
            links.add(91, 60);
        });
        ProtectionOptions options = OPTIONS.withEffort(0.02)
                .withStrategies(Strategy.OPTIMIZE)
                .withCaseObjective(CaseObjective.of(Model.sir(5, 1), FirstCases.random(Count.of(1)))
                        .withRuns(50));
        Protection one = Protection.of(
                network, Count.of(2), options.withExecution(Execution.defaults().withThreads(1)));
        Protection three = Protection.of(
                network, Count.of(2), options.withExecution(Execution.defaults().withThreads(3)));
        assertThat(one.cases().orElseThrow().after(one.best()).value()).isLessThan(31);
        assertThat(three.best()).isEqualTo(one.best());
        assertThat(three.cases().orElseThrow().after(three.best()))
                .isEqualTo(one.cases().orElseThrow().after(one.best()));
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void withCostsEveryObjectiveGetsTheBestPlanThatFits(Objective objective) {
        Network network = priced(Examples.random(3, 8, 20, false, 1), node -> 1 + (8 - node) / 2, node -> 1);
        ProtectionOptions options =
                ProtectionOptions.seeded(1).withObjective(objective).withCosts("cost");
        int[] costs = IntStream.range(0, 8).map(node -> 1 + (8 - node) / 2).toArray();
        double best = IntStream.range(0, 256)
                .filter(nodes -> sum(costs, nodes) <= 6)
                .mapToObj(nodes -> IntStream.range(0, 8)
                        .filter(node -> (nodes & (1 << node)) != 0)
                        .mapToObj(network::name)
                        .toList())
                .mapToDouble(names -> Protection.forCost(
                                network, 6, options.withStrategies(Strategy.OWN).withOwnNodes(names))
                        .best()
                        .after()
                        .of(objective))
                .min()
                .orElseThrow();
        Protection result = Protection.forCost(network, 6.5, options);
        assertThat(result.isOptimal()).isTrue();
        assertThat(searched(result).after().of(objective)).isCloseTo(best, within(1e-5 * best));
    }

    @ParameterizedTest
    @EnumSource(Objective.class)
    void aSearchWithCostsKeepsToTheBudgetAndBeatsTheRules(Objective objective) {
        Network network =
                priced(Examples.random(5, 80, 240, objective == Objective.PSI, 1), node -> node * 7 % 10, node -> 1);
        Protection result = Protection.of(
                network,
                Count.share(0.1),
                OPTIONS.withEffort(0.01).withObjective(objective).withCosts("cost"));
        assertThat(result.costBudget()).hasValue(36);
        assertThat(result.isOptimal()).isFalse();
        assertThat(result.plans()).allMatch(plan -> plan.cost().orElseThrow() <= 36);
        assertThat(result.best().strategy()).isEqualTo(Strategy.OPTIMIZE);
    }

    @Test
    void rulesRankByBenefitForTheCostAndNeighboursComeFirst() {
        Network path = priced(Examples.path(6), node -> node == 5 ? 1 : 3, node -> 1);
        assertThat(Protection.of(path, Count.of(4), OPTIONS.withCosts("cost").withStrategies(Strategy.DEGREE))
                        .best()
                        .nodes())
                .containsExactly(path.name(5), path.name(1));
        ProtectionOptions near = OPTIONS.withStrategies(Strategy.NEIGHBOURS)
                .withCaseObjective(CaseObjective.of(SIR, FirstCases.named(List.of(path.name(4)))));
        assertThat(Protection.of(path, Count.of(3), near).best().nodes())
                .containsExactly(path.name(3), path.name(5), path.name(2));
        assertThat(Protection.of(path, Count.of(2), near.withRemoval(Removal.LINKS))
                        .best()
                        .links())
                .containsExactly(new Link(path.name(3), path.name(4)), new Link(path.name(4), path.name(5)));
    }

    @Test
    void whatCannotBeSearchedIsRefused() {
        Network path = priced(Examples.path(4), node -> node - 1, node -> 1);
        FirstCases first = FirstCases.named(List.of(path.name(0)));
        assertThatThrownBy(() -> Protection.of(
                        path, Count.of(1), OPTIONS.withCaseObjective(CaseObjective.of(Model.sis(1, 1), first))))
                .hasMessageContaining("infects nobody twice");
        assertThatThrownBy(() -> Protection.of(path, Count.of(1), OPTIONS.withCosts("cost")))
                .hasMessageContaining("has '-1' as its 'cost'");
        assertThatThrownBy(() -> Protection.of(
                        path,
                        Count.of(1),
                        OPTIONS.withCaseObjective(CaseObjective.of(SIR, first)).withOwnNodes(first.names())))
                .hasMessageContaining("is a first case");
    }

    @Test
    void aPlanOfAnotherResultGetsNoCases() {
        ProtectionOptions options = OPTIONS.withStrategies(Strategy.DEGREE)
                .withCaseObjective(CaseObjective.of(SIR, FirstCases.named(List.of("0"))));
        Network kite = Examples.kite(false);
        CaseComparison ofOne = Protection.of(kite, Count.of(1), options).cases().orElseThrow();
        Plan ofTwo = Protection.of(kite, Count.of(2), options).best();
        assertThatThrownBy(() -> ofOne.after(ofTwo)).hasMessageContaining("another result");
    }
}
