package dev.firebreak.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.GaussIntegratorFactory;

/** The measures the slow, obvious way: dense matrices, Newton from above, and Gauss panels halved until they agree. */
final class PlainTwin {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(10);

    private final double[][] weights;
    private final int size;
    /** For each node, the largest radius among the strong components that reach it. */
    private final double[] reach;

    PlainTwin(double[][] weights) {
        this.weights = weights;
        size = weights.length;
        boolean[][] reaches = new boolean[size][size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                reaches[from][to] = from == to || weights[from][to] > 0;
            }
        }
        for (int via = 0; via < size; via++) {
            for (int from = 0; from < size; from++) {
                for (int to = 0; to < size; to++) {
                    reaches[from][to] |= reaches[from][via] && reaches[via][to];
                }
            }
        }
        reach = IntStream.range(0, size)
                .mapToDouble(node -> radius(among(IntStream.range(0, size)
                        .filter(other -> reaches[other][node])
                        .toArray())))
                .toArray();
    }

    private double[][] among(int[] nodes) {
        return Arrays.stream(nodes)
                .mapToObj(row -> Arrays.stream(nodes)
                        .mapToDouble(column -> weights[row][column])
                        .toArray())
                .toArray(double[][]::new);
    }

    double radius() {
        return Arrays.stream(reach).max().orElseThrow();
    }

    /** Bisects on whether σI − A has only positive leading minors. */
    static double radius(double[][] matrix) {
        double low = 1e-30;
        double high = 1e30;
        for (int step = 0; step < 70; step++) {
            double middle = Math.sqrt(low * high);
            double[][] shifted = new double[matrix.length][];
            Arrays.setAll(
                    shifted,
                    row -> IntStream.range(0, matrix.length)
                            .mapToDouble(column -> (row == column ? middle : 0) - matrix[row][column])
                            .toArray());
            if (solve(shifted, new double[matrix.length])) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high < 1e-29 ? 0 : high;
    }

    /** Eliminates in place without pivoting, which suits M-matrices. Returns false at a pivot that is not positive. */
    private static boolean solve(double[][] matrix, double[] right) {
        int size = right.length;
        for (int pivot = 0; pivot < size; pivot++) {
            if (!(matrix[pivot][pivot] > 0)) {
                return false;
            }
            for (int row = pivot + 1; row < size; row++) {
                double factor = matrix[row][pivot] / matrix[pivot][pivot];
                for (int column = pivot; factor != 0 && column < size; column++) {
                    matrix[row][column] -= factor * matrix[pivot][column];
                }
                right[row] -= factor * right[pivot];
            }
        }
        for (int row = size - 1; row >= 0; row--) {
            for (int column = row + 1; column < size; column++) {
                right[row] -= matrix[row][column] * right[column];
            }
            right[row] /= matrix[row][row];
        }
        return true;
    }

    double[] state(double s, boolean sir) {
        double[] state = Arrays.stream(reach).map(radius -> s < radius ? 1 : 0).toArray();
        for (int step = 0; step < 200; step++) {
            double[][] jacobian = new double[size][size];
            double[] next = new double[size];
            for (int node = 0; node < size; node++) {
                jacobian[node][node] = 1;
                double x = 0;
                for (int other = 0; other < size; other++) {
                    x += weights[other][node] * state[other] / s;
                }
                double slope = sir ? Math.exp(-x) : 1 / ((1 + x) * (1 + x));
                // The new iterate is solved for directly, from positive terms, so that tiny entries keep their digits.
                next[node] = !sir
                        ? x * x * slope
                        : x < 1e-3
                                ? x * x * (1. / 2 - x * (1. / 3 - x * (1. / 8 - x / 30)))
                                : -Math.expm1(-x) - x * slope;
                for (int other = 0; other < size; other++) {
                    jacobian[node][other] -= s < reach[other] ? slope * weights[other][node] / s : 0;
                }
            }
            double[] last = state;
            if (!solve(jacobian, next)
                    || IntStream.range(0, size).allMatch(node -> next[node] >= last[node] * (1 - 1e-13))) {
                break;
            }
            state = next;
        }
        return state;
    }

    double mean(double s, boolean sir) {
        return Arrays.stream(state(s, sir)).average().orElseThrow();
    }

    double area(boolean sir) {
        return integrate(s -> mean(s, sir));
    }

    double exposure(int node) {
        return integrate(s -> state(s, false)[node]);
    }

    private double integrate(UnivariateFunction function) {
        double area = 0;
        double from = 0;
        for (double to : Arrays.stream(reach)
                .filter(radius -> radius > 0)
                .sorted()
                .distinct()
                .toArray()) {
            // Open rules can miss what lies near an end, so the panels start out graded towards both.
            double start = from;
            double[] cuts = IntStream.rangeClosed(-12, 12)
                    .mapToDouble(grade ->
                            start + (to - start) * (grade < 0 ? Math.pow(8, grade) / 2 : 1 - Math.pow(8, -grade) / 2))
                    .toArray();
            for (int cut = 1; cut < cuts.length; cut++) {
                area += halve(function, cuts[cut - 1], cuts[cut], gauss(function, cuts[cut - 1], cuts[cut]));
            }
            area += (cuts[0] - from) * function.value(cuts[0])
                    + (to - cuts[cuts.length - 1]) * function.value(cuts[cuts.length - 1]);
            from = to;
        }
        return area;
    }

    private double halve(UnivariateFunction function, double from, double to, double whole) {
        double middle = (from + to) / 2;
        double left = gauss(function, from, middle);
        double right = gauss(function, middle, to);
        return Math.abs(left + right - whole) <= 1e-14 * radius()
                ? left + right
                : halve(function, from, middle, left) + halve(function, middle, to, right);
    }

    private static double gauss(UnivariateFunction function, double from, double to) {
        return (to - from) / 2 * GAUSS.integrate(x -> function.value(from + (to - from) * (x + 1) / 2));
    }
}
