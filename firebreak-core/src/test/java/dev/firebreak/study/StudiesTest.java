package dev.firebreak.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.InputException;
import dev.firebreak.equations.Method;
import dev.firebreak.model.Count;
import dev.firebreak.model.Model;
import dev.firebreak.model.Period;
import dev.firebreak.model.Scenario;
import dev.firebreak.network.Examples;
import dev.firebreak.protection.Protection;
import dev.firebreak.protection.ProtectionOptions;
import dev.firebreak.simulation.SimulationOptions;
import java.util.List;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // periods given the released way must still hold
class StudiesTest {
    private static final Scenario SIS = Scenario.on(Examples.complete(5), Model.sis(0, 1));

    @Test
    void theUsualRangeEndsAtFourThresholds() {
        Sweep sweep = Sweep.of(SIS, SweepOptions.defaults());
        assertThat(sweep.betas()).hasSize(21).startsWith(0.0, 0.05).endsWith(1.0);
        assertThat(sweep.curves().get(0).values().get(20).orElseThrow()).isCloseTo(0.75, within(1e-7));
    }

    @Test
    void aVariantGoesToTheMethodsThatHaveItAndIsNeverIgnored() {
        SweepOptions excess = SweepOptions.defaults().withBetas(List.of(1.0)).withExcessDegree();
        assertThat(Sweep.of(SIS, excess.withMethods(Method.NODE, Method.DEGREE)).curves().stream()
                        .mapToDouble(curve -> curve.criticalBeta().orElseThrow())
                        .toArray())
                .containsExactly(new double[] {0.25, 1 / 3.0}, within(1e-9));
        assertThatThrownBy(() -> Sweep.of(SIS, excess.withMethods(Method.NODE)))
                .hasMessageContaining("'excess-degree'");
        assertThatThrownBy(() -> Sweep.of(SIS, excess.withSimulation(SimulationOptions.seeded(1))))
                .hasMessageContaining("only simulates");
    }

    @Test
    void aDiseaseOnACliqueIsContainedOnceTheCliqueIsSmallEnough() {
        // A clique of n nodes has the radius n − 1, and this disease needs one above 2.5.
        DiseaseStudy study = DiseaseStudy.of(
                Protection.of(Examples.complete(6), Count.of(1), ProtectionOptions.seeded(1)),
                Model.sir(0.4, 1),
                Count.of(1),
                SimulationOptions.seeded(1));
        assertThat(study.reproductionNumber(study.protection().before()).orElseThrow())
                .isCloseTo(2, within(1e-9));
        assertThat(study.smallestPlan().orElseThrow().size()).isEqualTo(3);
        assertThat(study.trial().orElseThrow().unprotected().runs()).isEqualTo(1000);
    }

    @Test
    void aCurveIsComparedOnlyAgainstASimulatedOneAtItsRates() {
        SweepOptions options = SweepOptions.defaults().withBetas(List.of(1.0));
        SweepCurve solved = Sweep.of(SIS, options).curves().get(0);
        SweepCurve elsewhere = Sweep.of(
                        SIS,
                        options.withBetas(List.of(2.0))
                                .withSimulation(SimulationOptions.seeded(1).withUntil(20)))
                .curves()
                .get(0);
        assertThatThrownBy(() -> elsewhere.against(solved)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> solved.against(elsewhere)).isInstanceOf(InputException.class);
        assertThat(elsewhere.against(elsewhere)).isEqualTo(new SweepCurve.Agreement(1, 0, 0));
    }

    @Test
    void aDiseaseIsJudgedByThePeriodsOfItsRuns() {
        // Five days at 0.1 on a clique of radius 5 give 2.5; the model's own one day would give 0.5.
        Protection protection = Protection.of(Examples.complete(6), Count.of(1), ProtectionOptions.seeded(1));
        DiseaseStudy study = DiseaseStudy.of(
                protection,
                Model.sir(0.1, 1),
                Count.of(1),
                SimulationOptions.seeded(1).withPeriod("I", Period.fixed(5)));
        assertThat(study.reproductionNumber(protection.before())).hasValueCloseTo(2.5, within(1e-6));
        assertThat(study.criticalRadius()).hasValueCloseTo(2.0, within(1e-9));
    }
}
