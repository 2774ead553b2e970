package dev.firebreak.internal.steady;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.LogarithmicScale;
import dev.firebreak.internal.numeric.Operator;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes the means from a {@link SubspaceSolver} until that gives up, and from then on from Newton's method. */
final class SubspaceThenNewton implements MeanSolver {
    /** The rounding of single precision takes up about 1e-7. */
    private static final double LEAST_TOLERANCE = 8e-7;

    private final InfectionCurve response;
    private final Supplier<NewtonSolver> newton;
    private final Function<NewtonSolver, MeanSolver> running;
    private final Map<Double, AdaptiveQuadrature.Value> solved;
    private @Nullable SubspaceSolver subspace;
    private @Nullable MeanSolver fallback;

    /** Takes what makes Newton's solver, and what says how it is run, such as for several points side by side. */
    SubspaceThenNewton(
            Operator matrix,
            LogarithmicScale axis,
            InfectionCurve response,
            Supplier<NewtonSolver> newton,
            Function<NewtonSolver, MeanSolver> running,
            DoubleConsumer onSolve) {
        subspace = new SubspaceSolver(matrix, axis, response, onSolve);
        this.response = response;
        this.newton = newton;
        this.running = running;
        solved = subspace.solved();
    }

    /** Returns whether single precision is enough for an area's tolerance, and the subspace takes no more than half of the heap. */
    static boolean suits(int nodes, double tolerance) {
        return tolerance >= LEAST_TOLERANCE
                && (long) SubspaceSolver.BYTES_FOR_EACH_NODE * nodes
                        < Runtime.getRuntime().maxMemory() / 2;
    }

    @Override
    public int pointsAtOnce() {
        return PartCurve.usualPoints(response);
    }

    @Override
    public void expect(double[] cureRatios, DoubleUnaryOperator tolerance, double backwardTolerance) {
        if (subspace != null && !subspace.solve(cureRatios, tolerance)) {
            NewtonSolver first = newton.get();
            subspace.handOver(first::remember);
            subspace = null;
            fallback = running.apply(first);
        }
        if (fallback != null) {
            fallback.expect(
                    Arrays.stream(cureRatios)
                            .filter(s -> !solved.containsKey(s))
                            .toArray(),
                    tolerance,
                    backwardTolerance);
        }
    }

    @Override
    public AdaptiveQuadrature.Value solve(double s, double tolerance, double backwardTolerance) {
        expect(new double[] {s}, any -> tolerance, backwardTolerance);
        AdaptiveQuadrature.Value known = solved.get(s);
        return known != null ? known : requireNonNull(fallback).solve(s, tolerance, backwardTolerance);
    }
}
