package dev.firebreak.internal.engine;

import dev.firebreak.internal.sampling.Moments;
import dev.firebreak.internal.scenario.HostGroups;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;

/** The cases in each group during one run. Clearing costs as much as the groups that had any. */
public final class GroupCases {
    private final @Nullable HostGroups groups;
    private final long[] cases;
    private final IntArrayList struck = new IntArrayList();

    /** Without groups it counts nothing. */
    GroupCases(@Nullable HostGroups groups) {
        this.groups = groups;
        cases = new long[groups == null ? 0 : groups.names().size()];
    }

    int groups() {
        return cases.length;
    }

    void clear() {
        while (!struck.isEmpty()) {
            cases[struck.popInt()] = 0;
        }
    }

    void add(int host) {
        if (groups != null && cases[groups.of(host)]++ == 0) {
            struck.add(groups.of(host));
        }
    }

    public void addTo(Moments sums) {
        for (int index = 0; index < struck.size(); index++) {
            sums.add(struck.getInt(index), cases[struck.getInt(index)]);
        }
    }

    /** Adds how many more cases each group has here than in another run. */
    public void addExcessTo(Moments sums, GroupCases other) {
        struck.forEach(group -> sums.add(group, cases[group] - other.cases[group]));
        other.struck.forEach(group -> sums.add(group, cases[group] == 0 ? -other.cases[group] : 0));
    }
}
