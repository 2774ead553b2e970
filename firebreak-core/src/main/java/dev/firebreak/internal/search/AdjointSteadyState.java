package dev.firebreak.internal.search;

import static java.util.Objects.requireNonNull;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.steady.InfectionCurve;
import java.util.Arrays;

/**
 * The steady state v = f(h) of a {@link ResidualNetwork} at one s, and its adjoint z = f′(h)·λ, where λ_j = 1 + Σ w[j][k]·z_k is
 * what a unit of v_j adds to Σv. Both are kept up by passing on only the changes that matter, so a local change is cheap.
 */
final class AdjointSteadyState {
    /** A little pressure from outside lets a part that is put back ignite, and keeps λ finite at a threshold. */
    private static final double SPARK = 2e-4;

    /**
     * The state only steers the search, so changes below these parts of it are held back, which keeps an update
     * local.
     */
    private static final double STATE_TOLERANCE = 1e-3;

    private static final double SMALL_STATE = 0.03;
    private static final double ADJOINT_TOLERANCE = 1e-2;
    /** The adjoint is unbounded at a threshold, where one level must not outweigh all others. */
    private static final double LARGEST_REACH = 1e4;
    /** Levels at a threshold converge slowly, and a rough answer steers well enough. */
    private static final int MOST_PASSES = 60;

    private final ResidualNetwork remnant;
    private final InfectionCurve response;
    private final double s;
    private final SparseMatrix outgoing;
    private final SparseMatrix incoming;
    private final double[] state;
    private final double[] pressure;
    private final double[] adjoint;
    private final double[] onward;
    private final double[][] saved;
    private final boolean[] staleState;
    private final boolean[] staleAdjoint;
    private double total;
    private double savedTotal;
    private long work;

    AdjointSteadyState(ResidualNetwork remnant, InfectionCurve response, double s) {
        this.remnant = remnant;
        this.response = response;
        this.s = s;
        outgoing = remnant.outgoing();
        incoming = remnant.incoming();
        int size = outgoing.size();
        state = new double[size];
        Arrays.setAll(state, node -> infected(incoming.sum(node) / 2));
        pressure = new double[size];
        Arrays.setAll(pressure, node -> incoming.dot(node, state));
        adjoint = new double[size];
        onward = new double[size];
        saved = new double[4][size];
        staleState = new boolean[size];
        staleAdjoint = new boolean[size];
        Arrays.fill(staleState, true);
    }

    private double infected(double underPressure) {
        return response.value((underPressure > 0 ? underPressure : 0) + SPARK * s, s);
    }

    private double reach(int node) {
        return onward[node] > LARGEST_REACH ? LARGEST_REACH : 1 + onward[node];
    }

    void changed(int from, int to, double change) {
        pressure[to] += change * state[from];
        onward[from] += change * adjoint[to];
        staleState[to] = true;
        staleAdjoint[from] = true;
    }

    void settle() {
        boolean moving = true;
        for (int pass = 0; moving && pass < MOST_PASSES; pass++) {
            moving = passState();
        }
        moving = true;
        for (int pass = 0; moving && pass < MOST_PASSES; pass++) {
            moving = passAdjoint();
        }
        // The adjoint says what the changes that were held back would add.
        total = 0;
        for (int node = 0; node < state.length; node++) {
            total += state[node] + reach(node) * (infected(pressure[node]) - state[node]);
        }
        work += 3L * state.length;
    }

    private boolean passState() {
        boolean moved = false;
        for (int node = 0; node < state.length; node++) {
            if (staleState[node]) {
                staleState[node] = false;
                staleAdjoint[node] = true;
                work += 4;
                double change = infected(pressure[node]) - state[node];
                if (Math.abs(change) > STATE_TOLERANCE * (state[node] + SMALL_STATE)) {
                    state[node] += change;
                    spread(outgoing, node, change, pressure, staleState);
                    moved = true;
                }
            }
        }
        work += state.length / 2;
        return moved;
    }

    private boolean passAdjoint() {
        boolean moved = false;
        for (int node = state.length - 1; node >= 0; node--) {
            if (staleAdjoint[node]) {
                staleAdjoint[node] = false;
                work += 4;
                double change = response.slope(state[node], s) * reach(node) - adjoint[node];
                if (Math.abs(change) > ADJOINT_TOLERANCE * adjoint[node]) {
                    adjoint[node] += change;
                    spread(incoming, node, change, onward, staleAdjoint);
                    moved = true;
                }
            }
        }
        work += state.length / 2;
        return moved;
    }

    private void spread(SparseMatrix matrix, int node, double change, double[] sums, boolean[] stale) {
        int[] columns = matrix.columns();
        double[] weights = requireNonNull(matrix.weights());
        for (int entry = matrix.start(node), end = matrix.end(node); entry < end; entry++) {
            sums[columns[entry]] += weights[entry] * change;
            stale[columns[entry]] = true;
        }
        work += 8 + matrix.length(node);
    }

    /** Returns Σv. */
    double total() {
        return total;
    }

    /** Adds a multiple of each item's first-order part in Σv. */
    void addSlopes(double factor, double[] slopes) {
        RemovableItems items = remnant.items();
        if (items.areNodes()) {
            for (int node = 0; node < slopes.length; node++) {
                slopes[node] += factor * state[node] * reach(node);
            }
        } else {
            double back = remnant.isSymmetric() ? 1 : 0;
            for (int link = 0; link < slopes.length; link++) {
                int from = items.source(link);
                int to = items.target(link);
                slopes[link] +=
                        factor * remnant.weight(link) * (state[from] * adjoint[to] + back * state[to] * adjoint[from]);
            }
        }
        work += (items.areNodes() ? 1L : 3L) * slopes.length;
    }

    /** Returns what an item adds to Σv: exactly at its neighbours, and through the adjoint beyond them. */
    double effect(int item) {
        boolean present = !remnant.isRemoved(item);
        RemovableItems items = remnant.items();
        if (!items.areNodes()) {
            int from = items.source(item);
            int to = items.target(item);
            work += 16;
            return along(from, to, remnant.weight(item), infected(pressure[from]), present)
                    + (remnant.isSymmetric()
                            ? along(to, from, remnant.weight(item), infected(pressure[to]), present)
                            : 0);
        }
        double own = present ? infected(pressure[item]) : stateOnReturn(item, stateOnReturn(item, 1));
        double sum = own;
        SparseMatrix whole = remnant.wholeOutgoing();
        for (int entry = whole.start(item); entry < whole.end(item); entry++) {
            if (!remnant.isRemoved(whole.column(entry))) {
                sum += along(item, whole.column(entry), whole.weight(entry), own, present);
            }
        }
        work += (present ? 6L : 12L) * whole.length(item);
        return sum;
    }

    private double along(int from, int to, double weight, double source, boolean present) {
        double without = pressure[to] - (present ? weight * state[from] : 0);
        double echo = present && remnant.isSymmetric() ? weight * adjoint[from] : 0;
        return Math.max(1, reach(to) - echo) * (infected(without + weight * source) - infected(without));
    }

    /** Improves a guess of a removed node's state if it came back, with the echo from its neighbours. */
    private double stateOnReturn(int node, double guess) {
        SparseMatrix whole = remnant.wholeIncoming();
        double echo = remnant.isSymmetric() ? guess : 0;
        double sum = 0;
        for (int entry = whole.start(node); entry < whole.end(node); entry++) {
            if (!remnant.isRemoved(whole.column(entry))) {
                sum += whole.weight(entry) * infected(pressure[whole.column(entry)] + whole.weight(entry) * echo);
            }
        }
        return infected(sum);
    }

    void save() {
        copy(new double[][] {state, pressure, adjoint, onward}, saved);
        savedTotal = total;
    }

    void revert() {
        copy(saved, new double[][] {state, pressure, adjoint, onward});
        total = savedTotal;
    }

    private void copy(double[][] from, double[][] to) {
        for (int index = 0; index < from.length; index++) {
            System.arraycopy(from[index], 0, to[index], 0, state.length);
        }
        work += state.length;
    }

    long work() {
        return work;
    }
}
