package dev.firebreak.internal.engine;

import dev.firebreak.internal.engine.links.CumulativeLinks;
import dev.firebreak.internal.engine.links.LinkPrefetcher;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.internal.scenario.SojournTimes;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.DoubleSupplier;

/**
 * The end of an SIR or SI outbreak, with no clock and no queue of events: each case draws its period, and the
 * search goes outward.
 *
 * <p>This is the percolation of Kenah and Robins (2007). A run costs as much as the transmissions that it draws.
 */
final class FinalSizeEngine implements Engine {
    /** So many cases have their links fetched together, which hides the wait for memory. */
    private static final int BATCH = 64;

    private final CumulativeLinks links;
    private final LinkPrefetcher lookahead;
    private SojournTimes stays;
    private double beta;
    private final RunRecord outcome;
    private RandomStream dice = new RandomStream(0, 0);

    FinalSizeEngine(CompiledModel disease, CumulativeLinks links, SojournTimes stays, RunRecord outcome) {
        this.links = links;
        this.stays = stays;
        this.outcome = outcome;
        beta = disease.beta();
        lookahead = new LinkPrefetcher(links.rows());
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
        for (long entry : configuration) {
            outcome.placeHost(Engine.host(entry), 1);
        }
    }

    @Override
    public boolean runUntil(double end) {
        DoubleSupplier periods = stays.sampler(1, dice);
        SparseMatrix rows = links.rows();
        IntArrayList cases = outcome.reachedHosts();
        for (int index = 0; beta > 0 && index < cases.size(); index++) {
            for (int ahead = index; index % BATCH == 0 && ahead < Math.min(cases.size(), index + BATCH); ahead++) {
                lookahead.fetch(cases.getInt(ahead));
            }
            int host = cases.getInt(index);
            double spacing = 1 / (beta * periods.getAsDouble());
            for (int entry = links.nextHit(host, rows.start(host), spacing, dice);
                    entry < rows.end(host);
                    entry = links.nextHit(host, entry + 1, spacing, dice)) {
                if (!outcome.hasReached(rows.column(entry))) {
                    outcome.infect(0, host, rows.column(entry));
                }
            }
        }
        outcome.move(0, 0, 1, cases.size() - outcome.firstCases());
        if (stays.exitRate(1) > 0) {
            outcome.move(0, 1, 2, cases.size());
        }
        return false;
    }
}
