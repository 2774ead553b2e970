package dev.firebreak.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.engine.links.Transmissions;
import dev.firebreak.internal.engine.queue.EventHeap;
import dev.firebreak.internal.engine.response.Agenda;
import dev.firebreak.internal.engine.response.ContactProcess;
import dev.firebreak.internal.engine.response.Effects;
import dev.firebreak.internal.engine.response.HostStates;
import dev.firebreak.internal.engine.response.OutsideInfections;
import dev.firebreak.internal.engine.response.PreparedResponse;
import dev.firebreak.internal.engine.response.Responder;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.KeyedStream;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.SojournTimes;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Any model under any response, on fixed or replayed contacts, with stays of any distribution, from a queue of events. A run costs as much as its
 * transmissions and the nodes that its actions touch. Each stay draws from a stream of its own, so runs under different responses are paired.
 */
final class ThinningEngine implements Engine, Responder.Outbreak {
    /** In place of the host of an import, this marks the next try of the outside. */
    private static final int OUTSIDE = -2;

    private final CompiledModel model;
    private final boolean endsWithLastCase;
    private SojournTimes stays;
    private @Nullable ImportedCases imports;
    private final OutsideInfections outside;
    private final RunRecord outcome;
    private final Transmissions transmissions;
    private final HostStates hosts;
    private final Agenda agenda;
    private final Effects effects;
    private final ContactProcess contacts;
    private final Responder responder;
    private final KeyedStream luck = new KeyedStream();
    private final DoubleSupplier[] samplers;
    private final long[] ahead = new long[128];

    private long runKey;
    private double start;
    private double horizon;
    private long infected;
    private long infectious;
    private long peak;

    /** Whether cases may still be imported, so that the run goes on without any. */
    private boolean importing;

    /** The instant of the latest changes. They count for the peak only once it is over, as they have no order. */
    private double instant;

    ThinningEngine(PreparedResponse shared, RunValues values, @Nullable ImportedCases imports, RunRecord outcome) {
        this.imports = imports;
        stays = values.stays();
        this.outcome = outcome;
        model = shared.disease();
        endsWithLastCase = !shared.hasEnd() && !model.hasSpontaneousCases();
        transmissions = shared.network().newTransmissions();
        outcome.tolerate(transmissions.tolerance());
        hosts = new HostStates(shared.network().hosts().size());
        agenda = new Agenda(transmissions.tolerance(), this::fetchAhead);
        effects = new Effects(shared.effects(), hosts, shared.attendance());
        contacts = new ContactProcess(
                shared,
                transmissions,
                hosts,
                agenda,
                effects,
                (time, source, target, rule) -> change(time, source, target, rule.to()));
        outside = new OutsideInfections(shared, hosts, effects, values.outside());
        responder = new Responder(shared, hosts, agenda, effects, this);
        samplers = IntStream.range(0, model.count())
                .mapToObj(compartment -> stays.sampler(compartment, luck.of(0)))
                .toArray(DoubleSupplier[]::new);
    }

    @Override
    public boolean takes(RunValues values) {
        stays = values.stays();
        Arrays.setAll(samplers, compartment -> stays.sampler(compartment, luck.of(0)));
        imports = imports == null ? null : imports.withChance(values.imported());
        outside.setRate(values.outside());
        contacts.setRates(values.disease(), values.layerShares());
        return true;
    }

    @Override
    public void start(long[] configuration, RandomStream dice) {
        startAt(transmissions.start(dice), configuration, dice);
    }

    @Override
    public void startAt(double phase, long[] configuration, RandomStream dice) {
        resume(new OutbreakState(phase, configuration, new double[configuration.length]), dice);
    }

    @Override
    public void resume(OutbreakState state, RandomStream dice) {
        runKey = dice.stream().nextLong();
        start = state.phase();
        infected = 0;
        infectious = 0;
        peak = 0;
        instant = start;
        hosts.clear();
        agenda.clear();
        effects.clear();
        contacts.clear();
        responder.start(start, runKey);
        for (int index = 0; index < state.ages().length; index++) {
            place(state, index);
        }
        importing = imports != null;
        if (imports != null) {
            imports.draw(
                    start,
                    KeyedStream.key(runKey, Long.MIN_VALUE),
                    arrival -> agenda.addImport(
                            Math.max(start, requireNonNull(imports).time(arrival)), imports.host(arrival)));
            agenda.addImport(Math.max(start, imports.end()) + agenda.slack(imports.end()) / 4, InfectionLog.NOBODY);
        }
        outside.start(KeyedStream.key(runKey, Long.MIN_VALUE + 1));
        awaitOutside(start);
        stopIfOver(start);
        boolean everyoneActs =
                stays.exitRate(0) > 0 || Arrays.stream(model.causes()).anyMatch(cause -> cause == 0);
        for (int host = 0; everyoneActs && host < hosts.size(); host++) {
            if (hosts.version(host) == 0) {
                beginStay(start, host, 0, 0, Double.POSITIVE_INFINITY);
            }
        }
    }

    /** A case fires the rules for entering its compartment, as a first case does, and is detected if it was seen. Nobody else fires any. */
    private void place(OutbreakState state, int index) {
        int host = Engine.host(state.configuration()[index]);
        int compartment = Engine.compartment(state.configuration()[index]);
        OutbreakState.Past past = state.past();
        boolean wasCase = past != null && !model.isInfected(compartment);
        outcome.placeHost(host, wasCase ? model.start() : compartment);
        if (wasCase) {
            outcome.move(0, model.start(), compartment, 1);
            responder.countCase(start);
        }
        if (past != null && past.isolated().get(index)) {
            responder.close(host);
        }
        count(0, compartment);
        beginStay(
                start,
                host,
                compartment,
                state.ages()[index],
                past == null ? Double.POSITIVE_INFINITY : past.longest()[index]);
        if (!model.isInfected(compartment)) {
            responder.placed(host, compartment);
            return;
        }
        responder.entered(start, host, 0, compartment, true);
        if (past != null && past.seen().get(index)) {
            responder.detect(start, host);
        }
    }

    @Override
    public boolean runUntil(double end) {
        horizon = end;
        boolean goesOn = run(start + end);
        outcome.setCosts(responder.costs(start + end, start + outcome.lastChange(), Math.max(peak, infectious)));
        return goesOn;
    }

    private boolean run(double end) {
        double last = end + agenda.slack(end);
        while (true) {
            double due = responder.dueTime();
            boolean isEmpty = agenda.isEmpty();
            // Actions wait for the ends of their instant, and go before its contacts, which rank a whole slack later.
            if (!Double.isNaN(due) && (isEmpty || agenda.firstRank() > due + 0.75 * agenda.slack(due))) {
                responder.act();
                continue;
            }
            if (isEmpty) {
                return false;
            }
            long event = agenda.first();
            int kind = Agenda.kind(event);
            double time = kind == Agenda.STAY_END ? agenda.firstRank() : agenda.time(event);
            if (!isLive(event)) {
                agenda.remove();
            } else if (time > last) {
                if (Double.isNaN(due)) {
                    return true;
                }
                responder.act();
            } else if (kind >= Agenda.CANDIDATE) {
                contacts.play();
            } else if (kind == Agenda.STAY_END) {
                endStay(time, agenda.host(agenda.remove()));
            } else if (kind == Agenda.IMPORT) {
                bringIn(time, agenda.host(agenda.remove()));
            } else if (kind == Agenda.REVIEW) {
                contacts.review(agenda.remove());
            } else {
                responder.receive(agenda.remove());
            }
        }
    }

    private void awaitOutside(double time) {
        double next = time + outside.gap();
        if (next < Double.POSITIVE_INFINITY) {
            agenda.addImport(next, OUTSIDE);
        }
    }

    /** Makes a host a case as it arrives, or by a contact outside. Nobody arrives at the end of the record. */
    private void bringIn(double time, int host) {
        if (host == OUTSIDE) {
            int target = outside.target(time);
            if (target != InfectionLog.NOBODY) {
                change(time, InfectionLog.NOBODY, target, outside.entered());
            }
            awaitOutside(time);
        } else if (host == InfectionLog.NOBODY) {
            importing = false;
            stopIfOver(time);
        } else if (hosts.compartment(host) == 0) {
            change(time, InfectionLog.NOBODY, host, model.start());
        }
    }

    private boolean isLive(long event) {
        return switch (Agenda.kind(event)) {
            case Agenda.STAY_END -> agenda.isFor(event, hosts.version(agenda.host(event)));
            case Agenda.TICK, Agenda.ACTION -> !responder.isStopped();
            case Agenda.IMPORT -> true;
            default -> contacts.isLive(event);
        };
    }

    /** Each pass loads what the one before points to. None branches on what it loads, or the loads would wait for each other. */
    private void fetchAhead(EventHeap due) {
        int count = Math.min(due.size(), ahead.length);
        for (int place = 0; place < count; place++) {
            ahead[place] = agenda.hostAndTarget(due.at(place));
        }
        int loaded = 0;
        for (int place = 0; place < count; place++) {
            int target = contacts.unlessSpent((int) ahead[place]);
            loaded += hosts.version((int) (ahead[place] >> 32)) + hosts.version(target);
            ahead[place] = target;
        }
        for (int place = 0; place < count; place++) {
            transmissions.prefetch((int) ahead[place], loaded);
        }
    }

    private long stayKey(int host, int compartment) {
        return KeyedStream.key(runKey + compartment, (long) hosts.version(host) << 32 | host);
    }

    private void endStay(double time, int host) {
        int own = hosts.compartment(host);
        change(
                time,
                InfectionLog.NOBODY,
                host,
                stays.exit(own, stays.exitRate(own) * KeyedStream.uniform(stayKey(host, own)))
                        .to());
    }

    private void change(double time, int source, int host, int to) {
        int from = hosts.compartment(host);
        double since = Vectors.clamp(time - start, 0, horizon);
        outcome.moveHost(since, host, from, to);
        if (model.isInfected(to) && !model.isInfected(from)) {
            outcome.infect(since, source, host);
        }
        enter(time, host, to);
    }

    private void enter(double time, int host, int to) {
        if (time > instant + agenda.slack(instant)) {
            peak = Math.max(peak, infectious);
            instant = time;
        }
        int from = hosts.compartment(host);
        count(from, to);
        beginStay(time, host, to, 0, Double.POSITIVE_INFINITY);
        responder.entered(time, host, from, to, model.isInfected(to) && !model.isInfected(from));
        stopIfOver(time);
    }

    private void count(int from, int to) {
        infected += (model.isInfected(to) ? 1 : 0) - (model.isInfected(from) ? 1 : 0);
        infectious += (model.isInfectious(to) ? 1 : 0) - (model.isInfectious(from) ? 1 : 0);
    }

    private void stopIfOver(double time) {
        if (infected == 0 && endsWithLastCase && !importing) {
            responder.stop(time);
        }
    }

    private void beginStay(double time, int host, int compartment, double age, double longest) {
        responder.meets(time, host);
        int version = hosts.enter(host, compartment);
        long key = stayKey(host, compartment);
        RandomStream dice = luck.of(key);
        double end = time
                + (age > 0 || longest < Double.POSITIVE_INFINITY
                        ? stays.remaining(compartment, age, longest, dice)
                        : samplers[compartment].getAsDouble());
        if (end < Double.POSITIVE_INFINITY) {
            agenda.addStayEnd(end, host, version);
        }
        contacts.entered(time, host, end, key, dice);
    }

    @Override
    public void move(double time, int host, int compartment) {
        change(time, InfectionLog.NOBODY, host, compartment);
    }

    @Override
    public void rescaled(double time, int host) {
        contacts.changed(time, host);
    }

    @Override
    public void rescaledAll(double time) {
        contacts.changedAll(time);
    }

    @Override
    public void passed(double time) {
        contacts.passed(time);
    }

    @Override
    public long[] snapshot() {
        return hosts.moved()
                .mapToLong(host -> Engine.entry(host, hosts.compartment(host)))
                .toArray();
    }
}
