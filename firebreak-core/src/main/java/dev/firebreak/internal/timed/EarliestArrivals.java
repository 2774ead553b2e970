package dev.firebreak.internal.timed;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The earliest time at which a chain of contacts from one node reaches each other, by Dijkstra's search. On a reversed record it gives
 * the latest departures. It costs as much as the records of the nodes that it reaches.
 */
public final class EarliestArrivals {
    private static final Comparator<Arrival> EARLIEST = Comparator.comparingDouble(Arrival::time)
            .thenComparing(Arrival::after)
            .thenComparingInt(Arrival::steps)
            .thenComparingInt(Arrival::node);

    private final ContactsByNode byNode;
    private final boolean strict;
    private final boolean reversed;

    /**
     * How a node is reached.
     *
     * @param after whether the instants of that very time come too early to lead on
     */
    public record Arrival(int node, double time, boolean after, int via, int steps) {}

    /**
     * Prepares a record.
     *
     * @param strict whether contacts at one time do not chain
     * @param reversed whether it is played backwards, so that a spell takes in its end and not its start
     */
    public EarliestArrivals(TimedContacts contacts, boolean strict, boolean reversed) {
        byNode = new ContactsByNode(reversed ? contacts.reversed() : contacts);
        this.strict = strict;
        this.reversed = reversed;
    }

    /** Returns the arrivals at all other nodes that are reached, earliest first. */
    public List<Arrival> from(int root) {
        return from(root, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Returns the same by the contacts of a window alone. It takes in both its ends, and is given in the record's own times, also if that is reversed. */
    public List<Arrival> from(int root, double opens, double closes) {
        double last = reversed ? 0 - opens : closes;
        Int2ObjectOpenHashMap<Arrival> best = new Int2ObjectOpenHashMap<>();
        PriorityQueue<Arrival> queue = new PriorityQueue<>(EARLIEST);
        List<Arrival> reached = new ArrayList<>();
        // Backwards, the search sets out just past the window, as spells that are on at its last instant overlap there.
        double first = reversed ? 0 - closes : opens;
        queue.add(new Arrival(root, reversed ? Math.nextDown(first) : first, reversed, root, 0));
        best.put(root, queue.element());
        while (!queue.isEmpty()) {
            Arrival here = queue.remove();
            if (!here.equals(best.get(here.node))) {
                continue;
            }
            reached.add(here.time < first ? new Arrival(here.node, first, here.after, here.via, here.steps) : here);
            for (int entry = byNode.firstLasting(here.node, here.time);
                    entry < byNode.end(here.node) && byNode.contacts().start(byNode.record(entry)) <= last;
                    entry++) {
                Arrival next = through(byNode.record(entry), here, last);
                if (next != null && (!best.containsKey(next.node) || EARLIEST.compare(next, best.get(next.node)) < 0)) {
                    best.put(next.node, next);
                    queue.add(next);
                }
            }
        }
        return reached.subList(1, reached.size());
    }

    private @Nullable Arrival through(int record, Arrival here, double last) {
        TimedContacts contacts = byNode.contacts();
        boolean isSpell = contacts.isSpell(record);
        boolean takesInEnd = !isSpell || (reversed && !strict);
        if (isSpell && reversed && contacts.start(record) == last) {
            return null;
        }
        if (contacts.end(record) < here.time || (contacts.end(record) == here.time && (here.after || !takesInEnd))) {
            return null;
        }
        boolean after = strict
                || (contacts.start(record) <= here.time && here.after)
                || (isSpell && reversed && contacts.start(record) >= here.time);
        return new Arrival(
                contacts.partner(record, here.node),
                Math.max(here.time, contacts.start(record)),
                after,
                here.node,
                here.steps + 1);
    }
}
