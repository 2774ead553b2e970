package dev.firebreak.internal.engine;

import dev.firebreak.internal.graph.Rows;
import dev.firebreak.internal.random.Dice;
import dev.firebreak.internal.scenario.Rules;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.DoubleSupplier;

/** The end of an SIR or SI outbreak, with no clock and no queue of events: each case draws its period, and the search goes outward. */
final class FinalSizeEngine implements Engine {
    private static final int BATCH = 64;

    private final Links links;
    private final Lookahead lookahead;
    private final Stays stays;
    private final double beta;
    private final Trace trace;
    private Dice dice = new Dice(0, 0);

    FinalSizeEngine(Rules rules, Links links, Stays stays, Trace trace) {
        this.links = links;
        this.stays = stays;
        this.trace = trace;
        beta = rules.beta();
        lookahead = new Lookahead(links.rows());
    }

    @Override
    public void start(long[] configuration, Dice newDice) {
        dice = newDice;
        for (long entry : configuration) {
            trace.placeHost(Engine.host(entry), 1);
        }
    }

    @Override
    public boolean runUntil(double end) {
        DoubleSupplier periods = stays.sampler(1, dice);
        Rows rows = links.rows();
        IntArrayList cases = trace.reachedHosts();
        for (int index = 0; beta > 0 && index < cases.size(); index++) {
            for (int ahead = index; index % BATCH == 0 && ahead < Math.min(cases.size(), index + BATCH); ahead++) {
                lookahead.fetch(cases.getInt(ahead));
            }
            int host = cases.getInt(index);
            double spacing = 1 / (beta * periods.getAsDouble());
            for (int entry = links.nextHit(host, rows.start(host), spacing, dice);
                    entry < rows.end(host);
                    entry = links.nextHit(host, entry + 1, spacing, dice)) {
                trace.infect(0, host, rows.column(entry));
            }
        }
        trace.move(0, 0, 1, cases.size() - trace.firstCases());
        if (stays.exitRate(1) > 0) {
            trace.move(0, 1, 2, cases.size());
        }
        return false;
    }
}
