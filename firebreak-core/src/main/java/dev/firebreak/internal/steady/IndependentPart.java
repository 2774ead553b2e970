package dev.firebreak.internal.steady;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.ForestPreconditioner;
import dev.firebreak.internal.numeric.LogarithmicScale;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.PerronRoot;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A piece of a network whose steady state depends on no other piece: a connected component, less the nodes that no cycle
 * reaches. Its weights are divided by a power of two, and every s here is in that unit. Equal small pieces share one part.
 */
final class IndependentPart {
    /** Radii are computed to better than this, so closer ones are taken as equal. */
    private static final double SAME = 1e-10;

    /** The weights' mean square over their squared mean, if their standard deviation is nine tenths of their mean. */
    private static final double WIDE = 1.8;

    private static final int USUAL_POINTS_WITH_WIDE_WEIGHTS = 200;

    /** On fewer nodes the fits cost more than the products that they save. */
    private static final int LEAST_FOR_SUBSPACE = 50_000;

    /** With fewer links for each node, so do the passes over the subspace. */
    private static final double LEAST_DEGREE_FOR_SUBSPACE = 5;

    private final SparseMatrix incoming;
    /** Only the solver for undirected parts multiplies by the matrix. */
    private final @Nullable Operator products;

    private final double unit;
    private final boolean hasWideWeights;
    private final double @Nullable [] reach;
    private final double[] kinks;
    private final LogarithmicScale axis;
    private final Workers workers;
    private final List<int[]> copies;

    /**
     * Prepares a part, which for an undirected one includes finding its radius.
     *
     * @param reach if directed, for each node the largest radius of a strongly connected component that reaches it
     * @param copies for each piece that has this matrix, its nodes in the network
     */
    IndependentPart(SparseMatrix matrix, double @Nullable [] reach, List<int[]> copies, Workers workers) {
        this.unit = matrix.scale();
        this.incoming = matrix.dividedBy(unit);
        this.hasWideWeights = reach == null && areWide(incoming.weights());
        this.copies = copies;
        this.workers = workers;
        this.reach = reach == null
                ? null
                : Arrays.stream(reach).map(radius -> radius / unit).toArray();
        this.products = reach == null ? SparseOperator.fastest(incoming, incoming, workers) : null;
        this.kinks = this.reach == null
                ? new double[] {PerronRoot.symmetricRadius(incoming, () -> requireNonNull(products))}
                : distinct(this.reach);
        this.axis = axis(radius(), incoming.sums());
    }

    static double[] distinct(double[] radii) {
        double[] sorted = radii.clone();
        Arrays.sort(sorted);
        return IntStream.range(0, sorted.length)
                .filter(index -> index + 1 == sorted.length || isBelow(sorted[index], sorted[index + 1]))
                .mapToDouble(index -> sorted[index])
                .toArray();
    }

    static boolean isBelow(double s, double radius) {
        return s < radius * (1 - SAME);
    }

    SparseMatrix incoming() {
        return incoming;
    }

    /** Returns a split of the rows into blocks of about equal work. */
    RangeSplit rows() {
        return RangeSplit.ofRows(incoming.offsets(), workers);
    }

    double unit() {
        return unit;
    }

    /** Returns the values of s at which some nodes become free of infection, rising. The last is the radius. */
    double[] kinks() {
        return kinks;
    }

    double radius() {
        return kinks[kinks.length - 1];
    }

    List<int[]> copies() {
        return copies;
    }

    int size() {
        return incoming.size();
    }

    /** Returns how many of the network's nodes this part stands for. */
    double nodes() {
        return (double) size() * copies.size();
    }

    LogarithmicScale axis() {
        return axis;
    }

    static LogarithmicScale axis(double radius, double[] strength) {
        return new LogarithmicScale(Math.min(radius, Vectors.sum(strength) / strength.length) / 2);
    }

    /** Each heavy link that ignites by itself puts a kink in the curves. */
    boolean hasManyKinks(InfectionCurve response) {
        return (size() > PartCurve.LARGEST_WITH_FEW_KINKS && hasWideWeights)
                || PartCurve.showsHubs(size(), radius(), axis, response);
    }

    int usualPoints(InfectionCurve response) {
        return hasWideWeights ? USUAL_POINTS_WITH_WIDE_WEIGHTS : PartCurve.usualPoints(response);
    }

    private static boolean areWide(double @Nullable [] weights) {
        return weights != null
                && weights.length * Vectors.dot(weights, weights) > WIDE * Math.pow(Vectors.sum(weights), 2);
    }

    /** Returns the fastest solver for an area with some relative tolerance. */
    MeanSolver meanSolver(InfectionCurve response, double tolerance, DoubleConsumer onSolve) {
        return products != null
                        && size() >= LEAST_FOR_SUBSPACE
                        && incoming.entries() >= LEAST_DEGREE_FOR_SUBSPACE * size()
                        && !hasWideWeights
                        && SubspaceThenNewton.suits(size(), tolerance)
                ? new SubspaceThenNewton(products, axis, response, () -> newton(response), first -> first, onSolve)
                : solver(response);
    }

    private NewtonSolver newton(InfectionCurve response) {
        return new NewtonSolver(
                requireNonNull(products),
                ForestPreconditioner.of(incoming, workers),
                LocalRelaxation.of(incoming, response),
                radius(),
                axis,
                response);
    }

    SteadySolver solver(InfectionCurve response) {
        return reach == null ? newton(response) : new SweepSolver(incoming, reach, response, workers);
    }
}
