package dev.firebreak.internal.engine;

import dev.firebreak.internal.engine.links.CumulativeLinks;
import dev.firebreak.internal.engine.links.LinkPrefetcher;
import dev.firebreak.internal.engine.queue.EventHeap;
import dev.firebreak.internal.engine.queue.EventQueue;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.sampling.PreparedNetwork;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.ContactRules;
import dev.firebreak.internal.scenario.SojournTimes;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Any model on a network in continuous time, with stays of any distribution, from a queue of events.
 *
 * <p>A node that can act on others fires along its light links as one Poisson process, and a firing that finds
 * nothing to do is dropped; so a hub costs no more than any node. On a heavy link such idle firings would be the
 * bulk of the work, so it is scheduled on its own, and only while it can act.
 *
 * <p>The queue is that of the next-reaction method (Gibson and Bruck 2000), and idle firings are the phantom
 * processes of Cota and Ferreira (2017). A run costs as much as its events, idle ones included.
 */
final class GeneralEngine implements Engine {
    /** How often, on average, a light link may fire during one stay. */
    private static final double LIGHT_FIRINGS = 4;

    private static final int LEAVE = 0;
    private static final int FIRE = 1;
    private static final int HEAVY = 2;
    private static final int EVENT_FIELDS = 4;

    private final Shared shared;
    private final SojournTimes stays;
    private final byte[] state;
    /** Counts each host's changes; an event is void once a host that it was drawn for has changed. */
    private final int[] versions;

    private final IntArrayList touched = new IntArrayList();
    private final EventQueue queue = new EventQueue(this::fetchAhead);
    /** For each event in the queue: its host, that host's version, and for a heavy link its entry and the target's version. */
    private final IntArrayList fields = new IntArrayList();

    private final IntArrayList freeSlots = new IntArrayList();
    private final DoubleSupplier[] samplers;
    private RandomStream dice = new RandomStream(0, 0);
    private final RunRecord outcome;
    private final LinkPrefetcher lookahead;

    /** What the engines of all threads share. */
    static final class Shared {
        final CompiledModel disease;
        final CumulativeLinks light;
        final SparseMatrix heavy;
        /** For each host, the entries of {@link #heavy} that lead to it, and their sources. */
        final SparseMatrix heavyIn;

        final ContactRules contacts;

        Shared(CompiledModel disease, SojournTimes stays, PreparedNetwork network) {
            SparseMatrix outgoing = network.outgoing();
            this.disease = disease;
            contacts = new ContactRules(disease);
            double limit = Arrays.stream(disease.causes())
                    .mapToDouble(cause -> LIGHT_FIRINGS / (contacts.topRate(cause) * stays.mean(cause)))
                    .min()
                    .orElse(0);
            boolean allLight = network.heaviestWeight() <= limit;
            light = allLight
                    ? network.links()
                    : new CumulativeLinks(outgoing.filtered((row, entry) -> outgoing.weight(entry) <= limit));
            heavy = allLight
                    ? new SparseMatrix(new int[outgoing.size() + 1], new int[0], null)
                    : outgoing.filtered((row, entry) -> outgoing.weight(entry) > limit);
            heavyIn = heavy.withWeights(
                            IntStream.range(0, heavy.entries()).asDoubleStream().toArray())
                    .transposed();
        }
    }

    GeneralEngine(Shared shared, SojournTimes stays, RunRecord outcome) {
        this.shared = shared;
        this.stays = stays;
        this.outcome = outcome;
        lookahead = new LinkPrefetcher(shared.light.rows());
        state = new byte[shared.heavy.size()];
        versions = new int[state.length];
        samplers = new DoubleSupplier[shared.disease.count()];
    }

    @Override
    public void start(long[] configuration, RandomStream newDice) {
        dice = newDice;
        Arrays.setAll(samplers, compartment -> stays.sampler(compartment, dice));
        for (int index = 0; index < touched.size(); index++) {
            state[touched.getInt(index)] = 0;
            versions[touched.getInt(index)] = 0;
        }
        touched.clear();
        queue.clear();
        fields.clear();
        freeSlots.clear();
        for (int host = 0; stays.exitRate(0) > 0 && host < state.length; host++) {
            schedule(samplers[0].getAsDouble(), LEAVE, host, 0);
        }
        for (long entry : configuration) {
            outcome.placeHost(Engine.host(entry), Engine.compartment(entry));
            enter(0, Engine.host(entry), Engine.compartment(entry));
        }
    }

    @Override
    public boolean runUntil(double end) {
        while (!queue.isEmpty()) {
            double time = queue.firstTime();
            if (time > end && isLive((int) queue.first())) {
                return true;
            }
            long event = queue.remove();
            int slot = (int) event;
            freeSlots.add(slot);
            if (isLive(slot)) {
                happen(time, (int) (event >> 32), fields.getInt(slot), fields.getInt(slot + 2));
            }
        }
        return false;
    }

    private void fetchAhead(EventHeap due) {
        for (int place = 0; place < due.size(); place++) {
            int host = fields.getInt((int) due.at(place));
            lookahead.fetch(host, versions[host] + state[host]);
        }
    }

    private boolean isLive(int slot) {
        int entry = fields.getInt(slot + 2);
        return versions[fields.getInt(slot)] == fields.getInt(slot + 1)
                && (entry < 0 || versions[shared.heavy.column(entry)] == fields.getInt(slot + 3));
    }

    private void happen(double time, int kind, int host, int entry) {
        int own = state[host];
        if (kind == LEAVE) {
            change(time, InfectionLog.NOBODY, host, stays.exit(own, stays.exitRate(own) * dice.uniform()));
        } else if (kind == HEAVY) {
            int target = shared.heavy.column(entry);
            change(
                    time,
                    host,
                    target,
                    SojournTimes.pick(
                            shared.contacts.acting(own, state[target]),
                            shared.contacts.rate(own, state[target]) * dice.uniform()));
        } else {
            SparseMatrix light = shared.light.rows();
            int target = light.column(Math.min(
                    light.end(host) - 1,
                    shared.light.at(host, light.start(host), shared.light.strength(host) * dice.uniform())));
            double position = shared.contacts.topRate(own) * dice.uniform();
            if (position < shared.contacts.rate(own, state[target])) {
                change(time, host, target, SojournTimes.pick(shared.contacts.acting(own, state[target]), position));
            }
            scheduleFiring(time, host);
        }
    }

    private void change(double time, int source, int host, CompiledModel.Rule rule) {
        outcome.moveHost(time, host, rule.from(), rule.to());
        if (rule.infection()) {
            outcome.infect(time, source, host);
        }
        enter(time, host, rule.to());
    }

    private void enter(double time, int host, int compartment) {
        if (versions[host]++ == 0) {
            touched.add(host);
        }
        state[host] = (byte) compartment;
        schedule(time + samplers[compartment].getAsDouble(), LEAVE, host, 0);
        scheduleFiring(time, host);
        for (int entry = shared.heavy.start(host);
                shared.contacts.topRate(compartment) > 0 && entry < shared.heavy.end(host);
                entry++) {
            scheduleLink(time, host, entry);
        }
        SparseMatrix incoming = shared.heavyIn;
        for (int entry = incoming.start(host); entry < incoming.end(host); entry++) {
            scheduleLink(time, incoming.column(entry), (int) incoming.weight(entry));
        }
    }

    private void scheduleFiring(double time, int host) {
        double rate = shared.contacts.topRate(state[host]) * shared.light.strength(host);
        if (rate > 0) {
            schedule(time + dice.exponential() / rate, FIRE, host, 0);
        }
    }

    private void scheduleLink(double time, int source, int entry) {
        double rate =
                shared.contacts.rate(state[source], state[shared.heavy.column(entry)]) * shared.heavy.weight(entry);
        if (rate > 0) {
            schedule(time + dice.exponential() / rate, HEAVY, source, entry);
        }
    }

    private void schedule(double time, int kind, int host, int entry) {
        if (time == Double.POSITIVE_INFINITY) {
            return;
        }
        int slot = freeSlots.isEmpty() ? fields.size() : freeSlots.popInt();
        // Setting the size would grow the list by just so much, and so copy it every time.
        while (fields.size() < slot + EVENT_FIELDS) {
            fields.add(0);
        }
        fields.set(slot, host);
        fields.set(slot + 1, versions[host]);
        fields.set(slot + 2, kind == HEAVY ? entry : -1);
        fields.set(slot + 3, kind == HEAVY ? versions[shared.heavy.column(entry)] : 0);
        queue.add(time, (long) kind << 32 | slot);
    }

    @Override
    public long[] snapshot() {
        return touched.intStream()
                .filter(host -> state[host] != 0)
                .mapToLong(host -> Engine.entry(host, state[host]))
                .toArray();
    }
}
