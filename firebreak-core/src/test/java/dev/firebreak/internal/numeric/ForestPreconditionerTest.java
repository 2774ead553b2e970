package dev.firebreak.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.parallel.Workers;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ForestPreconditionerTest {
    private static ConjugateGradient start(SparseMatrix matrix, ForestPreconditioner forest, double diagonal) {
        ConjugateGradient solver = new ConjugateGradient(new SparseOperator(matrix, Workers.SERIAL), forest);
        Arrays.fill(solver.diagonal(), diagonal);
        Arrays.setAll(solver.residual(), node -> 1 + node % 3);
        solver.start(diagonal * Vectors.dot(solver.residual(), solver.residual()));
        return solver;
    }

    private static SparseMatrix twoLinkedStars() {
        NetworkBuilder builder = Network.builder().link("a", "b");
        for (int leaf = 0; leaf < 100; leaf++) {
            builder.link(leaf < 60 ? "a" : "b", "leaf" + leaf);
        }
        return builder.build().storage().incoming();
    }

    @Test
    void solvesATreeOfHubsInOneStep() {
        SparseMatrix matrix = twoLinkedStars();
        ConjugateGradient solver = start(matrix, ForestPreconditioner.of(matrix, Workers.SERIAL), 0.1225);
        assertThat(solver.step()).isTrue();
        assertThat(solver.relativeResidual()).isLessThan(1e-12);
    }

    @Test
    void noticesAMatrixThatIsNotPositiveDefinite() {
        SparseMatrix matrix = twoLinkedStars();
        assertThat(start(matrix, ForestPreconditioner.of(matrix, Workers.SERIAL), 0.16)
                        .step())
                .isFalse();
    }

    @Property(tries = 20, seed = "5")
    void givesTheSolutionOfThePlainSolver(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        NetworkBuilder builder = Network.builder();
        for (int link = 0; link < 900; link++) {
            builder.link(
                    "n" + random.nextInt(300),
                    "n" + random.nextInt(300),
                    Math.exp(-12 * Math.pow(random.nextDouble(), 0.3)));
        }
        SparseMatrix matrix = builder.build().storage().incoming();
        double diagonal = 0.98 / SpectralRadius.radius(matrix, true, Workers.SERIAL);
        ForestPreconditioner forest = ForestPreconditioner.of(matrix, Workers.SERIAL);
        ConjugateGradient plain = start(matrix, ForestPreconditioner.none(), diagonal);
        ConjugateGradient guided = start(matrix, forest, diagonal);
        for (ConjugateGradient solver : List.of(plain, guided)) {
            while (solver.relativeResidual() > 1e-13) {
                assertThat(solver.step()).isTrue();
            }
        }
        assertThat(forest.isInUse()).isTrue();
        assertThat(guided.solution()).containsExactly(plain.solution(), within(1e-8 * diagonal));
        for (int node = 0; node < matrix.size(); node++) {
            double response = 1 + node % 3 + matrix.dot(node, guided.solution());
            assertThat(guided.response(node)).isCloseTo(response, within(1e-9));
            assertThat(guided.solution()[node] / diagonal).isCloseTo(response, within(1e-9));
        }
    }
}
