package dev.firebreak.internal.steady;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.SharedPasses;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** Solves for several values of s in the same passes over a matrix, each with an ordinary solver. */
final class LockstepSolver implements MeanSolver {
    private final SharedPasses matrix;
    private final int mostSolvers;
    private final Supplier<MeanSolver> sibling;
    private final List<MeanSolver> solvers = new ArrayList<>();
    private final Map<Double, AdaptiveQuadrature.Value> solved = new HashMap<>();

    /** Takes a solver on that matrix, and what makes more that learn from each other's solutions. */
    LockstepSolver(SharedPasses matrix, int mostSolvers, MeanSolver first, Supplier<MeanSolver> sibling) {
        this.matrix = matrix;
        this.mostSolvers = mostSolvers;
        this.sibling = sibling;
        solvers.add(first);
    }

    @Override
    public void expect(double[] cureRatios, DoubleUnaryOperator tolerance, double backwardTolerance) {
        Queue<Double> open = new ArrayDeque<>();
        Arrays.stream(cureRatios)
                .filter(s -> !solved.containsKey(s))
                .distinct()
                .sorted()
                .forEach(open::add);
        int count = Math.min(mostSolvers, open.size());
        while (solvers.size() < count) {
            solvers.add(sibling.get());
        }
        matrix.run(solvers.stream()
                .limit(count)
                .<Runnable>map(solver -> () -> {
                    for (Double s = open.poll(); s != null; s = open.poll()) {
                        solved.put(s, solver.solve(s, tolerance.applyAsDouble(s), backwardTolerance));
                    }
                })
                .toList());
    }

    @Override
    public AdaptiveQuadrature.Value solve(double s, double tolerance, double backwardTolerance) {
        expect(new double[] {s}, any -> tolerance, backwardTolerance);
        return requireNonNull(solved.get(s));
    }
}
