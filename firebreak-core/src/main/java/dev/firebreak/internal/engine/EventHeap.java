package dev.firebreak.internal.engine;

import java.util.Arrays;

/** A four-way heap of events by time, each with a long that says what it is. */
final class EventHeap {
    private double[] times = new double[64];
    private long[] events = new long[64];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    int size() {
        return size;
    }

    /** Returns an event by its place, in no order. */
    long at(int place) {
        return events[place];
    }

    long first() {
        return events[0];
    }

    void clear() {
        size = 0;
    }

    double firstTime() {
        return times[0];
    }

    void add(double time, long event) {
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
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
    long remove() {
        long first = events[0];
        double time = times[--size];
        int place = 0;
        for (int child = 1; child < size; child = 4 * place + 1) {
            int least = child;
            for (int sibling = child + 1; sibling < Math.min(size, child + 4); sibling++) {
                least = times[sibling] < times[least] ? sibling : least;
            }
            if (times[least] >= time) {
                break;
            }
            times[place] = times[least];
            events[place] = events[least];
            place = least;
        }
        times[place] = time;
        events[place] = events[size];
        return first;
    }
}
