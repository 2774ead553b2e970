package dev.firebreak.internal.engine;

import dev.firebreak.internal.random.KeyedStream;
import dev.firebreak.internal.random.RandomStream;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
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
    private final RunRecord trace;
    private final EventQueue queue = new EventQueue(this::fetchAhead);
    private final KeyedStream luck = new KeyedStream();
    private final DoubleSupplier latentPeriods;
    private final DoubleSupplier infectiousPeriods;
    private final DoubleArrayList onsets = new DoubleArrayList();
    private final DoubleArrayList recoveries = new DoubleArrayList();

    private long[] firstCases = new long[0];
    private long runKey;
    private double end;
    private double recovery;
    private double lastRecovery;

    IsolationEngine(ThinningEngine.Shared shared, SojournTimes stays, RunRecord trace) {
        this.trace = trace;
        stages = SirStages.of(shared.model()).orElseThrow();
        hasEnd = shared.hasEnd();
        transmissions = shared.links().transmissions().get();
        rules = new OwnRules(shared.response().rules(), stages);
        latentPeriods = stays.sampler(stages.entered(), luck.of(0));
        infectiousPeriods = stays.sampler(stages.infectious(), luck.of(0));
    }

    static boolean suits(ThinningEngine.Shared shared) {
        return SirStages.of(shared.model())
                        .filter(stages -> stages.recovered() != 0 && stages.beta() > 0)
                        .isPresent()
                && shared.response().rules().stream().allMatch(OwnRules::includes);
    }

    private void fetchAhead(EventHeap due) {
        for (int place = 0; place < due.size(); place++) {
            transmissions.prefetch((int) due.at(place), 0);
        }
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
            trace.placeHost(Engine.host(entry), Engine.compartment(entry));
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
            if (!trace.hasReached((int) event)) {
                trace.move(time, 0, stages.entered(), 1);
                trace.infect(time, (int) (event >> 32), (int) event);
                follow(time, (int) event, stages.entered());
            }
        }
        boolean cutShort = !isInRun(lastRecovery);
        trace.setCosts(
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
                trace.move(Math.min(onset, end), compartment, stages.infectious(), 1);
            }
        }
        if (isInRun(recovery)) {
            recoveries.add(recovery);
            trace.move(Math.min(recovery, end), stages.infectious(), stages.recovered(), 1);
        }
        rules.follow(~key, isLatent ? time : Double.NaN, onset, recovery);
        transmissions.drawFirst(host, onset, onset, recovery, stages.beta(), dice, this);
    }

    @Override
    public void transmits(int source, int link, int target, double unhindered) {
        double time = rules.delayed(unhindered);
        if (time <= recovery && !trace.hasReached(target)) {
            queue.add(time, (long) source << 32 | target);
        }
    }
}
