package dev.firebreak.internal.scenario;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.RootFinder;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.model.Model;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/**
 * A model while cases are rare, on contacts whose matrix has spectral radius Λ. With F the new infections for each unit
 * of pressure and V the progress of cases, growth is the top eigenvalue of Λ·F − V, and R0 = Λ·ρ(F·V⁻¹) (van den Driessche
 * and Watmough 2002). In discrete time the same R0 holds with probabilities for rates.
 */
public final class Linearization {
    private final CompiledModel disease;
    private final double[][] infections;
    private final double[][] progress;

    public Linearization(CompiledModel model) {
        disease = model.asSeeded();
        int count = disease.count();
        infections = new double[count][count];
        progress = new double[count][count];
        double[] healthy = diseaseFree();
        for (CompiledModel.Rule rule : disease.all()) {
            if (rule.byContact() && rule.infection()) {
                infections[rule.to()][rule.cause()] += rule.rate() * healthy[rule.from()];
            } else if (!rule.byContact() && disease.isInfected(rule.from())) {
                progress[rule.from()][rule.from()] -= rule.rate();
                progress[rule.to()][rule.from()] += disease.isInfected(rule.to()) ? rule.rate() : 0;
            }
        }
    }

    /** Returns whether the model has a threshold of this kind: no case arises by itself, and only cases act by contact at first. */
    public boolean applies() {
        double[] healthy = diseaseFree();
        return disease.all().stream()
                .noneMatch(rule -> rule.byContact() ? healthy[rule.cause()] > 0 : rule.infection());
    }

    /** Returns where the population settles without the disease, by squaring the chain of the spontaneous transitions. */
    public double[] diseaseFree() {
        RealMatrix step = MatrixUtils.createRealIdentityMatrix(disease.count());
        if (disease.exitRate(0) == 0) {
            return step.getRow(0);
        }
        double pace = 2
                * IntStream.range(0, disease.count())
                        .mapToDouble(disease::exitRate)
                        .max()
                        .orElseThrow();
        for (CompiledModel.Rule rule : disease.spontaneous()) {
            step.addToEntry(rule.from(), rule.to(), rule.rate() / pace);
            step.addToEntry(rule.from(), rule.from(), -rule.rate() / pace);
        }
        for (int round = 0; round < 70; round++) {
            step = step.multiply(step);
            for (int row = 0; row < disease.count(); row++) {
                step.setRowVector(
                        row,
                        step.getRowVector(row).mapDivide(step.getRowVector(row).getL1Norm()));
            }
        }
        return step.getRow(0);
    }

    /** Returns the early growth rate; in discrete time, the growth factor of a step less 1. */
    public double growthRate(double radius) {
        int[] infected = disease.occupied().stream().filter(disease::isInfected).toArray();
        double shift =
                Arrays.stream(infected).mapToDouble(disease::exitRate).max().orElseThrow();
        double[][] matrix = Arrays.stream(infected)
                .mapToObj(row -> Arrays.stream(infected)
                        .mapToDouble(column -> radius * infections[row][column]
                                + Math.max(0, progress[row][column] + (row == column ? shift : 0)))
                        .toArray())
                .toArray(double[][]::new);
        return SpectralRadius.radius(SparseMatrix.of(matrix), false, Workers.SERIAL) - shift;
    }

    /** Returns R0 for Λ = 1, which is infinite if a case can stay infectious for ever. */
    public double reproduction() {
        int count = disease.count();
        double[][] generations = new double[count][count];
        for (int entered = 0; entered < count; entered++) {
            double[] stays = disease.isInfected(entered) ? stays(entered, disease::isInfected) : new double[count];
            for (int next = 0; next < count; next++) {
                for (int cause = 0; cause < count; cause++) {
                    generations[next][entered] +=
                            infections[next][cause] > 0 ? infections[next][cause] * stays[cause] : 0;
                }
                if (Double.isInfinite(generations[next][entered])) {
                    return Double.POSITIVE_INFINITY;
                }
            }
        }
        return SpectralRadius.radius(SparseMatrix.of(generations), false, Workers.SERIAL);
    }

    /** Returns the mean time that a node spends in each of some compartments, from entering one until it leaves them by itself. */
    public double[] stays(int entered, IntPredicate among) {
        double[][] rates = new double[disease.count()][disease.count()];
        disease.spontaneous().forEach(rule -> rates[rule.from()][rule.to()] += rule.rate());
        return stays(rates, entered, among);
    }

    /** Returns the same for any rates from one compartment to another. */
    public static double[] stays(double[][] rates, int entered, IntPredicate among) {
        int count = rates.length;
        double[] exitRates = Arrays.stream(rates).mapToDouble(Vectors::sum).toArray();
        RealMatrix balance = MatrixUtils.createRealIdentityMatrix(count);
        for (int from = 0; from < count; from++) {
            for (int to = 0; to < count; to++) {
                if (rates[from][to] > 0 && among.test(from) && among.test(to)) {
                    balance.addToEntry(to, from, -rates[from][to] / exitRates[from]);
                }
            }
        }
        DecompositionSolver solver = new LUDecomposition(balance, 1e-14).getSolver();
        if (!solver.isNonSingular()) {
            return Vectors.filled(count, Double.POSITIVE_INFINITY);
        }
        double[] visits = solver.solve(
                        MatrixUtils.createRealIdentityMatrix(count).getColumnVector(entered))
                .toArray();
        return IntStream.range(0, count)
                .mapToDouble(compartment -> visits[compartment] > 0 ? visits[compartment] / exitRates[compartment] : 0)
                .toArray();
    }

    /** Returns the β at which R0 is 1 for this Λ, or NaN if there is none. */
    public static double criticalBeta(Model model, double radius) {
        return radius == 0 || !new Linearization(new CompiledModel(model)).applies()
                ? Double.NaN
                : criticalBeta(model, disease -> radius * new Linearization(disease).reproduction());
    }

    /** Returns the β at which some reproduction number is 1, or NaN if there is none. */
    public static double criticalBeta(Model model, ToDoubleFunction<CompiledModel> reproductionOf) {
        if (!model.parameters().containsKey("beta")) {
            return Double.NaN;
        }
        DoubleUnaryOperator reproduction =
                beta -> reproductionOf.applyAsDouble(new CompiledModel(model.with("beta", beta)));
        double atOne = reproduction.applyAsDouble(1);
        if (!Double.isFinite(atOne)) {
            return atOne > 0 ? 0 : Double.NaN;
        }
        if (atOne > 0 && Math.abs(reproduction.applyAsDouble(1 / atOne) - 1) < 1e-11) {
            return 1 / atOne;
        }
        // Some rates of infection do not follow β.
        return reproduction.applyAsDouble(0) >= 1
                ? 0
                : RootFinder.firstRise(beta -> reproduction.applyAsDouble(beta) - 1, 1e-30, 1e30);
    }
}
