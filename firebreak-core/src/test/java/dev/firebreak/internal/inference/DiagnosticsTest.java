package dev.firebreak.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.internal.numeric.Vectors;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiagnosticsTest {
    private static final int LENGTH = 5_000;

    /** Returns four autoregressive chains, of which the last is moved and stretched. */
    private static double[][] chains(double correlation, double shift, double stretch) {
        Random random = new Random(1);
        double noise = Math.sqrt(1 - correlation * correlation);
        return IntStream.range(0, 4)
                .mapToObj(chain -> DoubleStream.iterate(
                                random.nextGaussian(), last -> correlation * last + noise * random.nextGaussian())
                        .limit(LENGTH)
                        .map(value -> chain == 3 ? shift + stretch * value : value)
                        .toArray())
                .toArray(double[][]::new);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, 0.9})
    void theEffectiveDrawsAreThoseOfTheory(double correlation) {
        double exact = 4 * LENGTH * (1 - correlation) / (1 + correlation);
        Diagnostics found = Diagnostics.of(chains(correlation, 0, 1));
        // The relative error of a sum over about five correlation times is the root of 20 over the effective draws
        // (Sokal 1997).
        assertThat(found.effectiveDraws() / exact).isCloseTo(1, within(3 * Math.sqrt(20 / exact)));
        assertThat(found.rHat()).isLessThan(1.01);
    }

    @Test
    void aChainThatLiesElsewhereOrSpreadsWiderFails() {
        assertThat(Diagnostics.of(chains(0, 1, 1)).rHat()).isGreaterThan(1.05);
        assertThat(Diagnostics.of(chains(0, 0, 3)).rHat()).isGreaterThan(1.05);
    }

    @Test
    void chainsThatAreStuckApartFailAndAConstantIsSkipped() {
        double[] ones = Vectors.filled(100, 1);
        assertThat(Diagnostics.of(new double[][] {ones, ones, ones, new double[100]})
                        .rHat())
                .isInfinite();
        assertThat(Diagnostics.of(new double[][] {ones, ones}).effectiveDraws()).isNaN();
    }
}
