package dev.firebreak.internal.engine;

import dev.firebreak.internal.engine.links.Transmissions;
import dev.firebreak.internal.engine.queue.EventHeap;
import dev.firebreak.internal.engine.queue.EventQueue;
import dev.firebreak.internal.engine.response.Agenda;
import dev.firebreak.internal.engine.response.OwnRules;
import dev.firebreak.internal.engine.response.Peak;
import dev.firebreak.internal.engine.response.PreparedResponse;
import dev.firebreak.internal.random.KeyedStream;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.SirStages;
import dev.firebreak.internal.scenario.SojournTimes;
import dev.firebreak.response.Response;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * SIR and SEIR on fixed links under {@link OwnRules}, as shortest paths: only transmissions enter the queue. Isolation stops a case's clock, and
 * each case draws from a stream of its own, so runs under different responses are paired. It runs once from each start.
 */
final class IsolationEngine implements Engine, Transmissions.Listener {
    private final SirStages stages;
    private final boolean hasEnd;
    private final Transmissions transmissions;
    private final OwnRules rules;
    private final RunRecord outcome;
    private final EventQueue queue = new EventQueue(this::fetchAhead);
    private final KeyedStream luck = new KeyedStream();
    private DoubleSupplier latentPeriods;
    private DoubleSupplier infectiousPeriods;
    private double beta;
    private final DoubleArrayList onsets = new DoubleArrayList();
    private final DoubleArrayList recoveries = new DoubleArrayList();

    private long[] firstCases = new long[0];
    private long runKey;
    private double end;
    private double recovery;
    private double lastRecovery;

    IsolationEngine(PreparedResponse shared, SojournTimes stays, RunRecord outcome) {
        this.outcome = outcome;
        stages = SirStages.of(shared.disease()).orElseThrow();
        hasEnd = shared.hasEnd();
        beta = stages.beta();
        transmissions = shared.network().newTransmissions();
        rules = new OwnRules(shared.response().rules(), stages);
        latentPeriods = stays.sampler(stages.entered(), luck.of(0));
        infectiousPeriods = stays.sampler(stages.infectious(), luck.of(0));
    }

    static boolean suits(CompiledModel disease, List<Response> responses) {
        return SirStages.of(disease)
                        .filter(stages -> stages.recovered() != 0 && stages.beta() > 0)
                        .isPresent()
                && responses.stream()
                        .flatMap(response -> response.rules().stream())
                        .allMatch(OwnRules::includes);
    }

    private void fetchAhead(EventHeap due) {
        for (int place = 0; place < due.size(); place++) {
            transmissions.prefetch((int) due.at(place), 0);
        }
    }

    @Override
    public boolean takes(RunValues values) {
        beta = values.disease().beta();
        latentPeriods = values.stays().sampler(stages.entered(), luck.of(0));
        infectiousPeriods = values.stays().sampler(stages.infectious(), luck.of(0));
        return true;
    }

    @Override
    public void start(long[] configuration, RandomStream dice) {
        runKey = dice.stream().nextLong();
        firstCases = configuration;
        lastRecovery = 0;
        queue.clear();
        rules.clear();
        onsets.clear();
        recoveries.clear();
        for (long entry : configuration) {
            outcome.placeHost(Engine.host(entry), Engine.compartment(entry));
        }
    }

    @Override
    public boolean runUntil(double until) {
        end = until;
        for (long entry : firstCases) {
            follow(0, Engine.host(entry), Engine.compartment(entry));
        }
        while (!queue.isEmpty() && queue.firstTime() <= end) {
            double time = queue.firstTime();
            long event = queue.remove();
            if (!outcome.hasReached((int) event)) {
                outcome.moveHost(time, (int) event, 0, stages.entered());
                outcome.infect(time, (int) (event >> 32), (int) event);
                follow(time, (int) event, stages.entered());
            }
        }
        boolean cutShort = !isInRun(lastRecovery);
        outcome.setCosts(
                rules.costs(hasEnd || cutShort ? end : lastRecovery, hasEnd || cutShort, Peak.of(onsets, recoveries)));
        return cutShort;
    }

    private boolean isInRun(double time) {
        return time <= end * (1 + Agenda.ROUNDING);
    }

    private void follow(double time, int host, int compartment) {
        long key = KeyedStream.key(runKey, host);
        RandomStream dice = luck.of(key);
        boolean isLatent = compartment != stages.infectious();
        double onset = isLatent ? time + latentPeriods.getAsDouble() : time;
        recovery = onset + infectiousPeriods.getAsDouble();
        lastRecovery = Math.max(lastRecovery, recovery);
        if (isInRun(onset)) {
            onsets.add(onset);
            if (isLatent) {
                outcome.moveHost(Math.min(onset, end), host, compartment, stages.infectious());
            }
        }
        if (isInRun(recovery)) {
            recoveries.add(recovery);
            outcome.move(Math.min(recovery, end), stages.infectious(), stages.recovered(), 1);
        }
        rules.follow(~key, isLatent ? time : Double.NaN, onset, recovery);
        transmissions.drawFirst(host, onset, onset, recovery, beta, dice, this);
    }

    @Override
    public void transmits(int source, int link, int target, double unhindered) {
        double time = rules.delayed(unhindered);
        if (time <= recovery && !outcome.hasReached(target)) {
            queue.add(time, (long) source << 32 | target);
        }
    }
}
