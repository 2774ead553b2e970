package dev.firebreak.internal.engine;

import dev.firebreak.internal.graph.Rows;
import dev.firebreak.internal.random.Dice;
import dev.firebreak.internal.scenario.Rules;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * SIS with exponential periods and no heavy link, by composition and rejection. Infected nodes are kept in classes of
 * similar total rate δ + β·strength; an event picks a class, a member, and then a recovery, a link or nothing. There is no
 * queue, and states are bits.
 */
final class SisEngine implements Engine {
    /** Rates are counted in whole parts of δ, so that their total never drifts. */
    private static final int PARTS = 16;

    private final Shared shared;
    private final Trace trace;
    private final long[] infected;
    private final int[][] members;
    private final int[] sizes;
    private long total;
    private double now;
    private Dice dice = new Dice(0, 0);

    /** What the engines of all threads share. */
    static final class Shared {
        final Links links;
        final double delta;
        /** The weight along a host's links that one part of the rate stands for. */
        final double weightPerPart;

        final byte[] classes;
        final long[] ceilings;

        Shared(Rules rules, Links links) {
            this.links = links;
            delta = rules.delta();
            weightPerPart = delta / PARTS / rules.beta();
            classes = new byte[links.rows().size()];
            long[] tops = new long[Long.SIZE];
            for (int host = 0; host < classes.length; host++) {
                long parts = PARTS + (long) Math.ceil(links.strength(host) / weightPerPart);
                classes[host] = (byte) (Long.numberOfLeadingZeros(PARTS) - Long.numberOfLeadingZeros(parts));
                tops[classes[host]] = Math.max(tops[classes[host]], parts);
            }
            ceilings = tops;
        }
    }

    SisEngine(Shared shared, Trace trace) {
        this.shared = shared;
        this.trace = trace;
        infected = new long[(shared.classes.length + 63) / 64];
        members = new int[shared.ceilings.length][0];
        sizes = new int[members.length];
    }

    @Override
    public void start(long[] configuration, Dice newDice) {
        dice = newDice;
        for (int group = 0; group < sizes.length; group++) {
            while (sizes[group] > 0) {
                cure(group, 0);
            }
        }
        now = 0;
        for (long entry : configuration) {
            trace.placeHost(Engine.host(entry), 1);
            infect(Engine.host(entry));
        }
    }

    @Override
    public boolean runUntil(double end) {
        Links links = shared.links;
        Rows rows = links.rows();
        long[] ceilings = shared.ceilings;
        double timePerPart = PARTS / shared.delta;
        while (total > 0) {
            now += timePerPart * dice.exponential() / (double) total;
            if (now > end) {
                now = end;
                return true;
            }
            long position = (long) (dice.uniform() * (double) total);
            int group = 0;
            for (; position >= sizes[group] * ceilings[group]; group++) {
                position -= sizes[group] * ceilings[group];
            }
            int index = (int) (position / ceilings[group]);
            double part = (double) (position - index * ceilings[group]) - PARTS;
            if (part < 0) {
                cure(group, index);
                trace.move(now, 1, 0, 1);
                continue;
            }
            int host = members[group][index];
            int entry = links.at(host, rows.start(host), (part + dice.uniform()) * shared.weightPerPart);
            int target = entry < rows.end(host) ? rows.column(entry) : host;
            if ((infected[target >> 6] & 1L << target) == 0) {
                infect(target);
                trace.move(now, 0, 1, 1);
                trace.infect(now, host, target);
            }
        }
        return false;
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
        return IntStream.range(0, sizes.length)
                .flatMap(group -> Arrays.stream(members[group], 0, sizes[group]))
                .mapToLong(host -> Engine.entry(host, 1))
                .toArray();
    }
}
