package dev.firebreak.internal.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.generate.Generators;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.ForestPreconditioner;
import dev.firebreak.internal.numeric.LogarithmicScale;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.SpectralRadius;
import dev.firebreak.internal.parallel.Workers;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WarmStartsTest {
    private static final LogarithmicScale AXIS = new LogarithmicScale(2);

    private final SparseMatrix matrix =
            Generators.barabasiAlbert(5_000, 2, 1).storage().incoming();
    private final Operator products = new SparseOperator(matrix, Workers.SERIAL);
    private final double radius = SpectralRadius.radius(matrix, true, Workers.SERIAL);

    /** Iterates from above, which can only reach the largest solution. */
    private double[] plainPressure(InfectionCurve response, double s) {
        double[] pressure = matrix.sums();
        double[] state = new double[pressure.length];
        for (int step = 0; step < 150; step++) {
            Arrays.setAll(state, node -> response.value(pressure[node], s));
            products.apply(state, pressure);
        }
        return pressure;
    }

    @ParameterizedTest
    @EnumSource(InfectionCurve.class)
    void warmStartsLeadToThePlainSolutionInAnyOrderAndWhenRepeated(InfectionCurve response) {
        NewtonSolver solver = new NewtonSolver(
                products, ForestPreconditioner.of(matrix, Workers.SERIAL), null, radius, AXIS, response);
        for (double s : new double[] {0.99 * radius, 0.01, 6, 6, 1, 0.7 * radius, 3, 0.02, 5}) {
            AdaptiveQuadrature.Value found = solver.solve(s, 1e-10, 0);
            if (s <= 6) {
                double plain = Arrays.stream(plainPressure(response, s))
                        .map(pressure -> response.value(pressure, s))
                        .average()
                        .orElseThrow();
                assertThat(found.value()).isCloseTo(plain, within(1e-10));
            }
        }
    }
}
