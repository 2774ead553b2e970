package dev.firebreak.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.network.Examples;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each eigensolver on matrices whose leading pair is known in closed form. */
class EigensolversTest {
    private static final double RELATIVE = 1e-10;

    private static Operator products(SparseMatrix matrix) {
        return new SparseOperator(matrix, Workers.SERIAL);
    }

    private static SparseMatrix path(int nodes) {
        return Examples.path(nodes).storage().incoming();
    }

    private static double pathRadius(int nodes) {
        return 2 * Math.cos(Math.PI / (nodes + 1));
    }

    /** A path with the weight 4 one way and 1 the other is similar to one with the weight 2. */
    private static SparseMatrix slopedPath(int nodes) {
        return Examples.of(
                        nodes,
                        true,
                        links -> IntStream.range(1, nodes).forEach(node -> {
                            links.add(node - 1, node, 4);
                            links.add(node, node - 1, 1);
                        }))
                .storage()
                .incoming();
    }

    private static void assertIsPathVector(double[] vector) {
        int nodes = vector.length;
        assertThat(vector)
                .containsExactly(
                        IntStream.rangeClosed(1, nodes)
                                .mapToDouble(
                                        node -> Math.sqrt(2.0 / (nodes + 1)) * Math.sin(Math.PI * node / (nodes + 1)))
                                .toArray(),
                        within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 60})
    void lanczosAndEliminationFindThePairOfAPath(int nodes) {
        LanczosIteration lanczos = new LanczosIteration(products(path(nodes)), Vectors.filled(nodes, 1), RELATIVE);
        assertThat(lanczos.converges(400)).isTrue();
        assertThat(lanczos.value()).isCloseTo(pathRadius(nodes), within(2 * RELATIVE));
        assertIsPathVector(lanczos.vector());
        EliminationBisection elimination = EliminationBisection.within(path(nodes), true, Long.MAX_VALUE);
        assertThat(elimination.radius()).isCloseTo(pathRadius(nodes), within(2 * RELATIVE));
        assertIsPathVector(elimination.vector(elimination.radius()));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 30})
    void arnoldiAndEliminationFindTheRootOfAMatrixFarFromSymmetric(int nodes) {
        SparseMatrix matrix = slopedPath(nodes);
        ArnoldiIteration arnoldi = new ArnoldiIteration(products(matrix), products(matrix.transposed()), RELATIVE);
        assertThat(arnoldi.converges(100)).isTrue();
        assertThat(arnoldi.value()).isCloseTo(2 * pathRadius(nodes), within(4 * RELATIVE));
        assertThat(EliminationBisection.within(matrix, false, Long.MAX_VALUE).radius())
                .isCloseTo(2 * pathRadius(nodes), within(4 * RELATIVE));
    }

    @Test
    void eliminationTakesOverWhereKrylovStepsCrawl() {
        assertThat(new LanczosIteration(products(path(5000)), Vectors.filled(5000, 1), RELATIVE).converges(400))
                .isFalse();
        assertThat(PerronRoot.radius(path(5000), true, Workers.SERIAL))
                .isCloseTo(pathRadius(5000), within(2 * RELATIVE));
    }

    @Test
    void anOperatorForTheWholeMatrixServesItsGiantComponent() {
        // A path of 40 beside a star, whose radius is the root of its leaves: the higher one with 9, and the lower with
        // 3.
        for (int leaves : List.of(3, 9)) {
            SparseMatrix matrix = Examples.of(60, false, links -> {
                        IntStream.range(1, 40).forEach(node -> links.add(node - 1, node));
                        IntStream.range(0, leaves).forEach(leaf -> links.add(40, 41 + leaf));
                    })
                    .storage()
                    .incoming();
            assertThat(SpectralRadius.ofSymmetric(matrix, products(matrix), Workers.SERIAL))
                    .isCloseTo(Math.max(pathRadius(40), Math.sqrt(leaves)), within(3 * RELATIVE));
        }
    }
}
