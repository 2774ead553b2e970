package dev.firebreak.internal.steady;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.Execution;
import dev.firebreak.internal.graph.SparseMatrix;
import dev.firebreak.internal.numeric.AdaptiveQuadrature;
import dev.firebreak.internal.numeric.BatchOperator;
import dev.firebreak.internal.numeric.Vectors;
import dev.firebreak.network.Network;
import dev.firebreak.network.NetworkBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PassStatesTest {
    private static final Execution EXECUTION = Execution.defaults();

    private static final class Counted implements BatchOperator {
        final SparseMatrix matrix;
        int passes;
        int failAt = -1;

        Counted(SparseMatrix matrix) {
            this.matrix = matrix;
        }

        @Override
        public int size() {
            return matrix.size();
        }

        @Override
        public void apply(List<double[]> vectors, List<double[]> products) {
            if (++passes == failAt) {
                throw new IllegalStateException("the pass failed");
            }
            for (int lane = 0; lane < vectors.size(); lane++) {
                double[] vector = vectors.get(lane);
                Arrays.setAll(products.get(lane), row -> matrix.dot(row, vector));
            }
        }
    }

    /** A ring, so that every node reaches every other, with random shortcuts that favour a few hubs. */
    private static Network ring(boolean directed) {
        Random random = new Random(1);
        NetworkBuilder builder = Network.builder().directed(directed);
        int nodes = 500;
        for (int node = 0; node < nodes; node++) {
            builder.link("n" + node, "n" + (node + 1) % nodes, 1);
            for (int shortcut = 0; shortcut < 3; shortcut++) {
                builder.link("n" + node, "n" + random.nextInt(1 + random.nextInt(nodes)), 0.5 + random.nextDouble());
            }
        }
        return builder.build();
    }

    @ParameterizedTest
    @CsvSource({"false, ENDEMIC", "false, FINAL_SIZE", "true, ENDEMIC", "true, FINAL_SIZE"})
    void agreesWithTheSolversOnRowsInFarFewerPassesThanOneValueAtATime(boolean directed, InfectionCurve response) {
        SparseMatrix incoming = ring(directed).storage().incoming();
        SteadyStates plain = new SteadyStates(incoming, !directed, EXECUTION);
        double[] reach = directed ? Vectors.filled(incoming.size(), plain.radius()) : null;
        Counted shared = new Counted(incoming);
        Counted alone = new Counted(incoming);
        PassStates states = new PassStates(shared, 1, reach, 8, EXECUTION);
        PassStates single = new PassStates(alone, 1, reach, 1, EXECUTION);
        shared.passes = 0;
        alone.passes = 0;

        AdaptiveQuadrature.Value area = states.area(response, 1e-7, "");
        single.area(response, 1e-7, "");
        assertThat(states.radius()).isCloseTo(plain.radius(), within(1e-10 * plain.radius()));
        assertThat(area.value()).isCloseTo(plain.area(response, 1e-9, "").value(), within(area.error()));
        assertThat(area.error()).isLessThanOrEqualTo(1e-7 * area.value());
        assertThat(shared.passes).isLessThan(alone.passes * 2 / 3);
        double[] points = {0, 0.5, 2, 3, 1000};
        assertThat(states.means(response, points)).containsExactly(plain.means(response, points), within(1e-7));
    }

    @Test
    void aFailedPassEndsEverySolverThatWaitsForIt() {
        Counted matrix = new Counted(ring(false).storage().incoming());
        PassStates states = new PassStates(matrix, 1, null, 8, EXECUTION);
        matrix.failAt = matrix.passes + 3;

        assertThatThrownBy(() -> states.area(InfectionCurve.ENDEMIC, 1e-7, ""))
                .isInstanceOf(IllegalStateException.class)
                .hasMessage("the pass failed");
        assertThat(matrix.passes).isEqualTo(matrix.failAt);
    }

    @ParameterizedTest
    @EnumSource(InfectionCurve.class)
    void atTheUsualToleranceASubspaceTakesFewerPassesStill(InfectionCurve response) {
        Counted matrix = new Counted(ring(false).storage().incoming());
        PassStates states = new PassStates(matrix, 1, null, 8, EXECUTION);
        matrix.passes = 0;
        double plain = states.area(response, 1e-7, "").value();
        int inLockstep = matrix.passes;
        AdaptiveQuadrature.Value area = states.area(response, 1e-6, "");

        assertThat(area.value()).isCloseTo(plain, within(area.error()));
        assertThat(matrix.passes - inLockstep).isLessThan(inLockstep);
    }
}
