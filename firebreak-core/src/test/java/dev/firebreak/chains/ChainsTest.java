package dev.firebreak.chains;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.model.PlainReplay;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ChainsTest {
    /** Returns, for each half step of time, whether each node has been reached, by trying every contact until nothing changes. */
    private static List<boolean[]> plain(PlainReplay record, int root, boolean strict, boolean backwards) {
        boolean[] reached = new boolean[record.nodes()];
        reached[root] = true;
        List<boolean[]> history = new ArrayList<>();
        for (int step = 0; step < 20; step++) {
            double time = (backwards ? 19 - step : step) / 8.0;
            boolean isInstant = time % 0.25 == 0;
            for (int round = 0; round < (strict && isInstant ? 1 : record.nodes()); round++) {
                boolean[] before = reached.clone();
                for (PlainReplay.Contact each : record.contacts()) {
                    boolean on = each.start() == each.end()
                            ? time == each.start()
                            : time >= each.start() && time < each.end() && !(strict && isInstant);
                    reached[each.target()] |= on && before[each.source()] && !(backwards && record.directed());
                    reached[each.source()] |= on && before[each.target()] && (backwards || !record.directed());
                }
            }
            history.add(reached.clone());
        }
        return history;
    }

    @Property(tries = 200, seed = "1")
    void chainsAreThoseOfAPlainSweepThroughTime(
            @ForAll long seed, @ForAll boolean directed, @ForAll boolean spells, @ForAll boolean strict) {
        PlainReplay record = PlainReplay.random(seed, 12, 22, directed, spells);
        Network network = record.network(1);
        ChainOptions options = strict ? ChainOptions.defaults().withStrictOrder() : ChainOptions.defaults();
        ChainSizes sizes = ChainSizes.of(network, options);
        for (int root = 0; root < record.nodes(); root++) {
            NodeChains chains = NodeChains.of(network, Integer.toString(root), options);
            for (boolean backwards : new boolean[] {false, true}) {
                List<boolean[]> history = plain(record, root, strict, backwards);
                Map<Integer, Double> expected = new HashMap<>();
                for (int step = 0; step < history.size(); step++) {
                    for (int node = 0; node < record.nodes(); node++) {
                        if (node != root && history.get(step)[node]) {
                            expected.putIfAbsent(
                                    node, (backwards ? Math.ceil((19 - step) / 2.0) : Math.floor(step / 2.0)) / 4);
                        }
                    }
                }
                List<NodeChains.Step> steps = backwards ? chains.ingoing() : chains.outgoing();
                assertThat(steps.stream().collect(Collectors.toMap(NodeChains.Step::node, NodeChains.Step::time)))
                        .isEqualTo(expected);
                assertThat(steps)
                        .allMatch(step -> (backwards
                                        ? network.weight(step.node(), step.via())
                                        : network.weight(step.via(), step.node()))
                                > 0);
                assertThat(backwards ? sizes.ingoing(root) : sizes.outgoing(root))
                        .isEqualTo(expected.size());
            }
        }
    }

    @Test
    void manyBlocksOfNodesAddUp() {
        NetworkBuilder builder = Network.builder().directed(true);
        IntStream.range(0, 1_500).forEach(node -> builder.contact("n" + node, "n" + (node + 1), node >> 1, 1));
        Network line = builder.build();
        assertThat(ChainSizes.of(line, ChainOptions.defaults()).total()).isEqualTo(1_500 * 1_501 / 2);
        // Strictly, a chain takes only the second contact of one time and the first of the next.
        assertThat(ChainSizes.of(line, ChainOptions.defaults().withStrictOrder())
                        .total())
                .isEqualTo(1_500 + 749);
    }

    @Test
    void spellsThatAllOverlapAddUpOverManyBlocks() {
        NetworkBuilder builder = Network.builder();
        IntStream.range(0, 1_200).forEach(node -> builder.spell("n" + node, "n" + (node + 1), node, 2_000, 1));
        Network line = builder.build();

        assertThat(ChainSizes.of(line, ChainOptions.defaults()).total()).isEqualTo(1_200 * 1_201);
    }

    @Property(tries = 12, seed = "3")
    void countsOnManySpellsAreThoseOfASearchFromEachNode(
            @ForAll long seed, @ForAll boolean directed, @ForAll boolean strict) {
        Random random = new Random(seed);
        NetworkBuilder builder = Network.builder().directed(directed);
        for (int record = 0; record < 700; record++) {
            int start = random.nextInt(30);
            String source = "n" + random.nextInt(300);
            String target = "n" + random.nextInt(300);
            if (random.nextBoolean()) {
                builder.contact(source, target, start, 1);
            } else {
                builder.spell(source, target, start, start + 1 + random.nextInt(6), 1);
            }
        }
        Network network = builder.build();
        ChainOptions options = strict ? ChainOptions.defaults().withStrictOrder() : ChainOptions.defaults();
        ChainSizes sizes = ChainSizes.of(network, options);
        for (int node = 0; node < network.nodeCount(); node += 7) {
            NodeChains chains = NodeChains.of(network, network.name(node), options);
            assertThat(sizes.ingoing(node)).isEqualTo(chains.ingoing().size());
            assertThat(sizes.outgoing(node)).isEqualTo(chains.outgoing().size());
        }
    }
}
