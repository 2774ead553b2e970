package dev.firebreak.internal.engine;

import dev.firebreak.internal.engine.links.CumulativeLinks;
import dev.firebreak.internal.engine.links.GraphicalConstruction;
import dev.firebreak.internal.engine.links.PackedLinks;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Lazy;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.scenario.CompiledModel;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * SIS with exponential periods and no heavy link, by composition and rejection. Infected nodes are kept in classes
 * of similar total rate δ + β·strength; an event picks a class, a member, and then a recovery, a link or nothing.
 * There is no queue, and states are bits.
 *
 * <p>While many are infected it is cheaper to keep no classes and follow all {@link GraphicalConstruction}, idle
 * ones too. Both ways are exact, and the choice depends only on the past, so changing over is exact too.
 *
 * <p>Composition and rejection is from Slepoy, Thompson and Plimpton (2008), and for epidemics St-Onge, Young,
 * Hébert-Dufresne and Dubé (2019). An event costs constant time, or a binary search with weights.
 */
final class SisEngine implements Engine {
    /** Rates are counted in whole parts of δ, so that their total never drifts. */
    private static final int PARTS = 16;

    /** It follows all chances once one in so many would come from a case, until only one in the second number does. */
    private static final int CROWDED = 5;

    private static final int DESERTED = 20;
    /** Firings in a stay, of a mean link and of the heaviest. Beyond them idle firings would be most of the work. */
    private static final int MEAN_FIRINGS = 4;

    private static final int MOST_FIRINGS = 64;

    private final Shared shared;
    private final int[] picks = new int[GraphicalConstruction.BATCH];
    private final long[] ends = new long[GraphicalConstruction.BATCH];
    private int nextPick;
    private int busyPicks;
    /** The number of cases while all chances are followed, and otherwise 0. */
    private int crowd;

    private final RunRecord outcome;
    private final long[] infected;
    private final int[][] members;
    private final int[] sizes;
    private long total;
    private double now;
    private RandomStream dice = new RandomStream(0, 0);

    /** What the engines of all threads share. */
    static final class Shared {
        final CumulativeLinks links;
        final double delta;
        /** The weight along a host's links that one part of the rate stands for. */
        final double weightPerPart;

        final byte[] classes;
        final long[] ceilings;
        final long crowdedTotal;
        final Lazy<GraphicalConstruction> chances;

        Shared(CompiledModel disease, PreparedNetwork network) {
            links = network.links();
            delta = disease.delta();
            weightPerPart = delta / PARTS / disease.beta();
            classes = new byte[links.rows().size()];
            long[] tops = new long[Long.SIZE];
            for (int host = 0; host < classes.length; host++) {
                long parts = PARTS + (long) Math.ceil(links.strength(host) / weightPerPart);
                classes[host] = (byte) (Long.numberOfLeadingZeros(PARTS) - Long.numberOfLeadingZeros(parts));
                tops[classes[host]] = Math.max(tops[classes[host]], parts);
            }
            ceilings = tops;
            chances = new Lazy<>(() -> new GraphicalConstruction(network.packedLinks(), disease.beta() / delta));
            long everyone = IntStream.range(0, classes.length)
                    .mapToLong(host -> tops[classes[host]])
                    .sum();
            crowdedTotal = disease.beta() > 0 && PackedLinks.suits(links.rows()) ? everyone / CROWDED : Long.MAX_VALUE;
        }
    }

    /** Returns whether links fire seldom enough during a stay. Between two cases a link fires in vain, which the general engine avoids. */
    static boolean suits(CompiledModel disease, PreparedNetwork network) {
        return disease.delta() > 0
                && disease.beta() * network.meanWeight() <= MEAN_FIRINGS * disease.delta()
                && disease.beta() * network.heaviestWeight() <= MOST_FIRINGS * disease.delta();
    }

    SisEngine(Shared shared, RunRecord outcome) {
        this.shared = shared;
        this.outcome = outcome;
        infected = new long[(shared.classes.length + 63) / 64];
        members = new int[shared.ceilings.length][0];
        sizes = new int[members.length];
    }

    @Override
    public void start(long[] configuration, RandomStream newDice) {
        dice = newDice;
        if (crowd > 0) {
            Arrays.fill(infected, 0);
            crowd = 0;
        }
        for (int group = 0; group < sizes.length; group++) {
            while (sizes[group] > 0) {
                cure(group, 0);
            }
        }
        now = 0;
        for (long entry : configuration) {
            outcome.placeHost(Engine.host(entry), 1);
            infect(Engine.host(entry));
        }
    }

    @Override
    public boolean runUntil(double end) {
        while (now < end && (total > 0 || crowd > 0)) {
            if (crowd > 0) {
                followChances(end);
            } else {
                followCases(end);
            }
        }
        return total > 0 || crowd > 0;
    }

    /** Moves the clock by a wait, and returns whether that stays within the end. */
    private boolean waits(double wait, double end) {
        now += wait;
        if (now > end) {
            now = end;
            return false;
        }
        return true;
    }

    private void followChances(double end) {
        GraphicalConstruction chances = shared.chances.get();
        double meanWait = 1 / (shared.delta * chances.rate());
        while (crowd > 0 && waits(meanWait * dice.exponential(), end)) {
            if (nextPick == GraphicalConstruction.BATCH) {
                chances.draw(dice, picks, ends);
                nextPick = 0;
                busyPicks = 0;
            }
            int index = nextPick++;
            int source = (int) (ends[index] >> 32);
            int target = (int) ends[index];
            int recovery = picks[index] >>> 31;
            int busy = (int) (infected[source >> 6] >>> source) & 1;
            busyPicks += busy;
            if ((busy & (recovery | ~(infected[target >> 6] >>> target))) != 0 && chances.isReal(picks[index], dice)) {
                infected[target >> 6] ^= 1L << target;
                crowd += 1 - 2 * recovery;
                outcome.move(now, recovery, 1 - recovery, 1);
                if (recovery == 0) {
                    outcome.infect(now, source, target);
                }
            }
            if (nextPick == GraphicalConstruction.BATCH && busyPicks < GraphicalConstruction.BATCH / DESERTED) {
                crowd = 0;
                BitSet.valueOf(infected).stream().forEach(this::infect);
            }
        }
    }

    private void followCases(double end) {
        CumulativeLinks links = shared.links;
        SparseMatrix rows = links.rows();
        long[] ceilings = shared.ceilings;
        double timePerPart = PARTS / shared.delta;
        while (total > 0 && waits(timePerPart * dice.exponential() / (double) total, end)) {
            long position = (long) (dice.uniform() * (double) total);
            int group = 0;
            for (; position >= sizes[group] * ceilings[group]; group++) {
                position -= sizes[group] * ceilings[group];
            }
            int index = (int) (position / ceilings[group]);
            double part = (double) (position - index * ceilings[group]) - PARTS;
            if (part < 0) {
                cure(group, index);
                outcome.move(now, 1, 0, 1);
                continue;
            }
            int host = members[group][index];
            int entry = links.at(host, rows.start(host), (part + dice.uniform()) * shared.weightPerPart);
            int target = entry < rows.end(host) ? rows.column(entry) : host;
            if ((infected[target >> 6] & 1L << target) == 0) {
                infect(target);
                outcome.move(now, 0, 1, 1);
                outcome.infect(now, host, target);
                if (total > shared.crowdedTotal) {
                    crowd = Arrays.stream(sizes).sum();
                    Arrays.fill(sizes, 0);
                    total = 0;
                    nextPick = GraphicalConstruction.BATCH;
                }
            }
        }
    }

    private void infect(int host) {
        int group = shared.classes[host];
        if (sizes[group] == members[group].length) {
            members[group] = IntArrays.grow(members[group], sizes[group] + 16);
        }
        members[group][sizes[group]++] = host;
        infected[host >> 6] |= 1L << host;
        total += shared.ceilings[group];
    }

    private void cure(int group, int index) {
        int host = members[group][index];
        members[group][index] = members[group][--sizes[group]];
        infected[host >> 6] &= ~(1L << host);
        total -= shared.ceilings[group];
    }

    @Override
    public long[] snapshot() {
        IntStream cases = crowd > 0
                ? BitSet.valueOf(infected).stream()
                : IntStream.range(0, sizes.length).flatMap(group -> Arrays.stream(members[group], 0, sizes[group]));
        return cases.mapToLong(host -> Engine.entry(host, 1)).toArray();
    }
}
