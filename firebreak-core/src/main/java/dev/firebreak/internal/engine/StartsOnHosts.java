package dev.firebreak.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.firebreak.InputException;
import dev.firebreak.internal.graph.Components;
import dev.firebreak.internal.graph.Descendants;
import dev.firebreak.internal.graph.NodePartition;
import dev.firebreak.internal.parallel.Lazy;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Scenario;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The starts of runs on a network's single nodes. */
final class StartsOnHosts implements StartingStates {
    /** If so many random starts all find too few present, hardly any does. */
    private static final int MOST_TRIES = 100_000;

    private final PreparedNetwork network;
    private final CompiledModel disease;
    private final boolean discrete;
    private final int[] candidates;
    private final long caseCount;

    /** The same as a set, if each run draws its start and then its first cases from those who are present. */
    private final @Nullable BitSet whenPresent;

    private final Lazy<int[]> reachable;

    StartsOnHosts(Scenario scenario, CompiledModel disease, PreparedNetwork network) {
        this.network = network;
        this.disease = disease;
        discrete = scenario.contacts().isPresent();
        candidates = network.candidates(scenario.firstCases());
        caseCount = Math.min(candidates.length, scenario.firstCases().count().wholeOf(scenario.size()));
        Playback playback = network.playback();
        whenPresent = playback != null
                        && playback.attendance() != null
                        && Double.isNaN(playback.start())
                        && scenario.firstCases().names().isEmpty()
                ? Arrays.stream(candidates).collect(BitSet::new, BitSet::set, BitSet::or)
                : null;
        int hosts = network.hosts().size();
        reachable = new Lazy<>(() -> candidates.length == hosts || disease.hasSpontaneousCases()
                ? IntStream.range(0, hosts).toArray()
                : Descendants.of(network.outgoing(), candidates).stream().toArray());
    }

    @Override
    public long caseCount() {
        return caseCount;
    }

    @Override
    public long[] firstCases(long count, RandomStream dice) {
        return drawn(candidates, count, dice);
    }

    @Override
    public int[] singleStarts() {
        return caseCount == 1 && whenPresent == null ? candidates : new int[0];
    }

    @Override
    public void start(Engine engine, long count, RandomStream dice) {
        if (whenPresent == null) {
            engine.start(firstCases(count, dice), dice);
            return;
        }
        Playback playback = requireNonNull(network.playback());
        for (int attempt = 0; attempt < MOST_TRIES; attempt++) {
            double start = playback.cycle() * dice.uniform();
            int[] present = Arrays.stream(requireNonNull(playback.attendance()).presentAt(start))
                    .filter(whenPresent::get)
                    .toArray();
            if (present.length >= count) {
                engine.startAt(start, drawn(present, count, dice), dice);
                return;
            }
        }
        throw new InputException("there is hardly a time at which " + Words.count(count, "node")
                + " that could be a first case would be present; ask for fewer, or give " + Setting.START + " a time");
    }

    /** By Floyd's algorithm. */
    private long[] drawn(int[] among, long count, RandomStream dice) {
        IntOpenHashSet chosen = new IntOpenHashSet((int) count);
        long[] cases = new long[(int) count];
        for (int index = 0; index < cases.length; index++) {
            int last = among.length - cases.length + index;
            int pick = dice.below(last + 1);
            pick = chosen.contains(pick) ? last : pick;
            chosen.add(pick);
            cases[index] = Engine.entry(among[pick], disease.start());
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
