package dev.firebreak.internal.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class ExactSumTest {
    @Test
    void theSumIsThatOfDecimalsOfAnyLength() {
        double[] values = DoubleStream.concat(
                        new SplittableRandom(1).doubles(2_000, -40, 40).map(Math::exp),
                        DoubleStream.of(0, Double.MIN_VALUE, Double.MIN_NORMAL))
                .toArray();
        ExactSum sum = new ExactSum();
        Arrays.stream(values).forEach(sum::add);
        assertThat(sum.value())
                .isEqualTo(Arrays.stream(values)
                        .mapToObj(BigDecimal::new)
                        .reduce(BigDecimal.ZERO, BigDecimal::add)
                        .doubleValue());
    }
}
