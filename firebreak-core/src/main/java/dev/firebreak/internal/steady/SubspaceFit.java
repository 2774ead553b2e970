package dev.firebreak.internal.steady;

import dev.firebreak.internal.numeric.Vectors;
import java.util.Arrays;

/**
 * The mixes of a {@link Subspace} that best solve the equations at one s: the state V·a = f(H·a) by Gauss-Newton steps, and the
 * adjoint V·c = D·(1 + H·c), which has the same matrix. Only a sample of the nodes is fitted, so this judges no accuracy.
 *
 * <p>Least squares would shrink a state near the threshold, as a small one has a small residual. So each fit must also leave a
 * residual that is orthogonal to the state, which is Galerkin's condition in the slowest direction.
 */
final class SubspaceFit {
    private static final int MOST_STEPS = 12;

    /** A step that removes less than this part of the squared residual is the last. */
    private static final double SETTLED = 0.05;

    /** Each term of a mix counts as a residual of this part of itself. That keeps out large terms that cancel, and with them rounding. */
    private static final double PENALTY = 3e-7;

    /** The factor by which a step may change the state's total. */
    private static final double LONGEST_STEP = 3;

    /** Until the subspace holds what survives at this s, its only solution is 0. A fit keeps this part of the total. */
    private static final double STEEPEST_FALL = 0.1;

    private final Subspace.Sample sample;
    private final InfectionCurve response;
    private final double s;
    private final double[][] columns;
    private final double[][] factor;
    private final double[] residual;
    private final double[] source;
    private final double[] weighted;
    private final double[] penalties;
    private final double[] state;
    private final double[] adjoint;

    /** Starts from the coefficients of a state that lies above. The last fit at this s, or else that start, bounds the fall. */
    SubspaceFit(Subspace.Sample sample, InfectionCurve response, double s, double[] start, double[] lastFit) {
        this.sample = sample;
        this.response = response;
        this.s = s;
        int dimension = sample.vectors().length;
        residual = new double[sample.counts().length];
        source = new double[residual.length];
        weighted = new double[residual.length];
        columns = new double[dimension][residual.length];
        factor = new double[dimension][dimension];
        penalties = new double[dimension];
        state = Arrays.copyOf(start, dimension);
        double[] totals = Arrays.stream(sample.vectors())
                .mapToDouble(vector -> dot(sample.counts(), vector))
                .toArray();
        double least = STEEPEST_FALL
                * Math.min(Vectors.dot(totals, state), Vectors.dot(totals, Arrays.copyOf(lastFit, dimension)));
        for (int step = 0; step < MOST_STEPS; step++) {
            linearize();
            factorize();
            double total = Vectors.dot(totals, state);
            // Dividing the imbalance by the state's size takes away its root at the state 0.
            double[] balance = overlaps(weighted);
            Vectors.add(balance, dot(weighted, residual) / total, totals);
            double[] overlaps = overlaps(residual);
            Arrays.setAll(overlaps, index -> overlaps[index] - penalties[index] * state[index]);
            double[] change = solve(overlaps, balance, dot(weighted, residual));
            double wanted = total + Vectors.dot(totals, change);
            double allowed = Vectors.clamp(wanted, Math.max(least, total / LONGEST_STEP), total * LONGEST_STEP);
            change = allowed == wanted ? change : solve(overlaps, totals, allowed - total);
            double growth = allowed / total - 1;
            Vectors.add(state, 1, change);
            if (!(Math.abs(Vectors.dot(change, overlaps)) > SETTLED * dot(residual, residual)
                    || Math.abs(growth) > SETTLED * SETTLED)) {
                break;
            }
        }
        adjoint = solve(overlaps(source), overlaps(weighted), dot(weighted, source));
    }

    double s() {
        return s;
    }

    /** Returns about the length of the state's pressure. */
    double pressureLength() {
        return length(mix(sample.products(), state));
    }

    private double length(double[] values) {
        double square = 0;
        for (int node = 0; node < values.length; node++) {
            square += sample.counts()[node] * values[node] * values[node];
        }
        return Math.sqrt(square);
    }

    /** Returns the mean as the sample foretells it. */
    CorrectedMean forecast() {
        double[] sums = new double[CorrectedMean.SUMS];
        new CorrectedMean.Mixes(
                        narrowed(mix(sample.vectors(), state)), narrowed(mix(sample.products(), state)),
                        narrowed(mix(sample.vectors(), adjoint)), narrowed(mix(sample.products(), adjoint)))
                .addTo(sums, response, s, sample.counts(), 0, residual.length);
        return CorrectedMean.of(sums);
    }

    private static float[] narrowed(double[] values) {
        float[] narrow = new float[values.length];
        for (int index = 0; index < narrow.length; index++) {
            narrow[index] = (float) values[index];
        }
        return narrow;
    }

    double[] state() {
        return state;
    }

    double[] adjoint() {
        return adjoint;
    }

    private void linearize() {
        double[] values = mix(sample.vectors(), state);
        double[] pressures = mix(sample.products(), state);
        double[] scales = new double[values.length];
        for (int node = 0; node < values.length; node++) {
            double value = response.valueAt(pressures[node] / s);
            double slope = response.slopeAt(value);
            scales[node] = Math.sqrt(sample.counts()[node] * CorrectedMean.metric(slope));
            residual[node] = scales[node] * (value - values[node]);
            weighted[node] = scales[node] * values[node];
            source[node] = scales[node] * slope / s;
        }
        for (int index = 0; index < columns.length; index++) {
            writeColumn(columns[index], scales, sample.vectors()[index], sample.products()[index]);
        }
        double price = PENALTY * Math.sqrt(dot(weighted, weighted)) / length(pressures);
        Arrays.setAll(penalties, index -> Math.pow(price * sample.grossLengths()[index], 2));
    }

    private void writeColumn(double[] column, double[] scales, double[] vector, double[] product) {
        for (int node = 0; node < column.length; node++) {
            column[node] = scales[node] * vector[node] - source[node] * product[node];
        }
    }

    static double[] mix(double[][] basis, double[] coefficients) {
        double[] sum = new double[basis[0].length];
        for (int index = 0; index < coefficients.length; index++) {
            Vectors.add(sum, coefficients[index], basis[index]);
        }
        return sum;
    }

    /** Cholesky's method on the normal equations. */
    private void factorize() {
        for (int row = 0; row < factor.length; row++) {
            for (int column = 0; column <= row; column++) {
                double left = dot(columns[row], columns[column]);
                for (int earlier = 0; earlier < column; earlier++) {
                    left -= factor[row][earlier] * factor[column][earlier];
                }
                factor[row][column] = column < row
                        ? left / factor[column][column]
                        : Math.sqrt(Math.max(0, left) + penalties[row] + Double.MIN_NORMAL);
            }
        }
    }

    private double[] overlaps(double[] target) {
        return Arrays.stream(columns).mapToDouble(column -> dot(column, target)).toArray();
    }

    /** Returns the least-squares solution among those that have a given product with a constraint. */
    private double[] solve(double[] overlaps, double[] constraint, double product) {
        double[] solution = solve(overlaps);
        double[] direction = solve(constraint);
        Vectors.add(
                solution,
                (product - Vectors.dot(constraint, solution)) / Vectors.dot(constraint, direction),
                direction);
        return solution;
    }

    private double[] solve(double[] overlaps) {
        double[] solution = overlaps.clone();
        for (int row = 0; row < solution.length; row++) {
            for (int earlier = 0; earlier < row; earlier++) {
                solution[row] -= factor[row][earlier] * solution[earlier];
            }
            solution[row] /= factor[row][row];
        }
        for (int row = solution.length - 1; row >= 0; row--) {
            for (int later = row + 1; later < solution.length; later++) {
                solution[row] -= factor[later][row] * solution[later];
            }
            solution[row] /= factor[row][row];
        }
        return solution;
    }

    /** Four sums side by side, as one would wait for each addition. */
    static double dot(double[] left, double[] right) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int index = 0;
        for (; index < left.length - 3; index += 4) {
            first += left[index] * right[index];
            second += left[index + 1] * right[index + 1];
            third += left[index + 2] * right[index + 2];
            fourth += left[index + 3] * right[index + 3];
        }
        for (; index < left.length; index++) {
            first += left[index] * right[index];
        }
        return first + second + third + fourth;
    }
}
