package dev.firebreak.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.firebreak.measure.Estimate;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The mean of two numbers has half their distance as its standard error. */
class MomentsTest {
    @ParameterizedTest
    @CsvSource({
        "1,4",
        "-3,4",
        "65535,65537",
        "3,70000",
        "2147483647,2147483645",
        "-2147483648,2147483647",
        "2147483647,2147483649",
        "5000000000,-7000000000",
        "4000000000000000000,4000000000000000002"
    })
    void squaresThatFitNoWordAreKeptWhole(long one, long other) {
        Moments moments = Moments.ofCounts(3);
        Moments later = Moments.ofCounts(3);
        moments.add(1, one);
        later.add(1, other);
        later.countDraws(2);
        moments.addAll(later);
        assertThat(moments.mean(1)).isEqualTo((double) (one + other) / 2);
        assertThat(moments.standardError(1)).isCloseTo((double) Math.abs(one - other) / 2, withinPercentage(1e-10));
        assertThat(List.of(moments.estimate(0), moments.estimate(2))).containsOnly(new Estimate(0, 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 0.1, 1, 1e300})
    void realNumbersOfAnySizeKeepTheirDigits(double unit) {
        Moments moments = Moments.of(new double[] {unit, -2 * unit, 4 * unit});
        assertThat(moments.mean(0)).isCloseTo(unit, withinPercentage(1e-12));
        assertThat(moments.standardError(0)).isCloseTo(Math.sqrt(3) * unit, withinPercentage(1e-12));
        assertThat(Moments.of(new double[] {unit, unit, unit}).estimate(0)).isEqualTo(new Estimate(unit, 0));
        assertThat(Moments.of(new double[] {unit}).standardError(0)).isNaN();
    }

    @Test
    void aPairedDifferenceHasTheErrorOfTheDifferences() {
        PairedMoments paired = new PairedMoments(3, Moments::ofCounts);
        paired.add(new long[] {10, 7, 10});
        paired.add(new long[] {30, 25, 30});
        assertThat(paired.mean(1)).isEqualTo(new Estimate(16, 9));
        assertThat(paired.excess(0, 1)).isEqualTo(new Estimate(4, 1)).isEqualTo(paired.excess(2, 1));
        assertThat(paired.excess(1, 0)).isEqualTo(new Estimate(-4, 1));
        assertThat(paired.excess(2, 0)).isEqualTo(new Estimate(0, 0));
    }

    @Test
    void aPartOfAHistogramLeavesOutItsLowerLimit() {
        Histogram sizes = new Histogram();
        LongStream.of(1, 2, 2, 3, 4).forEach(sizes::add);
        assertThat(sizes.between(1, 3).values()).containsExactly(2, 3);
        assertThat(sizes.between(1, 3).standardError()).isCloseTo(1 / 3.0, within(1e-15));
    }
}
