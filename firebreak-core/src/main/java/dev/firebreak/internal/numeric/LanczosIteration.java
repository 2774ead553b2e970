package dev.firebreak.internal.numeric;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The largest eigenvalue of a symmetric non-negative matrix, by Lanczos's recurrence from a positive start. It
 * stops when the residual ‖Ax − θx‖ is below a given share of θ, which bounds the error of θ. A step costs one
 * product, and three vectors are kept; the eigenvector costs a second pass.
 *
 * <p>The method is that of Lanczos (1950).
 */
public final class LanczosIteration {
    /** 100 MB in single precision. */
    private static final int MOST_KEPT_VALUES = 25_000_000;

    private final Operator matrix;
    private final double[] start;
    private final double tolerance;
    private final TridiagonalMatrix projection = new TridiagonalMatrix();
    private final Recurrence recurrence;
    private int nextCheck = 1;
    private @Nullable List<float[]> kept;
    private double value = Double.NaN;

    public LanczosIteration(Operator matrix, double[] start, double tolerance) {
        this.matrix = matrix;
        this.start = start;
        this.tolerance = tolerance;
        this.recurrence = new Recurrence(matrix, start);
    }

    /** Keeps the first basis vectors in single precision, in arrays that it takes from a list or adds to it. A rough eigenvector then needs no second pass. */
    public LanczosIteration keeping(List<float[]> room) {
        kept = room;
        return this;
    }

    /** Goes on until it has converged or taken this many steps in all, and returns whether it converged. */
    public boolean converges(int stepLimit) {
        while (Double.isNaN(value) && projection.size() < stepLimit) {
            keep(projection.size());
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

    private void keep(int step) {
        if (kept == null || (step + 1L) * start.length > MOST_KEPT_VALUES) {
            kept = null;
            return;
        }
        if (kept.size() == step) {
            kept.add(new float[start.length]);
        }
        float[] copy = kept.get(step);
        double[] basis = recurrence.current;
        double scale = 1 / recurrence.length;
        matrix.blocks().forEach((from, to) -> {
            for (int index = from; index < to; index++) {
                copy[index] = (float) (scale * basis[index]);
            }
        });
    }

    /** Returns the eigenvalue, once converged. */
    public double value() {
        return value;
    }

    /** Returns the unit eigenvector, once converged. */
    public double[] vector() {
        double[] weights = projection.topVector(value);
        double[] vector = kept == null ? bySecondPass(weights) : fromKept(kept, weights);
        Arrays.setAll(vector, index -> Math.abs(vector[index]));
        Vectors.normalize(vector);
        return vector;
    }

    private double[] bySecondPass(double[] weights) {
        double[] vector = new double[matrix.size()];
        Recurrence again = new Recurrence(matrix, start);
        for (double weight : weights) {
            Vectors.add(vector, weight / again.length, again.current);
            again.step();
        }
        return vector;
    }

    private double[] fromKept(List<float[]> basis, double[] weights) {
        double[] vector = new double[matrix.size()];
        matrix.blocks().forEach((from, to) -> {
            for (int step = 0; step < weights.length; step++) {
                float[] known = basis.get(step);
                for (int index = from; index < to; index++) {
                    vector[index] += weights[step] * known[index];
                }
            }
        });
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
