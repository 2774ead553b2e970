package dev.firebreak.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.model.Period;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StayTest {
    static Stream<Period> periods() {
        return Stream.of(
                Period.gamma(3, 0.5),
                Period.gamma(3, 2.5),
                Period.gamma(3, 40),
                Period.lognormal(5, 4),
                Period.weibull(0.01, 3),
                Period.exponential(1e4));
    }

    @ParameterizedTest
    @MethodSource("periods")
    void theTableIsWithinFiveDigitsOfThePeriodAndInvertsExactly(Period period) {
        Stay stay = Stay.of(period);
        for (double left = 0.999; left > 1e-12; left *= 0.83) {
            double length = period.outlasted(left);
            assertThat(Math.exp(-stay.hazard(0, length))).isCloseTo(left, within(2e-5));
            assertThat(stay.end(0, stay.hazard(0, length)) / length).isCloseTo(1, within(1e-12));
        }
    }
}
