package dev.firebreak.internal.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.generate.Generators;
import dev.firebreak.internal.graph.Rows;
import dev.firebreak.internal.numeric.Axis;
import dev.firebreak.internal.numeric.Forest;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.numeric.Spectrum;
import dev.firebreak.internal.parallel.Blocks;
import dev.firebreak.internal.parallel.Workers;
import org.junit.jupiter.api.Test;

class RoundedStepsTest {
    @Test
    void stepsInSinglePrecisionReachTheSameStateAsExactOnes() {
        Rows matrix = Generators.barabasiAlbert(200_000, 2, 1).incoming();
        Operator fast = new SparseOperator(matrix, Workers.SERIAL);
        assertThat(fast.rough()).isNotSameAs(fast);
        Operator plain = new Operator() {
            @Override
            public Blocks blocks() {
                return fast.blocks();
            }

            @Override
            public double[] apply(double[] vector, double[] product, int sums, Blocks.Terms then) {
                return fast.apply(vector, product, sums, then);
            }
        };
        double radius = Spectrum.radius(matrix, true, Workers.SERIAL);
        NewtonSolver rounded =
                new NewtonSolver(fast, Forest.of(matrix, Workers.SERIAL), radius, new Axis(2), Response.ENDEMIC);
        NewtonSolver exact = new NewtonSolver(plain, Forest.none(), radius, new Axis(2), Response.ENDEMIC);
        for (double s : new double[] {2, 0.5 * radius, 0.95 * radius}) {
            assertThat(rounded.solve(s, 1e-12, 0).value())
                    .isCloseTo(exact.solve(s, 1e-14, 0).value(), within(1e-12));
        }
    }
}
