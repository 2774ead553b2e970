package dev.firebreak.internal.dynamics;

import static java.util.Objects.requireNonNull;

import dev.firebreak.Execution;
import dev.firebreak.bench.Shape;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.internal.scenario.CompiledModel;
import dev.firebreak.model.Model;
import dev.firebreak.network.Network;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleFunction;
import org.hipparchus.ode.ODEIntegrator;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.AdamsMoultonIntegrator;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The two integrators against Hipparchus's, on the node equations of SIR and SIS to time 10 on one thread. Hipparchus gets the same
 * products, and the loosest power of ten as its tolerance that brings the infected share within the promised 1e-7.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class IntegratorRace {
    private static final double END = 10;
    private static final double FIRST_CASES = 0.01;
    private static final double ACCURACY = 1e-7;

    @Param({"SIR", "SIS"})
    public String model = "";

    @Param({"SCALE_FREE"})
    public Shape shape = Shape.SCALE_FREE;

    @Param("100000")
    public int nodes;

    private @Nullable Operator contacts;
    private double beta;
    private double dormandPrinceTolerance;
    private double adamsTolerance;

    @Setup
    public void prepare() {
        Network network = shape.build(nodes);
        contacts = new SparseOperator(network.storage().incoming(), Workers.SERIAL);
        beta = 2 / network.meanStrength();
        double exact = solve(dormandPrince(1e-11));
        dormandPrinceTolerance = loosest(IntegratorRace::dormandPrince, exact);
        adamsTolerance = loosest(IntegratorRace::adams, exact);
        if (Math.abs(firebreak() - exact) > ACCURACY) {
            throw new IllegalStateException("the contenders disagree");
        }
    }

    private double loosest(DoubleFunction<ODEIntegrator> integrator, double exact) {
        double tolerance = 1e-4;
        while (Math.abs(solve(integrator.apply(tolerance)) - exact) > ACCURACY) {
            tolerance /= 10;
        }
        return tolerance;
    }

    private static ODEIntegrator dormandPrince(double tolerance) {
        return new DormandPrince853Integrator(0, END, FIRST_CASES * tolerance, tolerance);
    }

    private static ODEIntegrator adams(double tolerance) {
        return new AdamsMoultonIntegrator(5, 0, END, FIRST_CASES * tolerance, tolerance);
    }

    /** Adams's method for SIR, and extrapolation for SIS. */
    @Benchmark
    public double firebreak() {
        Operator matrix = requireNonNull(contacts);
        double[] seeds = Vectors.filled(matrix.size(), FIRST_CASES);
        CompiledModel disease = new CompiledModel(model.equals("SIR") ? Model.sir(beta, 1) : Model.sis(beta, 1));
        OutbreakDynamics dynamics = model.equals("SIR")
                ? new SirNodeDynamics(disease, matrix, seeds)
                : new MeanFieldDynamics(
                        disease,
                        new MeanFieldUnits(
                                matrix, Vectors.filled(seeds.length, 1.0 / seeds.length), null, host -> host),
                        seeds,
                        false);
        ContinuousCourse course = new ContinuousCourse(
                disease, dynamics, seeds.length, 1e-3, Execution.defaults().withThreads(1));
        course.runTo(END, END);
        return course.totals(END)[1];
    }

    @Benchmark
    public double hipparchusDormandPrince() {
        return solve(dormandPrince(dormandPrinceTolerance));
    }

    @Benchmark
    public double hipparchusAdams() {
        return solve(adams(adamsTolerance));
    }

    private double solve(ODEIntegrator integrator) {
        Operator matrix = requireNonNull(contacts);
        int size = matrix.size();
        boolean sir = model.equals("SIR");
        SirNodeDynamics exposure =
                new SirNodeDynamics(new CompiledModel(Model.sir(beta, 1)), matrix, Vectors.filled(size, FIRST_CASES));
        OrdinaryDifferentialEquation equations = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return size;
            }

            @Override
            public double[] computeDerivatives(double time, double[] state) {
                double[] slopes = new double[size];
                if (sir) {
                    exposure.evaluate(state, slopes);
                    return slopes;
                }
                matrix.apply(state, slopes);
                for (int node = 0; node < size; node++) {
                    slopes[node] = beta * slopes[node] * (1 - state[node]) - state[node];
                }
                return slopes;
            }
        };
        double[] end = integrator
                .integrate(equations, new ODEState(0, Vectors.filled(size, sir ? 0 : FIRST_CASES)), END)
                .getPrimaryState();
        return Vectors.sum(sir ? equations.computeDerivatives(END, end) : end) / size;
    }
}
