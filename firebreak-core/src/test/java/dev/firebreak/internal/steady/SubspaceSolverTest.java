package dev.firebreak.internal.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.firebreak.Execution;
import dev.firebreak.generate.Generators;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.ForestPreconditioner;
import dev.firebreak.internal.numeric.LogarithmicScale;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Newton's method, solved a thousand times more tightly, is the plain twin. */
class SubspaceSolverTest {
    private static final double TOLERANCE = 1e-7;

    private static final class Problem implements Operator {
        final Operator matrix;
        final double radius;
        final LogarithmicScale axis;
        final InfectionCurve response;
        final NewtonSolver plain;
        int products;

        Problem(Network network, InfectionCurve response) {
            SparseMatrix incoming = network.storage().incoming();
            this.response = response;
            matrix = new SparseOperator(incoming, Workers.SERIAL);
            radius = SpectralRadius.radius(incoming, true, Workers.SERIAL);
            axis = IndependentPart.axis(radius, incoming.sums());
            plain = newton();
        }

        NewtonSolver newton() {
            return new NewtonSolver(matrix, ForestPreconditioner.none(), null, radius, axis, response);
        }

        @Override
        public RangeSplit blocks() {
            return matrix.blocks();
        }

        @Override
        public double[] apply(double[] vector, double[] product, int sums, RangeSplit.Terms then) {
            products++;
            return matrix.apply(vector, product, sums, then);
        }

        double[] points(int count) {
            return IntStream.range(0, count)
                    .mapToDouble(point -> axis.between(0, radius, (point + 0.5) / count))
                    .toArray();
        }

        void check(double s, AdaptiveQuadrature.Value found) {
            assertThat(found.error()).isLessThan(3 * TOLERANCE);
            assertThat(found.value())
                    .as("at %s", s)
                    .isCloseTo(plain.solve(s, 1e-10, 0).value(), within(TOLERANCE));
        }

        /** Newton's own estimate can be a few times too low beside a cluster on the brink, so its points get more room. */
        void checkWithFallback(double[]... sweeps) {
            SubspaceSolver alone = new SubspaceSolver(this, axis, response, s -> {});
            Arrays.stream(sweeps).forEach(points -> alone.solve(points, s -> TOLERANCE));
            alone.solved().forEach(this::check);
            MeanSolver solver = new SubspaceThenNewton(this, axis, response, this::newton, first -> first, s -> {});
            for (double[] points : sweeps) {
                solver.expect(points, s -> TOLERANCE, 0);
                for (double s : points) {
                    assertThat(solver.solve(s, TOLERANCE, 0).value())
                            .isCloseTo(plain.solve(s, 1e-10, 0).value(), within(10 * TOLERANCE));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(InfectionCurve.class)
    void aScaleFreeNetworkTakesFewProductsForEachPoint(InfectionCurve response) {
        Problem problem = new Problem(Generators.barabasiAlbert(5_000, 10, 1), response);
        SubspaceSolver solver = new SubspaceSolver(problem, problem.axis, response, s -> {});

        assertThat(solver.solve(problem.points(40), s -> TOLERANCE)).isTrue();

        assertThat(solver.solved()).hasSize(40).allSatisfy(problem::check);
        assertThat(problem.products).isLessThan(80);
    }

    /** There the residuals are so small that a float could not hold them. */
    @ParameterizedTest
    @EnumSource(InfectionCurve.class)
    void goingBackToWhereAllAreInfectedSpoilsNothing(InfectionCurve response) {
        Problem problem = new Problem(Generators.barabasiAlbert(3_000, 40, 1), response);
        problem.checkWithFallback(
                problem.points(32), new double[] {2.9, 12}, new double[] {0.7, 0.18}, problem.points(15));
    }

    @ParameterizedTest
    @EnumSource(InfectionCurve.class)
    void aCliqueAtTheEndOfALongPathIsNotOverlooked(InfectionCurve response) {
        int core = 3_000;
        SparseMatrix hubs = Generators.barabasiAlbert(core, 10, 1).storage().outgoing();
        Network network = Examples.of(core + 36, false, links -> {
            for (int node = 0; node < core; node++) {
                for (int entry = hubs.start(node); entry < hubs.end(node) && hubs.column(entry) < node; entry++) {
                    links.add(node, hubs.column(entry), 1);
                }
            }
            IntStream.range(core, core + 21).forEach(node -> links.add(node - 1, node, 1));
            IntStream.range(core + 20, core + 36)
                    .forEach(node -> IntStream.range(core + 20, node).forEach(other -> links.add(node, other, 1)));
        });
        Problem problem = new Problem(network, response);
        problem.checkWithFallback(new double[] {0.9 * problem.radius}, new double[] {14.5, 13}, problem.points(20));
    }

    @ParameterizedTest
    @EnumSource(InfectionCurve.class)
    void onALatticeItGivesUpAndNewtonsMethodGoesOn(InfectionCurve response) {
        Problem problem = new Problem(Examples.lattice(70), response);
        double[] points = IntStream.range(0, 12)
                .mapToDouble(point -> problem.radius * (1 - Math.pow(0.5, point + 1)))
                .toArray();
        assertThat(new SubspaceSolver(problem, problem.axis, response, s -> {}).solve(points, s -> TOLERANCE))
                .isFalse();
        problem.checkWithFallback(points);
    }

    @Tag("slow")
    @ParameterizedTest
    @EnumSource(InfectionCurve.class)
    void aLargeNetworksAreaIsWithinItsErrorAndTheSameOnAnyThreads(InfectionCurve response) {
        SparseMatrix incoming =
                Generators.barabasiAlbert(60_000, 6, 1).storage().incoming();
        SteadyStates states =
                new SteadyStates(incoming, true, Execution.defaults().withThreads(3));
        AdaptiveQuadrature.Value area = states.area(response, 1e-6, "");

        assertThat(area.value()).isCloseTo(states.area(response, 1e-8, "").value(), within(area.error()));
        assertThat(area.error()).isLessThanOrEqualTo(1e-6 * area.value());
        assertThat(new SteadyStates(incoming, true, Execution.defaults().withThreads(1)).area(response, 1e-6, ""))
                .isEqualTo(area);
    }

    @Test
    void theQuickFinalSizeIsThePlainOne() {
        for (double pressure = 1e-12; pressure < 100; pressure *= 1.07) {
            assertThat(InfectionCurve.FINAL_SIZE.valueAt(pressure))
                    .isCloseTo(-Math.expm1(-pressure), withinPercentage(1e-8));
        }
    }
}
