package dev.firebreak.internal.steady;

import org.jspecify.annotations.Nullable;

/**
 * The total of a state, from a rough state v and a rough adjoint z. With the slopes D, their residuals are r = f(A·v) − v and
 * q = D·(1 + A·z) − z. The sum of f(A·v) + r·A·z is wrong only by terms of second order in these (Pierce and Giles 2000).
 *
 * <p>The main one is r·A·(I − D·A)⁻¹·q. It is estimated from the lengths of r and q, and from how much the adjoint shows that a
 * change is amplified.
 *
 * @param error the error of the total that a better v and z would remove
 * @param rounding the error from single precision
 * @param isStable whether z shows that no group of nodes would ignite. A state that lacks such a group can have a tiny residual
 * @param lacksAdjoint whether it is z, rather than v, that needs to be better
 */
record CorrectedMean(double total, double error, double rounding, boolean isStable, boolean lacksAdjoint) {
    static final int SUMS = 12;

    /** As a part of the steepest slope. A saturated node has none, and would take all the weight. */
    private static final double LEAST_SLOPE = 1e-3;

    /** Single precision acts as such a relative change of the weights, even where all nodes round the same way. */
    private static final double ROUNDING = 5e-8;

    /**
     * The amplification times both lengths bounds the main term, but is met only if both residuals lie in the slowest direction. These
     * parts of their overlap and of their lengths' product were set against tight solves.
     */
    private static final double ALIGNMENT = 0.3;

    private static final double CROSSING = 0.1;

    /** The same for the term that comes from the curvature of f. */
    private static final double BENDING = 0.1;

    /** Where nearly all nodes are saturated, the adjoint shows less amplification than the few others have. */
    private static final double LEAST_AMPLIFICATION = 0.1;

    /** The state's residual counts twice in the error, so the adjoint's relative square may be this many times as large. */
    private static final double ADJOINT_SLACK = 100;

    private static final int VALUES = 0;
    private static final int CORRECTION = 1;
    private static final int RESIDUAL_SQUARE = 2;
    private static final int ADJOINT_RESIDUAL_SQUARE = 3;
    private static final int BENT = 4;
    private static final int ADJOINT_SQUARE = 5;
    private static final int ADJOINT_NET = 6;
    private static final int SENSITIVITY = 7;
    private static final int STATE_SQUARE = 8;
    private static final int UNSTABLE_NODES = 9;
    private static final int OVERLAP = 10;
    private static final int ASYMMETRY = 11;

    /** For each node v, A·v, z and A·z. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    record Mixes(float[] states, float[] pressures, float[] adjoints, float[] feedbacks) {
        /** Adds the terms of some nodes, each of which may stand for several. */
        void addTo(double[] sums, InfectionCurve response, double s, double @Nullable [] counts, int from, int to) {
            double values = 0;
            double correction = 0;
            double square = 0;
            double adjointResidualSquare = 0;
            double bent = 0;
            double adjointSquare = 0;
            double adjointNet = 0;
            double sensitivity = 0;
            double stateSquare = 0;
            double overlap = 0;
            double asymmetry = 0;
            double rate = 1 / s;
            for (int node = from; node < to; node++) {
                double count = counts == null ? 1 : counts[node];
                double value = response.valueAt(pressures[node] * rate);
                double slope = response.slopeAt(value);
                double metric = count * metric(slope);
                double adjoint = s * adjoints[node];
                double influence = 1.0 + feedbacks[node];
                double residual = value - states[node];
                double adjointResidual = slope * influence - adjoint;
                values += count * value;
                correction += count * (influence - 1) * residual;
                square += metric * residual * residual;
                bent += metric * residual * residual * Math.abs(influence);
                adjointResidualSquare += metric * adjointResidual * adjointResidual;
                adjointSquare += metric * adjoint * adjoint;
                adjointNet += metric * adjoint * (slope - adjointResidual);
                sensitivity += count * influence * value;
                stateSquare += metric * value * value;
                asymmetry += (double) adjoints[node] * pressures[node] - (influence - 1) * states[node];
                overlap += metric * residual * adjointResidual;
                // By Collatz and Wielandt, a positive z with z > D·A·z shows that no change grows.
                if ((adjointResidual > slope * (0.7 + 0.02 * influence) || influence < 0.5) && slope > 0.1) {
                    sums[UNSTABLE_NODES]++;
                }
            }
            sums[VALUES] += values;
            sums[CORRECTION] += correction;
            sums[RESIDUAL_SQUARE] += square;
            sums[ADJOINT_RESIDUAL_SQUARE] += adjointResidualSquare;
            sums[BENT] += bent;
            sums[ADJOINT_SQUARE] += adjointSquare;
            sums[ADJOINT_NET] += adjointNet;
            sums[SENSITIVITY] += sensitivity;
            sums[STATE_SQUARE] += stateSquare;
            sums[OVERLAP] += overlap;
            sums[ASYMMETRY] += counts == null ? asymmetry : 0;
        }
    }

    /** Returns the weight of a node's squared residual, in which the equations are symmetric. */
    static double metric(double slope) {
        return 1 / (slope + LEAST_SLOPE);
    }

    static CorrectedMean of(double[] sums) {
        double total = sums[VALUES] + sums[CORRECTION];
        double amplification = LEAST_AMPLIFICATION
                + (sums[ADJOINT_SQUARE] > 0 ? Math.abs(sums[ADJOINT_SQUARE] / sums[ADJOINT_NET] - 1) : 0);
        double lengths = Math.sqrt(sums[RESIDUAL_SQUARE] * sums[ADJOINT_RESIDUAL_SQUARE]);
        // Near the threshold the whole state is too large or too small, which hardly shows in the residual.
        double ofScale = 2 * sums[CORRECTION] * sums[CORRECTION] / Math.abs(total);
        double rounding = ROUNDING * Math.abs(sums[SENSITIVITY]);
        // z·A·v equals v·A·z, so their difference shows any rounding beyond that.
        double ofProducts = Math.max(0, Math.abs(sums[ASYMMETRY]) - rounding);
        return new CorrectedMean(
                total,
                amplification * (ALIGNMENT * Math.abs(sums[OVERLAP]) + CROSSING * lengths + BENDING * sums[BENT])
                        + ofScale
                        + ofProducts,
                rounding,
                sums[UNSTABLE_NODES] == 0,
                sums[ADJOINT_RESIDUAL_SQUARE] * sums[STATE_SQUARE]
                        > ADJOINT_SLACK * sums[RESIDUAL_SQUARE] * sums[ADJOINT_SQUARE]);
    }

    boolean isWithin(double allowed) {
        return isStable && error <= allowed;
    }
}
