package dev.firebreak.internal.steady;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.ConjugateGradient;
import dev.firebreak.internal.numeric.ForestPreconditioner;
import dev.firebreak.internal.numeric.LogarithmicScale;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.setting.Setting;
import dev.firebreak.internal.text.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The steady state on a connected, undirected network, by Newton's method on the pressure: h = A·f(h). With D =
 * f′(h), each step solves (D⁻¹ − A) x = A·f(h) − h for the change of the state, by conjugate gradients, only as
 * exactly as the answer needs.
 *
 * <p>The error left after a step is estimated as its size, times what it left undone (the linear residual and the
 * curvature of f), over the smallest eigenvalue seen. A guess below the solution shows as a matrix that is not
 * positive definite; the solve then starts again from above, from where Newton cannot fall to the zero solution.
 *
 * <p>Solving each step roughly is the inexact Newton method of Dembo, Eisenstat and Steihaug (1982). The cost is
 * the products, one for each step of conjugate gradients. Around heavy links a {@link LocalRelaxation} saves about half of them.
 */
final class NewtonSolver implements SteadySolver {
    /** Far more than convergence takes; these limits end a solve that would never finish. */
    private static final int MOST_NEWTON_STEPS = 300;

    private static final int MOST_LINEAR_STEPS = 200_000;
    /** One step may not take a pressure so near 0 that it falls to the zero solution. */
    private static final double STEEPEST_FALL = 0.02;
    /** Conjugate gradients cannot be trusted to go much further in doubles. */
    private static final double LEAST_RESIDUAL = 1e-10;

    /** A saturated node has slope 0, which cannot be divided by. This one is as good. */
    private static final double LEAST_SLOPE = 1e-40;
    /** Residuals are differences of rounded numbers, so steps this small, as a share of the state, are noise. */
    private static final double NOISE = 1e-14;

    /** As a part of a node's strength. A rough pressure may even be negative, and a start must be positive. */
    private static final double FAINT = 1e-6;

    private final Operator matrix;
    private final InfectionCurve response;
    private final RangeSplit blocks;
    private final double[] strength;
    private final WarmStarts starts;
    private final @Nullable LocalRelaxation relaxation;
    private final ConjugateGradient linear;
    private final double[] pressure;
    private final double[] state;
    private final RecentSolutions influences;

    /** For each node 1 + A·z, where z is the adjoint. It is made when the first is asked for. */
    private double[] influence = new double[0];

    private double s;
    private double total;

    NewtonSolver(
            Operator matrix,
            ForestPreconditioner forest,
            @Nullable LocalRelaxation relaxation,
            double radius,
            LogarithmicScale axis,
            InfectionCurve response) {
        this.matrix = matrix;
        this.response = response;
        this.relaxation = relaxation;
        blocks = matrix.blocks();
        linear = new ConjugateGradient(matrix, forest);
        pressure = new double[matrix.size()];
        state = Vectors.filled(matrix.size(), 1);
        strength = new double[matrix.size()];
        matrix.apply(state, strength);
        starts = new WarmStarts(blocks, axis, strength, radius);
        influences = new RecentSolutions(blocks);
    }

    /** Makes a solver that shares another's warm starts. The two must take turns. */
    NewtonSolver(NewtonSolver sibling) {
        matrix = sibling.matrix;
        response = sibling.response;
        blocks = sibling.blocks;
        strength = sibling.strength;
        starts = sibling.starts;
        relaxation = null;
        influences = sibling.influences;
        linear = new ConjugateGradient(matrix, ForestPreconditioner.none());
        pressure = new double[matrix.size()];
        state = new double[matrix.size()];
    }

    @Override
    public AdaptiveQuadrature.Value solve(double cureRatio, double tolerance, double backwardTolerance) {
        s = cureRatio;
        int size = state.length;
        int stepsBefore = linear.steps();
        starts.guess(s, pressure);
        double error = iterate(tolerance * size, 0.1);
        if (Double.isNaN(error)) {
            starts.bound(s, pressure);
            error = iterate(tolerance * size, 0.01);
        }
        if (Double.isNaN(error)) {
            System.arraycopy(strength, 0, pressure, 0, size);
            error = iterate(tolerance * size, 1e-8);
        }
        if (Double.isNaN(error)) {
            throw new ConvergenceException("the steady state of a component of " + Words.count(size, "node")
                    + " did not converge; try a larger " + Setting.TOLERANCE);
        }
        starts.remember(s, pressure, linear.steps() - stepsBefore);
        return new AdaptiveQuadrature.Value(total / size, error / size);
    }

    /** Takes in the rough pressure at some s, to start from near there. */
    void remember(double cureRatio, double[] known) {
        Arrays.setAll(known, node -> Vectors.clamp(known[node], FAINT * strength[node], strength[node]));
        starts.remember(cureRatio, known, 1);
    }

    /** Returns the estimated error of the total, or NaN if Newton's method failed from this start. */
    private double iterate(double target, double loosestForcing) {
        total = blocks.sum((from, to) -> {
            double sum = 0;
            for (int node = from; node < to; node++) {
                state[node] = response.value(pressure[node], s);
                sum += state[node];
            }
            return sum;
        });
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double stateCurvature = linearize(target);

            if (!(stateCurvature > 0) || !solveLinear(target, loosestForcing, stateCurvature)) {
                return Double.NaN;
            }
            double curvature = Math.min(stateCurvature, linear.leastCurvature());
            double[] sizes = advance();
            total = sizes[0];
            double error = (linear.relativeResidual() * sizes[1] + sizes[2]) / curvature;
            if (error <= target) {
                return error;
            }
            if (sizes[1] * curvature <= NOISE * total) {
                return Math.min(error, sizes[1]);
            }
        }
        return Double.NaN;
    }

    /** Sets up the Newton system, and returns its least Rayleigh quotient so far. The state is the slow direction near the threshold. */
    private double linearize(double target) {
        double[] residual = linear.residual();
        double[] totals = matrix.apply(state, residual, 5, (from, to, sums) -> {
            for (int node = from; node < to; node++) {
                residual[node] -= pressure[node];
            }
            measure(from, to, sums);
        });
        double curvature = 1;
        if (relaxation != null && relaxation.pays(s, target, totals[3], totals[4])) {
            curvature = relaxation.relax(s, target, totals[3], state, pressure, residual);
            totals = blocks.sums(5, this::measure);
        }
        linear.start(totals[0]);
        return Math.min(curvature, 1 - totals[1] / totals[2]);
    }

    /** Writes the slopes, and sums r·D·r, v·A·v, v·D⁻¹·v, and the sizes and the squares of the residuals r. */
    private void measure(int from, int to, double[] sums) {
        double[] slopes = linear.diagonal();
        double[] residual = linear.residual();
        double weighed = 0;
        double coupled = 0;
        double own = 0;
        double size = 0;
        double squares = 0;
        for (int node = from; node < to; node++) {
            slopes[node] = slope(node);
            coupled += state[node] * (residual[node] + pressure[node]);
            own += state[node] * state[node] / slopes[node];
            weighed += slopes[node] * residual[node] * residual[node];
            size += Math.abs(residual[node]);
            squares += residual[node] * residual[node];
        }
        sums[0] = weighed;
        sums[1] = coupled;
        sums[2] = own;
        sums[3] = size;
        sums[4] = squares;
    }

    private double slope(int node) {
        return response.slope(state[node], s) + LEAST_SLOPE;
    }

    private boolean solveLinear(double target, double loosestForcing, double stateCurvature) {
        for (int step = 0; step < MOST_LINEAR_STEPS; step++) {
            if (!linear.step()) {
                return false;
            }
            double left = linear.relativeResidual();
            double size = linear.solutionSize();
            boolean enough =
                    left < 0.3 && left * size < 0.6 * target * Math.min(stateCurvature, linear.leastCurvature());
            // A long step is spoilt by the curvature of f anyway, so a more exact direction would be wasted.
            if (enough || left < Math.max(LEAST_RESIDUAL, Math.min(loosestForcing, 0.1 * size / total))) {
                return true;
            }
        }
        return false;
    }

    /** Takes the step. Returns the new total, the size of the change, and the size of the part that was not linear. */
    private double[] advance() {
        double[] slopes = linear.diagonal();
        return blocks.sums(3, (from, to, sums) -> {
            double sum = 0;
            double moved = 0;
            double bent = 0;
            for (int node = from; node < to; node++) {
                double change = linear.response(node);
                double wanted = pressure[node] + change;
                double linearChange = slopes[node] * change;
                pressure[node] = Vectors.clamp(wanted, STEEPEST_FALL * pressure[node], strength[node]);
                double value = response.value(pressure[node], s);
                sum += value;
                moved += Math.abs(value - state[node]);
                bent += Math.abs(value - state[node] - linearChange);
                state[node] = value;
            }
            sums[0] = sum;
            sums[1] = moved;
            sums[2] = bent;
        });
    }

    @Override
    public double[] state() {
        return state;
    }

    @Override
    public double[] influence(double tolerance) {
        influence = influence.length > 0 ? influence : new double[state.length];
        if (!solveAdjoint(tolerance)) {
            // A community on the brink of igniting lies a little below its solution, which cannot happen from above.
            System.arraycopy(strength, 0, pressure, 0, pressure.length);
            if (Double.isNaN(iterate(1e-10 * total, 1e-10)) || !solveAdjoint(tolerance)) {
                throw new ConvergenceException(
                        "the shares of a component of " + Words.count(state.length, "node") + " did not converge");
            }
        }

        blocks.forEach((from, to) -> {
            for (int node = from; node < to; node++) {
                influence[node] = Math.max(1, influence[node] + linear.response(node));
            }
        });
        influences.remember(s, influence);
        return influence;
    }

    /** Solves for what the guess of 1 + A·z lacks. */
    private boolean solveAdjoint(double tolerance) {
        double[] slopes = linear.diagonal();
        double[] residual = linear.residual();
        double[] guess = linear.solution();
        influences.guess(s, influence);
        double whole = blocks.sum((from, to) -> {
            double sum = 0;
            for (int node = from; node < to; node++) {
                slopes[node] = slope(node);
                guess[node] = slopes[node] * influence[node];
                sum += slopes[node];
            }
            return sum;
        });
        double left = matrix.apply(guess, residual, 1, (from, to, sums) -> {
            double square = 0;
            for (int node = from; node < to; node++) {
                residual[node] += 1 - influence[node];
                square += slopes[node] * residual[node] * residual[node];
            }
            sums[0] = square;
        })[0];
        linear.start(left);
        for (int step = 0; step < MOST_LINEAR_STEPS && linear.step(); step++) {
            if (linear.relativeResidual() * Math.sqrt(left / whole) < tolerance / Math.sqrt(state.length)) {
                return true;
            }
        }
        return false;
    }
}
