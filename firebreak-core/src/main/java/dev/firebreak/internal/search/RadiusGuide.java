package dev.firebreak.internal.search;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Estimates the spectral radius, and each item's effect from the leading eigenvectors. An item's effect is the pressure
 * that reaches it times the influence that it reaches, both over the links that are there now, so that the items of one
 * batch do not all go to the same place.
 */
final class RadiusGuide implements SearchGuide {
    /** The vectors only rank items, so they are found roughly, and more roughly still to reject a plan. */
    private static final double TOLERANCE = 1e-3;

    private static final double ROUGH = 2e-2;
    private static final int MOST_STEPS = 200;
    /** Work is counted, not timed, so that results repeat: these are what a solve and a call count for. */
    private static final int PRODUCTS_FOR_DIRECTED_RADIUS = 150;

    private static final int OVERHEAD_OF_PRODUCT = 1_500;

    private final ResidualNetwork remnant;
    private final RemovableItems items;
    private final Workers workers;
    private final double[] pressure;
    private final double[] onward;
    private final double[] slopes;
    private State state = new State();
    private State saved = state;
    /** The vectors that the pressures follow, or null until advice is next asked for. */
    private @Nullable LeadingVectors inUse;

    private long work;

    /** What has been worked out for one settled remnant. */
    private static final class State {
        @Nullable
        LeadingVectors vectors;

        double radius = Double.NaN;
    }

    RadiusGuide(ResidualNetwork remnant, Workers workers) {
        this.remnant = remnant;
        this.workers = workers;
        items = remnant.items();
        pressure = new double[items.network().nodeCount()];
        onward = new double[pressure.length];
        slopes = new double[items.count()];
    }

    @Override
    public void changed(int from, int to, double change) {
        if (inUse != null) {
            pressure[to] += change * inUse.exposure()[from];
            onward[from] += change * inUse.influence()[to];
        }
    }

    @Override
    public void settle() {
        state = new State();
        inUse = null;
    }

    private LeadingVectors solve(double tolerance) {
        LeadingVectors found = new LeadingVectors(
                remnant.incoming(), remnant.outgoing(), remnant.isSymmetric(), tolerance, MOST_STEPS, workers);
        charge(found.products() + 1);
        return found;
    }

    private LeadingVectors vectors() {
        if (state.vectors == null) {
            state.vectors = solve(TOLERANCE);
        }
        return state.vectors;
    }

    private LeadingVectors advice() {
        if (inUse == null) {
            LeadingVectors found = vectors();
            long paid = found.products();
            SparseMatrix incoming = remnant.incoming();
            SparseMatrix outgoing = remnant.outgoing();
            Arrays.setAll(pressure, node -> incoming.dot(node, found.exposure()));
            Arrays.setAll(
                    onward, node -> remnant.isSymmetric() ? pressure[node] : outgoing.dot(node, found.influence()));
            charge(found.products() - paid + 2);
            inUse = found;
        }
        return inUse;
    }

    private void charge(long products) {
        work += products * (items.passWork() + 2L * pressure.length + OVERHEAD_OF_PRODUCT);
    }

    @Override
    public double value(double limit) {
        if (Double.isNaN(state.radius) && remnant.isSymmetric() && Double.isFinite(limit)) {
            // Lanczos approaches the radius from below.
            double atLeast = solve(ROUGH).value();
            if (atLeast > limit) {
                return atLeast;
            }
        }
        if (Double.isNaN(state.radius)) {
            state.radius = remnant.isSymmetric() ? vectors().value() : directedRadius();
        }
        return state.radius;
    }

    private double directedRadius() {
        // A small residual proves little about a matrix that is not symmetric.
        charge(PRODUCTS_FOR_DIRECTED_RADIUS);
        SparseMatrix incoming = remnant.incoming();
        return SpectralRadius.radius(incoming.filtered((row, entry) -> incoming.weight(entry) > 0), false, workers);
    }

    @Override
    public double[] slopes() {
        advice();
        Arrays.setAll(
                slopes,
                item -> items.areNodes()
                        ? pressure[item] * onward[item]
                        : remnant.weight(item) * pressure[items.source(item)] * onward[items.target(item)]);
        work += 2L * slopes.length;
        return slopes;
    }

    @Override
    public double effect(int item) {
        LeadingVectors leading = advice();
        if (items.areNodes()) {
            return around(remnant.wholeIncoming(), item, leading.exposure())
                    * around(remnant.wholeOutgoing(), item, leading.influence());
        }
        int from = items.source(item);
        int to = items.target(item);
        double weight = remnant.weight(item);
        double echo = remnant.isRemoved(item) && remnant.isSymmetric() ? weight : 0;
        work += 8;
        return weight
                * (pressure[from] + echo * leading.exposure()[to])
                * (onward[to] + echo * leading.influence()[from]);
    }

    private double around(SparseMatrix whole, int node, double[] vector) {
        double sum = 0;
        for (int entry = whole.start(node); entry < whole.end(node); entry++) {
            sum += remnant.isRemoved(whole.column(entry)) ? 0 : whole.weight(entry) * vector[whole.column(entry)];
        }
        work += 2L * whole.length(node);
        return sum;
    }

    @Override
    public void save() {
        saved = state;
    }

    @Override
    public void revert() {
        state = saved;
        inUse = null;
    }

    @Override
    public long work() {
        return work;
    }
}
