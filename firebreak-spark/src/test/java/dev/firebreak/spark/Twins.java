package dev.firebreak.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.firebreak.measure.Assessment;
import dev.firebreak.measure.AssessmentOptions;
import dev.firebreak.measure.Estimate;
import dev.firebreak.measure.Measure;
import dev.firebreak.measure.ViralConductance;
import dev.firebreak.network.Network;
import java.util.Random;

/** Holds a network on Spark against the same one on a single machine. */
final class Twins {
    private Twins() {}

    /** Compares what was read, and the radius, which depends on every link and weight. */
    static void assertSameNetwork(SparkNetwork spread, Network local) {
        double radius = Assessment.of(local, AssessmentOptions.defaults().withMeasures())
                .spectralRadius();
        assertThat(spread).hasToString(local.toString());
        assertThat(spread.notes()).containsExactlyInAnyOrderElementsOf(local.notes());
        assertThat(spread.assess(AssessmentOptions.defaults().withMeasures()).spectralRadius())
                .isCloseTo(radius, within(1e-10 * radius));
    }

    /** The result must keep the tolerance, and its own error, against a far more exact local one. */
    static void assertSameMeasures(Assessment spread, Network local, double tolerance) {
        Assessment exact = Assessment.of(
                local,
                AssessmentOptions.defaults()
                        .withMeasures(Measure.VC, Measure.PSI)
                        .withTolerance(tolerance / 100));
        assertThat(spread.spectralRadius()).isCloseTo(exact.spectralRadius(), within(1e-10 * exact.spectralRadius()));
        ViralConductance vc = spread.viralConductance();
        assertThat(vc.value())
                .isCloseTo(
                        exact.viralConductance().value(),
                        within(vc.error() + exact.viralConductance().error()));
        assertThat(vc.error()).isLessThanOrEqualTo(tolerance * vc.value());
        if (spread.measures().contains(Measure.PSI)) {
            Estimate psi = spread.sirVulnerability();
            assertThat(psi.value())
                    .isCloseTo(
                            exact.sirVulnerability().value(),
                            within(psi.error() + exact.sirVulnerability().error()));
            assertThat(psi.error()).isLessThanOrEqualTo(tolerance * psi.value());
        }
    }

    /** Returns rows of random links among the nodes prefix0, prefix1 and so on, with repeats and self-loops. */
    static String randomRows(String prefix, int nodes, int rows, boolean weighted) {
        Random random = new Random(nodes);
        StringBuilder text = new StringBuilder();
        for (int row = 0; row < rows; row++) {
            text.append(prefix)
                    .append(random.nextInt(nodes))
                    .append(',')
                    .append(prefix)
                    .append(random.nextInt(nodes));
            text.append(weighted ? "," + (1 + random.nextInt(40)) / 8.0 : "").append('\n');
        }
        return text.toString();
    }
}
