package dev.firebreak.internal.engine;

import dev.firebreak.internal.engine.links.LinkLottery;
import dev.firebreak.internal.engine.links.PackedLinks;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.scenario.CompiledModel;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Discrete SIS with all contacts, on bits. The links of all infected nodes are taken as one long row, and the
 * engine jumps from one that transmits to the next; recoveries are drawn for 64 nodes at once. Words without a
 * case are passed over.
 *
 * <p>Jumps are geometric (Devroye 1986), so a step costs as much as its cases and transmissions, and not their links. With many
 * cases, a {@link LinkLottery} is faster. Both ways are exact, and the choice depends only on the past.
 */
final class BitSisEngine implements Engine {
    /** Enough loads to overlap, in arrays that stay in the first cache. */
    private static final int BATCH = 512;

    /** The lottery pays once one node in so many is a case. */
    private static final int CROWDED = 4;

    private final PreparedNetwork network;
    private final double beta;
    private final long[] drawn = new long[BATCH];
    private final int[] offsets;
    /** Transmissions wait here, so that their trips to memory overlap. */
    private final int[] batchEntries = new int[BATCH];

    private final int[] batchHosts = new int[BATCH];
    private final int[] columns;
    private final double spacing;
    private final double delta;
    private final boolean reinfection;
    private final RunRecord outcome;
    private final InfectorChoice sources;
    private final long[] infected;
    private final long[] hit;
    /** One bit for each word that has a case or a hit. */
    private final BitSet busy = new BitSet();

    private RandomStream dice = new RandomStream(0, 0);
    private @Nullable LinkLottery lottery;
    private int now;
    private long caseCount;

    BitSisEngine(CompiledModel disease, PreparedNetwork network, boolean reinfection, RunRecord outcome) {
        this.network = network;
        SparseMatrix outgoing = network.outgoing();
        beta = Math.min(1, disease.beta());
        offsets = outgoing.offsets();
        columns = outgoing.columns();
        spacing = -1 / StrictMath.log1p(-beta);
        delta = disease.delta();
        this.reinfection = reinfection;
        this.outcome = outcome;
        sources = new InfectorChoice(outcome.infections() != null);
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
        if (lottery != null) {
            lottery.start(dice);
        }
        caseCount = configuration.length;
        for (long entry : configuration) {
            int host = Engine.host(entry);
            outcome.placeHost(host, 1);
            infected[host >> 6] |= 1L << host;
            busy.set(host >> 6);
        }
    }

    @Override
    public boolean runUntil(double end) {
        while (!busy.isEmpty() && now < end) {
            now++;
            if (CROWDED * caseCount >= offsets.length - 1 && PackedLinks.suits(network.outgoing())) {
                busy.set(0, infected.length);
                lottery().draw(infected, reinfection, drawn, this::deliverDrawn);
            } else {
                transmit();
            }
            update();
        }
        return !busy.isEmpty();
    }

    private LinkLottery lottery() {
        if (lottery == null) {
            lottery = new LinkLottery(network.packedPattern(), beta);
            lottery.start(dice);
        }
        return lottery;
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

    private void deliverDrawn(long[] transmissions, int count) {
        for (int index = 0; index < count; index++) {
            int target = (int) transmissions[index];
            hit[target >> 6] |= 1L << target;
            sources.offer((int) (transmissions[index] >> 32), target);
        }
    }

    private void update() {
        long cures = 0;
        long cases = 0;
        long[] reached = outcome.reached();
        for (int word = busy.nextSetBit(0); word >= 0; word = busy.nextSetBit(word + 1)) {
            long cured = dice.bits(delta, infected[word]);
            long caught = hit[word] & (~infected[word] | (reinfection ? cured : 0));
            infected[word] = (infected[word] & ~cured) | caught;
            hit[word] = 0;
            cures += Long.bitCount(cured);
            cases += Long.bitCount(caught);
            for (long bits = outcome.wantsEveryCase() ? caught : caught & ~reached[word]; bits != 0; bits &= bits - 1) {
                int host = word << 6 | Long.numberOfTrailingZeros(bits);
                outcome.infect(now, sources.of(host), host);
            }
            if (infected[word] == 0) {
                busy.clear(word);
            }
        }
        outcome.move(now, 1, 0, cures);
        outcome.move(now, 0, 1, cases);
        caseCount += cases - cures;
        sources.clear();
    }

    @Override
    public long[] snapshot() {
        return BitSet.valueOf(infected).stream()
                .mapToLong(host -> Engine.entry(host, 1))
                .toArray();
    }
}
