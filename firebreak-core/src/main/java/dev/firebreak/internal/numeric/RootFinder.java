package dev.firebreak.internal.numeric;

import dev.firebreak.ConvergenceException;
import java.util.function.DoubleUnaryOperator;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.exception.MathRuntimeException;

/**
 * Finds where a rising function crosses zero.
 *
 * <p>It brackets the root by steps that grow fourfold, and closes in by Brent's method (1973).
 */
public final class RootFinder {
    private RootFinder() {}

    /** Returns the root above a positive point where the function is not yet above 0, or NaN if there is none below a limit. */
    public static double firstRise(DoubleUnaryOperator function, double start, double limit) {
        double low = start;
        double high = 2 * start;
        for (; function.applyAsDouble(high) <= 1e-10; high *= 4) {
            if (high > limit) {
                return Double.NaN;
            }
            low = high / 2;
        }
        if (function.applyAsDouble(low) >= 0) {
            return low;
        }
        try {
            return new BrentSolver(1e-12, 0, 0).solve(200, function::applyAsDouble, low, high);
        } catch (MathRuntimeException failed) {
            throw new ConvergenceException("the critical infection rate did not converge");
        }
    }
}
