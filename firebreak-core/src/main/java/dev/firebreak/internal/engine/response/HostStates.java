package dev.firebreak.internal.engine.response;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What an engine knows of each host, side by side so that one load from memory brings it all. Clearing costs as much as was touched. */
public final class HostStates {
    /** It has been detected since it was last infected. */
    static final int DETECTED = 1 << 8;

    static final int DOSED = 1 << 9;
    /** Its links are all cut for good. */
    static final int CLOSED = 1 << 10;
    /** Some of its links are in {@link WatchedLinks}. */
    static final int WATCHED = 1 << 11;

    /** It has caught up on the rules that were put off until the outbreak met it. */
    static final int MET = 1 << 13;

    private static final int TOUCHED = 1 << 12;
    private static final int COMPARTMENT = 0xFF;
    private static final int FIELDS = 4;

    /** The compartment and the marks, the version, and where its effects and its isolation are kept, or 0. */
    private final int[] fields;

    private final IntArrayList touched = new IntArrayList();

    public HostStates(int hosts) {
        fields = new int[Math.multiplyExact(FIELDS, hosts)];
    }

    public int size() {
        return fields.length / FIELDS;
    }

    public void clear() {
        for (int index = 0; index < touched.size(); index++) {
            Arrays.fill(fields, FIELDS * touched.getInt(index), FIELDS * touched.getInt(index) + FIELDS, 0);
        }
        touched.clear();
    }

    public int compartment(int host) {
        return fields[FIELDS * host] & COMPARTMENT;
    }

    /** Counts a host's stays; an event is void once a host that it was drawn for has begun another. */
    public int version(int host) {
        return fields[FIELDS * host + 1];
    }

    /** Begins a stay, and returns its version. */
    public int enter(int host, int compartment) {
        mark(host, 0);
        fields[FIELDS * host] = (fields[FIELDS * host] & ~COMPARTMENT) | compartment;
        return ++fields[FIELDS * host + 1];
    }

    boolean is(int host, int mark) {
        return (fields[FIELDS * host] & mark) != 0;
    }

    void mark(int host, int mark) {
        if (!is(host, TOUCHED)) {
            touched.add(host);
        }
        fields[FIELDS * host] |= mark | TOUCHED;
    }

    void unmark(int host, int mark) {
        fields[FIELDS * host] &= ~mark;
    }

    int firstEffect(int host) {
        return fields[FIELDS * host + 2];
    }

    void setFirstEffect(int host, int place) {
        mark(host, 0);
        fields[FIELDS * host + 2] = place;
    }

    int isolation(int host) {
        return fields[FIELDS * host + 3];
    }

    void setIsolation(int host, int place) {
        mark(host, 0);
        fields[FIELDS * host + 3] = place;
    }

    /** Returns the hosts that are outside compartment 0. */
    public IntStream moved() {
        return touched.intStream().filter(host -> compartment(host) != 0);
    }
}
