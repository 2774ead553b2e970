package dev.firebreak.internal.engine.links;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.random.RandomStream;
import java.util.function.IntConsumer;

/** Each link is used with its own chance, whatever happens on the others (Gómez et al.). A turn costs as much as its meetings. */
public final class IndependentContactSampler implements ContactSampler {
    /** The hazard of a meeting that is certain: it fails once in 10^18. */
    private static final double CERTAIN = 42;

    /** Weighted by the hazard −ln(1 − r) of a meeting, or unweighted if all meetings are certain. */
    private final CumulativeLinks hazards;

    public IndependentContactSampler(SparseMatrix chances) {
        hazards = new CumulativeLinks(
                chances.weights() == null
                        ? chances
                        : chances.reweighted(
                                (row, entry) -> Math.min(CERTAIN, -StrictMath.log1p(-chances.weight(entry)))));
    }

    @Override
    public SparseMatrix links() {
        return hazards.rows();
    }

    @Override
    public void pass(int host, double chance, RandomStream dice, IntConsumer target) {
        SparseMatrix rows = hazards.rows();
        boolean meetsAll = rows.weights() == null;
        double spacing = meetsAll ? -1 / StrictMath.log1p(-Math.min(1, chance)) : 1;
        for (int entry = rows.start(host);
                (entry = hazards.nextHit(host, entry, spacing, dice)) < rows.end(host);
                entry++) {
            if (meetsAll || dice.uniform() < chance) {
                target.accept(rows.column(entry));
            }
        }
    }
}
