package dev.firebreak.internal.alarms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.internal.search.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The sums that are kept up to date, the lazy choice and the bound, each against plain counting on random outbreaks. */
class AlarmAppraiserTest {
    private static final int NODES = 9;
    private static final int[] ALL = IntStream.range(0, NODES).toArray();

    private static List<AlarmList> draws(Random random, boolean byChance) {
        return Stream.generate(() -> {
                    List<Integer> order =
                            new ArrayList<>(Arrays.stream(ALL).boxed().toList());
                    Collections.shuffle(order, random);
                    int size = random.nextInt(6);
                    return new AlarmList(
                            order.stream().limit(size).mapToInt(node -> node).toArray(),
                            byChance
                                    ? new int[size]
                                    : random.ints(size, 1, 8).sorted().toArray(),
                            byChance ? 1 : 8 + random.nextInt(30),
                            size);
                })
                .limit(25)
                .toList();
    }

    private static int[] plan(int mask) {
        return Arrays.stream(ALL).filter(node -> (mask >> node & 1) == 1).toArray();
    }

    private static double loss(List<AlarmList> draws, int mask) {
        return draws.stream()
                .mapToInt(draw -> IntStream.range(0, draw.nodes.length)
                        .filter(place -> (mask >> draw.nodes[place] & 1) == 1)
                        .map(draw::loss)
                        .min()
                        .orElse(draw.whole))
                .average()
                .orElseThrow();
    }

    @Test
    void valuesAndEffectsDoNotDependOnTheWayToAPlan() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            List<AlarmList> draws = draws(random, trial % 2 == 0);
            AlarmAppraiser appraiser = new AlarmAppraiser(draws, NODES);
            for (int mask : random.ints(30, 0, 1 << NODES).toArray()) {
                assertThat(appraiser.value(plan(mask))).isCloseTo(loss(draws, mask), within(1e-12));
                assertThat(appraiser.effects(plan(mask), 0))
                        .containsExactly(
                                Arrays.stream(ALL)
                                        .mapToDouble(node ->
                                                loss(draws, mask & ~(1 << node)) - loss(draws, mask | 1 << node))
                                        .toArray(),
                                within(1e-12));
            }
        }
    }

    @Test
    void theLazyChoiceIsGreedyAndNoPlanBeatsTheBound() {
        Random random = new Random(2);
        for (int trial = 0; trial < 100; trial++) {
            List<AlarmList> draws = draws(random, trial % 2 == 0);
            Budget budget = trial % 3 == 0
                    ? Budget.ofCost(4, random.ints(NODES, 0, 6).asDoubleStream().toArray(), ALL)
                    : Budget.ofCount(1 + random.nextInt(4));
            int[] greedy = new AlarmAppraiser(draws, NODES).greedy(ALL, budget, true);
            int taken = 0;
            for (int node : greedy) {
                int before = taken;
                taken |= 1 << node;
                if (budget.isCount()) {
                    assertThat(loss(draws, taken))
                            .isEqualTo(Arrays.stream(ALL)
                                    .mapToDouble(other -> loss(draws, before | 1 << other))
                                    .min()
                                    .orElseThrow());
                }
            }
            double best = IntStream.range(0, 1 << NODES)
                    .filter(mask -> budget.covers(budget.cost(plan(mask))))
                    .mapToDouble(mask -> loss(draws, mask))
                    .min()
                    .orElseThrow();
            double bound = new AlarmBound(draws, NODES, ALL, budget).below(greedy, Long.MAX_VALUE);
            assertThat(budget.suits(greedy)).isTrue();
            assertThat(bound).isLessThanOrEqualTo(best + 1e-9);
            if (budget.isCount()) {
                assertThat((1 - 1 / Math.E) * (loss(draws, 0) - bound))
                        .isLessThanOrEqualTo(loss(draws, 0) - loss(draws, taken));
            }
        }
    }
}
