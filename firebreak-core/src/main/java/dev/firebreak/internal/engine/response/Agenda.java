package dev.firebreak.internal.engine.response;

import dev.firebreak.internal.engine.queue.EventHeap;
import dev.firebreak.internal.engine.queue.EventQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The events of a run, in their order. At one instant, stays and effects that end come first, then actions, then contacts. Times that differ by
 * rounding alone are one instant, so a contact waits in the queue by that much.
 */
public final class Agenda {
    public static final int STAY_END = 0;
    /** The time of a rule that fires by the clock, or as a host arrives or receives a record. */
    public static final int TICK = 1;

    public static final int ACTION = 2;
    /** The end of an effect on a watched link. */
    public static final int REVIEW = 3;
    /** A host that is a case as it arrives. */
    public static final int IMPORT = 4;

    /** A transmission that was drawn at the highest rate, and may come to nothing. */
    public static final int CANDIDATE = 5;
    /** A transmission through a watched link, at its true rate. */
    static final int WATCHED = 6;

    /** Thousands of sums of stays and delays stay within this part of the time. */
    public static final double ROUNDING = 1e-12;

    private static final int KIND_SHIFT = 61;
    private static final int STAY_VERSIONS = (1 << (KIND_SHIFT - 32)) - 1;
    private static final int FIELDS = 6;

    private final EventQueue queue;
    private final double tolerance;

    /** The details of events that need more than one long. A freed slot is used next, while it is still in the cache. */
    private long[] slots = new long[64 * FIELDS];

    private int used;
    private final IntArrayList free = new IntArrayList();

    public Agenda(double tolerance, Consumer<EventHeap> preview) {
        this.tolerance = tolerance;
        queue = new EventQueue(preview);
    }

    /** Returns how much later a time may be and still be the same instant. */
    public double slack(double time) {
        return tolerance + ROUNDING * time + Double.MIN_NORMAL;
    }

    public void clear() {
        queue.clear();
        free.clear();
        used = 0;
    }

    /** Must be asked before the first event is looked at or removed. */
    public boolean isEmpty() {
        return queue.isEmpty();
    }

    public long first() {
        return queue.first();
    }

    /** Returns the first event's place in the order, which for a contact is its time plus the slack. */
    public double firstRank() {
        return queue.firstTime();
    }

    /** Removes the first event. Its details can be read until another is added. */
    public long remove() {
        long event = queue.remove();
        if (kind(event) != STAY_END) {
            free.add((int) event);
        }
        return event;
    }

    public void addStayEnd(double time, int host, int version) {
        queue.add(time, (long) (version & STAY_VERSIONS) << 32 | host);
    }

    public void addImport(double time, int host) {
        add(IMPORT, time, host, 0, 0, 0, 0, 0, 0);
    }

    /** Adds any other kind of event, and returns it. What its numbers mean is up to the kind. */
    long add(int kind, double time, int host, int version, int link, int target, long key, double until, double order) {
        return add(
                kind >= CANDIDATE ? time + slack(time) : time,
                kind,
                time,
                host,
                version,
                link,
                target,
                key,
                until,
                order);
    }

    /** Adds a rule's tick that comes after the contacts of its instant. */
    void addAfterContacts(double time, int host, int rule, long number) {
        add(time + 1.5 * slack(time), TICK, time, host, 0, rule, 0, number, 0, 0);
    }

    private long add(
            double rank,
            int kind,
            double time,
            int host,
            int version,
            int link,
            int target,
            long key,
            double until,
            double order) {
        int slot = free.isEmpty() ? grow() : free.popInt();
        slots[slot] = (long) version << 32 | Integer.toUnsignedLong(host);
        slots[slot + 1] = (long) link << 32 | Integer.toUnsignedLong(target);
        slots[slot + 2] = key;
        slots[slot + 3] = Double.doubleToRawLongBits(time);
        slots[slot + 4] = Double.doubleToRawLongBits(until);
        slots[slot + 5] = Double.doubleToRawLongBits(order);
        long event = (long) kind << KIND_SHIFT | slot;
        queue.add(rank, event);
        return event;
    }

    private int grow() {
        if (used == slots.length) {
            slots = Arrays.copyOf(slots, Math.multiplyExact(2, used));
        }
        used += FIELDS;
        return used - FIELDS;
    }

    public static int kind(long event) {
        return (int) (event >>> KIND_SHIFT);
    }

    /** Returns a number that no other waiting event has, but for the ends of stays. */
    static int slot(long event) {
        return (int) event / FIELDS;
    }

    public int host(long event) {
        return kind(event) == STAY_END ? (int) event : (int) slots[(int) event];
    }

    /** Returns whether an event was drawn for this version of its host or link. */
    public boolean isFor(long event, int version) {
        return kind(event) == STAY_END
                ? (int) (event >> 32) == (version & STAY_VERSIONS)
                : (int) (slots[(int) event] >> 32) == version;
    }

    int link(long event) {
        return (int) (slots[(int) event + 1] >> 32);
    }

    int target(long event) {
        return (int) slots[(int) event + 1];
    }

    long key(long event) {
        return slots[(int) event + 2];
    }

    public double time(long event) {
        return Double.longBitsToDouble(slots[(int) event + 3]);
    }

    double until(long event) {
        return Double.longBitsToDouble(slots[(int) event + 4]);
    }

    double order(long event) {
        return Double.longBitsToDouble(slots[(int) event + 5]);
    }

    /** Returns an event's host and, in the lower half, its target, each 0 if it has none. It takes no branch, for the sake of prefetching. */
    public long hostAndTarget(long event) {
        int hasSlot = -kind(event) >> 31;
        int slot = (int) event & hasSlot;
        int host = ((int) slots[slot] & hasSlot) | ((int) event & ~hasSlot);
        // The slot's end may lie in the next line of the cache. It is never negative, so loading it changes nothing.
        int target = (int) slots[slot + 1] & hasSlot & (int) ~(slots[slot + FIELDS - 1] >> 63);
        return (long) (host & ~(host >> 31)) << 32 | target;
    }
}
