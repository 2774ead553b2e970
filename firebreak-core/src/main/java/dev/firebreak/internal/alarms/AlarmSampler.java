package dev.firebreak.internal.alarms;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Execution;
import dev.firebreak.internal.engine.RunRecord;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.sampling.MonteCarlo;
import dev.firebreak.internal.sampling.Sampler;
import dev.firebreak.internal.scenario.Hosts;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.IdentityHashMap;
import java.util.List;

/** Sets some choices of sentinels against the same outbreaks. It keeps no outbreak, so its memory does not grow with the draws. */
public final class AlarmSampler implements Sampler<AlarmTally> {
    /** Looking a case up among the sentinels costs about as much as looking at so many sentinels. */
    private static final int LOOKUP_COST = 8;

    private final Outbreaks outbreaks;
    private final Hosts hosts;
    private final List<List<int[]>> choices;
    private final boolean byChance;
    private final boolean keepsRisks;

    /** For each long plan, the places of its sentinels by node. */
    private final IdentityHashMap<int[], Int2IntOpenHashMap> places = new IdentityHashMap<>();

    /**
     * Prepares some choices. Each is one plan, as nodes in order of priority, or several that take turns.
     *
     * @param byChance whether an outbreak's loss is 1 for no alarm, and not its cases up to the alarm
     */
    AlarmSampler(Outbreaks outbreaks, List<List<int[]>> choices, boolean byChance, boolean keepsRisks) {
        this.outbreaks = outbreaks;
        this.choices = choices;
        this.byChance = byChance;
        this.keepsRisks = keepsRisks;
        hosts = outbreaks.hosts();
        choices.stream()
                .flatMap(List::stream)
                .filter(plan -> plan.length > LOOKUP_COST)
                .forEach(plan -> places.put(plan, new Int2IntOpenHashMap(plan, NodePartition.identity(plan.length))));
    }

    /** Measures some choices on so many outbreaks. */
    public static AlarmTally measure(
            Outbreaks outbreaks, List<List<int[]>> choices, boolean byChance, long runs, Execution execution) {
        return new MonteCarlo(execution, "Measuring the choices")
                .tally(() -> new AlarmSampler(outbreaks, choices, byChance, false), 0, runs);
    }

    @Override
    public AlarmTally newTally() {
        return new AlarmTally(choices, byChance, keepsRisks ? hosts.network().nodeCount() : 0);
    }

    @Override
    public Drawer<AlarmTally> newDrawer(Runnable progress) {
        Outbreaks.Runner runner = outbreaks.new Runner();
        return (index, tally) -> {
            RunRecord outbreak = runner.run(index);
            for (int choice = 0; choice < choices.size(); choice++) {
                watch(outbreak, choice, (int) (index % choices.get(choice).size()), tally);
            }
            for (int place = 0; keepsRisks && place < outbreak.size(); place++) {
                tally.countInfection(hosts.node(outbreak.reachedHosts().getInt(place)));
            }
            tally.endDraw(outbreak.size());
        };
    }

    /** Adds a plan's sentinels one by one, and tells the tally of each that brings the alarm forward. */
    private void watch(RunRecord outbreak, int choice, int turn, AlarmTally tally) {
        int[] plan = choices.get(choice).get(turn);
        int[] struck = plan.length > LOOKUP_COST * (outbreak.onsetHosts().size() + 1L) ? struck(outbreak, plan) : null;
        double alarm = Double.POSITIVE_INFINITY;
        long cases = outbreak.size();
        for (int index = 0; index < (struck == null ? plan.length : struck.length); index++) {
            int place = struck == null ? index : struck[index];
            int host = hosts.host(plan[place]);
            if (host >= 0 && outbreak.onset(host) < alarm) {
                int sooner = outbreak.reachedBy(outbreak.onset(host));
                tally.credit(choice, place, !byChance ? cases - sooner : Double.isInfinite(alarm) ? 1 : 0);
                alarm = outbreak.onset(host);
                cases = sooner;
            }
        }
        tally.add(choice, turn, cases, alarm);
    }

    /** Returns the places of the sentinels that became infectious, rising. */
    private int[] struck(RunRecord outbreak, int[] plan) {
        Int2IntOpenHashMap known = requireNonNull(places.get(plan));
        return outbreak.onsetHosts()
                .intStream()
                .map(host -> known.getOrDefault(hosts.node(host), -1))
                .filter(place -> place >= 0)
                .sorted()
                .toArray();
    }

    @Override
    public AlarmTally merge(AlarmTally one, AlarmTally other) {
        return one.plus(other);
    }
}
