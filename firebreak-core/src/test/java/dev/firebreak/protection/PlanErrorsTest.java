package dev.firebreak.protection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.model.Count;
import dev.firebreak.model.FirstCases;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.network.Network;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Where a draw has only two outcomes, its mean gives their shares, and those the exact spread. */
@SuppressWarnings("deprecation") // periods given the released way must still hold
class PlanErrorsTest {
    @Test
    void theErrorsOfCasesAreThoseOfTheDrawsAndOfTheirDifferences() {
        // The first case infects the gate with the chance 1/2, and the gate infects two more for certain.
        Network network = Network.builder()
                .link("first", "gate", Math.log(2))
                .link("gate", "a", 50)
                .link("gate", "b", 50)
                .build();
        CaseObjective aim = CaseObjective.of(Model.sir(1, 1), FirstCases.named(List.of("first")))
                .withPeriod("I", Period.fixed(1))
                .withRuns(1001);
        Protection result = Protection.of(
                network,
                Count.of(1),
                ProtectionOptions.seeded(7)
                        .withCaseObjective(aim)
                        .withStrategies(Strategy.DEGREE)
                        .withOwnNodes(List.of("a")));
        CaseComparison cases = result.cases().orElseThrow();
        Plan gate = result.best();
        Plan own = result.plans().get(1);
        double share = (cases.before().value() - 1) / 3;
        double error = Math.sqrt(share * (1 - share) / 1000);
        assertThat(share).isCloseTo(0.5, within(5 * error));
        assertThat(Stream.of(
                                cases.before(),
                                cases.after(gate),
                                cases.after(own),
                                cases.averted(own),
                                cases.excess(gate, own),
                                cases.excess(own, own))
                        .flatMapToDouble(mean -> DoubleStream.of(mean.value(), mean.error()))
                        .toArray())
                .containsExactly(
                        new double[] {
                            1 + 3 * share,
                            3 * error,
                            1,
                            0,
                            1 + 2 * share,
                            2 * error,
                            share,
                            error,
                            -2 * share,
                            2 * error,
                            0,
                            0
                        },
                        within(1e-9));
    }

    @Test
    void aRandomStrategyHasTheMeanAndTheDeviationOfItsDraws() {
        // Immunizing a node of the heavy pair leaves the radius 1, and one of the light pair 3.
        Network pairs = Network.builder().link("a", "b", 3).link("c", "d", 1).build();
        Plan random = Protection.of(
                        pairs, Count.of(1), ProtectionOptions.seeded(7).withStrategies(Strategy.RANDOM))
                .best();
        Plan.Draws draws = random.draws().orElseThrow();
        double share = (random.after().spectralRadius() - 1) / 2;
        double deviation = 2 * Math.sqrt(share * (1 - share) * draws.count() / (draws.count() - 1));
        assertThat(share).isStrictlyBetween(0.0, 1.0);
        assertThat(share * draws.count()).isCloseTo(Math.rint(share * draws.count()), within(1e-6));
        assertThat(draws.deviation().spectralRadius()).isCloseTo(deviation, within(1e-6));
        // A pair adds a quarter of its weight to VC.
        assertThat(random.after().viralConductance()).isCloseTo((1 + 2 * share) / 4, within(1e-5));
        assertThat(draws.deviation().viralConductance()).isCloseTo(deviation / 4, within(1e-5));
    }
}
