package dev.firebreak.internal.engine;

import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.Descendants;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.parallel.Lazy;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.model.Scenario;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The starts of runs on a network's single nodes. */
final class StartsOnHosts implements StartingStates {
    private final PreparedNetwork network;
    private final CompiledModel disease;
    private final boolean discrete;
    private final int[] candidates;
    private final long caseCount;
    private final Lazy<int[]> reachable;

    StartsOnHosts(Scenario scenario, CompiledModel disease, PreparedNetwork network) {
        this.network = network;
        this.disease = disease;
        discrete = scenario.contacts().isPresent();
        candidates = network.candidates(scenario.firstCases());
        caseCount = Math.min(candidates.length, scenario.firstCases().count().wholeOf(scenario.size()));
        int hosts = network.hosts().size();
        reachable = new Lazy<>(() -> candidates.length == hosts || disease.hasSpontaneousCases()
                ? IntStream.range(0, hosts).toArray()
                : Descendants.of(network.outgoing(), candidates).stream().toArray());
    }

    @Override
    public long caseCount() {
        return caseCount;
    }

    /** By Floyd's algorithm. */
    @Override
    public long[] firstCases(long count, RandomStream dice) {
        IntOpenHashSet chosen = new IntOpenHashSet((int) count);
        long[] cases = new long[(int) count];
        for (int index = 0; index < cases.length; index++) {
            int last = candidates.length - cases.length + index;
            int pick = dice.below(last + 1);
            pick = chosen.contains(pick) ? last : pick;
            chosen.add(pick);
            cases[index] = Engine.entry(candidates[pick], disease.start());
        }
        return cases;
    }

    @Override
    public long[] manyCases(RandomStream dice) {
        return Arrays.stream(reachable.get())
                .filter(host -> !discrete || dice.below(2) == 0)
                .mapToLong(host -> Engine.entry(host, disease.start()))
                .toArray();
    }

    @Override
    public long[] withCase(long[] configuration, RandomStream dice) {
        int host = reachable.get()[dice.below(reachable.get().length)];
        return LongStream.concat(
                        Arrays.stream(configuration).filter(entry -> Engine.host(entry) != host),
                        LongStream.of(Engine.entry(host, disease.start())))
                .toArray();
    }

    @Override
    public long withinReach() {
        return reachable.get().length;
    }

    @Override
    public boolean hasNoWayBack() {
        if (disease.hasSpontaneousCases()) {
            return false;
        }
        NodePartition parts =
                Components.strong(network.outgoing(), network.hosts().incoming());
        return Arrays.stream(reachable.get()).allMatch(host -> parts.size(parts.label(host)) == 1);
    }
}
