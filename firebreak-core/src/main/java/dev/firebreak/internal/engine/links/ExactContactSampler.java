package dev.firebreak.internal.engine.links;

import dev.firebreak.InputException;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.internal.scenario.Hosts;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import dev.firebreak.model.Contacts;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** A host makes a whole number of tries, each at a neighbour picked by weight, and meets everyone picked once. A turn costs as much as its tries. */
public final class ExactContactSampler implements ContactSampler {
    /** Each try is drawn, so more would take very long; 'all' is the limit of many. */
    private static final int MOST_TRIES = 1_000_000;

    private final CumulativeLinks links;
    private final double[] tries;
    private final BitSet picked = new BitSet();
    private final IntArrayList met = new IntArrayList();

    private ExactContactSampler(CumulativeLinks links, double[] tries) {
        this.links = links;
        this.tries = tries;
    }

    /** Checks the numbers of tries, and returns what makes each thread's meetings. */
    public static Supplier<ContactSampler> of(Hosts hosts, Contacts contacts) {
        double[] tries = hosts.tries(contacts);
        for (double each : tries) {
            if (Double.isFinite(each) && (each % 1 != 0 || each > MOST_TRIES)) {
                throw new InputException(
                        "exact contacts must be 'all' or a whole number up to " + Words.whole(MOST_TRIES) + ", not "
                                + Words.number(each) + "; round it, or leave " + Setting.EXACT_CONTACTS + " out");
            }
        }
        CumulativeLinks links = new CumulativeLinks(hosts.outgoing().filtered((host, entry) -> tries[host] > 0));
        return () -> new ExactContactSampler(links, tries);
    }

    @Override
    public SparseMatrix links() {
        return links.rows();
    }

    @Override
    public void begin(int host, RandomStream dice) {
        SparseMatrix rows = links.rows();
        int start = rows.start(host);
        picked.clear();
        met.clear();
        for (int made = 0; made < tries[host] && met.size() < rows.length(host); made++) {
            int entry = Double.isInfinite(tries[host])
                    ? start + made
                    : Math.min(rows.end(host) - 1, links.at(host, start, links.strength(host) * dice.uniform()));
            if (!picked.get(entry - start)) {
                picked.set(entry - start);
                met.add(rows.column(entry));
            }
        }
    }

    @Override
    public void pass(int host, double chance, RandomStream dice, IntConsumer target) {
        for (int index = 0; index < met.size(); index++) {
            if (dice.uniform() < chance) {
                target.accept(met.getInt(index));
            }
        }
    }
}
