package dev.firebreak.internal.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.model.Model;
import dev.firebreak.model.PlainReplay;
import dev.firebreak.model.Replay;
import dev.firebreak.network.Network;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SisSpellCycleTest {
    private static Playback playback(Network network, Replay replay) {
        return new Playback(
                new Hosts(network, List.of(), NodePartition.identity(network.nodeCount()), Workers.SERIAL), replay);
    }

    @Property(tries = 60, seed = "1")
    void aCycleIsThatOfTheGeneralEquations(
            @ForAll long seed, @ForAll boolean directed, @ForAll @IntRange(min = -2, max = 1) int decade) {
        PlainReplay record = PlainReplay.random(seed, 14, 30, directed, true);
        Playback playback = playback(record.network(1), Replay.repeated().withCycle(record.cycle()));
        double beta = Math.pow(10, decade);
        double[] start = new Random(seed).doubles(playback.contacts().nodes()).toArray();
        ReplayDynamics plain = new ReplayDynamics(new CompiledModel(Model.sis(beta, 0.7)), playback, start);
        plain.playCycle(0);

        double[] end = new double[start.length];
        double prevalence = new SisSpellCycle(playback.contacts(), playback.cycle(), 0.7).play(beta, start, end);

        assertThat(prevalence).isCloseTo(plain.infectiousTime() / playback.cycle(), within(1e-8));
        assertThat(end)
                .containsExactly(
                        IntStream.range(0, end.length)
                                .mapToDouble(node -> plain.probability(node, 1))
                                .toArray(),
                        within(1e-8));
    }

    @Test
    void aStiffOneWaySpellIsLeftToTheGeneralEquations() {
        Playback playback = playback(
                Network.builder().directed(true).spell("a", "b", 0, 5, 1).build(), Replay.repeated());
        assertThat(new SisSpellCycle(playback.contacts(), playback.cycle(), 0.7)
                        .play(1e5, new double[] {1, 0}, new double[2]))
                .isNaN();
    }
}
