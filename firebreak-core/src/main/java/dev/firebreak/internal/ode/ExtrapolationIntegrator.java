package dev.firebreak.internal.ode;

import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;

/**
 * Integrates a {@link StiffSystem} by extrapolating its first-order steps: each step is taken in 1, 2, ..., 7 substeps, and the
 * results are combined to order 7 (Deuflhard 1985). That holds for any smooth first-order method, so a flow can treat its
 * stiff terms implicitly in whatever way is cheap. The step size follows the difference to order 6. Three copies of the
 * state are allocated once.
 */
public final class ExtrapolationIntegrator implements Integrator {
    /** A step costs order·(order + 1)/2 substeps, and higher orders magnify rounding. */
    private static final int ORDER = 7;
    /** A step's error, set so that those of a whole course stay within the promised 1e-7. */
    private static final double TOLERANCE = 1.5e-8;
    /** The dense output of lower order that judges the one in use is far less accurate than it. */
    private static final double DENSE_TOLERANCE = 1e-7;

    /** Errors add up, so past this many steps each is allowed less. */
    private static final int USUAL_ATTEMPTS = 30;

    /** Steps stay within about ten infectious periods, and immunity may last a hundred thousand of those. */
    private static final int MOST_ATTEMPTS = 1_000_000;

    private final StiffSystem flow;
    private final RangeSplit[] blocks;
    private final double[][] change;
    private final double[][] combined;
    private final double[][] error;
    private final double[][][] paths = new double[ORDER + 1][][];
    private double[] totals;
    private double time;
    private double step;
    private int attempts;

    /** The first step should be short beside the fastest change at the start. */
    public ExtrapolationIntegrator(StiffSystem flow, double firstStep, Workers workers) {
        this.flow = flow;
        this.step = firstStep;
        totals = flow.startTotals();
        blocks = Arrays.stream(flow.state())
                .map(array -> RangeSplit.even(array.length, workers))
                .toArray(RangeSplit[]::new);
        change = like(flow.state());
        combined = like(flow.state());
        error = like(flow.state());
        Arrays.setAll(paths, sequence -> new double[sequence + 1][totals.length]);
    }

    private static double[][] like(double[][] arrays) {
        return Arrays.stream(arrays).map(array -> new double[array.length]).toArray(double[][]::new);
    }

    @Override
    public double time() {
        return time;
    }

    @Override
    public StepInterpolant step(double limit) {
        while (attempts++ < MOST_ATTEMPTS && time + step > time) {
            double end = time + 1.05 * step >= limit ? limit : time + step;
            attempt(end - time);
            StepInterpolant piece = StepInterpolant.of(time, end, totals, paths, 1);
            double excess = Math.max(
                    flow.weigh(error, combined)
                            / (TOLERANCE * Math.max(0.15, Math.min(1, (double) USUAL_ATTEMPTS / attempts))),
                    piece.distanceTo(StepInterpolant.of(time, end, totals, paths, 2)) / DENSE_TOLERANCE);
            double factor =
                    Double.isNaN(excess) ? 0.1 : Math.max(0.1, Math.min(8, 0.92 * Math.pow(excess, -1.0 / ORDER)));
            step = excess <= 1 && end == limit ? Math.max(step, factor * (end - time)) : factor * (end - time);
            if (excess <= 1) {
                accept(piece);
                return piece;
            }
        }
        throw Integrator.stuckAt(time);
    }

    private void attempt(double length) {
        for (int sequence = 1; sequence <= ORDER; sequence++) {
            for (int substep = 1; substep <= sequence; substep++) {
                paths[sequence][substep] =
                        flow.advance(change, length / sequence, substep == 1, paths[sequence][substep - 1]);
            }
            double weight = StepInterpolant.weight(sequence, 1, ORDER);
            gather(weight, weight - StepInterpolant.weight(sequence, 2, ORDER), sequence == 1);
        }
    }

    /** Adds the sequence's change to the result and to its error, and clears it for the next. */
    private void gather(double weight, double errorWeight, boolean first) {
        for (int array = 0; array < change.length; array++) {
            double[] own = change[array];
            double[] sum = combined[array];
            double[] difference = error[array];
            blocks[array].forEach((from, to) -> {
                if (first) {
                    Arrays.fill(sum, from, to, 0);
                    Arrays.fill(difference, from, to, 0);
                }
                for (int index = from; index < to; index++) {
                    sum[index] += weight * own[index];
                    difference[index] += errorWeight * own[index];
                    own[index] = 0;
                }
            });
        }
    }

    private void accept(StepInterpolant piece) {
        for (int array = 0; array < change.length; array++) {
            double[] state = flow.state()[array];
            double[] sum = combined[array];
            blocks[array].forEach((from, to) -> {
                for (int index = from; index < to; index++) {
                    state[index] += sum[index];
                }
            });
        }
        flow.settle();
        time = piece.to();
        totals = piece.values(time);
    }
}
