package dev.firebreak.model;

import dev.firebreak.InputException;
import dev.firebreak.internal.text.Words;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How many of something: a whole number, or a share of all there are. Immutable. */
public final class Count implements Serializable {
    private final double amount;
    private final boolean share;

    private Count(double amount, boolean share) {
        this.amount = amount;
        this.share = share;
    }

    /** Returns a whole number. */
    public static Count of(long number) {
        if (number < 0) {
            throw new InputException("a count cannot be negative, as " + number + " is");
        }
        return new Count((double) number, false);
    }

    /** Returns a share from 0 to 1. */
    public static Count share(double share) {
        if (!(share >= 0 && share <= 1)) {
            throw new InputException("a share must lie between 0 and 100%, not " + Words.percent(share));
        }
        return new Count(share, true);
    }

    /** Returns how many this is out of a total, not rounded. */
    public double exactlyOf(long total) {
        return share ? amount * (double) total : amount;
    }

    /** Returns how many this is out of a total: the nearest whole number, but at least 1 for a share above 0. */
    public long wholeOf(long total) {
        return Math.max(amount > 0 ? 1 : 0, Math.round(exactlyOf(total)));
    }

    @Override
    public String toString() {
        return share ? Words.number(100 * amount) + "%" : Words.whole((long) amount);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Count that && Double.compare(amount, that.amount) == 0 && share == that.share;
    }

    @Override
    public int hashCode() {
        return Objects.hash(amount, share);
    }
}
