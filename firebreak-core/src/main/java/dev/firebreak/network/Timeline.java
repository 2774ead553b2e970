package dev.firebreak.network;

import dev.firebreak.InputException;
import dev.firebreak.Internal;
import dev.firebreak.internal.text.Words;
import dev.firebreak.internal.timed.Occupancy;
import dev.firebreak.internal.timed.Presence;
import dev.firebreak.internal.timed.TimelineStorage;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * When the contacts of a network took place. Times count from where the record's cycle begins: the start of the window, or else
 * the first contact. They are in days if the unit is known, and otherwise in the source's own numbers. Immutable.
 */
public final class Timeline {
    private final TimelineStorage storage;

    Timeline(TimelineStorage storage) {
        this.storage = storage;
    }

    /** Returns how many records lie in the window, without self-loops and weights of 0. In a table of stays, a record is a stay. */
    public long records() {
        return storage.listed();
    }

    /** Returns whether some contacts last for a while, rather than being instants. */
    public boolean hasSpells() {
        return isOfStays() || storage.contacts().hasSpells();
    }

    /**
     * Returns whether the contacts come from a table of stays, which a replay plays once.
     *
     * @since 0.3.0
     */
    public boolean isOfStays() {
        return storage.occupancy() != null;
    }

    /**
     * Returns whether a node is present at a time. Without stays or a table of presence, every node always is.
     *
     * @since 0.3.0
     */
    public boolean isPresent(int node, double time) {
        Presence presence = storage.presence();
        Objects.checkIndex(node, storage.contacts().nodes());
        return presence == null || presence.isPresent(node, time + TimelineStorage.SAME_INSTANT * storage.cycle() / 2);
    }

    /** Returns whether the unit is known, so that all rates and times are in days. */
    public boolean isInDays() {
        return storage.clock().isInDays();
    }

    /** Returns the time of the first contact or stay. */
    public double first() {
        Occupancy stays = storage.occupancy();
        return stays != null ? stays.first() : storage.contacts().start(0);
    }

    /** Returns the time of the last contact, or where the last spell or stay ends. */
    public double last() {
        Occupancy stays = storage.occupancy();
        return stays != null ? stays.last() : storage.contacts().lastEnd();
    }

    /**
     * Returns the period with which the record repeats unless a replay gives another. It runs to the end of the window or else the
     * last time, plus for instants the least gap between two times, and is rounded up to whole days if the unit is known.
     */
    public double cycle() {
        return storage.cycle();
    }

    /**
     * Returns the time that a date or a number in the source's terms stands for.
     *
     * @throws InputException if the source does not write its times that way
     */
    public double parse(String text) {
        return (storage.clock().read("the time", text).ticks() - storage.origin())
                / storage.clock().ticksInAUnit();
    }

    /** Returns a time in the source's terms: its own number, or an ISO date in the zone of its first date. */
    public String format(double time) {
        return storage.clock().text(storage.origin(), time * storage.clock().ticksInAUnit());
    }

    /** Returns a time for people to read, which for a Unix time is its date. */
    @Internal
    public String shown(double time) {
        return storage.clock().shown(storage.origin(), time * storage.clock().ticksInAUnit());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Timeline that && storage.equals(that.storage);
    }

    @Override
    public int hashCode() {
        return storage.hashCode();
    }

    @Override
    public String toString() {
        return Words.count(records(), isOfStays() ? "stay" : "record") + " from " + shown(first()) + " to "
                + shown(last());
    }
}
