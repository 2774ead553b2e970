package dev.firebreak.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.Execution;
import dev.firebreak.internal.cluster.Cluster;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Examples;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MonteCarloTest {
    private static Sampler<SortedMap<Long, Long>> squares() {
        return Sampler.keepingEach(() -> index -> index * index);
    }

    /** Runs its tasks here, one after another. */
    private static final Cluster THREE_SLOTS = new Cluster() {
        @Override
        public int slots() {
            return 3;
        }

        @Override
        public <I, T> List<T> map(List<I> inputs, Task<I, T> task) {
            return inputs.stream().map(task::run).toList();
        }
    };

    static Stream<Execution> executions() {
        return Stream.of(
                Execution.defaults().withThreads(1),
                Execution.defaults().withThreads(5),
                Execution.defaults().withCluster(THREE_SLOTS));
    }

    @ParameterizedTest
    @MethodSource("executions")
    void everyIndexIsDrawn(Execution execution) {
        for (long count : List.of(1L, 7L, 10_001L)) {
            assertThat(new MonteCarlo(execution, "")
                            .tally(MonteCarloTest::squares, 4, count)
                            .values())
                    .containsExactlyElementsOf(LongStream.range(4, 4 + count)
                            .map(index -> index * index)
                            .boxed()
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("executions")
    void wavesComeInOrderAndAreSmall(Execution execution) {
        List<Long> seen = new ArrayList<>();
        new MonteCarlo(execution, "").tallyInWaves(MonteCarloTest::squares, 0, 50, 2, tallies -> {
            assertThat(tallies.stream().mapToInt(Map::size).sum()).isLessThanOrEqualTo(6);
            tallies.stream().flatMap(tally -> tally.keySet().stream()).sorted().forEach(seen::add);
            tallies.forEach(Map::clear);
        });
        assertThat(seen).isEqualTo(LongStream.range(0, 50).boxed().toList());
    }

    @ParameterizedTest
    @MethodSource("executions")
    void partsKeepTheirOrder(Execution execution) {
        assertThat(new MonteCarlo(execution, "").each(List.of(3, 1, 2, 5), 1, (input, how) -> -input))
                .containsExactly(-3, -1, -2, -5);
    }

    @Test
    void aNetworkIsPreparedOnceForAnyDiseaseButAnewForOtherHosts() {
        Scenario scenario = Scenario.on(Examples.ring(9), Model.sir(1, 1));
        PreparedNetwork prepared = PreparedNetwork.of(scenario, Execution.defaults());
        assertThat(PreparedNetwork.of(scenario.withModel(Model.sis(2, 1)), Execution.defaults()))
                .isSameAs(prepared);
        assertThat(PreparedNetwork.of(scenario.withImmune(List.of("0")), Execution.defaults())
                        .hosts()
                        .size())
                .isEqualTo(8);
        assertThat(PreparedNetwork.of(scenario, Execution.defaults()).hosts().size())
                .isEqualTo(9);
        assertThat(prepared.candidates(FirstCases.named(List.of("3"))))
                .containsExactly(prepared.hosts().host(3));
        assertThat(prepared.candidates(scenario.firstCases())).hasSize(9);
    }
}
