package dev.firebreak.internal.numeric;

import dev.firebreak.internal.parallel.RangeSplit;
import java.util.Arrays;
import org.hipparchus.exception.MathRuntimeException;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SchurTransformer;

/**
 * The Perron root of an irreducible non-negative matrix that is not symmetric, by restarted Arnoldi iterations for
 * the right and left vectors x and l together. A small residual alone proves little for such a matrix, so it stops
 * on the first-order error of the two-sided quotient θ = l·Ax / l·x, which is Σ l·|Ax − θx| / l·x. Between
 * restarts the matrix is balanced so that x and l come closer, which keeps weights of very different sizes from
 * costing digits.
 *
 * <p>The method is Arnoldi's (1951). A restart costs, on each side, one product for each vector of the basis and
 * their orthogonalization.
 */
public final class ArnoldiIteration {
    /**
     * A larger basis needs fewer restarts, but each vector is kept and orthogonalized against; huge matrices get a
     * small one.
     */
    private static final int BASIS = 24;

    private static final int SMALL_BASIS = 10;
    private static final int LARGE_MATRIX = 2_000_000;
    /** Entries below this share of the largest are rounding noise, and must not steer the balancing. */
    private static final double NOISE = 1e-10;

    /** Keeps the squares of balanced entries within a double. */
    private static final double WIDEST_SCALE = 1e60;

    private final Operator forward;
    private final Operator backward;
    private final RangeSplit blocks;
    private final double tolerance;
    private final double[] scale;
    private final double[] right;
    private final double[] left;
    private final double[] scaled;
    private final double[][] basis;
    private int restarts;
    private double value = Double.NaN;

    public ArnoldiIteration(Operator forward, Operator backward, double tolerance) {
        this.forward = forward;
        this.backward = backward;
        this.blocks = forward.blocks();
        this.tolerance = tolerance;
        int size = forward.size();
        scale = Vectors.filled(size, 1);
        right = Vectors.filled(size, 1);
        left = Vectors.filled(size, 1);
        scaled = new double[size];
        basis = new double[Math.min(size, size > LARGE_MATRIX ? SMALL_BASIS : BASIS) + 1][size];
    }

    /** Goes on until it has converged or restarted this many times in all, and returns whether it converged. */
    public boolean converges(int restartLimit) {
        for (; Double.isNaN(value) && restarts < restartLimit; restarts++) {
            balance();
            improve(right, false);
            improve(left, true);
            check();
        }
        return !Double.isNaN(value);
    }

    /** Returns the eigenvalue, once converged. */
    public double value() {
        return value;
    }

    /** Returns the present estimate of the right or left unit eigenvector. */
    public double[] vector(boolean leftOne) {
        double[] vector = new double[scale.length];
        Arrays.setAll(vector, index -> leftOne ? left[index] / scale[index] : right[index] * scale[index]);
        Vectors.normalize(vector);
        return vector;
    }

    private void check() {
        double[] rightProduct = basis[0];
        double[] leftProduct = basis[1];
        multiply(right, rightProduct, false);
        multiply(left, leftProduct, true);
        double overlap = blocks.dot(left, right);
        double quotient = blocks.dot(left, rightProduct) / overlap;
        double error = blocks.sum((from, to) -> {
            double sum = 0;
            for (int index = from; index < to; index++) {
                sum += left[index] * Math.abs(rightProduct[index] - quotient * right[index])
                        + right[index] * Math.abs(leftProduct[index] - quotient * left[index]);
            }
            return sum;
        });
        if (quotient > 0 && error <= tolerance * quotient * overlap) {
            value = quotient;
        }
    }

    private void balance() {
        double rightNoise = NOISE * Vectors.max(right);
        double leftNoise = NOISE * Vectors.max(left);
        blocks.forEach((from, to) -> {
            for (int index = from; index < to; index++) {
                double wanted = scale[index] * Math.sqrt((right[index] + rightNoise) / (left[index] + leftNoise));
                double change = Math.max(1 / WIDEST_SCALE, Math.min(WIDEST_SCALE, wanted)) / scale[index];
                scale[index] *= change;
                right[index] /= change;
                left[index] *= change;
            }
        });
    }

    /** Multiplies by the balanced matrix S⁻¹AS, or by its transpose. */
    private void multiply(double[] vector, double[] product, boolean transposed) {
        blocks.forEach((from, to) -> {
            for (int index = from; index < to; index++) {
                scaled[index] = transposed ? vector[index] / scale[index] : vector[index] * scale[index];
            }
        });
        (transposed ? backward : forward).apply(scaled, product, 0, (from, to, sums) -> {
            for (int index = from; index < to; index++) {
                product[index] = transposed ? product[index] * scale[index] : product[index] / scale[index];
            }
        });
    }

    /** Replaces the vector by the Ritz vector of the rightmost Ritz value in its Krylov space. */
    private void improve(double[] vector, boolean transposed) {
        Vectors.normalize(vector);
        System.arraycopy(vector, 0, basis[0], 0, vector.length);
        int most = basis.length - 1;
        double[][] hessenberg = new double[most + 1][most];
        int steps = 0;
        boolean exhausted = false;
        while (steps < most && !exhausted) {
            double[] next = basis[steps + 1];
            multiply(basis[steps], next, transposed);
            double before = Math.sqrt(blocks.dot(next, next));
            double length = orthogonalize(steps, hessenberg);
            if (length < before / 100) {
                length = orthogonalize(steps, hessenberg);
            }
            hessenberg[steps + 1][steps] = length;
            exhausted = length <= 1e-14 * before;
            Vectors.multiply(next, exhausted ? 0 : 1 / length);
            steps++;
        }
        double[] weights =
                rightmostVector(MatrixUtils.createRealMatrix(hessenberg).getSubMatrix(0, steps - 1, 0, steps - 1));
        double[] ritz = basis[most];
        Arrays.fill(ritz, 0);
        for (int step = 0; step < steps; step++) {
            Vectors.add(ritz, weights[step], basis[step]);
        }
        Arrays.setAll(ritz, index -> Math.abs(ritz[index]) + Double.MIN_NORMAL);
        // One plain step gives the small entries the relative accuracy of those that feed them.
        multiply(ritz, vector, transposed);
        Vectors.normalize(vector);
    }

    private double orthogonalize(int step, double[][] hessenberg) {
        double[] next = basis[step + 1];
        double[] parts = blocks.sums(step + 1, (from, to, sums) -> {
            for (int earlier = 0; earlier <= step; earlier++) {
                double[] other = basis[earlier];
                double sum = 0;
                for (int index = from; index < to; index++) {
                    sum += other[index] * next[index];
                }
                sums[earlier] = sum;
            }
        });
        for (int earlier = 0; earlier <= step; earlier++) {
            hessenberg[earlier][step] += parts[earlier];
        }
        return Math.sqrt(blocks.sum((from, to) -> {
            for (int earlier = 0; earlier <= step; earlier++) {
                double[] other = basis[earlier];
                double part = parts[earlier];
                for (int index = from; index < to; index++) {
                    next[index] -= part * other[index];
                }
            }
            double sum = 0;
            for (int index = from; index < to; index++) {
                sum += next[index] * next[index];
            }
            return sum;
        }));
    }

    /** Returns the eigenvector of the rightmost eigenvalue by inverse iteration, or the first unit vector if that fails. */
    private static double[] rightmostVector(RealMatrix small) {
        int size = small.getRowDimension();
        RealVector vector = new ArrayRealVector(size);
        vector.setEntry(0, 1);
        RealMatrix unit = small.scalarMultiply(1 / small.getFrobeniusNorm());
        try {
            double shift = size == 1 ? 1 : rightmostValue(new SchurTransformer(unit).getT());
            RealMatrix shifted = MatrixUtils.createRealIdentityMatrix(size)
                    .scalarMultiply(shift * (1 + 1e-13))
                    .subtract(unit);
            DecompositionSolver solver = new LUDecomposition(shifted, Double.MIN_NORMAL).getSolver();
            RealVector improved =
                    solver.solve(solver.solve(vector).unitVector()).unitVector();
            return (improved.isNaN() ? vector : improved).toArray();
        } catch (MathRuntimeException failed) {
            // The restart then makes only its plain step, and the stopping rule still guards the result.
            return vector.toArray();
        }
    }

    /** Returns the largest real part among the eigenvalues of a matrix in real Schur form. */
    private static double rightmostValue(RealMatrix schur) {
        double best = Double.NEGATIVE_INFINITY;
        for (int row = 0; row < schur.getRowDimension(); row++) {
            double real = schur.getEntry(row, row);
            if (row + 1 < schur.getRowDimension() && Math.abs(schur.getEntry(row + 1, row)) > 1e-15) {
                double half = (real - schur.getEntry(row + 1, row + 1)) / 2;
                real += Math.sqrt(
                                Math.max(0, half * half + schur.getEntry(row + 1, row) * schur.getEntry(row, row + 1)))
                        - half;
                row++;
            }
            best = Math.max(best, real);
        }
        return best;
    }
}
