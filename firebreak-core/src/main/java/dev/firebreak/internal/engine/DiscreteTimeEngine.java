package dev.firebreak.internal.engine;

import dev.firebreak.InputException;
import dev.firebreak.internal.engine.links.ContactSampler;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.ContactTransitions;
import dev.firebreak.internal.scenario.SojournTimes;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Any model on a network in discrete time, by the rules of {@link ContactTransitions}. A step costs as much as the nodes that can act or change. */
final class DiscreteTimeEngine implements Engine {

    private final CompiledModel disease;
    private final SojournTimes stays;
    private final ContactSampler meetings;
    private final boolean reinfection;
    private final RunRecord outcome;
    private final List<ContactTransitions> channels;
    private final double[][] chances;
    private final boolean[] acts;
    private final InfectorChoice sources;
    private final byte[] state;
    /** For each host, the channels that have fired on it in this step, as bits. */
    private final long[] fired;

    private final boolean[] listed;
    private final IntArrayList watched = new IntArrayList();
    private final boolean[] everMoved;
    private final IntArrayList moved = new IntArrayList();
    private RandomStream dice = new RandomStream(0, 0);
    private int now;

    DiscreteTimeEngine(
            CompiledModel disease,
            SojournTimes stays,
            ContactSampler meetings,
            boolean reinfection,
            RunRecord outcome) {
        this.disease = disease;
        this.stays = stays;
        this.meetings = meetings;
        this.reinfection = reinfection;
        this.outcome = outcome;

        channels = ContactTransitions.of(disease);
        if (channels.size() > Long.SIZE) {
            throw new InputException(
                    "in discrete time a model may link at most 64 pairs of compartments by contact; join some compartments");
        }
        chances = IntStream.range(0, disease.count())
                .mapToObj(cause -> channels.stream()
                        .mapToDouble(channel -> channel.chance(cause))
                        .toArray())
                .toArray(double[][]::new);
        acts = new boolean[disease.count()];
        for (int cause : disease.causes()) {
            acts[cause] = true;
        }
        sources = new InfectorChoice(outcome.infections() != null);
        int hosts = meetings.links().size();
        state = new byte[hosts];
        fired = new long[hosts];
        listed = new boolean[hosts];
        everMoved = new boolean[hosts];
    }

    @Override
    public void start(long[] configuration, RandomStream newDice) {
        dice = newDice;
        sources.start(dice);
        moved.forEach(host -> {
            state[host] = 0;
            everMoved[host] = false;
        });
        watched.forEach(host -> {
            listed[host] = false;
            fired[host] = 0;
        });
        sources.clear();
        moved.clear();
        watched.clear();
        now = 0;
        for (int host = 0; stays.exitRate(0) > 0 && host < state.length; host++) {
            watch(host);
        }
        for (long entry : configuration) {
            outcome.placeHost(Engine.host(entry), Engine.compartment(entry));
            set(Engine.host(entry), Engine.compartment(entry));
            watch(Engine.host(entry));
        }
    }

    @Override
    public boolean runUntil(double end) {
        for (boolean quiet = true; !(quiet && isStuck()); quiet = !step()) {
            if (now >= end) {
                return true;
            }
        }
        return false;
    }

    /** Takes a step, and returns whether anything changed. */
    private boolean step() {
        now++;
        for (int index = 0, actors = watched.size(); index < actors; index++) {
            int host = watched.getInt(index);
            if (acts[state[host]]) {
                act(host);
            }
        }
        boolean changed = false;
        int kept = 0;
        for (int index = 0; index < watched.size(); index++) {
            int host = watched.getInt(index);
            changed |= update(host);
            fired[host] = 0;
            listed[host] = acts[state[host]] || stays.exitRate(state[host]) > 0;
            if (listed[host]) {
                watched.set(kept++, host);
            }
        }
        watched.size(kept);
        sources.clear();
        return changed;
    }

    private void act(int host) {
        meetings.begin(host, dice);
        for (int channel = 0; channel < channels.size(); channel++) {
            int firing = channel;
            if (chances[state[host]][channel] > 0) {
                meetings.pass(host, chances[state[host]][channel], dice, target -> fire(host, firing, target));
            }
        }
    }

    private void fire(int host, int channel, int target) {
        fired[target] |= 1L << channel;
        watch(target);
        if (channels.get(channel).infection()) {
            sources.offer(host, target);
        }
    }

    private boolean update(int host) {
        if (takeChannel(host)) {
            return true;
        }
        double position = stays.exitRate(state[host]) > 0 ? dice.uniform() : 1;
        if (position >= stays.exitRate(state[host])) {
            return false;
        }
        CompiledModel.Rule rule = stays.exit(state[host], position);
        change(host, rule.to(), rule.infection(), InfectionLog.NOBODY);
        if (reinfection && disease.isInfected(rule.from()) && !disease.isInfected(rule.to())) {
            takeChannel(host);
        }
        return true;
    }

    private boolean takeChannel(int host) {
        for (long bits = fired[host]; bits != 0; bits &= bits - 1) {
            ContactTransitions channel = channels.get(Long.numberOfTrailingZeros(bits));
            if (channel.from() == state[host]) {
                change(host, channel.to(), channel.infection(), sources.of(host));
                return true;
            }
        }
        return false;
    }

    private void change(int host, int to, boolean infection, int source) {
        outcome.moveHost(now, host, state[host], to);
        if (infection) {
            outcome.infect(now, source, host);
        }
        set(host, to);
    }

    private void set(int host, int compartment) {
        state[host] = (byte) compartment;
        if (!everMoved[host]) {
            moved.add(host);
        }
        everMoved[host] = true;
    }

    private void watch(int host) {
        if (!listed[host]) {
            watched.add(host);
        }
        listed[host] = true;
    }

    /** Returns whether no host can leave by itself, and none has a neighbour to act on. */
    private boolean isStuck() {
        SparseMatrix rows = meetings.links();
        return watched.intStream()
                .allMatch(host -> stays.exitRate(state[host]) == 0
                        && IntStream.range(rows.start(host), rows.end(host))
                                .noneMatch(entry -> IntStream.range(0, channels.size())
                                        .anyMatch(channel -> chances[state[host]][channel] > 0
                                                && channels.get(channel).from() == state[rows.column(entry)])));
    }

    @Override
    public long[] snapshot() {
        return moved.intStream()
                .filter(host -> state[host] != 0)
                .mapToLong(host -> Engine.entry(host, state[host]))
                .toArray();
    }
}
