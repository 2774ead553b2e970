package dev.firebreak.internal.engine;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.RandomStream;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Every recovery and transmission that SIS could ever make, as one stream that does not depend on who is infected
 * (Harris 1978). So chances are drawn in batches, whose trips to memory overlap. A link has one slot for each mean weight
 * that it carries, or part of one. It takes 8 bytes a slot, and 16 with weights, or half that if the links work both ways.
 */
final class GraphicalConstruction {
    /** Enough draws for their loads to overlap; those left when a run ends are wasted. */
    static final int BATCH = 128;
    /** Its slots would then take a gigabyte or two. */
    private static final int MOST_ENTRIES = 1 << 27;

    private final int hosts;
    private final int stride;
    /** 1 if both directions of a link share their place in memory, which the lowest bit of a slot then tells apart. */
    private final int sharing;

    private final int slotCount;
    /** For each slot its source and target in one long, and with weights the bits of the chance that it is real. */
    private final long[] slots;
    /** A slot's rate, in units of δ. */
    private final double slotRate;

    static boolean suits(SparseMatrix outgoing) {
        return outgoing.entries() > 0 && outgoing.entries() <= MOST_ENTRIES;
    }

    GraphicalConstruction(SparseMatrix outgoing, boolean symmetric, double betaOverDelta) {
        sharing = symmetric ? 1 : 0;
        hosts = outgoing.size();
        stride = outgoing.weights() == null ? 1 : 2;
        double meanWeight = Vectors.sum(outgoing.sums()) / outgoing.entries();
        slotRate = betaOverDelta * meanWeight;
        IntUnaryOperator copies = entry -> stride == 1 ? 1 : (int) Math.ceil(outgoing.weight(entry) / meanWeight);
        slotCount = IntStream.range(0, outgoing.entries()).map(copies).sum();
        slots = new long[stride * (slotCount >> sharing)];
        for (int host = 0, place = 0; host < hosts; host++) {
            for (int entry = outgoing.start(host); entry < outgoing.end(host); entry++) {
                int count = symmetric && outgoing.column(entry) < host ? 0 : copies.applyAsInt(entry);
                for (int copy = 0; copy < count; copy++) {
                    slots[place++] = (long) host << 32 | outgoing.column(entry);
                    if (stride == 2) {
                        slots[place++] = Double.doubleToRawLongBits(outgoing.weight(entry) / meanWeight / count);
                    }
                }
            }
        }
    }

    /** Returns the rate of the stream, in units of δ. */
    double rate() {
        return hosts + slotCount * slotRate;
    }

    /** Draws a batch of picks, and for each its source and target, which are the same for a recovery. */
    void draw(RandomStream dice, int[] picks, long[] ends) {
        double rate = rate();
        double slotsPerRate = 1 / slotRate;
        for (int index = 0; index < BATCH; index++) {
            double position = rate * dice.uniform();
            // Which kind comes next cannot be foreseen, so no branch asks.
            int host = (int) position;
            int recovery = (host - hosts) >> 31;
            picks[index] = (~host & recovery)
                    | (Math.min(slotCount - 1, (int) ((position - hosts) * slotsPerRate)) & ~recovery);
        }
        for (int index = 0; index < BATCH; index++) {
            int pick = picks[index];
            long recovery = pick >> 31;
            long link = Long.rotateLeft(slots[stride * ((pick & ~(pick >> 31)) >> sharing)], (pick & sharing) << 5);
            ends[index] = (link & ~recovery) | (~pick * 0x1_0000_0001L & recovery);
        }
    }

    /** Returns whether a pick is more than the padding of a light link. */
    boolean isReal(int pick, RandomStream dice) {
        return stride == 1 || pick < 0 || dice.uniform() < Double.longBitsToDouble(slots[2 * (pick >> sharing) + 1]);
    }
}
