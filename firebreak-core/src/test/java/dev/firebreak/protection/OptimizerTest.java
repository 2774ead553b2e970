package dev.firebreak.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.firebreak.Execution;
import dev.firebreak.InputException;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.search.LocalSearch;
import dev.firebreak.internal.search.OutbreakGuide;
import dev.firebreak.internal.search.PlanScorer;
import dev.firebreak.internal.search.RemovableItems;
import dev.firebreak.internal.search.ResidualNetwork;
import dev.firebreak.internal.search.SearchGuide;
import dev.firebreak.internal.search.ThresholdGuide;
import dev.firebreak.model.Count;
import dev.firebreak.model.Model;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
@net.jqwik.api.Tag("slow")
class OptimizerTest {
    private static final ProtectionOptions OPTIONS = ProtectionOptions.seeded(1);

    static Stream<Arguments> kinds() {
        return Stream.of(Objective.values())
                .flatMap(objective -> Stream.of(Removal.values())
                        .flatMap(removal ->
                                Stream.of(false, true).map(directed -> Arguments.of(objective, removal, directed))));
    }

    private static RemovableItems items(Network network, Removal removal) {
        BitSet all = new BitSet();
        all.set(0, network.nodeCount());
        return new RemovableItems(network, removal == Removal.NODES, all);
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void tryingAllAndTheSearchAloneBothMatchBruteForce(Objective objective, Removal removal, boolean directed) {
        Network network = removal == Removal.NODES
                ? Examples.random(5, 10, 60, directed, 0.5)
                : Examples.random(5, directed ? 4 : 5, directed ? 120 : 24, directed, 0.5);
        double least = Plain.least(network, objective, removal, 3);
        assertThat(least).isPositive();
        Protection result = Protection.of(
                network,
                Count.of(3),
                OPTIONS.withObjective(objective)
                        .withRemoval(removal)
                        .withStrategies(Strategy.OPTIMIZE)
                        .withEffort(5));
        assertThat(result.isOptimal()).isTrue();
        assertThat(result.best().after().of(objective)).isCloseTo(least, withinPercentage(1e-3));

        RemovableItems items = items(network, removal);
        int[] start = {0, 1, 4};
        PlanScorer scorer = new PlanScorer(items, 1e-6, Execution.defaults());
        List<int[]> found = new LocalSearch(items, objective.target(), start, 1, Execution.defaults())
                .improve(start, Long.MAX_VALUE, 150, 0);
        assertThat(scorer.value(objective.target(), start)).isGreaterThan(least * 1.001);
        assertThat(scorer.value(objective.target(), scorer.best(objective.target(), found)))
                .isCloseTo(least, withinPercentage(1e-3));
    }

    @Property(tries = 25, seed = "1")
    void optimizeLeadsAndEveryListedPlanHasItsStatedValue(
            @ForAll long seed, @ForAll Objective objective, @ForAll Removal removal) {
        Network network = Examples.any(seed);
        Protection result = Protection.of(
                network,
                Count.share(0.25),
                ProtectionOptions.seeded(seed)
                        .withObjective(objective)
                        .withRemoval(removal)
                        .withEffort(0.002));
        assertThat(result.best().strategy()).isEqualTo(Strategy.OPTIMIZE);
        assertThat(result.plans())
                .extracting(plan -> plan.after().of(objective))
                .isSorted();
        for (Plan plan : result.plans()) {
            double stated =
                    plan.draws().map(Plan.Draws::listed).orElse(plan.after()).of(objective);
            assertThat(Plain.value(network, objective, plan)).isCloseTo(stated, within(1e-5 * stated));
            assertThat(removal == Removal.NODES ? plan.nodes() : plan.links())
                    .hasSize(result.budget())
                    .doesNotHaveDuplicates();
        }
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aGuideFollowsTheExactChangeAndReverts(Objective objective, Removal removal, boolean directed) {
        RemovableItems items = items(Examples.random(2, 60, 300, directed, 0.3), removal);
        PlanScorer scorer = new PlanScorer(items, 1e-6, Execution.defaults());
        ResidualNetwork remnant = new ResidualNetwork(items);
        SearchGuide guide = objective == Objective.THRESHOLD
                ? new ThresholdGuide(remnant, Workers.SERIAL)
                : new OutbreakGuide(remnant, objective.target(), new int[0], Workers.SERIAL);
        guide.settle();
        guide.save();
        double before = guide.value(Double.POSITIVE_INFINITY);
        int[] plan = IntStream.range(0, items.count() / 10).toArray();
        IntStream.of(plan).forEach(item -> remnant.flip(item, guide));
        guide.settle();
        assertThat(guide.value(Double.POSITIVE_INFINITY) / before)
                .isCloseTo(
                        scorer.value(objective.target(), plan) / scorer.value(objective.target(), new int[0]),
                        withinPercentage(0.5));
        IntStream.of(plan).forEach(item -> remnant.flip(item, guide));
        guide.revert();
        assertThat(guide.value(Double.POSITIVE_INFINITY)).isEqualTo(before);
    }

    @ParameterizedTest
    @EnumSource(names = {"VC", "THRESHOLD"})
    void theThreadsChangeNothing(Objective objective) {
        Network network = Examples.random(3, 700, 12_000, false, 0);
        ProtectionOptions options =
                OPTIONS.withObjective(objective).withEffort(0.1).withTolerance(1e-4);
        Plan one = Plain.plan(
                network,
                30,
                Strategy.OPTIMIZE,
                options.withExecution(Execution.defaults().withThreads(1)));
        Plan many = Plain.plan(
                network,
                30,
                Strategy.OPTIMIZE,
                options.withExecution(Execution.defaults().withThreads(3)));
        assertThat(many.nodes()).isEqualTo(one.nodes());
        assertThat(many.after()).isEqualTo(one.after());
    }

    @Test
    void theSmallestPlanLeavesACliqueStrictlyBelowTheThreshold() {
        // A clique of n has radius n − 1, so 4 is on the threshold and 3 below it.
        Protection result = Protection.toContain(
                Examples.complete(12), Model.sis(0.25, 1), OPTIONS.withStrategies(Strategy.OPTIMIZE));
        assertThat(result.budget()).isEqualTo(8);
        assertThat(result.best().after().spectralRadius()).isCloseTo(3, within(1e-9));
        assertThat(result.smallestToContain(Model.sir(0.01, 1)).orElseThrow().size())
                .isZero();
    }

    @Property(tries = 10, seed = "2")
    void theSmallestPlanMatchesBruteForce(@ForAll long seed, @ForAll boolean directed) {
        Network network = Examples.random(seed, 9, 40, directed, 0.3);
        Plan plan = Protection.toContain(network, Model.sir(1, 1.3), OPTIONS.withStrategies(Strategy.OPTIMIZE))
                .best();
        assertThat(Plain.value(network, Objective.THRESHOLD, plan)).isLessThan(1.3);
        assertThat(Plain.least(network, Objective.THRESHOLD, Removal.NODES, plan.size() - 1))
                .isGreaterThan(1.3);
    }

    @Test
    void aGoalOutOfReachIsRefused() {
        ProtectionOptions options = OPTIONS.withExcluded(List.of("0", "1", "2"));
        assertThatThrownBy(() -> Protection.toContain(Examples.complete(5), Model.sir(1, 1), options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("all 2 nodes");
        assertThatThrownBy(() -> Protection.toContain(Examples.complete(5), Model.si(1), options))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no threshold");
    }
}
