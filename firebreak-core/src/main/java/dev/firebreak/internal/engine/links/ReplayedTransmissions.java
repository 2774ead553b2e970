package dev.firebreak.internal.engine.links;

import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.Playback;
import dev.firebreak.internal.timed.ContactsByNode;
import dev.firebreak.internal.timed.TimedContacts;
import java.util.stream.IntStream;

/**
 * Draws when replayed contacts transmit. Along a node's records, laid end to end by their doses, transmissions are a Poisson process;
 * so one draw skips to the next record that transmits, and where it falls there tells in which cycle, and when within a spell.
 * The cost follows the transmissions, and not the record. This is the idea of Holme's tsir (2021), by node rather than by link.
 *
 * <p>A link is a record. Times count from where the first cycle begins. One serves one thread.
 */
public final class ReplayedTransmissions implements Transmissions {
    private final Shared shared;
    private final ContactsByNode byNode;
    private final ContactsByNode.Walker walker;
    private final TimedContacts contacts;
    private final double cycle;
    private final boolean repeats;
    private final double tolerance;
    private final double longestSpell;
    private double order;

    /** What all threads share. */
    public record Shared(Playback playback, ContactsByNode byNode, double longestSpell) {
        public static Shared of(Playback playback, TimedContacts contacts) {
            return new Shared(
                    playback,
                    new ContactsByNode(contacts),
                    IntStream.range(0, contacts.size())
                            .mapToDouble(record -> contacts.end(record) - contacts.start(record))
                            .max()
                            .orElse(0));
        }

        /** Returns when a run's first cases appear. */
        public double start(RandomStream dice) {
            return Double.isNaN(playback.start()) ? playback.cycle() * dice.uniform() : playback.start();
        }
    }

    /** Hears of transmissions, each by its entry among the source's contacts. */
    public interface EntryListener {
        void transmits(int source, int entry, double time);
    }

    public ReplayedTransmissions(Shared shared) {
        this.shared = shared;
        byNode = shared.byNode();
        walker = byNode.new Walker();
        contacts = byNode.contacts();
        cycle = shared.playback().cycle();
        repeats = shared.playback().repeats();
        tolerance = shared.playback().tolerance();
        longestSpell = shared.longestSpell();
    }

    /**
     * Returns how early within its instant the last transmission came, from 0 up to 1. Of those that reach a node at one instant,
     * the earliest counts, which shares the chance among them in proportion to their doses.
     */
    @Override
    public double order() {
        return order;
    }

    /**
     * Draws the first transmission through each of a node's records, at some rate, during a stay.
     *
     * @param from when the stay begins; it takes in the contacts of that instant
     * @param played the last instant whose contacts have acted, and do not act again
     * @param to when the stay ends, before the contacts of that instant
     */
    public void drawEntries(
            int node, double from, double played, double to, double rate, RandomStream dice, EntryListener listener) {
        double open = firstOpen(from, played);
        double round = round(open);
        double until = to - tolerance;
        double rounds = repeats ? Math.floor((to - open + longestSpell) / cycle) + 1 : 1;
        double spacing = 1 / (rate * cycle * rounds);
        int lasting = byNode.firstLasting(node, open - round * cycle);
        // The records still to come in this cycle, and then those that come first in the next.
        for (int part = 0; part < (repeats ? 2 : 1); part++) {
            int limit = part == 0 ? byNode.end(node) : lasting;
            for (int entry = part == 0 ? lasting : byNode.start(node); entry < limit; entry++) {
                entry = walker.skip(entry, limit, spacing * dice.exponential());
                if (entry == limit) {
                    break;
                }
                double first = (round + part) * cycle
                        + (contacts.hasSpells() ? contacts.start(byNode.record(entry)) : byNode.lasting(entry));
                if (first >= until) {
                    return;
                }
                order = walker.part();
                double time = rounds == 1 && !contacts.hasSpells()
                        ? first
                        : timeOfFirst(byNode.record(entry), round, rounds, from, played, rate, dice);
                if (time < until) {
                    listener.transmits(node, entry, time);
                }
            }
        }
    }

    @Override
    public void drawFirst(
            int node, double from, double played, double to, double rate, RandomStream dice, Listener listener) {
        drawEntries(
                node,
                from,
                played,
                to,
                rate,
                dice,
                (source, entry, time) ->
                        listener.transmits(source, byNode.record(entry), byNode.partner(entry, source), time));
    }

    @Override
    public double start(RandomStream dice) {
        return shared.start(dice);
    }

    @Override
    public double tolerance() {
        return tolerance;
    }

    @Override
    public double instantDose(int record) {
        return contacts.isSpell(record) ? 0 : cycle * contacts.amount(record);
    }

    @Override
    public double firings(int record, double span) {
        return contacts.amount(record) * (span + cycle);
    }

    @Override
    public int layer(int record) {
        return contacts.layer(record);
    }

    /** Returns when a record transmits that the walker has stopped in, if it was laid out for so many rounds. */
    private double timeOfFirst(
            int record, double round, double rounds, double from, double played, double rate, RandomStream dice) {
        if (rounds == Double.POSITIVE_INFINITY) {
            return drawNext(record, from, played, rate, dice);
        }
        double time = timeAt(record, nextRound(record, round, from, firstOpen(from, played)), walker.part() * rounds);
        // A spell that is under way may have transmitted too early, and then starts afresh.
        return time < from && contacts.isSpell(record) ? drawNext(record, from, played, rate, dice) : time;
    }

    @Override
    public double drawNext(int record, double from, double played, double rate, RandomStream dice) {
        double open = firstOpen(from, played);
        double round = nextRound(record, round(open), from, open);
        double passed = contacts.isSpell(record)
                ? Math.max(
                        0,
                        (from - round * cycle - contacts.start(record))
                                / (contacts.end(record) - contacts.start(record)))
                : 0;
        double time = timeAt(record, round, passed + dice.exponential() / (rate * cycle * contacts.amount(record)));
        return contacts.isSpell(record) ? Math.max(from, time) : time;
    }

    /** Returns the time from which instants still lie ahead. Two instants are more than the tolerance apart. */
    private double firstOpen(double from, double played) {
        return Math.max(from - tolerance, played + tolerance / 2);
    }

    private double round(double time) {
        return repeats && time >= cycle ? Math.floor(time / cycle) : 0;
    }

    /** Returns the first round, from a given one, in which a record is not yet over. */
    private double nextRound(int record, double round, double from, double open) {
        boolean over = contacts.isSpell(record)
                ? round * cycle + contacts.end(record) <= from + tolerance / 2
                : contacts.start(record) < open - round * cycle;
        return over ? round + 1 : round;
    }

    /** Returns the time at which a record has been played so many times over, counting from the beginning of a round. */
    private double timeAt(int record, double round, double plays) {
        double whole = plays < 1 ? 0 : Math.floor(plays);
        if (whole == Double.POSITIVE_INFINITY || (!repeats && round + whole > 0)) {
            return Double.POSITIVE_INFINITY;
        }
        order = plays - whole;
        return (round + whole) * cycle
                + contacts.start(record)
                + order * (contacts.end(record) - contacts.start(record));
    }
}
