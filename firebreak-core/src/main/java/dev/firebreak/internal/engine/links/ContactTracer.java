package dev.firebreak.internal.engine.links;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.timed.ContactsByNode;
import dev.firebreak.internal.timed.TimedContacts;
import java.util.function.IntConsumer;

/** Finds a host's contacts, in either direction: its neighbours, or on a replay those whom the record has it meet lately. All threads share it. */
public interface ContactTracer {
    /** Visits those whom a host meets from one time up to but not including another, some perhaps more than once. */
    void forEachContact(int host, double from, double to, IntConsumer visitor);

    static ContactTracer of(Hosts hosts) {
        SparseMatrix neighbours =
                hosts.isSymmetric() ? hosts.incoming() : hosts.incoming().symmetricPattern();
        return (host, from, to, visitor) -> {
            for (int entry = neighbours.start(host); entry < neighbours.end(host); entry++) {
                visitor.accept(neighbours.column(entry));
            }
        };
    }

    /** Nobody is met before the first cycle begins. */
    static ContactTracer of(Playback playback) {
        TimedContacts contacts = playback.contacts().bothWays();
        ContactsByNode byNode = new ContactsByNode(contacts);
        double cycle = playback.cycle();
        double tolerance = playback.tolerance();
        return (host, from, to, visitor) -> {
            double first = playback.repeats() ? Math.max(0, Math.floor(from / cycle)) : 0;
            // A window that reaches into a third cycle holds the whole of the second.
            for (int round = 0; round < (playback.repeats() ? 2 : 1); round++) {
                double opens = from - (first + round) * cycle;
                double closes = to - (first + round) * cycle - tolerance;
                for (int entry = byNode.firstLasting(host, opens - tolerance);
                        entry < byNode.end(host) && contacts.start(byNode.record(entry)) < closes;
                        entry++) {
                    int record = byNode.record(entry);
                    if (contacts.isSpell(record)
                            ? contacts.end(record) > opens + tolerance
                            : contacts.start(record) >= opens - tolerance) {
                        visitor.accept(byNode.partner(entry, host));
                    }
                }
            }
        };
    }
}
