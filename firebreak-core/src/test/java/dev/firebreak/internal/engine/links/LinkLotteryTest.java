package dev.firebreak.internal.engine.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.internal.random.GeometricGaps;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.network.Examples;
import dev.firebreak.network.Network;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Bounds are five standard errors. */
class LinkLotteryTest {
    private static final int DRAWS = 200_000;

    private static GeometricGaps gaps(double chance) {
        GeometricGaps gaps = new GeometricGaps(chance);
        gaps.start(new RandomStream(3, 0));
        return gaps;
    }

    private static void assertFrequency(long count, double chance) {
        assertThat((double) count / DRAWS).isCloseTo(chance, within(5 * Math.sqrt(chance * (1 - chance) / DRAWS)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-7, 1e-3, 0.1, 0.5, 0.99999, 1})
    void gapsAreGeometricWithinTheTableAndBeyondIt(double chance) {
        long[] drawn = LongStream.generate(gaps(chance)::next).limit(DRAWS).toArray();
        for (double means : new double[] {0.01, 0.3, 1, 3, 8.5}) {
            double least = Math.ceil(means / chance);
            assertFrequency(
                    Arrays.stream(drawn).filter(gap -> (double) gap >= least).count(), Math.pow(1 - chance, least));
        }
    }

    @Test
    void whatCannotSucceedNeverDoes() {
        assertThat(gaps(0).next()).isGreaterThan(Integer.MAX_VALUE);
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void eachLinkFromACaseTransmitsWithItsChanceAndNoOtherDoes(boolean directed, boolean betweenCases) {
        Network kite = Examples.kite(directed);
        LinkLottery lottery =
                new LinkLottery(new PackedLinks(kite.storage().outgoing().withWeights(null), !directed), 0.3);
        lottery.start(new RandomStream(3, 0));
        long cases = 0b01101;
        long[][] counts = new long[5][5];
        for (int draw = 0; draw < DRAWS; draw++) {
            lottery.draw(
                    new long[] {cases},
                    betweenCases,
                    new long[2],
                    (drawn, count) ->
                            Arrays.stream(drawn, 0, count).forEach(link -> counts[(int) (link >> 32)][(int) link]++));
        }
        for (int source = 0; source < 5; source++) {
            for (int target = 0; target < 5; target++) {
                if (betweenCases || (cases >> target & 1) == 0) {
                    assertFrequency(
                            counts[source][target],
                            (cases >> source & 1) == 1 && kite.weight(source, target) > 0 ? 0.3 : 0);
                }
            }
        }
    }
}
