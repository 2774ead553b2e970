package dev.firebreak.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.firebreak.Execution;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.ViralConductance;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StripOperatorTest {
    private static Workers threads(int count) {
        return Workers.of(Execution.defaults().withThreads(count));
    }

    /** Returns the product, with a sum over it at the end. */
    private static double[] product(Operator matrix) {
        double[] vector = new Random(3).doubles(matrix.size()).toArray();
        double[] product = Vectors.filled(matrix.size() + 1, Double.NaN);
        product[matrix.size()] = matrix.apply(
                        vector,
                        product,
                        1,
                        (from, to, sums) ->
                                sums[0] = Arrays.stream(product, from, to).sum())[0];
        return product;
    }

    @ParameterizedTest
    @CsvSource({"1, true, 0", "4096, false, 0", "9000, true, 3", "262144, true, 0", "300001, false, 3"})
    void equalsPlainRowsToTheLastBitOnAnyThreads(int nodes, boolean directed, double decades) {
        Network network = Examples.random(nodes, nodes, nodes, directed, decades);
        double[] plain = product(new SparseOperator(network.storage().incoming(), Workers.SERIAL));
        double[] serial = product(new StripOperator(
                network.storage().incoming(), network.storage().outgoing(), Workers.SERIAL));
        assertThat(Arrays.mismatch(serial, 0, nodes, plain, 0, nodes)).isNegative();
        assertThat(serial[nodes]).isCloseTo(plain[nodes], within(1e-12 * plain[nodes]));
        for (int count : new int[] {2, 13}) {
            Operator shared = new StripOperator(
                    network.storage().incoming(), network.storage().outgoing(), threads(count));
            assertThat(Arrays.mismatch(product(shared), serial)).isNegative();
            assertThat(Arrays.mismatch(product(shared), serial)).isNegative();
        }
    }

    @Test
    void givesTheViralConductanceOfACompleteBipartiteNetwork() {
        double left = 2;
        double right = 400_000;
        double radius = Math.sqrt(left * right);
        double exact = radius
                + (-left * right
                                + (left - right)
                                        * (right * Math.log1p(radius / right) - left * Math.log1p(radius / left)))
                        / (left + right);
        ViralConductance found = Assessment.of(
                        Examples.bipartite(2, 400_000),
                        AssessmentOptions.defaults().withMeasures(Measure.VC))
                .viralConductance();
        assertThat(found.value()).isCloseTo(exact, within(found.error()));
    }

    @Test
    void isChosenForLargeScatteredNetworksAndFindsTheirExactRadius() {
        Network scattered = Examples.bipartite(2, 400_000);
        assertThat(SparseOperator.fastest(
                        scattered.storage().incoming(), scattered.storage().outgoing(), threads(2)))
                .isInstanceOf(StripOperator.class);
        assertThat(SpectralRadius.radius(scattered.storage().incoming(), true, threads(2)))
                .isCloseTo(Math.sqrt(800_000), withinPercentage(1e-8));
        SparseMatrix near = Examples.path(400_000).storage().incoming();
        assertThat(SparseOperator.fastest(near, near, threads(2))).isInstanceOf(SparseOperator.class);
    }

    @Test
    void aSmallComponentCanSetTheRadiusOfALargeNetwork() {
        int leaves = 400_000;
        Network network = Examples.of(leaves + 5, false, links -> {
            IntStream.rangeClosed(1, leaves).forEach(leaf -> links.add(0, leaf));
            links.add(leaves + 1, leaves + 2, Math.sqrt(leaves) * (1 + 1e-8));
        });
        assertThat(SparseOperator.suitsStrips(network.storage().incoming())).isTrue();
        assertThat(SpectralRadius.radius(network.storage().incoming(), true, threads(2)))
                .isCloseTo(Math.sqrt(leaves) * (1 + 1e-8), withinPercentage(1e-8));
    }
}
