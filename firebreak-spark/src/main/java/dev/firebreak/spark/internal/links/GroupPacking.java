package dev.firebreak.spark.internal.links;

import dev.firebreak.spark.internal.tasks.WorkSizes;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Sorts groups of nodes by size: small ones are packed into bundles for one task each, and large ones stay spread out. */
final class GroupPacking {
    private final GroupSelection small;
    private final IntArrayList large = new IntArrayList();

    /** Takes each node's group, a number below the count of nodes. A node alone in its group is left out. */
    GroupPacking(int[] groups, int[] degrees, WorkSizes tuning) {
        long[] entries = new long[groups.length];
        int[] sizes = new int[groups.length];
        for (int node = 0; node < groups.length; node++) {
            entries[groups[node]] += degrees[node];
            sizes[groups[node]]++;
        }
        long most = tuning.blockEntries();
        long total = IntStream.range(0, sizes.length)
                .filter(group -> sizes[group] > 1 && entries[group] <= most)
                .mapToLong(group -> entries[group])
                .sum();
        long capacity = Math.min(most, total / tuning.slots() + 1);
        int[] bundles = new int[groups.length];
        Arrays.fill(bundles, GroupSelection.NOWHERE);
        int bundle = -1;
        long room = 0;
        for (int group = 0; group < sizes.length; group++) {
            if (sizes[group] > 1 && entries[group] > most) {
                large.add(group);
            } else if (sizes[group] > 1) {
                if (entries[group] > room) {
                    bundle++;
                    room = capacity;
                }
                bundles[group] = bundle;
                room -= entries[group];
            }
        }
        small = new GroupSelection(groups, bundles);
    }

    /** Returns the bundles as targets; there may be none. */
    GroupSelection small() {
        return small;
    }

    int[] large() {
        return large.toIntArray();
    }
}
