package dev.firebreak.internal.engine.links;

import dev.firebreak.internal.random.RandomStream;

/**
 * Every recovery and transmission that SIS could ever make, as one stream that does not depend on who is infected
 * (Harris 1978). So chances are drawn in batches, whose trips to memory overlap.
 */
public final class GraphicalConstruction {
    /** Enough draws for their loads to overlap; those left when a run ends are wasted. */
    public static final int BATCH = 128;

    private final int hosts;
    private final int stride;
    /** 1 if both directions of a link share their place in memory, which the lowest bit of a slot then tells apart. */
    private final int sharing;

    private final int slotCount;
    private final long[] slots;
    /** A slot's rate, in units of δ. */
    private final double slotRate;

    public GraphicalConstruction(PackedLinks links, double betaOverDelta) {
        sharing = links.symmetric ? 1 : 0;
        hosts = links.hosts;
        stride = links.stride;
        slots = links.slots;
        slotCount = (slots.length / stride) << sharing;
        slotRate = betaOverDelta * links.meanWeight;
    }

    /** Returns the rate of the stream, in units of δ. */
    public double rate() {
        return hosts + slotCount * slotRate;
    }

    /** Draws a batch of picks, and for each its source and target, which are the same for a recovery. */
    public void draw(RandomStream dice, int[] picks, long[] ends) {
        double rate = rate();
        double slotsPerRate = 1 / slotRate;
        for (int index = 0; index < BATCH; index++) {
            double position = rate * dice.uniform();
            // Which kind comes next cannot be foreseen, so no branch asks.
            int host = (int) position;
            int recovery = (host - hosts) >> 31;
            picks[index] = (~host & recovery)
                    | (Math.min(slotCount - 1, (int) ((position - hosts) * slotsPerRate)) & ~recovery);
            ends[index] = (long) stride * ((picks[index] & ~recovery) >> sharing);
        }
        // The shorter this loop, the more of its loads the processor has under way at once.
        for (int index = 0; index < BATCH; index++) {
            ends[index] = slots[(int) ends[index]];
        }
        for (int index = 0; index < BATCH; index++) {
            int pick = picks[index];
            long recovery = pick >> 31;
            long link = Long.rotateLeft(ends[index], (pick & sharing) << 5);
            ends[index] = (link & ~recovery) | (~pick * 0x1_0000_0001L & recovery);
        }
    }

    /** Returns whether a pick is more than the padding of a light link. */
    public boolean isReal(int pick, RandomStream dice) {
        return stride == 1 || pick < 0 || dice.uniform() < Double.longBitsToDouble(slots[2 * (pick >> sharing) + 1]);
    }
}
