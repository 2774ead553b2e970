package dev.firebreak.internal.steady;

import dev.firebreak.Execution;
import dev.firebreak.Progress;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.BatchOperator;
import dev.firebreak.internal.numeric.ForestPreconditioner;
import dev.firebreak.internal.numeric.LogarithmicScale;
import dev.firebreak.internal.numeric.PerronRoot;
import dev.firebreak.internal.numeric.SharedPasses;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** The states on one part of a network that is known only by costly passes, each of which serves several values of s. */
public final class PassStates implements MeanStates {
    private final SharedPasses matrix;
    private final double unit;
    private final double @Nullable [] reach;
    private final int valuesPerPass;
    private final double[] kinks;
    private final LogarithmicScale axis;
    private final Progress progress;

    /**
     * Prepares a part, which for an undirected one includes finding its radius.
     *
     * @param incoming the weights with which others press on each node, divided by the unit
     * @param reach null for a connected, undirected part; otherwise for each node the largest radius, above 0, of a
     *     strongly connected component that reaches it
     */
    public PassStates(
            BatchOperator incoming, double unit, double @Nullable [] reach, int valuesPerPass, Execution execution) {
        matrix = new SharedPasses(incoming, Workers.of(execution));
        this.unit = unit;
        this.reach = reach == null
                ? null
                : Arrays.stream(reach).map(radius -> radius / unit).toArray();
        this.valuesPerPass = valuesPerPass;
        progress = execution.progress();
        kinks = this.reach == null
                ? new double[] {PerronRoot.radius(matrix, null)}
                : IndependentPart.distinct(this.reach);
        double[] strength = new double[matrix.size()];
        matrix.apply(Vectors.filled(strength.length, 1), strength);
        axis = IndependentPart.axis(scaledRadius(), strength);
    }

    private double scaledRadius() {
        return kinks[kinks.length - 1];
    }

    @Override
    public double radius() {
        return unit * scaledRadius();
    }

    @Override
    public AdaptiveQuadrature.Value area(InfectionCurve response, double tolerance, String task) {
        DoubleConsumer onSolve = new PointProgress(progress, task).ofPart(1, PartCurve.usualPoints(response));
        AdaptiveQuadrature.Value area = PartCurve.area(
                reach == null && SubspaceThenNewton.suits(matrix.size(), tolerance)
                        ? new SubspaceThenNewton(
                                matrix, axis, response, () -> newton(response), this::inLockstep, onSolve)
                        : solver(response),
                axis,
                kinks,
                PartCurve.showsHubs(matrix.size(), scaledRadius(), axis, response),
                tolerance,
                onSolve);
        return new AdaptiveQuadrature.Value(unit * area.value(), unit * area.error());
    }

    @Override
    public double[] means(InfectionCurve response, double[] cureRatios) {
        return PartCurve.means(solver(response), unit, scaledRadius(), cureRatios, progress);
    }

    private NewtonSolver newton(InfectionCurve response) {
        return new NewtonSolver(matrix, ForestPreconditioner.none(), null, scaledRadius(), axis, response);
    }

    private MeanSolver inLockstep(NewtonSolver first) {
        return new LockstepSolver(matrix, valuesPerPass, first, () -> new NewtonSolver(first));
    }

    private MeanSolver solver(InfectionCurve response) {
        if (reach == null) {
            return inLockstep(newton(response));
        }
        JacobiSolver first = new JacobiSolver(matrix, reach, response);
        return new LockstepSolver(matrix, valuesPerPass, first, () -> new JacobiSolver(first));
    }
}
