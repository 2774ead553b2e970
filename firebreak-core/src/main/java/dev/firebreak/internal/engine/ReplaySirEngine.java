package dev.firebreak.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.engine.links.ReplayedTransmissions;
import dev.firebreak.internal.engine.queue.EventHeap;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.SirStages;
import dev.firebreak.internal.scenario.SojournTimes;
import dev.firebreak.internal.timed.ContactsByNode;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * SIR, SEIR and SI on replayed contacts with any periods, as earliest arrivals. When a node is infected its stays are drawn, and with
 * them its transmissions; one enters the queue only if it is the earliest so far for its target. It runs once from each start.
 */
final class ReplaySirEngine implements Engine, ReplayedTransmissions.EntryListener {
    private final ReplayedTransmissions.Shared shared;
    private final ReplayedTransmissions transmissions;
    private final ContactsByNode byNode;
    private SojournTimes stays;
    private double beta;
    private @Nullable ImportedCases imports;
    private final RunRecord outcome;
    private final SirStages stages;
    private final int firstCompartment;
    private final double tolerance;
    private final EventHeap queue = new EventHeap();
    /** For each host, the earliest transmission to it: its time, its order within that instant, and its source. */
    private final double[] arrivals;

    private final double[] orders;
    private final int[] sources;
    private final IntArrayList touched = new IntArrayList();
    private long[] firstCases = new long[0];
    private RandomStream dice = new RandomStream(0, 0);
    private DoubleSupplier latentPeriods = () -> 0;
    private DoubleSupplier infectiousPeriods = () -> 0;
    private double start;
    private double end;
    private boolean cutShort;

    ReplaySirEngine(
            CompiledModel disease,
            ReplayedTransmissions.Shared shared,
            SojournTimes stays,
            @Nullable ImportedCases imports,
            RunRecord outcome) {
        this.imports = imports;
        firstCompartment = disease.start();
        this.shared = shared;
        this.stays = stays;
        this.outcome = outcome;
        transmissions = new ReplayedTransmissions(shared);
        byNode = shared.byNode();
        tolerance = shared.playback().tolerance();
        outcome.tolerate(tolerance);
        stages = SirStages.of(disease).orElseThrow();
        beta = stages.beta();
        arrivals = Vectors.filled(byNode.contacts().nodes(), Double.POSITIVE_INFINITY);
        orders = new double[arrivals.length];
        sources = new int[arrivals.length];
    }

    @Override
    public boolean takes(RunValues values) {
        stays = values.stays();
        beta = values.disease().beta();
        imports = imports == null ? null : imports.withChance(values.imported());
        return true;
    }

    @Override
    public void start(long[] configuration, RandomStream newDice) {
        startAt(shared.start(newDice), configuration, newDice);
    }

    @Override
    public void startAt(double phase, long[] configuration, RandomStream newDice) {
        dice = newDice;
        start = phase;
        infectiousPeriods = stays.sampler(stages.infectious(), dice);
        latentPeriods = stages.entered() == stages.infectious() ? latentPeriods : stays.sampler(stages.entered(), dice);
        firstCases = configuration;
        queue.clear();
        cutShort = false;
        for (int index = 0; index < touched.size(); index++) {
            arrivals[touched.getInt(index)] = Double.POSITIVE_INFINITY;
        }
        touched.clear();
        for (long entry : configuration) {
            outcome.placeHost(Engine.host(entry), Engine.compartment(entry));
            arrivals[Engine.host(entry)] = Double.NEGATIVE_INFINITY;
            touched.add(Engine.host(entry));
        }
        if (imports != null) {
            imports.draw(
                    start,
                    dice.stream().nextLong(),
                    arrival -> bringIn(requireNonNull(imports).host(arrival), Math.max(start, imports.time(arrival))));
        }
    }

    /** Nothing can have infected a host before its first arrival. */
    private void bringIn(int host, double time) {
        if (arrivals[host] == Double.POSITIVE_INFINITY) {
            arrivals[host] = Double.NEGATIVE_INFINITY;
            sources[host] = InfectionLog.NOBODY;
            touched.add(host);
            queue.add(time, host);
        }
    }

    @Override
    public boolean runUntil(double until) {
        end = until;
        for (long entry : firstCases) {
            spread(Engine.host(entry), Engine.compartment(entry), start, Double.NEGATIVE_INFINITY);
        }
        while (!queue.isEmpty()) {
            double time = queue.firstTime();
            int host = (int) queue.remove();
            if (!outcome.hasReached(host)) {
                boolean isImported = sources[host] == InfectionLog.NOBODY;
                int compartment = isImported ? firstCompartment : stages.entered();
                if (!report(time, host, 0, compartment)) {
                    return true;
                }
                outcome.infect(Math.max(0, time - start), sources[host], host);
                spread(host, compartment, time, isImported ? Double.NEGATIVE_INFINITY : time);
            }
        }
        return cutShort;
    }

    private void spread(int host, int compartment, double time, double played) {
        double onset = time;
        if (compartment != stages.infectious()) {
            onset += latentPeriods.getAsDouble();
            if (!report(onset, host, compartment, stages.infectious())) {
                return;
            }
        }
        double recovery = onset + infectiousPeriods.getAsDouble();
        if (recovery < Double.POSITIVE_INFINITY) {
            report(recovery, host, stages.infectious(), stages.recovered());
        }
        transmissions.drawEntries(host, onset, played, recovery, beta, dice, this);
    }

    /** Reports a change, and returns true, unless it comes after the end. */
    private boolean report(double time, int host, int from, int to) {
        double since = time > start ? time - start : 0;
        if (since - tolerance > end) {
            cutShort = true;
            return false;
        }
        outcome.moveHost(since, host, from, to);
        return true;
    }

    @Override
    public void transmits(int source, int entry, double time) {
        int target = byNode.partner(entry, source);
        double earliest = arrivals[target];
        if (time > earliest || (time == earliest && transmissions.order() >= orders[target])) {
            return;
        }
        if (earliest == Double.POSITIVE_INFINITY) {
            touched.add(target);
        }
        if (time < earliest) {
            queue.add(time, target);
        }
        arrivals[target] = time;
        orders[target] = transmissions.order();
        sources[target] = source;
    }
}
