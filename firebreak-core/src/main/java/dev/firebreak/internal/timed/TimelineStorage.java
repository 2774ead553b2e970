package dev.firebreak.internal.timed;

import dev.firebreak.InputException;
import java.io.Serializable;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a network's timeline is made of.
 *
 * @param closing for each spell that is on at the last instant of a window, one of the least length that starts then. They give no dose
 * @param lasting the spells without an end, from where the record ends. They act only in a replay that is played once
 * @param origin where the cycle begins, in the clock's ticks
 * @param cycle the period with which the record repeats unless the user gives one, in the unit of results
 * @param listed how many records the source has in the window, before those of one pair at one time are added up
 * @param medianWeight the median of those records' own weights, or 1 if they are spells
 * @param weights how the network's weights stand to the records' amounts
 * @param presence when each node is present; null if all always are
 * @param occupancy how full the places were, if the contacts come from stays
 */
public record TimelineStorage(
        TimedContacts contacts,
        TimedContacts closing,
        TimedContacts lasting,
        FileClock clock,
        double origin,
        double cycle,
        long listed,
        double medianWeight,
        Weights weights,
        @Nullable Presence presence,
        @Nullable Occupancy occupancy)
        implements Serializable {
    /** Times closer than this part of the cycle are one instant, since a change of unit or a sum of stays blurs them by rounding. */
    public static final double SAME_INSTANT = 1e-9;

    /** The code of the note that a file's order of contacts is lost. */
    public static final String ORDER_DROPPED = "times-dropped";

    /** The code of the note that a file's times could not be described. */
    public static final String UNREADABLE = "times-unreadable";

    /** What the weights of the network are. */
    public enum Weights {
        SUMMED_AMOUNTS,
        /** Each is 1, and the amounts of a link's records have been scaled to add up to that. */
        ALL_ONE,
        /** The links had no times, and each is a spell while both its nodes are present. Its rate is then β times the weight that it had. */
        RATES_WHILE_PRESENT,

        /** Those of a reading without times. The timeline can then be described, but not played. */
        UNRELATED
    }

    /** Returns a network's timeline, or throws if it has none that can be played. */
    public static TimelineStorage playable(@Nullable TimelineStorage timeline) {
        if (timeline == null || timeline.weights == Weights.UNRELATED) {
            throw new InputException(
                    "this network has no times for its contacts; read it with ReadOptions.withTimes, or build it from contacts");
        }
        return timeline;
    }

    /** Returns the timeline of some nodes, given each node's new number, or -1. Its cycle stays. */
    public TimelineStorage among(int count, IntUnaryOperator place) {
        TimedContacts kept = contacts.among(count, place);
        if (kept.size() == 0) {
            throw new InputException("no contact is left among the other nodes; drop fewer");
        }
        return new TimelineStorage(
                kept,
                closing.among(count, place),
                lasting.among(count, place),
                clock,
                origin,
                cycle,
                listed - contacts.size() + kept.size(),
                medianWeight,
                weights,
                presence == null ? null : presence.among(count, place),
                occupancy);
    }

    /** Returns the same timeline with who is present, given in ticks. */
    public TimelineStorage withPresence(Presence inTicks, boolean endsIncluded) {
        double beyond = endsIncluded ? 2 * SAME_INSTANT * cycle : 0;
        Presence inUnits = inTicks.moved(this::inUnits, end -> inUnits(end) + beyond);
        return new TimelineStorage(
                contacts, closing, lasting, clock, origin, cycle, listed, medianWeight, weights, inUnits, occupancy);
    }

    /** Returns the same timeline as that of so many stays. */
    public TimelineStorage ofStays(long stays, Occupancy places) {
        return new TimelineStorage(
                contacts, closing, lasting, clock, origin, cycle, stays, medianWeight, weights, presence, places);
    }

    /** Returns the same timeline as that of links which had no times. */
    public TimelineStorage ofLinksWhilePresent() {
        return new TimelineStorage(
                contacts,
                closing,
                lasting,
                clock,
                origin,
                cycle,
                listed,
                medianWeight,
                Weights.RATES_WHILE_PRESENT,
                presence,
                occupancy);
    }

    /** Returns a time in ticks as one in the unit of results, from where the cycle begins. */
    public double inUnits(double ticks) {
        return (ticks - origin) / clock.ticksInAUnit();
    }

    /** Returns whether the record has no cycle in which it could repeat, as those who have left do not come back. */
    public boolean isPlayedOnce() {
        return occupancy != null || weights == Weights.RATES_WHILE_PRESENT;
    }

    /** Returns the contacts along which a chain can run, which needs a spell for one instant only. */
    public TimedContacts chained() {
        return contacts.followedBy(closing);
    }

    /** Returns a time on a chain as one within the window. */
    public double withinWindow(double time) {
        return closing.size() == 0 ? time : Math.min(time, closing.start(0));
    }
}
