package dev.firebreak.internal.random;

/**
 * The numbers of failures between successes of one chance, by inversion (Devroye 1986). A uniform number's first bits nearly always
 * settle the gap, by a table, so one random long serves several gaps. Where they do not, more bits are drawn.
 */
public final class GeometricGaps {
    /** The table then stays in the first cache. */
    private static final int BITS = 12;

    private static final int UNSETTLED = -1;
    /** Beyond any row of trials, and far from overflow. */
    private static final double LONGEST = 1e18;

    private final double logOfFailure;
    private final short[] settled = new short[1 << BITS];
    private RandomStream dice = new RandomStream(0, 0);
    private long bits;
    private int bitsLeft;

    /** Takes the chance of a success, from 0 to 1. */
    public GeometricGaps(double chance) {
        logOfFailure = StrictMath.log1p(-chance);
        for (int cell = 0; cell < settled.length; cell++) {
            long gap = invert(cell + 1);
            settled[cell] = (short) (cell > 0 && gap == invert(cell) && gap <= Short.MAX_VALUE ? gap : UNSETTLED);
        }
    }

    /** Draws from this stream from now on, and forgets the bits of the last. */
    public void start(RandomStream newDice) {
        dice = newDice;
        bitsLeft = 0;
    }

    public long next() {
        if (bitsLeft < BITS) {
            bits = dice.stream().nextLong();
            bitsLeft = Long.SIZE;
        }
        int cell = (int) bits & (settled.length - 1);
        bits >>>= BITS;
        bitsLeft -= BITS;
        int gap = settled[cell];
        return gap == UNSETTLED ? invert(cell + (1 - dice.uniform())) : gap;
    }

    /** Returns the gap for a uniform number above 0, counted in cells of the table. */
    private long invert(double position) {
        return (long)
                (logOfFailure == 0
                        ? LONGEST
                        : Math.min(LONGEST, StrictMath.log(position / settled.length) / logOfFailure));
    }
}
