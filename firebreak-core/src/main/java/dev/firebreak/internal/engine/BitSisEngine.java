package dev.firebreak.internal.engine;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.CompiledModel;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Discrete SIS with all contacts, on bits. The links of all infected nodes are taken as one long row, and the
 * engine jumps from one that transmits to the next; recoveries are drawn for 64 nodes at once. Words without a
 * case are passed over. While many are infected, each node counts the cases among its neighbours instead, and draws once.
 *
 * <p>Jumps are geometric (Devroye 1986), so a step costs as much as its cases and transmissions, and not their
 * links.
 */
final class BitSisEngine implements Engine {
    /** Enough loads to overlap, in arrays that stay in the first cache. */
    private static final int BATCH = 512;

    /** What visiting a node and drawing a transmission cost, in looks at a neighbour's bit. */
    private static final double NODE_COST = 5;

    private static final double TRANSMISSION_COST = 25;

    private final SparseMatrix incoming;

    /** Above so many cases, it is cheaper to ask each node how many of its neighbours are cases. */
    private final double crowded;

    private final double beta;

    /** The chance of being hit, by that number, as far as it is common. */
    private final double[] chances = new double[256];

    private final double[] draws = new double[Long.SIZE];

    private final int[] offsets;
    /** Transmissions wait here, so that their trips to memory overlap. */
    private final int[] batchEntries = new int[BATCH];

    private final int[] batchHosts = new int[BATCH];
    private final int[] columns;
    private final double spacing;
    private final double delta;
    private final boolean reinfection;
    private final RunRecord trace;
    private final InfectorChoice sources;
    private final long[] infected;
    private final long[] hit;
    /** One bit for each word that has a case or a hit. */
    private final BitSet busy = new BitSet();

    private RandomStream dice = new RandomStream(0, 0);
    private int now;

    BitSisEngine(
            CompiledModel rules, SparseMatrix outgoing, SparseMatrix incoming, boolean reinfection, RunRecord trace) {
        this.incoming = incoming;
        double meanDegree = (double) outgoing.entries() / outgoing.size();
        crowded = outgoing.size()
                * (NODE_COST + meanDegree)
                / (NODE_COST
                        + TRANSMISSION_COST * rules.beta() * meanDegree
                        + (reinfection ? 0 : NODE_COST + meanDegree));
        Arrays.setAll(chances, cases -> chance(cases, rules.beta()));
        beta = rules.beta();
        offsets = outgoing.offsets();
        columns = outgoing.columns();
        spacing = -1 / StrictMath.log1p(-Math.min(1, rules.beta()));
        delta = rules.delta();
        this.reinfection = reinfection;
        this.trace = trace;
        sources = new InfectorChoice(trace.infections() != null);
        infected = new long[(outgoing.size() + 63) / 64];
        hit = new long[infected.length];
    }

    @Override
    public void start(long[] configuration, RandomStream newDice) {
        dice = newDice;
        sources.start(dice);
        busy.stream().forEach(word -> infected[word] = 0);
        busy.clear();
        now = 0;
        for (long entry : configuration) {
            int host = Engine.host(entry);
            trace.placeHost(host, 1);
            infected[host >> 6] |= 1L << host;
            busy.set(host >> 6);
        }
    }

    @Override
    public boolean runUntil(double end) {
        while (!busy.isEmpty() && now < end) {
            now++;
            if ((double) trace.count(1) > crowded) {
                receive();
            } else {
                transmit();
            }
            update();
        }
        return !busy.isEmpty();
    }

    private long gap() {
        return (long) Math.min(1e18, spacing * dice.exponential());
    }

    private void transmit() {
        long ahead = gap();
        int waiting = 0;
        for (int word = busy.nextSetBit(0); word >= 0; word = busy.nextSetBit(word + 1)) {
            for (long bits = infected[word]; bits != 0; bits &= bits - 1) {
                int host = word << 6 | Long.numberOfTrailingZeros(bits);
                int start = offsets[host];
                int degree = offsets[host + 1] - start;
                for (; ahead < degree; ahead += 1 + gap()) {
                    batchHosts[waiting] = host;
                    batchEntries[waiting++] = start + (int) ahead;
                    if (waiting == BATCH) {
                        deliver(waiting);
                        waiting = 0;
                    }
                }
                ahead -= degree;
            }
        }
        deliver(waiting);
    }

    private static double chance(int cases, double beta) {
        return cases == 0 ? 0 : -StrictMath.expm1(cases * StrictMath.log1p(-Math.min(1, beta)));
    }

    /** Returns 1 or 0 from the sign of a difference, which spares a branch that cannot be foreseen. */
    private long isHit(double draw, int cases) {
        return Double.doubleToRawLongBits(draw - (cases < chances.length ? chances[cases] : chance(cases, beta)))
                >>> 63;
    }

    private void receive() {
        int[] starts = incoming.offsets();
        int[] neighbours = incoming.columns();
        for (int word = 0; word < infected.length; word++) {
            long open = (reinfection ? -1L : ~infected[word])
                    & (word + 1 < infected.length ? -1L : -1L >>> -incoming.size());
            // Many are spared by their draw whatever their neighbours are, and need no count.
            int atRisk = 0;
            for (; open != 0; open &= open - 1) {
                int host = word << 6 | Long.numberOfTrailingZeros(open);
                batchHosts[atRisk] = host;
                draws[atRisk] = dice.uniform();
                atRisk += (int) isHit(draws[atRisk], starts[host + 1] - starts[host]);
            }
            long hits = 0;
            for (int index = 0; index < atRisk; index++) {
                int host = batchHosts[index];
                int cases = 0;
                for (int entry = starts[host], end = starts[host + 1]; entry < end; entry++) {
                    cases += (int) (infected[neighbours[entry] >> 6] >>> neighbours[entry]) & 1;
                }
                hits |= isHit(draws[index], cases) << host;
            }
            hit[word] = hits;
            if (hits != 0) {
                busy.set(word);
            }
            for (long bits = trace.infections() == null ? 0 : hits; bits != 0; bits &= bits - 1) {
                offerCases(word << 6 | Long.numberOfTrailingZeros(bits));
            }
        }
    }

    /** Each neighbour that is a case is as likely as any other to be the source. */
    private void offerCases(int host) {
        for (int entry = incoming.start(host); entry < incoming.end(host); entry++) {
            int neighbour = incoming.column(entry);
            if ((infected[neighbour >> 6] & 1L << neighbour) != 0) {
                sources.offer(neighbour, host);
            }
        }
    }

    private void deliver(int count) {
        for (int index = 0; index < count; index++) {
            batchEntries[index] = columns[batchEntries[index]];
        }
        for (int index = 0; index < count; index++) {
            int target = batchEntries[index];
            if (hit[target >> 6] == 0) {
                busy.set(target >> 6);
            }
            hit[target >> 6] |= 1L << target;
            sources.offer(batchHosts[index], target);
        }
    }

    private void update() {
        long cures = 0;
        long cases = 0;
        long[] reached = trace.reached();
        for (int word = busy.nextSetBit(0); word >= 0; word = busy.nextSetBit(word + 1)) {
            long cured = dice.bits(delta, infected[word]);
            long caught = hit[word] & (~infected[word] | (reinfection ? cured : 0));
            infected[word] = (infected[word] & ~cured) | caught;
            hit[word] = 0;
            cures += Long.bitCount(cured);
            cases += Long.bitCount(caught);
            for (long bits = trace.wantsEveryCase() ? caught : caught & ~reached[word]; bits != 0; bits &= bits - 1) {
                int host = word << 6 | Long.numberOfTrailingZeros(bits);
                trace.infect(now, sources.of(host), host);
            }
            if (infected[word] == 0) {
                busy.clear(word);
            }
        }
        trace.move(now, 1, 0, cures);
        trace.move(now, 0, 1, cases);
        sources.clear();
    }

    @Override
    public long[] snapshot() {
        return BitSet.valueOf(infected).stream()
                .mapToLong(host -> Engine.entry(host, 1))
                .toArray();
    }
}
