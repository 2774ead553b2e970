package dev.firebreak.internal.numeric;

import dev.firebreak.internal.parallel.RangeSplit;
import java.util.Arrays;

/**
 * Finds a fixed point x = G(x) by Anderson mixing: each step is the combination of the last few that has the least
 * residual. Mixing can stall, so when it does the history is dropped and ever longer runs of plain steps are
 * taken; it therefore converges wherever plain iteration does. It keeps two vectors for each remembered step.
 *
 * <p>The method is Anderson's (1965), in the form of Walker and Ni (2011). A step costs one evaluation of G and a
 * few passes over the kept vectors.
 */
public final class AndersonAcceleration {
    public static final Bound UNBOUNDED = (old, image, mixed) -> mixed;

    /** Older steps add little but rounding. Large problems keep fewer, as each takes two vectors. */
    private static final int DEPTH = 12;

    private static final int LEAN_DEPTH = 5;
    private static final int LARGE = 500_000;
    /** Five full histories without a better residual count as a stall. */
    private static final int PATIENCE = 60;
    /** Lets plain steps gain eight digits at a contraction of 0.9999. */
    private static final int MOST_STEPS = 200_000;

    private final RangeSplit blocks;
    private final double longestLeap;
    private final Bound bound;

    private final double[][] residualChanges;
    private final double[][] imageChanges;
    private final double[][] gram;
    private final double[] image;
    private final double[] lastImage;
    private final double[] lastResidual;
    private final double[] leap;
    private int remembered;

    /** The map G. */
    @FunctionalInterface
    public interface Step {
        void apply(double[] point, double[] image);
    }

    /** Limits where mixing may move an entry, given its old value and the plain step's. */
    @FunctionalInterface
    public interface Bound {
        double limit(double old, double image, double mixed);
    }

    /**
     * Prepares for vectors of one size.
     *
     * @param longestLeap how far mixing may move any entry beyond the plain step
     */
    public AndersonAcceleration(RangeSplit blocks, double longestLeap, Bound bound) {
        this.bound = bound;
        this.blocks = blocks;
        this.longestLeap = longestLeap;

        int size = blocks.size();
        int depth = Math.min(size, size > LARGE ? LEAN_DEPTH : DEPTH);
        residualChanges = new double[depth][size];
        imageChanges = new double[depth][size];
        gram = new double[depth][depth];
        image = new double[size];
        lastImage = new double[size];
        lastResidual = new double[size];
        leap = new double[size];
    }

    /** Moves the point until no entry of G(x) − x passes the tolerance, leaves G(x) in it, and returns whether that worked. */
    public boolean solve(Step map, double[] point, double tolerance) {
        double best = Double.POSITIVE_INFINITY;
        int sinceBest = 0;
        int plainSteps = 0;
        int nextPlainRun = 8;
        remembered = -1;
        for (int step = 0; step < MOST_STEPS; step++) {
            map.apply(point, image);
            double residual = largestGap(point);
            if (Double.isNaN(residual)) {
                return false;
            }
            if (residual <= tolerance) {
                System.arraycopy(image, 0, point, 0, point.length);
                return true;
            }
            if (residual < 0.99 * best) {
                best = residual;
                sinceBest = 0;
            } else if (plainSteps == 0 && ++sinceBest > PATIENCE) {
                plainSteps = nextPlainRun;
                nextPlainRun = Math.min(2_000, nextPlainRun * 3 / 2);
            }
            if (plainSteps > 0) {
                plainSteps--;
                sinceBest = 0;
                best = residual;
                remembered = -1;
                System.arraycopy(image, 0, point, 0, point.length);
            } else {
                mix(point);
            }
        }
        return false;
    }

    private double largestGap(double[] point) {
        return blocks.max((from, to) -> {
            double largest = 0;
            for (int index = from; index < to; index++) {
                largest = Math.max(largest, Math.abs(image[index] - point[index]));
            }
            return largest;
        });
    }

    private void mix(double[] point) {
        int newest = Math.max(0, remembered) % gram.length;
        int used = Math.min(++remembered, gram.length);
        double[] products = remember(point, newest, used);
        for (int slot = 0; slot < used; slot++) {
            gram[slot][newest] = products[slot];
            gram[newest][slot] = products[slot];
        }
        double[] weights = leastSquares(used, newest, Arrays.copyOfRange(products, used, 2 * used));
        double longest = blocks.max((from, to) -> {
            Arrays.fill(leap, from, to, 0);
            for (int slot = 0; slot < used; slot++) {
                double[] change = imageChanges[slot];
                double weight = weights[slot];
                for (int index = from; index < to; index++) {
                    leap[index] -= weight * change[index];
                }
            }
            double largest = 0;
            for (int index = from; index < to; index++) {
                largest = Math.max(largest, Math.abs(leap[index]));
            }
            return largest;
        });
        double damping = longest > longestLeap ? longestLeap / longest : 1;
        blocks.forEach((from, to) -> {
            for (int index = from; index < to; index++) {
                point[index] = bound.limit(point[index], image[index], image[index] + damping * leap[index]);
            }
        });
    }

    /** Stores this step's changes, and returns the products of all residual changes with the newest, then with the residual. */
    private double[] remember(double[] point, int newest, int used) {
        double[] residualChange = residualChanges[newest];
        double[] imageChange = imageChanges[newest];
        return blocks.sums(2 * used, (from, to, sums) -> {
            for (int index = from; index < to; index++) {
                double residual = image[index] - point[index];
                residualChange[index] = residual - lastResidual[index];
                imageChange[index] = image[index] - lastImage[index];
                lastResidual[index] = residual;
                lastImage[index] = image[index];
            }
            for (int slot = 0; slot < used; slot++) {
                double[] change = residualChanges[slot];
                double withNewest = 0;
                double withResidual = 0;
                for (int index = from; index < to; index++) {
                    withNewest += change[index] * residualChange[index];
                    withResidual += change[index] * lastResidual[index];
                }
                sums[slot] = withNewest;
                sums[used + slot] = withResidual;
            }
        });
    }

    /** Solves the normal equations from the newest step back, giving no weight to a step that newer ones already span. */
    private double[] leastSquares(int used, int newest, double[] rightSide) {
        double[][] reduced = new double[used][];
        Arrays.setAll(reduced, slot -> Arrays.copyOf(gram[slot], used));
        int[] slots = new int[used];
        Arrays.setAll(slots, age -> Math.floorMod(newest - age, used));
        boolean[] independent = new boolean[used];
        for (int age = 0; age < used; age++) {
            int pivot = slots[age];
            independent[age] = reduced[pivot][pivot] > 1e-13 * gram[pivot][pivot];
            for (int older = age + 1; independent[age] && older < used; older++) {
                double factor = reduced[slots[older]][pivot] / reduced[pivot][pivot];
                Vectors.add(reduced[slots[older]], -factor, reduced[pivot]);
                rightSide[slots[older]] -= factor * rightSide[pivot];
            }
        }
        double[] weights = new double[used];
        for (int age = used - 1; age >= 0; age--) {
            int pivot = slots[age];
            if (independent[age]) {
                weights[pivot] = (rightSide[pivot] - Vectors.dot(reduced[pivot], weights)) / reduced[pivot][pivot];
            }
        }
        return weights;
    }
}
