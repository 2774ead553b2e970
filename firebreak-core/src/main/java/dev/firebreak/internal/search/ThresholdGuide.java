package dev.firebreak.internal.search;

import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.steady.InfectionCurve;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Steers towards a low spectral radius with two kinds of advice. The leading eigenvector is sharp, but blind to the places
 * that come a close second. The endemic state of a disease a little above the threshold sees them all at once.
 */
public final class ThresholdGuide implements SearchGuide {
    /** Values of s for the wide and the wider view, as parts of the radius. */
    private static final double[] DEPTHS = {0.95, 0.85};
    /** The diseases are chosen anew once the radius has moved by this part of itself. */
    private static final double DRIFT = 0.02;

    private final ResidualNetwork remnant;
    private final RadiusGuide sharp;
    private final double[] slopes;
    private List<AdjointSteadyState> levels = List.of();
    private double radiusOfLevels;
    private @Nullable AdjointSteadyState adviser;
    private boolean unsettled;
    private long pastWork;

    public ThresholdGuide(ResidualNetwork remnant, Workers workers) {
        this.remnant = remnant;
        sharp = new RadiusGuide(remnant, workers);
        slopes = new double[remnant.items().count()];
    }

    @Override
    public void look(View view) {
        double radius = view == View.SHARP ? 0 : sharp.value(0);
        if (radius > 0 && Math.abs(radius - radiusOfLevels) > DRIFT * radius) {
            pastWork = work() - sharp.work();
            radiusOfLevels = radius;
            levels = Arrays.stream(DEPTHS)
                    .mapToObj(depth -> new AdjointSteadyState(remnant, InfectionCurve.ENDEMIC, depth * radius))
                    .toList();
        }
        adviser = radius > 0 ? levels.get(view == View.WIDE ? 0 : 1) : null;
        unsettled = true;
    }

    @Override
    public void changed(int from, int to, double change) {
        sharp.changed(from, to, change);
        for (AdjointSteadyState level : levels) {
            level.changed(from, to, change);
        }
    }

    @Override
    public void settle() {
        sharp.settle();
        unsettled = true;
    }

    /** The last change of an exchange needs no advice after it, so a level settles only when it is asked. */
    private AdjointSteadyState settled(AdjointSteadyState level) {
        if (unsettled) {
            level.settle();
            unsettled = false;
        }
        return level;
    }

    @Override
    public double value(double limit) {
        return sharp.value(limit);
    }

    @Override
    public double[] slopes() {
        if (adviser == null) {
            return sharp.slopes();
        }
        Arrays.fill(slopes, 0);
        settled(adviser).addSlopes(1, slopes);
        return slopes;
    }

    @Override
    public double effect(int item) {
        return adviser == null ? sharp.effect(item) : settled(adviser).effect(item);
    }

    @Override
    public void save() {
        sharp.save();
    }

    @Override
    public void revert() {
        sharp.revert();
        unsettled = true;
    }

    @Override
    public long work() {
        return pastWork
                + sharp.work()
                + levels.stream().mapToLong(AdjointSteadyState::work).sum();
    }
}
