package dev.firebreak.internal.engine;

import dev.firebreak.internal.engine.links.CumulativeLinks;
import dev.firebreak.internal.engine.links.LinkPrefetcher;
import dev.firebreak.internal.engine.queue.EventQueue;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.SirStages;
import dev.firebreak.internal.scenario.SojournTimes;
import java.util.function.DoubleSupplier;

/**
 * SIR, SEIR and SI with any periods, as shortest paths. When a node is infected, its period is drawn, and with
 * it the links along which it will pass the infection on, and when. Recoveries never enter the queue. It runs once
 * from each start.
 *
 * <p>This is the event-driven method of Kiss, Miller and Simon (2017). A run costs as much as the transmissions
 * that it draws.
 */
final class SirEngine implements Engine {
    private final CumulativeLinks links;
    private SojournTimes stays;
    private final SirStages stages;
    private double beta;
    private final RunRecord outcome;
    private final EventQueue queue;
    private long[] firstCases = new long[0];
    private RandomStream dice = new RandomStream(0, 0);
    private DoubleSupplier latentPeriods = () -> 0;
    private DoubleSupplier periods = () -> 0;
    private boolean cutShort;

    SirEngine(CompiledModel disease, CumulativeLinks links, SojournTimes stays, RunRecord outcome) {
        this.links = links;
        this.stays = stays;
        this.outcome = outcome;
        stages = SirStages.of(disease).orElseThrow();
        beta = stages.beta();
        LinkPrefetcher lookahead = new LinkPrefetcher(links.rows());
        queue = new EventQueue(due -> {
            for (int place = 0; place < due.size(); place++) {
                lookahead.fetch((int) due.at(place));
            }
        });
    }

    @Override
    public boolean takes(RunValues values) {
        stays = values.stays();
        beta = values.disease().beta();
        return true;
    }

    @Override
    public void start(long[] configuration, RandomStream newDice) {
        dice = newDice;
        latentPeriods = stays.sampler(stages.entered(), dice);
        periods = stays.sampler(stages.infectious(), dice);
        firstCases = configuration;
        queue.clear();
        cutShort = false;
        for (long entry : configuration) {
            outcome.placeHost(Engine.host(entry), Engine.compartment(entry));
        }
    }

    @Override
    public boolean runUntil(double end) {
        for (long entry : firstCases) {
            enter(0, Engine.host(entry), Engine.compartment(entry), end);
        }
        while (!queue.isEmpty()) {
            double time = queue.firstTime();
            long event = queue.remove();
            int host = (int) event;
            if (!outcome.hasReached(host)) {
                if (time > end) {
                    return true;
                }
                outcome.moveHost(time, host, 0, stages.entered());
                outcome.infect(time, (int) (event >> 32), host);
                enter(time, host, stages.entered(), end);
            }
        }
        return cutShort;
    }

    private void enter(double time, int host, int compartment, double end) {
        if (compartment == stages.infectious()) {
            spread(time, host, end);
            return;
        }
        double onset = time + latentPeriods.getAsDouble();
        if (onset <= end) {
            outcome.moveHost(onset, host, compartment, stages.infectious());
            spread(onset, host, end);
        } else {
            cutShort = true;
        }
    }

    private void spread(double time, int host, double end) {
        SparseMatrix rows = links.rows();
        double period = periods.getAsDouble();
        boolean lasting = period == Double.POSITIVE_INFINITY;
        if (!lasting && time + period <= end) {
            outcome.move(time + period, stages.infectious(), stages.recovered(), 1);
        } else {
            cutShort |= !lasting;
        }
        // Along the links laid end to end, transmissions within the period are a Poisson process. Where the first falls
        // on a link also tells when it comes.
        double spacing = 1 / (beta * period);
        for (int entry = rows.start(host); beta > 0 && entry < rows.end(host); entry++) {
            double delay;
            if (lasting) {
                delay = dice.exponential() / (beta * rows.weight(entry));
            } else {
                double gap = spacing * dice.exponential();
                double origin = links.before(host, entry);
                entry = links.at(host, entry, origin + gap);
                if (entry == rows.end(host)) {
                    return;
                }
                delay = period * Math.max(0, gap - (links.before(host, entry) - origin)) / rows.weight(entry);
            }
            if (!outcome.hasReached(rows.column(entry))) {
                queue.add(time + delay, (long) host << 32 | rows.column(entry));
            }
        }
    }
}
