package dev.firebreak.spark.internal.links;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Sends some groups of nodes to numbered targets, where they keep their order and only the links within each group. */
final class GroupSelection implements Serializable {
    private static final long serialVersionUID = 1L;
    static final int NOWHERE = -1;

    private final int[] groups;
    private final int[] targetOfGroup;
    private final int[] positions;
    private final int[] sizes;

    /** Takes each node's group, and each group's target or {@link #NOWHERE}. */
    GroupSelection(int[] groups, int[] targetOfGroup) {
        this.groups = groups;
        this.targetOfGroup = targetOfGroup;
        sizes = new int[Arrays.stream(targetOfGroup).max().orElse(NOWHERE) + 1];
        positions = new int[groups.length];
        for (int node = 0; node < groups.length; node++) {
            if (target(node) >= 0) {
                positions[node] = sizes[target(node)]++;
            }
        }
    }

    /** Selects some nodes as one group. */
    static GroupSelection of(int nodes, IntPredicate chosen) {
        return new GroupSelection(
                IntStream.range(0, nodes).map(node -> chosen.test(node) ? 1 : 0).toArray(), new int[] {NOWHERE, 0});
    }

    int targets() {
        return sizes.length;
    }

    int size(int target) {
        return sizes[target];
    }

    int target(int node) {
        return targetOfGroup[groups[node]];
    }

    int position(int node) {
        return positions[node];
    }

    boolean keeps(int node, int neighbour) {
        return groups[node] == groups[neighbour];
    }
}
