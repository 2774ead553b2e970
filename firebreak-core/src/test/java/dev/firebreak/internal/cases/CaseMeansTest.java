package dev.firebreak.internal.cases;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.measure.Estimate;
import org.junit.jupiter.api.Test;

class CaseMeansTest {
    /** Two random plans leave 1 and 5 cases, whatever the draw. However many draws there are, only two plans were seen. */
    @Test
    void theErrorOfARandomStrategyIsThatBetweenItsPlans() {
        CaseMeans means = new CaseMeans(new int[] {1, 2}, 8);
        CaseMeans later = new CaseMeans(new int[] {1, 2}, 8);
        for (int draw = 0; draw < 100; draw++) {
            (draw < 31 ? means : later).add(draw, new double[] {7.5, draw % 2 == 0 ? 1 : 5});
        }
        means.addAll(later);
        assertThat(means.cases(0)).isEqualTo(new Estimate(7.5, 0));
        assertThat(means.cases(1)).isEqualTo(new Estimate(3, 2));
        assertThat(means.excess(0, 1)).isEqualTo(new Estimate(4.5, 2));
    }
}
