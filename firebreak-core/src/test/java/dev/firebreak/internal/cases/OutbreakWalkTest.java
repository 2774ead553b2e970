package dev.firebreak.internal.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.internal.sampling.Streams;
import dev.firebreak.internal.search.RemovableItems;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import dev.firebreak.protection.Removal;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class OutbreakWalkTest {
    @Property(tries = 300, seed = "1")
    void eachCreditIsWhatRemovingOrRestoringThatItemChanges(
            @ForAll long seed,
            @ForAll boolean directed,
            @ForAll Removal removal,
            @ForAll @IntRange(min = 5, max = 70) int links) {
        Network network = Examples.random(seed, 25, links, directed, 0);
        BitSet all = new BitSet();
        all.set(0, 25);
        RemovableItems items = new RemovableItems(network, removal == Removal.NODES, all);
        double[] values =
                IntStream.range(0, 25).mapToDouble(node -> 1 + node % 4).toArray();
        Scenario scenario = Scenario.on(network, Model.sir(4, 1))
                .withFirstCases(FirstCases.named(List.of(network.name(0), network.name(7))));
        OutbreakDraws source = new OutbreakDraws(new CaseProblem(items, scenario, values, seed));
        DrawnOutbreak draw = source.draw(Streams.RUNS, 0, 0, source.scratch());
        boolean[] removed = source.marks(
                IntStream.range(1, items.count()).filter(item -> item % 5 == 1).toArray());
        OutbreakWalk walk = new OutbreakWalk(items.areNodes());
        double[] credits = new double[items.count()];
        OutbreakWalk.Credit credit = (item, value, cases, outbreak) -> credits[item] += value;

        double total = walk.begin(draw, removed, values).fromFirstCases(2).creditCuts(credit);
        walk.creditStops(credit);

        assertThat(walk.begin(draw, removed, values)
                        .fromFirstCases(2)
                        .creditFlows((item, value, cases, outbreak) -> {}))
                .isEqualTo(total);
        for (int item = 0; item < credits.length; item++) {
            if (!items.areNodes() || (item != 0 && item != 7)) {
                boolean[] other = removed.clone();
                other[item] = !other[item];
                assertThat(credits[item])
                        .as("item " + item)
                        .isEqualTo(Math.abs(source.cases(draw, other, walk) - total));
            }
        }
    }
}
