package dev.firebreak.internal.ode;

import dev.firebreak.internal.numeric.Vectors;
import java.util.Arrays;
import java.util.List;

/** The totals over one step, as polynomials. */
public final class StepInterpolant {
    private final double from;
    private final double to;
    private final double[] start;
    /** For each total, the coefficients of its change in powers of (t − to)/(to − from). */
    private final double[][] coefficients;

    StepInterpolant(double from, double to, double[] start, double[][] coefficients) {
        this.from = from;
        this.to = to;
        this.start = start;
        this.coefficients = coefficients;
    }

    /**
     * Builds the dense output of an extrapolation step (Hairer and Ostermann 1990): derivatives at the step's end are
     * taken by differences within each sequence, and extrapolated like the values.
     *
     * @param paths for sequence j = 1 and on, the change of the totals after each of its 0 to j substeps
     * @param first the first sequence to use
     */
    static StepInterpolant of(double from, double to, double[] start, double[][][] paths, int first) {
        int last = paths.length - 1;
        int degree = last - first + 1;
        double[][] coefficients = new double[start.length][degree + 1];
        for (int total = 0; total < start.length; total++) {
            double atStart = 0;
            for (int order = 0; order < degree; order++) {
                int lowest = Math.max(1, order) + first - 1;
                for (int sequence = lowest; sequence <= last; sequence++) {
                    coefficients[total][order] +=
                            weight(sequence, lowest, last) * scaledDifference(paths[sequence], total, order);
                }
                atStart += order % 2 == 0 ? coefficients[total][order] : -coefficients[total][order];
            }
            coefficients[total][degree] = degree % 2 == 0 ? -atStart : atStart;
        }
        return new StepInterpolant(from, to, start, coefficients);
    }

    /**
     * Builds the polynomials through the totals at some times, for the step between the first two.
     *
     * @param times from the latest back
     * @param moved at each time, how far the totals are from the origin
     */
    static StepInterpolant through(double[] times, List<double[]> moved, double[] origin) {
        double[] places = Arrays.stream(times)
                .map(time -> (time - times[0]) / (times[0] - times[1]))
                .toArray();
        double[] start = origin.clone();
        Vectors.add(start, 1, moved.get(1));
        double[][] coefficients = new double[origin.length][places.length];
        for (int total = 0; total < origin.length; total++) {
            double[] terms = coefficients[total];
            for (int point = 0; point < places.length; point++) {
                terms[point] = moved.get(point)[total] - moved.get(1)[total];
            }
            // Divided differences, which are then multiplied out.
            for (int order = 1; order < terms.length; order++) {
                for (int point = terms.length - 1; point >= order; point--) {
                    terms[point] = (terms[point] - terms[point - 1]) / (places[point] - places[point - order]);
                }
            }
            for (int order = terms.length - 2; order >= 0; order--) {
                for (int power = order; power + 1 < terms.length; power++) {
                    terms[power] -= places[order] * terms[power + 1];
                }
            }
        }
        return new StepInterpolant(times[1], times[0], start, coefficients);
    }

    /** Returns by how much another piece over the same step differs within it. */
    double distanceTo(StepInterpolant rougher) {
        double largest = 0;
        for (double part : new double[] {0.15, 0.5}) {
            double at = from + part * (to - from);
            double[] values = values(at);
            double[] others = rougher.values(at);
            for (int total = 0; total < values.length; total++) {
                largest = Math.max(largest, Math.abs(values[total] - others[total]) / Math.max(1, values[total]));
            }
        }
        return largest;
    }

    /** Returns the weight of one sequence when those from lowest to last are extrapolated to a step of zero. */
    static double weight(int sequence, int lowest, int last) {
        double weight = sequence < lowest ? 0 : 1;
        for (int other = lowest; other <= last; other++) {
            weight *= other == sequence ? 1 : (double) sequence / (sequence - other);
        }
        return weight;
    }

    /** Returns the backward difference at a path's end that stands for a Taylor coefficient. */
    private static double scaledDifference(double[][] path, int total, int order) {
        int substeps = path.length - 1;
        double sum = 0;
        double binomial = 1;
        double scale = 1;
        for (int back = 0; back <= order; back++) {
            sum += binomial * path[substeps - back][total];
            binomial *= -(double) (order - back) / (back + 1);
            scale *= back == 0 ? 1 : (double) substeps / back;
        }
        return sum * scale;
    }

    public double from() {
        return from;
    }

    public double to() {
        return to;
    }

    public double[] values(double time) {
        double[] values = start.clone();
        double place = (time - to) / (to - from);
        for (int total = 0; total < values.length && time > from; total++) {
            double change = 0;
            for (int order = coefficients[total].length - 1; order >= 0; order--) {
                change = change * place + coefficients[total][order];
            }
            values[total] += change;
        }
        return values;
    }

    public double[] slopes(double time) {
        double[] slopes = new double[start.length];
        double place = (time - to) / (to - from);
        for (int total = 0; total < slopes.length; total++) {
            for (int order = coefficients[total].length - 1; order >= 1; order--) {
                slopes[total] = slopes[total] * place + order * coefficients[total][order] / (to - from);
            }
        }
        return slopes;
    }
}
