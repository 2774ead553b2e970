package dev.firebreak.internal.engine.queue;

import java.util.Arrays;
import java.util.stream.LongStream;

/** A four-way heap of events by time, each with a long that says what it is. */
public final class EventHeap {
    /** What stands past the last event, so that a family is always four. */
    private static final long NEVER = Long.MAX_VALUE;

    /** The bits of the times, which are not negative, and so in the same order. */
    private long[] times = LongStream.generate(() -> NEVER).limit(64).toArray();

    private long[] events = new long[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public int size() {
        return size;
    }

    /** Returns an event by its place, in no order. */
    public long at(int place) {
        return events[place];
    }

    long first() {
        return events[0];
    }

    public void clear() {
        Arrays.fill(times, 0, size, NEVER);
        size = 0;
    }

    public double firstTime() {
        return Double.longBitsToDouble(times[0]);
    }

    public void add(double when, long event) {
        long time = Double.doubleToRawLongBits(when) & Long.MAX_VALUE;
        if (size + 4 > times.length) {
            times = Arrays.copyOf(times, 2 * size);
            Arrays.fill(times, size, times.length, NEVER);
            events = Arrays.copyOf(events, 2 * size);
        }
        int place = size++;
        for (int parent = (place - 1) >> 2; place > 0 && times[parent] > time; parent = (place - 1) >> 2) {
            times[place] = times[parent];
            events[place] = events[parent];
            place = parent;
        }
        times[place] = time;
        events[place] = event;
    }

    /** Removes the earliest event, and returns it. */
    public long remove() {
        long first = events[0];
        long time = times[--size];
        times[size] = NEVER;
        int place = 0;
        for (int child = 1; child < size; child = 4 * place + 1) {
            // Which child is earliest is a toss-up, so it is found by arithmetic and not by branches.
            int left = child + (int) ((times[child + 1] - times[child]) >>> 63);
            int right = child + 2 + (int) ((times[child + 3] - times[child + 2]) >>> 63);
            int least = left + ((right - left) & (int) ((times[right] - times[left]) >> 63));
            if (times[least] >= time) {
                break;
            }
            times[place] = times[least];
            events[place] = events[least];
            place = least;
        }
        if (size > 0) {
            times[place] = time;
            events[place] = events[size];
        }
        return first;
    }
}
