package dev.firebreak.internal.alarms;

import dev.firebreak.internal.engine.RunRecord;
import dev.firebreak.internal.scenario.Hosts;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;

/** One stored outbreak: the candidates whose alarm would lower its loss, the best first, each with the loss that it would leave. */
final class AlarmList {
    final int[] nodes;
    final int[] losses;

    /** The loss without an alarm. */
    final int whole;

    /** How many cases it took to draw. */
    final int size;

    AlarmList(int[] nodes, int[] losses, int whole, int size) {
        this.nodes = nodes;
        this.losses = losses;
        this.whole = whole;
        this.size = size;
    }

    static AlarmList of(RunRecord outbreak, Hosts hosts, BitSet candidates, boolean byChance) {
        int whole = byChance ? 1 : (int) outbreak.size();
        LongArrayList alarms = new LongArrayList(outbreak.onsetHosts().size());
        for (int index = 0; index < outbreak.onsetHosts().size(); index++) {
            int host = outbreak.onsetHosts().getInt(index);
            long loss = byChance ? 0 : outbreak.reachedBy(outbreak.onset(host));
            if (loss < whole && candidates.get(hosts.node(host))) {
                alarms.add(loss << Integer.SIZE | hosts.node(host));
            }
        }
        if (!byChance) {
            Arrays.sort(alarms.elements(), 0, alarms.size());
        }
        int[] nodes = new int[alarms.size()];
        int[] losses = new int[alarms.size()];
        for (int index = 0; index < nodes.length; index++) {
            nodes[index] = (int) alarms.getLong(index);
            losses[index] = (int) (alarms.getLong(index) >> Integer.SIZE);
        }
        return new AlarmList(nodes, losses, whole, (int) outbreak.size());
    }

    /** Returns the loss under the alarm at some place, or past the last that without one. */
    int loss(int place) {
        return place < losses.length ? losses[place] : whole;
    }

    /** Returns the first place, from some place on, whose node is watched; past the last if none is. */
    int firstWatched(boolean[] watched, int from) {
        int place = Math.min(from, nodes.length);
        while (place < nodes.length && !watched[nodes[place]]) {
            place++;
        }
        return place;
    }
}
