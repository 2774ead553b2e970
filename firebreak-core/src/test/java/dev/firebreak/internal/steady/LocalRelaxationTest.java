package dev.firebreak.internal.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.generate.Generators;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.ForestPreconditioner;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LocalRelaxationTest {
    private static final double TARGET = 1e-8;
    private final SparseMatrix matrix = withHeavyLinks();
    private final Operator products = new SparseOperator(matrix, Workers.SERIAL);
    private final double radius = SpectralRadius.radius(matrix, true, Workers.SERIAL);

    /** A connected network whose weights span about seven decades. */
    private static SparseMatrix withHeavyLinks() {
        Random random = new Random(4);
        Network plain = Generators.barabasiAlbert(2_500, 5, 1);
        return Examples.of(
                        plain.nodeCount(),
                        false,
                        links -> plain.forEachLink((source, target, weight) ->
                                links.add(source, target, Math.exp(2 * random.nextGaussian()))))
                .storage()
                .incoming();
    }

    private NewtonSolver solver(LocalRelaxation relaxation, InfectionCurve response) {
        return new NewtonSolver(
                products,
                ForestPreconditioner.of(matrix, Workers.SERIAL),
                relaxation,
                radius,
                IndependentPart.axis(radius, matrix.sums()),
                response);
    }

    @ParameterizedTest
    @EnumSource(InfectionCurve.class)
    void aWrongNodeIsMendedAndTheResidualsStayExact(InfectionCurve response) {
        double s = 0.5 * radius;
        NewtonSolver plain = solver(null, response);
        plain.solve(s, 1e-13, 0);
        double[] state = plain.state().clone();
        double[] pressure = new double[state.length];
        products.apply(state, pressure);
        int worst = Vectors.falling(state)[0];
        pressure[worst] *= 2;
        Arrays.setAll(state, node -> response.value(pressure[node], s));
        double wrong = state[worst] - plain.state()[worst];
        double[] residual = residual(state, pressure);
        double curvature = LocalRelaxation.of(matrix, response)
                .relax(s, TARGET, Vectors.sumOfSizes(residual), state, pressure, residual);
        assertThat(state[worst]).isCloseTo(plain.state()[worst], within(wrong / 100));
        assertThat(residual).containsExactly(residual(state, pressure), within(1e-12 * radius));
        assertThat(curvature).isStrictlyBetween(0.0, 1.0);
    }

    private double[] residual(double[] state, double[] pressure) {
        double[] residual = new double[state.length];
        products.apply(state, residual);
        Vectors.add(residual, -1, pressure);
        return residual;
    }

    @ParameterizedTest
    @EnumSource(InfectionCurve.class)
    void solvesAmongTheKinksAreWithinTheirErrorsOfThePlainOnes(InfectionCurve response) {
        NewtonSolver relaxed = solver(LocalRelaxation.of(matrix, response), response);
        NewtonSolver plain = solver(null, response);
        double missed = 0;
        double claimed = 0;
        for (double s : new Random(1)
                .doubles(150, 0.03, 1)
                .map(part -> part * part * radius)
                .toArray()) {
            AdaptiveQuadrature.Value found = relaxed.solve(s, TARGET, 0);
            double exact = plain.solve(s, TARGET / 1e4, 0).value();
            // A point of a curve is promised to 50 times its target.
            assertThat(found.value()).isCloseTo(exact, within(10 * TARGET));
            missed += Math.abs(found.value() - exact);
            claimed += found.error();
        }
        assertThat(missed).isLessThan(claimed);
    }
}
