package dev.firebreak.internal.steady;

import dev.firebreak.Execution;
import dev.firebreak.Progress;
import dev.firebreak.internal.graph.Rows;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.Axis;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;

/** The long-run states of the SIS and SIR node equations on one matrix, at any s = δ/β, and the areas under them. */
public final class SteadyStates implements States {
    /** The part of the tolerance that the solves may use up. The rest is for the quadrature. */
    private static final double SOLVER_PART = 0.4;

    private static final double POINT_TOLERANCE = 2e-9;
    private static final double POINT_BACKWARD_TOLERANCE = 1e-11;

    private final Rows incoming;
    private final Parts parts;
    private final Progress progress;

    /** Row j of the matrix holds the weights with which others press on j. */
    public SteadyStates(Rows incoming, boolean symmetric, Execution execution) {
        this.incoming = incoming;
        this.progress = execution.progress();
        this.parts = new Parts(incoming, symmetric, Workers.of(execution));
    }

    @Override
    public double radius() {
        return parts.map(part -> part.radius() * part.unit()).stream().reduce(0.0, Math::max);
    }

    @Override
    public AdaptiveQuadrature.Value area(Response response, double tolerance, String task) {
        AtomicInteger solved = new AtomicInteger();
        Runnable onSolve = () -> progress.report(task + ", point " + solved.incrementAndGet(), Double.NaN);
        double value = 0;
        double error = 0;
        for (AdaptiveQuadrature.Value area : parts.map(part -> area(part, response, tolerance, onSolve))) {
            value += area.value();
            error += area.error();
        }
        return new AdaptiveQuadrature.Value(value, error);
    }

    private AdaptiveQuadrature.Value area(Part part, Response response, double tolerance, Runnable onSolve) {
        SteadySolver solver = part.solver(response);
        Axis axis = part.axis();
        double span = axis.position(part.radius());
        // The solves' errors are spread evenly along the axis. The area is not yet known, but no point's s·y passes it.
        double[] leastArea = {axis.knee() / 2};
        AdaptiveQuadrature.Value area = AdaptiveQuadrature.integrate(
                s -> {
                    if (s == 0 || !Part.isBelow(s, part.radius())) {
                        return new AdaptiveQuadrature.Value(s == 0 ? 1 : 0, 0);
                    }
                    double allowed = SOLVER_PART * tolerance * leastArea[0] / (span * axis.stretch(s));
                    AdaptiveQuadrature.Value mean = solver.solve(s, allowed, SOLVER_PART * tolerance / 4);
                    leastArea[0] = Math.max(leastArea[0], s * mean.value());
                    onSolve.run();
                    return mean;
                },
                axis,
                part.kinks(),
                tolerance);
        double factor = part.unit() * (part.nodes() / incoming.size());
        return new AdaptiveQuadrature.Value(factor * area.value(), factor * area.error());
    }

    /** Rising values are solved fastest. */
    @Override
    public double[] means(Response response, double[] cureRatios) {
        double[] means = new double[cureRatios.length];
        for (double[] totals : parts.map(part -> totals(part, response, cureRatios))) {
            Vectors.add(means, 1, totals);
        }
        Arrays.setAll(means, point -> Math.min(1, means[point] / incoming.size()));
        return means;
    }

    private double[] totals(Part part, Response response, double[] cureRatios) {
        SteadySolver solver = part.solver(response);
        double[] totals = new double[cureRatios.length];
        for (int point = 0; point < totals.length; point++) {
            double s = cureRatios[point] / part.unit();
            if (Part.isBelow(s, part.radius())) {
                totals[point] = part.nodes()
                        * (s < 1e-200
                                ? 1
                                : solver.solve(s, POINT_TOLERANCE, POINT_BACKWARD_TOLERANCE)
                                        .value());
            }
            progress.report("Solving steady states", (point + 1.0) / totals.length);
        }
        return totals;
    }

    /** Each node's exposure, and for each entry of the matrix its share of VC. */
    public static final class Attribution {
        private final double[] exposure;
        private final double[] entryShares;

        private Attribution(Rows matrix) {
            exposure = new double[matrix.size()];
            entryShares = new double[matrix.entries()];
        }

        public double[] exposure() {
            return exposure;
        }

        public double[] entryShares() {
            return entryShares;
        }
    }

    /** Returns exposures and shares, each to the given share of itself. The matrix's rows must be sorted. */
    public Attribution attribution(double tolerance) {
        Attribution result = new Attribution(incoming);
        parts.map(part -> {
            ShareIntegral integral = ShareIntegral.of(part, tolerance, progress);
            Rows local = part.incoming();
            for (int[] nodes : part.copies()) {
                for (int row = 0; row < nodes.length; row++) {
                    result.exposure[nodes[row]] = part.unit() * integral.exposure()[row];
                    for (int entry = local.start(row); entry < local.end(row); entry++) {
                        result.entryShares[incoming.find(nodes[row], nodes[local.column(entry)])] =
                                part.unit() * integral.entryShares()[entry] / incoming.size();
                    }
                }
            }
            return part;
        });
        return result;
    }
}
