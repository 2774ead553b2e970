package dev.firebreak.internal.inference;

import static org.assertj.core.api.Assertions.assertThat;

import dev.firebreak.inference.InferenceOptions;
import dev.firebreak.inference.Posterior;
import dev.firebreak.internal.random.RandomStream;
import dev.firebreak.model.ListedCase;
import dev.firebreak.model.Observations;
import dev.firebreak.model.Scenario;
import dev.firebreak.model.TestResult;
import dev.firebreak.model.TimeRange;
import dev.firebreak.network.Network;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Simulation-based calibration (Talts et al. 2018): over outbreaks from the prior, the rank of the truth among a fit's draws is uniform. */
class CalibrationTest {
    private static final int OUTBREAKS = 120;

    /** The Kolmogorov distance of so many uniform ranks passes this with a chance of 1e-4 (Dvoretzky, Kiefer and Wolfowitz). */
    private static final double DISTANCE = Math.sqrt(Math.log(2 / 1e-4) / (2 * OUTBREAKS));

    @Tag("slow")
    @ParameterizedTest
    @EnumSource(names = {"PERIODS_AND_DELAY", "FIXED_PERIODS_ON_INSTANTS", "STAYS_AND_IMPORTS"})
    void theTruthIsAsLikelyAsAnyDrawFromAColdStart(SmallOutbreak kind) {
        Scenario scenario = kind.scenario();
        Network network = scenario.network().orElseThrow();
        Observations terms = kind.seen();
        PlainOutbreaks plain = new PlainOutbreaks(scenario, terms, 3);
        RandomStream ties = new RandomStream(4, 0);
        Map<String, DoubleArrayList> ranks = new TreeMap<>();
        for (int number = 0; number < OUTBREAKS; number++) {
            PlainOutbreaks.Outbreak truth = plain.draw();
            List<ListedCase> list = new ArrayList<>();
            truth.lives().forEach((node, life) -> {
                double step = Math.floor(plain.listing(truth, life));
                if (!Double.isNaN(step)) {
                    list.add(ListedCase.of(network.name(node), new TimeRange(step, step + 1)));
                }
            });
            Observations seen = Observations.ofCases(list)
                    .withTests(terms.tests().stream()
                            .map(test -> new TestResult(
                                    test.name(),
                                    test.time(),
                                    plain.isPositive(truth, network.node(test.name()), test.time())))
                            .toList())
                    .withReported(terms.reported())
                    .withSpecificity(terms.specificity())
                    .withDetected(terms.detected())
                    .withStart(terms.start().orElseThrow())
                    .withNow(terms.now().orElseThrow());
            Posterior fitted = Posterior.of(
                    scenario,
                    terms.onsetDelay().map(seen::withOnsetDelay).orElse(seen),
                    InferenceOptions.seeded(number).withDraws(100));
            assertThat(fitted.converged()).as("outbreak %d", number).isTrue();
            double tie = ties.uniform();
            Map.of("beta", truth.values().get("beta"), "start", truth.start(), "cases", (double)
                            truth.lives().size())
                    .forEach((name, value) -> {
                        double[] draws = Arrays.stream(fitted.draws(name))
                                .flatMapToDouble(Arrays::stream)
                                .toArray();
                        ranks.computeIfAbsent(name, absent -> new DoubleArrayList())
                                .add(Arrays.stream(draws)
                                                .map(draw -> draw < value ? 1 : 0)
                                                .average()
                                                .orElseThrow()
                                        + tie
                                                * Arrays.stream(draws)
                                                        .map(draw -> draw == value ? 1 : 0)
                                                        .average()
                                                        .orElseThrow());
                    });
        }
        ranks.forEach((name, own) -> {
            double[] sorted = own.doubleStream().sorted().toArray();
            assertThat(IntStream.range(0, OUTBREAKS)
                            .mapToDouble(place -> Math.abs(sorted[place] - (place + 0.5) / OUTBREAKS))
                            .max()
                            .orElseThrow())
                    .as(name)
                    .isLessThan(DISTANCE);
        });
    }
}
