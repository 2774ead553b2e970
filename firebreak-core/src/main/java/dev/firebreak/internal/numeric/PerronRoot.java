package dev.firebreak.internal.numeric;

import static java.util.Objects.requireNonNull;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.text.Words;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The Perron root of an irreducible non-negative matrix, to 1e-10 relative or better. Krylov steps come first; where they
 * are slow, elimination is tried with a growing allowance of work.
 */
public final class PerronRoot {
    /** Half of the accuracy that is promised, which leaves room for rounding. */
    private static final double TOLERANCE = 5e-11;
    /**
     * Three stages, each far costlier than the last, so that whichever method suits the matrix ends the search
     * early.
     */
    private static final int[] LANCZOS_STEPS = {400, 5_000, 300_000};

    private static final int[] ARNOLDI_RESTARTS = {8, 100, 5_000};
    /** Elimination's allowance at each stage: so much for each entry, and an amount that any matrix may use. */
    private static final int[] WORK_PER_ENTRY = {6, 200, 1_000};

    private static final long[] FREE_WORK = {1_000_000, 200_000_000, 2_000_000_000};
    /** No larger than Arnoldi's basis, where elimination is both exact and cheap. */
    private static final int TINY = 24;

    private PerronRoot() {}

    /** An eigenvalue, and its unit vector, which is computed only on request. */
    public record Root(double value, Supplier<double[]> vector) {}

    /** Solves a symmetric matrix by its products, from a positive start. The entries are asked for only if those are slow. */
    public static Root symmetric(Supplier<SparseMatrix> entries, Operator products, double[] start) {
        LanczosIteration lanczos = new LanczosIteration(products, start, TOLERANCE);
        for (int stage = 0; stage < LANCZOS_STEPS.length; stage++) {
            if (lanczos.converges(LANCZOS_STEPS[stage])) {
                return new Root(lanczos.value(), lanczos::vector);
            }
            SparseMatrix matrix = entries.get();
            EliminationBisection elimination = EliminationBisection.within(matrix, true, allowance(matrix, stage));
            if (elimination != null) {
                double radius = elimination.radius();
                return new Root(radius, () -> elimination.vector(radius));
            }
        }
        throw failure(start.length);
    }

    /** Returns the root of any irreducible matrix, or of a single node. */
    public static double radius(SparseMatrix matrix, boolean symmetric, Workers workers) {
        double scale = matrix.scale();
        SparseMatrix scaled = matrix.dividedBy(scale);
        if (symmetric) {
            return scale * symmetricRadius(scaled, () -> SparseOperator.fastest(scaled, scaled, workers));
        }
        double[] sums = scaled.sums();
        return scale * (areEqual(sums) ? Vectors.max(sums) : general(scaled, workers));
    }

    /** Returns the root of a symmetric, irreducible matrix whose entries are near 1 or below, given its operator. A regular one needs none. */
    public static double symmetricRadius(SparseMatrix matrix, Supplier<Operator> products) {
        double[] sums = matrix.sums();
        return areEqual(sums)
                ? Vectors.max(sums)
                : symmetric(() -> matrix, products.get(), takeRoots(sums)).value();
    }

    /**
     * Returns the largest root of some components of a symmetric matrix from the products with all of it, or NaN if a few of them do not find it.
     *
     * @param sums the components' row sums, and 0 for the other rows, where Lanczos's vectors then stay 0
     */
    static double ofComponents(Operator products, double[] sums) {
        double most = Vectors.max(sums);
        if (Arrays.stream(sums).allMatch(sum -> sum == 0 || most - sum <= 1e-15 * most)) {
            return most;
        }
        LanczosIteration lanczos = new LanczosIteration(products, takeRoots(sums), TOLERANCE);
        return lanczos.converges(LANCZOS_STEPS[0]) ? lanczos.value() : Double.NaN;
    }

    private static boolean areEqual(double[] sums) {
        return Arrays.stream(sums).allMatch(sum -> Math.abs(sum - sums[0]) <= 1e-15 * sums[0]);
    }

    /** Turns the row sums into a start for Lanczos. */
    private static double[] takeRoots(double[] sums) {
        double most = Vectors.max(sums);
        for (int row = 0; row < sums.length; row++) {
            sums[row] = Math.sqrt(sums[row] / most);
        }
        return sums;
    }

    /**
     * Returns the root of an irreducible matrix that is known only by its products, so that elimination cannot help.
     *
     * @param transposed null if the matrix is symmetric
     */
    public static double radius(Operator matrix, @Nullable Operator transposed) {
        double[] sums = new double[matrix.size()];
        matrix.apply(Vectors.filled(sums.length, 1), sums);
        if (areEqual(sums)) {
            return Vectors.max(sums);
        }
        if (transposed == null) {
            LanczosIteration lanczos = new LanczosIteration(matrix, takeRoots(sums), TOLERANCE);
            if (lanczos.converges(LANCZOS_STEPS[1])) {
                return lanczos.value();
            }
        } else {
            ArnoldiIteration arnoldi = new ArnoldiIteration(matrix, transposed, TOLERANCE);
            if (arnoldi.converges(ARNOLDI_RESTARTS[1])) {
                return arnoldi.value();
            }
        }
        throw failure(sums.length);
    }

    private static double general(SparseMatrix matrix, Workers workers) {
        if (matrix.size() <= TINY) {
            return requireNonNull(EliminationBisection.within(matrix, false, Long.MAX_VALUE))
                    .radius();
        }
        SparseMatrix transposed = matrix.transposed();
        ArnoldiIteration arnoldi = new ArnoldiIteration(
                SparseOperator.fastest(matrix, transposed, workers),
                SparseOperator.fastest(transposed, matrix, workers),
                TOLERANCE);
        for (int stage = 0; stage < ARNOLDI_RESTARTS.length; stage++) {
            if (arnoldi.converges(ARNOLDI_RESTARTS[stage])) {
                return arnoldi.value();
            }
            EliminationBisection elimination = EliminationBisection.within(matrix, false, allowance(matrix, stage));
            if (elimination != null) {
                return elimination.radius();
            }
        }
        throw failure(matrix.size());
    }

    private static long allowance(SparseMatrix matrix, int stage) {
        return FREE_WORK[stage] + (long) WORK_PER_ENTRY[stage] * matrix.entries();
    }

    private static ConvergenceException failure(int size) {
        return new ConvergenceException(
                "the spectral radius of a component of " + Words.count(size, "node") + " did not converge");
    }
}
