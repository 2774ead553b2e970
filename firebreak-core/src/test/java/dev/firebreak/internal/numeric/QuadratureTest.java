package dev.firebreak.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.ConvergenceException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class QuadratureTest {
    @Property(tries = 400, seed = "6")
    void theErrorCoversKinksAndRootsAtUnknownPlaces(@ForAll long seed, @ForAll @IntRange(min = 3, max = 9) int digits) {
        Random random = new Random(seed);
        double kink = 10 * random.nextDouble();
        double power = random.nextBoolean() ? 1 : 0.5;
        double height = Math.pow(10, -4 * random.nextDouble());
        AdaptiveQuadrature.Value found = AdaptiveQuadrature.integrate(
                s -> new AdaptiveQuadrature.Value(Math.exp(-s) + height * Math.pow(Math.max(0, kink - s), power), 0),
                new LogarithmicScale(1),
                new double[] {10},
                Math.pow(10, -digits));
        assertThat(found.value())
                .isCloseTo(1 - Math.exp(-10) + height * Math.pow(kink, power + 1) / (power + 1), within(found.error()));
    }

    @Test
    void anIntegralThatCannotConvergeIsAnError() {
        assertThatThrownBy(() -> AdaptiveQuadrature.integrate(
                        s -> new AdaptiveQuadrature.Value(1, 0.5), new LogarithmicScale(1), new double[] {1}, 1e-6))
                .isInstanceOf(ConvergenceException.class);
    }

    @Property(tries = 60, seed = "7")
    void theEvenGridsErrorCoversManyKinks(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 2_000) int kinks,
            @ForAll @IntRange(min = 3, max = 6) int digits) {
        Random random = new Random(seed);
        double[] weights = DoubleStream.generate(() -> Math.exp(2 * random.nextGaussian()))
                .limit(kinks)
                .toArray();
        // The curve of separate pairs, each of which ignites at its weight.
        AdaptiveQuadrature.Value found = EvenGridQuadrature.integrate(
                s -> new AdaptiveQuadrature.Value(
                        Arrays.stream(weights)
                                .map(weight -> Math.max(0, 1 - s / weight))
                                .sum(),
                        0),
                new LogarithmicScale(0.5),
                Vectors.max(weights),
                Math.pow(10, -digits));
        assertThat(found.value()).isCloseTo(Vectors.sum(weights) / 2, within(found.error()));
        assertThat(found.error()).isLessThanOrEqualTo(Math.pow(10, -digits) * found.value());
    }

    @Property(tries = 200, seed = "8")
    void theEvenGridClosesInOnOneKinkOrRoot(@ForAll long seed, @ForAll @IntRange(min = 3, max = 10) int digits) {
        Random random = new Random(seed);
        double kink = 10 * random.nextDouble();
        double power = random.nextBoolean() ? 1 : 0.5;
        double height = Math.pow(10, -4 * random.nextDouble());
        AdaptiveQuadrature.Value found = EvenGridQuadrature.integrate(
                s -> new AdaptiveQuadrature.Value(
                        (10 - s) * (10 - s) / 100 + height * Math.pow(Math.max(0, kink - s), power), 0),
                new LogarithmicScale(1),
                10,
                Math.pow(10, -digits));
        assertThat(found.value())
                .isCloseTo(10.0 / 3 + height * Math.pow(kink, power + 1) / (power + 1), within(found.error()));
    }

    @Test
    void anEvenGridCannotMendWrongValues() {
        assertThatThrownBy(() -> EvenGridQuadrature.integrate(
                        s -> new AdaptiveQuadrature.Value(1 - s, 0.5), new LogarithmicScale(1), 1, 1e-6))
                .isInstanceOf(ConvergenceException.class);
    }
}
