package dev.firebreak.internal.numeric;

import dev.firebreak.internal.parallel.RangeSplit;
import java.util.Arrays;

/**
 * Solves (D⁻¹ − A) x = b by conjugate gradients, for a symmetric A and a positive diagonal D. The preconditioner
 * is D, improved by a {@link ForestPreconditioner}. The caller takes steps until it is content, and each costs one
 * product. Residuals are measured in the norm of D, and curvatures against D⁻¹, so that both are 1 for a matrix
 * without links.
 *
 * <p>The method is that of Hestenes and Stiefel (1952).
 */
public final class ConjugateGradient {
    private final Operator matrix;
    private final RangeSplit blocks;
    private final ForestPreconditioner forest;
    private final double[] diagonal;
    private final double[] residual;
    private final double[] direction;
    private final double[] product;
    private final double[] solution;
    private int steps;
    private double firstSquare;
    private double square;
    private double lastAlignment;
    private double solutionSize;
    private double leastCurvature;

    public ConjugateGradient(Operator matrix, ForestPreconditioner forest) {
        this.forest = forest;
        this.matrix = matrix;
        blocks = matrix.blocks();
        int size = matrix.size();
        diagonal = new double[size];
        residual = new double[size];
        direction = new double[size];
        product = new double[size];
        solution = new double[size];
    }

    /** Returns D, for the caller to fill. */
    public double[] diagonal() {
        return diagonal;
    }

    /** Returns b, for the caller to fill. Steps turn it into the residual. */
    public double[] residual() {
        return residual;
    }

    /** Starts from x = 0, given b·D·b. */
    public void start(double rightSideSquare) {
        firstSquare = rightSideSquare;
        square = rightSideSquare;
        lastAlignment = 0;
        solutionSize = 0;
        leastCurvature = 1;
    }

    /** Takes a step, or returns false if the matrix turns out not to be positive definite. */
    public boolean step() {
        steps++;
        boolean first = lastAlignment == 0;
        if (first && !forest.factor(diagonal)) {
            return false;
        }
        double alignment = square + forest.solve(diagonal, residual);
        double mix = first ? 0 : alignment / lastAlignment;
        blocks.forEach((from, to) -> turn(first, mix, from, to));
        forest.addCorrection(direction);
        double[] squares = matrix.apply(direction, product, 2, this::completeProduct);
        double curvature = squares[1];
        if (squares[0] > 0 && !(curvature > 0)) {
            return false;
        }
        double length = squares[0] > 0 ? alignment / curvature : 0;
        double[] totals = blocks.sums(2, (from, to, sums) -> advance(first, length, from, to, sums));
        if (squares[0] > 0) {
            leastCurvature = Math.min(leastCurvature, curvature / squares[0]);
            lastAlignment = alignment;
        }
        square = totals[0];
        solutionSize = totals[1];

        return true;
    }

    private void turn(boolean first, double mix, int from, int to) {
        if (first) {
            Arrays.fill(direction, from, to, 0);
        }
        for (int index = from; index < to; index++) {
            direction[index] = diagonal[index] * residual[index] + mix * direction[index];
        }
    }

    private void completeProduct(int from, int to, double[] sums) {
        double own = 0;
        double whole = 0;
        for (int index = from; index < to; index++) {
            double scaled = direction[index] / diagonal[index];
            product[index] = scaled - product[index];
            own += direction[index] * scaled;
            whole += direction[index] * product[index];
        }
        sums[0] = own;
        sums[1] = whole;
    }

    private void advance(boolean first, double length, int from, int to, double[] sums) {
        if (first) {
            Arrays.fill(solution, from, to, 0);
        }

        double squares = 0;
        double size = 0;

        for (int index = from; index < to; index++) {
            double value = solution[index] + length * direction[index];
            double left = residual[index] - length * product[index];
            solution[index] = value;
            residual[index] = left;
            squares += diagonal[index] * left * left;
            size += Math.abs(value);
        }
        sums[0] = squares;
        sums[1] = size;
    }

    /** Returns how many steps it has taken over all starts. */
    public int steps() {
        return steps;
    }

    /** Returns x, after at least one step. */
    public double[] solution() {
        return solution;
    }

    /** Returns an entry of b + A·x, which needs no product. */
    public double response(int index) {
        return solution[index] / diagonal[index] + residual[index];
    }

    /** Returns the sum of the sizes of the entries of x. */
    public double solutionSize() {
        return solutionSize;
    }

    /** Returns the length of the residual as a share of that of b. */
    public double relativeResidual() {
        return firstSquare == 0 ? 0 : Math.sqrt(square / firstSquare);
    }

    /** Returns the least Rayleigh quotient met so far, which approaches the smallest eigenvalue that matters. */
    public double leastCurvature() {
        return leastCurvature;
    }
}
