package dev.firebreak.internal.steady;

import dev.firebreak.Execution;
import dev.firebreak.Progress;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.Probabilities;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;
import java.util.function.DoubleConsumer;

/** The long-run states of the SIS and SIR node equations on one matrix, at any s = δ/β, and the areas under them. */
public final class SteadyStates implements MeanStates {
    private final SparseMatrix incoming;
    private final IndependentParts parts;
    private final Progress progress;

    /** Row j of the matrix holds the weights with which others press on j. */
    public SteadyStates(SparseMatrix incoming, boolean symmetric, Execution execution) {
        this.incoming = incoming;
        this.progress = execution.progress();
        this.parts = new IndependentParts(incoming, symmetric, Workers.of(execution));
    }

    @Override
    public double radius() {
        return parts.map(part -> part.radius() * part.unit()).stream().reduce(0.0, Math::max);
    }

    @Override
    public AdaptiveQuadrature.Value area(InfectionCurve response, double tolerance, String task) {
        PointProgress points = new PointProgress(progress, task);
        double value = 0;
        double error = 0;
        for (AdaptiveQuadrature.Value area : parts.map(part -> area(part, response, tolerance, points))) {
            value += area.value();
            error += area.error();
        }
        return new AdaptiveQuadrature.Value(value, error);
    }

    private AdaptiveQuadrature.Value area(
            IndependentPart part, InfectionCurve response, double tolerance, PointProgress points) {
        DoubleConsumer onSolve = points.ofPart(
                (double) part.incoming().entries() * part.copies().size() / incoming.entries(),
                part.usualPoints(response));
        AdaptiveQuadrature.Value area = PartCurve.area(
                part.meanSolver(response, tolerance, onSolve),
                part.axis(),
                part.kinks(),
                part.hasManyKinks(response),
                tolerance,
                onSolve);
        double factor = part.unit() * (part.nodes() / incoming.size());
        return new AdaptiveQuadrature.Value(factor * area.value(), factor * area.error());
    }

    /** Rising values are solved fastest. */
    @Override
    public double[] means(InfectionCurve response, double[] cureRatios) {
        double[] means = new double[cureRatios.length];
        for (double[] totals : parts.map(part -> totals(part, response, cureRatios))) {
            Vectors.add(means, 1, totals);
        }
        Arrays.setAll(means, point -> Probabilities.trimmed(means[point] / incoming.size()));
        return means;
    }

    private double[] totals(IndependentPart part, InfectionCurve response, double[] cureRatios) {
        double[] totals = PartCurve.means(part.solver(response), part.unit(), part.radius(), cureRatios, progress);
        Vectors.multiply(totals, part.nodes());
        return totals;
    }

    /** Each node's exposure, and for each entry of the matrix its share of VC. */
    public static final class Attribution {
        private final double[] exposure;
        private final double[] entryShares;

        private Attribution(SparseMatrix matrix) {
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
            SparseMatrix local = part.incoming();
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
