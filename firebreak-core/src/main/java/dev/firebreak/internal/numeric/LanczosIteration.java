package dev.firebreak.internal.numeric;

import java.util.Arrays;

/**
 * The largest eigenvalue of a symmetric non-negative matrix, by Lanczos's recurrence from a positive start. It
 * stops when the residual ‖Ax − θx‖ is below a given share of θ, which bounds the error of θ. A step costs one
 * product, and three vectors are kept; the eigenvector costs a second pass.
 *
 * <p>The method is that of Lanczos (1950).
 */
public final class LanczosIteration {
    private final Operator matrix;
    private final double[] start;
    private final double tolerance;
    private final TridiagonalMatrix projection = new TridiagonalMatrix();
    private final Recurrence recurrence;
    private int nextCheck = 1;
    private double value = Double.NaN;

    public LanczosIteration(Operator matrix, double[] start, double tolerance) {
        this.matrix = matrix;
        this.start = start;
        this.tolerance = tolerance;
        this.recurrence = new Recurrence(matrix, start);
    }

    /** Goes on until it has converged or taken this many steps in all, and returns whether it converged. */
    public boolean converges(int stepLimit) {
        while (Double.isNaN(value) && projection.size() < stepLimit) {
            double diagonal = recurrence.step();
            projection.append(diagonal, recurrence.length);
            if (projection.size() >= nextCheck || recurrence.length <= 1e-8 * Math.abs(diagonal)) {
                nextCheck = projection.size() + 1 + projection.size() / 32;
                double top = projection.topValue();
                if (recurrence.length * projection.topVector(top)[projection.size() - 1] <= tolerance * top) {
                    value = top;
                }
            }
        }
        return !Double.isNaN(value);
    }

    /** Returns the eigenvalue, once converged. */
    public double value() {
        return value;
    }

    /** Returns the unit eigenvector, once converged. */
    public double[] vector() {
        double[] vector = new double[matrix.size()];
        Recurrence again = new Recurrence(matrix, start);
        for (double weight : projection.topVector(value)) {
            Vectors.add(vector, weight / again.length, again.current);
            again.step();
        }
        Arrays.setAll(vector, index -> Math.abs(vector[index]));
        Vectors.normalize(vector);
        return vector;
    }

    /** The basis vectors. They are stored unscaled beside their lengths, which saves a pass over memory. */
    private static final class Recurrence {
        private final Operator matrix;
        private double[] previous;
        private double[] current;
        private double[] spare;
        private double previousLength = 1;
        private double length;

        Recurrence(Operator matrix, double[] start) {
            this.matrix = matrix;
            current = start.clone();
            previous = new double[start.length];
            spare = new double[start.length];
            length = Math.sqrt(matrix.blocks().dot(start, start));
        }

        /** Moves to the next basis vector, and returns the diagonal entry of the one it leaves. */
        double step() {
            double[] old = previous;
            double[] now = current;
            double[] next = spare;
            double scale = 1 / length;
            double back = length / previousLength;
            double diagonal = scale
                    * matrix.apply(now, next, 1, (from, to, sums) -> {
                        double sum = 0;
                        for (int index = from; index < to; index++) {
                            next[index] = scale * next[index] - back * old[index];
                            sum += next[index] * now[index];
                        }
                        sums[0] = sum;
                    })[0];
            double along = diagonal * scale;
            previousLength = length;
            length = Math.sqrt(matrix.blocks().sum((from, to) -> {
                double sum = 0;
                for (int index = from; index < to; index++) {
                    next[index] -= along * now[index];
                    sum += next[index] * next[index];
                }
                return sum;
            }));
            previous = now;
            current = next;
            spare = old;
            return diagonal;
        }
    }
}
