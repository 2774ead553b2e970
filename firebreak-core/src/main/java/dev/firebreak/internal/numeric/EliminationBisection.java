package dev.firebreak.internal.numeric;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The Perron root by bisection: σ lies above it exactly when Gaussian elimination of σI − A meets only positive
 * pivots. This needs no gap in the spectrum, and it is cheap on just the networks where Krylov methods crawl:
 * paths, rings and narrow lattices. Matrices that are not symmetric are held as logarithms, since products along a
 * long path overflow.
 *
 * <p>The test is that for an M-matrix (Berman and Plemmons 1979). Each halving costs one elimination, which is
 * linear in the nodes where little fills in.
 */
final class EliminationBisection {
    /** About as far as bisection in doubles can go. */
    private static final double PRECISION = 1e-14;

    private final int[] order;
    private final SparseMatrix later;
    private final boolean logarithms;
    private final double[] firstDiagonal;
    private final double[] firstUpper;
    private final double[] firstLower;
    private final double[] pivots;
    private final double[] upper;
    private final double[] lower;
    private final double bound;

    private EliminationBisection(SparseMatrix matrix, boolean symmetric, MinimumDegreeOrder plan) {
        order = plan.order();
        later = plan.later();
        logarithms = !symmetric;
        double zero = logarithms ? Double.NEGATIVE_INFINITY : 0;
        firstDiagonal = new double[order.length];
        firstUpper = Vectors.filled(later.entries(), zero);
        firstLower = Vectors.filled(later.entries(), zero);
        SparseMatrix ordered = matrix.among(order, Workers.SERIAL);
        for (int row = 0; row < order.length; row++) {
            for (int entry = ordered.start(row); entry < ordered.end(row); entry++) {
                int column = ordered.column(entry);
                if (column == row) {
                    firstDiagonal[row] = ordered.weight(entry);
                } else {
                    double value = logarithms ? Math.log(ordered.weight(entry)) : ordered.weight(entry);
                    (column > row ? firstUpper : firstLower)[later.find(Math.min(row, column), Math.max(row, column))] =
                            value;
                }
            }
        }
        pivots = new double[order.length];
        upper = new double[later.entries()];
        lower = new double[later.entries()];
        bound = Vectors.max(matrix.sums());
    }

    /** Prepares a matrix, or returns null if one elimination would take more than the given work. */
    static @Nullable EliminationBisection within(SparseMatrix matrix, boolean symmetric, long workLimit) {
        MinimumDegreeOrder plan = MinimumDegreeOrder.plan(matrix.symmetricPattern(), workLimit);
        return plan == null ? null : new EliminationBisection(matrix, symmetric, plan);
    }

    /** Returns the Perron root of an irreducible matrix, from above. */
    double radius() {
        double high = bound * (1 + PRECISION);
        double low = high / 2;
        for (double drop = 2; low > 0 && factor(low); drop *= drop) {
            high = low;
            low /= drop;
        }
        low = Math.max(low, Double.MIN_NORMAL);
        while (high - low > PRECISION * high) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            if (factor(middle)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /** Returns the unit Perron vector of a symmetric matrix, by inverse iteration just above its root. */
    double[] vector(double radius) {
        double margin = PRECISION;
        while (!factor(radius * (1 + margin))) {
            margin *= 2;
        }
        double[] solution = Vectors.filled(order.length, 1);
        for (int round = 0; round < 4; round++) {
            for (int step = 0; step < order.length; step++) {
                for (int entry = later.start(step); entry < later.end(step); entry++) {
                    solution[later.column(entry)] += lower[entry] / pivots[step] * solution[step];
                }
            }
            SparseMatrix triangle = later.withWeights(upper);
            for (int step = order.length - 1; step >= 0; step--) {
                solution[step] = (solution[step] + triangle.dot(step, solution)) / pivots[step];
            }
            Vectors.normalize(solution);
        }
        double[] vector = new double[order.length];
        for (int step = 0; step < order.length; step++) {
            vector[order[step]] = solution[step];
        }
        return vector;
    }

    /** Eliminates shift·I − A, holding the sizes of its off-diagonal entries, and returns whether all pivots are positive. */
    private boolean factor(double shift) {
        Arrays.setAll(pivots, step -> shift - firstDiagonal[step]);
        System.arraycopy(firstUpper, 0, upper, 0, upper.length);
        System.arraycopy(firstLower, 0, lower, 0, lower.length);
        for (int step = 0; step < order.length; step++) {
            if (!(pivots[step] > 0)) {
                return false;
            }
            double inverse = logarithms ? -Math.log(pivots[step]) : 1 / pivots[step];
            for (int entry = later.start(step); entry < later.end(step); entry++) {
                int node = later.column(entry);
                double toNode = times(lower[entry], inverse);
                double fromNode = times(upper[entry], inverse);
                double loop = times(toNode, upper[entry]);
                pivots[node] -= logarithms ? Math.exp(loop) : loop;
                int place = later.start(node);
                for (int other = entry + 1; other < later.end(step); other++) {
                    while (later.column(place) != later.column(other)) {
                        place++;
                    }
                    upper[place] = plus(upper[place], times(toNode, upper[other]));
                    lower[place] = plus(lower[place], times(fromNode, lower[other]));
                }
            }
        }
        return true;
    }

    private double times(double left, double right) {
        return logarithms ? left + right : left * right;
    }

    private double plus(double left, double right) {
        if (!logarithms) {
            return left + right;
        }
        double least = Math.min(left, right);
        double most = Math.max(left, right);
        return least == Double.NEGATIVE_INFINITY ? most : most + Math.log1p(Math.exp(least - most));
    }
}
