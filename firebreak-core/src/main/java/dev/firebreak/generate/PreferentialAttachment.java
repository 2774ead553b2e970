package dev.firebreak.generate;

import dev.firebreak.network.Network;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * A network that grows from a clique of m + 1 nodes, each new node bringing m links, never two to the same node.
 *
 * <p>The model is that of Barabási and Albert (1999). Time is about linear in the links.
 */
final class PreferentialAttachment {
    private final int perNode;
    private final UniformRandomProvider random;
    private final SyntheticLinks result;
    /** Both ends of every link, so that a uniform pick is in proportion to degree. */
    private final IntArrayList ends;
    /** For each node, the last new node that chose it. */
    private final int[] chosenBy;

    private final @Nullable NeighbourPicker neighbours;

    private PreferentialAttachment(
            int nodes, int perNode, @Nullable NeighbourPicker neighbours, UniformRandomProvider random) {
        this.perNode = perNode;
        this.neighbours = neighbours;
        this.random = random;
        result = new SyntheticLinks(nodes, (long) nodes * perNode);
        ends = new IntArrayList(2 * nodes * perNode);
        chosenBy = new int[nodes];
    }

    /** Grows the network. With a picker, every second link goes to a neighbour of the node chosen just before. */
    static Network grow(int nodes, int perNode, @Nullable NeighbourPicker neighbours, UniformRandomProvider random) {
        PreferentialAttachment growth = new PreferentialAttachment(nodes, perNode, neighbours, random);
        for (int node = 1; node <= perNode; node++) {
            for (int other = 0; other < node; other++) {
                growth.link(node, other);
            }
        }
        int[] targets = new int[perNode];
        for (int node = perNode + 1; node < nodes; node++) {
            growth.attach(node, targets);
        }
        return growth.result.network();
    }

    private void attach(int node, int[] targets) {
        IntPredicate taken = other -> chosenBy[other] == node;
        for (int pick = 0; pick < perNode; pick++) {
            int target = neighbours != null && pick % 2 == 1
                    ? neighbours.pick(targets[pick - 1], taken, random)
                    : byDegree(taken);
            chosenBy[target] = node;
            targets[pick] = target;
        }
        for (int target : targets) {
            link(node, target);
        }
    }

    private int byDegree(IntPredicate taken) {
        int target = ends.getInt(random.nextInt(ends.size()));
        while (taken.test(target)) {
            target = ends.getInt(random.nextInt(ends.size()));
        }
        return target;
    }

    private void link(int node, int target) {
        result.link(node, target);
        ends.add(node);
        ends.add(target);
        if (neighbours != null) {
            neighbours.link(node, target);
        }
    }
}
