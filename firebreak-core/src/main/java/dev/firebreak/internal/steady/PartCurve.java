package dev.firebreak.internal.steady;

import dev.firebreak.Progress;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.EvenGridQuadrature;
import dev.firebreak.internal.numeric.LogarithmicScale;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;

/** One part's mean state as a function of s: which values to solve for, and how exactly. */
final class PartCurve implements AdaptiveQuadrature.Integrand {
    /** The part of the tolerance that the solves may use up. The rest is for the quadrature. */
    private static final double SOLVER_PART = 0.4;

    /** In the scale's logarithms. Together these let a point at the radius have fifty times the usual error. */
    private static final double THRESHOLD_PART = 0.1;

    private static final double THRESHOLD_GAP = 0.002;

    /** Well within the 1e-7 that is promised for a point. */
    private static final double POINT_TOLERANCE = 2e-9;

    private static final double POINT_BACKWARD_TOLERANCE = 1e-11;

    /** Below this s everyone is infected to all digits, and 1/s nears overflow. */
    private static final double AS_GOOD_AS_ZERO = 1e-200;
    /** So many points bound the area from below well enough; more would only slow each lookup. */
    private static final int POINTS_FOR_LEAST_AREA = 64;

    /** Such a part is cheap by any method, and panels take fewer points on its simple curves. */
    static final int LARGEST_WITH_FEW_KINKS = 32;

    /** Among so many nodes one hub hardly shows in the prevalence. The final size has sharper kinks. */
    private static final int LEAST_WITH_SMOOTH_PREVALENCE = 50_000;

    /** A radius of 1.5 times the mean strength, from which some places are clearly denser than the rest. */
    private static final double UNEVEN = 3;

    private final MeanSolver solver;
    private final LogarithmicScale axis;
    private final double radius;
    private final double tolerance;
    private final DoubleConsumer onSolve;
    private final TreeMap<Double, Double> known = new TreeMap<>();
    /** The area is not yet known, but as the curve only falls, the steps under the known points do not pass it. */
    private double leastArea;

    private PartCurve(
            MeanSolver solver, LogarithmicScale axis, double radius, double tolerance, DoubleConsumer onSolve) {
        this.solver = solver;
        this.axis = axis;
        this.radius = radius;
        this.tolerance = tolerance;
        this.onSolve = onSolve;
        leastArea = axis.knee() / 2;
    }

    /** Returns whether hubs and clusters are likely to ignite one by one, each with a kink that matters. */
    static boolean showsHubs(int nodes, double radius, LogarithmicScale axis, InfectionCurve response) {
        return nodes > LARGEST_WITH_FEW_KINKS
                && radius > UNEVEN * axis.knee()
                && (nodes < LEAST_WITH_SMOOTH_PREVALENCE || response == InfectionCurve.FINAL_SIZE);
    }

    /** Returns how many points a smooth curve takes at the usual tolerance. The final size falls more sharply. */
    static int usualPoints(InfectionCurve response) {
        return response == InfectionCurve.ENDEMIC ? 32 : 64;
    }

    /** Returns the area under the curve, which ends at the last of the known kinks. It may have many others. */
    static AdaptiveQuadrature.Value area(
            MeanSolver solver,
            LogarithmicScale axis,
            double[] kinks,
            boolean hasManyKinks,
            double tolerance,
            DoubleConsumer onSolve) {
        double radius = kinks[kinks.length - 1];
        PartCurve curve = new PartCurve(solver, axis, radius, tolerance, onSolve);
        // Panels can end at known kinks, which an even grid would have to close in on.
        return hasManyKinks && kinks.length == 1
                ? EvenGridQuadrature.integrate(curve, axis, radius, tolerance)
                : AdaptiveQuadrature.integrate(curve, axis, kinks, tolerance);
    }

    @Override
    public AdaptiveQuadrature.Value apply(double s) {
        if (s == 0 || !IndependentPart.isBelow(s, radius)) {
            return new AdaptiveQuadrature.Value(s == 0 ? 1 : 0, 0);
        }
        AdaptiveQuadrature.Value mean = solver.solve(s, allowedError(s), backwardTolerance());
        if (known.size() < POINTS_FOR_LEAST_AREA) {
            known.put(s, mean.value());
            leastArea = Math.max(leastArea, areaOfSteps());
        }
        onSolve.accept(s);
        return mean;
    }

    private double areaOfSteps() {
        double area = 0;
        double left = 0;
        for (Map.Entry<Double, Double> point : known.entrySet()) {
            area += (point.getKey() - left) * point.getValue();
            left = point.getKey();
        }
        return area;
    }

    @Override
    public void expect(double[] points) {
        solver.expect(
                Arrays.stream(points)
                        .filter(s -> IndependentPart.isBelow(s, radius))
                        .toArray(),
                this::allowedError,
                backwardTolerance());
    }

    @Override
    public int pointsAtOnce() {
        return tolerance < 1e-5 ? solver.pointsAtOnce() : 0;
    }

    /** The solves' errors are spread evenly along the axis, but for more in the short stretch near the radius, where they cost most. */
    private double allowedError(double s) {
        double nearness = 1 + THRESHOLD_PART / (THRESHOLD_GAP + axis.width(s, radius));
        double length = axis.position(radius);
        double whole = length + THRESHOLD_PART * Math.log1p(length / THRESHOLD_GAP);
        return SOLVER_PART * tolerance * leastArea * nearness / (whole * axis.stretch(s));
    }

    private double backwardTolerance() {
        return SOLVER_PART * tolerance / 4;
    }

    /** Returns the curve at some values of s. The solver and the radius count in the given unit. */
    static double[] means(MeanSolver solver, double unit, double radius, double[] cureRatios, Progress progress) {
        double[] points = Arrays.stream(cureRatios).map(s -> s / unit).toArray();
        solver.expect(
                Arrays.stream(points)
                        .filter(s -> s >= AS_GOOD_AS_ZERO && IndependentPart.isBelow(s, radius))
                        .toArray(),
                s -> POINT_TOLERANCE,
                POINT_BACKWARD_TOLERANCE);
        double[] means = new double[points.length];
        for (int point = 0; point < means.length; point++) {
            double s = points[point];
            if (IndependentPart.isBelow(s, radius)) {
                means[point] = s < AS_GOOD_AS_ZERO
                        ? 1
                        : solver.solve(s, POINT_TOLERANCE, POINT_BACKWARD_TOLERANCE)
                                .value();
            }
            progress.report("Solving steady states", (point + 1.0) / means.length);
        }
        return means;
    }
}
