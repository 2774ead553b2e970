package dev.firebreak.internal.numeric;

import dev.firebreak.internal.parallel.Blocks;

/**
 * Solves (I − R·A·R) u = b by conjugate gradients, preconditioned by a {@link Forest}, for a symmetric A and a positive diagonal R. The caller takes steps
 * until it is content. A step costs one product, and A·R·u comes with it for free.
 */
public final class ConjugateGradient {
    /** What rough products may add to the residual, as a share of the right side. */
    private static final double ROUNDING = 1e-6;

    private final Operator matrix;
    private final Operator roughMatrix;
    private boolean rough;
    private final Blocks blocks;
    private final double[] root;
    private final double[] residual;
    private final double[] direction;
    private final double[] scaledDirection;
    private final double[] product;
    private final double[] solution;
    private final double[] image;
    private double firstSquare;
    private double square;
    private final Forest forest;
    private double lastAlignment;
    private double solutionSize;
    private double leastCurvature;

    public ConjugateGradient(Operator matrix, Forest forest) {
        this.forest = forest;
        roughMatrix = matrix.rough();
        this.matrix = matrix;
        blocks = matrix.blocks();
        int size = matrix.size();
        root = new double[size];
        residual = new double[size];
        direction = new double[size];
        scaledDirection = new double[size];
        product = new double[size];
        solution = new double[size];
        image = new double[size];
    }

    /** Returns the diagonal R, for the caller to fill. */
    public double[] root() {
        return root;
    }

    /** Returns b, for the caller to fill. Steps turn it into the residual. */
    public double[] rightSide() {
        return residual;
    }

    /** Starts from u = 0, given ‖b‖². */
    public void start(double rightSideSquare) {
        rough = false;
        firstSquare = rightSideSquare;
        square = rightSideSquare;
        lastAlignment = 0;
        solutionSize = 0;
        leastCurvature = 1;
    }

    /** Allows rough products until the next start. */
    public void allowRounding() {
        rough = !roughMatrix.equals(matrix);
    }

    /** Takes a step, or returns false if the matrix turns out not to be positive definite. */
    public boolean step() {
        if (lastAlignment == 0 && !forest.factor(root, product)) {
            return false;
        }
        // The product's array is free between steps.
        double[] guide = forest.isInUse() ? product : residual;
        if (forest.isInUse()) {
            blocks.forEach((from, to) -> System.arraycopy(residual, from, guide, from, to - from));
        }
        double alignment = square + (forest.isInUse() ? forest.solve(residual, guide) : 0);
        double mix = lastAlignment == 0 ? 0 : alignment / lastAlignment;
        double kept = lastAlignment == 0 ? 0 : 1;
        double directionSquare = blocks.sum((from, to) -> {
            double sum = 0;
            for (int index = from; index < to; index++) {
                double value = guide[index] + mix * direction[index];
                direction[index] = value;
                scaledDirection[index] = root[index] * value;
                sum += value * value;
            }
            return sum;
        });
        double curvature = (rough ? roughMatrix : matrix)
                .apply(scaledDirection, product, 1, (from, to, sums) -> {
                    double sum = 0;
                    for (int index = from; index < to; index++) {
                        sum += direction[index] * direction[index] - scaledDirection[index] * product[index];
                    }
                    sums[0] = sum;
                })[0];
        if (directionSquare > 0 && !(curvature > 0)) {
            return false;
        }
        double length = directionSquare > 0 ? alignment / curvature : 0;
        double[] totals = blocks.sums(2, (from, to, sums) -> {
            double squares = 0;
            double size = 0;
            for (int index = from; index < to; index++) {
                solution[index] = kept * solution[index] + length * scaledDirection[index];
                image[index] = kept * image[index] + length * product[index];
                residual[index] -= length * (direction[index] - root[index] * product[index]);
                squares += residual[index] * residual[index];
                size += Math.abs(solution[index]);
            }
            sums[0] = squares;
            sums[1] = size;
        });
        if (directionSquare > 0) {
            leastCurvature = Math.min(leastCurvature, curvature / directionSquare);
            lastAlignment = alignment;
        }
        square = totals[0];
        solutionSize = totals[1];
        return true;
    }

    /** Returns R·u, after at least one step. */
    public double[] solution() {
        return solution;
    }

    /** Returns A·R·u, after at least one step. */
    public double[] image() {
        return image;
    }

    /** Returns the sum of the sizes of the entries of R·u. */
    public double solutionSize() {
        return solutionSize;
    }

    /** Returns the length of the residual as a share of that of b. */
    public double relativeResidual() {
        return firstSquare == 0 ? 0 : Math.sqrt(square / firstSquare) + (rough ? ROUNDING : 0);
    }

    /** Returns the relative residual below which further steps are wasted. */
    public double bestResidual() {
        return rough ? 3 * ROUNDING : 1e-10;
    }

    /** Returns the least Rayleigh quotient met so far, which approaches the smallest eigenvalue that matters. */
    public double leastCurvature() {
        return leastCurvature;
    }
}
