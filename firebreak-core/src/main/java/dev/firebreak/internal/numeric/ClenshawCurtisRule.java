package dev.firebreak.internal.numeric;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The Clenshaw-Curtis rule of one degree on [0, 1]. Its points include both ends, so a monotone function can hide
 * no step from it, and they are among the points of the rule of twice the degree.
 *
 * <p>From Clenshaw and Curtis (1960). Its weights are computed once; the error is estimated from the last
 * Chebyshev coefficients.
 */
public final class ClenshawCurtisRule {
    /** A panel that needs more has a kink, and is better split. */
    public static final int HIGHEST_DEGREE = 32;

    /** How many of the last Chebyshev coefficients judge the error. One or two may vanish by chance at a kink. */
    private static final int TAIL = 4;

    /** The last coefficients only estimate the error, and the reported one is meant to cover it. */
    private static final double SAFETY = 3;

    private static final List<ClenshawCurtisRule> RULES = IntStream.iterate(
                    4, degree -> degree <= HIGHEST_DEGREE, degree -> 2 * degree)
            .mapToObj(ClenshawCurtisRule::new)
            .toList();

    private final int degree;
    private final double[] weights;
    /** Row k turns the values into the interpolant's k-th Chebyshev coefficient. */
    private final double[][] transform;

    private ClenshawCurtisRule(int degree) {
        this.degree = degree;
        weights = new double[degree + 1];
        transform = new double[degree + 1][degree + 1];
        for (int order = 0; order <= degree; order++) {
            for (int point = 0; point <= degree; point++) {
                transform[order][point] = 2.0
                        / degree
                        * halvedAtEnds(order)
                        * halvedAtEnds(point)
                        * StrictMath.cos(Math.PI * order * point / degree);
                weights[point] += order % 2 == 0 ? transform[order][point] / (1 - order * order) : 0;
            }
        }
    }

    /** Returns the rule of degree 4, 8, 16 or 32. */
    public static ClenshawCurtisRule ofDegree(int degree) {
        return RULES.get(Integer.numberOfTrailingZeros(degree) - 2);
    }

    private double halvedAtEnds(int index) {
        return index == 0 || index == degree ? 0.5 : 1;
    }

    public int degree() {
        return degree;
    }

    /** Returns a point from 0 to 1, for an index from 0 to the degree. */
    public double point(int index) {
        return 2 * index == degree ? 0.5 : (1 - StrictMath.cos(Math.PI * index / degree)) / 2;
    }

    public double weight(int index) {
        return weights[index];
    }

    public double integral(double[] values) {
        return Vectors.dot(weights, values);
    }

    /** Returns a multiple of the interpolant's last coefficients that covers the integral's error even at a kink. */
    public double error(double[] values) {
        return SAFETY * tail(values, degree);
    }

    /** Returns whether the coefficients fall fast enough for a higher degree to pay more than a split. */
    public boolean looksSmooth(double[] values) {
        return tail(values, degree) < 0.1 * tail(values, degree / 2 + 1);
    }

    private double tail(double[] values, int lastOrder) {
        double largest = 0;
        for (int order = Math.max(2, lastOrder - TAIL + 1); order <= lastOrder; order++) {
            largest = Math.max(largest, Math.abs(Vectors.dot(transform[order], values)));
        }
        return largest;
    }
}
