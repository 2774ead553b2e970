package dev.firebreak.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sums of squares that do not fit one word. The mean of two numbers has half their distance as its standard error. */
class LargeSumsTest {
    @ParameterizedTest
    @CsvSource({"1,4", "65535,65537", "3,70000", "2147483647,2147483645", "0,2147483647"})
    void countsKeepBothHalvesOfTheirSquares(int one, int other) {
        CountSums sums = new CountSums(3);
        CountSums later = new CountSums(3);
        sums.add(1, one);
        later.add(1, other);
        sums.addAll(later);
        assertThat(sums.sum(1)).isEqualTo((long) one + other);
        assertThat(sums.standardError(1, 2)).isCloseTo(Math.abs(one - other) / 2.0, withinPercentage(1e-10));
        assertThat(List.of(sums.standardError(0, 2), sums.standardError(2, 2))).containsOnly(0.0);
    }

    @ParameterizedTest
    @CsvSource({"-3,4", "4294967295,4294967293", "5000000000,-7000000000", "1000000000000,1000000000002"})
    void groupsCarryFromOneWordOfTheirSquaresToTheOther(long one, long other) {
        GroupSums sums = new GroupSums(2);
        GroupSums later = new GroupSums(2);
        sums.add(1, one);
        later.add(1, other);
        sums.addAll(later);
        assertThat(sums.mean(1, 2)).isEqualTo((double) (one + other) / 2);
        assertThat(sums.standardError(1, 2)).isCloseTo((double) Math.abs(one - other) / 2, withinPercentage(1e-10));
        assertThat(sums.standardError(0, 2)).isZero();
    }
}
