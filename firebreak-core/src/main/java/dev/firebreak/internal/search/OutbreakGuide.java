package dev.firebreak.internal.search;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.LogarithmicScale;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;
import java.util.List;

/** Estimates VC or Ψ by the midpoint rule on a fixed grid of {@link AdjointSteadyState}s. */
public final class OutbreakGuide implements SearchGuide {
    /** On smaller networks, handing out the levels costs more than it saves. */
    private static final long SMALLEST_THREADED = 20_000;

    private final Workers workers;
    private final List<AdjointSteadyState> levels;
    private final double[] widths;
    private final double[] slopes;

    /** The grid is finest where the outbreak curve falls after a typical plan, which must leave some link. */
    public OutbreakGuide(ResidualNetwork remnant, SearchTarget objective, int[] typicalPlan, Workers threads) {
        RemovableItems items = remnant.items();
        workers = items.passWork() < SMALLEST_THREADED ? Workers.SERIAL : threads;
        SparseMatrix typical = items.outgoingWithout(typicalPlan);
        double[] strengths =
                typical.dividedBy(items.network().storage().outgoing().scale()).sums();
        LogarithmicScale axis = new LogarithmicScale(
                Arrays.stream(strengths).filter(sum -> sum > 0).average().orElse(1) / 2);
        // Beyond twice the largest strength of a typical plan, no good plan has an outbreak.
        double radius = SpectralRadius.radius(remnant.wholeIncoming(), remnant.isSymmetric(), threads);
        double end = Math.max(axis.knee(), Math.min(radius, 2 * Vectors.max(strengths)));
        int count = items.passWork() < 2_000 ? 32 : items.passWork() < 300_000 ? 16 : 10;
        double[] points = new double[count];
        Arrays.setAll(points, level -> axis.between(0, end, (level + 0.5) / count));
        widths = Arrays.stream(points).map(axis::stretch).toArray();
        levels = workers.map(
                count, level -> new AdjointSteadyState(remnant, PlanScorer.response(objective), points[level]));
        slopes = new double[items.count()];
    }

    @Override
    public void changed(int from, int to, double change) {
        for (AdjointSteadyState level : levels) {
            level.changed(from, to, change);
        }
    }

    @Override
    public void settle() {
        workers.forEach(widths.length, level -> levels.get(level).settle());
    }

    @Override
    public double value(double limit) {
        return Vectors.dot(
                widths, levels.stream().mapToDouble(AdjointSteadyState::total).toArray());
    }

    @Override
    public double[] slopes() {
        Arrays.fill(slopes, 0);
        for (int level = 0; level < widths.length; level++) {
            levels.get(level).addSlopes(widths[level], slopes);
        }
        return slopes;
    }

    @Override
    public double effect(int item) {
        double sum = 0;
        for (int level = 0; level < widths.length; level++) {
            sum += widths[level] * levels.get(level).effect(item);
        }
        return sum;
    }

    @Override
    public void save() {
        levels.forEach(AdjointSteadyState::save);
    }

    @Override
    public void revert() {
        levels.forEach(AdjointSteadyState::revert);
    }

    @Override
    public long work() {
        return levels.stream().mapToLong(AdjointSteadyState::work).sum();
    }
}
