package dev.firebreak.internal.ode;

/** The totals over one step, as polynomials. */
public final class Piece {
    private final double from;
    private final double to;
    private final double[] start;
    /** For each total, the coefficients of its change in powers of (t − to)/(to − from). */
    private final double[][] coefficients;

    Piece(double from, double to, double[] start, double[][] coefficients) {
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
    static Piece of(double from, double to, double[] start, double[][][] paths, int first) {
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
        return new Piece(from, to, start, coefficients);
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
