package dev.firebreak.internal.steady;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.firebreak.ConvergenceException;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.FixedPoints;
import dev.firebreak.internal.numeric.ForestPreconditioner;
import dev.firebreak.internal.numeric.LogarithmicScale;
import dev.firebreak.internal.numeric.Operator;
import dev.firebreak.internal.numeric.PerronRoot;
import dev.firebreak.internal.numeric.SparseOperator;
import dev.firebreak.internal.parallel.RangeSplit;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Measure;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert;
import org.junit.jupiter.api.Test;

/** A solver that cannot reach its accuracy throws, and never returns its last iterate. */
class NoConvergenceTest {
    private static void assertGivesUp(ThrowableAssert.ThrowingCallable solve, String words) {
        assertThatThrownBy(solve).isInstanceOf(ConvergenceException.class).hasMessageContaining(words);
    }

    /** Returns the products of a matrix, each wrong by up to a tenth. */
    private static Operator noisy(SparseMatrix matrix) {
        Operator exact = new SparseOperator(matrix, Workers.SERIAL);
        Random random = new Random(1);
        return new Operator() {
            @Override
            public RangeSplit blocks() {
                return exact.blocks();
            }

            @Override
            public double[] apply(double[] vector, double[] product, int sums, RangeSplit.Terms then) {
                return exact.apply(vector, product, sums, (from, to, partial) -> {
                    IntStream.range(from, to).forEach(row -> product[row] *= 1 + 0.1 * random.nextDouble());
                    then.over(from, to, partial);
                });
            }
        };
    }

    @Test
    void theRadiusOfAMatrixWithoutAGapThatIsKnownOnlyByItsProducts() {
        assertGivesUp(
                () -> PerronRoot.radius(
                        new SparseOperator(Examples.path(20_000).storage().incoming(), Workers.SERIAL), null),
                "spectral radius of a component of 20,000 nodes");
    }

    @Test
    void aFixedPointOfAMapThatHasNone() {
        assertGivesUp(
                () -> FixedPoints.descend(
                        RangeSplit.even(1, Workers.SERIAL),
                        (point, image) -> image[0] = point[0] > 0.5 ? 0.1 : 0.9,
                        new double[] {1}),
                "steady state did not converge");
    }

    @Test
    void newtonsMethodOnProductsThatCannotBeTrusted() {
        SparseMatrix matrix = Examples.complete(6).storage().incoming();
        assertGivesUp(
                () -> new NewtonSolver(
                                noisy(matrix),
                                ForestPreconditioner.of(matrix, Workers.SERIAL),
                                null,
                                5,
                                new LogarithmicScale(2),
                                InfectionCurve.ENDEMIC)
                        .solve(1, 1e-12, 1e-12),
                "component of 6 nodes did not converge");
    }

    @Test
    void anInfectionThatFadesBelowADoubleAndGrowsBack() {
        // A pair feeds a chain that first loses a factor of 1e-300, and then wins it back.
        Network chain = Examples.of(62, true, links -> {
            links.add(0, 1);
            links.add(1, 0);
            IntStream.range(1, 61).forEach(node -> links.add(node, node + 1, node <= 30 ? 1e-10 : 1e9));
        });
        assertGivesUp(
                () -> Assessment.of(chain, AssessmentOptions.defaults().withMeasures(Measure.VC)), "cut that chain");
    }
}
