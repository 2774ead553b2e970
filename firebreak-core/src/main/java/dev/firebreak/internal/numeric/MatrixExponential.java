package dev.firebreak.internal.numeric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Moves short vectors along x′ = Q·x for any length of time, where Q is small and not negative off its diagonal. A short time takes a
 * few terms of Taylor's series, and a long one a product for each binary digit, with exponentials that are squared once (Moler and
 * Van Loan 2003). One serves one thread.
 */
public final class MatrixExponential {
    /** The longest time for the series, times the matrix's norm. Nine terms then reach the last bit. */
    private static final double REACH = 1.0 / 16;

    private final int size;
    private final int[] rows;
    private final int[] columns;
    private final double[] values;
    private final double norm;
    /** By columns, the exponentials for one reach, for two, for four and so on. */
    private final List<double[]> powers = new ArrayList<>();

    private double[] term;
    private double[] next;

    public MatrixExponential(double[][] matrix) {
        size = matrix.length;
        int[] filled = IntStream.range(0, size * size)
                .filter(entry -> matrix[entry / size][entry % size] != 0)
                .toArray();
        rows = Arrays.stream(filled).map(entry -> entry / size).toArray();
        columns = Arrays.stream(filled).map(entry -> entry % size).toArray();
        values = Arrays.stream(filled)
                .mapToDouble(entry -> matrix[entry / size][entry % size])
                .toArray();
        norm = 2 * Arrays.stream(values).map(Math::abs).max().orElse(0);
        term = new double[size];
        next = new double[size];
    }

    /** Returns about the highest rate at which a vector changes. */
    public double norm() {
        return norm;
    }

    /** Adds a multiple of Q times the vector at some place in one array to that at the same place in another. */
    public void addProduct(double factor, double[] vectors, double[] sums, int place) {
        for (int entry = 0; entry < values.length; entry++) {
            sums[place + rows[entry]] += factor * values[entry] * vectors[place + columns[entry]];
        }
    }

    /** Moves the vector that starts at some place in an array. */
    public void advance(double time, double[] vectors, int place) {
        if (!(time > 0) || norm == 0) {
            return;
        }
        double reaches = Math.floor(time * norm / REACH);
        bySeries(Math.max(0, Math.min(REACH / norm, time - reaches * REACH / norm)), vectors, place);
        for (int digit = 0; reaches > 0; digit++, reaches = Math.floor(reaches / 2)) {
            if (reaches != 2 * Math.floor(reaches / 2)) {
                multiply(power(digit), vectors, place);
            }
        }
    }

    private void bySeries(double time, double[] vectors, int place) {
        System.arraycopy(vectors, place, term, 0, size);
        double bound = 1;
        for (int order = 1; bound * time * norm > 1e-17 * order || order <= 2; order++) {
            bound *= time * norm / order;
            Arrays.fill(next, 0);
            addProduct(time / order, term, next, 0);
            for (int index = 0; index < size; index++) {
                vectors[place + index] += next[index];
            }
            double[] spare = term;
            term = next;
            next = spare;
        }
    }

    private double[] power(int digit) {
        while (powers.size() <= digit) {
            double[] power = powers.isEmpty()
                    ? new double[size * size]
                    : powers.get(powers.size() - 1).clone();
            for (int column = 0; column < size; column++) {
                if (powers.isEmpty()) {
                    power[column * size + column] = 1;
                    bySeries(REACH / norm, power, column * size);
                } else {
                    multiply(powers.get(powers.size() - 1), power, column * size);
                }
            }
            powers.add(power);
        }
        return powers.get(digit);
    }

    private void multiply(double[] matrix, double[] vectors, int place) {
        for (int row = 0; row < size; row++) {
            double sum = 0;
            for (int column = 0; column < size; column++) {
                sum += matrix[column * size + row] * vectors[place + column];
            }
            next[row] = sum;
        }
        System.arraycopy(next, 0, vectors, place, size);
    }
}
