package dev.firebreak.internal.numeric;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/** A growing symmetric tridiagonal matrix with positive off-diagonals, of which only the top eigenpair is wanted. */
final class TridiagonalMatrix {
    private final DoubleArrayList diagonal = new DoubleArrayList();
    /** Entry i joins rows i and i + 1, so the last one lies outside the matrix. */
    private final DoubleArrayList beside = new DoubleArrayList();

    void append(double onDiagonal, double toNext) {
        diagonal.add(onDiagonal);
        beside.add(toNext);
    }

    int size() {
        return diagonal.size();
    }

    double toNext(int row) {
        return beside.getDouble(row);
    }

    /** Returns the largest eigenvalue, from above and to rounding, by bisection on positive definiteness. */
    double topValue() {
        double low = Double.NEGATIVE_INFINITY;
        double high = 0;
        for (int row = 0; row < size(); row++) {
            low = Math.max(low, diagonal.getDouble(row));
            high = Math.max(
                    high,
                    Math.abs(diagonal.getDouble(row))
                            + (row + 1 < size() ? toNext(row) : 0)
                            + (row > 0 ? toNext(row - 1) : 0));
        }
        double[] pivots = new double[size()];
        for (double middle = (low + high) / 2; low < middle && middle < high; middle = (low + high) / 2) {
            if (factor(middle, pivots)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }

    /** Returns the unit eigenvector of the largest eigenvalue by inverse iteration, which only adds positive terms. */
    double[] topVector(double topValue) {
        double[] pivots = new double[size()];
        double margin = Math.ulp(topValue);
        while (!factor(topValue + margin, pivots)) {
            margin *= 2;
        }
        double[] vector = new double[size()];
        vector[0] = 1;
        for (int round = 0; round < 3; round++) {
            for (int row = 1; row < size(); row++) {
                vector[row] += toNext(row - 1) / pivots[row - 1] * vector[row - 1];
            }
            for (int row = size() - 1; row >= 0; row--) {
                vector[row] = (vector[row] + (row + 1 < size() ? toNext(row) * vector[row + 1] : 0)) / pivots[row];
            }
            Vectors.normalize(vector);
        }
        return vector;
    }

    /** Finds the pivots of shift·I − T, and returns whether all are positive. */
    private boolean factor(double shift, double[] pivots) {
        for (int row = 0; row < size(); row++) {
            pivots[row] = shift
                    - diagonal.getDouble(row)
                    - (row == 0 ? 0 : toNext(row - 1) * toNext(row - 1) / pivots[row - 1]);
            if (pivots[row] <= 0) {
                return false;
            }
        }
        return true;
    }
}
