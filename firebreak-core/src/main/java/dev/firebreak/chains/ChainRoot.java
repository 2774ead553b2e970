package dev.firebreak.chains;

import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.FileClock;
import dev.firebreak.internal.timed.TimelineStorage;
import dev.firebreak.internal.timed.WrittenTime;
import dev.firebreak.network.Network;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A node to trace, with its own window. Times are written as the source writes them, and a date without a time of day takes in that whole
 * day. Immutable.
 *
 * @since 0.3.0
 */
public final class ChainRoot {
    private final String name;
    private final @Nullable String from;
    private final @Nullable String to;
    private final double back;
    private final double forward;

    /** The times on a network's timeline within which chains are followed. An open side is infinite. */
    record Window(double from, double ingoingTo, double outgoingTo) {}

    private ChainRoot(String name, @Nullable String from, @Nullable String to, double back, double forward) {
        this.name = name;
        this.from = from;
        this.to = to;
        this.back = back;
        this.forward = forward;
    }

    /** Returns a node that is traced through the whole record. */
    public static ChainRoot of(String name) {
        return between(name, null, null);
    }

    /** Returns one that is traced from a time to another, both included. Null leaves a side open. */
    public static ChainRoot between(String name, @Nullable String from, @Nullable String to) {
        return new ChainRoot(name, from, to, 0, 0);
    }

    /**
     * Returns one that was found infected at a time. Its ingoing chain runs up to then, and its outgoing one some time further. Both begin some
     * time before, as contacts left it before anyone knew. The two lengths are in the unit of results, and may be infinite.
     */
    public static ChainRoot detected(String name, String time, double back, double forward) {
        if (!(back >= 0 && forward >= 0)) {
            throw new InputException((back >= 0 ? Setting.FORWARD : Setting.BACK)
                    + " must be a length of time of 0 or more, not " + Words.number(back >= 0 ? forward : back));
        }
        return new ChainRoot(name, time, time, back, forward);
    }

    /** Returns the node's name. */
    public String name() {
        return name;
    }

    /** Throws unless the node and its times are those of a network. */
    @Internal
    public void check(Network network) {
        network.node(name);
        window(TimelineStorage.playable(network.storage().timeline()));
    }

    Window window(TimelineStorage timeline) {
        FileClock clock = timeline.clock();
        double opens = from == null
                ? Double.NEGATIVE_INFINITY
                : timeline.inUnits(moved(clock, clock.read("the time", from), false, -back));
        Window window = new Window(opens, closes(timeline, 0), closes(timeline, forward));
        if (window.ingoingTo < opens) {
            throw new InputException(
                    "the window of " + Words.quote(name) + " ends before it begins; swap or correct its two times");
        }
        return window;
    }

    private double closes(TimelineStorage timeline, double later) {
        if (to == null) {
            return Double.POSITIVE_INFINITY;
        }
        FileClock.Moment moment = timeline.clock().read("the time", to);
        double end = timeline.inUnits(moved(timeline.clock(), moment, true, later));
        return moment.isWholeDay() && Double.isFinite(end) ? Math.nextDown(end) : end;
    }

    /** Returns the ticks some time after the beginning or the end of a moment. */
    private static double moved(FileClock clock, FileClock.Moment moment, boolean fromEnd, double length) {
        double ticks = fromEnd ? moment.end() : moment.ticks();
        double shift = length * clock.ticksInAUnit();
        if (shift == 0 || Double.isInfinite(shift)) {
            return ticks + shift;
        }
        if (moment.isWholeDay() && !clock.clockChanges().isEmpty()) {
            // Days count from midnight to midnight, also where the clocks change between them.
            return clock.fromLocal(
                    Math.rint(ticks / WrittenTime.SECONDS_IN_A_DAY) * WrittenTime.SECONDS_IN_A_DAY + shift);
        }
        // In decimals, 0.3 less 0.1 is the 0.2 of the file.
        return BigDecimal.valueOf(ticks).add(BigDecimal.valueOf(shift)).doubleValue();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChainRoot that
                && name.equals(that.name)
                && Objects.equals(from, that.from)
                && Objects.equals(to, that.to)
                && Double.compare(back, that.back) == 0
                && Double.compare(forward, that.forward) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, from, to, back, forward);
    }

    @Override
    public String toString() {
        return Words.quote(name);
    }
}
