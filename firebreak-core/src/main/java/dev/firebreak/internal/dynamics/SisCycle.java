package dev.firebreak.internal.dynamics;

import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.timed.TimedContacts;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * One cycle of the SIS node equations on instants, tuned: all nodes recover alike, so their chances are kept on one shrinking scale,
 * and a record costs a few products. Its plain twin is {@link ReplayDynamics}.
 */
final class SisCycle {
    /** The scale is set anew after so many mean stays, long before it leaves the range of a double. */
    private static final double LONGEST_SCALE = 200;

    private final TimedContacts contacts;
    private final double cycle;
    private final double delta;
    /** Each instant's first record, and then their count. */
    private final int[] firsts;
    /** For each instant, and then the cycle's end, the part of the chances that is left since the scale was set. */
    private final double[] scales;

    private final BitSet newScale = new BitSet();
    private final double[] risks;
    private final double[] chances;

    SisCycle(TimedContacts contacts, double cycle, double delta) {
        this.contacts = contacts;
        this.cycle = cycle;
        this.delta = delta;
        firsts = IntStream.concat(
                        IntStream.iterate(0, record -> record < contacts.size(), contacts::nextLater),
                        IntStream.of(contacts.size()))
                .toArray();
        scales = new double[firsts.length];
        double base = 0;
        for (int instant = 0; instant < scales.length; instant++) {
            double time = instant + 1 < scales.length ? contacts.start(firsts[instant]) : cycle;
            scales[instant] = Math.exp(-delta * (time - base));
            if (delta * (time - base) > LONGEST_SCALE) {
                newScale.set(instant);
                base = time;
            }
        }
        risks = new double[contacts.nodes()];
        chances = new double[contacts.hasAmounts() ? contacts.size() : 1];
    }

    void setBeta(double beta) {
        Arrays.setAll(chances, record -> -Math.expm1(-beta * cycle * contacts.amount(record)));
    }

    /** Plays a cycle from some chances, and returns its mean prevalence. */
    double play(double[] start, double[] end) {
        System.arraycopy(start, 0, end, 0, start.length);
        double cases = 0;
        for (int instant = 0; instant + 1 < firsts.length; instant++) {
            boolean renews = newScale.get(instant);
            if (renews) {
                Vectors.multiply(end, scales[instant]);
            }
            cases += meet(firsts[instant], firsts[instant + 1], renews ? 1 : scales[instant], end);
        }
        Vectors.multiply(end, scales[scales.length - 1]);
        // Every recovery ends a mean stay.
        return (cases + Vectors.sum(start) - Vectors.sum(end)) / (delta * cycle * start.length);
    }

    private double meet(int from, int to, double scale, double[] scaled) {
        boolean bothWays = !contacts.isOneWay();
        for (int record = from; record < to; record++) {
            double chance = scale * chances[chances.length == 1 ? 0 : record];
            int source = contacts.source(record);
            int target = contacts.target(record);
            risks[target] += (1 - risks[target]) * chance * scaled[source];
            if (bothWays) {
                risks[source] += (1 - risks[source]) * chance * scaled[target];
            }
        }
        double whole = 1 / scale;
        double cases = 0;
        for (int record = from; record < to; record++) {
            cases += infect(contacts.target(record), whole, scaled) + infect(contacts.source(record), whole, scaled);
        }
        return cases * scale;
    }

    private double infect(int node, double whole, double[] scaled) {
        double gain = (whole - scaled[node]) * risks[node];
        scaled[node] += gain;
        risks[node] = 0;
        return gain;
    }
}
