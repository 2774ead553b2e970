package dev.firebreak.internal.steady;

import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.LogarithmicScale;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.Vectors;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the mean states of a large undirected network from one {@link Subspace}, which all values of s share. Each is fitted on a
 * sample of the nodes. Where the sample foretells too large an error, the residual joins the subspace. The mean and its error always
 * come from all nodes, as a {@link CorrectedMean}.
 *
 * <p>That takes one or two products a point, where Newton's method takes seven. Networks on which many places ignite by themselves
 * need more than a subspace can hold, so it stops once it is no longer ahead, and leaves the other points open.
 */
final class SubspaceSolver {
    /** More vectors save few products, and make every pass slower. */
    private static final int MOST_VECTORS = 24;

    private static final int KEPT_VECTORS = 12;

    /** With the room for the work. */
    static final int BYTES_FOR_EACH_NODE = 8 * MOST_VECTORS + 40;

    /** Krylov's vectors cost no pass, but after so many the residual has turned elsewhere. */
    private static final int MOST_VECTORS_AT_ONCE = 5;

    private static final int MOST_FOR_ADJOINT = 2;

    /** In the scale's logarithms. The subspace is fitted to a point this far ahead first, and then nearly serves those between. */
    private static final double LEAP = 0.25;

    /** The part of the allowed error that the sample's forecast may use. */
    private static final double FORECAST_MARGIN = 0.8;

    /** The products that a point earns, which is what they cost by Newton's method less the passes. */
    private static final int EARNED_BY_A_POINT = 4;

    private static final int FIRST_CREDIT = 16;
    private static final int MOST_CREDIT = 40;

    /** Terms that cancel by more than this would magnify the rounding beyond what the error allows for. */
    private static final int MOST_CANCELLATION = 5;

    /** If making so many products anew does not mend that, the vectors themselves are nearly dependent. */
    private static final int MOST_REFRESHED = 3;

    /** As many as a start for Newton's method is interpolated from. */
    private static final int STATES_HANDED_OVER = 4;

    private static final double ERROR_HANDED_OVER = 1e-4;

    private final Subspace subspace;
    private final SubspacePasses passes;
    private final InfectionCurve response;
    private final LogarithmicScale axis;
    private final DoubleConsumer onSolve;
    private final FittedMixes mixes = new FittedMixes();

    /** The error allowed in the total, for each point that is not solved yet. */
    private final NavigableMap<Double, Double> allowed = new TreeMap<>();

    /** Those of them that the sample finds good, and those that all the nodes then did not. */
    private final NavigableSet<Double> ready = new TreeSet<>();

    private final Map<Double, CorrectedMean> rejected = new HashMap<>();
    private final NavigableMap<Double, AdaptiveQuadrature.Value> solved = new TreeMap<>();
    private Subspace.Sample sample;
    private double frontier;
    private int credit = FIRST_CREDIT;

    /** The logarithm of the factor by which a vector has lately lowered the error. */
    private double gain = Math.log(300);

    SubspaceSolver(Operator matrix, LogarithmicScale axis, InfectionCurve response, DoubleConsumer onSolve) {
        this.onSolve = onSolve;
        this.axis = axis;
        this.response = response;
        subspace = new Subspace(matrix);
        passes = new SubspacePasses(subspace, response);
        sample = subspace.sample();
    }

    /** Returns the means that it has found so far, by s. */
    Map<Double, AdaptiveQuadrature.Value> solved() {
        return solved;
    }

    /** Solves some more points, and returns false if it has given up on the way. */
    boolean solve(double[] cureRatios, DoubleUnaryOperator tolerance) {
        for (double s : cureRatios) {
            if (!solved.containsKey(s)) {
                allowed.put(s, subspace.blocks().size() * tolerance.applyAsDouble(s));
            }
        }
        while (!allowed.isEmpty() && credit >= 0) {
            if (ready.size() == allowed.size()) {
                judgeReady();
            } else {
                prepare(next());
            }
        }
        judgeReady();
        return credit >= 0;
    }

    private double next() {
        List<Double> open =
                allowed.keySet().stream().filter(s -> !ready.contains(s)).toList();
        return open.get(0) <= frontier
                ? open.get(0)
                : open.stream().reduce(open.get(0), (near, far) -> axis.width(frontier, far) < LEAP ? far : near);
    }

    /** Extends the subspace until the sample finds it good for one point. */
    private void prepare(double s) {
        double target = FORECAST_MARGIN * allowed.getOrDefault(s, 0.0);
        SubspaceFit fit = fit(s);
        CorrectedMean judged = rejected.remove(s);
        CorrectedMean mean = judged != null ? judged : fit.forecast();
        while (!mean.isWithin(target)) {
            boolean byAdjoint = mean.lacksAdjoint() || mean.error() <= target;
            int vectors = (int) Vectors.clamp(
                    Math.ceil(Math.log(mean.error() / target) / gain),
                    1,
                    byAdjoint ? MOST_FOR_ADJOINT : MOST_VECTORS_AT_ONCE);
            credit = Double.isFinite(mean.error()) ? credit - vectors : -1;
            if (credit < 0) {
                return;
            }
            if (subspace.dimension() + vectors > MOST_VECTORS) {
                judgeReady();
                mixes.compress(subspace, sample, s, KEPT_VECTORS);
                sample = subspace.sample();
                fit = fit(s);
            }
            passes.extend(fit, byAdjoint, vectors);

            sample = subspace.sample();
            fit = fit(s);
            CorrectedMean better = fit.forecast();
            gain = (gain + Vectors.clamp(Math.log(mean.error() / better.error()) / vectors, 0.5, 6)) / 2;
            mean = better;
        }
        ready.add(s);
        onSolve.accept(s);
        frontier = Math.max(frontier, s);
        credit = judged != null || credit < 0 ? credit : Math.min(MOST_CREDIT, credit + EARNED_BY_A_POINT);
    }

    private SubspaceFit fit(double s) {
        SubspaceFit fit = new SubspaceFit(sample, response, s, mixes.startFor(s), mixes.state(s));
        mixes.remember(fit);
        return fit;
    }

    private void judgeReady() {
        List<SubspaceFit> fits = ready.stream().map(this::fit).toList();
        for (SubspaceFit fit : fits) {
            for (int refreshed = 0; credit >= 0 && cancels(fit); refreshed++) {
                passes.refresh(fit);
                credit = refreshed < MOST_REFRESHED ? credit - 1 : -1;
            }
        }
        List<CorrectedMean> means = passes.judge(fits);
        int nodes = subspace.blocks().size();
        for (int index = 0; index < fits.size(); index++) {
            SubspaceFit fit = fits.get(index);
            CorrectedMean mean = means.get(index);
            if (!cancels(fit) && mean.isWithin(allowed.getOrDefault(fit.s(), 0.0))) {
                allowed.remove(fit.s());
                solved.put(
                        fit.s(),
                        new AdaptiveQuadrature.Value(mean.total() / nodes, (mean.error() + mean.rounding()) / nodes));
            } else {
                rejected.put(fit.s(), mean);
            }
        }
        ready.clear();
    }

    private boolean cancels(SubspaceFit fit) {
        return !(subspace.grossLength(fit.state()) < MOST_CANCELLATION * fit.pressureLength());
    }

    /** Gives the pressures of its last solutions, by s. One that has since lost a part to compression could mislead, and is left out. */
    void handOver(BiConsumer<Double, double[]> taker) {
        List<SubspaceFit> fits = solved.descendingKeySet().stream()
                .limit(STATES_HANDED_OVER)
                .map(this::fit)
                .toList();
        List<CorrectedMean> means = passes.judge(fits);
        for (int index = 0; index < fits.size(); index++) {
            if (means.get(index).isWithin(ERROR_HANDED_OVER * means.get(index).total())) {
                taker.accept(
                        fits.get(index).s(), subspace.pressure(fits.get(index).state()));
            }
        }
    }
}
