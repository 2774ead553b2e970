package dev.firebreak.internal.engine.response;

import it.unimi.dsi.fastutil.ints.AbstractIntList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;

/** The hosts in one compartment, as a list in no order. Only changes from the start are stored, so that a run pays for those alone. */
final class CompartmentMembers extends AbstractIntList {
    private final int atStart;
    private Int2IntOpenHashMap hostAt = new Int2IntOpenHashMap();
    private Int2IntOpenHashMap placeOf = new Int2IntOpenHashMap();
    private int size;

    /** Prepares for runs that start with the hosts below some number in it. */
    CompartmentMembers(int atStart) {
        this.atStart = atStart;
    }

    void reset() {
        hostAt = new Int2IntOpenHashMap();
        placeOf = new Int2IntOpenHashMap();
        size = atStart;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int getInt(int place) {
        return hostAt.getOrDefault(place, place);
    }

    void enter(int host) {
        put(host, size++);
    }

    void leave(int host) {
        put(getInt(--size), placeOf.getOrDefault(host, host));
    }

    private void put(int host, int place) {
        hostAt.put(place, host);
        placeOf.put(host, place);
    }
}
