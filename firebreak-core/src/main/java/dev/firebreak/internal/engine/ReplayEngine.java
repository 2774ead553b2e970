package dev.firebreak.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.ContactRules;
import dev.firebreak.internal.timed.TimedContacts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Any model on replayed contacts, with stays of any distribution, from a queue of events.
 *
 * <p>A node that enters a compartment draws the first transmission through each of its records, at the highest rate that it could
 * have. Once one has come, the record is watched: its next transmission is drawn at the true rate, and anew whenever the target
 * changes. So no record fires idly twice, however large its dose, and a run costs as much as its transmissions.
 */
final class ReplayEngine implements Engine {
    /** In place of a record, for the end of a stay. */
    private static final int STAY = -1;
    /** In place of the target's version, for a transmission that was drawn at the highest rate. */
    private static final int FIRST = -1;

    private final ReplayedTransmissions.Shared shared;
    private final ReplayedTransmissions transmissions;
    private final ReplayedTransmissions.Listener scheduleFirst = this::scheduleFirst;
    private final TimedContacts contacts;
    private final ContactRules rules;
    private final SojournTimes stays;
    private final RunRecord trace;
    private final double tolerance;
    /** For each compartment, whether a contact may still act on a node in it, now or later. */
    private final boolean[] receptive;

    private final byte[] state;
    /** Counts each host's changes; an event is void once a host that it was drawn for has changed. */
    private final int[] versions;

    private final double[] stayEnds;
    /** For each host, the records that lead to it and are watched, each followed by its source's version. */
    private final @Nullable IntArrayList[] watched;

    private final IntArrayList touched = new IntArrayList();
    private final EventHeap queue = new EventHeap();
    private final List<@Nullable Event> events = new ArrayList<>();
    private final IntArrayList freeSlots = new IntArrayList();
    private final List<Event> firsts = new ArrayList<>();
    private final List<Effect> effects = new ArrayList<>();
    private final DoubleSupplier[] samplers;
    private RandomStream dice = new RandomStream(0, 0);
    private double start;
    private double played;

    private record Event(double time, int host, int version, int record, int targetVersion, double order) {}

    /** What a transmission would do, if no other of its instant comes before it. */
    private record Effect(int target, double order, int source, CompiledModel.Rule rule) {}

    ReplayEngine(CompiledModel model, ReplayedTransmissions.Shared shared, SojournTimes stays, RunRecord trace) {
        this.shared = shared;
        this.stays = stays;
        this.trace = trace;
        transmissions = new ReplayedTransmissions(shared);
        contacts = shared.playback().contacts();
        tolerance = shared.playback().tolerance();
        trace.tolerate(tolerance);
        rules = new ContactRules(model);
        receptive = new boolean[model.count()];
        for (int compartment = 0; compartment < model.count(); compartment++) {
            BitSet ahead = model.reachable(compartment);
            receptive[compartment] = model.contacts().stream().anyMatch(rule -> ahead.get(rule.from()));
        }
        state = new byte[contacts.nodes()];
        versions = new int[state.length];
        stayEnds = new double[state.length];
        watched = new IntArrayList[state.length];
        samplers = new DoubleSupplier[model.count()];
    }

    @Override
    public void start(long[] configuration, RandomStream newDice) {
        startAt(shared.start(newDice), configuration, newDice);
    }

    @Override
    public void startAt(double phase, long[] configuration, RandomStream newDice) {
        dice = newDice;
        start = phase;
        played = Double.NEGATIVE_INFINITY;
        Arrays.setAll(samplers, compartment -> stays.sampler(compartment, dice));
        touched.forEach(host -> {
            state[host] = 0;
            versions[host] = 0;
            watched[host] = null;
        });
        touched.clear();
        queue.clear();
        events.clear();
        freeSlots.clear();
        for (long entry : configuration) {
            trace.placeHost(Engine.host(entry), Engine.compartment(entry));
            enter(start, Engine.host(entry), Engine.compartment(entry));
        }
        for (int host = 0; stays.exitRate(0) > 0 && host < state.length; host++) {
            if (versions[host] == 0) {
                enter(start, host, 0);
            }
        }
    }

    @Override
    public boolean runUntil(double end) {
        while (!queue.isEmpty()) {
            Event event = first();
            if (!isLive(event)) {
                remove();
            } else if (since(event.time) - tolerance > end) {
                return true;
            } else if (event.record == STAY) {
                remove();
                int own = state[event.host];
                change(
                        event.time,
                        InfectionLog.NOBODY,
                        event.host,
                        stays.exit(own, stays.exitRate(own) * dice.uniform()));
            } else {
                playInstant(event.time);
            }
        }
        return false;
    }

    private double since(double time) {
        return Math.max(0, time - start);
    }

    private Event first() {
        return requireNonNull(events.get((int) queue.first()));
    }

    private Event remove() {
        int slot = (int) queue.remove();
        freeSlots.add(slot);
        return requireNonNull(events.set(slot, null));
    }

    private boolean isLive(Event event) {
        if (versions[event.host] != event.version || event.record == STAY) {
            return versions[event.host] == event.version;
        }
        int target = contacts.partner(event.record, event.host);
        return event.targetVersion == FIRST ? receptive[state[target]] : event.targetVersion == versions[target];
    }

    /** Lets all transmissions of one time act together, on the states as they stand. */
    private void playInstant(double time) {
        while (!queue.isEmpty() && first().record != STAY && first().time == time) {
            Event event = remove();
            if (isLive(event)) {
                weigh(event);
            }
        }
        played = time;
        if (effects.size() > 1) {
            effects.sort(Comparator.comparingInt(Effect::target).thenComparingDouble(Effect::order));
        }
        for (int index = 0; index < effects.size(); index++) {
            Effect effect = effects.get(index);
            if (index == 0 || effects.get(index - 1).target != effect.target) {
                change(time, effect.source, effect.target, effect.rule);
            }
        }
        for (Event event : firsts) {
            if (isLive(event)) {
                watch(event);
            }
        }
        effects.clear();
        firsts.clear();
    }

    private void weigh(Event event) {
        int target = contacts.partner(event.record, event.host);
        double rate = rules.rate(state[event.host], state[target]);
        double order = event.order;
        if (event.targetVersion == FIRST) {
            firsts.add(event);
            if (rules.topRate(state[event.host]) * dice.uniform() >= rate) {
                // It was idle. What is left of an instant's dose acts at the true rate; a spell goes on once it is
                // watched.
                order += contacts.isSpell(event.record) || rate == 0
                        ? 1
                        : dice.exponential() / (rate * shared.playback().cycle() * contacts.amount(event.record));
            }
        }
        if (order < 1) {
            effects.add(new Effect(
                    target,
                    order,
                    event.host,
                    SojournTimes.pick(rules.acting(state[event.host], state[target]), rate * dice.uniform())));
        }
    }

    private void watch(Event event) {
        int target = contacts.partner(event.record, event.host);
        IntArrayList records = watched[target];
        if (records == null) {
            records = new IntArrayList();
            watched[target] = records;
            touched.add(target);
        } else if (Integer.bitCount(records.size()) == 1) {
            dropVoid(target, records);
        }
        records.add(event.record);
        records.add(event.version);
        scheduleNext(event.time, event.record, target);
    }

    private void dropVoid(int target, IntArrayList records) {
        int kept = 0;
        for (int index = 0; index < records.size(); index += 2) {
            if (versions[contacts.partner(records.getInt(index), target)] == records.getInt(index + 1)) {
                records.set(kept++, records.getInt(index));
                records.set(kept++, records.getInt(index + 1));
            }
        }
        records.size(kept);
    }

    private void change(double time, int source, int host, CompiledModel.Rule rule) {
        trace.move(since(time), rule.from(), rule.to(), 1);
        if (rule.infection()) {
            trace.infect(since(time), source, host);
        }
        enter(time, host, rule.to());
    }

    private void enter(double time, int host, int compartment) {
        if (versions[host]++ == 0) {
            touched.add(host);
        }
        state[host] = (byte) compartment;
        stayEnds[host] = time + samplers[compartment].getAsDouble();
        if (stayEnds[host] < Double.POSITIVE_INFINITY) {
            schedule(new Event(stayEnds[host], host, versions[host], STAY, 0, 0));
        }
        if (rules.topRate(compartment) > 0) {
            transmissions.drawFirst(
                    host, time, played, stayEnds[host], rules.topRate(compartment), dice, scheduleFirst);
        }
        IntArrayList records = watched[host];
        if (records != null) {
            dropVoid(host, records);
            for (int index = 0; index < records.size(); index += 2) {
                scheduleNext(time, records.getInt(index), host);
            }
        }
    }

    private void scheduleFirst(int source, int entry, double time) {
        int record = shared.byNode().record(entry);
        if (receptive[state[contacts.partner(record, source)]]) {
            schedule(new Event(time, source, versions[source], record, FIRST, transmissions.order()));
        }
    }

    private void scheduleNext(double now, int record, int target) {
        int source = contacts.partner(record, target);
        double rate = rules.rate(state[source], state[target]);
        double time = rate > 0 ? transmissions.drawNext(record, now, played, rate, dice) : Double.POSITIVE_INFINITY;
        if (time < stayEnds[source] - tolerance) {
            schedule(new Event(time, source, versions[source], record, versions[target], transmissions.order()));
        }
    }

    private void schedule(Event event) {
        int slot = freeSlots.isEmpty() ? events.size() : freeSlots.popInt();
        if (slot == events.size()) {
            events.add(event);
        } else {
            events.set(slot, event);
        }
        // Contacts wait by the tolerance, so that the stays that end at their instant come first.
        queue.add(event.record == STAY ? event.time : event.time + tolerance, slot);
    }

    @Override
    public long[] snapshot() {
        return touched.intStream()
                .distinct()
                .filter(host -> state[host] != 0)
                .mapToLong(host -> Engine.entry(host, state[host]))
                .toArray();
    }
}
