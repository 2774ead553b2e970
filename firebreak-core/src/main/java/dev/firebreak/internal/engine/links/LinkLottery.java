package dev.firebreak.internal.engine.links;

import dev.firebreak.internal.random.GeometricGaps;
import dev.firebreak.internal.random.RandomStream;

/**
 * Draws which links of a whole network would transmit in one discrete step, whoever is infected, and then keeps those that start at a
 * case. With many cases that is faster than a visit to each, since it reads memory in order and no branch depends on a state.
 */
public final class LinkLottery {
    private final boolean symmetric;
    private final GeometricGaps gaps;
    /** Each link's two ends in one long. A link that works both ways stands once. */
    private final long[] links;

    /** Takes transmissions, each with its source in the upper half of a long and its target in the lower. */
    @FunctionalInterface
    public interface Receiver {
        void take(long[] transmissions, int count);
    }

    /** Takes links without weights, each of which transmits with some chance. */
    public LinkLottery(PackedLinks pattern, double chance) {
        symmetric = pattern.symmetric;
        links = pattern.slots;
        gaps = new GeometricGaps(chance);
    }

    /** Draws from this stream from now on. */
    public void start(RandomStream dice) {
        gaps.start(dice);
    }

    /**
     * Draws one step's transmissions.
     *
     * @param betweenCases whether those from one case to another matter. If not, one draw serves both directions of a link.
     */
    public void draw(long[] infected, boolean betweenCases, long[] batch, Receiver receiver) {
        int eitherWay = symmetric && !betweenCases ? 1 : 0;
        for (int backwards = 0; backwards <= (symmetric && betweenCases ? 1 : 0); backwards++) {
            for (long place = gaps.next(); place < links.length; ) {
                int count = 0;
                for (; count < batch.length && place < links.length; place += 1 + gaps.next()) {
                    batch[count++] = links[(int) place];
                }
                receiver.take(batch, keepFromCases(batch, count, infected, backwards, eitherWay));
            }
        }
    }

    private static int keepFromCases(long[] batch, int count, long[] infected, int backwards, int eitherWay) {
        int kept = 0;
        for (int index = 0; index < count; index++) {
            long link = Long.rotateLeft(batch[index], backwards << 5);
            int source = (int) (link >> 32);
            int target = (int) link;
            int turned = (int) (infected[target >> 6] >>> target) & eitherWay;
            batch[kept] = Long.rotateLeft(link, turned << 5);
            kept += ((int) (infected[source >> 6] >>> source) & 1) ^ turned;
        }
        return kept;
    }
}
