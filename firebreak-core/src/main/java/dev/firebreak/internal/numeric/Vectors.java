package dev.firebreak.internal.numeric;

import dev.firebreak.internal.graph.NodePartition;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.OptionalDouble;

/** Small operations on whole vectors, for places that are not hot. */
public final class Vectors {
    private Vectors() {}

    public static double[] filled(int size, double value) {
        double[] vector = new double[size];
        Arrays.fill(vector, value);
        return vector;
    }

    /** Returns the number, or empty for NaN. */
    public static OptionalDouble optional(double value) {
        return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    public static double sum(double[] vector) {
        double sum = 0;
        for (double value : vector) {
            sum += value;
        }
        return sum;
    }

    public static double sumOfSizes(double[] vector) {
        double sum = 0;
        for (double value : vector) {
            sum += Math.abs(value);
        }
        return sum;
    }

    public static double max(double[] vector) {
        double max = Double.NEGATIVE_INFINITY;
        for (double value : vector) {
            max = Math.max(max, value);
        }
        return max;
    }

    /** Returns the value or the limit that it passes. In a hot loop this is far faster than Math.min and Math.max. */
    public static double clamp(double value, double least, double most) {
        return value < least ? least : value > most ? most : value;
    }

    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int index = 0; index < left.length; index++) {
            sum += left[index] * right[index];
        }
        return sum;
    }

    public static void multiply(double[] vector, double factor) {
        for (int index = 0; index < vector.length; index++) {
            vector[index] *= factor;
        }
    }

    /** Adds a multiple of one vector to another. */
    public static void add(double[] target, double factor, double[] vector) {
        for (int index = 0; index < target.length; index++) {
            target[index] += factor * vector[index];
        }
    }

    /** Scales a vector with a positive entry to length 1. */
    public static void normalize(double[] vector) {
        multiply(vector, 1 / max(vector));
        multiply(vector, 1 / Math.sqrt(dot(vector, vector)));
    }

    /** Returns a number without its last five digits or so, in which equal results may differ by rounding. */
    public static double coarse(double value) {
        return Double.longBitsToDouble((Double.doubleToLongBits(value) + (1L << 17)) & -(1L << 18));
    }

    /** Returns the indices of the values from largest to smallest, ties in order. */
    public static int[] falling(double[] values) {
        int[] order = NodePartition.identity(values.length);
        IntArrays.mergeSort(order, (left, right) -> Double.compare(values[right], values[left]));
        return order;
    }

    /** Returns how many of some rising numbers lie below a value. */
    public static int countBelow(double[] sorted, double value) {
        return countBelow(sorted, sorted.length, value);
    }

    /** Returns the same among the first so many. */
    public static int countBelow(double[] sorted, int length, double value) {
        int low = 0;
        for (int high = length; low < high; ) {
            int middle = (low + high) >>> 1;
            low = sorted[middle] < value ? middle + 1 : low;
            high = sorted[middle] < value ? high : middle;
        }
        return low;
    }
}
