package dev.firebreak.internal.steady;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.Vectors;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Improves a start for Newton's method where it is wrong at a few nodes only, as when a heavy link is about to ignite. Again and
 * again, the node with the largest residual takes the pressure that it really has, and passes its change on along its strong links
 * (Southwell 1940). The weak links hear of the changes once, at the end, so that the residuals are exact again. It judges no
 * accuracy: that is left to Newton's method, which then has no kink to find.
 */
final class LocalRelaxation {
    /** On fewer entries, products cost next to nothing. */
    private static final int LEAST_ENTRIES = 20_000;
    /** A link is strong if its weight is this part of s. A weaker one sends back less than the square of this. */
    private static final double STRONG = 0.015;
    /** At most one link in so many is strong, or moves would cost more than products. */
    private static final int LINKS_FOR_EACH_STRONG = 10;
    /** Until s is this many times the lightest strong link, the weak ones carry too much of a change. */
    private static final int LEAST_RATIO = 10;
    /** It starts only if the residuals lie on one in so many nodes. */
    private static final int CONCENTRATION = 50;
    /** It gives up after a move for so many entries, which takes about as long as a product. */
    private static final int ENTRIES_FOR_EACH_MOVE = 30;
    /** A residual below this part of them all is left to the products. */
    private static final double LEAST_PART = 1e-5;
    /** So is one below this part of the error allowed, which a node on the brink may magnify some thousand times. */
    private static final double LEAST_OF_TARGET = 2e-4;
    /** A node that has changed by this many times the least residual may have hidden an error from Newton's method. */
    private static final int NOTABLE = 100;
    /** Priorities are powers of two, up to all residuals. */
    private static final int LEVELS = 24;

    private final SparseMatrix matrix;
    /** The heaviest entries. */
    private final SparseMatrix heavy;

    private final double lightest;
    private final InfectionCurve response;
    /** The nodes that wait at each level. A node's place counts only at the level that it has now, which is 0 if it does not wait. */
    private final IntArrayList[] waiting = new IntArrayList[LEVELS];

    private final byte[] levels;
    private final IntArrayList moved = new IntArrayList();
    private final BitSet hasMoved = new BitSet();
    /** For each node, the change of its state that its weak links have yet to pass on. */
    private final double[] changes;

    private int top;
    private double floor;

    private LocalRelaxation(SparseMatrix matrix, double lightest, InfectionCurve response) {
        this.matrix = matrix;
        this.lightest = lightest;
        this.response = response;
        heavy = matrix.filtered((row, entry) -> matrix.weight(entry) > lightest);
        levels = new byte[matrix.size()];
        changes = new double[matrix.size()];
        Arrays.setAll(waiting, level -> new IntArrayList());
    }

    /** Returns the relaxation for a symmetric matrix, or null if it is small or has no weights. */
    static @Nullable LocalRelaxation of(SparseMatrix matrix, InfectionCurve response) {
        if (matrix.entries() < LEAST_ENTRIES || matrix.weights() == null) {
            return null;
        }
        int stride = matrix.entries() / 1000;
        double[] sample = IntStream.range(0, 1000)
                .mapToDouble(index -> matrix.weight(index * stride))
                .sorted()
                .toArray();
        return new LocalRelaxation(matrix, sample[sample.length - sample.length / LINKS_FOR_EACH_STRONG], response);
    }

    /**
     * Returns whether residuals with these sums, of their sizes and of their squares, matter and lie on few enough nodes.
     *
     * @param target the error allowed in the sum of the states
     */
    boolean pays(double s, double target, double size, double squares) {
        return s > LEAST_RATIO * lightest
                && size > 10 * LEAST_OF_TARGET * target * s
                && size * size * CONCENTRATION < squares * matrix.size();
    }

    /**
     * Moves the state v = f(h), the pressure h and the residual A·v − h together.
     *
     * @param size the sum of the residuals' sizes
     * @return the least Rayleigh quotient of D⁻¹ − A against D⁻¹ that was met. The slow directions are no longer in the residual, so
     *     Newton's method would not see how much they magnify an error.
     */
    double relax(double s, double target, double size, double[] state, double[] pressure, double[] residual) {
        floor = Math.max(LEAST_OF_TARGET * target * s, LEAST_PART * size);
        double weakest = Math.max(lightest, STRONG * s);
        for (int node = 0; node < residual.length; node++) {
            offer(node, residual[node]);
        }

        for (int moves = matrix.entries() / ENTRIES_FOR_EACH_MOVE; moves > 0 && top > 0; ) {
            if (waiting[top].isEmpty()) {
                top--;
                continue;
            }
            int node = waiting[top].popInt();
            if (levels[node] == top) {
                levels[node] = 0;
                moves--;
                passOnStrong(node, move(node, s, state, pressure, residual), weakest, residual);
            }
        }
        double curvature = curvature(s, state);
        moved.forEach(node -> passOnWeak(node, weakest, residual));
        moved.clear();
        hasMoved.clear();
        Arrays.fill(levels, (byte) 0);
        Arrays.stream(waiting).forEach(IntArrayList::clear);
        top = 0;
        return curvature;
    }

    /** Returns by how much the node's state changes. */
    private double move(int node, double s, double[] state, double[] pressure, double[] residual) {
        // Rounding must not take a faint pressure to 0 or below.
        double shift = Vectors.clamp(residual[node], -0.999 * pressure[node], Double.MAX_VALUE);
        pressure[node] += shift;
        residual[node] -= shift;
        double value = response.value(pressure[node], s);
        double change = value - state[node];
        state[node] = value;
        if (!hasMoved.get(node)) {
            hasMoved.set(node);
            moved.add(node);
        }
        changes[node] += change;
        return change;
    }

    private void passOnStrong(int node, double change, double weakest, double[] residual) {
        for (int entry = heavy.start(node); entry < heavy.end(node); entry++) {
            if (heavy.weight(entry) > weakest) {
                int neighbour = heavy.column(entry);
                residual[neighbour] += heavy.weight(entry) * change;
                offer(neighbour, residual[neighbour]);
            }
        }
    }

    /** Tries the direction of all the changes, and the star around each node that changed much. */
    private double curvature(double s, double[] state) {
        double coupled = 0;
        double own = 0;
        double loudestEcho = 0;
        for (int place = 0; place < moved.size(); place++) {
            int node = moved.getInt(place);
            coupled += changes[node] * matrix.dot(node, changes);
            own += changes[node] * changes[node] / response.slope(state[node], s);
            if (Math.abs(changes[node]) * s > NOTABLE * floor) {
                loudestEcho = Math.max(loudestEcho, echo(node, s, state));
            }
        }
        return 1 - Math.max(Math.sqrt(loudestEcho), own > 0 ? coupled / own : 0);
    }

    /** Returns the part of a small change at a node that its heavy links send straight back. */
    private double echo(int node, double s, double[] state) {
        double sum = 0;
        for (int entry = heavy.start(node); entry < heavy.end(node); entry++) {
            sum += heavy.weight(entry) * heavy.weight(entry) * response.slope(state[heavy.column(entry)], s);
        }
        return sum * response.slope(state[node], s);
    }

    private void passOnWeak(int node, double weakest, double[] residual) {
        for (int entry = matrix.start(node); entry < matrix.end(node); entry++) {
            if (matrix.weight(entry) <= weakest) {
                residual[matrix.column(entry)] += matrix.weight(entry) * changes[node];
            }
        }
        changes[node] = 0;
    }

    private void offer(int node, double residual) {
        if (Math.abs(residual) > floor) {
            int level = Math.min(LEVELS - 1, 1 + Math.getExponent(residual) - Math.getExponent(floor));
            if (level > levels[node]) {
                levels[node] = (byte) level;
                waiting[level].add(node);
                top = Math.max(top, level);
            }
        }
    }
}
